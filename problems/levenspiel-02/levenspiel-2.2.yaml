format: 1
id: levenspiel-2.2
title: A river under the sea
source: {work: levenspiel, item: Problem 2.2}
topics: [pipe-flow]
difficulty: 2
statement: |
  A minister proposes to water a desert coast from a rainy one, through a smooth plastic pipe laid on the sea bed.
  It would be {{ L }} long and {{ d }} in bore, with both ends at sea level and open to the air. Running steadily, it
  would deliver {{ V }} of fresh water in a year of {{ t }}. You are asked to check the electricity bill.

  Electricity costs {{ price }}. Take the pumps as perfectly efficient and count only wall friction. The water has a
  density of {{ rho }} and a viscosity of {{ mu }}.
given:
  V: {value: 3.785 km^3, vary: 1.5 to 5.0 by 0.1}
  d: {value: 9.144 m, vary: 6.5 to 10.0 by 0.5}
  L: {value: 2736 km, vary: 800 to 3000 by 100}
  price: {value: 0.03 USD/kWh, vary: 0.03 to 0.12 by 0.01, symbol: c}
  t: 8766 h
  rho: 998 kg/m^3
  mu: 1.00 mPa*s
solver:
  u:
    finds: the velocity
    why: Spread the volume over the year and over the area of the bore.
    is: 4 * V / (pi * d**2 * t)
    unit: m/s
  Re:
    finds: the Reynolds number
    why: The Reynolds number tells which friction law holds.
    is: d * u * rho / mu
  f:
    finds: the friction factor
    why: The Fanning factor of a smooth pipe, from the chart or Colebrook's equation.
    is: pipes.colebrook(Re)
    spread: 3%
  F:
    finds: the frictional loss
    why: The ends are at one level and one pressure, so the pumps work against friction alone.
    is: 2 * f * L * u**2 / d
    unit: J/kg
    symbol: \Sigma F
  P:
    why: Multiply by the mass flow.
    is: rho * V * F / t
    unit: MW
  C:
    finds: the cost for a year
    why: Pay for this power for every hour of the year.
    is: price * P * t
    unit: MUSD
  C_V:
    finds: the cost for each cubic metre
    why: Share the bill over the water delivered.
    is: C / V
    unit: USD/m^3
require:
  - u < qty("3.5 m/s")
parts:
  a:
    ask: Find the total pumping power.
    answer: P
    points: 2
    hints:
      - The depth of the sea bed does not matter, because the water comes back up to the level at which it started.
      - >-
        A cubic kilometre is 10⁹ m³. Find the Reynolds number, then the Fanning factor of a smooth wall from
        [[chart:pipes.friction]] or [[eq:colebrook]].
  b:
    ask: Find the cost of one year's pumping, in millions of dollars (MUSD).
    answer: C
    hints:
      - Put the power in kilowatts, and multiply by the hours.
  c:
    ask: Find the cost of pumping each cubic metre.
    answer: C_V
    hints:
      - Share the year's bill, in dollars, over the year's water.
mistakes:
  - with: {f: 'pipes.colebrook(Re, qty("0.046 mm") / d)'}
    when: apart(f, pipes.colebrook(Re, qty("0.046 mm") / d), 0.06)
    say: That takes the roughness of steel. This pipe is smooth.
