format: 1
id: levenspiel-1.22
title: Hot air for a ceramic filter test
source: {work: levenspiel, item: Problem 1.22}
topics: [energy-balances]
difficulty: 3
statement: |
  A ceramic soot filter is tested with {{ ndot }} of air, drawn in at {{ T1 }} and {{ p0 }} (absolute). A lagged
  compressor, {{ eta }} efficient compared with a reversible adiabatic one, sends the air through a heater with no
  pressure drop, which brings it to {{ T3 }}. It stays at that temperature through the filter, where friction uses up
  {{ F }}, and leaves at the pressure at which it was drawn in.

  Take air as an ideal gas with a molar mass of {{ M }} and $C_p$ = {{ C_p }}, so that $(k - 1)/k = R/C_p$. Neglect
  kinetic energy.
figure:
  alt: Air passes in turn through a compressor, a heater and the filter.
  size: [350, 62]
  draw:
    - arrow 8,36 344,36
    - pump 72,36 r=12 below "compressor"
    - rect 128,25 178,47 fill=white "heater"
    - rect 236,25 286,47 fill=light "filter"
    - text 30,33 above "{{ T1 }} // {{ p0 }}"
    - text 207,33 above "{{ T3 }}"
    - text 314,33 above "{{ T3 }} // {{ p0 }}"
given:
  ndot: {value: 1 mol/s, vary: 0.5 to 3.0 by 0.1}
  T1: {value: 300 K, vary: 285 to 305 by 5}
  p0: 1 atm
  eta: {value: 50 percent, vary: 50 to 75 by 5}
  T3: {value: 900 K, vary: 750 to 1000 by 10}
  F: {value: 179.5 kJ/kg, vary: 160.0 to 280.0 by 2.5, symbol: \Sigma F}
  M: 28.9 g/mol
  C_p: 30 J/(mol*K)
solver:
  p2:
    finds: the pressure before the filter
    why: >
      Start at the filter, where $\int dp/\rho + \Sigma F = 0$. At one temperature this is
      $(RT_3/M) \ln (p_2/p_0) = \Sigma F$, which fixes the pressure that the compressor must deliver.
    is: p0 * exp(F * M / (R_gas * T3))
    unit: atm
  dT_ideal:
    finds: the ideal rise in temperature
    why: Take first a reversible adiabatic compression to that pressure ([[eq:adiabatic-temperature]]).
    is: T1 * ((p2 / p0)**(R_gas / C_p) - 1)
    unit: delta_degC
  T2:
    finds: the compressor's outlet temperature
    why: The real compressor takes more work, and all of it stays in the air.
    is: T1 + dT_ideal / eta
    unit: K
  q:
    finds: the heater's duty
    why: The heater supplies the rest of the rise.
    is: ndot * C_p * (T3 - T2)
    unit: kW
require:
  - F * M > 0.7 * R_gas * T3
parts:
  a:
    ask: Find the absolute pressure of the air entering the filter.
    answer: p2
    basis: absolute
    hints:
      - >-
        Work backwards from the outlet, with the mechanical energy balance ([[eq:mechanical-energy]]) across the filter
        alone.
      - The air expands at one temperature in the filter. See [[eq:isothermal-work]].
  b:
    ask: Find the temperature of the air leaving the compressor.
    answer: T2
    tolerance: {span: T2 - T1, rel: 4%}
    hints:
      - >-
        Find the rise in an ideal compressor ([[eq:adiabatic-temperature]]), then allow for the efficiency
        ([[eq:machine-efficiency]]).
  c:
    ask: Find the rate at which the heater must supply heat.
    answer: q
    points: 2
    hints:
      - The heater takes the air on from the compressor's outlet temperature.
mistakes:
  - with: {T2: T1 + dT_ideal}
    say: That is an ideal compressor. The real one leaves the air hotter.
  - with: {q: ndot * C_p * (T3 - T1)}
    say: The compressor has already done part of the warming.
  - with: {p2: p0 * (1 + F * M / (R_gas * T3))}
    say: The air expands as it crosses the filter, so $\int dp/\rho$ is not $\Delta p/\rho$.
  - with: {T2: (T1 + dT_ideal) / eta}
    say: The efficiency applies to the rise in temperature, not to the outlet temperature itself.
  - with: {p2: p0 * exp(F * M / (R_gas * T1))}
    say: In the filter the air is at the heater's outlet temperature, not that of the room.
