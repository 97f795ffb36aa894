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
  L: {value: 100 m, vary: 40 to 130 by 5}
  d: {value: 150 mm, vary: [175, 200, 225, 250, 300]}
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
      The gas keeps one temperature, so solve [[eq:isothermal-pipe]] for the flux. Start from $f$ = 0.003, correct it
      from the Reynolds number, and repeat.
    finds: the mass flux
    solve: G == sqrt(M * (p1**2 - p2**2) / (R_gas * T * (N + 2 * ln(p1 / p2))))
    between: [0.5 kg/(m^2*s), 50000 kg/(m^2*s)]
    unit: kg/(m^2*s)
  Re:
    why: The Reynolds number at that flux. It is the same all along the pipe.
    finds: the Reynolds number
    is: d * G / mu
  f:
    why: The Fanning factor, from the chart or Colebrook's equation.
    finds: the friction factor
    is: pipes.colebrook(Re, eps / d)
    spread: 3%
  N:
    why: The resistance of the pipe.
    finds: the resistance of the pipe
    is: 4 * f * L / d
  p_ch:
    why: >
      Check for choking with [[eq:isothermal-choking]]. The outlet's pressure is above this one, so the pipe is not
      choked and the equation holds.
    finds: the pressure at which the pipe would choke
    is: G * sqrt(R_gas * T / M)
    unit: kPa
  mdot:
    why: Multiply the flux by the area of the bore.
    finds: the mass flow
    is: G * pi * d**2 / 4
    unit: t/day
  Q:
    why: By the ideal-gas law, this mass fills the following volume at the standard state, $T_s$ and 1 atm.
    finds: the flow at the standard state
    is: mdot * R_gas * T_s / (M * p_atm)
    unit: m^3/s
require:
  - p_ch < 0.8 * p2
  - 2 * ln(p1 / p2) > 0.19 * N
  - apart(f, 0.004, 0.11)
parts:
  a:
    ask: Find the mass flux in the pipe.
    answer: G
    points: 2
    hints:
      - The gas thins as its pressure falls, so use the isothermal pipe equation, [[eq:isothermal-pipe]].
      - Guess $f$, find $G$, and correct $f$ from [[chart:pipes.friction]] at the Reynolds number that follows.
  b:
    ask: Find the flow in tonnes a day.
    answer: mdot
    hints:
      - Multiply the flux by the area of the bore. A day has 86 400 s.
  c:
    ask: Give that flow as a volume each second, measured at 1 atm and {{ T_s }}.
    answer: Q
    hints:
      - >
        Turn the mass flow into moles, then use the ideal-gas law at the stated pressure and temperature, not those in
        the pipe.
mistakes:
  - with: {G: G * sqrt(2 * p1 / (p1 + p2))}
    when: p2 < 0.7 * p1
    say: That keeps the inlet density all the way. The gas thins out as its pressure falls.
  - with: {Q: Q * T / T_s}
    say: The volume is to be measured at the standard temperature, not that of the pipe.
  - with: {G: sqrt(2 * M * p1 * (p1 - p2) / (R_gas * T * 4 * pipes.fully_rough(eps / d) * L / d))}
    say: >-
      That treats the gas as a liquid with the density that it has at the first gauge. It thins and speeds up along the
      pipe.
