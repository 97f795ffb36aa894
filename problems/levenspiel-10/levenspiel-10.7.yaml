format: 1
id: levenspiel-10.7
title: A thermocouple in a red-hot duct
source:
  work: levenspiel
  item: Problem 10.7
  adapted: The sheath's emissivity is supplied.
  same_as: levenspiel-10.6
topics: [combined-resistances]
booklet: [heat-mechanisms]
difficulty: 2
statement: |
  A foundry preheats its furnace air. In the wide duct a thermocouple, closed in a metal sheath of emissivity
  {{ eps }}, reads {{ T_t }} while the walls are at {{ T_w }}. The convection coefficient between air and sheath is
  {{ h }}. The air is transparent, and no heat is conducted along the sheath.
figure:
  alt: A sheathed thermocouple stands in a stream of hot gas and radiates to the cooler walls of the duct.
  size: [300, 104]
  draw:
    - ground 270,16 30,16
    - ground 30,84 270,84
    - rect 146,4 156,58 fill=mid
    - arrow 45,50 135,50 "air, $T_g$"
    - arrow 160,56 190,80 dashed
    - arrow 160,42 190,20 dashed
    - text 166,49 right "reads {{ T_t }}"
    - text 150,98 "wall, {{ T_w }}"
given:
  eps: {value: 0.16, vary: 0.14 to 0.40 by 0.02}
  T_t: {value: 1000 K, vary: 850 to 1200 by 10}
  gap: {value: 100 delta_degC, vary: 50 to 150 by 10}
  T_w: {value: 900 K, is: T_t - gap, unit: K, round: 1}
  h: {value: 100 W/(m^2*K), vary: 80 to 200 by 10}
  T_t0: {value: 400 K, vary: 400 to 600 by 20}
  T_w0: {value: 300 K, is: T_t0 - gap, unit: K, round: 1}
solver:
  q:
    finds: the net radiation from the sheath
    why: The sheath is a small grey body in a large enclosure, and is at the temperature that the thermocouple reads.
    is: eps * sigma_sb * (T_t**4 - T_w**4)
    unit: kW/m^2
  dT:
    finds: the error in the reading
    why: At steady state convection from the air makes good that loss, so the air must be hotter by this much.
    is: q / h
    unit: delta_degC
  T_g:
    why: Add the error to the reading.
    is: T_t + dT
    unit: K
  ratio:
    why: >
      The emissivity and the coefficient cancel. For one gap between sheath and wall, the error grows nearly as the
      cube of the temperature.
    is: (T_t**4 - T_w**4) / (T_t0**4 - T_w0**4)
    symbol: n
require:
  - dT > qty("15 delta_degC")
  - T_w0 >= qty("290 K")
parts:
  a:
    ask: By how much does the reading differ from the air's true temperature?
    answer: dT
    points: 2
    hints:
      - >
        The sheath gains heat by convection and loses it by radiation ([[eq:radiation]]). At steady state the two are
        equal.
  b:
    ask: Find the air's true temperature.
    answer: T_g
    tolerance: {span: dT, rel: 5%}
    figures: 4
    hints:
      - Which way must heat flow between the air and the sheath?
  c:
    ask: >
      While the plant warms up, the thermocouple reads {{ T_t0 }} and the walls are at {{ T_w0 }}, with the same
      emissivity and coefficient. Find the ratio of the error when hot to the error then.
    answer: ratio
    hints:
      - Write the error for each case, and see what cancels.
mistakes:
  - with: {T_g: T_t - dT}
    say: The sheath loses heat to the walls, so it is cooler than the air, not hotter.
  - with: {eps: 1}
    say: The sheath is not black. Use its emissivity.
  - with: {ratio: 1}
    say: The gap between sheath and wall is the same, but radiation goes as the difference of the fourth powers.
    keep: true
  - with: {q: 4 * eps * sigma_sb * T_t**3 * (T_t - T_w), ratio: (T_t / T_t0)**3}
    say: >
      That uses the linear form $4 \sigma T^3$ at the reading. It holds only for a small difference in temperature.
