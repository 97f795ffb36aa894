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
  A vacuum furnace is emptied by two pumps in series. The high-vacuum pump has a speed of {{ S_p }}, with {{ p3 }} at
  its intake and {{ p4 }} at its outlet. From there a foreline, {{ L }} long and {{ d }} in bore, leads to a forepump
  that exhausts to the room. The flow is steady, and the gas is air at 20 °C. Neglect the resistance of the foreline's
  entrance.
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
  p3: {value: 0.2 Pa, vary: 0.06 to 0.20 by 0.01}
  p4: {value: 100 Pa, vary: 20 to 44 by 2}
  L: {value: 1 m, vary: 1 to 4 by 0.5}
  d: {value: 100 mm, vary: [14, 16, 18, 20, 22, 25]}
solver:
  Q:
    why: The throughput follows from the speed and pressure at the first pump's intake. It is the same everywhere.
    finds: the throughput
    is: S_p * p3
    unit: Pa*L/s
  pd:
    why: >
      The product $p \, d$ tells the kind of flow, which is wholly laminar only above 0.8 Pa·m and wholly molecular
      only below 0.01 Pa·m. Adding the two conductances is right at any value.
    finds: the product of pressure and bore
    is: p4 * d
    unit: Pa*m
    symbol: (p d)
  C_mol:
    why: The foreline's molecular conductance.
    finds: the molecular conductance
    is: vacuum.molecular_pipe(d, L)
    unit: L/s
  Q_max:
    why: The foreline passes most with a perfect vacuum at its far end. That is more than $Q$, so it can do the job.
    finds: the greatest throughput
    is: (vacuum.laminar_pipe(d, L, p4 / 2) + C_mol) * p4
    unit: Pa*L/s
  p5:
    why: Try pressures at the forepump until the foreline passes the throughput.
    solve: Q == (C_lam + C_mol) * (p4 - p5)
    between: [0 Pa, p4]
    unit: Pa
  C_lam:
    why: The laminar conductance, at the mean of the pressures at the two ends.
    finds: the laminar conductance
    is: vacuum.laminar_pipe(d, L, (p4 + p5) / 2)
    symbol: C_{\mathrm{lam}}
    unit: L/s
  S_fore:
    why: The forepump takes in the same throughput at that pressure.
    is: Q / p5
    unit: L/s
require:
  - 0.3 * Q_max < Q < 0.75 * Q_max
  - p4 * d < qty("0.75 Pa*m")
parts:
  a:
    ask: Find the throughput.
    answer: Q
    hints:
      - 'A throughput is a volumetric flow times the pressure at which it is measured: [[eq:throughput]].'
  b:
    ask: Find the pressure at the forepump's intake.
    answer: p5
    hints:
      - >
        Work out $p \, d$ to see which kinds of flow count. Between the two limits, the conductances of
        [[eq:conductance]] add.
      - The laminar conductance depends on the pressure that you seek. Guess and correct, or solve the quadratic.
  c:
    ask: Find the speed of the forepump.
    answer: S_fore
    hints:
      - One throughput passes through both pumps and the line between them.
mistakes:
  - with: {S_fore: S_p}
    say: The two pumps share a throughput, not a speed. The gas is far denser when it reaches the forepump.
  - with: {S_fore: Q / p4}
    when: p5 < 0.96 * p4
    say: The pressure falls along the foreline. Use the pressure at the forepump's own intake.
  - with: {p5: p4}
    when: p5 < 0.96 * p4
    say: That takes no account of the foreline. The pressure falls along it.
  - with: {C_mol: 0 * C_mol}
    say: That is laminar flow alone. At the foreline's pressure, molecular flow carries part of the gas.
