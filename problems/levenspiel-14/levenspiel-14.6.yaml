format: 1
id: levenspiel-14.6
title: A second deck in a catalyst cooler
source:
  work: levenspiel
  item: Problem 14.6
  adapted: The sketch is lost. We read the baffle as making two beds, one above the other, in counterflow.
topics: [gas-solid-exchangers]
difficulty: 2
statement: |
  Regenerated catalyst at {{ T_s_in }} is cooled in a single fluidised bed by air at {{ T_g_in }}, and leaves at
  {{ T_old }}. To do better, the vessel is given a level perforated deck halfway up. The catalyst now enters the upper
  bed and spills into the lower, while all of the air rises through the lower bed and then the upper. Neither flow is
  changed. Every bed is ideal: it is well mixed, its gas leaves at the temperature of its solids, and it loses no
  heat.
figure:
  alt: A perforated deck divides a fluidised bed into an upper and a lower bed.
  size: [320, 124]
  draw:
    - rect 120,20 200,104
    - rect 120,32 200,56 fill=dots
    - rect 120,80 200,104 fill=dots
    - line 120,57 200,57 thick dashed
    - arrow 90,40 119,40
    - arrow 188,56 188,79
    - arrow 200,94 230,94
    - arrow 160,123 160,105
    - arrow 160,20 160,2
    - text 87,40 left "catalyst, {{ T_s_in }}"
    - text 233,94 right "catalyst out"
    - text 166,115 right "air, {{ T_g_in }}"
    - text 166,10 right "air out"
given:
  T_s_in: {value: 880 degC, vary: 700 to 950 by 10}
  T_g_in: {value: 40 degC, vary: 15 to 50 by 5}
  T_old: {value: 320 degC, vary: 240 to 440 by 10}
solver:
  phi:
    finds: the ratio of the heat flows
    why: >
      In the single bed both streams leave at one temperature, so its heat balance gives the air's $\dot{m} C$ over
      the solids'.
    is: (T_s_in - T_old) / (T_old - T_g_in)
  eta_s:
    finds: the solids' efficiency
    why: The deck makes two counterflow stages, each with all of that air.
    is: staging.counterflow(phi, 2)
  T_s_out:
    finds: the solids' outlet temperature
    why: The solids cross that share of the gap between the inlets.
    is: T_s_in - eta_s * (T_s_in - T_g_in)
    unit: degC
  T_g_out:
    finds: the gas's outlet temperature
    why: The overall heat balance gives the air's outlet temperature.
    is: T_g_in + (T_s_in - T_s_out) / phi
    unit: degC
    diagram:
      hot: T_s_in, T_s_out
      cold: T_g_in, T_g_out
      flow: countercurrent
      note: Only the ends are exact, since the temperatures change in steps from bed to bed.
parts:
  a:
    ask: Find the ratio of the air's heat flow, $\dot{m} C$, to the catalyst's.
    answer: phi
    hints:
      - In the single bed, gas and solids leave at one temperature. Write its heat balance.
  b:
    ask: At what temperature does the catalyst now leave?
    answer: T_s_out
    tolerance: {span: T_s_in - T_g_in}
    points: 2
    hints:
      - Write a balance for each bed, and solve the two together, or use [[eq:counterflow-beds]].
  c:
    ask: At what temperature does the air now leave?
    answer: T_g_out
    tolerance: {span: T_s_in - T_g_in}
    hints:
      - The air leaves from the upper bed. One heat balance round the whole vessel gives it too.
mistakes:
  - with: {eta_s: 1 - 1 / (1 + phi)**2}
    say: The upper bed is not fed with fresh air, but with air already warmed in the lower one.
  - with: {T_g_out: T_s_out}
    say: The air leaves from the upper bed, which is hotter than the lower one.
