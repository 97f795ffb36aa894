format: 1
id: levenspiel-2.8
title: Water from a deep borehole
source:
  work: levenspiel
  item: Problem 2.8
  adapted: We supplied the pipe's material, the pump's efficiency and the price of electricity.
topics: [pipe-flow]
difficulty: 2
statement: |
  An island village draws {{ Q }} of fresh water from a borehole. A submerged pump raises it {{ h }}, from the water
  level in the hole to the surface of a tank; both are open to the air. The steel pipe has a bore of {{ d }} and a
  roughness of {{ eps }}. With its fittings, entrance and exit, it is equivalent to {{ L }} of straight pipe. The
  water has a density of {{ rho }} and a viscosity of {{ mu }}.
figure:
  alt: A pump at the foot of a borehole lifts water to a tank above the ground.
  size: [260, 124]
  draw:
    - tank 50,42 90,120 level=92
    - ground 14,42 50,42
    - ground 90,42 170,42
    - tank 125,8 170,42 level=16
    - pipe 70,106 70,30 125,30 width=5
    - circle 70,107 r=8 fill=white "P"
    - line 92,92 196,92 dashed
    - line 172,16 196,16 dashed
    - dim 190,16 190,92 right "{{ h }}"
given:
  Q: {value: 1 L/s, vary: 2.0 to 5.0 by 0.2}
  h: {value: 240 m, vary: 100 to 260 by 10}
  d: {value: 50.8 mm, vary: [38.1, 44.5, 50.8]}
  extra: {value: 60 m, vary: 40 to 200 by 20}
  L: {value: 300 m, is: h + extra, unit: m, round: 10}
  eta: {value: 60 percent, vary: 50 to 75 by 5}
  price: {value: 0.15 USD/kWh, vary: 0.10 to 0.35 by 0.01, symbol: c}
  eps: 0.046 mm
  rho: 998 kg/m^3
  mu: 1.00 mPa*s
solver:
  u:
    finds: the velocity
    why: The velocity in the pipe.
    is: 4 * Q / (pi * d**2)
    unit: m/s
  Re:
    finds: the Reynolds number
    why: The Reynolds number tells which friction law holds.
    is: d * u * rho / mu
  f:
    finds: the friction factor
    why: The flow is turbulent. Find the Fanning factor from the chart or Colebrook's equation.
    is: pipes.colebrook(Re, eps / d)
    spread: 3%
  F:
    why: The equivalent length covers every loss in the line.
    is: 2 * f * L * u**2 / d
    unit: J/kg
    symbol: \Sigma F
  P:
    finds: the power that the water receives
    why: From surface to surface, the pump pays for the lift and the friction.
    is: rho * Q * (g * h + F)
    unit: kW
  E:
    finds: the energy for each cubic metre
    why: Divide by the flow to find the energy for each cubic metre.
    is: P / Q
    unit: kWh/m^3
  C:
    finds: the cost for each cubic metre
    why: The real pump draws more than the water receives.
    is: price * E / eta
    unit: USD/m^3
require:
  - u < qty("3 m/s")
  - F > 0.06 * g * h
parts:
  a:
    ask: Find the frictional loss for each kilogram of water.
    answer: F
    points: 2
    hints:
      - >-
        Find the Reynolds number and the relative roughness, then the Fanning factor from [[chart:pipes.friction]] or
        [[eq:colebrook]].
  b:
    ask: What power must the water receive from the pump?
    answer: P
    hints:
      - Write the energy balance ([[eq:pipe-balance]]) between the two free surfaces.
  c:
    ask: How much energy is that for each cubic metre?
    answer: E
    hints:
      - Divide the power by the flow. A kilowatt-hour is 3.6 MJ.
  d:
    ask: The pump and motor are {{ eta }} efficient, and electricity costs {{ price }}. Find the cost of pumping a cubic metre.
    answer: C
    hints:
      - You pay for what the motor draws, not for what the water receives ([[eq:machine-efficiency]]).
mistakes:
  - with: {C: price * E * eta}
    say: An imperfect pump needs more electricity, not less. Divide by the efficiency.
