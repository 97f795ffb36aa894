format: 1
id: levenspiel-1.18
title: An expander on a vent line
source:
  work: levenspiel
  item: Problem 1.18
  same_as: levenspiel-1.15
  adapted: The variants use other gases, and the part on the flow of gas is ours.
topics: [energy-balances]
difficulty: 2
statement: |
  A chemical works used to throttle a hot stream of {{ gas }} from {{ p1 }} to {{ p2 }} (both absolute). It now passes
  the stream through a lagged turbine, and recovers {{ P }} at the shaft. The exhaust is at {{ T2 }}. The turbine gives
  {{ eta }} of the work of a reversible adiabatic one with the same inlet state and outlet pressure. The gas is ideal,
  with $k$ = {{ gas.k }} and a molar mass of {{ gas.M }}. Neglect kinetic energy.
given:
  gas:
    value: air
    choose:
      air: {text: air, k: 1.40, M: 28.9 g/mol}
      nitrogen: {text: nitrogen, k: 1.40, M: 28.0 g/mol}
      argon: {text: argon, k: 1.67, M: 39.9 g/mol}
      dioxide: {text: carbon dioxide, k: 1.27, M: 44.0 g/mol}
      methane: {text: methane, k: 1.28, M: 16.0 g/mol}
  p1: {value: 3 atm, vary: 4 to 9 by 0.5}
  p2: {value: 1 atm, vary: 1.0 to 1.6 by 0.1}
  P: {value: 1000 kW, vary: 200 to 1500 by 50}
  T2: {value: 300 K, vary: 285 to 330 by 5}
  eta: {value: 82 percent, vary: 65 to 85 by 1}
solver:
  x_ideal:
    finds: the ideal fall in temperature, as a fraction of the inlet temperature
    why: >-
      A reversible adiabatic expansion ([[eq:adiabatic-temperature]]) would take this fraction off the absolute inlet
      temperature.
    is: 1 - (p2 / p1)**((gas.k - 1) / gas.k)
  T1:
    finds: the inlet temperature
    why: The real turbine gives less work and so cools the gas less, $T_1 - T_2 = \eta \, x_{ideal} T_1$. Solve for $T_1$.
    is: T2 / (1 - eta * x_ideal)
    unit: K
  c_p:
    finds: the specific heat
    why: The specific heat of an ideal gas follows from $k$ and the molar mass.
    is: gas.k * R_gas / ((gas.k - 1) * gas.M)
    unit: J/(kg*K)
  mdot:
    why: With no heat lost, the shaft power is the fall in enthalpy ([[eq:total-energy]]).
    is: P / (c_p * (T1 - T2))
    unit: kg/s
parts:
  a:
    ask: Find the temperature of the gas entering the turbine.
    answer: T1
    tolerance: {span: T1 - T2, rel: 2%}
    points: 2
    hints:
      - >-
        The ideal expansion ([[eq:adiabatic-temperature]]) starts from the same unknown inlet temperature, and ends
        colder than the real one.
      - Write both falls in temperature in terms of $T_1$, and link them by the efficiency ([[eq:machine-efficiency]]).
  b:
    ask: Find the mass flow of gas.
    answer: mdot
    hints:
      - >-
        The power is the real fall in enthalpy ([[eq:total-energy]]). Find $c_p$ from $k$ and the molar mass
        ([[eq:ideal-gas]]).
mistakes:
  - with: {T1: T2 / (1 - x_ideal)}
    say: That is an ideal turbine. The real one cools the gas less.
  - with: {T1: T2 * (1 + eta * x_ideal / (1 - x_ideal))}
    say: The ideal expansion shares the real one's inlet temperature, not its outlet temperature.
  - with: {T1: T2 / (eta * (1 - x_ideal))}
    say: The efficiency applies to the fall in temperature, not to the temperature itself.
  - with: {T1: T2 * (1 + x_ideal / (eta * (1 - x_ideal)))}
    say: That divides by the efficiency, as for a compressor. A real turbine cools the gas less than an ideal one.
  - with: {mdot: mdot / eta}
    say: The real fall in temperature already allows for the efficiency. Do not use it again.
