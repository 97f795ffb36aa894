format: 1
id: levenspiel-3.8
title: Two bids for a hydrogen trunk line
source: {work: levenspiel, item: Problem 3.8}
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 2
statement: |
  A port is to send imported hydrogen to a fertiliser works {{ L }} away, with {{ p1 }} at the port and {{ p2 }} at
  the works. One contractor offers a steel pipe of {{ d_a }} bore. Another, with an eye to the future, offers one of
  {{ d_b }}.

  Take the pipe as level, with a roughness of {{ eps }}, and the hydrogen as an ideal gas at {{ T }} throughout, with
  a molar mass of {{ M }} and a viscosity of {{ mu }}. Pressures are absolute.
given:
  L: {value: 300 km, vary: 120 to 400 by 10}
  d_a: {value: 0.5 m, vary: 0.30 to 0.50 by 0.05}
  d_b: {value: 1 m, vary: 0.70 to 1.20 by 0.05}
  p1: {value: 2 MPa, vary: 1.8 to 3.0 by 0.1}
  p2: {value: 1 MPa, vary: 0.9 to 1.4 by 0.1}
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
    finds: the mass flux in the narrower pipe
    solve: G_a == sqrt(M * (p1**2 - p2**2) / (R_gas * T * (N_a + 2 * ln(p1 / p2))))
    between: [0.5 kg/(m^2*s), 50000 kg/(m^2*s)]
    unit: kg/(m^2*s)
  Re_a:
    why: The Reynolds number at that flux. It is the same all along the pipe.
    finds: the Reynolds number in the narrower pipe
    is: d_a * G_a / mu
  f_a:
    why: The Fanning factor, from the chart or Colebrook's equation.
    finds: the friction factor in the narrower pipe
    is: pipes.colebrook(Re_a, eps / d_a)
    spread: 3%
  N_a:
    why: The resistance of the pipe.
    finds: the resistance in the narrower pipe
    is: 4 * f_a * L / d_a
  mdot_a:
    why: The mass flow in the narrower pipe.
    finds: the mass flow in the narrower pipe
    is: G_a * pi * d_a**2 / 4
    unit: kg/s
  G_b:
    why: Solve the same equation for the second case. Start from $f$ = 0.003 again, and correct it in the same way.
    finds: the mass flux in the wider pipe
    solve: G_b == sqrt(M * (p1**2 - p2**2) / (R_gas * T * (N_b + 2 * ln(p1 / p2))))
    between: [0.5 kg/(m^2*s), 50000 kg/(m^2*s)]
    unit: kg/(m^2*s)
  Re_b:
    why: The Reynolds number at that flux. It is the same all along the pipe.
    finds: the Reynolds number in the wider pipe
    is: d_b * G_b / mu
  f_b:
    why: The Fanning factor, from the chart or Colebrook's equation.
    finds: the friction factor in the wider pipe
    is: pipes.colebrook(Re_b, eps / d_b)
    spread: 3%
  N_b:
    why: The resistance of the pipe.
    finds: the resistance in the wider pipe
    is: 4 * f_b * L / d_b
  p_ch:
    why: >
      Check for choking with [[eq:isothermal-choking]]. The outlet's pressure is above this one, so the pipe is not
      choked and the equation holds.
    finds: the pressure at which the pipe would choke
    is: G_b * sqrt(R_gas * T / M)
    unit: kPa
  mdot_b:
    why: The mass flow in the wider pipe.
    finds: the mass flow in the wider pipe
    is: G_b * pi * d_b**2 / 4
    unit: kg/s
  Q_b:
    why: By the ideal-gas law, this mass fills the following volume at the standard state, $T_s$ and 1 atm.
    finds: the flow at the standard state
    is: mdot_b * R_gas * T_s / (M * p_atm)
    unit: m^3/s
  gain:
    why: >
      The ratio of the flows. It is a little more than the ratio of the bores to the power 2.5, because $f$ falls too.
    finds: the ratio of the two flows
    is: mdot_b / mdot_a
    symbol: x
require:
  - d_b > 1.9 * d_a
  - p2 > 0.38 * p1
  - apart(f_b, pipes.fully_rough(eps / d_b), 0.085)
parts:
  a:
    ask: Find the mass flow that the wider pipe would carry.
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
    ask: How many times the flow of the narrower pipe is that?
    answer: gain
    points: 2
    hints:
      - A wider pipe has more area and also a smaller resistance $N$. Work out each pipe with its own friction factor.
mistakes:
  - with: {G_b: G_a}
    say: That allows only for the greater area. The wider pipe has less resistance too.
  - with: {Q_b: Q_b * T / T_s}
    say: The volume is to be measured at the standard temperature, not that of the pipe.
  - with: {gain: (d_b / d_a)**2.5}
    say: >
      That keeps one friction factor for both pipes. The wider one is relatively smoother, and has a higher Reynolds
      number.
  - with: {gain: (d_b / d_a)**2}
    say: That allows only for the greater area. The wider pipe has less resistance too.
