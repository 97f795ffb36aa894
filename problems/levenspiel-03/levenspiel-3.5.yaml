format: 1
id: levenspiel-3.5
title: More nitrogen down the same line
source:
  work: levenspiel
  item: Problem 3.5
  adapted: >
    The source asks for an outlet pressure that does not exist, as its line chokes first. We also ask for the greatest
    flow, and for the outlet pressure at the flow that the line can carry.
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 3
statement: |
  A laser-cutting shop has bought a second machine, and now wants {{ n }} of nitrogen (molar mass {{ M }}, viscosity
  {{ mu }}) through its old supply line. The line is {{ L }} of level steel pipe, {{ d }} in bore, with a roughness of
  {{ eps }}. The pressure just inside its inlet is held at {{ p1 }} absolute, and the gas stays at {{ T }} all the
  way. The pressure beyond the outlet can be set as low as you like.
given:
  n: {value: 3 mol/s, vary: 1.2 to 4.5 by 0.1, symbol: '\dot{n}'}
  p1: {value: 600 kPa, vary: 500 to 900 by 20}
  d: {value: 15 mm, vary: 13 to 18 by 1}
  L: {value: 11.5 m, vary: 8 to 24 by 0.5}
  T: {value: 27 degC, vary: 12 to 32 by 1}
  M: 28 g/mol
  mu: 0.020 mPa*s
  eps: 0.046 mm
solver:
  G_ch:
    why: >
      The flow is greatest when the outlet chokes. Put $p_2 = p_{ch}$ from [[eq:isothermal-choking]] into
      [[eq:isothermal-pipe]], and try fluxes until it holds.
    finds: the greatest mass flux
    solve: (p1 / p_ch)**2 - 1 == N_ch + 2 * ln(p1 / p_ch)
    between: [1 kg/(m^2*s), p1 * sqrt(M / (R_gas * T))]
    unit: kg/(m^2*s)
  p_ch:
    why: The outlet pressure at which that flux chokes.
    finds: the pressure at which the pipe would choke
    is: G_ch * sqrt(R_gas * T / M)
    unit: kPa
  Re_ch:
    why: The Reynolds number at that flux. It is the same all along the pipe.
    finds: the Reynolds number
    is: d * G_ch / mu
  f_ch:
    why: The Fanning factor, from the chart or Colebrook's equation.
    finds: the friction factor
    is: pipes.colebrook(Re_ch, eps / d)
    spread: 3%
  N_ch:
    why: The resistance of the pipe.
    finds: the resistance of the pipe
    is: 4 * f_ch * L / d
  n_ch:
    why: Multiply by the area of the bore, and divide by the molar mass, for the greatest molar flow.
    is: G_ch * pi * d**2 / (4 * M)
    unit: mol/s
    symbol: \dot{n}_{ch}
  verdict:
    why: Compare it with the flow that is wanted.
    cases: {enough: n < n_ch, too_little: otherwise}
  G:
    why: The flux that the line carries is that of the wanted flow or of the greatest, whichever is less.
    finds: the mass flux
    is: 4 * min(n, n_ch) * M / (pi * d**2)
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
  p2:
    why: The pressure just inside the outlet depends on whether the line is choked.
    is: compressible.isothermal_outlet_pressure(p1, G, N, T, M) if n < n_ch else p_ch
    unit: kPa
require:
  - 0.5 * n_ch < n < 0.85 * n_ch or 1.1 * n_ch < n < 1.5 * n_ch
parts:
  a:
    ask: Find the greatest flow that the line can carry.
    answer: n_ch
    points: 2
    hints:
      - The flow cannot grow for ever as the outlet pressure falls. See [[eq:isothermal-choking]].
      - Put that pressure into [[eq:isothermal-pipe]], and solve for $G$ by trial.
  b:
    ask: Can the line deliver what the shop wants?
    kind: choice
    answer: verdict
    options:
      enough: Yes, if the pressure beyond the outlet is set suitably.
      too_little: No, however low the pressure beyond the outlet is set.
    hints:
      - If the pipe equation has no root for $p_2$, the flow that you have put into it is impossible.
  c:
    ask: >
      The shop draws the flow that it wants or, failing that, as much as it can get. Find the absolute pressure just
      inside the outlet.
    answer: p2
    basis: absolute
    points: 2
    hints:
      - Decide first which flow the line carries. Then find the outlet pressure that goes with that flow.
mistakes:
  - with: {G_ch: p1 * sqrt(M / (R_gas * T * (4 * pipes.fully_rough(eps / d) * L / d)))}
    say: That lets the outlet pressure fall to zero and leaves out the kinetic energy. The pipe chokes before then.
  - with: {p2: p1 - N * G**2 * R_gas * T / (2 * M * p1)}
    when: p2 < 0.72 * p1
    say: That keeps the inlet density all the way. The gas expands and speeds up, and so loses more pressure.
  - with: {G_ch: p1 * sqrt(M / (R_gas * T))}
    say: >
      That has the gas choke at the inlet's pressure. It is fastest at the outlet, after friction has lowered the
      pressure.
  - with: {f_ch: 0.005, f: 0.005}
    when: apart(f, 0.005, 0.12)
    say: >-
      That keeps a first guess of the friction factor. Correct it from the Reynolds number, and repeat until it settles.
  - with: {G_ch: 'p1 * sqrt(M * (1 - 0.528**2) / (R_gas * T * (4 * pipes.fully_rough(eps / d) * L / d - 2 * ln(0.528))))', p2: '0.528 * p1'}
    say: >-
      That chokes the pipe at the critical ratio of a bare nozzle. With friction, the outlet pressure can fall further.
