format: 1
id: levenspiel-8.4
title: Holding down floating beads
source:
  work: levenspiel
  item: Problem 8.4
  adapted: The drawing is lost. We supply the layout, and ask both for the head that holds the whole bed and for the one that holds a loose bead.
topics: [falling-particles]
booklet: [packed-beds]
difficulty: 3
statement: |
  A water-treatment column holds light plastic beads ({{ d }} spheres, density {{ rho_s }}) in a bed {{ L }} deep, at a
  voidage of {{ eps }}. There is a mesh under the bed but none above it, so only the downward flow of water keeps the beads
  from floating away. The head $H$ is the height of the water's surface above the overflow, and all of it is spent on
  friction in the bed, by the full Ergun equation. The water has a density of {{ rho }} and a viscosity of {{ mu }}.
figure:
  alt: Water flows down through a bed of light beads on a mesh, with one loose bead above the bed.
  size: [280, 130]
  draw:
    - poly 80,14 120,14 120,111 185,111 185,40 195,40 195,121 80,121 fill=light
    - line 80,4 80,14
    - line 120,4 120,14
    - surface 100,14
    - rect 80,66 120,100 fill=dots
    - line 80,100 120,100 thick
    - circle 90,50 r=3 fill=white
    - leader 87,49 70,40 left "loose bead"
    - arrow 108,28 108,58
    - dim 68,66 68,100 left "{{ L }}"
    - line 122,14 162,14 dashed
    - line 140,40 183,40 dashed
    - dim 152,14 152,40 right "$H$"
    - curve 190,40 202,32 214,44
    - text 218,38 right "overflow"
given:
  d: {value: 1 mm, vary: 0.6 to 2 by 0.1}
  rho_s: {value: 500 kg/m^3, vary: 400 to 850 by 50}
  L: {value: 1 m, vary: 0.4 to 1.2 by 0.1}
  eps: {value: 0.4, vary: 0.38 to 0.43 by 0.01}
  rho: 998 kg/m^3
  mu: 1.0 mPa*s
solver:
  H1:
    finds: the head that holds the whole bed
    why: Friction on the whole bed must match its buoyancy less its weight.
    is: L * (1 - eps) * (rho - rho_s) / rho
    unit: m
  d_star:
    finds: the dimensionless size
    why: The dimensionless size.
    is: d * (g * rho * (rho - rho_s) / mu**2)**(1 / 3)
    symbol: d^*
  u_star:
    finds: the dimensionless velocity
    why: The dimensionless velocity, from the explicit equation or its chart.
    is: particles.dimensionless_velocity(d_star)
    symbol: u^*
    spread: 5%
  u_t:
    finds: the terminal velocity
    why: Undo the scaling of $u^*$ to get the terminal velocity.
    is: u_star * (g * mu * (rho - rho_s) / rho**2)**(1 / 3)
    unit: mm/s
  dp:
    finds: the frictional loss in the bed
    why: Above the bed the water moves at its superficial velocity, which must equal the bead's. Ergun's equation gives the loss.
    is: beds.ergun_pressure_drop(u_t, d, eps, L, rho, mu)
    unit: kPa
  H2:
    finds: the head that holds a loose bead
    why: The same loss as a head of water. A bead in the open feels far less drag than one in the bed, so this head is much greater.
    is: dp / (rho * g)
    unit: m
parts:
  a:
    ask: What head would just balance the net buoyancy of the bed taken as a whole?
    answer: H1
    hints:
      - Balance the frictional drop in pressure against the bed's buoyancy less its weight, as in [[eq:bed-weight]].
  b:
    ask: >
      Beads could still peel off the top. Find the speed at which a lone bead rises through still water, from the explicit
      terminal-velocity equation or its chart.
    answer: u_t
    hints:
      - >
        A rising bead obeys the same equations as a sinking one, with the difference of the densities taken as
        positive.
  c:
    ask: What head is needed to stop a loose bead above the bed from rising?
    answer: H2
    points: 2
    hints:
      - A loose bead hovers when the water around it moves down at the bead's terminal velocity.
      - Put that velocity into [[eq:ergun]], and turn the loss into a height of water.
mistakes:
  - with: {dp: "beds.ergun_pressure_drop(u_t * eps, d, eps, L, rho, mu)"}
    say: The loose bead is above the bed, where the water moves at the superficial velocity, not at the velocity in the gaps.
  - with: {H1: L * (1 - eps)}
    say: The beads' own weight offsets part of their buoyancy.
  - with: {H2: H1}
    say: That head holds the bed as a whole. A bead in the open water above it feels far less drag than one inside it.
