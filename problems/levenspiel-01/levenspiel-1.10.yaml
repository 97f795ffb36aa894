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
  p2: {value: 120 kPa, vary: 118 to 170 by 2}
  T1: {value: 293 K, vary: 278 to 305 by 1}
  p1: 101.325 kPa
  eta: {value: 74 percent, vary: 58 to 82 by 1}
  k: 1.4
solver:
  dT_ideal:
    why: The rise in temperature in a reversible adiabatic compression.
    is: T1 * ((p2 / p1)**((k - 1) / k) - 1)
    unit: delta_degC
  dT:
    why: The real blower takes more work, and with no heat lost it all goes to warm the air.
    is: dT_ideal / eta
    unit: delta_degC
  T2:
    why: The outlet temperature.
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
parts:
  a:
    ask: Find the temperature of the air as it leaves the blower.
    answer: T2
    tolerance: {span: dT, rel: 3%}
    figures: 4
  b: {ask: Find the molar flow of air., answer: ndot}
  c: {ask: Find the shaft power that the blower needs., answer: P, points: 2}
hints:
  - The outlet temperature does not depend on the flow, so find it first.
mistakes:
  - with: {dT: dT_ideal}
    say: That is the ideal blower. Friction in the real one costs more work and leaves the air hotter.
  - with: {ndot: p1 * Q / (R_gas * T1)}
    say: The volume is measured at the outlet, not in the shed.
