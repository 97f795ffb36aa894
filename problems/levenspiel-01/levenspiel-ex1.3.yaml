format: 1
id: levenspiel-ex1.3
title: Checking a compressor with two thermometers
source: {work: levenspiel, item: Example 1.3}
topics: [energy-balances]
difficulty: 1
statement: |
  A fitter suspects that a quarry's air compressor is worn. The machine is well lagged, so it loses no heat. Air goes
  in at {{ p1 }} and {{ T1 }}, and comes out at {{ p2 }} and {{ T2 }}. Both pressures are absolute. Take the air as an
  ideal gas with $k = C_p/C_v$ = {{ k }}, and neglect its kinetic energy.
given:
  p1: 1 atm
  T1: {value: 300 K, vary: 275 to 310 by 1}
  p2: {value: 3 atm, vary: 2.0 to 6.0 by 0.1}
  k: 1.4
  eta_true: {value: 0.74, vary: 0.55 to 0.90 by 0.01}
  T2: {value: 450 K, is: T1 * (1 + ((p2 / p1)**((k - 1) / k) - 1) / eta_true), unit: K, round: 1}
solver:
  T2_ideal:
    finds: the ideal outlet temperature
    why: >-
      A frictionless adiabatic machine would reach the same pressure at this temperature ([[eq:adiabatic-temperature]]).
    is: T1 * (p2 / p1)**((k - 1) / k)
    unit: K
  eta:
    finds: the efficiency
    why: With no heat lost, the work is $c_p \, \Delta T$ in either machine, so compare their rises in temperature.
    is: (T2_ideal - T1) / (T2 - T1)
    unit: percent
parts:
  a:
    ask: Find the outlet temperature of a reversible adiabatic compressor on the same duty.
    answer: T2_ideal
    tolerance: {span: T2_ideal - T1, rel: 2%}
    hints:
      - A reversible adiabatic compression follows [[eq:adiabatic-temperature]].
  b:
    ask: Find the efficiency of the real compressor.
    answer: eta
    hints:
      - The efficiency is the ideal work over the actual work ([[eq:machine-efficiency]]).
      - With no heat lost, each work is a gain in enthalpy.
mistakes:
  - with: {eta: T2_ideal / T2}
    say: The work goes with the rise in temperature, not with the outlet temperature itself.
  - with: {eta: 1 / eta}
    say: That is upside down. A real compressor needs more work than an ideal one.
  - with: {eta: (k - 1) / k * T1 * ln(p2 / p1) / (T2 - T1)}
    say: That compares the machine with an isothermal one. The standard here is a reversible adiabatic compressor.
published:
  T2_ideal: {printed: 408 K, erratum: "The source cuts the temperature ratio, 1.369, down to 1.36."}
  eta: {printed: 72 %, erratum: It follows from the low ideal outlet temperature.}
