format: 1
id: levenspiel-3.1
title: A gale on an icy moon
source: {work: levenspiel, item: Problem 3.1}
topics: [compressible-flow]
difficulty: 1
statement: |
  A newspaper says that a space probe has clocked a steady wind of {{ u }} (statute miles an hour) on a distant icy
  moon. The moon's thin atmosphere is nitrogen at {{ T }} and {{ p }}, an ideal gas with a molar mass of {{ M }} and
  $k$ = {{ k }}. Before it goes into your astronomy club's newsletter, you check the figure.
given:
  u: {value: 1500 mph, vary: 100 to 800 by 10}
  T: {value: 38 K, vary: 38 to 70 by 1}
  p: {value: 1.4 Pa, vary: 0.8 to 1.4 by 0.1}
  M: 28 g/mol
  k: 1.4
solver:
  c:
    why: 'The speed of sound in an ideal gas depends on its temperature, but not on its pressure: [[eq:sound-speed]].'
    is: sqrt(k * R_gas * T / M)
    unit: m/s
  Ma:
    why: The Mach number is the wind's speed over the speed of sound.
    is: u / c
  verdict:
    why: A supersonic wind over the ground would lose its energy in shock waves, and could not blow steadily.
    cases: {doubtful: Ma > 1, possible: otherwise}
require:
  - apart(Ma, 1, 0.2)
parts:
  a:
    ask: Find the speed of sound in this atmosphere.
    answer: c
    hints:
      - Use [[eq:sound-speed]], with the molar mass in kg/mol.
  b:
    ask: Find the Mach number of the wind.
    answer: Ma
    hints:
      - Use the speed of sound in the moon's cold gas, not that in the air around you. A mile an hour is 0.447 m/s.
  c:
    ask: What should you make of the report?
    kind: choice
    answer: verdict
    options:
      doubtful: The wind would be supersonic, so the report is hard to believe.
      possible: The wind would be subsonic, so its Mach number is no reason for doubt.
      none: Nothing, for the speed of sound has no meaning at such a low pressure.
    hints:
      - Think what happens to gas that meets an obstacle faster than sound, and what that does to its energy.
mistakes:
  - with:
      Ma: u / qty("343 m/s")
    say: That uses the speed of sound in air at room temperature.
  - part: c
    gives: none
    say: The pressure does not enter the speed of sound in an ideal gas. Judge by the Mach number.
  - with: {c: 343 m/s}
    say: That is the speed of sound in the air of a room. Work it out for this gas at its own temperature.
  - with: {Ma: Ma * 1852 / 1609.344}
    say: That takes nautical miles. A statute mile is shorter.
  - with: {Ma: Ma / 1.609344}
    say: That takes the speed as kilometres an hour. It is in miles an hour.
