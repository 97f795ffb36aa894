# docs/writing-a-problem.md explains this file, and docs/spec.md has every field.
format: 1
id: tank-jet
title: A jet from a tank
topics: [energy-balances]  # `grader list --topics` shows them
difficulty: 1  # 1 to 3
# Show every given that a step uses, as {{ name }}. Maths goes between dollar signs, with no given inside.
statement: |
  Water stands {{ h }} above a rounded hole, {{ d }} across, in the side of a wide open tank. Ignore friction.
# The figure is optional. For a picture of your own, replace `size` and `draw` by `image: tank.png`.
figure:
  alt: An open tank with a jet leaving a hole near its base.
  size: [220, 100]
  draw:
    - tank 60,5 140,95 level=18
    - pipe 140,80 150,80
    - arrow 155,80 195,80 "$u$"
    - dim 50,18 50,80 left "{{ h }}"
# Each student's numbers come from `vary`. A fixed given is written `rho: 1000 kg/m^3`.
given:
  h: {value: 2 m, vary: 0.5 to 6 by 0.1}
  d: {value: 20 mm, vary: 10 to 40 by 1}
# Steps work in SI, so never convert: `unit` only says how to show the result.
# A temperature is in degC, and a difference of two in delta_degC.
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
  a:
    ask: Find the speed of the jet.
    answer: u
    hints:
      - Write [[eq:bernoulli]] from the surface to the jet.
  b:
    ask: Find the flow.
    answer: Q
    hints:
      - The jet is as wide as the hole.
# Common slips, such as a diameter for a radius, are recognised unasked. List those that belong to this problem.
mistakes:
  - with: {u: sqrt(g * h)}
    say: The kinetic energy of a kilogram is half the square of its speed.
