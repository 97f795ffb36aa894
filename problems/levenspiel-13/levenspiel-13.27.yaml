format: 1
id: levenspiel-13.27
title: Four designs for a paper mill's water cooler
source:
  work: levenspiel
  item: Problem 13.27
  adapted: The source does not say which stream is mixed in the crossflow design. We mix the one in the shell.
topics: [recuperators]
difficulty: 3
statement: |
  A paper mill wants to cool {{ mdot_h }} of white water from {{ T_h_in }} to {{ T_h_out }}, and so warm {{ mdot_c }}
  of fresh water that arrives at {{ T_c_in }}. Both have a specific heat of {{ C }}. The overall coefficient will be
  {{ U }} in any design, and no heat is lost. Find the area that each of these designs needs.
given:
  mdot_h: {value: 100 t/h, vary: 30 to 100 by 5}
  more: {value: 1, vary: [2.5, 3, 3.5, 4]}
  mdot_c:
    value: 100 t/h
    is: more * mdot_h
    round: 1
  T_h_in: {value: 90 degC, vary: 70 to 95 by 1}
  T_c_in: {value: 10 degC, vary: 5 to 20 by 1}
  approach: {value: 1 delta_degC, vary: 2 to 4 by 1}
  T_h_out:
    value: 50.5 degC
    is: T_c_in + (T_h_in - T_c_in + more * approach) / (1 + more)
    round: 0.5
  C: 4184 J/(kg*K)
  U: {value: 600 W/(m^2*K), vary: 500 to 1000 by 50}
solver:
  q:
    finds: the duty
    why: The duty is the same in every design.
    is: mdot_h * C * (T_h_in - T_h_out)
    unit: kW
  R:
    finds: the ratio of the heat flows
    why: The hot stream's heat flow over the cold stream's.
    is: mdot_h / mdot_c
  T_c_out:
    finds: the fresh water's outlet temperature
    why: The heat balance gives the fourth temperature.
    is: T_c_in + R * (T_h_in - T_h_out)
    unit: degC
  A_co:
    finds: the cocurrent area
    why: In cocurrent flow the inlets lie at one end and the outlets at the other.
    is: q / (U * log_mean(T_h_in - T_c_in, T_h_out - T_c_out))
    unit: m^2
  A_counter:
    finds: the countercurrent area
    why: In countercurrent flow each inlet faces an outlet.
    is: q / (U * log_mean(T_h_in - T_c_out, T_h_out - T_c_in))
    unit: m^2
  P:
    finds: the hot stream's efficiency
    why: The hot stream's efficiency, for the charts.
    is: (T_h_in - T_h_out) / (T_h_in - T_c_in)
  F_shell:
    finds: the factor for the 1–2 exchanger
    why: Read the chart for one shell pass, or use its equation.
    is: exchangers.shell_and_tube_correction(P, R)
    spread: 0.02
  A_shell:
    finds: the area of the 1–2 exchanger
    why: The driving force is $F$ times the countercurrent one.
    is: A_counter / F_shell
    unit: m^2
  F_cross:
    finds: the factor for crossflow
    why: Read the chart for crossflow with one stream mixed, at that stream's $P$ and $R$.
    is: exchangers.crossflow_correction(P, R, 'own')
    spread: 0.02
  A_cross:
    finds: the area for crossflow
    why: Correct the countercurrent area in the same way.
    is: A_counter / F_cross
    unit: m^2
require:
  - apart(A_shell, A_cross, 0.055)
parts:
  a:
    ask: Cocurrent plug flow.
    answer: A_co
    hints:
      - Find the fresh water's outlet temperature first. Then pair inlet with inlet in [[eq:lmtd]].
  b:
    ask: Countercurrent plug flow.
    answer: A_counter
    hints:
      - Now each inlet faces the other stream's outlet.
  c:
    ask: A 1–2 shell-and-tube exchanger.
    answer: A_shell
    hints:
      - Correct the countercurrent design by $F$, from [[chart:exchangers.one_shell]].
  d:
    ask: Single-pass crossflow, with the hot water mixed in the shell and the cold water unmixed in the tubes.
    answer: A_cross
    hints:
      - On [[chart:exchangers.crossflow_one_mixed]], use the $P$ and $R$ of the stream that is mixed.
mistakes:
  - with: {A_shell: A_counter * F_shell, A_cross: A_counter * F_cross}
    say: $F$ reduces the driving force, so it increases the area.
  - with: {A_shell: A_co / F_shell, A_cross: A_co / F_cross}
    say: $F$ corrects the countercurrent log mean, not the cocurrent one.
