format: 1
id: levenspiel-7.8
title: Backwashing a pool filter
source:
  work: levenspiel
  item: Problem 7.8
  adapted: The drawing is lost. The depth of the bed, and the head as a difference of two water levels, are ours.
topics: [fluidized-beds]
difficulty: 2
statement: |
  A swimming pool's filter holds glass beads ({{ d_p }} spheres, density {{ rho_s }}) lying {{ L }} deep on a mesh. To
  clean them, water from a header pipe is sent up through the bed and spills over the filter's rim. The level in the
  header stands a height $H$ above that rim. The voidage, whether settled or just fluidised, is {{ eps_mf }}, and only the
  beads resist the flow. The water has a density of {{ rho }} and a viscosity of {{ mu }}.
figure:
  alt: A U-tube, with a high water level in one arm and a bed of beads below the overflow in the other.
  size: [280, 130]
  draw:
    - pipe 80,14 80,116 170,116 170,48 width=20 fill=light
    - line 70,4 70,14
    - line 90,4 90,14
    - surface 80,14
    - rect 160,66 180,98 fill=dots
    - line 92,14 136,14 dashed
    - line 114,48 158,48 dashed
    - dim 125,14 125,48 right "$H$"
    - dim 192,66 192,98 right "{{ L }}"
    - curve 170,48 184,40 198,52
    - text 202,46 right "overflow"
    - arrow 108,116 142,116
given:
  d_p: {value: 1 mm, vary: 0.6 to 2 by 0.1}
  rho_s: {value: 2200 kg/m^3, vary: 2200 to 2600 by 50}
  L: {value: 1 m, vary: 0.5 to 1.4 by 0.05}
  eps_mf: {value: 0.40, vary: 0.38 to 0.43 by 0.01}
  rho: 998 kg/m^3
  mu: 1.0 mPa*s
solver:
  dp:
    why: The beads lift when friction carries their weight, less their buoyancy.
    is: L * (1 - eps_mf) * (rho_s - rho) * g
    unit: kPa
    symbol: \Delta p_{fr}
    finds: the frictional pressure drop
  H:
    why: Both surfaces are open to the air, so the difference in level is all spent on that friction.
    is: dp / (rho * g)
    unit: m
  Ar:
    why: The Archimedes number sets the particle's weight against viscous forces.
    is: d_p**3 * rho * (rho_s - rho) * g / mu**2
    finds: the Archimedes number
  Re_mf:
    why: Ergun's pressure drop just carries the bed. Take the positive root of this quadratic.
    is: beds.minimum_fluidising_reynolds(Ar, eps_mf)
    finds: the Reynolds number at minimum fluidisation
  u_mf:
    why: The superficial velocity at that Reynolds number.
    is: Re_mf * mu / (d_p * rho)
    unit: mm/s
parts:
  a:
    ask: At what height $H$ do the beads just lift and fluidise?
    answer: H
    hints:
      - Under water, the beads weigh much less than they do in air ([[eq:bed-weight]]).
      - Write the energy balance from the level in the header to the rim.
  b:
    ask: "Find the superficial velocity of the water then, from the full Ergun equation."
    answer: u_mf
    points: 2
    hints:
      - At minimum fluidisation, Ergun's pressure drop equals the bed's weight on each square metre ([[eq:archimedes]]).
mistakes:
  - with: {dp: L * (1 - eps_mf) * rho_s * g, Ar: d_p**3 * rho * rho_s * g / mu**2}
    say: In a liquid, buoyancy carries a good part of the weight. Use the difference of the densities.
  - with: {H: H + L}
    say: The water in the bed is balanced by the water in the other arm. Only friction needs a difference of level.
