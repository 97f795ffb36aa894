format: 1
id: levenspiel-1.15
title: Power from a cavern of compressed air
source:
  work: levenspiel
  item: Problem 1.15
  adapted: The part on the flow of air is ours.
topics: [energy-balances]
difficulty: 2
statement: |
  At the evening peak, an energy store warms compressed air from its cavern and lets it down from {{ p1 }} to {{ p2 }}
  (both absolute) through a turbine, which gives {{ P }} at its shaft. The air leaves at {{ T2 }}. The turbine loses no
  heat, and gives {{ eta }} of the work of a reversible adiabatic one with the same inlet state and outlet pressure.
  Take air as an ideal gas with $k$ = {{ k }} and a molar mass of {{ M }}, and neglect its kinetic energy.
given:
  p1: {value: 3 atm, vary: 2.5 to 8 by 0.25}
  p2: 1 atm
  P: {value: 1000 kW, vary: 400 to 3000 by 100}
  T2: {value: 300 K, vary: 280 to 340 by 5}
  eta: {value: 82 percent, vary: 70 to 88 by 1}
  k: 1.4
  M: 28.9 g/mol
solver:
  x_ideal:
    finds: the ideal fall in temperature, as a fraction of the inlet temperature
    why: >-
      A reversible adiabatic expansion ([[eq:adiabatic-temperature]]) would take this fraction off the absolute inlet
      temperature.
    is: 1 - (p2 / p1)**((k - 1) / k)
  T1:
    finds: the inlet temperature
    why: The real turbine gives less work and so cools the gas less, $T_1 - T_2 = \eta \, x_{ideal} T_1$. Solve for $T_1$.
    is: T2 / (1 - eta * x_ideal)
    unit: K
  c_p:
    finds: the specific heat
    why: The specific heat of an ideal gas follows from $k$ and the molar mass.
    is: k * R_gas / ((k - 1) * M)
    unit: J/(kg*K)
  mdot:
    why: With no heat lost, the shaft power is the fall in enthalpy ([[eq:total-energy]]).
    is: P / (c_p * (T1 - T2))
    unit: kg/s
parts:
  a:
    ask: Find the temperature of the air entering the turbine.
    answer: T1
    tolerance: {span: T1 - T2, rel: 2%}
    points: 2
    hints:
      - >-
        The ideal expansion ([[eq:adiabatic-temperature]]) starts from the same unknown inlet temperature, and ends
        colder than the real one.
      - Write both falls in temperature in terms of $T_1$, and link them by the efficiency ([[eq:machine-efficiency]]).
  b:
    ask: Find the mass flow of air.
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
  - with: {T1: T2 / (1 - x_ideal / eta)}
    say: That divides by the efficiency, as for a compressor. A real turbine gives less work than an ideal one.
