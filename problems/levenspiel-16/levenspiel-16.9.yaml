format: 1
id: levenspiel-16.9
title: How wide can a silicon reactor be?
source:
  work: levenspiel
  item: Problem 16.9
  adapted: The reaction and its heat are lost, and are supplied. The expression is ours.
topics: [mixed-heat-problems, derivations]
difficulty: 2
statement: |
  A start-up grows silicon on seed grains in a fluidised bed, by the reaction SiCl₄ + 2 Zn → Si + 2 ZnCl₂, in which all
  but the silicon are gases. Take it to release $H$ = {{ H }} of silicon, whose molar mass is {{ M }}.

  The feed is SiCl₄ and zinc vapour alone, in the proportions of the reaction. It enters at the bed's temperature,
  $T$ = {{ T }}, at $p$ = {{ p }} and at a superficial velocity $u$ = {{ u }}. The share of it that reacts is
  $X$ = {{ X }}. All of the heat must leave through the side wall of the round bed, which is $L$ = {{ L }} deep, with a
  coefficient $h$ = {{ h }}. Lest zinc condense on it, that wall may be no colder than {{ T_w }}.
figure:
  alt: Gas rises through a fluidised bed whose side wall is cooled.
  size: [300, 116]
  draw:
    - rect 120,18 180,92
    - rect 120,30 180,92 fill=dots
    - rect 112,30 120,92 fill=mid
    - rect 180,30 188,92 fill=mid
    - arrow 150,113 150,93
    - arrow 150,18 150,2
    - text 156,106 right "feed, {{ T }}"
    - text 156,9 right "gas out"
    - leader 170,48 208,44 right "bed, {{ T }}"
    - leader 185,72 208,72 right "wall, {{ T_w }}"
    - dim 100,30 100,92 left "{{ L }}"
given:
  H: 130 kJ/mol
  M: 28 g/mol
  T: {value: 1200 K, vary: 1195 to 1225 by 5}
  p: {value: 1.1 atm, vary: 1.0 to 1.2 by 0.05}
  u: {value: 0.15 m/s, vary: 0.10 to 0.24 by 0.02}
  X: {value: 60 percent, vary: 48 to 66 by 2}
  L: {value: 1 m, vary: 0.8 to 1.5 by 0.1}
  h: {value: 160 W/(m^2*K), vary: 140 to 240 by 10}
  T_w: 1185 K
solver:
  N:
    finds: the rate at which silicon is made
    why: The silicon made over each square metre of the bed's floor. One mole in three of the feed is SiCl₄.
    is: X * p * u / (3 * R_gas * T)
    unit: mol/(m^2*s)
  d:
    finds: the largest diameter
    why: >
      The heat made grows as $d^2$, and the wall only as $d$. At the largest diameter they just balance:
      $N H \pi d^2 / 4 = h \pi d L (T - T_w)$.
    is: 4 * h * L * (T - T_w) / (N * H)
    unit: m
  mdot:
    finds: the output of silicon
    why: The output of that bed.
    is: N * M * pi * d**2 / 4
    unit: kg/h
symbols:
  h: {means: the coefficient at the wall, unit: W/(m^2*K)}
  L: {means: the bed's depth, unit: m}
  dT: {means: the bed's excess of temperature over the wall, unit: delta_degC}
  N: {means: the moles of silicon made each second for each square metre of cross-section, unit: mol/(m^2*s)}
  H: {means: the heat released by each mole, unit: J/mol}
parts:
  a:
    ask: Find $N$, the rate at which silicon is made for each square metre of the bed's cross-section.
    answer: N
    hints:
      - The ideal gas law, [[eq:ideal-gas]], gives the molar flux of the whole feed. How much of it is SiCl₄?
  b:
    ask: >
      Derive an expression for the largest diameter $d$ that the wall can cool, if it is $\Delta T$ colder than the bed.
    kind: expression
    in: [h, L, dT, N, H]
    answer: 4 * h * L * dT / (N * H)
    unit: m
    why: |
      Set the heat made over the cross-section equal to the heat that crosses the side wall, and cancel $\pi d$.

      $$N H \, \frac{\pi d^2}{4} = h \, \pi d L \, \Delta T$$
    hints:
      - The feed needs no warming, so the wall must take exactly the heat of reaction.
      - >
        The heat is made over the cross-section, and leaves through the side wall. Write each area in terms of the
        diameter.
  c: {ask: Evaluate that diameter., answer: d}
  d:
    ask: How much silicon does a bed of that diameter make?
    answer: mdot
    tolerance: 3%
    hints:
      - $N$ is in moles, and for one square metre of cross-section.
mistakes:
  - with: {N: 3 * N}
    say: Only part of the feed is SiCl₄. The rest is zinc.
  - with: {N: N / X}
    say: Not all of the feed reacts.
  - with: {N: 1.5 * N}
    say: The feed has two moles of zinc to each of SiCl₄. Count the moles in all.
