format: 1
id: levenspiel-5.16
title: Driving the purée line harder
source:
  work: levenspiel
  item: Problem 5.16
  adapted: The purée's density is ours.
topics: [non-newtonian]
difficulty: 2
statement: |
  A baby-food empire brings fruit purée from its plantations through a smooth, level pipeline {{ L }} long and
  {{ d }} in bore. Sales have soared, and the board wants to add pumps until the mean velocity is {{ u }}. The purée
  is a power-law fluid with $n$ = {{ n }}, $K$ = {{ K }} and a density of {{ rho }}. The pumps and motors are
  {{ eff }} efficient, and electricity costs {{ price }}. Count only friction along the pipe.
given:
  L: {value: 5000 km, vary: 2000 to 6000 by 250}
  d: {value: 100 mm, vary: 100 to 200 by 10}
  u: {value: 6 m/s, vary: 5.5 to 8 by 0.25}
  n: {value: 0.333, vary: [0.3, 0.35, 0.4]}
  K: {value: 6.3 Pa*s^n, vary: 4.5 to 7.5 by 0.1}
  rho: 1000 kg/m^3
  eff: {value: 50 percent, vary: 45 to 70 by 5, symbol: \eta_p}
  price: {value: 0.036 USD/kWh, vary: 0.030 to 0.120 by 0.006, symbol: c}
solver:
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
  C_kg:
    why: The pumps pay only for friction, and draw more than the purée receives.
    is: price * F / eff
    unit: USD/kg
require:
  - Re_gen > 5000
  - apart(f, 0.004, 0.08) and apart(f, 0.005, 0.08)
parts:
  a:
    ask: Find the generalised Reynolds number at the new velocity.
    answer: Re_gen
    hints:
      - A power-law fluid has no one viscosity, so use [[eq:generalised-reynolds]], in SI units.
  b:
    ask: Find the Fanning friction factor.
    answer: f
    hints:
      - Purée usually flows in the laminar regime, but check before you assume it.
      - >
        Let the generalised Reynolds number decide the regime, then use the curve for your $n$ on
        [[chart:rheology.power_law_friction]].
  c:
    ask: Find the cost of pumping for each kilogram of purée.
    answer: C_kg
    points: 2
    hints:
      - >
        Find the frictional loss for each kilogram, and then the electricity that supplies it. A kilowatt-hour is 3.6
        MJ.
mistakes:
  - with: {eff: 1}
    say: That counts only the work that reaches the fluid. Divide by the efficiency.
  - with: {Re_gen: d**n * u**(2 - n) * rho / (8**(n - 1) * K)}
    say: The generalised Reynolds number also has the factor $[4n/(1 + 3n)]^n$.
  - with: {Re_gen: 'd * u * rho / (K * qty("1 s")**(1 - n))', f: 16 / Re_gen}
    say: That uses $K$ as if it were a viscosity. A power-law fluid needs the generalised Reynolds number.
