format: 1
id: levenspiel-1.5
title: Which way is the water going?
source:
  work: levenspiel
  item: Problem 1.5
  adapted: The source's sketch is lost. The arrangement and all the numbers are ours.
topics: [energy-balances, derivations]
difficulty: 2
statement: |
  Nobody remembers which way the water runs in an unlabelled upright pipe at an old dye works. The pipe has one bore,
  and no pump or branch between its lower tapping, point 1, and its upper tapping, point 4. Tubes full of water, of
  density $\rho$, join these to a U-tube holding a denser liquid, of density $\rho_m$. The two liquids meet at point 2 in
  the leg from the lower tapping, and at point 3 in the other leg. Heights $z$ are measured upwards from the floor.

  The sketch shows the U-tube with the flow shut off. The questions are about steady flow, when one of points 2 and 3
  stands higher than the other.
figure:
  alt: An upright pipe has a lower and an upper tapping, joined to the two legs of a U-tube below them.
  size: [280, 132]
  draw:
    - pipe 60,4 60,128 width=20
    - pipe 71,64 130,64 130,98 width=6
    - pipe 71,20 185,20 185,98 width=6
    - pipe 130,98 130,124 185,124 185,98 width=6 fill=dark
    - point 60,64 "1"
    - point 60,20 "4"
    - point 116,97 "2"
    - point 199,97 "3"
    - text 194,55 right "water, $\rho$"
    - text 194,118 right "$\rho_m$"
given:
  rho: 1000 kg/m^3
  rho_m: {value: 2960 kg/m^3, vary: [1590, 1880, 2180, 2960]}
  z1: {value: 1.20 m, vary: 1.00 to 1.40 by 0.05}
  z4: {value: 3.20 m, vary: 2.60 to 4.00 by 0.05}
  z2: {value: 0.40 m, vary: 0.25 to 0.70 by 0.01}
  z3: {value: 0.62 m, vary: 0.25 to 0.70 by 0.01}
solver:
  dp:
    why: The liquids in the manometer are at rest. Add the hydrostatic changes from 4 to 3, 3 to 2, and 2 to 1.
    symbol: (p_1 - p_4)
    is: g * (rho * (z4 - z3) + rho_m * (z3 - z2) + rho * (z2 - z1))
    unit: kPa
  E:
    finds: the difference in mechanical energy between the tappings
    why: >
      In the pipe the velocity does not change, so the mechanical energy at 1 exceeds that at 4 by
      $(p_1 - p_4)/\rho - g (z_4 - z_1)$. With the last result put in, the heights of the tappings cancel.
    is: g * (z3 - z2) * (rho_m - rho) / rho
    unit: J/kg
  way:
    why: Friction only ever takes mechanical energy away, so the water runs towards the tapping that has less.
    cases: {up: E > 0, down: otherwise}
require:
  - abs(z3 - z2) > qty("0.115 m")
  - dp > qty("6 kPa")
symbols:
  g: {means: the acceleration of gravity, unit: m/s^2}
  rho: {means: the water's density, unit: kg/m^3}
  rho_m: {means: the denser liquid's density, unit: kg/m^3, range: 3 to 5}
  z1: {means: the height of point 1, unit: m, range: 3 to 4}
  z2: {means: the height of point 2, unit: m, range: 0.5 to 1}
  z3: {means: the height of point 3, unit: m, range: 1.5 to 2.5}
  z4: {means: the height of point 4, unit: m, range: 5 to 7}
parts:
  a:
    ask: Find an expression for $p_1 - p_4$.
    kind: expression
    in: [g, rho, rho_m, z1, z2, z3, z4]
    answer: g * (rho * (z4 - z1) + (rho_m - rho) * (z3 - z2))
    unit: Pa
    points: 2
    why: |
      Go round by the manometer, where nothing moves, and add the three balances.

      $$p_1 - p_2 = \rho g (z_2 - z_1) \qquad p_2 - p_3 = \rho_m g (z_3 - z_2) \qquad p_3 - p_4 = \rho g (z_4 - z_3)$$
    hints:
      - Walk from one tapping to the other through the manometer, one liquid at a time.
      - Going down through a liquid at rest adds $\rho g$ for each metre, and going up takes it away.
  b:
    ask: >
      Evaluate $p_1 - p_4$ for $z_1$ = {{ z1 }}, $z_2$ = {{ z2 }}, $z_3$ = {{ z3 }}, $z_4$ = {{ z4 }}, $\rho$ = {{ rho }}
      and $\rho_m$ = {{ rho_m }}.
    answer: dp
    hints:
      - Keep the sign of $z_3 - z_2$ when you put the numbers in.
  c:
    ask: With those readings, which way does the water flow?
    kind: choice
    answer: way
    options: {up: Up the pipe, down: Down the pipe, unknown: The readings cannot tell}
    hints:
      - >-
        Compare your pressure difference with the one that still water in the pipe would give. Friction is never
        negative ([[eq:mechanical-energy]]).
mistakes:
  - with: {dp: g * (rho_m - rho) * (z3 - z2)}
    say: That holds for a level pipe. Here the tappings are at different heights.
  - part: c
    gives: up
    say: The lower tapping has the higher pressure even in still water. Compare $p + \rho g z$ at the two tappings.
  - with: {dp: g * (rho * (z4 - z1) + rho_m * (z3 - z2))}
    say: >-
      Between the levels of points 2 and 3, the other leg holds water. Only the difference of the densities counts
      there.
  - with: {dp: g * (rho * (z4 - z1) - (rho_m - rho) * (z3 - z2))}
    say: >-
      That has the manometer's reading the wrong way round. The denser liquid stands lower in the leg that is pushed
      harder.
  - with: {dp: g * rho * (z4 - z1)}
    say: That is the difference in still water. The manometer shows what the flow adds to it, or takes from it.
  - part: a
    gives: g * (rho_m - rho) * (z3 - z2)
    say: That holds for a level pipe. Here the tappings are at different heights.
  - part: a
    gives: g * (rho * (z4 - z1) + rho_m * (z3 - z2))
    say: Between the levels of points 2 and 3, the other leg holds water. Count its weight too.
  - with: {dp: g * rho * (z4 - z1), E: -E}
    say: That is the difference in still water. The manometer shows what the flow adds to it, or takes from it.
