format: 1
id: levenspiel-13.13
title: Shell side or tube side for the mill's oil?
source: {work: levenspiel, item: Problem 13.13}
topics: [recuperators]
difficulty: 2
statement: |
  A rolling mill must cool {{ mdot_h }} of an oil (specific heat {{ C_h }}) as far below {{ T_h_in }} as it can. It
  has {{ mdot_c }} of cooling-tower water (specific heat {{ C_c }}) at {{ T_c_in }}, and a 1–2 shell-and-tube
  exchanger with {{ A }} of surface. The overall coefficient is {{ U }} whichever stream goes where.
figure:
  alt: A 1–2 exchanger, drawn with the oil in the shell.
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
    - text 75,66 left "water, {{ T_c_in }}"
    - text 75,38 left "water out"
    - text 133,13 right "oil, {{ T_h_in }}"
    - text 233,90 right "oil out"
    - text 256,52 right "one of the // two routings"
given:
  mdot_h: {value: 10 kg/s, vary: 7 to 14 by 0.5}
  C_h: 3750 J/(kg*K)
  T_h_in: {value: 150 degC, vary: 120 to 170 by 5}
  mdot_c: {value: 22.5 kg/s, vary: 12 to 28 by 0.5}
  C_c: 4184 J/(kg*K)
  T_c_in: {value: 35 degC, vary: 15 to 35 by 1}
  U: {value: 750 W/(m^2*K), vary: 600 to 900 by 25}
  A: {value: 100 m^2, vary: 50 to 130 by 5}
solver:
  NTU_h:
    why: The oil's transfer units.
    is: U * A / (mdot_h * C_h)
  NTU_c:
    finds: the water's transfer units
    why: With the oil in the shell, work with the water in the tubes.
    is: U * A / (mdot_c * C_c)
  R_c:
    finds: the ratio of the heat flows
    why: The water's heat flow over the oil's.
    is: mdot_c * C_c / (mdot_h * C_h)
  P_c:
    finds: the water's efficiency
    why: The water's efficiency, from the equation or chart for one shell pass.
    is: exchangers.shell_and_tube(NTU_c, R_c)
    spread: 2%
  T_shell:
    finds: the outlet temperature with the oil in the shell
    why: The oil's temperature changes $R_c$ times as much as the water's.
    is: T_h_in - R_c * P_c * (T_h_in - T_c_in)
    unit: degC
  P_h:
    finds: the oil's efficiency
    why: With the oil in the tubes, work with the oil. Its ratio of heat flows is the inverse of the water's.
    is: exchangers.shell_and_tube(NTU_h, 1 / R_c)
    spread: 2%
  T_tubes:
    finds: the outlet temperature with the oil in the tubes
    why: The oil crosses that share of the gap between the inlets.
    is: T_h_in - P_h * (T_h_in - T_c_in)
    unit: degC
  routing:
    why: >
      The two agree, as they always do for a 1–2 exchanger at one value of $U$. Choose by fouling, corrosion and
      pressure drop instead.
    cases:
      same: otherwise
require:
  - NTU_h > 1.2 and NTU_h < 3.5
  - T_c_in + P_c * (T_h_in - T_c_in) < qty("85 degC")
parts:
  a:
    ask: Find the number of transfer units, based on the oil.
    answer: NTU_h
    hints:
      - Compare $U A$ with the oil's heat flow, as in [[eq:ntu]].
  b:
    ask: At what temperature does the oil leave if it goes through the shell?
    answer: T_shell
    tolerance: {span: T_h_in - T_c_in}
    hints:
      - >
        Find $NTU$ and $R$ for the stream in the tubes, and its efficiency from [[eq:one-shell]] or
        [[chart:exchangers.one_shell_efficiency]].
      - That efficiency belongs to one stream. A heat balance gives the other's change.
  c:
    ask: At what temperature does it leave if it goes through the tubes?
    answer: T_tubes
    tolerance: {span: T_h_in - T_c_in}
    hints:
      - Do the same with the oil as the stream in the tubes.
  d:
    ask: Which routing gives the cooler oil?
    kind: choice
    answer: routing
    options:
      shell: Oil in the shell
      tubes: Oil in the tubes
      same: Neither; it makes no difference
mistakes:
  - with:
      P_c: exchangers.countercurrent(NTU_c, R_c)
      P_h: exchangers.countercurrent(NTU_h, 1 / R_c)
    when: exchangers.countercurrent(NTU_h, 1 / R_c) - P_h > 0.03
    say: That is for pure countercurrent flow. One of the two tube passes runs with the shell stream.
    keep: true
  - with: {T_shell: T_h_in - P_c * (T_h_in - T_c_in)}
    when: R_c > 1.1
    say: That efficiency is the water's. The oil's is $R$ times as large.
  - with: {P_c: (1 - exp(-NTU_h)) / R_c, P_h: 1 - exp(-NTU_h)}
    say: That holds the water at its inlet temperature, but it warms as the oil cools.
  - with: {P_c: "exchangers.shell_and_tube(NTU_h, R_c) / R_c", P_h: "exchangers.shell_and_tube(NTU_h, R_c)"}
    when: R_c > 1.2
    say: >
      That has the ratio of the heat flows upside down. With the oil's transfer units, the oil's heat flow goes on
      top.
  - with: {P_c: "exchangers.countercurrent(NTU_c, R_c)", P_h: "exchangers.cocurrent(NTU_h, 1 / R_c)"}
    say: >
      Neither routing is purely countercurrent or cocurrent. One tube pass runs with the shell stream and one against
      it, whichever fluid is where.
  - with: {P_c: "exchangers.cocurrent(NTU_c, R_c)", P_h: "exchangers.countercurrent(NTU_h, 1 / R_c)"}
    say: >
      Neither routing is purely countercurrent or cocurrent. One tube pass runs with the shell stream and one against
      it, whichever fluid is where.
