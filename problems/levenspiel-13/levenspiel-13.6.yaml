format: 1
id: levenspiel-13.6
title: A second cooler for the still bottoms
source: {work: levenspiel, item: Problem 13.6}
topics: [recuperators]
difficulty: 2
statement: |
  Heavy oil from the foot of a still is cooled from {{ T_h_in }} to {{ T_h_out }} in a countercurrent double pipe. The
  coolant, a light oil, warms from {{ T_c_in }} to {{ T_c_out }}. The tank farm complains that the heavy oil is still
  too hot, so a twin of the cooler is fetched from the yard and joined on in series, making one countercurrent
  exchanger twice as long. The flows, the inlet temperatures and $U$ stay as they were.
figure:
  alt: The present cooler, with heavy oil in the tube and coolant running the other way.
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
    - text 59,46 left "heavy oil // {{ T_h_in }}"
    - text 281,46 right "{{ T_h_out }} // at present"
    - text 233,14 right "coolant, {{ T_c_in }}"
    - text 117,78 right "{{ T_c_out }} at present"
given:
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
  P:
    finds: the oil's new efficiency
    why: Twice the area means twice the transfer units, at the same ratio of heat flows.
    is: exchangers.countercurrent(2 * NTU, R)
  T_h_new:
    finds: the oil's new outlet temperature
    why: The oil crosses that share of the gap between the inlets.
    is: T_h_in - P * (T_h_in - T_c_in)
    unit: degC
  T_c_new:
    finds: the coolant's new outlet temperature
    why: The coolant takes up the heat.
    is: T_c_in + R * (T_h_in - T_h_new)
    unit: degC
require:
  - T_h_in - T_c_out > qty("35 delta_degC") and T_h_in - T_h_out > qty("65 delta_degC")
  - T_h_out - T_c_in > 1.85 * (T_h_in - T_c_out)
parts:
  a:
    ask: How many transfer units, based on the heavy oil, has one cooler?
    answer: NTU
    hints:
      - You need neither $U$ nor $A$. By [[eq:duty]], $U A / (\dot{m} C)$ is a ratio of two temperature differences.
  b:
    ask: At what temperature does the heavy oil leave the pair?
    answer: T_h_new
    tolerance: {span: T_h_in - T_c_in}
    points: 2
    hints:
      - The four present temperatures give both $R$ and $NTU$. Which of the two does the twin change?
      - Find the pair's efficiency from [[eq:countercurrent]].
  c:
    ask: At what temperature does the coolant leave the pair?
    answer: T_c_new
    tolerance: {span: T_h_in - T_c_in}
    hints:
      - The coolant gains what the oil loses.
mistakes:
  - with:
      P: 2 * exchangers.countercurrent(NTU, R)
    say: Twice the area does not pass twice the heat, because the driving force shrinks.
  - with:
      P: 1 - (1 - exchangers.countercurrent(NTU, R))**2
    say: That gives each cooler its own supply of fresh coolant. Here one stream passes through both.
  - with: {dT_lm: T_h_in - T_c_in}
    say: The gap between the inlets gives the efficiency. The transfer units need the log mean difference.
  - with: {dT_lm: (T_h_in - T_c_out + (T_h_out - T_c_in)) / 2, P: 2 * NTU / (1 + NTU * (1 + R))}
    say: That takes the arithmetic mean of the two end differences, where the log mean belongs.
