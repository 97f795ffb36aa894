format: 1
id: levenspiel-14.5
title: A wall down the middle of an ash cooler
source:
  work: levenspiel
  item: Problem 14.5
  adapted: The sketch is lost. We read the baffle as making two beds side by side, each with half of the air.
topics: [gas-solid-exchangers]
difficulty: 2
statement: |
  Boiler ash at {{ T_s_in }} is cooled in a single fluidised bed by air at {{ T_g_in }}, and leaves at {{ T_old }}.
  That is too hot for the conveyor, so a fitter welds an upright plate across the middle of the vessel. The ash now
  passes through two beds in turn, and each gets half of the air. Neither total flow is changed. Every bed is ideal:
  it is well mixed, its gas leaves at the temperature of its solids, and it loses no heat.
figure:
  alt: An upright plate divides a fluidised bed into two, side by side, each fed with fresh air.
  size: [320, 116]
  draw:
    - rect 105,22 215,90
    - rect 105,44 215,90 fill=dots
    - line 160,36 160,90 thick
    - arrow 146,42 146,30 174,30 174,43
    - arrow 76,56 104,56
    - arrow 215,76 244,76
    - arrow 76,108 188,108 188,91
    - arrow 132,108 132,91
    - arrow 160,22 160,3
    - text 73,56 left "ash, {{ T_s_in }}"
    - text 247,76 right "ash out"
    - text 73,108 left "air, {{ T_g_in }}"
    - text 166,11 right "air out"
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
    why: The plate makes two crossflow stages, which share that air.
    is: staging.crossflow(phi, 2)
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
      flow: crossflow
parts:
  a:
    ask: Find the ratio of the heat flow, $\dot{m} C$, of all the air to that of the ash.
    answer: phi
    hints:
      - In the single bed, gas and solids leave at one temperature. Write its heat balance.
  b:
    ask: At what temperature does the ash now leave?
    answer: T_s_out
    tolerance: {span: T_s_in - T_g_in}
    points: 2
    hints:
      - Balance each half in turn, with half of the air, or use [[eq:crossflow-beds]].
  c:
    ask: At what temperature does the air leave, once its two halves have mixed?
    answer: T_g_out
    tolerance: {span: T_s_in - T_g_in}
    hints:
      - One heat balance round the whole vessel gives the mixed air.
mistakes:
  - with: {T_g_out: T_s_out}
    say: That is the air from the second half alone. It mixes with hotter air from the first.
