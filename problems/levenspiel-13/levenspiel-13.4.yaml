format: 1
id: levenspiel-13.4
title: Hotter rinse water from the dye-house drain
source: {work: levenspiel, item: Problem 13.4}
topics: [recuperators]
difficulty: 3
statement: |
  A dye house warms fresh rinse water from {{ T_c_in }} to {{ T_c_out }} in a countercurrent exchanger, against an
  equal flow of spent liquor that enters at {{ T_h_in }}. The two have the same specific heat. A new recipe calls for
  rinse water at {{ T_new }}, and the only thing that may be altered is the flow of liquor, of which there is plenty.
  Take $U$ as unaffected.
figure:
  alt: Rinse water and spent liquor run in opposite directions through a double pipe.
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
    - text 59,46 left "rinse water // {{ T_c_in }}"
    - text 281,46 right "{{ T_c_out }} now, // {{ T_new }} wanted"
    - text 233,14 right "liquor, {{ T_h_in }}"
    - text 117,78 right "liquor out"
given:
  T_c_in: {value: 0 degC, vary: 2 to 16 by 2}
  T_h_in: {value: 90 degC, vary: 75 to 95 by 1}
  T_c_out: {value: 60 degC, vary: 48 to 68 by 1}
  extra: {value: 10 delta_degC, vary: 5 to 12 by 1}
  T_new:
    value: 70 degC
    is: T_c_out + extra
    round: 1
solver:
  NTU:
    finds: the number of transfer units
    why: >
      With equal heat flows the temperature difference is the same all along, so the rinse water's $UA/\dot{m}C$ is
      its rise over that difference. Its flow stays as it is, and so does this number.
    is: (T_c_out - T_c_in) / (T_h_in - T_c_out)
  P:
    finds: the efficiency that is now needed
    why: The efficiency that the rinse water must now reach.
    is: (T_new - T_c_in) / (T_h_in - T_c_in)
    symbol: P_{new}
  R:
    finds: the new ratio of the flows
    why: Find by trial the ratio of rinse water to liquor that gives this efficiency.
    solve: P == exchangers.countercurrent(NTU, R)
    between: [0.001, 1]
  n:
    finds: the factor on the flow of liquor
    why: The ratio used to be 1, so the flow of liquor must grow by this factor.
    is: 1 / R
  T_h_out:
    finds: the liquor's outlet temperature
    why: The heat balance gives the liquor's new outlet temperature.
    is: T_h_in - R * (T_new - T_c_in)
    unit: degC
    diagram:
      hot: "T_h_in, T_h_out"
      cold: "T_c_in, T_new"
      note: Countercurrent flow, with the larger flow of liquor.
require:
  - P < exchangers.countercurrent(NTU, 0.3)
  - apart(R, 2 * (T_h_in - T_c_in) / (T_new - T_c_in) - 1 - 2 / NTU, 0.04)
parts:
  a:
    ask: Find the exchanger's number of transfer units, based on the rinse water.
    answer: NTU
    hints:
      - >
        With equal heat flows, the streams are the same distance apart all along. Compare that gap with the rinse
        water's rise.
  b:
    ask: By what factor must the flow of liquor be multiplied?
    answer: n
    points: 2
    tolerance: 3%
    hints:
      - The rinse water's $NTU$ does not change, since $U$, $A$ and its own flow do not.
      - >
        Guess the ratio of the flows, find the efficiency from [[eq:countercurrent]], and adjust until the outlet is
        right.
  c:
    ask: At what temperature will the liquor then leave?
    answer: T_h_out
    tolerance: {span: T_h_in - T_c_in}
    hints:
      - The liquor gives up what the rinse water gains, at the new ratio of flows.
mistakes:
  - with: {R: (T_c_out - T_c_in) / (T_new - T_c_in)}
    say: >
      That assumes the liquor still cools by the same amount. The rate equation must be met as well as the heat
      balance.
  - with: {n: R}
    say: That is rinse water over liquor. A hotter outlet needs more liquor.
