format: 1
id: levenspiel-3.3
title: Auditing a fuel-gas main
source: {work: levenspiel, item: Problem 3.3}
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 2
statement: |
  The meter has failed on the main that takes hot fuel gas from a gasifier to a glassworks, and the month's bill must
  be worked out from two gauges. They are {{ L }} apart on a straight, level steel pipe of {{ d }} bore and roughness
  {{ eps }}, and they read {{ p1 }} and {{ p2 }} absolute. The gas stays at {{ T }}. It has a molar mass of {{ M }}, a
  viscosity of {{ mu }} and $k$ = {{ k }}.
given:
  L: {value: 100 m, vary: 80 to 300 by 10}
  d: {value: 150 mm, vary: [80, 100, 125, 150, 200]}
  p1: {value: 1000 kPa, vary: 800 to 1400 by 50}
  p2: {value: 500 kPa, vary: 400 to 650 by 25}
  T: {value: 87 degC, vary: 60 to 95 by 1}
  M: 13 g/mol
  mu: 0.010 mPa*s
  k: 1.36
  eps: 0.046 mm
  T_s: 0 degC
solver:
  G:
    why: >
      Solve the isothermal pipe equation for the flux. Start from $f$ = 0.003, correct it as in the next steps, and
      repeat.
    solve: G == sqrt(M * (p1**2 - p2**2) / (R_gas * T * (N + 2 * ln(p1 / p2))))
    between: [0.5 kg/(m^2*s), 50000 kg/(m^2*s)]
    unit: kg/(m^2*s)
  Re:
    why: The Reynolds number at that flux. It is the same all along the pipe.
    is: d * G / mu
  f:
    why: The Fanning factor, from the chart or Colebrook's equation.
    is: pipes.colebrook(Re, eps / d)
    spread: 3%
  N:
    why: The resistance of the pipe.
    is: 4 * f * L / d
  p_ch:
    why: The pipe would choke at this pressure. It is well below the outlet's, so the equation holds.
    is: G * sqrt(R_gas * T / M)
    unit: kPa
  mdot:
    why: Multiply the flux by the area of the bore.
    is: G * pi * d**2 / 4
    unit: t/day
  Q:
    why: The volume that this mass would fill at the standard state.
    is: mdot * R_gas * T_s / (M * p_atm)
    unit: m^3/s
require:
  - p_ch < 0.8 * p2
parts:
  a: {ask: Find the mass flux in the pipe., answer: G, points: 2}
  b: {ask: Find the flow in tonnes a day., answer: mdot}
  c:
    ask: Give that flow as a volume each second, measured at 1 atm and {{ T_s }}.
    answer: Q
hints:
  - Both end pressures are known, so the isothermal pipe equation gives $G$ once you have guessed $f$.
mistakes:
  - with: {G: G * sqrt(2 * p1 / (p1 + p2))}
    when: p2 < 0.7 * p1
    say: That keeps the inlet density all the way. The gas thins out as its pressure falls.
  - with: {Q: Q * T / T_s}
    when: T > qty("18 degC")
    say: The volume is to be measured at the standard temperature, not that of the pipe.
