format: 1
id: levenspiel-13.14
title: Two second-hand coolers
source: {work: levenspiel, item: Problem 13.14}
topics: [recuperators]
difficulty: 2
statement: |
  A dealer offers two used shell-and-tube exchangers: a 1–2 unit with {{ A1 }} of surface, and a 4–8 unit with
  {{ A4 }}. Either would have an overall coefficient of {{ U }}. You want one to cool {{ mdot_h }} of a process liquor
  (specific heat {{ C_h }}), which enters the shell side at {{ T_h_in }}. The tubes will take {{ mdot_c }} of water
  (specific heat {{ C_c }}) at {{ T_c_in }}.
given:
  mdot_h: {value: 10 kg/s, vary: 10 to 19 by 0.5}
  C_h: {value: 3750 J/(kg*K), vary: 2500 to 3100 by 100}
  T_h_in: {value: 150 degC, vary: 120 to 170 by 5}
  mdot_c: {value: 22.5 kg/s, vary: 12 to 28 by 0.5}
  C_c: 4184 J/(kg*K)
  T_c_in: {value: 35 degC, vary: 15 to 35 by 1}
  U: {value: 750 W/(m^2*K), vary: 600 to 900 by 25}
  A1: {value: 100 m^2, vary: 80 to 160 by 5}
  share: {value: 1, vary: [0.45, 0.5, 0.55, 0.6, 1, 1.1, 1.2]}
  A4:
    value: 100 m^2
    is: share * A1
    round: 5
solver:
  R:
    finds: the ratio of the heat flows
    why: The relations hold for either stream, so work with the liquor. This is its heat flow over the water's.
    is: mdot_h * C_h / (mdot_c * C_c)
  NTU_A:
    finds: the transfer units of the 1–2 unit
    why: The liquor's transfer units in the 1–2 unit.
    is: U * A1 / (mdot_h * C_h)
  P_A:
    finds: the efficiency of the 1–2 unit
    why: Its efficiency there, from the equation or chart for one shell pass.
    is: exchangers.shell_and_tube(NTU_A, R, 1)
    spread: 0.01
  T_A:
    finds: the outlet temperature from the 1–2 unit
    why: The liquor crosses that share of the gap between the inlets.
    is: T_h_in - P_A * (T_h_in - T_c_in)
    unit: degC
  NTU_B:
    finds: the transfer units of the 4–8 unit
    why: The liquor's transfer units in the 4–8 unit.
    is: U * A4 / (mdot_h * C_h)
  P_B:
    finds: the efficiency of the 4–8 unit
    why: >
      Treat this as four 1–2 units in series, each with a quarter of the area. Or guess $F$, solve as countercurrent
      flow with $F \times NTU$ units, and check $F$ on the chart.
    is: exchangers.shell_and_tube(NTU_B, R, 4)
    spread: 0.005
  T_B:
    finds: the outlet temperature from the 4–8 unit
    why: The outlet temperature from the 4–8 unit.
    is: T_h_in - P_B * (T_h_in - T_c_in)
    unit: degC
  cooler:
    why: The better cooler is the one from which the liquor leaves colder.
    cases:
      four: T_B < T_A
      one: otherwise
require:
  - R > 0.4
  - NTU_A > 1.3 and NTU_A < 3.8
  - abs(P_A - P_B) > 0.035
  - T_c_in + R * max(P_A, P_B) * (T_h_in - T_c_in) < qty("90 degC")
  - P_B - exchangers.shell_and_tube(NTU_B, R, 1) > 0.025
parts:
  a:
    ask: At what temperature would the liquor leave the 1–2 unit?
    answer: T_A
    tolerance: {span: T_h_in - T_c_in}
    points: 2
    hints:
      - >
        Neither outlet is known, so work from $NTU$ and $R$ to the efficiency, by [[eq:one-shell]] or
        [[chart:exchangers.one_shell_efficiency]].
  b:
    ask: At what temperature would it leave the 4–8 unit?
    answer: T_B
    tolerance: {span: T_h_in - T_c_in}
    points: 2
    hints:
      - Treat the unit as four 1–2 units that share its area, and join them by [[eq:several-shells]].
      - Or start from countercurrent flow, and correct it with [[chart:exchangers.four_shells]].
  c:
    ask: Which gives the cooler liquor?
    kind: choice
    answer: cooler
    options:
      one: The 1–2 unit
      four: The 4–8 unit
      same: Neither; they give the same temperature
mistakes:
  - with:
      P_B: exchangers.shell_and_tube(4 * NTU_B, R, 4)
    say: The area given is that of the whole unit, not of each shell pass.
  - with:
      P_B: exchangers.shell_and_tube(NTU_B / 4, R, 1)
    say: That is the efficiency of one shell pass alone. The liquor goes through all four.
  - with:
      P_B: 1 - (1 - exchangers.shell_and_tube(NTU_B / 4, R, 1))**4
    say: That gives each shell pass its own supply of cold water. One stream passes through all four.
  - with: {R: mdot_h / mdot_c}
    say: $R$ compares heat flows, not mass flows, and the two specific heats differ.
