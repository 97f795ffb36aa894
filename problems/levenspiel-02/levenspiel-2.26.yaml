format: 1
id: levenspiel-2.26
title: A pipe pushed too far in
source: {work: levenspiel, item: Problem 2.26, same_as: levenspiel-2.4}
topics: [pipe-flow]
difficulty: 2
statement: |
  A wide, open vat at a salt works holds {{ liquid }}, of density {{ liquid.rho }} and viscosity {{ liquid.mu }}. It
  empties into the air through a level, smooth plastic pipe, {{ L }} long and {{ d }} in bore. The fitter has pushed
  the pipe well through the vat's wall, so that its mouth sticks into the liquid. The velocity in the pipe is {{ u }}.
figure:
  alt: An open vat discharges through a level pipe whose mouth protrudes into it.
  size: [320, 108]
  draw:
    - tank 40,8 120,88 level=20
    - surface 100,20
    - pipe 92,72 246,72
    - line 24,72 88,72 dashed
    - line 24,20 40,20 dashed
    - dim 30,20 30,72 left "$h$"
    - text 185,58 "bore {{ d }}"
    - dim 92,94 246,94 below "{{ L }}"
    - arrow 250,72 270,72
    - text 273,72 right "{{ u }}"
given:
  liquid:
    value: water
    choose:
      water: {text: rinsing water, rho: 998 kg/m^3, mu: 1.00 mPa*s}
      hot: {text: hot rinsing water, rho: 988 kg/m^3, mu: 0.55 mPa*s}
      weak: {text: weak brine, rho: 1070 kg/m^3, mu: 1.19 mPa*s}
      strong: {text: strong brine, rho: 1190 kg/m^3, mu: 1.90 mPa*s}
  u: {value: 3 m/s, vary: 1.5 to 4.0 by 0.1}
  L: {value: 100 m, vary: 3 to 14 by 0.5}
  d: {value: 100 mm, vary: [40, 50, 65, 80, 100]}
solver:
  Re:
    finds: the Reynolds number
    why: The Reynolds number tells which friction law holds.
    is: d * u * liquid.rho / liquid.mu
  f:
    finds: the friction factor
    why: The Fanning factor of a smooth pipe, from the chart or Colebrook's equation.
    is: pipes.colebrook(Re)
    spread: 3%
  h_a:
    finds: the head lost along the pipe
    why: The surface and the outlet are both open to the air, so the fall $g h$ pays for the friction.
    is: 2 * f * L * u**2 / (g * d)
    unit: m
  h_k:
    finds: the head that the jet carries off
    why: The jet's kinetic energy takes a further head.
    is: u**2 / (2 * g)
    unit: m
  h_e:
    finds: the head lost at the entrance
    why: The protruding (Borda) entrance loses as much as a length of $30 d$, in which the bore cancels.
    is: 2 * f * 30 * u**2 / g
    unit: m
  h_b:
    finds: the whole head
    why: The level must supply all three.
    is: h_a + h_k + h_e
    unit: m
require:
  - h_a > 3 * d
  - h_e > 0.12 * h_b
  - apart(f, 0.004, 0.07) and apart(f, 0.005, 0.07)
parts:
  a:
    ask: Find the height of the surface above the pipe's axis, counting only friction along the pipe.
    answer: h_a
    points: 2
    hints:
      - Write the energy balance ([[eq:pipe-balance]]) from the vat's surface to the outlet. Both are open to the air.
      - >-
        Find the Reynolds number, then the Fanning factor of a smooth wall from [[chart:pipes.friction]] or
        [[eq:colebrook]].
  b:
    ask: >
      Find the height when you also count the kinetic energy of the jet, and the protruding entrance as 30 diameters
      of extra pipe.
    answer: h_b
    points: 2
    hints:
      - The liquid is at rest at the surface, but not in the jet. The entrance adds to the length in the friction term.
mistakes:
  - with: {h_k: 0 * h_k}
    say: The liquid starts at rest and leaves at speed. The level must pay for that too.
  - with: {h_e: 0 * h_e}
    say: The protruding entrance has a loss of its own, over and above the jet's kinetic energy.
  - with: {h_e: h_e * 16 / 30}
    say: That counts the entrance as flush with the wall. One that protrudes loses more.
