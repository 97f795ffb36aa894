format: 1
id: levenspiel-13.15
title: Which way round the bayonets?
source:
  work: levenspiel
  item: Problem 13.15
  adapted: The drawing is lost. Which port is which, and the direction of the shell stream, are ours.
topics: [recuperators]
difficulty: 3
statement: |
  A tar distillery warms {{ mdot }} of a light oil (specific heat {{ C }}) from {{ T_l_in }} to {{ T_l_out }} in a
  bundle of {{ N }} bayonet tubes, which share the flow equally. Around them a hot liquor flows along the shell,
  {{ layout }}, and cools from {{ T_g_in }} to {{ T_g_out }}.

  Each bayonet has an open inner tube, {{ d_i }} across, inside a closed outer tube, {{ d_o }} across. Both are
  thin-walled and of the same length. The overall coefficient is {{ U_i }} through the inner tube and {{ U_o }}
  through the outer. The oil may be fed at port A, to the inner tubes, or at port B, to the annuli; it leaves by the
  other port.
figure:
  alt: One bayonet in its shell. Port A opens into the inner tube and port B into the annulus, both at the header end.
  size: [360, 116]
  draw:
    - rect 110,28 300,88 fill=light
    - rect 76,44 276,72 fill=white
    - pipe 50,58 256,58 width=9 fill=white
    - pipe 92,72 92,94 width=9 fill=white
    - pipe 128,28 128,16 width=9
    - pipe 284,88 284,100 width=9
    - text 44,58 left "port A"
    - text 92,104 "port B"
    - text 138,14 right "liquor {{ layout.header }}"
    - text 294,103 right "liquor {{ layout.tip }}"
    - text 88,34 "header"
    - text 287,58 "tip"
given:
  mdot: {value: 12.5 t/h, vary: 8 to 18 by 0.5}
  C: 2000 J/(kg*K)
  N: {value: 21, vary: 15 to 31 by 2}
  T_l_in: {value: 0 degC, vary: 0 to 15 by 5}
  T_l_out: {value: 40 degC, vary: 35 to 55 by 1}
  T_g_in: {value: 120 degC, vary: 105 to 140 by 5}
  T_g_out: {value: 40 degC, vary: 40 to 85 by 5}
  d_i: {value: 3.0 cm, vary: 2.6 to 3.2 by 0.2}
  d_o: {value: 5.2 cm, vary: 4.8 to 5.6 by 0.2}
  U_i: {value: 1000 W/(m^2*K), vary: 700 to 1100 by 50}
  U_o: {value: 500 W/(m^2*K), vary: 400 to 600 by 25}
  layout:
    value: outward
    choose:
      outward: {text: from the header end towards the tips, header: in, tip: out}
      inward: {text: from the tips towards the header end, header: out, tip: in}
solver:
  dT_b:
    finds: the oil's rise in temperature
    why: The bayonet equations need the groups of [[eq:bayonet-groups]]. Start with the oil's rise.
    is: T_l_out - T_l_in
    unit: delta_degC
  X:
    finds: the group X
    why: The liquor's change, compared with it.
    is: (T_g_in - T_g_out) / dT_b
  Y:
    finds: the group Y
    why: The sum of the two end differences, compared with it.
    is: ((T_g_in - T_l_out) + (T_g_out - T_l_in)) / dT_b
  Z:
    finds: the group Z
    why: The tubes are equally long, so their surfaces go as their diameters.
    is: U_i * d_i / (U_o * d_o)
  V_against:
    why: For the routing in which the annulus flows against the liquor.
    is: sqrt((X - 1)**2 + 4 * Z)
  V_with:
    why: For the routing in which the annulus flows with the liquor.
    is: sqrt((X + 1)**2 + 4 * Z)
  port:
    why: >
      The smaller $V$ gives the larger driving force, so the annulus should flow against the liquor. Fed at A, the oil
      comes back along the annulus from tip to header; fed at B, it runs from header to tip.
    cases:
      A: layout == 'outward'
      B: otherwise
  possible:
    why: A routing can do the duty only if $Y$ exceeds its $V$. The better routing passes this test, so try the other.
    cases:
      both: Y > V_with
      only_A: port == 'A'
      only_B: otherwise
  dT_mean:
    finds: the mean temperature difference
    why: The mean driving force across the outer tubes, for the better routing.
    is: exchangers.bayonet_mean_difference(dT_b, X, Y, Z, 'against')
    unit: delta_degC
    diagram:
      hot: "T_g_in, T_g_out"
      cold: "T_l_in, T_l_out"
      flow: other
      note: Inlets and outlets only, paired as in countercurrent flow. Inside a bayonet the oil goes out and back.
  q:
    finds: the duty
    why: The duty.
    is: mdot * C * dT_b
    unit: kW
  L:
    finds: the length
    why: All of it crosses the outer tubes.
    is: q / (U_o * N * pi * d_o * dT_mean)
    unit: m
require:
  - Y > 1.15 * V_against
  - apart(Y, V_with, 0.06)
parts:
  a:
    ask: Find $Z$, the ratio of $UA$ for the inner tube to $UA$ for the outer.
    answer: Z
    hints:
      - The two tubes are equally long. How do their surfaces compare?
  b:
    ask: If the tubes may be as long as you like, which routings can reach the stated temperatures?
    kind: choice
    answer: possible
    shuffle: false
    options:
      only_A: Only feeding at A
      only_B: Only feeding at B
      both: Both
      neither: Neither
    hints:
      - For each routing, trace which way the oil moves in the annulus, and compare that with the liquor.
      - If the logarithm in [[eq:bayonet]] has no value, no length of tube is enough.
  c:
    ask: Which routing is better?
    kind: choice
    answer: port
    shuffle: false
    options:
      A: Feeding at A
      B: Feeding at B
      same: There is nothing to choose between them
    hints:
      - Which sign in [[eq:bayonet]] gives the larger mean difference?
  d:
    ask: Find the shortest length of bayonet that does the duty.
    answer: L
    points: 2
    hints:
      - The duty crosses the outer tubes of all the bayonets together.
mistakes:
  - with:
      dT_mean: log_mean(T_g_in - T_l_out, T_g_out - T_l_in)
    say: The plain log mean ignores the heat that passes between the annulus and the inner tube.
  - with: {L: L * N}
    say: The duty is shared among all the bayonets.
  - with: {Z: U_i / U_o}
    say: $Z$ compares $UA$, and the two tubes have different surfaces.
  - with:
      dT_mean: exchangers.bayonet_mean_difference(dT_b, X, Y, Z, 'with')
    when: Y > V_with
    say: That is the length for the poorer routing. Check the sign in $V$.
  - with: {L: q / (U_i * N * pi * d_i * dT_mean)}
    when: apart(Z, 1, 0.05)
    say: The liquor's heat crosses the outer tubes. The inner ones only pass heat from oil to oil.
  - part: c
    gives: same
    say: The routing sets which way the annulus flows, and that changes the mean temperature difference.
  - with: {Z: Z * d_i / d_o}
    say: Heat crosses the tubes' walls, whose areas go as the diameters and not as their squares.
