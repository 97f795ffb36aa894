format: 1
id: levenspiel-5.10
title: Paint to the spray booth, by the chart
source: {work: levenspiel, item: Problem 5.10}
topics: [non-newtonian]
difficulty: 2
statement: |
  A boatyard feeds hull paint to its spray booth through a level hose {{ L }} long and {{ d }} in bore, at a mean
  velocity of {{ u }}. The paint is a power-law fluid with $n$ = {{ n }}, $K$ = {{ K }} and a density of {{ rho }}.
  Pump and motor together are {{ eff }} efficient. Count only friction along the hose, and work from the friction
  chart for power-law fluids.
given:
  L: {value: 25 m, vary: 12 to 40 by 1}
  d: {value: 10 mm, vary: 8 to 20 by 2}
  u: {value: 1 m/s, vary: 0.8 to 2.0 by 0.1}
  n: 0.5
  K: {value: 2.53 Pa*s^n, vary: 1.5 to 3.2 by 0.1}
  rho: {value: 2000 kg/m^3, vary: 1400 to 2000 by 100}
  eff: {value: 40 percent, vary: 30 to 55 by 5, symbol: \eta_p}
solver:
  Re_gen:
    why: The generalised Reynolds number ([[eq:generalised-reynolds]]) tells which friction law holds.
    is: d**n * u**(2 - n) * rho / (8**(n - 1) * K) * (4 * n / (1 + 3 * n))**n
    finds: the generalised Reynolds number
  f:
    why: Below 2100 the flow is laminar. On the chart, all power-law fluids share one laminar line.
    is: 16 / Re_gen
    spread: 4%
    finds: the friction factor
    chart: rheology.power_law_friction at Re_gen, f
  F:
    why: The frictional loss for each kilogram.
    symbol: \Sigma F
    is: 2 * f * L * u**2 / d
    unit: J/kg
    finds: the frictional loss
  mdot:
    why: The mass flow.
    is: rho * u * pi * d**2 / 4
    unit: kg/s
  P:
    why: The pump pays only for friction, and the motor draws more than the paint receives.
    is: mdot * F / eff
    unit: W
require:
  - Re_gen > 110 and Re_gen < 1700
parts:
  a:
    ask: Find the generalised Reynolds number.
    answer: Re_gen
    hints:
      - A power-law fluid has no one viscosity, so use [[eq:generalised-reynolds]], in SI units.
  b:
    ask: Find the Fanning friction factor.
    answer: f
    hints:
      - Find your Reynolds number on [[chart:rheology.power_law_friction]]. Which line holds there?
  c:
    ask: Find the power that the motor draws.
    answer: P
    points: 2
    hints:
      - Once you have the friction factor, the loss follows just as for a Newtonian fluid ([[eq:wall-stress]]).
mistakes:
  - with: {Re_gen: d**n * u**(2 - n) * rho / (8**(n - 1) * K)}
    say: The generalised Reynolds number also has the factor $[4n/(1 + 3n)]^n$.
  - with: {eff: 1}
    say: That counts only the work that reaches the fluid. Divide by the efficiency.
  - with: {Re_gen: 'd * u * rho / (K * qty("1 s")**(1 - n))', f: 16 / Re_gen}
    say: That uses $K$ as if it were a viscosity. A power-law fluid needs the generalised Reynolds number.
  - with: {f: 'rheology.dodge_metzner(Re_gen, n)'}
    say: That reads the friction factor for turbulent flow. Let the Reynolds number decide the regime.
  - with: {Re_gen: Re_gen * 8**(n - 1)}
    say: The generalised Reynolds number also has $8^{n-1}$ below the line.
