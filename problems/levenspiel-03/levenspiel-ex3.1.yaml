format: 1
id: levenspiel-ex3.1
title: Nitrogen for a crisp-packing line
source: {work: levenspiel, item: Example 3.1}
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 2
statement: |
  A crisp factory flushes its packets with {{ n }} of nitrogen (molar mass {{ M }}, viscosity {{ mu }}). The gas
  reaches the packing machines through {{ L }} of level steel pipe, {{ d }} in bore, with a roughness of {{ eps }}.
  Just inside the pipe's inlet the pressure is {{ p1 }} absolute. The gas stays at {{ T }} all the way.
given:
  n: {value: 1.5 mol/s, vary: 2.6 to 4.4 by 0.1, symbol: '\dot{n}'}
  p1: {value: 600 kPa, vary: 500 to 700 by 20}
  d: {value: 15 mm, vary: 14 to 17 by 1}
  L: {value: 11.5 m, vary: 1.5 to 4 by 0.25}
  T: {value: 27 degC, vary: 12 to 32 by 1}
  M: 28 g/mol
  mu: 0.020 mPa*s
  eps: 0.046 mm
solver:
  G:
    why: The mass flux is the molar flow times the molar mass, over the area of the bore.
    finds: the mass flux
    is: 4 * n * M / (pi * d**2)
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
    why: By [[eq:isothermal-choking]] the pipe would choke at this pressure, so the outlet pressure must lie above it.
    finds: the pressure at which the pipe would choke
    is: G * sqrt(R_gas * T / M)
    unit: kPa
  p2:
    why: >
      The gas keeps one temperature, so solve [[eq:isothermal-pipe]] by trial. Its logarithm is the gain in kinetic
      energy.
    solve: M * (p1**2 - p2**2) / (G**2 * R_gas * T) == N + 2 * ln(p1 / p2)
    between: [p_ch, p1]
    unit: kPa
require:
  - 0.3 < N * (p_ch / p1)**2 < 0.5
  - 2 * ln(p1 / p2) > 0.13 * N
parts:
  a:
    ask: Find the mass flux in the pipe.
    answer: G
    hints:
      - Turn moles into kilograms, and divide by the area of the bore.
  b:
    ask: Find the pipe's resistance, $N = 4fL/d$.
    answer: N
    hints:
      - >
        The mass flux, and so the Reynolds number, is the same all along the pipe. Read Fanning's $f$ from
        [[chart:pipes.friction]].
  c:
    ask: Find the absolute pressure at the far end.
    answer: p2
    basis: absolute
    tolerance: 1%
    points: 2
    hints:
      - The gas thins as its pressure falls, so use the isothermal pipe equation, [[eq:isothermal-pipe]].
      - Find a first $p_2$ without the logarithm, then put it into the logarithm and solve again.
mistakes:
  - with: {p2: p1 - N * G**2 * R_gas * T / (2 * M * p1)}
    say: That keeps the inlet density all the way. The gas expands and speeds up, and so loses more pressure.
  - with: {p2: p1 - p2}
    when: p2 > 0.55 * p1
    say: That takes the fall in pressure for the pressure that is left.
published:
  G: 237.7 kg/(m^2*s)
  Re: 180000
  f: 0.00675
  N: 20.7
  p2: 504 kPa
