format: 1
id: levenspiel-10.6
title: What the malt roaster's thermocouple misses
source:
  work: levenspiel
  item: Problem 10.6
  adapted: The sheath's emissivity is supplied.
topics: [combined-resistances]
booklet: [heat-mechanisms]
difficulty: 1
statement: |
  The air on its way to a malt roaster is watched by a thermocouple in a closed metal sheath of emissivity {{ eps }}.
  It reads {{ T_t }}, while the walls of the wide duct are at {{ T_w }}. The convection coefficient between air and
  sheath is {{ h }}. The air is transparent, and no heat is conducted along the sheath.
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
  eps: {value: 0.16, vary: 0.14 to 0.60 by 0.02}
  T_t: {value: 400 K, vary: 380 to 500 by 5}
  T_w: {value: 300 K, vary: 295 to 350 by 5}
  h: {value: 100 W/(m^2*K), vary: 40 to 140 by 10}
solver:
  q:
    finds: the net radiation from the sheath
    why: The sheath is a small grey body in a large enclosure, and is at the temperature that the thermocouple reads.
    is: eps * sigma_sb * (T_t**4 - T_w**4)
    unit: W/m^2
  dT:
    finds: the error in the reading
    why: At steady state convection from the air makes good that loss, so the air must be hotter by this much.
    is: q / h
    unit: delta_degC
  T_g:
    why: Add the error to the reading.
    is: T_t + dT
    unit: K
require:
  - dT > qty("1 delta_degC")
parts:
  a:
    ask: Find the net radiation from each square metre of the sheath to the walls.
    answer: q
    hints:
      - The sheath is a small grey body in a large enclosure ([[eq:radiation]]).
  b:
    ask: By how much does the reading differ from the air's true temperature?
    answer: dT
    hints:
      - The sheath gains heat by convection and loses it by radiation. At steady state the two are equal.
  c:
    ask: Find the air's true temperature.
    answer: T_g
    tolerance: {span: dT, rel: 8%}
    figures: 4
    hints:
      - Which way must heat flow between the air and the sheath?
mistakes:
  - with: {T_g: T_t - dT}
    say: The sheath loses heat to the walls, so it is cooler than the air, not hotter.
  - with: {eps: 1}
    say: The sheath is not black. Use its emissivity.
