format: 1
id: levenspiel-7.9
title: A bed that fluidises downwards
source:
  work: levenspiel
  item: Problem 7.9
  adapted: The drawing, which held all the data, is lost. The layout and every number are ours.
topics: [fluidized-beds]
difficulty: 2
statement: |
  A fish hatchery grows bacteria on floating plastic balls ({{ d_p }} spheres, density {{ rho_s }}). They press up against
  a mesh in a flooded tube {{ D }} in bore, in a layer {{ L }} deep. Water flows down through them, then up a side pipe to
  an overflow. As the flow is increased, the level in the tube rises to a height $H$ above the overflow.

  The voidage, whether packed or just fluidised, is {{ eps_mf }}, and only the balls resist the flow. The water has a
  density of {{ rho }} and a viscosity of {{ mu }}.
figure:
  alt: Water flows down through floating balls held under a mesh, and up a side pipe to an overflow.
  size: [280, 130]
  draw:
    - poly 80,14 120,14 120,111 185,111 185,40 195,40 195,121 80,121 fill=light
    - line 80,4 80,14
    - line 120,4 120,14
    - surface 100,14
    - rect 80,54 120,88 fill=dots
    - line 80,54 120,54 thick
    - leader 120,54 134,62 right "mesh"
    - dim 68,54 68,88 left "{{ L }}"
    - line 122,14 162,14 dashed
    - line 140,40 183,40 dashed
    - dim 152,14 152,40 right "$H$"
    - curve 190,40 202,32 214,44
    - text 218,38 right "overflow"
    - arrow 100,26 100,48
given:
  d_p: {value: 5 mm, vary: 3 to 10 by 0.5}
  rho_s: {value: 600 kg/m^3, vary: [300, 340, 380, 420, 580, 620, 660, 700, 740, 780]}
  D: {value: 0.2 m, vary: 0.15 to 0.4 by 0.05}
  L: {value: 0.8 m, vary: 0.5 to 1.5 by 0.1}
  eps_mf: {value: 0.40, vary: 0.38 to 0.43 by 0.01}
  rho: 998 kg/m^3
  mu: 1.0 mPa*s
solver:
  dp:
    why: The balls leave the mesh when the downward friction matches their buoyancy, less their weight.
    is: L * (1 - eps_mf) * (rho - rho_s) * g
    unit: kPa
    symbol: \Delta p_{fr}
    finds: the frictional pressure drop
  H:
    why: Both surfaces are open to the air, so the difference in level is all spent on that friction.
    is: dp / (rho * g)
    unit: m
  Ar:
    why: The Archimedes number takes the size of the difference in density.
    is: d_p**3 * rho * (rho - rho_s) * g / mu**2
    finds: the Archimedes number
  Re_mf:
    why: Ergun's pressure drop just carries the bed. Take the positive root of this quadratic.
    is: beds.minimum_fluidising_reynolds(Ar, eps_mf)
    finds: the Reynolds number at minimum fluidisation
  u_mf:
    why: The superficial velocity at that Reynolds number.
    is: Re_mf * mu / (d_p * rho)
    unit: mm/s
  Q:
    why: A superficial velocity goes with the whole cross-section.
    is: u_mf * pi * D**2 / 4
    unit: L/s
parts:
  a:
    ask: At what height $H$ do the balls just fluidise downwards?
    answer: H
    hints:
      - This is an ordinary fluidised bed turned upside down, with the net buoyancy in place of the net weight.
      - Write the energy balance from the level in the tube to the overflow.
  b:
    ask: "Find the superficial velocity then, from the full Ergun equation."
    answer: u_mf
    points: 2
    hints:
      - >
        [[eq:archimedes]] holds here too, with the size of the difference in density.
  c:
    ask: Find the flow of water then.
    answer: Q
    hints:
      - Which area goes with a superficial velocity?
mistakes:
  - with: {dp: L * (1 - eps_mf) * rho_s * g, Ar: d_p**3 * rho * rho_s * g / mu**2}
    say: Friction must overcome the buoyancy less the weight, so use the difference of the densities.
  - with: {Q: Q * eps_mf}
    say: The velocity is superficial, so multiply by the whole cross-section.
  - with: {H: H + L}
    say: The water in the bed is balanced by the water in the side pipe. Only friction needs a difference of level.
