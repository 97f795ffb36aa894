format: 1
id: levenspiel-13.11
title: Which air goes in the shell?
source: {work: levenspiel, item: Problem 13.11}
topics: [recuperators]
difficulty: 2
statement: |
  A glassworks heats combustion air from {{ T_c_in }} to {{ T_c_out }} in a 1–2 shell-and-tube exchanger. The heat
  comes from {{ n }} times as much spent air, by mass, which arrives at {{ T_h_in }}. Two designers disagree over
  whether the hot air should go through the shell or through the tubes. Take both streams to have the same specific
  heat, and $U$ to be the same either way. The duty may lie where the chart is too steep to read, so use the equation
  for a 1–2 exchanger and keep four figures.
figure:
  alt: A 1–2 exchanger, drawn with the hot air in the shell.
  size: [340, 104]
  draw:
    - rect 110,28 250,76 fill=light
    - line 150,28 150,60
    - line 200,76 200,44
    - arrow 78,64 108,64
    - line 108,64 238,64 238,40 110,40 thick
    - arrow 110,40 78,40
    - arrow 128,4 128,27
    - arrow 228,76 228,100
    - text 75,66 left "cold air, {{ T_c_in }}"
    - text 75,38 left "{{ T_c_out }}"
    - text 133,13 right "hot air, {{ T_h_in }}"
    - text 233,90 right "out"
    - text 256,52 right "one of the // two routings"
given:
  T_c_in: {value: 0 degC, vary: 0 to 40 by 10}
  T_h_in: {value: 1000 degC, vary: 700 to 1000 by 20}
  n: {value: 2.5, vary: 1.5 to 3.5 by 0.1, symbol: R_h}
  size: {value: 4.2, vary: 1.5 to 3.3 by 0.3}
  T_c_out:
    value: 800 degC
    is: T_c_in + exchangers.shell_and_tube(size, 1 / n) * (T_h_in - T_c_in)
    round: 10
solver:
  T_h_out:
    finds: the hot air's outlet temperature
    why: The hot air's heat flow is $R_h$ times the cold air's. The heat balance does not depend on the routing.
    is: T_h_in - (T_c_out - T_c_in) / n
    unit: degC
    diagram:
      hot: "T_h_in, T_h_out"
      cold: "T_c_in, T_c_out"
      flow: other
  P_c:
    finds: the cold air's efficiency
    why: With the hot air in the shell, work with the cold air in the tubes. This is its efficiency.
    is: (T_c_out - T_c_in) / (T_h_in - T_c_in)
  R_c:
    finds: the ratio of the heat flows
    why: The specific heats are equal, so the ratio of the heat flows is that of the flows.
    is: 1 / n
  F_shell:
    why: Find the transfer units that one shell pass needs, and compare them with those of countercurrent flow.
    is: exchangers.shell_and_tube_correction(P_c, R_c)
  P_h:
    finds: the hot air's efficiency
    why: With the hot air in the tubes, work with that stream and its ratio $R_h$.
    is: (T_h_in - T_h_out) / (T_h_in - T_c_in)
  F_tubes:
    finds: the factor with the hot air in the tubes
    why: The same equation, with these values.
    is: exchangers.shell_and_tube_correction(P_h, n)
  ratio:
    finds: the ratio of the areas
    why: The duty, $U$ and the log mean are the same both ways, so the area goes as $1/F$.
    is: F_tubes / F_shell
    symbol: r_A
  routing:
    why: >
      The equation for a 1–2 exchanger is unchanged when the streams swap places. The choice must rest on cleaning,
      corrosion and pressure drop.
    cases:
      same: otherwise
require:
  - P_c < 0.985 * exchangers.shell_and_tube(50, 1 / n)
parts:
  a:
    ask: At what temperature does the hot air leave?
    answer: T_h_out
    tolerance: {span: T_h_in - T_c_in}
    hints:
      - The two streams exchange the same heat, but there is more of one than of the other.
  b:
    ask: Find the correction factor $F$ with the hot air in the shell.
    answer: F_shell
    physical: 0 to 1
    points: 2
    tolerance: 3%
    hints:
      - Work out $P$ and $R$ for the stream in the tubes.
      - >
        $F$ is the $NTU$ that countercurrent flow would need, from [[eq:countercurrent]], over that from
        [[eq:one-shell-ntu]].
  c:
    ask: Find the area needed with the hot air in the shell, divided by that needed with it in the tubes.
    answer: ratio
    tolerance: 3%
    same_for_all: That the routing makes no difference is the lesson.
    hints:
      - Find $F$ again with the other stream in the tubes. What else in [[eq:duty]] changes?
  d:
    ask: Which routing needs less area?
    kind: choice
    answer: routing
    options:
      shell: Hot air in the shell
      tubes: Hot air in the tubes
      same: Neither; they need the same
mistakes:
  - with: {F_shell: 1, F_tubes: 1}
    say: Half of the tube length runs with the shell stream, so the exchanger falls short of countercurrent flow.
    keep: true
  - with: {T_h_out: T_h_in - (T_c_out - T_c_in)}
    say: There is more hot air than cold, so its temperature changes less.
  - with: {F_shell: "exchangers.shell_and_tube_correction(P_c * R_c, R_c)", F_tubes: F_shell}
    say: That takes $P$ from the hot air and $R$ from the cold. Base both on the same stream.
