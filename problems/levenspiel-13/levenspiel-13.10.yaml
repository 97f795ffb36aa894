format: 1
id: levenspiel-13.10
title: Six ways to build an economiser
source:
  work: levenspiel
  item: Problem 13.10
  adapted: The drawing that held the four temperatures is lost, so they are ours.
topics: [recuperators]
difficulty: 2
statement: |
  A bakery's economiser is to cool oven gas from {{ T_g_in }} to {{ T_g_out }} while it heats a thermal oil from
  {{ T_l_in }} to {{ T_l_out }}. For each pattern of flow below, find the factor $F$: its mean temperature difference
  over that of countercurrent plug flow between the same four temperatures. The crossflow exchangers have a single
  pass.
figure:
  alt: Gas and oil pass through an exchanger whose inner arrangement is to be chosen.
  size: [300, 64]
  draw:
    - rect 105,8 195,56 fill=light "economiser"
    - arrow 72,18 104,18
    - arrow 195,18 228,18
    - arrow 228,46 196,46
    - arrow 105,46 72,46
    - text 69,18 left "gas, {{ T_g_in }}"
    - text 231,18 right "{{ T_g_out }}"
    - text 231,46 right "oil, {{ T_l_in }}"
    - text 69,46 left "{{ T_l_out }}"
given:
  T_g_in: {value: 220 degC, vary: 180 to 320 by 10}
  T_l_in: {value: 20 degC, vary: 20 to 60 by 5}
  T_l_out: {value: 90 degC, vary: 80 to 190 by 5}
  approach: {value: 10 delta_degC, vary: 5 to 30 by 5}
  T_g_out:
    value: 100 degC
    is: T_l_out + approach
    round: 1
solver:
  dT_lm:
    why: The countercurrent log mean is the standard.
    is: log_mean(T_g_in - T_l_out, T_g_out - T_l_in)
    unit: delta_degC
  F_co:
    why: Cocurrent flow has its own log mean, which pairs the two inlets and the two outlets.
    is: log_mean(T_g_in - T_l_in, T_g_out - T_l_out) / dT_lm
  P:
    why: For the charts, the oil's efficiency.
    is: (T_l_out - T_l_in) / (T_g_in - T_l_in)
  R:
    why: And the oil's heat flow over the gas's.
    is: (T_g_in - T_g_out) / (T_l_out - T_l_in)
  F_12:
    why: Read the chart for one shell pass, or use its equation.
    is: exchangers.shell_and_tube_correction(P, R, 1)
    spread: 0.02
  F_24:
    why: Two shell passes come closer to countercurrent flow.
    is: exchangers.shell_and_tube_correction(P, R, 2)
    spread: 0.01
  F_unmixed:
    why: Read the chart for crossflow with neither stream mixed.
    is: exchangers.crossflow_correction(P, R, 'neither')
    spread: 0.015
  F_gas:
    why: The chart for one mixed stream takes the $P$ and $R$ of that stream. For the gas they are $PR$ and $1/R$.
    is: exchangers.crossflow_correction(P * R, 1 / R, 'own')
    spread: 0.02
  F_oil:
    why: With the oil mixed, the same chart takes the oil's $P$ and $R$.
    is: exchangers.crossflow_correction(P, R, 'own')
    spread: 0.02
require:
  - T_g_in - T_g_out > qty("40 delta_degC")
  - R > 0.5 and R < 2
  - F_co < 0.75
parts:
  a:
    ask: First find the countercurrent log mean temperature difference.
    answer: dT_lm
  b:
    ask: Cocurrent plug flow.
    answer: F_co
  c:
    ask: A 1–2 shell-and-tube exchanger.
    answer: F_12
    tolerance: 1%
  d:
    ask: A 2–4 shell-and-tube exchanger.
    answer: F_24
    tolerance: 1%
  e:
    ask: Crossflow, with neither stream mixed.
    answer: F_unmixed
    tolerance: 1%
  f:
    ask: Crossflow, with the gas mixed and the oil unmixed.
    answer: F_gas
    tolerance: 1%
  g:
    ask: Crossflow, with the oil mixed and the gas unmixed.
    answer: F_oil
    tolerance: 1%
hints:
  - >
    Cocurrent flow needs no chart: compare two log means.
  - For one mixed stream, work out $P$ and $R$ for the stream that is mixed.
mistakes:
  - with: {F_co: 1 / F_co}
    say: The countercurrent mean is the largest, and goes underneath. $F$ cannot exceed 1.
  - with: {F_co: 1}
    say: Cocurrent flow needs no correction to its own log mean, but $F$ compares it with the countercurrent one.
    keep: true
