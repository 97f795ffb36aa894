format: 1
id: levenspiel-14.7
title: One bed cut into quarters
source:
  work: levenspiel
  item: Problem 14.7
  adapted: The drawing is lost. The two-by-two layout and the path of the solids are ours.
topics: [gas-solid-exchangers]
difficulty: 3
statement: |
  A single fluidised bed heats glass batch from {{ T_s_in }} to {{ T_old }}, with furnace gas that enters at
  {{ T_g_in }}. An upright wall and a perforated deck now divide the vessel into four beds, which the solids visit in
  turn: across the top from bed 1 to bed 2, down to bed 3, and back across the bottom to bed 4. Half of the gas rises
  through bed 4 and then bed 1, and the other half through bed 3 and then bed 2. The two halves mix only after they
  leave. Neither total flow is changed. Every bed is ideal: it is well mixed, its gas leaves at the temperature of its
  solids, and it loses no heat.
figure:
  alt: >
    Four beds, two by two. Solids pass through 1 and 2 on top, then 3 beneath 2, then 4 beneath 1. Gas rises through
    each side.
  size: [330, 146]
  draw:
    - rect 110,26 230,118
    - rect 110,42 230,70 fill=light
    - rect 110,90 230,118 fill=light
    - line 170,26 170,118 thick
    - line 110,71 230,71 thick dashed
    - point 136,56 "1"
    - point 200,56 "2"
    - point 200,104 "3"
    - point 136,104 "4"
    - arrow 82,56 109,56
    - arrow 152,56 188,56
    - arrow 218,60 218,100
    - arrow 188,104 152,104
    - arrow 110,104 82,104
    - arrow 82,137 200,137 200,119
    - arrow 136,137 136,119
    - line 136,26 136,10
    - line 200,26 200,10
    - arrow 136,10 256,10
    - text 79,56 left "solids, {{ T_s_in }}"
    - text 79,104 left "solids out"
    - text 79,137 left "gas, {{ T_g_in }}"
    - text 259,10 right "gas out"
given:
  T_s_in: {value: 0 degC, vary: 0 to 40 by 5}
  T_g_in: {value: 1000 degC, vary: 800 to 1050 by 10}
  T_old: {value: 500 degC, vary: 440 to 640 by 10}
solver:
  phi:
    finds: the ratio of the heat flows
    why: >
      In the single bed both streams leave at one temperature, so its heat balance gives the gas's $\dot{m} C$ over
      the solids'.
    is: (T_old - T_s_in) / (T_g_in - T_old)
  phi_bed:
    finds: the ratio of the heat flows in one bed
    why: Each of the four beds sees half of the gas.
    is: phi / 2
    symbol: \phi'
  a:
    finds: the factor in a bed's balance
    why: >
      Let $\theta$ be how far a bed lies below the fresh gas, as a share of the gap between the inlets. A bed's
      balance is $a \theta = \theta_{solids} + \phi' \theta_{gas}$, with the two streams that enter it on the right.
    is: 1 + phi_bed
  theta4:
    finds: the share of the gap that is left in bed 4
    why: >
      Beds 4 and 3 get fresh gas, so $\theta_3 = a \theta_4$ and $\theta_2 = a^2 \theta_4$. Bed 2 gives
      $\theta_1 = a \theta_2 - \phi' \theta_3$, and bed 1 gives $a \theta_1 = 1 + \phi' \theta_4$. Solve these for
      $\theta_4$.
    is: 1 / (a**4 - phi_bed * a**2 - phi_bed)
  T_s_out:
    finds: the solids' outlet temperature
    why: The solids leave at the temperature of bed 4.
    is: T_g_in - theta4 * (T_g_in - T_s_in)
    unit: degC
  T_g_out:
    finds: the gas's outlet temperature
    why: The overall heat balance gives the temperature of the mixed gas.
    is: T_g_in - (T_s_out - T_s_in) / phi
    unit: degC
    diagram:
      hot: T_g_in, T_g_out
      cold: T_s_in, T_s_out
      flow: crossflow
  T_1:
    finds: the temperature of bed 1
    why: Bed 1 takes the fresh solids, and the gas from bed 4 alone.
    is: T_s_in + phi_bed * (T_s_out - T_s_in) / a
    unit: degC
require:
  - 0.8 < phi < 1.6
parts:
  a:
    ask: Find the ratio of the heat flow, $\dot{m} C$, of all the gas to that of the solids.
    answer: phi
    hints:
      - In the single bed, gas and solids leave at one temperature. Write its heat balance.
  b:
    ask: At what temperature do the solids now leave?
    answer: T_s_out
    tolerance: {span: T_g_in - T_s_in}
    points: 3
    hints:
      - Write one heat balance for each of the four beds. Each sees all of the solids and half of the gas.
      - Measure each temperature down from that of the fresh gas, and work backwards from bed 4.
  c:
    ask: At what temperature does the mixed gas leave?
    answer: T_g_out
    tolerance: {span: T_g_in - T_s_in}
    hints:
      - One heat balance round the whole vessel gives the mixed gas.
  d:
    ask: What is the temperature of bed 1?
    answer: T_1
    tolerance: {span: T_g_in - T_s_in}
    hints:
      - Make a heat balance on bed 1 alone. Which bed does its gas come from?
mistakes:
  - with:
      theta4: 1 - staging.crossflow(phi, 4)
    say: That is for four beds side by side. Here the upper beds are fed with gas from the lower ones.
  - with:
      theta4: 1 - staging.counterflow(phi, 4)
    say: That is for four beds in one stack. Here each bed sees only half of the gas.
  - with: {theta4: 1 / a**4}
    say: That feeds fresh gas to all four beds. The upper two get gas that the lower two have cooled.
  - with:
      theta4: (1 - staging.counterflow(phi_bed, 2))**2
    say: That is for two separate stacks, one after the other. Here the solids cross the top before they go down.
  - with: {phi_bed: phi / 4}
    say: >
      The gas is split in two, not in four: each half passes through two beds.
  - with: {theta4: "1 - staging.counterflow(phi, 2)"}
    say: That is for two beds, one above the other. The upright wall makes four.
  - with: {T_1: T_1 - phi_bed**2 * theta4 * (T_g_in - T_s_in) / (2 * a)}
    say: That feeds bed 1 with gas from both of the lower beds. The two halves mix only after they leave.
