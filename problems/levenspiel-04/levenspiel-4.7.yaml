format: 1
id: levenspiel-4.7
title: Choosing a backing pump
source:
  work: levenspiel
  item: Problem 4.7
  adapted: The source's sketch is lost. We take the line that its next problem mentions, 1 m of 100 mm bore, as the foreline.
topics: [vacuum-flow]
difficulty: 2
statement: |
  A vacuum furnace is emptied by two pumps in series. The high-vacuum pump has a speed of {{ S_p }}, with {{ p3 }} at its
  intake and {{ p4 }} at its outlet. From there a foreline, {{ L }} long and {{ d }} in bore, leads to a forepump that
  exhausts to the room. The flow is steady, and the gas is air at 20 °C. Add the foreline's laminar and molecular
  conductances, and neglect the resistance of its entrance.
figure:
  alt: A vessel is joined to a high-vacuum pump, which exhausts through a foreline to a forepump and so to the room.
  size: [350, 84]
  draw:
    - rect 6,14 56,70 fill=light "vessel"
    - pipe 56,42 104,42 width=14
    - pipe 130,42 272,42 width=5
    - pump 117,42 r=14 below "high-vacuum pump // {{ S_p }}"
    - pump 283,42 r=11 below "forepump"
    - arrow 294,42 318,42
    - text 321,42 right "room"
    - leader 98,35 90,20 "{{ p3 }}"
    - leader 136,39 144,20 "{{ p4 }}"
    - text 212,37 above "{{ L }} long, {{ d }} bore"
given:
  S_p: {value: 100 L/s, vary: 80 to 300 by 20}
  p3: {value: 0.2 Pa, vary: 0.10 to 0.40 by 0.02}
  p4: {value: 100 Pa, vary: 30 to 100 by 5}
  L: {value: 1 m, vary: 1 to 4 by 0.5}
  d: {value: 100 mm, vary: [10, 12, 14, 16, 18, 20]}
solver:
  Q:
    why: The throughput follows from the speed and pressure at the first pump's intake. It is the same everywhere.
    is: S_p * p3
    unit: Pa*L/s
  C_mol:
    why: The foreline's molecular conductance.
    is: vacuum.molecular_pipe(d, L)
    unit: L/s
  Q_max:
    why: First check that the foreline can carry this. It passes most with a perfect vacuum at its far end.
    is: (vacuum.laminar_pipe(d, L, p4 / 2) + C_mol) * p4
    unit: Pa*L/s
  p5:
    why: Guess the pressure at the forepump, and repeat the next step until the foreline passes the throughput.
    solve: Q == (C_lam + C_mol) * (p4 - p5)
    between: [0 Pa, p4]
    unit: Pa
  C_lam:
    symbol: C_{\mathrm{lam}}
    why: The laminar conductance, at the mean of the pressures at the two ends.
    is: vacuum.laminar_pipe(d, L, (p4 + p5) / 2)
    unit: L/s
  S_fore:
    why: The forepump takes in the same throughput at that pressure.
    is: Q / p5
    unit: L/s
require:
  - 0.12 * Q_max < Q < 0.7 * Q_max
parts:
  a: {ask: Find the throughput., answer: Q}
  b: {ask: Find the pressure at the forepump's intake., answer: p5}
  c: {ask: Find the speed of the forepump., answer: S_fore}
hints:
  - One throughput passes through both pumps and the line between them.
  - The foreline's laminar conductance depends on the pressure that you seek. Guess and correct, or solve the quadratic.
mistakes:
  - with: {S_fore: Q / p4}
    when: p5 < 0.96 * p4
    say: The pressure falls along the foreline. Use the pressure at the forepump's own intake.
  - with: {S_fore: S_p}
    say: The two pumps share a throughput, not a speed. The gas is far denser when it reaches the forepump.
