format: 1
id: levenspiel-3.6
title: Hydrogen from a wind farm
source: {work: levenspiel, item: Problem 3.6}
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 2
statement: |
  Electrolysers beside a coastal wind farm are to send hydrogen to a steelworks {{ L }} inland, through a buried steel
  pipe of {{ d }} bore. The gas will enter at {{ p1 }} and must arrive at {{ p2 }}.

  Take the pipe as level, with a roughness of {{ eps }}, and the hydrogen as an ideal gas at {{ T }} throughout, with
  a molar mass of {{ M }} and a viscosity of {{ mu }}. Pressures are absolute.
given:
  L: {value: 300 km, vary: 100 to 450 by 10}
  d: {value: 0.5 m, vary: 0.30 to 0.80 by 0.05}
  p1: {value: 2 MPa, vary: 1.8 to 3.0 by 0.1}
  p2: {value: 1 MPa, vary: 0.9 to 1.6 by 0.1}
  T: {value: 20 degC, vary: 16 to 24 by 2}
  M: 2.0 g/mol
  mu: 0.00876 mPa*s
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
    unit: kg/s
  Q:
    why: By the ideal-gas law, this mass fills the following volume at the standard state, $T_s$ and 1 atm.
    finds: the flow at the standard state
    is: mdot * R_gas * T_s / (M * p_atm)
    unit: m^3/s
  x_k:
    finds: the kinetic-energy term's share
    why: Beside the resistance, the term for the gain in kinetic energy is so small that a long line can do without it.
    is: 2 * ln(p1 / p2) / N
    unit: percent
require:
  - 0.38 * p1 < p2 < 0.7 * p1
parts:
  a:
    ask: Find the Fanning friction factor.
    answer: f
    hints:
      - The gas thins as its pressure falls, so use the isothermal pipe equation, [[eq:isothermal-pipe]].
      - Guess $f$, find $G$, and correct $f$ from [[chart:pipes.friction]] at the Reynolds number that follows.
  b:
    ask: Find the mass flow of hydrogen.
    answer: mdot
    points: 2
    hints:
      - Multiply the flux from your last trial by the area of the bore.
  c:
    ask: Give that flow as a volume each second, measured at 1 atm and {{ T_s }}.
    answer: Q
    hints:
      - >
        Turn the mass flow into moles, then use the ideal-gas law at the stated pressure and temperature, not those in
        the pipe.
  d:
    ask: >-
      Could the gain in kinetic energy be neglected? Give its term in the flow equation as a percentage of the friction
      term.
    answer: x_k
    hints:
      - In the equation for isothermal flow, one term stands beside $N = 4fL/d$.
mistakes:
  - with: {G: G * sqrt(2 * p1 / (p1 + p2))}
    say: That keeps the inlet density all the way. The gas thins out as its pressure falls.
  - with: {Q: Q * T / T_s}
    say: The volume is to be measured at the standard temperature, not that of the pipe.
