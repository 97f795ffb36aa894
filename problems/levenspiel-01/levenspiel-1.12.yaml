format: 1
id: levenspiel-1.12
title: Pressure at the foot of a sealed borehole
source: {work: levenspiel, item: Problem 1.12}
topics: [energy-balances, derivations]
difficulty: 2
statement: |
  A borehole into an underground gas store has been shut in, and the gas in it is at rest. The gas has a molar mass
  $M$ and one temperature $T$ throughout. Its density is $\rho = pM/(ZRT)$, where the compressibility factor $Z$ may be
  taken as constant. Point 2 lies a height $h$ above point 1.
given:
  p_top: {value: 15 bar, vary: 10 to 30 by 0.5}
  H: {value: 5000 m, vary: 3000 to 5500 by 100}
  T: {value: 300 K, vary: 290 to 340 by 5}
  Z: {value: 0.95, vary: 0.94 to 0.98 by 0.01}
  M: 16.0 g/mol
solver:
  H_s:
    why: The pressure changes by a factor of e over this height.
    is: Z * R_gas * T / (M * g)
    unit: m
  p_foot:
    why: The known pressure is the upper one, so going down makes the exponent positive.
    is: p_top * exp(H / H_s)
    unit: bar
symbols:
  p1: {means: the pressure at point 1, unit: Pa}
  g: {means: the acceleration of gravity, unit: m/s^2}
  M: {means: the molar mass, unit: kg/mol}
  h: {means: the height of point 2 above point 1, unit: m}
  Z: {means: the compressibility factor}
  R: {means: the gas constant, unit: J/(mol*K)}
  T: {means: the absolute temperature, unit: K}
parts:
  a:
    ask: Find an expression for the pressure $p_2$ at the upper point.
    kind: expression
    in: [p1, g, M, h, Z, R, T]
    answer: p1 * exp(-g * M * h / (Z * R * T))
    unit: Pa
    points: 2
    why: |
      With no flow the balance is $g \, dz + dp/\rho = 0$. Put in the density, and integrate from 1 to 2.

      $$\frac{dp}{p} = -\frac{g M}{Z R T} \, dz \qquad \ln \frac{p_2}{p_1} = -\frac{g M h}{Z R T}$$
  b:
    ask: >
      The gas is methane ($M$ = {{ M }}) at {{ T }}, with $Z$ = {{ Z }}. At the wellhead its absolute pressure is
      {{ p_top }}. Find the absolute pressure {{ H }} further down.
    answer: p_foot
    basis: absolute
    tolerance: 1%
hints:
  - The density changes with the pressure, so start from the balance over a thin layer and integrate.
mistakes:
  - with: {p_foot: p_top * exp(-H / H_s)}
    say: The pressure grows as you go down. The wellhead is the upper point.
  - with: {p_foot: p_top * (1 + H / H_s)}
    say: That keeps the wellhead's density all the way down, but the gas grows denser with depth.
