format: 1
id: levenspiel-14.3
title: The kiln changes; the cooler cannot
source:
  work: levenspiel
  item: Problem 14.3
  adapted: The source asks openly what should be done. We keep the solids flow and ask for the change in the gas flow.
topics: [gas-solid-exchangers]
difficulty: 3
statement: |
  A stack of {{ N }} fluidised beds cools pigment that arrives at {{ T_s_in }}, in counterflow with air that enters at
  {{ T_g_in }}. The ratio of the air's heat flow, $\dot{m} C$, to the pigment's is {{ phi }}. A new grade will come
  from the kiln at {{ T_s_new }}, at the same rate and with the same specific heat, and it must leave the cooler at
  exactly the same temperature as the present one. Only the air flow can be altered. Every bed is ideal: it is well
  mixed, its gas leaves at the temperature of its solids, and it loses no heat.
figure:
  alt: Pigment passes down a stack of fluidised beds, and air passes up.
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
    - text 79,36 left "pigment, {{ T_s_in }}, // later {{ T_s_new }}"
    - text 221,96 right "pigment out"
    - text 156,123 right "air, {{ T_g_in }}"
    - text 156,10 right "air out"
    - text 190,64 right "{{ N }} beds in all"
given:
  N: {value: 3, vary: 2 to 4 by 1}
  T_s_in: {value: 820 degC, vary: 680 to 880 by 10}
  T_g_in: {value: 20 degC, vary: 10 to 40 by 5}
  phi: {value: 1.0, vary: 0.9 to 1.5 by 0.1}
  shift: {value: 200 delta_degC, vary: [-250, -200, -150, 150, 200, 250, 300]}
  T_s_new:
    value: 1020 degC
    is: T_s_in + shift
    round: 1
solver:
  eta_s:
    finds: the solids' efficiency
    why: The pigment's efficiency at present.
    is: staging.counterflow(phi, N)
  T_s_out:
    finds: the solids' outlet temperature
    why: The outlet temperature that must be kept.
    is: T_s_in - eta_s * (T_s_in - T_g_in)
    unit: degC
  eta_new:
    finds: the efficiency that the new grade needs
    why: The efficiency that the new grade needs.
    is: (T_s_new - T_s_out) / (T_s_new - T_g_in)
  action:
    why: With the number of beds fixed, the efficiency rises and falls with the air flow.
    cases:
      more: eta_new > eta_s
      less: otherwise
  phi_new:
    finds: the new ratio of the heat flows
    why: Find the ratio of heat flows that gives it.
    solve: eta_new == staging.counterflow(phi_new, N)
    between: [0.05, 20]
  n:
    why: The flow of pigment is unchanged, so the air flow goes as $\phi$.
    is: phi_new / phi
  T_g_out:
    finds: the gas's outlet temperature
    why: The overall heat balance gives the air's outlet temperature.
    is: T_g_in + (T_s_new - T_s_out) / phi_new
    unit: degC
    diagram:
      hot: T_s_new, T_s_out
      cold: T_g_in, T_g_out
      flow: countercurrent
      note: Only the ends are exact, since the temperatures change in steps from bed to bed.
parts:
  a:
    ask: At what temperature does the pigment leave at present?
    answer: T_s_out
    tolerance: {span: T_s_in - T_g_in}
    hints:
      - Find the efficiency of the stack from [[eq:counterflow-beds]].
  b:
    ask: What should be done to the air flow?
    kind: choice
    answer: action
    options:
      more: Raise it
      less: Lower it
      nothing: Leave it as it is
    hints:
      - Work out the efficiency that the new grade needs, and compare it with the present one.
  c:
    ask: Find the new air flow divided by the present one.
    answer: n
    points: 2
    hints:
      - Find by trial the value of $\phi$ that gives that efficiency with the same beds.
  d:
    ask: At what temperature will the air then leave?
    answer: T_g_out
    tolerance: {span: T_s_new - T_g_in, rel: 1.5%}
    hints:
      - Use the overall heat balance, with the new ratio of the heat flows.
mistakes:
  - with: {phi_new: phi * (T_s_new - T_s_out) / (T_s_in - T_s_out)}
    say: That assumes the air still leaves at its old temperature, but the top bed changes with the feed.
  - part: b
    gives: nothing
    say: At the same flows the efficiency stays the same, so the outlet temperature would follow the feed's.
  - with: {phi_new: phi * eta_new / eta_s}
    say: The efficiency is not in proportion to the air flow. Solve the counterflow relation for the new ratio.
  - with: {T_g_out: T_g_in + (T_s_new - T_s_out) / phi}
    say: The air flow has changed, so the heat balance takes the new ratio of the heat flows.
