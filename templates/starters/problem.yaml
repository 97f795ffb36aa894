# docs/spec.md describes every field.
format: 1
id: tank-jet
title: A jet from a tank
topics: [energy-balances]
difficulty: 1
statement: |
  Water stands {{ h }} above a rounded hole, {{ d }} across, in the side of a wide open tank. Ignore friction.
figure:
  alt: An open tank with a jet leaving a hole near its base.
  size: [220, 100]
  draw:
    - tank 60,5 140,95 level=18
    - pipe 140,80 150,80
    - arrow 155,80 195,80 "$u$"
    - dim 50,18 50,80 left "{{ h }}"
given:
  h: {value: 2 m, vary: 0.5 to 6 by 0.1}
  d: {value: 20 mm, vary: 10 to 40 by 1}
solver:
  u:
    why: With no friction, the fall in level all becomes kinetic energy.
    is: sqrt(2 * g * h)
    unit: m/s
  Q:
    why: The jet fills the hole.
    is: u * pi * d**2 / 4
    unit: L/s
parts:
  a: {ask: Find the speed of the jet., answer: u}
  b: {ask: Find the flow., answer: Q}
hints:
  - Write the energy balance from the surface to the jet.
mistakes:
  - with: {d: 2 * d}
    say: That uses the diameter as if it were the radius.
