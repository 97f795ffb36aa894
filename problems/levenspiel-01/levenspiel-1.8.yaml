format: 1
id: levenspiel-1.8
title: Water for a hill farm, without a motor
source: {work: levenspiel, item: Problem 1.8}
topics: [energy-balances, derivations]
difficulty: 2
statement: |
  A hill farm fills its cattle trough with a hydraulic ram. Water runs down a drive pipe from a pond whose surface is
  $h_1$ above the ram. A valve slams shut about once a second, and each surge forces a little of the water up to the
  trough, whose surface is $h_2$ above the ram. The rest spills out at the level of the ram. The pond, the trough and
  the spill are all open to the air; neglect the kinetic energy of the water that leaves.
figure:
  alt: A pond feeds a ram below it, which sends some water to a trough higher than the pond and spills the rest.
  size: [320, 124]
  draw:
    - tank 50,54 100,78 level=60
    - tank 225,8 270,28 level=14
    - line 30,100 290,100 dashed
    - pipe 100,73 112,73 155,100 170,100 width=6
    - pipe 185,92 185,22 225,22 width=3
    - rect 168,90 202,110 fill=white "ram"
    - arrow 202,106 224,116
    - text 228,116 right "spill"
    - line 32,60 50,60 dashed
    - line 270,14 288,14 dashed
    - dim 38,60 38,100 left "$h_1$"
    - dim 282,14 282,100 "$h_2$"
    - text 75,52 above "pond"
    - text 247,31 below "trough"
given:
  h1: {value: 3 m, vary: 1.5 to 4.0 by 0.25}
  h2: {value: 8 m, vary: 7 to 20 by 0.5}
  Q: {value: 2 L/s, vary: 1.0 to 5.0 by 0.2}
  eta: {value: 50 percent, vary: 45 to 75 by 5}
solver:
  x:
    finds: the share that an ideal ram lifts
    why: In an ideal ram the potential energy of all the feed, $g h_1$ a kilogram, ends up in the share that is lifted.
    is: h1 / h2
  Q_out:
    why: The real ram delivers only part of the ideal flow.
    is: eta * x * Q
    unit: L/s
symbols:
  h1: {means: the pond's height above the ram, unit: m}
  h2: {means: the trough's height above the ram, unit: m, range: 3 to 6}
parts:
  a:
    ask: Find the fraction $x$ of the feed that an ideal, frictionless ram would deliver to the trough.
    kind: expression
    in: [h1, h2]
    answer: h1 / h2
    why: |
      Measure heights from the ram, so that the spill carries no energy away. No work enters and none is lost, so for
      a fraction $x$ of the feed $\dot{m}$,

      $$\dot{m} \, g h_1 = x \, \dot{m} \, g h_2$$
    hints:
      - One stream comes in and two go out. Balance the potential energy of all three, measured from the ram.
      - The spill leaves at the level of the ram, so it carries no energy away.
  b:
    ask: >
      The drive pipe carries {{ Q }}, with $h_1$ = {{ h1 }} and $h_2$ = {{ h2 }}. The real ram delivers {{ eta }} of what
      an ideal one would. Find the flow into the trough.
    answer: Q_out
    hints:
      - Find the ideal delivery first, from your fraction and the feed.
mistakes:
  - part: a
    gives: h1 / (h1 + h2)
    say: That would hold if $h_2$ were measured from the pond. It is measured from the ram.
  - with: {x: h1 / (h2 - h1)}
    say: That is the ratio of the water lifted to the water spilt, not to the whole feed.
  - part: a
    gives: h1 / (h2 - h1)
    say: That is the ratio of the water lifted to the water spilt, not to the whole feed.
  - with: {x: h1 / (h1 + h2)}
    say: That would hold if $h_2$ were measured from the pond. It is measured from the ram.
