format: 1
id: levenspiel-3.10
title: Smothering a silo fire
source: {work: levenspiel, item: Problem 3.10}
topics: [compressible-flow]
difficulty: 2
statement: |
  To smother a smouldering silo, nitrogen (molar mass {{ M }}, $k$ = {{ k }}) is let out of a large buffer vessel at
  {{ p0 }} and {{ T0 }}. It passes through a rounded nozzle with a throat of {{ d }} into a wide header at {{ p3 }}.
  The flow through the nozzle is adiabatic and frictionless, and the pressures are absolute.
given:
  p0: {value: 200 kPa, vary: 160 to 300 by 10}
  p3: {value: 140 kPa, vary: 120 to 260 by 5}
  T0: {value: 300 K, vary: 275 to 310 by 5}
  d: {value: 50 mm, vary: 20 to 70 by 5}
  M: 28 g/mol
  k: 1.39
solver:
  r_star:
    why: A bare nozzle chokes at this ratio of pressures.
    is: compressible.critical_pressure_ratio(k)
    symbol: r^*
  p1:
    why: The throat is at the pressure outside, unless that is below the choking pressure.
    is: max(p3, r_star * p0)
    unit: kPa
  Y1:
    why: The gas cools by this factor as it expands without friction.
    is: (p0 / p1)**((k - 1) / k)
  Ma1:
    why: The Mach number in the throat, from the definition of $Y$.
    is: sqrt(2 * (Y1 - 1) / (k - 1))
  G:
    why: The flux in the throat, where the temperature is $T_0/Y_1$.
    is: p1 * Ma1 * sqrt(k * M * Y1 / (R_gas * T0))
    unit: kg/(m^2*s)
  mdot:
    why: Multiply by the area of the throat.
    is: G * pi * d**2 / 4
    unit: kg/s
  G_star:
    why: The flux when the throat is sonic.
    is: p0 * sqrt(k * M / (R_gas * T0) * (2 / (k + 1))**((k + 1) / (k - 1)))
    unit: kg/(m^2*s)
    symbol: G^*
  mdot_star:
    why: The choked flow.
    is: G_star * pi * d**2 / 4
    unit: kg/s
    symbol: \dot{m}^*
  share:
    why: Compare the two.
    is: mdot / mdot_star
    unit: percent
require:
  - 0.6 < p3 / p0 < 0.9
parts:
  a: {ask: Find the Mach number in the throat., answer: Ma1, physical: 0 to 1}
  b: {ask: Find the mass flow of nitrogen., answer: mdot, points: 2}
  c: {ask: Find the greatest mass flow that could be had by lowering the header's pressure., answer: mdot_star}
  d: {ask: Give the actual flow as a percentage of that., answer: share}
hints:
  - First compare $p_3/p_0$ with the ratio at which a nozzle chokes.
mistakes:
  - with: {G: sqrt(2 * p0 * M / (R_gas * T0) * (p0 - p3))}
    say: That is Bernoulli's equation for a liquid. The nitrogen expands on its way to the throat.
  - with: {G: G / sqrt(Y1)}
    when: Y1 > 1.07
    say: The gas in the throat is colder than that in the vessel.
