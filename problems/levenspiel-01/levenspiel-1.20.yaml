format: 1
id: levenspiel-1.20
title: A compressor that warms the shed
source: {work: levenspiel, item: Problem 1.20}
topics: [energy-balances]
difficulty: 2
statement: |
  Hot gas from a lime kiln is compressed on its way to a carbon-capture unit. The compressor draws {{ Q }}, measured at
  its inlet state of {{ T1 }} and {{ p1 }}, and delivers it at {{ T2 }} and {{ p2 }}. The pressures are absolute. The bare
  casing sheds {{ q }} of heat. The gas is ideal, with a molar mass of {{ M }} and a constant $C_p$ = {{ C_p }}. Neglect
  kinetic energy.
given:
  Q: {value: 0.1 m^3/s, vary: 0.10 to 0.25 by 0.01}
  T1: {value: 208 degC, vary: 150 to 230 by 2}
  p1: 1 bar
  p2: {value: 5 bar, vary: 3.5 to 6 by 0.25}
  q: {value: 9 kW, vary: 5 to 12 by 0.5}
  M: 30 g/mol
  C_p: {value: 36 J/(mol*K), vary: 33 to 38 by 1}
  eta_true: {value: 0.72, vary: 0.65 to 0.85 by 0.01}
  T2:
    value: 408 degC
    is: T1 * (1 + ((p2 / p1)**(R_gas / C_p) - 1) / eta_true - q * R_gas / (p1 * Q * C_p))
    unit: degC
    round: 1
solver:
  ndot:
    why: The molar flow, from the inlet state.
    is: p1 * Q / (R_gas * T1)
    unit: mol/s
  P:
    why: >-
      By the total energy balance ([[eq:total-energy]]), the shaft supplies both the gain in enthalpy and the heat that
      escapes.
    is: ndot * C_p * (T2 - T1) + q
    unit: kW
  dT_ideal:
    finds: the ideal rise in temperature
    why: >-
      Now take a reversible adiabatic compression between the same pressures ([[eq:adiabatic-temperature]]). For an
      ideal gas, $(k - 1)/k = R/C_p$.
    is: T1 * ((p2 / p1)**(R_gas / C_p) - 1)
    unit: delta_degC
  P_ideal:
    finds: the ideal power
    why: The power that such a compression would take.
    is: ndot * C_p * dT_ideal
    unit: kW
  eta:
    finds: the efficiency
    why: The efficiency compares the two powers.
    is: P_ideal / P
    unit: percent
parts:
  a:
    ask: Find the molar flow of gas.
    answer: ndot
    hints:
      - Use the ideal gas law ([[eq:ideal-gas]]) at the state where the volume is measured.
  b:
    ask: Find the shaft power that the compressor takes.
    answer: P
    points: 2
    hints:
      - The total energy balance ([[eq:total-energy]]) gives the real power without any need for the efficiency.
      - Mind the sign of the heat, which leaves the gas.
  c:
    ask: Find its efficiency, compared with a reversible adiabatic machine with the same inlet state and outlet pressure.
    answer: eta
    points: 2
    hints:
      - >-
        This gas is not air. Find the exponent of the ideal compression ([[eq:adiabatic-temperature]]) from its own
        $C_p$.
mistakes:
  - with: {P: P - q}
    say: The heat that the casing sheds also came in through the shaft.
  - with: {P: P - 2 * q}
    say: The heat leaves the gas, so it adds to the work needed.
  - with: {dT_ideal: T1 * ((p2 / p1)**(0.4 / 1.4) - 1)}
    say: That takes $k$ = 1.4, as for cold air. Use $(k - 1)/k = R/C_p$.
  - with: {eta: dT_ideal / (T2 - T1)}
    say: The ratio of the rises in temperature is the efficiency only when no heat is lost. Compare the powers.
  - with: {P: ndot * C_p * T1 * ((p2 / p1)**(R_gas / C_p) - 1)}
    say: That is the power of an ideal machine. The real power follows from the measured temperatures and the heat lost.
