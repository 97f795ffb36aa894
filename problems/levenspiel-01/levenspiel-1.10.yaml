format: 1
id: levenspiel-1.10
title: Blast air for a foundry
source: {work: levenspiel, item: Problem 1.10}
topics: [energy-balances]
difficulty: 2
statement: |
  A foundry's furnace needs {{ Q }} of air at an absolute pressure of {{ p2 }}. That volume is measured as the air leaves
  the blower, at its actual outlet temperature and pressure. The blower draws from a shed at {{ T1 }} and {{ p1 }}. It
  loses no heat, and is {{ eta }} efficient compared with a reversible adiabatic machine. Take the air as an ideal gas
  with $k$ = {{ k }}, and neglect its kinetic energy.
given:
  Q: {value: 4 m^3/s, vary: 1.5 to 8 by 0.25}
  p2: {value: 120 kPa, vary: 126 to 180 by 2}
  T1: {value: 293 K, vary: 278 to 305 by 1}
  p1: 101.325 kPa
  eta: {value: 74 percent, vary: 58 to 82 by 1}
  k: 1.4
solver:
  dT_ideal:
    finds: the ideal rise in temperature
    why: Start with a reversible adiabatic compression between the same pressures ([[eq:adiabatic-temperature]]).
    is: T1 * ((p2 / p1)**((k - 1) / k) - 1)
    unit: delta_degC
  dT:
    finds: the real rise in temperature
    why: The real blower takes more work, and with no heat lost it all goes to warm the air.
    is: dT_ideal / eta
    unit: delta_degC
  T2:
    finds: the outlet temperature
    why: Add the rise to the temperature of the shed.
    is: T1 + dT
    unit: K
  ndot:
    why: The molar flow, from the state at which the volume is measured.
    is: p2 * Q / (R_gas * T2)
    unit: mol/s
  P:
    why: The shaft power is the gain in enthalpy, with $C_p = kR/(k - 1)$.
    is: ndot * k * R_gas / (k - 1) * dT
    unit: kW
require:
  - dT - dT_ideal > 0.028 * T2
parts:
  a:
    ask: Find the temperature of the air as it leaves the blower.
    answer: T2
    tolerance: {span: dT, rel: 3%}
    figures: 4
    hints:
      - >-
        The outlet temperature does not depend on the flow. Start with that of an ideal blower
        ([[eq:adiabatic-temperature]]).
      - The efficiency ([[eq:machine-efficiency]]) compares works, and so rises in temperature.
  b:
    ask: Find the molar flow of air.
    answer: ndot
    hints:
      - Use the ideal gas law ([[eq:ideal-gas]]) at the state where the volume is measured.
  c:
    ask: Find the shaft power that the blower needs.
    answer: P
    points: 2
    hints:
      - >-
        No heat is lost, so the total energy balance ([[eq:total-energy]]) gives the power from the real rise in
        temperature.
mistakes:
  - with: {dT: dT_ideal}
    say: That is the ideal blower. Friction in the real one costs more work and leaves the air hotter.
  - with: {ndot: p1 * Q / (R_gas * T1)}
    say: The volume is measured at the outlet, not in the shed.
  - with: {dT: (T1 + dT_ideal) / eta - T1}
    say: The efficiency applies to the rise in temperature, not to the outlet temperature itself.
  - with: {dT: dT_ideal, P: ndot * k * R_gas / (k - 1) * dT_ideal / eta}
    say: >-
      That is the outlet temperature of an ideal blower. The extra work of the real one stays in the air and warms it.
  - with: {P: P / eta}
    say: The real rise in temperature already allows for the efficiency. Do not divide by it again.
  - with: {P: Q * (p2 - p1) / eta}
    when: apart(P, Q * (p2 - p1) / eta, 0.03)
    say: That is the power of a pump for a liquid. The air's volume changes as it is compressed.
  - with: {ndot: p2 * Q / (R_gas * (T1 + dT_ideal))}
    say: The volume is measured at the real outlet temperature, not that of an ideal blower.
