format: 1
id: levenspiel-1.23
title: Auditing the air supply of a spray dryer
source: {work: levenspiel, item: Problem 1.23}
topics: [energy-balances]
difficulty: 2
statement: |
  The atomiser of a spray dryer uses {{ Q }} of air, measured at its supply state of {{ p2 }} and {{ T3 }}. Room air at
  {{ p1 }} and {{ T1 }} first passes through an adiabatic compressor whose shaft takes {{ P }}. A heat exchanger with no
  pressure drop then trims it to the supply temperature. The pressures are absolute. Take air as an ideal gas with
  $k$ = {{ k }}, and neglect its kinetic energy.
figure:
  alt: Room air passes through a compressor and then a heat exchanger.
  size: [300, 66]
  draw:
    - arrow 8,40 294,40
    - pump 90,40 r=12 below "{{ P }}"
    - rect 145,29 210,51 fill=light "exchanger"
    - text 36,37 above "{{ p1 }} // {{ T1 }}"
    - text 252,37 above "{{ Q }} // {{ p2 }} // {{ T3 }}"
given:
  Q: {value: 0.07 m^3/s, vary: 0.04 to 0.15 by 0.005}
  p2: {value: 5 bar, vary: 3 to 7 by 0.5}
  T3: {value: 200 degC, vary: 120 to 300 by 10}
  p1: 1 bar
  T1: {value: 20 degC, vary: 10 to 30 by 2}
  k: 1.4
  eta_true: {value: 0.74, vary: 0.62 to 0.86 by 0.01}
  P:
    value: 60 kW
    is: p2 * Q * T1 / T3 * k / (k - 1) * ((p2 / p1)**((k - 1) / k) - 1) / eta_true
    unit: kW
    round: 1
solver:
  ndot:
    why: The molar flow, from the state at which the volume is measured.
    is: p2 * Q / (R_gas * T3)
    unit: mol/s
  C_p:
    finds: the molar heat capacity
    why: The molar heat capacity of an ideal gas follows from $k$.
    is: k * R_gas / (k - 1)
    unit: J/(mol*K)
  P_ideal:
    finds: the ideal power
    why: A reversible adiabatic machine would take this power for the same flow ([[eq:adiabatic-work]]).
    is: ndot * C_p * T1 * ((p2 / p1)**((k - 1) / k) - 1)
    unit: kW
  eta:
    finds: the efficiency
    why: The efficiency compares the two powers.
    is: P_ideal / P
    unit: percent
  q:
    finds: the exchanger's duty
    why: Over both units, the work and the heat together make up the air's gain in enthalpy ([[eq:total-energy]]).
    is: ndot * C_p * (T3 - T1) - P
    unit: kW
require:
  - abs(q) > 0.2 * P
parts:
  a:
    ask: Find the molar flow of air.
    answer: ndot
    hints:
      - Use the ideal gas law ([[eq:ideal-gas]]) at the state where the volume is measured.
  b:
    ask: Find the compressor's efficiency, compared with a reversible adiabatic machine.
    answer: eta
    points: 2
    hints:
      - >-
        Find the power of an ideal machine that takes in room air ([[eq:adiabatic-work]]), and compare it with the real
        one.
  c:
    ask: Find the exchanger's duty, as a positive number if heat is added to the air and a negative one if it is removed.
    answer: q
    tolerance: 3%
    points: 2
    hints:
      - All of the shaft power goes into the air, whatever the efficiency.
      - Write the total energy balance ([[eq:total-energy]]) over both units together.
mistakes:
  - with: {ndot: p1 * Q / (R_gas * T1)}
    say: The volume is measured at the supply state, not in the room.
  - with: {q: q + P - P_ideal}
    say: That takes the air from an ideal compressor. The real one leaves it hotter.
  - with: {q: -q}
    say: Check the sign. Compare the temperature after the compressor with the supply temperature.
  - with: {q: q + P}
    say: The compressor has already warmed the air. The exchanger starts from its outlet temperature.
  - with: {eta: P_ideal / (ndot * C_p * (T3 - T1))}
    say: That takes the supply temperature for the compressor's outlet, but the exchanger lies between them.
