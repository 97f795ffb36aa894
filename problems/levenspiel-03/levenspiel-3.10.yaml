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
    finds: the critical ratio of pressures
    is: compressible.critical_pressure_ratio(k)
    symbol: r^*
  p1:
    why: The throat is at the pressure outside, unless that is below the choking pressure.
    finds: the pressure in the throat
    is: max(p3, r_star * p0)
    unit: kPa
  Ma1:
    why: >
      The gas expands without friction. Put the definition of $Y$ into [[eq:nozzle]], and solve for the Mach number in
      the throat.
    finds: the Mach number in the throat
    is: sqrt(2 / (k - 1) * ((p0 / p1)**((k - 1) / k) - 1))
  Y1:
    why: The absolute temperature falls by this factor on the way to the throat.
    finds: the ratio of temperatures
    is: 1 + (k - 1) / 2 * Ma1**2
  G:
    why: The flux follows from [[eq:sound-speed]], at the throat's own pressure and temperature.
    finds: the mass flux
    is: p1 * Ma1 * sqrt(k * M * Y1 / (R_gas * T0))
    unit: kg/(m^2*s)
  mdot:
    why: Multiply by the area of the throat.
    finds: the mass flow
    is: G * pi * d**2 / 4
    unit: kg/s
  G_star:
    why: 'The flux is greatest when the throat is sonic: [[eq:choked-nozzle]].'
    finds: the flux through a choked nozzle
    is: p0 * sqrt(k * M / (R_gas * T0) * (2 / (k + 1))**((k + 1) / (k - 1)))
    unit: kg/(m^2*s)
    symbol: G^*
  mdot_star:
    why: Multiply by the area of the throat, for the choked flow.
    finds: the greatest mass flow
    is: G_star * pi * d**2 / 4
    unit: kg/s
    symbol: \dot{m}^*
  share:
    why: The actual flow over the choked flow.
    finds: the percentage of the greatest flow
    is: mdot / mdot_star
    unit: percent
    symbol: \phi
require:
  - 0.66 < p3 / p0 < 0.88
parts:
  a:
    ask: Find the Mach number in the throat.
    answer: Ma1
    physical: 0 to 1
    hints:
      - First compare $p_3/p_0$ with the ratio at which a nozzle chokes, in [[eq:choked-nozzle]].
      - Then use [[eq:nozzle]]. $Y_1$ is close to 1, so keep four or five figures of it.
  b:
    ask: Find the mass flow of nitrogen.
    answer: mdot
    points: 2
    hints:
      - Use the pressure and temperature in the throat, not those in the vessel.
  c:
    ask: Find the greatest mass flow that could be had by lowering the header's pressure.
    answer: mdot_star
    hints:
      - Lowering the pressure outside stops helping once the throat is sonic.
  d: {ask: Give the actual flow as a percentage of that., answer: share}
mistakes:
  - with: {G: sqrt(2 * p0 * M / (R_gas * T0) * (p0 - p3))}
    say: That is Bernoulli's equation for a liquid. The nitrogen expands on its way to the throat.
  - with: {G: G / sqrt(Y1)}
    when: Y1 > 1.07
    say: The gas in the throat is colder than that in the vessel.
  - with: {G: G * Y1**(1 / (k - 1))}
    say: That takes the density in the vessel for that in the throat. The nitrogen expands on its way there.
  - with: {G_star: p0 * sqrt(k * M / (R_gas * T0))}
    say: >
      That sends the gas through at the density and speed of sound that it has at rest. It expands and cools on its
      way to the throat.
  - with: {Ma1: sqrt(2 * (1 - p3 / p0) / k), G: sqrt(2 * p0 * M / (R_gas * T0) * (p0 - p3))}
    say: That treats the nitrogen as a liquid, but it expands and cools on its way to the throat.
