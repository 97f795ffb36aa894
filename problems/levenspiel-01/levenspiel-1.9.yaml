format: 1
id: levenspiel-1.9
title: Lifting water with bubbles
source:
  work: levenspiel
  item: Problem 1.9
  adapted: The source's sketch is lost. The depth of the air inlet is ours.
topics: [energy-balances]
difficulty: 1
statement: |
  A flooded mine shaft is sampled with an air lift: an upright pipe, open at both ends, whose foot is {{ H }} below
  the water's surface. Fine bubbles are blown in at the foot, and rise with the water without slipping through it.
  Averaged over the pipe, air takes up {{ x }} of the volume. The water's density is {{ rho }}. Neglect the weight of the
  air, friction and kinetic energy.
figure:
  alt: A pipe stands in deep water. Air enters at its foot, and the bubbly mixture rises above the water outside.
  size: [280, 130]
  draw:
    - tank 70,44 190,126 level=54
    - rect 122,10 138,110 fill=dots
    - arrow 92,28 92,119 130,119 130,110
    - text 92,26 above "air"
    - surface 172,54
    - line 140,10 214,10 dashed
    - line 190,54 214,54 dashed
    - line 140,110 214,110 dashed
    - dim 208,10 208,54 "$h$"
    - dim 208,54 208,110 "{{ H }}"
given:
  H: {value: 12 m, vary: 4 to 24 by 0.25}
  x: {value: 40 percent, vary: 28 to 48 by 1}
  rho: 1000 kg/m^3
solver:
  rho_m:
    why: Only the water in the mixture has weight.
    is: (1 - x) * rho
    unit: kg/m^3
  L:
    finds: the height of the whole column of mixture
    why: At the foot, the column of mixture inside balances the water outside, so $\rho_m g L = \rho g H$.
    is: rho * H / rho_m
    unit: m
  h:
    why: The lift is the part of that column which stands above the surface.
    is: L - H
    unit: m
parts:
  a:
    ask: Find the mean density of the mixture in the pipe.
    answer: rho_m
    hints:
      - Take a cubic metre of the mixture. How much water is in it?
  b:
    ask: Find the greatest height $h$ above the surface to which the water can be raised.
    answer: h
    points: 2
    hints:
      - The pipe and the shaft are the two legs of a manometer, which meet at the foot of the pipe.
      - The column of mixture reaches from the foot to the top of the lift.
mistakes:
  - with: {h: L}
    say: That is the whole column, from the foot of the pipe. The lift is measured from the surface.
  - with: {h: x * H}
    say: The part of the column above the surface holds air too.
  - with: {rho_m: x * rho}
    say: The percentage given is the air's share. It is the water that has weight.
  - with: {rho_m: rho / (1 + x)}
    say: The air's share is of the whole volume of the mixture, not of the water's volume.
