format: 1
id: levenspiel-13.1
title: Three pairs of rival layouts
source:
  work: levenspiel
  item: Problem 13.1
  adapted: >
    The drawing of the schemes is lost. The three pairs, the temperatures and the question on the log mean are ours.
topics: [recuperators]
difficulty: 2
statement: |
  A refinery wants to cool a hot oil from {{ T_h_in }} to {{ T_h_out }} while warming a cold oil from {{ T_c_in }} to
  {{ T_c_out }}. Six tenders arrive, in three pairs. All do this same duty with the same $U$, so the better of each pair
  is the one with the larger correction factor $F$. Any lead counts, however small. You can judge each pair by reasoning
  alone.

  - Pair 1: a 1–2 and a 2–4 shell-and-tube exchanger.
  - Pair 2: two single-pass crossflow exchangers. In each, one oil is mixed across its path and the other is not.
  - Pair 3: two double pipes in series, which the oils visit in opposite orders. One is piped cocurrently and passes a
    third of the heat; the other is countercurrent. The cocurrent pipe may stand at either end.
figure:
  alt: The two layouts of pair 3, with the cocurrent pipe where the hot oil enters or where it leaves.
  size: [400, 110]
  draw:
    - text 100,9 "Pair 3, cocurrent at the hot end"
    - rect 40,34 90,70 fill=light
    - rect 116,34 166,70 fill=light
    - arrow 8,42 190,42 thick
    - arrow 190,62 104,62 104,78 30,78 30,62 96,62 96,92 8,92
    - text 8,32 right "hot oil"
    - text 192,80 left "cold oil"
    - arrow 50,62 72,62
    - arrow 156,62 134,62
    - text 65,52 "co"
    - text 141,52 "counter"
    - text 304,9 "Pair 3, cocurrent at the cold end"
    - rect 240,34 290,70 fill=light
    - rect 316,34 366,70 fill=light
    - arrow 208,42 394,42 thick
    - arrow 394,92 309,92 309,62 375,62 375,78 300,78 300,62 208,62
    - text 208,32 right "hot oil"
    - text 396,101 left "cold oil"
    - arrow 280,62 258,62
    - arrow 326,62 348,62
    - text 265,52 "counter"
    - text 341,52 "co"
given:
  T_h_in: {value: 180 degC, vary: 140 to 240 by 5}
  T_c_in: {value: 20 degC, vary: 10 to 50 by 5}
  drop: {value: 90 delta_degC, vary: 30 to 150 by 5}
  rise:
    value: 50 delta_degC
    is: 0.88 * (T_h_in - T_c_in - drop)
    round: 1
  T_h_out:
    value: 90 degC
    is: T_h_in - drop
    round: 1
  T_c_out:
    value: 70 degC
    is: T_c_in + rise
    round: 1
solver:
  dT_hot:
    finds: the difference at the hot end
    why: In countercurrent flow, the difference at the end where the hot oil enters.
    is: T_h_in - T_c_out
    unit: delta_degC
  dT_cold:
    finds: the difference at the cold end
    why: And at the end where it leaves.
    is: T_h_out - T_c_in
    unit: delta_degC
  dT_lm:
    why: Their log mean is the best driving force that any layout can have; $F$ is the share of it achieved.
    is: log_mean(dT_hot, dT_cold)
    unit: delta_degC
  passes:
    why: Each added shell pass brings the flow closer to countercurrent.
    cases:
      two: otherwise
  mixed:
    why: >
      Mixing across a stream wastes the differences between its strands, which the other stream's change of
      temperature sets up. So mix the stream that changes more: its strands are more alike.
    cases:
      hot: T_h_in - T_h_out > T_c_out - T_c_in
      cold: otherwise
  end:
    why: >
      Most of the area lies where the temperature difference is small, so keep the good contacting for that end, and
      put the cocurrent pipe where the difference is large.
    cases:
      hot: dT_hot > dT_cold
      cold: otherwise
require:
  - rise > qty("30 delta_degC")
  - apart(dT_lm, (dT_hot + dT_cold) / 2, 0.025)
parts:
  a:
    ask: Find the countercurrent log mean temperature difference, against which $F$ is measured.
    answer: dT_lm
    tolerance: 1%
    hints:
      - In countercurrent flow each inlet faces the other stream's outlet. Use [[eq:lmtd]].
  b:
    ask: Which of pair 1 is better?
    kind: choice
    answer: passes
    options:
      one: The 1–2 exchanger
      two: The 2–4 exchanger
      same: Their values of $F$ are exactly equal
    hints:
      - The closer a layout comes to countercurrent plug flow, the larger its $F$.
  c:
    ask: Which of pair 2 is better?
    kind: choice
    answer: mixed
    options:
      hot: The one in which the hot oil is mixed
      cold: The one in which the cold oil is mixed
      same: Their values of $F$ are exactly equal
    hints:
      - Imagine that one oil hardly changed in temperature. Would mixing the other one matter?
  d:
    ask: Which of pair 3 is better?
    kind: choice
    answer: end
    options:
      hot: The cocurrent pipe at the hot end, where the hot oil enters
      cold: The cocurrent pipe at the cold end, where the hot oil leaves
      same: Their values of $F$ are exactly equal
    hints:
      - Poor contacting costs most where the temperature difference is already small.
mistakes:
  - with:
      dT_lm: log_mean(T_h_in - T_c_in, T_h_out - T_c_out)
    say: That pairs inlet with inlet, as in cocurrent flow.
  - part: d
    gives: same
    say: The cocurrent pipe passes the same heat at either end, but with different driving forces.
  - part: c
    gives: same
    say: The two agree only if the oils change in temperature by equal amounts. Compare their changes.
  - part: b
    gives: one
    say: Ask which of the two comes closer to countercurrent plug flow.
  - with: {dT_lm: "log_mean(T_h_in - T_h_out, T_c_out - T_c_in)"}
    say: The log mean is of the gaps between the two oils at the two ends, not of each oil's own change.
  - part: c
    gives: hot
    say: Mixing a stream wastes the differences between its strands. Ask which stream's change of temperature sets those up.
  - part: c
    gives: cold
    say: Mixing a stream wastes the differences between its strands. Ask which stream's change of temperature sets those up.
