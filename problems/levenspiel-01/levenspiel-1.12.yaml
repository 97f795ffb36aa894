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
figure:
  alt: A sealed borehole is full of still gas. Point 2 lies a height h above point 1.
  size: [240, 124]
  draw:
    - ground 40,20 108,20
    - ground 132,20 200,20
    - rect 108,10 132,118 fill=light
    - point 120,34 "2"
    - point 120,104 "1"
    - line 134,34 162,34 dashed
    - line 134,104 162,104 dashed
    - dim 156,34 156,104 right "$h$"
    - leader 118,70 94,70 "gas at rest"
given:
  p_top: {value: 15 bar, vary: 120 to 180 by 2}
  H: {value: 5000 m, vary: 3000 to 4500 by 100}
  T: {value: 300 K, vary: 310 to 340 by 5}
  Z: {value: 0.95, vary: 0.84 to 0.90 by 0.01}
  M: 16.0 g/mol
solver:
  H_s:
    finds: the scale height of the gas
    why: Gather the constants of the exponent into a scale height, over which the pressure changes by a factor of e.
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
require:
  - apart(exp(Z * H / H_s), 1 + H / H_s, 0.004)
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
    hints:
      - The density changes with the pressure, so write the balance ([[eq:mechanical-energy]]) over a thin layer.
      - Put in the density, gather the pressures on one side, and integrate from 1 to 2.
  b:
    ask: >
      The gas is methane ($M$ = {{ M }}) at {{ T }}, with $Z$ = {{ Z }}. At the wellhead its absolute pressure is
      {{ p_top }}. Find the absolute pressure {{ H }} further down.
    answer: p_foot
    basis: absolute
    tolerance: 1%
    hints:
      - Decide which of your two points is the wellhead. Put the molar mass in kg/mol.
mistakes:
  - with: {p_foot: p_top * exp(-H / H_s)}
    say: The pressure grows as you go down. The wellhead is the upper point.
  - with: {p_foot: p_top * (1 + H / H_s)}
    say: That keeps the wellhead's density all the way down, but the gas grows denser with depth.
  - part: a
    gives: p1 * exp(g * M * h / (Z * R * T))
    say: The pressure falls as you climb. Check the sign of the exponent.
  - part: a
    gives: p1 * (1 - g * M * h / (Z * R * T))
    say: That keeps the density of point 1 all the way up, but the gas thins as its pressure falls.
  - part: a
    gives: p1 * exp(-g * M * h / (R * T))
    say: That is for an ideal gas. Keep the compressibility factor.
