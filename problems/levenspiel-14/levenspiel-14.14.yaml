format: 1
id: levenspiel-14.14
title: A cullet preheater on a slack day
source:
  work: levenspiel
  item: Problem 14.14
  same_as: levenspiel-14.12
topics: [gas-solid-exchangers]
difficulty: 2
statement: |
  Orders are slow at a bottle works, and only {{ mdot_s }} of finely crushed glass (specific heat {{ C_s }}), fed at
  {{ T_s_in }}, is riding the preheating grate. The furnace still sends {{ Q }} of exhaust evenly up through the whole
  layer, measured as supplied at {{ T_g_in }} and {{ p }} (absolute). The exhaust's molar heat capacity is {{ C_g }}.
  The particles are small enough to match the temperature of the gas around them at once, and no heat is lost. Compare
  two extremes, giving each outlet temperature as the mean of the whole stream.

  - A **deep, still layer**: the solids do not mix at all, so a sharp front moves up through them as they travel.
  - A **gently fluidised layer**: the solids are well mixed from top to bottom, but not along the grate.
figure:
  alt: A layer of crushed glass travels along a grate, with exhaust gas blown up through it.
  size: [350, 100]
  draw:
    - rect 90,40 260,62 fill=dots
    - line 84,64 266,64 thick dashed
    - arrow 62,51 89,51
    - arrow 260,51 287,51
    - arrow 115,86 115,67
    - arrow 175,86 175,67
    - arrow 235,86 235,67
    - arrow 115,38 115,19
    - arrow 175,38 175,19
    - arrow 235,38 235,19
    - text 59,51 left "glass // {{ T_s_in }}"
    - text 290,51 right "glass out"
    - text 175,94 "exhaust, {{ T_g_in }}"
    - text 175,10 "gas out"
given:
  mdot_s: {value: 5.0 kg/s, vary: 4.0 to 7.0 by 0.2}
  C_s: {value: 1000 J/(kg*K), vary: 850 to 1000 by 50}
  T_s_in: 300 K
  T_g_in: {value: 600 K, vary: 540 to 720 by 10}
  Q: {value: 12 m^3/s, vary: 11 to 15 by 1}
  p: 116 kPa
  C_g: 36 J/(mol*K)
solver:
  ndot:
    why: The ideal gas law gives the molar flow of gas.
    is: p * Q / (R_gas * T_g_in)
    unit: mol/s
  phi:
    finds: the ratio of the heat flows
    why: The gas's heat flow over the solids'.
    is: ndot * C_g / (mdot_s * C_s)
  eta_deep:
    finds: the solids' efficiency in the still layer
    why: >
      In the deep layer the gas leaves cold until the front breaks through the top. So either the gas gives up all its
      heat, or the solids are heated right through.
    is: staging.sharp_front(phi)
  T_s_deep:
    finds: the solids' outlet temperature from the still layer
    why: The solids cross that share of the gap between the inlets.
    is: T_s_in + eta_deep * (T_g_in - T_s_in)
    unit: K
  T_g_deep:
    finds: the gas's outlet temperature from the still layer
    why: The gas loses what the solids gain.
    is: T_g_in - (T_s_deep - T_s_in) / phi
    unit: K
  eta_fluid:
    finds: the solids' efficiency in the fluidised layer
    why: The fluidised layer acts as countless small mixed beds in a row, each with its share of fresh gas.
    is: staging.thin_layer(phi)
  T_s_fluid:
    finds: the solids' outlet temperature from the fluidised layer
    why: The solids' outlet temperature.
    is: T_s_in + eta_fluid * (T_g_in - T_s_in)
    unit: K
  T_g_fluid:
    finds: the gas's outlet temperature from the fluidised layer
    why: The heat balance gives the gas's mean outlet temperature.
    is: T_g_in - (T_s_fluid - T_s_in) / phi
    unit: K
    diagram:
      hot: T_g_in, T_g_fluid
      cold: T_s_in, T_s_fluid
      flow: crossflow
      of: the gas and the solids in the fluidised layer
parts:
  a:
    ask: Find the ratio of the gas's heat flow, $\dot{m} C$, to that of the solids.
    answer: phi
    hints:
      - The gas's heat capacity is per mole, so turn its volume into moles first.
  b:
    ask: At what temperature do the solids leave the deep, still layer?
    answer: T_s_deep
    tolerance: {span: T_g_in - T_s_in}
    hints:
      - >
        Ask which runs out first: the gas's heat, or the cold solids ([[eq:sharp-front]]).
    same_for_all: With gas to spare, the solids leave at the gas's inlet temperature.
  c:
    ask: At what temperature does the gas leave the deep, still layer?
    answer: T_g_deep
    tolerance: {span: T_g_in - T_s_in}
    hints:
      - The gas loses what the solids gain.
  d:
    ask: At what temperature do the solids leave the fluidised layer?
    answer: T_s_fluid
    tolerance: {span: T_g_in - T_s_in}
    hints:
      - >
        Think of the layer as countless small mixed beds in a row, each with its share of fresh gas
        ([[eq:thin-layer]]).
  e:
    ask: At what temperature does the gas leave the fluidised layer?
    answer: T_g_fluid
    tolerance: {span: T_g_in - T_s_in}
    hints:
      - The gas leaves at different temperatures along the grate. The overall heat balance gives their mean.
mistakes:
  - with: {ndot: p * Q / (R_gas * T_s_in)}
    say: The gas's volume is given at its own inlet temperature.
  - with:
      T_s_deep: T_g_in
      T_g_deep: T_s_in
    say: Both streams can cross the whole gap only if their heat flows are equal. Check the heat balance.
  - with: {T_g_fluid: T_s_fluid}
    say: Only the gas at the far end leaves at the solids' outlet temperature. Find the mean from the heat balance.
  - with: {eta_deep: phi}
    when: phi > 1
    say: The solids cannot become hotter than the gas that heats them.
  - with: {T_g_fluid: T_s_in + (T_s_fluid - T_s_in) / 2}
    say: The layer warms along a curve, so the gas's mean is not halfway between its two ends. Use the heat balance.
