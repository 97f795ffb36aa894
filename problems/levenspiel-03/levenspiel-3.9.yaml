format: 1
id: levenspiel-3.9
title: A booster for a hydrogen pipeline
source: {work: levenspiel, item: Problem 3.9}
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 2
statement: |
  A steel pipeline, {{ L }} long and {{ d }} in bore, takes hydrogen from a desert solar plant to a refinery, where it
  must arrive at {{ p2 }}. At present it enters at {{ p1_a }}. The owners think of fitting a booster compressor to
  raise that to {{ p1_b }}.

  Take the pipe as level, with a roughness of {{ eps }}, and the hydrogen as an ideal gas at {{ T }} throughout, with
  a molar mass of {{ M }} and a viscosity of {{ mu }}. Pressures are absolute.
given:
  L: {value: 300 km, vary: 120 to 400 by 10}
  d: {value: 0.5 m, vary: 0.30 to 0.70 by 0.05}
  p1_a: {value: 2 MPa, vary: 1.6 to 2.4 by 0.1}
  p1_b: {value: 4 MPa, vary: 3.0 to 5.0 by 0.2}
  p2: {value: 1 MPa, vary: 0.8 to 1.2 by 0.1}
  T: {value: 20 degC, vary: 8 to 22 by 2}
  M: 2.0 g/mol
  mu: 0.00876 mPa*s
  eps: 0.046 mm
  T_s: 0 degC
solver:
  G_a:
    why: >
      Solve the isothermal pipe equation for the flux. Start from $f$ = 0.003, correct it as in the next steps, and
      repeat.
    solve: G_a == sqrt(M * (p1_a**2 - p2**2) / (R_gas * T * (N_a + 2 * ln(p1_a / p2))))
    between: [0.5 kg/(m^2*s), 50000 kg/(m^2*s)]
    unit: kg/(m^2*s)
  Re_a:
    why: The Reynolds number at that flux. It is the same all along the pipe.
    is: d * G_a / mu
  f_a:
    why: The Fanning factor, from the chart or Colebrook's equation.
    is: pipes.colebrook(Re_a, eps / d)
    spread: 3%
  N_a:
    why: The resistance of the pipe.
    is: 4 * f_a * L / d
  mdot_a:
    why: The mass flow at present.
    is: G_a * pi * d**2 / 4
    unit: kg/s
  G_b:
    why: Solve the same equation for the new case, starting from the friction factor just found.
    solve: G_b == sqrt(M * (p1_b**2 - p2**2) / (R_gas * T * (N_b + 2 * ln(p1_b / p2))))
    between: [0.5 kg/(m^2*s), 50000 kg/(m^2*s)]
    unit: kg/(m^2*s)
  Re_b:
    why: The Reynolds number at that flux. It is the same all along the pipe.
    is: d * G_b / mu
  f_b:
    why: The Fanning factor, from the chart or Colebrook's equation.
    is: pipes.colebrook(Re_b, eps / d)
    spread: 3%
  N_b:
    why: The resistance of the pipe.
    is: 4 * f_b * L / d
  p_ch:
    why: The pipe would choke at this pressure. It is well below the outlet's, so the equation holds.
    is: G_b * sqrt(R_gas * T / M)
    unit: kPa
  mdot_b:
    why: The mass flow with the booster.
    is: G_b * pi * d**2 / 4
    unit: kg/s
  Q_b:
    why: The volume that this mass would fill at the standard state.
    is: mdot_b * R_gas * T_s / (M * p_atm)
    unit: m^3/s
  gain:
    why: Compare the two flows.
    is: mdot_b / mdot_a
parts:
  a: {ask: Find the mass flow with the booster., answer: mdot_b, points: 2}
  b:
    ask: Give that flow as a volume each second, measured at 1 atm and {{ T_s }}.
    answer: Q_b
  c:
    ask: How many times the present flow is that?
    answer: gain
    points: 2
hints:
  - A higher inlet pressure pushes harder and also makes the gas denser. The isothermal pipe equation allows for both.
mistakes:
  - with: {G_b: G_a * sqrt((p1_b - p2) / (p1_a - p2))}
    say: That scales the flow as for a liquid. For a gas it goes with the root of $p_1^2 - p_2^2$.
  - with: {Q_b: Q_b * T / T_s}
    when: T > qty("18 degC")
    say: The volume is to be measured at the standard temperature, not that of the pipe.
