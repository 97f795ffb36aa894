format: 1
id: levenspiel-ex1.1
title: Three liquids in one manometer
source:
  work: levenspiel
  item: Example 1.1
  adapted: The drawing and the densities and heights of the numerical part are ours.
topics: [energy-balances, derivations]
difficulty: 1
statement: |
  A closed vat in a pickle factory is full of brine (liquid A). A tube, also full of brine, leads from point 4 in the
  vat to a U-tube of mercury (liquid B). In the open leg a column of oil (liquid C) seals off the mercury's vapour.
  Nothing moves. Point 1 is the oil's free surface, at the pressure $p_1$ of the room; point 2 is where oil meets
  mercury, and point 3 is where mercury meets brine. Heights $z$ are measured upwards from the floor.
figure:
  alt: A vat is joined to the left leg of a mercury U-tube, whose right leg carries a column of oil open to the room.
  size: [300, 132]
  draw:
    - tank 20,20 100,84 closed level=20
    - pipe 100,48 160,48 160,98 width=7
    - pipe 220,6 220,26 width=7 fill=white
    - pipe 220,26 220,68 width=7 fill=mid
    - pipe 160,98 160,124 220,124 220,68 width=7 fill=dark
    - text 55,70 "A, brine"
    - point 86,48 "4"
    - point 146,97 "3"
    - point 206,67 "2"
    - point 206,25 "1"
    - text 230,46 right "C, oil"
    - text 230,100 right "B, mercury"
given:
  rho_A: {value: 1150 kg/m^3, vary: 1130 to 1200 by 10}
  rho_B: 13550 kg/m^3
  rho_C: {value: 860 kg/m^3, vary: 820 to 920 by 10}
  z1: {value: 1.60 m, vary: 1.40 to 1.90 by 0.05}
  z2: {value: 0.70 m, vary: 0.56 to 0.94 by 0.02}
  z3: {value: 0.40 m, vary: 0.30 to 0.40 by 0.02}
  z4: {value: 1.10 m, vary: 1.20 to 1.70 by 0.05}
solver:
  p21:
    finds: the change in pressure through the oil
    why: In a liquid at rest the balance is $g \, \Delta z + \Delta p / \rho = 0$. Go down through the oil, from 1 to 2.
    symbol: (p_2 - p_1)
    is: rho_C * g * (z1 - z2)
    unit: kPa
  p32:
    finds: the change in pressure through the mercury
    why: Go on through the mercury. Only the heights of the two ends matter, not the way round the bend.
    symbol: (p_3 - p_2)
    is: rho_B * g * (z2 - z3)
    unit: kPa
  p43:
    finds: the change in pressure through the brine
    why: The last stretch climbs through brine, so the pressure falls.
    symbol: (p_4 - p_3)
    is: rho_A * g * (z3 - z4)
    unit: kPa
  p_gauge:
    why: The three changes add up to the excess over the room's pressure.
    is: p21 + p32 + p43
    unit: kPa
require:
  - abs(p21 + p43) > 0.04 * p_gauge
  - (rho_A - qty("1000 kg/m^3")) * g * (z4 - z3) > 0.028 * p_gauge
symbols:
  p1: {means: the room's pressure, unit: Pa}
  g: {means: the acceleration of gravity, unit: m/s^2}
  rho_A: {means: the brine's density, unit: kg/m^3}
  rho_B: {means: the mercury's density, unit: kg/m^3, range: 3 to 5}
  rho_C: {means: the oil's density, unit: kg/m^3}
  z1: {means: the height of point 1, unit: m, range: 4 to 5}
  z2: {means: the height of point 2, unit: m, range: 2 to 3}
  z3: {means: the height of point 3, unit: m, range: 0.5 to 1}
  z4: {means: the height of point 4, unit: m, range: 2 to 3}
parts:
  a:
    ask: Find an expression for the absolute pressure $p_4$.
    kind: expression
    in: [p1, g, rho_A, rho_B, rho_C, z1, z2, z3, z4]
    answer: p1 + g * (rho_C * (z1 - z2) + rho_B * (z2 - z3) + rho_A * (z3 - z4))
    unit: Pa
    points: 2
    why: |
      Walk from the known pressure to the unknown one, a liquid at a time, and add the three balances.

      $$p_2 - p_1 = \rho_C g (z_1 - z_2) \qquad p_3 - p_2 = \rho_B g (z_2 - z_3) \qquad p_4 - p_3 = \rho_A g (z_3 - z_4)$$
    hints:
      - Start where you know the pressure, and cross one liquid at a time.
      - Going down adds $\rho g$ for each metre, and going up takes it away.
  b:
    ask: >
      Find the gauge pressure at point 4 when $z_1$ = {{ z1 }}, $z_2$ = {{ z2 }}, $z_3$ = {{ z3 }} and $z_4$ = {{ z4 }}.
      The densities are {{ rho_A }} for the brine, {{ rho_B }} for the mercury and {{ rho_C }} for the oil.
    answer: p_gauge
    basis: gauge
    hints:
      - A gauge pressure is the excess over the room's, so $p_1$ is not needed.
mistakes:
  - with: {p43: -p43}
    say: Point 4 is above point 3, so the pressure falls on the way up through the brine.
  - with: {p21: 0 * p21}
    say: The column of oil presses on the mercury too.
  - part: a
    gives: p1 + g * (rho_C * (z1 - z2) + rho_B * (z2 - z3) + rho_A * (z4 - z3))
    say: Point 4 is above point 3, so the pressure falls on the way up through the brine.
  - part: a
    gives: g * (rho_C * (z1 - z2) + rho_B * (z2 - z3) + rho_A * (z3 - z4))
    say: That is the gauge pressure. Add the pressure of the room.
  - with: {p21: rho_C * g * z1, p32: rho_B * g * z2, p43: -rho_A * g * z4}
    say: The heights are measured from the floor. Each column's height is the difference of two of them.
