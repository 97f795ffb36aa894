format: 1
id: levenspiel-ex3.1
title: Nitrogen for a crisp-packing line
source: {work: levenspiel, item: Example 3.1}
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 2
statement: |
  A crisp factory flushes its packets with {{ n }} of nitrogen (molar mass {{ M }}, viscosity {{ mu }}). The gas
  reaches the packing hall through {{ L }} of level steel pipe, {{ d }} in bore, with a roughness of {{ eps }}. Just
  inside the pipe's inlet the pressure is {{ p1 }} absolute. The gas stays at {{ T }} all the way.
given:
  n: {value: 1.5 mol/s, vary: 0.8 to 3.5 by 0.1}
  p1: {value: 600 kPa, vary: 400 to 900 by 20}
  d: {value: 15 mm, vary: 12 to 20 by 1}
  L: {value: 11.5 m, vary: 8 to 30 by 0.5}
  T: {value: 27 degC, vary: 12 to 32 by 1}
  M: 28 g/mol
  mu: 0.020 mPa*s
  eps: 0.046 mm
solver:
  G:
    why: The mass flux is the mass flow over the area of the bore.
    is: 4 * n * M / (pi * d**2)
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
    why: The pipe would choke at this pressure, so the outlet pressure must lie above it.
    is: G * sqrt(R_gas * T / M)
    unit: kPa
  p2:
    why: Solve the isothermal pipe equation by trial. Leave out the small logarithm for a first value.
    solve: M * (p1**2 - p2**2) / (G**2 * R_gas * T) == N + 2 * ln(p1 / p2)
    between: [p_ch, p1]
    unit: kPa
require:
  - 0.2 < N * (p_ch / p1)**2 < 0.58
parts:
  a: {ask: Find the mass flux in the pipe., answer: G}
  b:
    ask: Find the pipe's resistance, $N = 4fL/d$.
    answer: N
  c:
    ask: Find the absolute pressure at the far end.
    answer: p2
    basis: absolute
    tolerance: 1%
    points: 2
hints:
  - The mass flux, and so the Reynolds number, is the same all along the pipe.
  - The density falls with the pressure, so use the isothermal pipe equation, which has $p_1^2 - p_2^2$ in it.
mistakes:
  - with: {N: N / 4}
    say: The resistance is $4fL/d$ with Fanning's factor. The 4 is missing.
  - with: {p2: p1 - N * G**2 * R_gas * T / (2 * M * p1)}
    when: p2 < 0.76 * p1
    say: That keeps the inlet density all the way. The gas expands and speeds up, and so loses more pressure.
published:
  G: 237.7 kg/(m^2*s)
  Re: 180000
  f: 0.00675
  N: 20.7
  p2: 504 kPa
