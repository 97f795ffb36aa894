format: 1
id: levenspiel-1.19
title: Filter cartridges in a hot bath
source:
  work: levenspiel
  item: Problem 1.19
  adapted: The part on the rate of loss is ours.
topics: [energy-balances]
difficulty: 2
statement: |
  In a test of filter cartridges, {{ ndot }} of air passes through a level rig that a bath holds at {{ T }} from end to
  end. The air enters at an absolute pressure of {{ p1 }}, and friction in the rig uses up {{ F }} of its mechanical
  energy. There is no pump in the rig. Take air as an ideal gas of molar mass {{ M }}, and neglect its kinetic energy.
given:
  ndot: {value: 7.62 mol/min, vary: 4.00 to 12.00 by 0.02}
  T: {value: 100 degC, vary: 40 to 120 by 5}
  p1: {value: 3.3 atm, vary: 3.0 to 7.0 by 0.1}
  F: {value: 100 kJ/kg, vary: 75 to 140 by 5, symbol: \Sigma F}
  M: 28.9 g/mol
solver:
  p2:
    finds: the outlet pressure
    why: >
      The balance is $\int dp/\rho + \Sigma F = 0$. At one temperature $1/\rho = RT/(Mp)$, so
      $(RT/M) \ln (p_1/p_2) = \Sigma F$. Solve for the outlet pressure.
    is: p1 * exp(-F * M / (R_gas * T))
    unit: atm
  P:
    finds: the rate of loss
    why: The loss is for each kilogram, so multiply it by the mass flow.
    is: ndot * M * F
    unit: W
require:
  - p2 > qty("1.05 atm")
  - F * M > 0.7 * R_gas * T
parts:
  a:
    ask: Find the absolute pressure of the air as it leaves.
    answer: p2
    basis: absolute
    points: 2
    hints:
      - >-
        Write the mechanical energy balance ([[eq:mechanical-energy]]). Only the pressure term and the friction are
        left.
      - The air's density falls with its pressure, so $\int dp/\rho$ is not $\Delta p/\rho$. See [[eq:isothermal-work]].
  b:
    ask: Find the rate at which friction uses up mechanical energy.
    answer: P
    hints:
      - The loss is for a kilogram, and the flow is in moles a minute.
mistakes:
  - with: {p2: p1 * (1 - F * M / (R_gas * T))}
    say: That keeps the inlet density all the way through, as for a liquid.
  - with: {p2: p1 * 10**(-F * M / (R_gas * T))}
    say: The integral of $dp/p$ is the natural logarithm, not that to base 10.
  - with: {p2: p1 * (1 - F * M / (3.5 * R_gas * T))**3.5}
    when: F * M / (R_gas * T) > 0.45
    say: That follows an adiabatic path. The bath holds the air at one temperature.
