format: 1
id: levenspiel-14.1
title: A counterflow cooler for alumina
source: {work: levenspiel, item: Problem 14.1}
topics: [gas-solid-exchangers]
difficulty: 2
statement: |
  Calcined alumina at {{ T_s_in }} is to be cooled to {{ T_s_out }} or below in a stack of fluidised beds, in
  counterflow with air that enters at {{ T_g_in }}. The two flows are chosen so that, with the alumina leaving at just
  that temperature, the air would go on to the burners at {{ T_g_out }}. Every bed is ideal: it is well mixed, its gas
  leaves at the temperature of its solids, and it loses no heat.
figure:
  alt: Alumina passes down a stack of fluidised beds, and air passes up.
  size: [300, 132]
  draw:
    - rect 115,20 185,112
    - rect 115,30 185,46 fill=dots
    - rect 115,86 185,102 fill=dots
    - line 150,52 150,82 dashed
    - arrow 82,36 114,36
    - arrow 185,96 218,96
    - arrow 150,131 150,113
    - arrow 150,20 150,2
    - arrow 174,46 174,60
    - arrow 126,72 126,86
    - text 79,36 left "alumina, {{ T_s_in }}"
    - text 221,96 right "alumina, {{ T_s_out }}"
    - text 156,123 right "air, {{ T_g_in }}"
    - text 156,10 right "air, {{ T_g_out }}"
    - text 190,64 right "how many beds?"
given:
  T_s_in: {value: 820 degC, vary: 700 to 980 by 10}
  T_s_out: {value: 100 degC, vary: 70 to 180 by 10}
  T_g_in: {value: 20 degC, vary: 10 to 40 by 5}
  T_g_out: {value: 500 degC, vary: 400 to 750 by 10}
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
      flow: countercurrent
      note: Only the ends are exact, since the temperatures change in steps from bed to bed.
  N_exact:
    finds: the number of beds before rounding
    why: Solve the counterflow relation for the number of beds, or try 1, 2, 3 and so on in it.
    is: staging.counterflow_stages(phi, eta_s)
  N:
    why: Beds come in whole numbers, so round up.
    is: ceil(N_exact)
  T_N:
    finds: the alumina's outlet temperature
    why: At the same flows, that many beds do a little better than was asked.
    is: T_s_in - staging.counterflow(phi, N) * (T_s_in - T_g_in)
    unit: degC
require:
  - T_s_in - T_g_out > qty("80 delta_degC")
  - N_exact < 9 and N - N_exact > 0.15 and N - N_exact < 0.85
  - T_s_out - T_N > 0.006 * (T_s_in - T_g_in)
parts:
  a:
    ask: Find the ratio of the air's heat flow, $\dot{m} C$, to the alumina's.
    answer: phi
    hints:
      - The heat that the solids lose, the air gains. Write that balance with the four temperatures.
  b:
    ask: What is the least number of beds that will do?
    kind: integer
    answer: N
    points: 2
    hints:
      - >
        Find the efficiency that the solids need. Then use [[eq:counterflow-stages]], or try 1, 2, 3 and more beds in
        [[eq:counterflow-beds]].
  c:
    ask: With that number of beds and the same flows, at what temperature does the alumina leave?
    answer: T_N
    tolerance: {span: T_s_in - T_g_in, rel: 0.4%}
    hints:
      - A whole number of beds does not give just the efficiency that was asked for. Work it out afresh.
mistakes:
  - with: {phi: 1 / phi}
    when: apart(phi, 1, 0.03)
    say: The stream whose temperature changes less has the larger heat flow.
  - with: {T_N: T_s_out}
    say: That is the target. A whole number of beds does somewhat better.
