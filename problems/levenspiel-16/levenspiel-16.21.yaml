format: 1
id: levenspiel-16.21
title: A brisk loop of air between calcine and oil
source:
  work: levenspiel
  item: Problem 16.21
  adapted: The flow diagram is lost, and is ours.
topics: [mixed-heat-problems]
booklet: [recuperators, gas-solid-exchangers]
difficulty: 3
statement: |
  A zinc refinery heats oil with the hot, fine calcine from its roaster. To keep dust out of the oil, a closed loop of
  air carries the heat from one to the other.

  The calcine enters at {{ T_s }} and {{ mdot_s }}, with a specific heat of {{ C_s }}. It rains down a tower against the
  rising air, in ideal countercurrent contact. The air, of specific heat {{ C_a }}, then passes through a countercurrent
  exchanger, with {{ A }} of surface and an overall coefficient of {{ U }}. There it must heat {{ mdot_o }} of oil, of
  specific heat {{ C_o }}, from {{ T_in }} to {{ T_out }}. No heat is lost.

  Two rates of circulation will do this. Consider the higher, at which the air has a larger $\dot{m} C$ than the calcine.
figure:
  alt: Air circulates between a tower of falling solids and an exchanger, in which it heats oil.
  size: [330, 122]
  draw:
    - rect 60,24 104,98 fill=dots
    - arrow 74,4 74,23
    - arrow 74,98 74,118
    - text 80,9 right "calcine, {{ T_s }}"
    - text 80,112 right "calcine out"
    - text 56,61 left "tower"
    - rect 206,24 240,98 fill=light
    - arrow 104,34 205,34
    - text 155,43 "air, $T_1$"
    - arrow 206,88 105,88
    - text 155,79 "air, $T_2$"
    - arrow 226,118 226,4 thick
    - text 232,112 right "oil, {{ T_in }}"
    - text 232,11 right "oil, {{ T_out }}"
    - text 244,61 right "exchanger"
given:
  T_s: {value: 1000 degC, vary: 850 to 1100 by 25}
  mdot_s: {value: 5 kg/s, vary: 4 to 5.25 by 0.25}
  C_s: 1000 J/(kg*K)
  C_a: 1100 J/(kg*K)
  A: {value: 10 m^2, vary: 90 to 135 by 5}
  U: {value: 1000 W/(m^2*K), vary: 90 to 110 by 10}
  mdot_o: {value: 3 kg/s, vary: 2.8 to 3.6 by 0.2}
  C_o: 3000 J/(kg*K)
  T_in: {value: 0 degC, vary: 0 to 40 by 10}
  T_out: {value: 400 degC, vary: 330 to 390 by 10}
solver:
  q:
    finds: the duty
    why: The heat that the oil needs.
    is: mdot_o * C_o * (T_out - T_in)
    unit: MW
  dT_lm:
    finds: the log mean difference
    why: The log mean difference at which the exchanger passes that heat.
    is: q / (U * A)
    unit: delta_degC
  T_2:
    finds: the temperature of the air that leaves the exchanger
    why: >
      With the smaller heat flow, the calcine leaves the tower as cool as the returning air. Its own heat balance
      gives that temperature.
    is: T_s - q / (mdot_s * C_s)
    unit: degC
  dT_2:
    finds: the difference at the exchanger's cold end
    why: The difference at the exchanger's cold end.
    is: T_2 - T_in
    unit: delta_degC
  dT_1:
    finds: the difference at the exchanger's hot end
    why: Find by trial the difference at the hot end that gives the log mean.
    solve: log_mean(dT_1, dT_2) == dT_lm
    between: [0.01 delta_degC, 5000 delta_degC]
    unit: delta_degC
  T_1:
    finds: the temperature of the air that leaves the tower
    why: The air reaches the exchanger that far above the leaving oil.
    is: T_out + dT_1
    unit: degC
    diagram:
      hot: "T_1, T_2"
      cold: "T_in, T_out"
      of: the hot air and the oil in the exchanger
  mdot_a:
    finds: the flow of air
    why: The air's heat balance in the exchanger.
    is: q / (C_a * (T_1 - T_2))
    unit: kg/s
  phi:
    finds: the ratio of the heat flows in the tower
    why: Check that the air has the larger heat flow.
    is: mdot_a * C_a / (mdot_s * C_s)
    diagram:
      hot: "T_s, T_2"
      cold: "T_2, T_1"
      of: the hot calcine and the air in the tower
      note: The calcine leaves as cool as the returning air.
require:
  - dT_2 > qty("120 delta_degC")
  - 1.08 < phi < 2
  - abs(dT_1 + dT_2 - 2 * dT_lm) > 0.013 * (T_s - T_in)
parts:
  a:
    ask: Find $T_2$, at which the air returns to the tower.
    answer: T_2
    tolerance: {span: T_s - T_in}
    hints:
      - In ideal countercurrent contact, the stream with the smaller heat flow leaves at the other's inlet temperature.
      - The calcine gives up just the heat that the oil needs.
  b:
    ask: Find $T_1$, at which it leaves the tower.
    answer: T_1
    tolerance: {span: T_s - T_in}
    points: 2
    hints:
      - You know the exchanger's duty and three of its four temperatures. Find the fourth by trial, with [[eq:lmtd]].
  c:
    ask: At what rate must the air circulate?
    answer: mdot_a
    tolerance: 3%
    hints:
      - The air gives up the oil's duty between its two temperatures.
mistakes:
  - with: {T_1: T_s}
    say: With the larger heat flow, the air cannot reach the calcine's inlet temperature.
  - with: {dT_1: dT_lm}
    say: The heat flows of air and oil differ, so the gap between them is not the same all along the exchanger.
    keep: true
