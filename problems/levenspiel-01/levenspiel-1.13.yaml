format: 1
id: levenspiel-1.13
title: Thin air at an observatory
source: {work: levenspiel, item: Problem 1.13}
topics: [energy-balances]
difficulty: 1
statement: |
  The cooling fans of a telescope's computers must be chosen for the thin air of a peak {{ h }} above the sea. Take the
  atmosphere as a still, ideal gas of molar mass {{ M }}, at {{ T }} at every height. The pressure at sea level is {{ p0 }}.
given:
  h: {value: 3430 m, vary: 2500 to 5800 by 10}
  T: {value: 7 degC, vary: -20 to 5 by 1}
  p0: {value: 101.3 kPa, vary: 97.5 to 99.8 by 0.1}
  M: 28.9 g/mol
solver:
  H_s:
    finds: the scale height of the air
    why: >-
      Put $\rho = pM/(RT)$ into the balance for a thin layer, $g \, dz + dp/\rho = 0$. This gives $dp/p = -dz/H_s$,
      where $H_s$ is the scale height.
    is: R_gas * T / (M * g)
    unit: m
  p:
    why: Integrate from sea level to the peak.
    is: p0 * exp(-h / H_s)
    unit: kPa
parts:
  a:
    ask: Find the pressure of the air at the peak.
    answer: p
    basis: absolute
    tolerance: 1%
    hints:
      - The air grows thinner as you climb, so write the balance ([[eq:mechanical-energy]]) over a thin layer.
      - At one temperature the integral of $dp/\rho$ is a logarithm ([[eq:isothermal-work]]).
mistakes:
  - with: {p: p0 * (1 - h / H_s)}
    say: That keeps the density of sea level all the way up.
  - with: {p: p0 * exp(h / H_s)}
    say: The pressure falls as you climb. Check the sign of the exponent.
  - with: {p: p0 * (1 - h / (3.5 * H_s))**3.5}
    say: That lets the air cool adiabatically as it rises. Here it has one temperature at every height.
