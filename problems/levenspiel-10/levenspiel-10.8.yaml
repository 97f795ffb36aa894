format: 1
id: levenspiel-10.8
title: Bubbles and emulsion at a heated wall
source:
  work: levenspiel
  item: Problem 10.8
  adapted: The numerical part is ours.
topics: [combined-resistances, derivations]
difficulty: 2
statement: |
  A hot wall heats a bubbling fluidised bed in which lime is being dried. Any spot on the wall is covered by a gas
  bubble for a fraction $\delta$ of the time, and by the dense emulsion of solids for the rest.

  - Across a bubble, heat goes straight to the bed by convection ($h_1$) and radiation ($h_2$).
  - Under emulsion, it reaches the first layer of particles by convection ($h_3$) and radiation ($h_4$).
  - From that first layer it soaks into the body of the bed, with a mean coefficient $h_5$.

  All five coefficients are for the same area of wall.
figure:
  alt: A wall touches a bubble at one place and the emulsion at another.
  size: [300, 116]
  draw:
    - rect 60,6 240,110 fill=light
    - rect 46,6 60,110 fill=hatch
    - text 42,58 left "wall"
    - ellipse 60,10 160,56 fill=white
    - arrow 64,33 156,33 "$h_1$, $h_2$"
    - text 110,44 "bubble"
    - rect 112,68 126,106 fill=dots
    - leader 124,102 150,102 right "first layer"
    - arrow 62,90 110,90 "$h_3$, $h_4$"
    - arrow 128,90 180,90 "$h_5$"
    - text 205,58 "bed"
given:
  delta: {value: 0.25, vary: 0.15 to 0.40 by 0.05}
  h1: {value: 20 W/(m^2*K), vary: 30 to 70 by 5}
  h2: {value: 60 W/(m^2*K), vary: 60 to 140 by 10}
  h3: {value: 800 W/(m^2*K), vary: 300 to 600 by 25}
  h4: {value: 70 W/(m^2*K), vary: 90 to 200 by 10}
  h5: {value: 500 W/(m^2*K), vary: 400 to 800 by 25}
solver:
  h_b:
    finds: the coefficient under a bubble
    why: Now with numbers. Under a bubble, two paths in parallel.
    is: h1 + h2
    unit: W/(m^2*K)
  h_e:
    finds: the coefficient under emulsion
    why: Under emulsion, a parallel pair in series with the last step.
    is: 1 / (1 / (h3 + h4) + 1 / h5)
    unit: W/(m^2*K)
  h:
    finds: the overall coefficient
    why: Weight each by its share of the time.
    is: delta * h_b + (1 - delta) * h_e
    unit: W/(m^2*K)
require:
  - delta * h1 > 0.03 * h
  - h_e > 1.45 * h_b
symbols:
  delta: {means: the fraction of the time under a bubble, range: 0.15 to 0.6}
  h1: {means: convection across a bubble, unit: W/(m^2*K)}
  h2: {means: radiation across a bubble, unit: W/(m^2*K)}
  h3: {means: convection to the first layer, unit: W/(m^2*K)}
  h4: {means: radiation to the first layer, unit: W/(m^2*K)}
  h5: {means: from the first layer to the bed, unit: W/(m^2*K)}
parts:
  a:
    ask: Find the coefficient $h_e$ from wall to bed while emulsion covers the wall.
    kind: expression
    in: [h3, h4, h5]
    answer: 1 / (1 / (h3 + h4) + 1 / h5)
    unit: W/(m^2*K)
    why: |
      Convection and radiation cross the same gap side by side, so their coefficients add. All of that heat must then
      pass into the bed, so the two resistances add.

      $$\frac{1}{h_e} = \frac{1}{h_3 + h_4} + \frac{1}{h_5}$$
    hints:
      - Draw the network. Coefficients add in parallel, and their reciprocals add in series.
  b:
    ask: Find the overall coefficient $h$, averaged over time.
    kind: expression
    in: [delta, h1, h2, h3, h4, h5]
    answer: delta * (h1 + h2) + (1 - delta) / (1 / (h3 + h4) + 1 / h5)
    unit: W/(m^2*K)
    points: 2
    why: |
      Bubble and emulsion take turns under the same temperature difference, so the heat that each passes is in
      proportion to its coefficient and its share of the time.

      $$h = \delta \, (h_1 + h_2) + (1 - \delta) \, h_e$$
    hints:
      - The two states of the wall act as parallel paths, each open for only part of the time.
  c:
    ask: >
      Evaluate $h$ for $\delta$ = {{ delta }}, $h_1$ = {{ h1 }}, $h_2$ = {{ h2 }}, $h_3$ = {{ h3 }}, $h_4$ = {{ h4 }}
      and $h_5$ = {{ h5 }}.
    answer: h
mistakes:
  - part: a
    gives: h3 + h4 + h5
    say: >
      The last step follows the other two: it is in series with them.
  - part: a
    gives: 1 / (1 / h3 + 1 / h4 + 1 / h5)
    say: Convection and radiation cross the same gap side by side.
  - with: {h: (1 - delta) * h_b + delta * h_e}
    say: The fraction $\delta$ belongs to the bubbles.
  - part: b
    gives: (1 - delta) * (h1 + h2) + delta / (1 / (h3 + h4) + 1 / h5)
    say: The fraction $\delta$ belongs to the bubbles.
  - part: b
    gives: 1 / (delta / (h1 + h2) + (1 - delta) * (1 / (h3 + h4) + 1 / h5))
    say: >
      Bubble and emulsion take turns under one temperature difference, so average their coefficients, not their
      resistances.
  - with: {h: 1 / (delta / h_b + (1 - delta) / h_e)}
    say: >
      Bubble and emulsion take turns under one temperature difference, so average their coefficients, not their
      resistances.
  - with: {h_b: h1, h_e: 1 / (1 / h3 + 1 / h5)}
    say: That leaves out radiation, which acts beside convection across both gaps.
