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
  p1: {value: 2 MPa, vary: 1.8 to 3.6 by 0.1}
  p2: {value: 1 MPa, vary: 0.6 to 1.4 by 0.1}
  T: {value: 20 degC, vary: 8 to 22 by 2}
  M: 2.0 g/mol
  mu: 0.00876 mPa*s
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
    unit: kg/s
  Q:
    why: The volume that this mass would fill at the standard state.
    is: mdot * R_gas * T_s / (M * p_atm)
    unit: m^3/s
parts:
  a: {ask: Find the Fanning friction factor., answer: f}
  b: {ask: Find the mass flow of hydrogen., answer: mdot, points: 2}
  c:
    ask: Give that flow as a volume each second, measured at 1 atm and {{ T_s }}.
    answer: Q
hints:
  - Guess $f$, find $G$ from the isothermal pipe equation, and check $f$ at the Reynolds number that follows.
mistakes:
  - with: {G: G * sqrt(2 * p1 / (p1 + p2))}
    when: p2 < 0.7 * p1
    say: That keeps the inlet density all the way. The gas thins out as its pressure falls.
  - with: {Q: Q * T / T_s}
    when: T > qty("18 degC")
    say: The volume is to be measured at the standard temperature, not that of the pipe.
