format: 1
id: levenspiel-14.2
title: A crossflow cooler for foundry sand
source: {work: levenspiel, item: Problem 14.2}
topics: [gas-solid-exchangers]
difficulty: 2
statement: |
  Reclaimed foundry sand at {{ T_s_in }} is to be cooled to {{ T_s_out }} or below in a row of fluidised beds. The
  sand passes through each in turn, and each gets an equal share of air at {{ T_g_in }}. The total flow of air is
  chosen so that, with the sand leaving at just that temperature, the air from all the beds, once mixed, would be at
  {{ T_g_out }}. Keep at least four figures as you work. Every bed is ideal: it is well mixed, its gas leaves at the
  temperature of its solids, and it loses no heat.
figure:
  alt: Sand passes along a row of fluidised beds, each with its own share of fresh air.
  size: [350, 112]
  draw:
    - rect 90,34 130,78
    - rect 90,48 130,78 fill=dots
    - rect 220,34 260,78
    - rect 220,48 260,78 fill=dots
    - arrow 64,62 89,62
    - arrow 130,62 152,62
    - line 156,62 194,62 dashed
    - arrow 198,62 219,62
    - arrow 260,62 286,62
    - arrow 64,98 240,98 240,79
    - arrow 110,98 110,79
    - arrow 175,98 175,79 dashed
    - line 110,34 110,16
    - line 240,34 240,16
    - line 175,34 175,16 dashed
    - arrow 110,16 286,16
    - text 61,62 left "sand // {{ T_s_in }}"
    - text 289,62 right "{{ T_s_out }}"
    - text 61,98 left "air, {{ T_g_in }}"
    - text 289,16 right "{{ T_g_out }}"
    - text 175,48 "how many?"
given:
  T_s_in: {value: 820 degC, vary: 650 to 900 by 10}
  T_g_in: {value: 20 degC, vary: 25 to 45 by 5}
  air: {value: 1.5, vary: 1.2 to 2.6 by 0.1}
  beds: {value: 8.9, vary: 3.5 to 7.5 by 1}
  T_s_out:
    value: 220 degC
    is: T_s_in - staging.crossflow(air, beds) * (T_s_in - T_g_in)
    round: 5
  T_g_out:
    value: 420 degC
    is: T_g_in + (T_s_in - T_s_out) / air
    round: 5
solver:
  phi:
    finds: the ratio of the heat flows
    why: >
      By the overall heat balance, the gas's $\dot{m} C$ over the solids' is the inverse ratio of their temperature
      changes.
    is: (T_s_in - T_s_out) / (T_g_out - T_g_in)
  eta_s:
    finds: the solids' efficiency
    why: The share of the gap between the inlets that the solids must cross.
    is: (T_s_in - T_s_out) / (T_s_in - T_g_in)
    diagram:
      hot: T_s_in, T_s_out
      cold: T_g_in, T_g_out
      flow: crossflow
  N_exact:
    finds: the number of beds before rounding
    why: Each bed gets $1/N$ of the air. Try more and more beds until the sand crosses that share.
    solve: eta_s == staging.crossflow(phi, N_exact)
    between: [1, 1000]
  N:
    why: Beds come in whole numbers, so round up.
    is: ceil(N_exact)
require:
  - eta_s < staging.crossflow(phi, 9) and eta_s > staging.crossflow(phi, 1)
  - N - N_exact > 0.25 and N - N_exact < 0.75
  # So that one bed too few can only come of rounding down.
  - N - ceil(staging.counterflow_stages(phi, eta_s)) > 1
parts:
  a:
    ask: Find the ratio of the heat flow, $\dot{m} C$, of all the air to that of the sand.
    answer: phi
    hints:
      - The heat that the solids lose, the air gains. Write that balance with the four temperatures.
  b:
    ask: What share of the gap between the two inlet temperatures must the sand cross?
    answer: eta_s
    physical: 0 to 1
    hints:
      - Compare the sand's fall in temperature with the gap between the two inlets ([[eq:heat-flow-ratio]]).
  c:
    ask: What is the least number of beds that will do?
    kind: integer
    answer: N
    points: 2
    hints:
      - >
        The total air is fixed, so each added bed leaves less air for every one. Try whole numbers in
        [[eq:crossflow-beds]].
mistakes:
  - with: {N: ceil(-ln(1 - eta_s) / ln(1 + phi))}
    say: That gives every bed the whole air flow. They share it.
  - with: {phi: 1 / phi}
    say: The stream whose temperature changes less has the larger heat flow.
  - with:
      N: ceil(staging.counterflow_stages(phi, eta_s))
    say: That is for a stack in counterflow. Here each bed gets its own share of fresh air.
  - with: {eta_s: (T_s_in - T_s_out) / (T_s_in - qty("0 degC"))}
    say: The gap runs from the sand's inlet temperature to the air's, not to 0 °C.
