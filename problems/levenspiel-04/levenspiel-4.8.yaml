format: 1
id: levenspiel-4.8
title: Will the thin hose do?
source:
  work: levenspiel
  item: Problem 4.8
  adapted: The source's sketch is lost. We take the narrow line as the foreline, and add the parts on its greatest throughput and least bore.
topics: [vacuum-flow]
difficulty: 2
statement: |
  A coating rig's high-vacuum pump has a speed of {{ S_p }} and must hold {{ p3 }} at its intake. It stalls if its
  outlet rises above {{ p4 }}. The proper foreline has split, and the only spare is a tube {{ L }} long and {{ d }} in
  bore. A student suggests making up for it with a larger forepump.

  The flow is steady, and the gas is air at 20 °C. Neglect all effects of the foreline's entrance and exit.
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
  S_p: {value: 100 L/s, vary: 60 to 240 by 20}
  p3: {value: 0.2 Pa, vary: 0.04 to 0.16 by 0.01}
  p4: {value: 100 Pa, vary: 20 to 40 by 2}
  L: {value: 1 m, vary: 1 to 3 by 0.25}
  d: {value: 1 mm, vary: 6 to 24 by 0.5}
solver:
  Q:
    why: The throughput that the high-vacuum pump sends into the foreline.
    finds: the throughput
    is: S_p * p3
    unit: Pa*L/s
  pd:
    why: >
      The product $p \, d$ tells the kind of flow, which is wholly laminar only above 0.8 Pa·m and wholly molecular
      only below 0.01 Pa·m. It is at most this value, at the tube's inlet, so both kinds count.
    finds: the product of pressure and bore
    is: p4 * d
    unit: Pa*m
    symbol: (p d)
  C:
    why: The best that any forepump can do is a perfect vacuum at the far end. The mean pressure is then half of $p_4$.
    finds: the tube's greatest conductance
    is: vacuum.laminar_pipe(d, L, p4 / 2) + vacuum.molecular_pipe(d, L)
    unit: L/s
  Q_max:
    why: The whole of $p_4$ then drives the flow.
    finds: the greatest throughput
    is: C * p4
    unit: Pa*L/s
  verdict:
    why: A forepump can take only what the tube brings to it.
    cases: {enough: Q_max > Q, never: otherwise}
  d_min:
    why: Find the bore at which the greatest throughput just equals the one needed.
    finds: the least bore
    solve: Q == (vacuum.laminar_pipe(d_min, L, p4 / 2) + vacuum.molecular_pipe(d_min, L)) * p4
    between: [0.1 mm, 200 mm]
    unit: mm
require:
  - apart(Q_max, Q, 0.25)
  - p4 * max(d, d_min) < qty("0.8 Pa*m")
  - apart(d * (Q / Q_max)**0.25, d_min, 0.025)
parts:
  a:
    ask: Find the throughput that the foreline has to carry.
    answer: Q
    hints:
      - 'A throughput is a volumetric flow times the pressure at which it is measured: [[eq:throughput]].'
  b:
    ask: Find the greatest throughput that the spare tube can carry without a stall, however large the forepump.
    answer: Q_max
    hints:
      - Even a boundlessly fast pump cannot take the pressure at the end of the tube below zero.
      - >
        Work out $p \, d$ to see which kinds of flow count. Between the two limits, the conductances of
        [[eq:conductance]] add.
  c:
    ask: Can the rig be made to work with the spare tube?
    kind: choice
    answer: verdict
    options:
      enough: Yes, with a large enough forepump.
      never: No, not with any forepump.
    hints:
      - A forepump can take only what the tube brings to it.
  d:
    ask: Find the least bore of a tube of this length with which a boundlessly fast forepump would just do.
    answer: d_min
    hints:
      - Set the greatest throughput equal to the one needed, and find the bore by trial.
mistakes:
  - with: {C: 'vacuum.laminar_pipe(d, L, p4) + vacuum.molecular_pipe(d, L)'}
    say: The laminar conductance goes with the mean pressure in the tube, not the pressure at its inlet.
  - with: {C: 'vacuum.molecular_pipe(d, L)'}
    say: That is molecular flow alone. At the foreline's pressure, laminar flow carries much of the gas.
  - with: {C: 'vacuum.molecular_pipe(d, L)', d_min: '(Q * L / (qty("121.3 m/s") * p4))**(1 / 3)'}
    say: That is molecular flow alone. At the foreline's pressure, laminar flow carries much of the gas.
  - with: {C: 'vacuum.laminar_pipe(d, L, p4 / 2)', d_min: '(2 * Q * L / (qty("1364 1/(Pa*s)") * p4**2))**0.25'}
    say: That is laminar flow alone. In so narrow a tube, molecular flow carries part of the gas.
  - with: {d_min: d * (Q / Q_max)**0.25}
    say: Scaling the bore by the fourth root holds for laminar flow alone. The molecular part goes with the cube.
  - with: {C: '1 / (1 / vacuum.laminar_pipe(d, L, p4 / 2) + 1 / vacuum.molecular_pipe(d, L))'}
    say: The two kinds of flow go on side by side, so their conductances add.
