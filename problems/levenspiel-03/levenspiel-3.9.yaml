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
  T: {value: 20 degC, vary: 16 to 24 by 2}
  M: 2.0 g/mol
  mu: 0.00876 mPa*s
  eps: 0.046 mm
  T_s: 0 degC
solver:
  G_a:
    why: >
      The gas keeps one temperature, so solve [[eq:isothermal-pipe]] for the flux. Start from $f$ = 0.003, correct it
      from the Reynolds number, and repeat.
    finds: the mass flux at present
    solve: G_a == sqrt(M * (p1_a**2 - p2**2) / (R_gas * T * (N_a + 2 * ln(p1_a / p2))))
    between: [0.5 kg/(m^2*s), 50000 kg/(m^2*s)]
    unit: kg/(m^2*s)
  Re_a:
    why: The Reynolds number at that flux. It is the same all along the pipe.
    finds: the Reynolds number at present
    is: d * G_a / mu
  f_a:
    why: The Fanning factor, from the chart or Colebrook's equation.
    finds: the friction factor at present
    is: pipes.colebrook(Re_a, eps / d)
    spread: 3%
  N_a:
    why: The resistance of the pipe.
    finds: the resistance at present
    is: 4 * f_a * L / d
  mdot_a:
    why: The mass flow at present.
    finds: the mass flow at present
    is: G_a * pi * d**2 / 4
    unit: kg/s
  G_b:
    why: Solve the same equation for the second case. Start from $f$ = 0.003 again, and correct it in the same way.
    finds: the mass flux with the booster
    solve: G_b == sqrt(M * (p1_b**2 - p2**2) / (R_gas * T * (N_b + 2 * ln(p1_b / p2))))
    between: [0.5 kg/(m^2*s), 50000 kg/(m^2*s)]
    unit: kg/(m^2*s)
  Re_b:
    why: The Reynolds number at that flux. It is the same all along the pipe.
    finds: the Reynolds number with the booster
    is: d * G_b / mu
  f_b:
    why: The Fanning factor, from the chart or Colebrook's equation.
    finds: the friction factor with the booster
    is: pipes.colebrook(Re_b, eps / d)
    spread: 3%
  N_b:
    why: The resistance of the pipe.
    finds: the resistance with the booster
    is: 4 * f_b * L / d
  p_ch:
    why: >
      Check for choking with [[eq:isothermal-choking]]. The outlet's pressure is above this one, so the pipe is not
      choked and the equation holds.
    finds: the pressure at which the pipe would choke
    is: G_b * sqrt(R_gas * T / M)
    unit: kPa
  mdot_b:
    why: The mass flow with the booster.
    finds: the mass flow with the booster
    is: G_b * pi * d**2 / 4
    unit: kg/s
  Q_b:
    why: By the ideal-gas law, this mass fills the following volume at the standard state, $T_s$ and 1 atm.
    finds: the flow at the standard state
    is: mdot_b * R_gas * T_s / (M * p_atm)
    unit: m^3/s
  gain:
    why: The ratio of the new flow to the present one.
    finds: the ratio of the two flows
    is: mdot_b / mdot_a
    symbol: x
require:
  - apart(f_b, pipes.fully_rough(eps / d), 0.06)
parts:
  a:
    ask: Find the mass flow with the booster.
    answer: mdot_b
    points: 2
    hints:
      - The gas thins as its pressure falls, so use the isothermal pipe equation, [[eq:isothermal-pipe]].
      - Guess $f$, find $G$, and correct $f$ from [[chart:pipes.friction]] at the Reynolds number that follows.
  b:
    ask: Give that flow as a volume each second, measured at 1 atm and {{ T_s }}.
    answer: Q_b
    hints:
      - >
        Turn the mass flow into moles, then use the ideal-gas law at the stated pressure and temperature, not those in
        the pipe.
  c:
    ask: How many times the present flow is that?
    answer: gain
    points: 2
    hints:
      - A higher inlet pressure pushes harder and also makes the gas denser. The pipe equation allows for both.
  d:
    ask: Find the Fanning friction factor with the booster.
    answer: f_b
    hints:
      - Give the value on which your trials settled, not your first guess.
mistakes:
  - with: {G_b: G_a * sqrt((p1_b - p2) / (p1_a - p2))}
    say: That scales the flow as for a liquid. For a gas it goes with the root of $p_1^2 - p_2^2$.
  - with: {Q_b: Q_b * T / T_s}
    say: The volume is to be measured at the standard temperature, not that of the pipe.
  - with: {gain: sqrt((p1_b - p2) / (p1_a - p2))}
    say: That scales the flow as for a liquid. For a gas it goes with the root of $p_1^2 - p_2^2$.
  - with: {gain: p1_b / p1_a}
    when: apart(gain, p1_b / p1_a, 0.07)
    say: The flow is not in proportion to the inlet pressure, because the outlet pressure stays as it was.
