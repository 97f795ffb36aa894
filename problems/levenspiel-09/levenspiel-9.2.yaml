format: 1
id: levenspiel-9.2
title: A sight hole in a glass furnace
source:
  work: levenspiel
  item: Problem 9.2
  adapted: The room's temperature and the treatment of the hole's lining are supplied.
topics: [heat-mechanisms]
difficulty: 2
statement: |
  A glassblower checks the melt through a sight hole {{ a }} wide and {{ b }} high, cut straight through a furnace
  wall {{ L }} thick. The furnace is at {{ T1 }} and the workshop at {{ T2 }}; seen from the hole, each is a
  blackbody. The lining of the hole is all at one temperature, and conducts no heat away. No gas flows through the
  hole.
figure:
  alt: A section through a thick furnace wall, with radiation leaving through a hole.
  size: [300, 110]
  draw:
    - rect 115,6 185,36 fill=hatch
    - rect 115,62 185,88 fill=hatch
    - line 115,36 115,62 dashed
    - line 185,36 185,62 dashed
    - arrow 85,49 215,49
    - text 55,30 "furnace // {{ T1 }}"
    - text 255,30 "workshop // {{ T2 }}"
    - text 248,68 "hole {{ a }} by {{ b }}"
    - dim 115,96 185,96 below "{{ L }}"
given:
  a: {value: 6 cm, vary: 5 to 14 by 1, symbol: W}
  b: {value: 5 cm, vary: 4 to 10 by 1, symbol: H}
  L: {value: 10 cm, vary: 8 to 20 by 1}
  T1: {value: 1500 degC, vary: 1050 to 1550 by 25}
  T2: {value: 20 degC, vary: 15 to 35 by 5}
solver:
  B:
    finds: the ratio of the width to the depth
    why: The two mouths of the hole are equal, facing rectangles. Compare each side with the gap between them.
    is: a / L
  C:
    finds: the ratio of the height to the depth
    why: And the other side.
    is: b / L
  F:
    why: Read the view factor from the chart, or use its equation.
    is: radiation.facing_rectangles(B, C)
    spread: 6%
  F_bar:
    finds: the view factor with reradiation
    why: >
      The lining takes the share $1 - F$ and, by symmetry, sends half of that onwards. This is [[eq:reradiating]] with
      equal areas. A real lining is hotter at the furnace's end, so for a deep hole this is somewhat too high.
    is: (1 + F) / 2
    symbol: \bar{F}
  q:
    finds: the loss of heat
    why: The net radiation from the inner mouth to the outer one.
    is: sigma_sb * a * b * F_bar * (T1**4 - T2**4)
    unit: W
require:
  - F > 0.04
parts:
  a:
    ask: Find the direct view factor from the inner mouth of the hole to the outer mouth.
    answer: F
    physical: 0 to 1
    hints:
      - The two mouths are equal rectangles that face each other. Use [[chart:radiation.facing_rectangles]].
  b:
    ask: Find the rate at which heat is lost while the hole is unplugged.
    answer: q
    points: 2
    hints:
      - Replace each mouth of the hole by a black surface at the temperature of the space behind it.
      - >
        What strikes the lining is not lost: it is all radiated again ([[eq:reradiating]]).
mistakes:
  - with: {F_bar: F}
    say: That counts only the direct beam. The glowing lining passes on much more.
  - with: {F_bar: 1}
    say: That is for a hole in a very thin wall. A thick one sends part of the radiation back.
