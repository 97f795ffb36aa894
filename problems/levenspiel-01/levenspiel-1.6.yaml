format: 1
id: levenspiel-1.6
title: The airspeed of a probe on an icy moon
source: {work: levenspiel, item: Problem 1.6}
topics: [energy-balances, derivations]
difficulty: 1
statement: |
  A probe sinks under its parachute through the still atmosphere of an icy moon. It senses its speed $u$ with a pitot
  tube. Opening A faces the oncoming gas and brings it to rest, at the pressure $p_A$. The gas slides past opening B
  undisturbed, at the pressure $p_B$. Take the gas as frictionless and incompressible, of density $\rho$, and neglect
  the difference in height between the openings.
figure:
  alt: Gas streams towards a tube with an opening A in its tip and an opening B in its side.
  size: [280, 84]
  draw:
    - arrow 14,22 58,22 "$u$"
    - arrow 14,40 58,40
    - arrow 14,58 58,58
    - poly 96,37 112,28 250,28 250,52 112,52 96,43 fill=light
    - pipe 97,40 249,40 width=5 fill=white
    - rect 166,26 174,31 fill=white
    - text 92,40 left "A"
    - text 170,24 above "B"
    - text 254,40 right "$p_A$"
    - leader 225,48 225,66 "$p_B$"
given:
  T: {value: -130 degC, vary: -160 to -110 by 2}
  p: {value: 8.4 kPa, vary: 6.0 to 20.0 by 0.2}
  dp: {value: 140 Pa, vary: 40 to 220 by 5}
  M: 16.0 g/mol
solver:
  rho:
    why: The density of the atmosphere, from the ideal gas law.
    is: p * M / (R_gas * T)
    unit: kg/m^3
  u:
    why: At opening A the kinetic energy of the gas, $u^2/2$, has all become $\Delta p / \rho$ ([[eq:bernoulli]]).
    is: sqrt(2 * dp / rho)
    unit: m/s
symbols:
  p_A: {means: the pressure at A, unit: Pa, range: 3 to 5}
  p_B: {means: the pressure at B, unit: Pa}
  rho: {means: the density, unit: kg/m^3}
parts:
  a:
    ask: Find an expression for the speed $u$.
    kind: expression
    in: [p_A, p_B, rho]
    answer: sqrt(2 * (p_A - p_B) / rho)
    unit: m/s
    why: |
      Seen from the probe, the gas passes B at $u$ and is at rest at A. Bernoulli's equation links the two.

      $$\frac{p_B}{\rho} + \frac{u^2}{2} = \frac{p_A}{\rho}$$
    hints:
      - >-
        Ride with the probe. Apply Bernoulli's equation ([[eq:bernoulli]]) between the undisturbed gas and the point
        where it stops.
  b:
    ask: The atmosphere is methane, an ideal gas of molar mass {{ M }}, at {{ T }} and {{ p }}. Find its density.
    answer: rho
    hints:
      - Use the ideal gas law ([[eq:ideal-gas]]), with the absolute temperature and the molar mass in kg/mol.
  c:
    ask: The pressures at the two openings differ by {{ dp }}. Find the speed of the probe.
    answer: u
    hints:
      - Put the density of this atmosphere into your expression.
mistakes:
  - part: a
    gives: sqrt((p_A - p_B) / rho)
    say: The kinetic energy of a kilogram is $u^2/2$. You have lost the 2.
  - with: {M: 28.9 g/mol}
    say: That uses the molar mass of air. This atmosphere is methane.
  - part: a
    gives: 2 * (p_A - p_B) / rho
    say: That is the square of the speed.
  - with: {u: u / sqrt(2)}
    say: The kinetic energy of a kilogram is $u^2/2$. You have lost the 2.
  - with: {rho: 'p * M / (R_gas * (qty("546.3 K") - T))'}
    say: That drops the minus sign of the temperature in changing it to kelvin.
