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
  p2_a: {value: 1 MPa, vary: 1.3 to 2.0 by 0.1}
  p2_b: {value: 0.5 MPa, vary: 0.7 to 1.1 by 0.1}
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
    finds: the mass flux on a mild day
    solve: G_a == sqrt(M * (p1**2 - p2_a**2) / (R_gas * T * (N_a + 2 * ln(p1 / p2_a))))
    between: [0.5 kg/(m^2*s), 50000 kg/(m^2*s)]
    unit: kg/(m^2*s)
  Re_a:
    why: The Reynolds number at that flux. It is the same all along the pipe.
    finds: the Reynolds number on a mild day
    is: d * G_a / mu
  f_a:
    why: The Fanning factor, from the chart or Colebrook's equation.
    finds: the friction factor on a mild day
    is: pipes.colebrook(Re_a, eps / d)
    spread: 3%
  N_a:
    why: The resistance of the pipe.
    finds: the resistance on a mild day
    is: 4 * f_a * L / d
  mdot_a:
    why: The mass flow on a mild day.
    finds: the mass flow on a mild day
    is: G_a * pi * d**2 / 4
    unit: kg/s
  G_b:
    why: Solve the same equation for the second case. Start from $f$ = 0.003 again, and correct it in the same way.
    finds: the mass flux in the cold snap
    solve: G_b == sqrt(M * (p1**2 - p2_b**2) / (R_gas * T * (N_b + 2 * ln(p1 / p2_b))))
    between: [0.5 kg/(m^2*s), 50000 kg/(m^2*s)]
    unit: kg/(m^2*s)
  Re_b:
    why: The Reynolds number at that flux. It is the same all along the pipe.
    finds: the Reynolds number in the cold snap
    is: d * G_b / mu
  f_b:
    why: The Fanning factor, from the chart or Colebrook's equation.
    finds: the friction factor in the cold snap
    is: pipes.colebrook(Re_b, eps / d)
    spread: 3%
  N_b:
    why: The resistance of the pipe.
    finds: the resistance in the cold snap
    is: 4 * f_b * L / d
  p_ch:
    why: >
      Check for choking with [[eq:isothermal-choking]]. The outlet's pressure is above this one, so the pipe is not
      choked and the equation holds.
    finds: the pressure at which the pipe would choke
    is: G_b * sqrt(R_gas * T / M)
    unit: kPa
  mdot_b:
    why: The mass flow in the cold snap.
    finds: the mass flow in the cold snap
    is: G_b * pi * d**2 / 4
    unit: kg/s
  Q_b:
    why: By the ideal-gas law, this mass fills the following volume at the standard state, $T_s$ and 1 atm.
    finds: the flow at the standard state
    is: mdot_b * R_gas * T_s / (M * p_atm)
    unit: m^3/s
require:
  - p2_a < 0.82 * p1
  - p2_b > 0.36 * p1
  - p2_a - p2_b > 0.2 * p1
parts:
  a:
    ask: Find the mass flow on a mild day.
    answer: mdot_a
    points: 2
    hints:
      - The gas thins as its pressure falls, so use the isothermal pipe equation, [[eq:isothermal-pipe]].
      - Guess $f$, find $G$, and correct $f$ from [[chart:pipes.friction]] at the Reynolds number that follows.
  b:
    ask: Find the mass flow in the cold snap.
    answer: mdot_b
    points: 2
    hints:
      - The flow is driven by the difference of the squares of the end pressures, and $f$ hardly changes.
  c:
    ask: Give that flow as a volume each second, measured at 1 atm and {{ T_s }}.
    answer: Q_b
    hints:
      - >
        Turn the mass flow into moles, then use the ideal-gas law at the stated pressure and temperature, not those in
        the pipe.
mistakes:
  - with: {G_b: G_a * sqrt((p1 - p2_b) / (p1 - p2_a))}
    say: That scales the flow as for a liquid. For a gas it goes with the root of $p_1^2 - p_2^2$.
  - with: {Q_b: Q_b * T / T_s}
    say: The volume is to be measured at the standard temperature, not that of the pipe.
  - with: {G_b: G_a * (p1 - p2_b) / (p1 - p2_a)}
    say: The flow is not in proportion to the fall in pressure. It goes with the root of $p_1^2 - p_2^2$.
