format: 1
id: levenspiel-2.14
title: Change the valve, lengthen the line
source:
  work: levenspiel
  item: Problem 2.14
  adapted: The drawing is lost. We supplied the head, a flush entrance and two elbows.
topics: [pipe-flow]
difficulty: 2
statement: |
  A canal is topped up with {{ Q }} from a wide, open feeder tank, through a steel pipe of bore {{ d }} and roughness
  {{ eps }}. The pipe discharges into the air {{ h }} below the tank's surface. It has a flush entrance (equivalent to
  16 diameters of pipe), two elbows (30 diameters each) and one wide-open valve.

  The drawings show a globe valve (300 diameters), but the engineer fits a gate valve (7 diameters) so that the outlet
  can be further away. Count the kinetic energy of the jet. The cold water has a density of {{ rho }} and a viscosity
  of {{ mu }}.
figure:
  alt: A pipe leaves a tank, turns down and then level again, and passes through a gate valve to a free outlet.
  size: [320, 112]
  draw:
    - tank 14,8 90,56 level=18
    - surface 50,18
    - pipe 90,46 125,46 125,96 240,96 width=7
    - valve 190,96
    - text 190,78 "gate valve"
    - arrow 244,96 262,96
    - line 92,18 282,18 dashed
    - line 265,96 282,96 dashed
    - dim 276,18 276,96 right "{{ h }}"
    - text 116,80 left "bore {{ d }}"
given:
  d: {value: 205 mm, vary: [128, 154, 205, 257, 307, 337]}
  speed: {value: 6 m/s, vary: 3.6 to 6.2 by 0.2}
  Q: {value: 0.2 m^3/s, is: speed * pi * d**2 / 4, unit: m^3/s, round: 0.005}
  h: {value: 25 m, vary: 12 to 30 by 1}
  eps: 0.046 mm
  rho: 1000 kg/m^3
  mu: 1.31 mPa*s
solver:
  u:
    why: The velocity in the pipe.
    is: 4 * Q / (pi * d**2)
    unit: m/s
  Re:
    why: The Reynolds number.
    is: d * u * rho / mu
  f:
    why: The Fanning factor, from the chart or Colebrook's equation.
    is: pipes.colebrook(Re, eps / d)
    spread: 3%
  F:
    why: The surface and the jet are both at atmospheric pressure. Friction may take what the jet does not carry off.
    is: g * h - u**2 / 2
    unit: J/kg
    symbol: \Sigma F
  L_eq:
    why: Solve $\Sigma F = 2 f L u^2/d$ for the equivalent length of the whole line.
    is: F * d / (2 * f * u**2)
    unit: m
  L:
    why: Take away the share of the entrance, the elbows and the gate valve.
    is: L_eq - (16 + 2 * 30 + 7) * d
    unit: m
  L_gain:
    why: The equivalent length is the same with either valve, so what the valve gives up becomes straight pipe.
    is: (300 - 7) * d
    unit: m
require:
  - L - L_gain > 1.5 * h
parts:
  a: {ask: What is the greatest length of straight pipe that the line may have with the gate valve?, answer: L, points: 3}
  b: {ask: How much longer is this than the globe valve would allow?, answer: L_gain}
hints:
  - The flow and the fall fix the equivalent length of the line, whatever it is made up of.
mistakes:
  - with: {L: L - (300 - 7) * d}
    say: That is the length with the globe valve still in the line.
  - with: {L: L_eq}
    when: L_eq > 1.07 * L
    say: That is the equivalent length of the whole line. The fittings use up part of it.
