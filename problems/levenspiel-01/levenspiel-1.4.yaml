format: 1
id: levenspiel-1.4
title: The bill for lowering a brine lake
source:
  work: levenspiel
  item: Problem 1.4
  adapted: The source's sketch is lost. We give each pump its own outlet pipe, discharging freely at the upper level.
topics: [energy-balances]
difficulty: 2
statement: |
  A salt lake on a high plateau is creeping over the lithium works on its shore. A station of {{ N }} identical pumps is
  to lift {{ Q }} in all, from the lake's surface at {{ z1 }} above the sea to outlets at {{ z2 }}. Each pump has its
  own short pipe of {{ d }} bore, which runs full and discharges into the air. Neglect friction in the pipes.

  The brine's density is {{ rho }}. Each pump with its motor is {{ eta }} efficient, and electricity costs {{ price }}.
figure:
  alt: One of the pumps lifts brine from the lake over a bank to a free outlet.
  size: [320, 100]
  draw:
    - tank 10,54 130,94 level=64
    - poly 130,94 130,54 165,36 200,36 235,94 fill=hatch
    - pipe 105,84 105,22 225,22
    - pump 132,22 r=10
    - text 50,62 above "{{ z1 }}"
    - text 188,16 above "bore {{ d }}"
    - arrow 229,22 252,22
    - text 256,22 right "{{ z2 }}"
given:
  N: {value: 6, vary: 4 to 8 by 1}
  Q: {value: 85 m^3/s, vary: 50 to 120 by 5}
  z1: {value: 1280.75 m, vary: 1279.00 to 1282.00 by 0.25}
  z2: {value: 1286.25 m, vary: 1285.00 to 1289.00 by 0.25}
  d: {value: 3 m, vary: 2.0 to 2.8 by 0.2}
  rho: {value: 1050 kg/m^3, vary: 1040 to 1160 by 10}
  eta: {value: 85 percent, vary: 72 to 88 by 1}
  price: {value: 0.0385 USD/kWh, vary: 0.0350 to 0.1200 by 0.0025, symbol: c}
  t: 8760 h
solver:
  u:
    finds: the velocity in each pipe
    why: The flow is shared equally among the pipes.
    is: 4 * Q / (N * pi * d**2)
    unit: m/s
  W:
    why: >-
      The lake's surface and the jets are at the same pressure, so the work goes into height and kinetic energy
      ([[eq:mechanical-energy]]).
    is: g * (z2 - z1) + u**2 / 2
    unit: J/kg
  P:
    why: Multiply by the mass flow. The motors draw more than the brine receives.
    is: rho * Q * W / eta
    unit: MW
  cost:
    why: The energy used in a year, at its price.
    is: P * t * price
    unit: USD
    symbol: C
require:
  - u < qty("4.5 m/s")
  - u**2 / 2 > 0.04 * W
parts:
  a:
    ask: Find the work that each kilogram of brine receives.
    answer: W
    hints:
      - >-
        Write the mechanical energy balance ([[eq:mechanical-energy]]) from the still surface of the lake to one of the
        jets.
      - The brine leaves at speed. Find that speed from one pipe's share of the flow.
  b:
    ask: Find the electrical power that the whole station draws.
    answer: P
    hints:
      - Power is the work on a kilogram times the mass flow. Then allow for the efficiency ([[eq:machine-efficiency]]).
  c:
    ask: Find the cost of running it without a break for one year, {{ t }}.
    answer: cost
    hints:
      - The price is for a kilowatt-hour, so put the power in kilowatts.
mistakes:
  - with: {P: P * eta**2}
    say: Divide by the efficiency. A real pump takes more power than an ideal one.
  - with: {u: N * u}
    say: Each pipe carries only its own pump's share of the flow.
  - with: {W: g * (z2 - z1)}
    say: The jets leave with kinetic energy, which the pumps must also supply.
  - with: {P: P / N}
    say: That is one pump. The whole station is wanted.
