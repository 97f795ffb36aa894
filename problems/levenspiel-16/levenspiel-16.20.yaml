format: 1
id: levenspiel-16.20
title: A gentle loop of air between clinker and oil
source:
  work: levenspiel
  item: Problem 16.20
  adapted: The flow diagram is lost, and is ours.
topics: [mixed-heat-problems]
booklet: [recuperators, gas-solid-exchangers]
difficulty: 3
statement: |
  A cement works heats oil with hot, finely crushed clinker. To keep grit out of the oil, a closed loop of air carries
  the heat from one to the other.

  The clinker enters at {{ T_s }} and {{ mdot_s }}, with a specific heat of {{ C_s }}. It rains down a tower against the
  rising air, in ideal countercurrent contact. The air, of specific heat {{ C_a }}, then passes through a countercurrent
  exchanger, with {{ A }} of surface and an overall coefficient of {{ U }}. There it must heat {{ mdot_o }} of oil, of
  specific heat {{ C_o }}, from {{ T_in }} to {{ T_out }}. No heat is lost.

  Two rates of circulation will do this. Consider the lower, at which the air has a smaller $\dot{m} C$ than the clinker.
figure:
  alt: Air circulates between a tower of falling solids and an exchanger, in which it heats oil.
  size: [330, 122]
  draw:
    - rect 60,24 104,98 fill=dots
    - arrow 74,4 74,23
    - arrow 74,98 74,118
    - text 80,9 right "clinker, {{ T_s }}"
    - text 80,112 right "clinker out"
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
  mdot_s: {value: 5 kg/s, vary: 3.5 to 7 by 0.25}
  C_s: 1000 J/(kg*K)
  C_a: 1100 J/(kg*K)
  A: {value: 10 m^2, vary: 70 to 140 by 5}
  U: {value: 1000 W/(m^2*K), vary: 90 to 110 by 10}
  mdot_o: {value: 3 kg/s, vary: 2.4 to 4.4 by 0.2}
  C_o: 3000 J/(kg*K)
  T_in: {value: 0 degC, vary: 0 to 40 by 10}
  T_out: {value: 400 degC, vary: 320 to 400 by 10}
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
  dT_1:
    finds: the difference at the exchanger's hot end
    why: >
      With the smaller heat flow, the air leaves the tower as hot as the entering clinker. That fixes the difference at
      the exchanger's hot end.
    is: T_s - T_out
    unit: delta_degC
  dT_2:
    finds: the difference at the exchanger's cold end
    why: Find by trial the difference at the cold end that gives the log mean.
    solve: log_mean(dT_1, dT_2) == dT_lm
    between: [0.01 delta_degC, 5000 delta_degC]
    unit: delta_degC
  T_2:
    finds: the temperature of the air that leaves the exchanger
    why: The air leaves the exchanger that far above the entering oil.
    is: T_in + dT_2
    unit: degC
    diagram:
      hot: "T_s, T_2"
      cold: "T_in, T_out"
      of: the hot air and the oil in the exchanger
  mdot_a:
    finds: the flow of air
    why: The air's heat balance in the exchanger.
    is: q / (C_a * (T_s - T_2))
    unit: kg/s
  phi:
    finds: the ratio of the heat flows in the tower
    why: Check that the air has the smaller heat flow.
    is: mdot_a * C_a / (mdot_s * C_s)
  T_3:
    finds: the solids' outlet temperature
    why: The air returns to the tower at $T_2$, and the clinker gives up what it gains.
    is: T_s - phi * (T_s - T_2)
    unit: degC
    diagram:
      hot: "T_s, T_3"
      cold: "T_2, T_s"
      of: the hot clinker and the air in the tower
      note: The air leaves as hot as the entering clinker.
require:
  - dT_2 > qty("50 delta_degC")
  - 0.3 < phi < 0.96
  - T_3 < T_out or log_mean(abs(T_3 - T_out) + qty("1 delta_degC"), T_3 - T_in) < 0.9 * dT_lm
parts:
  a:
    ask: What log mean temperature difference does the exchanger need?
    answer: dT_lm
    hints:
      - The oil fixes the duty. Use [[eq:duty]].
  b:
    ask: Find $T_2$, at which the air leaves the exchanger.
    answer: T_2
    tolerance: {span: T_s - T_in}
    hints:
      - In ideal countercurrent contact, the stream with the smaller heat flow leaves at the other's inlet temperature.
      - You then know three of the exchanger's four temperatures. Find the fourth by trial, with [[eq:lmtd]].
  c:
    ask: At what rate must the air circulate?
    answer: mdot_a
    points: 2
    hints:
      - The air gives up the oil's duty between its two temperatures.
  d:
    ask: At what temperature does the clinker then leave?
    answer: T_3
    tolerance: {span: T_s - T_in, rel: 1.5%}
    hints:
      - No heat is lost from the loop. Where does all of the clinker's heat end up?
mistakes:
  - with: {mdot_a: q / (C_a * (T_s - T_in))}
    say: The exchanger is not endless, so the air leaves it warmer than the entering oil.
  - with: {dT_2: dT_lm}
    when: abs(dT_2 - dT_lm) > 0.015 * (T_s - T_in)
    say: The heat flows of air and oil differ, so the gap between them is not the same all along the exchanger.
    keep: true
  - with: {T_3: T_2}
    when: T_3 - T_2 > 0.02 * (T_s - T_in)
    say: Only the stream with the smaller heat flow reaches the other's inlet temperature, and here that is the air.
  - with: {T_2: T_s - q / (mdot_s * C_s)}
    say: That has the clinker leave as cool as the returning air, which needs the air to have the larger heat flow.
  - with: {dT_1: T_s - T_in, T_2: T_out + dT_2}
    say: That pairs inlet with inlet, as in cocurrent flow. The exchanger is countercurrent.
