format: 1
id: levenspiel-3.7
title: A cold snap on the hydrogen grid
source: {work: levenspiel, item: Problem 3.7}
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 2
statement: |
  A town is heated by hydrogen from a salt cavern {{ L }} away, through a buried steel pipe of {{ d }} bore. The
  cavern holds the pipe's inlet at {{ p1 }}. On a mild day the gas arrives at {{ p2_a }}, but in a cold snap the town
  draws so hard that it arrives at only {{ p2_b }}. The flow is steady on both days.

  Take the pipe as level, with a roughness of {{ eps }}, and the hydrogen as an ideal gas at {{ T }} throughout, with
  a molar mass of {{ M }} and a viscosity of {{ mu }}. Pressures are absolute.
given:
  L: {value: 300 km, vary: 100 to 400 by 10}
  d: {value: 0.5 m, vary: 0.30 to 0.70 by 0.05}
  p1: {value: 2 MPa, vary: 1.8 to 2.6 by 0.1}
  p2_a: {value: 1 MPa, vary: 1.0 to 1.7 by 0.1}
  p2_b: {value: 0.5 MPa, vary: 0.3 to 0.8 by 0.1}
  T: {value: 20 degC, vary: 6 to 16 by 2}
  M: 2.0 g/mol
  mu: 0.00876 mPa*s
  eps: 0.046 mm
  T_s: 0 degC
solver:
  G_a:
    why: >
      Solve the isothermal pipe equation for the flux. Start from $f$ = 0.003, correct it as in the next steps, and
      repeat.
    solve: G_a == sqrt(M * (p1**2 - p2_a**2) / (R_gas * T * (N_a + 2 * ln(p1 / p2_a))))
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
    why: The mass flow on a mild day.
    is: G_a * pi * d**2 / 4
    unit: kg/s
  G_b:
    why: Solve the same equation for the new case, starting from the friction factor just found.
    solve: G_b == sqrt(M * (p1**2 - p2_b**2) / (R_gas * T * (N_b + 2 * ln(p1 / p2_b))))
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
    why: The mass flow in the cold snap.
    is: G_b * pi * d**2 / 4
    unit: kg/s
  Q_b:
    why: The volume that this mass would fill at the standard state.
    is: mdot_b * R_gas * T_s / (M * p_atm)
    unit: m^3/s
require:
  - p2_a < 0.75 * p1
  - p2_a - p2_b > 0.2 * p1
parts:
  a: {ask: Find the mass flow on a mild day., answer: mdot_a, points: 2}
  b: {ask: Find the mass flow in the cold snap., answer: mdot_b, points: 2}
  c:
    ask: Give that flow as a volume each second, measured at 1 atm and {{ T_s }}.
    answer: Q_b
hints:
  - The flow is driven by the difference of the squares of the end pressures.
mistakes:
  - with: {G_b: G_a * sqrt((p1 - p2_b) / (p1 - p2_a))}
    say: That scales the flow as for a liquid. For a gas it goes with the root of $p_1^2 - p_2^2$.
  - with: {Q_b: Q_b * T / T_s}
    when: T > qty("13 degC")
    say: The volume is to be measured at the standard temperature, not that of the pipe.
