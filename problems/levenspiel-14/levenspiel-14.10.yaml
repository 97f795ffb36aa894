format: 1
id: levenspiel-14.10
title: Rebuilding an ore preheater in counterflow
source: {work: levenspiel, item: Problem 14.10}
topics: [gas-solid-exchangers]
difficulty: 2
statement: |
  A smelter's preheater has {{ N }} fluidised beds in a row, each fed with an equal share of off-gas at {{ T_g_in }}.
  It takes ore from {{ T_s_in }} to {{ T_s_out }}. The shell has rusted through, and a contractor claims that a
  shorter stack of beds in counterflow would do at least as well, with the same total flows and inlet temperatures.
  Every bed is ideal: it is well mixed, its gas leaves at the temperature of its solids, and it loses no heat.
figure:
  alt: The present row of fluidised beds, each with its own share of hot gas.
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
    - text 61,62 left "ore // {{ T_s_in }}"
    - text 289,62 right "{{ T_s_out }}"
    - text 61,98 left "gas, {{ T_g_in }}"
    - text 289,16 right "gas out"
    - text 175,48 "{{ N }} beds in all"
given:
  T_s_in: {value: 0 degC, vary: 0 to 30 by 5}
  T_g_in: {value: 1000 degC, vary: 980 to 1000 by 5}
  T_s_out: {value: 600 degC, vary: [560, 600, 640, 680, 720, 760, 938, 940, 942, 944, 946, 948, 950, 952, 954, 956, 958, 960, 962, 964]}
  N: {value: 5, vary: 6 to 12 by 1}
solver:
  eta_s:
    finds: the solids' efficiency
    why: The share of the gap between the inlets that the solids cross.
    is: (T_s_out - T_s_in) / (T_g_in - T_s_in)
  phi:
    finds: the ratio of the heat flows
    why: >
      Each bed gets $1/N$ of the gas, so $1 - \eta_s = (1 + \phi/N)^{-N}$ ([[eq:crossflow-beds]]). Solve for the heat
      flow ratio of the whole gas stream.
    is: N * ((1 - eta_s)**(-1 / N) - 1)
  N_exact:
    finds: the number of beds before rounding
    why: >
      In the stack all of that gas passes through every bed. Solve the counterflow relation for the number of beds, or
      try 1, 2, 3 in it.
    is: staging.counterflow_stages(phi, eta_s)
  N_stack:
    why: Beds come in whole numbers, so round up.
    is: ceil(N_exact)
  eta_new:
    finds: the stack's efficiency
    why: That many beds do somewhat better than the row.
    is: staging.counterflow(phi, N_stack)
  T_s_new:
    finds: the solids' new outlet temperature
    why: The solids cross that share of the gap between the inlets.
    is: T_s_in + eta_new * (T_g_in - T_s_in)
    unit: degC
  T_g_out:
    finds: the gas's outlet temperature
    why: The overall heat balance gives the gas's outlet temperature.
    is: T_g_in - (T_s_new - T_s_in) / phi
    unit: degC
    diagram:
      hot: T_g_in, T_g_out
      cold: T_s_in, T_s_new
      flow: countercurrent
      note: Only the ends are exact, since the temperatures change in steps from bed to bed.
require:
  - N_stack - N_exact > 0.1 and N_stack - N_exact < 0.9
  - eta_new < 0.989
  - T_s_new - T_s_out > 0.014 * (T_g_in - T_s_in)
parts:
  a:
    ask: Find the ratio of the heat flow, $\dot{m} C$, of all the gas to that of the ore.
    answer: phi
    hints:
      - Use the row's performance to find $\phi$ for the whole gas stream ([[eq:crossflow-beds]]).
  b:
    ask: What is the least number of beds that the stack needs?
    kind: integer
    answer: N_stack
    points: 2
    hints:
      - The stack has the same $\phi$. Try one, two, three and more beds in [[eq:counterflow-beds]].
  c:
    ask: At what temperature will the ore leave that stack?
    answer: T_s_new
    tolerance: {span: T_g_in - T_s_in}
    hints:
      - A whole number of beds does not give just the row's efficiency. Work it out afresh.
  d:
    ask: At what temperature will the gas leave it?
    answer: T_g_out
    tolerance: {span: T_g_in - T_s_in}
    hints:
      - Use the overall heat balance, with the ore's new outlet temperature.
mistakes:
  - with: {phi: phi / N}
    say: That is the ratio for one bed of the row. The stack gets all of the gas.
  - with: {phi: ln(1 / (1 - eta_s))}
    say: That is for countless beds, or a thin moving layer. Use the number of beds that the row has.
  - with: {phi: eta_s / (1 - eta_s)}
    say: That treats the row as one well-mixed bed. The solids pass through several in turn.
  - with: {T_s_new: T_s_out}
    say: That is what the row gives. A whole number of beds in the stack does somewhat better.
    keep: true
