format: 1
id: levenspiel-2.4
title: Feeding the trout raceway
source:
  work: levenspiel
  item: Problem 2.4
  adapted: The drawing is lost. We supplied a flush entrance.
topics: [pipe-flow]
difficulty: 2
statement: |
  A trout farm feeds a raceway from a wide, open header tank through a level, smooth plastic pipe, {{ L }} long and
  {{ d }} in bore. The pipe starts flush with the tank's wall and discharges into the air. The fish do best when the
  water leaves it at {{ u }}. The water has a density of {{ rho }} and a viscosity of {{ mu }}.
figure:
  alt: An open tank discharges through a level pipe that is flush with its wall.
  size: [320, 104]
  draw:
    - tank 40,8 110,88 level=20
    - surface 92,20
    - pipe 110,74 250,74
    - line 24,74 108,74 dashed
    - line 24,20 40,20 dashed
    - dim 30,20 30,74 left "$h$"
    - text 180,60 "bore {{ d }}"
    - dim 112,88 250,88 below "{{ L }}"
    - arrow 254,74 274,74
    - text 277,74 right "{{ u }}"
given:
  u: {value: 3 m/s, vary: 2.4 to 4.5 by 0.1}
  L: {value: 100 m, vary: 8 to 24 by 1}
  d: {value: 100 mm, vary: [80, 100, 125, 150]}
  rho: 998 kg/m^3
  mu: 1.00 mPa*s
solver:
  Re:
    finds: the Reynolds number
    why: The Reynolds number tells which friction law holds.
    is: d * u * rho / mu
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
    why: The jet also carries kinetic energy away, which takes a further head.
    is: u**2 / (2 * g)
    unit: m
  h_b:
    finds: the whole head
    why: Add that head, and lengthen the pipe by 16 diameters to stand for its entrance.
    is: h_k + 2 * f * (L + 16 * d) * u**2 / (g * d)
    unit: m
require:
  - L < 170 * d
parts:
  a:
    ask: How far above the pipe's axis must the tank's surface stand, if you count only friction along the pipe?
    answer: h_a
    points: 2
    hints:
      - Write the energy balance ([[eq:pipe-balance]]) from the tank's surface to the outlet. Both are open to the air.
      - >-
        Find the Reynolds number, then the Fanning factor of a smooth wall from [[chart:pipes.friction]] or
        [[eq:colebrook]].
  b:
    ask: >
      How far above the axis must it stand when you also count the kinetic energy of the jet, and the entrance as
      16 diameters of extra pipe?
    answer: h_b
    points: 2
    hints:
      - The water is at rest at the surface, but not in the jet. The entrance adds to the length in the friction term.
mistakes:
  - with: {h_k: 0 * h_k}
    say: The water starts at rest and leaves at speed. The level must pay for that too.
  - with: {h_k: 2 * h_k}
    say: In turbulent flow the kinetic energy of each kilogram is $u^2/2$.
  - with: {h_b: h_k + h_a}
    say: The entrance has a loss of its own, over and above the jet's kinetic energy.
