format: 1
id: levenspiel-13.7
title: Opening the coolant valve
source: {work: levenspiel, item: Problem 13.7}
topics: [recuperators]
difficulty: 2
statement: |
  At a varnish works, boiled oil on its way to the filters is cooled from {{ T_h_in }} to {{ T_h_out }} in a
  countercurrent double pipe, by a heat-transfer fluid that warms from {{ T_c_in }} to {{ T_c_out }}. The filter
  cloths keep scorching, so the operator multiplies the flow of coolant by {{ n }}. The oil flow, the inlet
  temperatures and $U$ stay as they were.
figure:
  alt: The cooler at present, with oil in the tube and coolant running the other way.
  size: [340, 92]
  draw:
    - rect 100,30 240,62 fill=light
    - pipe 86,46 254,46 width=10 fill=white
    - arrow 62,46 84,46
    - arrow 256,46 278,46
    - arrow 150,46 190,46
    - arrow 228,6 228,29
    - arrow 112,62 112,86
    - arrow 190,57 150,57
    - text 59,46 left "oil // {{ T_h_in }}"
    - text 281,46 right "{{ T_h_out }} // at present"
    - text 233,14 right "coolant, {{ T_c_in }}"
    - text 117,78 right "{{ T_c_out }} at present"
given:
  n: {value: 2, vary: [1.5, 2, 2.5, 3, 4]}
  T_h_in: {value: 300 degC, vary: 260 to 330 by 10}
  T_c_in: {value: 0 degC, vary: 0 to 40 by 5}
  T_h_out: {value: 200 degC, vary: 160 to 230 by 5}
  T_c_out: {value: 200 degC, vary: 170 to 250 by 5}
solver:
  R:
    finds: the ratio of the heat flows
    why: >
      By the heat balance, the oil's $\dot{m} C$ over the coolant's is the inverse ratio of their temperature changes.
    is: (T_c_out - T_c_in) / (T_h_in - T_h_out)
  dT_lm:
    finds: the present log mean difference
    why: The driving force at present.
    is: log_mean(T_h_in - T_c_out, T_h_out - T_c_in)
    unit: delta_degC
  NTU:
    finds: the number of transfer units
    why: Since $\dot{m} C \, \Delta T = U A \, \Delta T_{lm}$, this is the oil's $UA/\dot{m}C$ at present.
    is: (T_h_in - T_h_out) / dT_lm
  R_new:
    finds: the new ratio of the heat flows
    why: More coolant lowers the ratio of heat flows. The oil's transfer units do not change.
    is: R / n
  P:
    finds: the oil's new efficiency
    why: The oil's new efficiency.
    is: exchangers.countercurrent(NTU, R_new)
  T_h_new:
    finds: the oil's new outlet temperature
    why: The oil crosses that share of the gap between the inlets.
    is: T_h_in - P * (T_h_in - T_c_in)
    unit: degC
  T_c_new:
    finds: the coolant's new outlet temperature
    why: The larger flow of coolant takes up the heat.
    is: T_c_in + R_new * (T_h_in - T_h_new)
    unit: degC
require:
  - T_h_in - T_c_out > qty("35 delta_degC") and T_h_in - T_h_out > qty("65 delta_degC")
  - T_h_out - T_c_in > 1.85 * (T_h_in - T_c_out)
parts:
  a:
    ask: How many transfer units has the cooler, based on the oil?
    answer: NTU
    hints:
      - You need neither $U$ nor $A$. By [[eq:duty]], $U A / (\dot{m} C)$ is a ratio of two temperature differences.
  b:
    ask: At what temperature does the oil now leave?
    answer: T_h_new
    tolerance: {span: T_h_in - T_c_in}
    points: 2
    hints:
      - The four present temperatures give both $R$ and $NTU$. Based on the oil, only one of them changes.
      - Find the new efficiency from [[eq:countercurrent]].
  c:
    ask: At what temperature does the coolant now leave?
    answer: T_c_new
    tolerance: {span: T_h_in - T_c_in}
    hints:
      - The coolant gains what the oil loses.
mistakes:
  - with: {R_new: R * n}
    say: $R$ is the oil's heat flow over the coolant's, so more coolant makes it smaller.
  - with: {T_h_new: T_h_out}
    say: >
      The heat passed does not stay the same: the coolant now runs cooler, so the driving force grows.
  - with: {dT_lm: T_h_in - T_c_in}
    say: The gap between the inlets gives the efficiency. The transfer units need the log mean difference.
  - with:
      P: exchangers.countercurrent(NTU / n, R_new)
    say: The oil's transfer units do not hold the coolant's flow, so they do not change.
  - with:
      P: exchangers.countercurrent(NTU * n, R_new)
    say: More coolant changes neither $U A$ nor the oil's heat flow, so the oil's transfer units stay as they were.
  - with: {NTU: NTU * R, P: "exchangers.countercurrent(NTU / R, R_new)"}
    say: That is based on the coolant. The oil's transfer units take the oil's change of temperature.
  - with: {NTU: NTU * R}
    say: That is based on the coolant. The oil's transfer units take the oil's change of temperature.
  - with: {P: "exchangers.countercurrent(NTU * n**0.8, R_new)"}
    say: That raises $U$ with the flow of coolant, but it is stated to stay as it was.
