format: 1
id: levenspiel-ex5.2
title: Coal across the plateau
source: {work: levenspiel, item: Example 5.2}
topics: [non-newtonian]
difficulty: 2
statement: |
  A mine with no railway sends its coal to a power station as a slurry, through a smooth, level pipeline {{ L }} long
  and {{ d }} in bore. The journey takes {{ t }}. The slurry is {{ w }} coal by mass; the coal's density is
  {{ rho_s }} and the water's {{ rho_w }}. It is a power-law fluid with $n$ = {{ n }} and $K$ = {{ K }}.

  The work is shared equally by {{ N }} pumping stations, each {{ eff }} efficient, and electricity costs {{ price }}.
  Count only friction along the pipe.
given:
  L: {value: 440 km, vary: 300 to 560 by 10}
  d: {value: 0.45 m, vary: 0.35 to 0.60 by 0.05}
  pace: {value: 1.7 m/s, vary: 1.5 to 2.2 by 0.1}
  t: {value: 72 h, is: L / pace, round: 1}
  w: {value: 50 percent, vary: 44 to 56 by 2}
  rho_s: {value: 1500 kg/m^3, vary: 1450 to 1600 by 25}
  rho_w: 1000 kg/m^3
  n: {value: 0.2, vary: [0.2, 0.25, 0.3]}
  K: {value: 0.58 Pa*s^n, vary: 0.40 to 0.70 by 0.02}
  N: {value: 4, vary: 3 to 6 by 1}
  eff: {value: 70 percent, vary: 60 to 80 by 5, symbol: \eta_p}
  price: {value: 0.03 USD/kWh, vary: 0.03 to 0.12 by 0.01, symbol: c}
solver:
  u:
    why: The length and the journey time give the mean velocity.
    is: L / t
    unit: m/s
    finds: the mean velocity
  rho:
    why: The volumes of coal and water in a kilogram of slurry add up.
    is: 1 / (w / rho_s + (1 - w) / rho_w)
    unit: kg/m^3
    finds: the slurry's density
  mdot:
    why: The mass flow.
    is: rho * u * pi * d**2 / 4
    unit: kg/s
  Re_gen:
    why: The generalised Reynolds number ([[eq:generalised-reynolds]]) tells which friction law holds.
    is: d**n * u**(2 - n) * rho / (8**(n - 1) * K) * (4 * n / (1 + 3 * n))**n
    finds: the generalised Reynolds number
  f:
    why: >
      Above 4000 the flow is turbulent. Read the Fanning factor from the power-law chart, or solve the Dodge-Metzner
      equation.
    is: rheology.dodge_metzner(Re_gen, n)
    spread: 4%
    finds: the friction factor
  F:
    why: The frictional loss for each kilogram.
    symbol: \Sigma F
    is: 2 * f * L * u**2 / d
    unit: J/kg
    finds: the frictional loss
  P:
    why: The line is level, and only friction along it is counted.
    is: mdot * F / eff
    unit: MW
  P_each:
    why: The stations share this equally.
    is: P / N
    unit: kW
  cost:
    why: Charge the electricity to the coal alone.
    symbol: C
    is: price * P / (w * mdot)
    unit: USD/t
require:
  - Re_gen > 10000
parts:
  a:
    ask: Find the generalised Reynolds number.
    answer: Re_gen
    hints:
      - With a share by mass, it is the volumes per kilogram that add, not the densities.
      - A power-law fluid has no one viscosity, so use [[eq:generalised-reynolds]], in SI units.
  b:
    ask: Find the electrical power for the whole line.
    answer: P
    points: 2
    hints:
      - >
        Let the generalised Reynolds number decide the regime, then use the curve for your $n$ on
        [[chart:rheology.power_law_friction]].
      - Work for each kilogram times mass flow is the power that reaches the fluid. The motor draws more.
  c:
    ask: Find the electrical power for each station.
    answer: P_each
  d:
    ask: Find the cost of pumping for each tonne of coal.
    answer: cost
    hints:
      - Only part of each tonne of slurry is coal.
mistakes:
  - with: {cost: cost * w}
    say: That is the cost for a tonne of slurry, not of coal.
  - with: {Re_gen: d**n * u**(2 - n) * rho / (8**(n - 1) * K)}
    say: The generalised Reynolds number also has the factor $[4n/(1 + 3n)]^n$.
  - with: {Re_gen: 'd * u * rho / (K * qty("1 s")**(1 - n))', f: 16 / Re_gen}
    say: That uses $K$ as if it were a viscosity. A power-law fluid needs the generalised Reynolds number.
published:
  u: 1.7 m/s
  rho: 1200 kg/m^3
  mdot: 324 kg/s
  Re_gen: 21060
  f: 0.002
  F: 11303 J/kg
  P: 5230 kW
  P_each: 1310 kW
  cost: 0.27 USD/t
