format: 1
id: levenspiel-1.2
title: A speedometer for a land yacht
source: {work: levenspiel, item: Problem 1.2}
topics: [energy-balances]
difficulty: 1
statement: |
  A land yacht is towed across a dry lake bed on a windless day, with the air at {{ T }}. A sensitive barometer is
  joined to a hole in the very tip of its nose, where the oncoming air is brought to rest. It reads {{ p1 }} while the
  yacht is parked, and {{ p2 }} during the run. Take the air, of molar mass {{ M }}, as incompressible.
given:
  T: {value: 25 degC, vary: 5 to 32 by 1}
  p1: {value: 102750 Pa, vary: 85000 to 92000 by 50}
  u_true: {value: 4.1 m/s, vary: 4 to 20 by 0.25}
  p2: {value: 102760 Pa, is: p1 + qty("0.6 kg/m^3") * u_true**2, unit: Pa, round: 1}
  M: 28.9 g/mol
solver:
  rho:
    why: The density of the air, from the ideal gas law.
    is: p1 * M / (R_gas * T)
    unit: kg/m^3
  u:
    why: >-
      Seen from the yacht, air comes on at $u$ and stops. By Bernoulli's equation ([[eq:bernoulli]]),
      $u^2/2 = (p_2 - p_1)/\rho$.
    is: sqrt(2 * (p2 - p1) / rho)
    unit: m/s
parts:
  a:
    ask: Find the density of the air.
    answer: rho
    hints:
      - Use the ideal gas law ([[eq:ideal-gas]]) for the undisturbed air, with the absolute temperature.
  b:
    ask: Find the speed of the yacht.
    answer: u
    points: 2
    hints:
      - Ride with the yacht, and follow a streamline from far ahead to the tip of the nose.
      - In Bernoulli's equation ([[eq:bernoulli]]), the air's kinetic energy becomes the rise in pressure.
mistakes:
  - with: {u: u / sqrt(2)}
    say: The kinetic energy of a kilogram is $u^2/2$. You have lost the 2.
  - with: {u: sqrt(2 * (p2 - p1) / qty("1000 kg/m^3"))}
    say: That takes the density of water. It is air that is brought to rest.
  - with: {rho: 1.2 kg/m^3}
    say: That is the usual figure for air at sea level. Find the density from the barometer and the temperature.
