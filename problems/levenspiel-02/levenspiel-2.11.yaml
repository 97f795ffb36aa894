format: 1
id: levenspiel-2.11
title: Hot springs for a town's radiators
source:
  work: levenspiel
  item: Problem 2.11
  adapted: We supplied the pipe's material, and took the least delivery pressure from the next exercise.
topics: [pipe-flow]
difficulty: 2
statement: |
  A town means to heat its homes from hot springs on a volcano. The water collects in a basin open to the air (take
  one standard atmosphere), {{ h }} above the town. A steel main, {{ L }} long and {{ d }} in bore with a roughness
  of {{ eps }}, will bring {{ Q }} steadily downhill. The hot water has a density of {{ rho }} and a viscosity of
  {{ mu }}. Neglect kinetic energy and fittings.

  The town's network needs at least {{ p_min }} absolute. Any excess is throttled away. Any shortfall must be made up
  by a booster pump at the town, {{ eta }} efficient with its motor, on electricity at {{ price }}.
figure:
  alt: A main runs from a basin on a mountain down to a town.
  size: [320, 104]
  draw:
    - tank 60,8 115,38 level=16
    - pipe 115,30 135,30 235,88 268,88 width=6
    - gauge 252,72 r=7
    - line 252,79 252,85
    - text 274,88 right "town"
    - line 42,16 60,16 dashed
    - line 42,88 226,88 dashed
    - dim 48,16 48,88 left "{{ h }}"
    - text 182,42 right "{{ L }}, bore {{ d }}"
given:
  h: {value: 760 m, vary: 100 to 250 by 5}
  L: {value: 70 km, vary: 30 to 80 by 2}
  d: {value: 1.1 m, vary: 0.95 to 1.25 by 0.05}
  Q: {value: 1.6 m^3/s, vary: 1.2 to 2.0 by 0.1}
  p_min: {value: 700 kPa, vary: 900 to 1600 by 100}
  eta: {value: 50 percent, vary: 50 to 80 by 5}
  price: {value: 0.02 USD/kWh, vary: 0.04 to 0.15 by 0.01, symbol: c}
  eps: 0.046 mm
  rho: 976 kg/m^3
  mu: 0.385 mPa*s
solver:
  u:
    finds: the velocity
    why: The velocity in the main.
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
    finds: the frictional loss
    why: The frictional loss along the main.
    is: 2 * f * L * u**2 / d
    unit: J/kg
    symbol: \Sigma F
  p2:
    finds: the pressure at the town
    why: With no pump, what is left of the fall after friction appears as pressure ([[eq:pipe-balance]]).
    is: p_atm + rho * (g * h - F)
    unit: MPa
  booster:
    why: Compare this with what the network needs.
    cases: {needed: p2 < p_min, unneeded: otherwise}
  P:
    finds: the booster's power
    why: A booster has only to make up the shortfall, if there is one.
    is: Q * max(p_min - p2, qty("0 Pa")) / eta
    unit: kW
  C:
    finds: the hourly cost
    why: Pay for that power by the hour.
    is: price * P
    unit: USD/h
require:
  - p2 > qty("300 kPa")
  - p2 > 0.3 * rho * F
  - abs(p2 - p_min) > 0.3 * rho * F
  - apart(p2, p_min, 0.2)
parts:
  a:
    ask: Find the absolute pressure at which the water reaches the town, before any pump or throttle.
    answer: p2
    basis: absolute
    points: 3
    hints:
      - >-
        Write the energy balance ([[eq:pipe-balance]]) from the basin's surface to the end of the main, with no pump in
        it.
      - >-
        Find the Reynolds number and the relative roughness, then the Fanning factor from [[chart:pipes.friction]] or
        [[eq:colebrook]].
  b:
    ask: Is a booster pump needed?
    kind: choice
    answer: booster
    options: {needed: "Yes", unneeded: "No"}
    shuffle: false
    hints:
      - Compare two absolute pressures.
  c:
    ask: Find the electrical power for the booster. Give 0 if none is needed.
    answer: P
    tolerance: {rel: 3%, abs: 1 kW}
    hints:
      - A booster makes up only a shortfall. Its ideal power is the flow times its rise in pressure.
  d:
    ask: Find the hourly cost of pumping. Give 0 if there is none.
    answer: C
    tolerance: {rel: 3%, abs: 0.05 USD/h}
mistakes:
  - with: {F: 0 * F}
    say: That is the pressure with the water standing still. Friction takes part of the fall.
  - with: {p2: p2 - p_atm}
    when: p_atm > 0.03 * (p2 + rho * F) + 0.01 * p2
    say: That is the gauge pressure. Add the atmosphere that presses on the basin.
  - with: {P: Q * rho * F / eta}
    when: apart(P, Q * rho * F / eta, 0.15)
    say: That pays for all the friction, but the fall does so already. A booster makes up only a shortfall in pressure.
