format: 1
id: levenspiel-4.1
title: How far away may the pump stand?
source: {work: levenspiel, item: Problem 4.1}
topics: [vacuum-flow]
difficulty: 2
statement: |
  An electron microscope is kept at {{ p0 }} by a pump whose speed is {{ S_p }}. The pump shakes, so the operator wants
  it as far away as it can go. The connecting line and the pump's throat both have a bore of {{ d }}. The gas is air at
  20 °C, in wholly molecular flow. Count the resistance of the entrance from the microscope's large chamber into the line.
figure:
  alt: A chamber is joined to a pump by a line of unknown length.
  size: [320, 76]
  draw:
    - rect 10,8 90,68 fill=light
    - pipe 90,38 232,38 width=10 fill=light
    - pump 245,38 r=13
    - arrow 258,38 285,38
    - text 50,38 "microscope // {{ p0 }}"
    - text 160,30 above "length $L$, bore {{ d }}"
    - text 245,54 below "$S_p$ = {{ S_p }}"
given:
  p0: {value: 10 mPa, vary: 1 to 10 by 1}
  d: {value: 100 mm, vary: 60 to 160 by 10}
  factor_true: {value: 0.275, vary: 0.15 to 0.40 by 0.005}
  S_p: {is: factor_true * vacuum.molecular_orifice(d), unit: L/s, round: 5}
  kept: {value: 0.2, vary: 0.10 to 0.40 by 0.02}
  S0: {is: kept * S_p, unit: L/s, round: 1}
solver:
  C_or:
    why: A perfect pump would keep every molecule that reached its throat. The line's entrance has this conductance too.
    is: vacuum.molecular_orifice(d)
    unit: L/s
  factor:
    why: The speed factor compares the real pump with the perfect one.
    is: S_p / C_or
  C_line:
    why: Resistances in series add, so the line may have what the entrance and the pump leave of $1/S_0$.
    is: 1 / (1 / S0 - 1 / C_or - 1 / S_p)
    unit: L/s
  L:
    why: Find the length that has this conductance.
    solve: vacuum.molecular_pipe(d, L) == C_line
    between: [0.01 m, 100 m]
    unit: m
parts:
  a: {ask: Find the pump's speed factor., answer: factor}
  b:
    ask: Find the longest line that leaves a pumping speed of at least {{ S0 }} at the microscope.
    answer: L
    points: 2
hints:
  - The entrance, the line and the pump are three resistances in series, which add up to $1/S_0$.
mistakes:
  - with: {C_line: 1 / (1 / S0 - 1 / S_p)}
    when: S0 > 0.025 * C_or
    say: That leaves out the resistance of the line's entrance.
  - with: {C_line: S0}
    say: The line cannot have all of the resistance. The pump and the entrance have their share.
