format: 1
id: levenspiel-3.4
title: Air for a fish farm's deep tank
source: {work: levenspiel, item: Problem 3.4}
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 2
statement: |
  The diffusers at the bottom of a fish farm's deep tank need {{ Q }} of air, measured at the {{ p2 }} absolute at
  which it reaches them. The compressor house is at the other end of {{ L }} of level steel pipe, {{ d }} in bore,
  with a roughness of {{ eps }}. The air (molar mass {{ M }}, viscosity {{ mu }}) is at {{ T }} throughout.
given:
  Q: {value: 5 L/s, vary: 4 to 14 by 0.5}
  p2: {value: 2 atm, vary: 1.5 to 2.6 by 0.1}
  L: {value: 100 m, vary: 60 to 200 by 10}
  d: {value: 100 mm, vary: [15, 18, 20, 22, 25, 28]}
  T: {value: 20 degC, vary: 10 to 25 by 5}
  M: 28.9 g/mol
  mu: 0.0183 mPa*s
  eps: 0.046 mm
solver:
  rho2:
    why: The density of the air where its volume is measured.
    finds: the density at the diffusers
    is: p2 * M / (R_gas * T)
    unit: kg/m^3
  G:
    why: The mass flux in the pipe.
    finds: the mass flux
    is: 4 * rho2 * Q / (pi * d**2)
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
  dp:
    why: >
      Put $p_1 = p_2 + \Delta p$ in [[eq:isothermal-pipe]], so that $p_1^2 - p_2^2 = \Delta p \, (2 p_2 + \Delta p)$,
      and solve it by trial.
    solve: M * dp * (2 * p2 + dp) / (G**2 * R_gas * T) == N + 2 * ln(1 + dp / p2)
    between: [0.1 Pa, 30 * p2]
    unit: kPa
    negligible:
      "2 * ln(1 + dp / p2)": >
        In a line thousands of diameters long, the gain in kinetic energy is under 1% of the friction.
  p1:
    why: Add the fall to the pressure at the diffusers.
    is: p2 + dp
    unit: kPa
require:
  - 0.2 * p2 < dp < 1.5 * p2
  - apart(f, pipes.fully_rough(eps / d), 0.07)
parts:
  a:
    ask: Find the mass flux in the pipe.
    answer: G
    hints:
      - Turn the volume flow into a mass flux, using the density at the diffusers.
  b:
    ask: Find the fall in pressure along the pipe.
    answer: dp
    points: 2
    hints:
      - The gas thins as its pressure falls, so use the isothermal pipe equation, [[eq:isothermal-pipe]].
      - The flux is known, so $f$ needs no trial. Find $p_1$ without the logarithm first, then see whether it matters.
  c:
    ask: Find the absolute pressure needed at the pipe's inlet.
    answer: p1
    basis: absolute
    tolerance: 1%
    hints:
      - The gas flows from the higher pressure to the lower.
mistakes:
  - with: {rho2: p_atm * M / (R_gas * T)}
    say: The volume is measured at the pressure at the diffusers, not at 1 atm.
  - with: {dp: N * G**2 / (2 * rho2)}
    say: That keeps the outlet density all the way. Upstream the air is denser and slower.
