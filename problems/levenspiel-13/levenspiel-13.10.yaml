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
  A brickworks' economiser is to cool kiln gas from {{ T_g_in }} to {{ T_g_out }} while it heats a thermal oil from
  {{ T_l_in }} to {{ T_l_out }}. For each pattern of flow below, find the factor $F$: its mean temperature difference
  over that of countercurrent plug flow between the same four temperatures. The crossflow exchangers have a single pass.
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
  T_g_in: {value: 220 degC, vary: 230 to 340 by 5}
  T_l_in: {value: 20 degC, vary: 20 to 85 by 5}
  approach: {value: 10 delta_degC, vary: 4 to 9 by 1}
  T_l_out:
    value: 90 degC
    # Very unequal heat flows, either way round, so that it matters which stream is mixed.
    is: T_l_in + (T_g_in - T_l_in - approach) * (0.2 if T_l_in > qty("50 degC") else 0.8)
    round: 1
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
    finds: the factor for cocurrent flow
    why: Cocurrent flow has its own log mean, which pairs the two inlets and the two outlets.
    is: log_mean(T_g_in - T_l_in, T_g_out - T_l_out) / dT_lm
  P:
    finds: the oil's efficiency
    why: For the charts, the oil's efficiency.
    is: (T_l_out - T_l_in) / (T_g_in - T_l_in)
  R:
    finds: the ratio of the heat flows
    why: And the oil's heat flow over the gas's.
    is: (T_g_in - T_g_out) / (T_l_out - T_l_in)
  F_12:
    finds: the factor for the 1–2 exchanger
    why: Read the chart for one shell pass, or use its equation.
    is: exchangers.shell_and_tube_correction(P, R, 1)
    spread: 0.02
    negligible:
      "exchanged with F_gas": >
        Crossflow with the larger heat flow mixed is as good as one shell pass, to the width of a line on the chart.
      "exchanged with F_oil": >
        Crossflow with the larger heat flow mixed is as good as one shell pass, to the width of a line on the chart.
  F_24:
    finds: the factor for the 2–4 exchanger
    why: Two shell passes come closer to countercurrent flow.
    is: exchangers.shell_and_tube_correction(P, R, 2)
    spread: 0.01
  F_unmixed:
    finds: the factor with neither stream mixed
    why: Read the chart for crossflow with neither stream mixed.
    is: exchangers.crossflow_correction(P, R, 'neither')
    spread: 0.015
    negligible:
      "exchanged with F_gas": Mixing the stream with much the smaller heat flow costs less than a chart can show.
      "exchanged with F_oil": Mixing the stream with much the smaller heat flow costs less than a chart can show.
  F_gas:
    finds: the factor with the gas mixed
    why: The chart for one mixed stream takes the $P$ and $R$ of that stream. For the gas they are $PR$ and $1/R$.
    is: exchangers.crossflow_correction(P * R, 1 / R, 'own')
    spread: 0.02
  F_oil:
    finds: the factor with the oil mixed
    why: With the oil mixed, the same chart takes the oil's $P$ and $R$.
    is: exchangers.crossflow_correction(P, R, 'own')
    spread: 0.02
require:
  - abs(F_gas - F_oil) > 0.038
parts:
  a:
    ask: First find the countercurrent log mean temperature difference.
    answer: dT_lm
    hints:
      - In countercurrent flow each inlet faces the other stream's outlet. Use [[eq:lmtd]].
  b:
    ask: Cocurrent plug flow.
    answer: F_co
    hints:
      - 'Cocurrent flow needs no chart: compare two log means.'
  c:
    ask: A 1–2 shell-and-tube exchanger.
    answer: F_12
    tolerance: 1%
    same_for_all: On any duty that cocurrent flow can only just do, one shell pass has nearly the same factor.
    hints:
      - Find $P$ and $R$ for one stream from [[eq:ntu]], and read [[chart:exchangers.one_shell]].
      - Either stream will do, so choose the one whose $R$ has a curve of its own.
  d:
    ask: A 2–4 shell-and-tube exchanger.
    answer: F_24
    tolerance: 1%
    same_for_all: >
      Two shell passes come within a few per cent of countercurrent flow on any duty that cocurrent flow can do.
    hints:
      - The first number in 2–4 counts the shell passes. Read [[chart:exchangers.two_shells]].
  e:
    ask: Crossflow, with neither stream mixed.
    answer: F_unmixed
    tolerance: 1%
    same_for_all: On any duty that cocurrent flow can only just do, unmixed crossflow has nearly the same factor.
    hints:
      - Read [[chart:exchangers.crossflow_unmixed]] at the same $P$ and $R$.
  f:
    ask: Crossflow, with the gas mixed and the oil unmixed.
    answer: F_gas
    tolerance: 1%
    hints:
      - On [[chart:exchangers.crossflow_one_mixed]], use the $P$ and $R$ of the stream that is mixed.
    same_for_all: It lies near one of two values, according to whether the gas has the larger heat flow or the smaller.
  g:
    ask: Crossflow, with the oil mixed and the gas unmixed.
    answer: F_oil
    tolerance: 1%
    hints:
      - The same chart serves, with the other stream's $P$ and $R$.
    same_for_all: It lies near one of two values, according to whether the oil has the larger heat flow or the smaller.
mistakes:
  - with: {F_co: 1 / F_co}
    say: The countercurrent mean is the largest, and goes underneath. $F$ cannot exceed 1.
  - with: {F_co: 1}
    say: Cocurrent flow needs no correction to its own log mean, but $F$ compares it with the countercurrent one.
    keep: true
  - with:
      F_gas: exchangers.crossflow_correction(P, R, 'own')
      F_oil: exchangers.crossflow_correction(P * R, 1 / R, 'own')
    say: The two cases with one stream mixed are the wrong way round. Check on which stream the chart bases $P$ and $R$.
    keep: true
