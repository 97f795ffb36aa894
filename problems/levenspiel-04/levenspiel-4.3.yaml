format: 1
id: levenspiel-4.3
title: A sampling capillary for a gas analyser
source: {work: levenspiel, item: Problem 4.3}
topics: [vacuum-flow]
difficulty: 3
statement: |
  A gas analyser sips air from an altitude chamber through a capillary {{ L }} long and {{ d }} in bore. The inlet is
  at {{ p1 }} and the outlet at {{ p2 }}, and the air is at 20 °C throughout. Neglect the air's kinetic energy, and
  all effects of the entrance and exit.
figure:
  alt: A long capillary, with points A, B and C a quarter, a half and three quarters of the way from its inlet.
  size: [330, 62]
  draw:
    - pipe 65,28 265,28 width=4
    - text 60,28 left "inlet // {{ p1 }}"
    - text 270,28 right "outlet // {{ p2 }}"
    - dot 115,28 "A"
    - dot 165,28 "B"
    - dot 215,28 "C"
    - dim 65,42 265,42 below "{{ L }}"
given:
  L: {value: 10 m, vary: 6 to 15 by 1}
  d: {value: 0.10 mm, vary: 0.06 to 0.12 by 0.01}
  p1: {value: 101.3 kPa, vary: 2.0 to 4.6 by 0.1}
  p2: 1 Pa
  a: {value: 50 percent, vary: 20 to 80 by 10, symbol: x_L}
  b: {value: 2, vary: 1.5 to 2.5 by 0.1, symbol: x_d}
solver:
  pd:
    why: >
      The product $p \, d$ tells the kind of flow, which is wholly laminar only above 0.8 Pa·m and wholly molecular
      only below 0.01 Pa·m. It falls from this value at the inlet to almost nothing at the outlet, so count both
      kinds.
    finds: the product of pressure and bore
    is: p1 * d
    unit: Pa*m
    symbol: (p d)
  C_lam:
    why: The laminar conductance, at the mean of the pressures at the two ends.
    finds: the laminar conductance
    is: vacuum.laminar_pipe(d, L, (p1 + p2) / 2)
    symbol: C_{\mathrm{lam}}
    unit: mm^3/s
  C_mol:
    why: The molecular conductance does not depend on the pressure.
    finds: the molecular conductance
    is: vacuum.molecular_pipe(d, L)
    unit: mm^3/s
  Q:
    why: The two kinds of flow go side by side, so their conductances add.
    finds: the throughput
    is: (C_lam + C_mol) * (p1 - p2)
    unit: Pa*cm^3/s
  S1:
    why: The volume that this throughput takes up at the inlet.
    finds: the flow at the inlet
    is: Q / p1
    unit: mm^3/s
  p_A:
    why: The same throughput passes the first quarter of the tube. Solve for the pressure at its end.
    finds: the pressure at A
    solve: Q == (vacuum.laminar_pipe(d, L / 4, (p1 + p_A) / 2) + vacuum.molecular_pipe(d, L / 4)) * (p1 - p_A)
    between: [p2, p1]
    unit: kPa
  p_B:
    why: Do the same for the first half of the tube.
    finds: the pressure at B
    solve: Q == (vacuum.laminar_pipe(d, L / 2, (p1 + p_B) / 2) + vacuum.molecular_pipe(d, L / 2)) * (p1 - p_B)
    between: [p2, p1]
    unit: kPa
  p_C:
    why: For point C use the last quarter, where the pressure falls most steeply.
    finds: the pressure at C
    solve: Q == (vacuum.laminar_pipe(d, L / 4, (p_C + p2) / 2) + vacuum.molecular_pipe(d, L / 4)) * (p_C - p2)
    between: [p2, p1]
    unit: kPa
  r_L:
    why: The length is multiplied by $x_L$, and both conductances go inversely with it.
    finds: the factor for the shorter tube
    is: 1 / a
  r_d:
    why: The bore is multiplied by $x_d$. The laminar conductance goes with $d^4$, and the molecular one with $d^3$.
    finds: the factor for the wider tube
    is: (b**4 * C_lam + b**3 * C_mol) / (C_lam + C_mol)
parts:
  a:
    ask: Find the volumetric flow of air, measured at the inlet's pressure.
    answer: S1
    points: 2
    hints:
      - >
        Work out $p \, d$ to see which kinds of flow count. Between the two limits, the conductances of
        [[eq:conductance]] add.
      - 'A throughput is a volumetric flow times the pressure at which it is measured: [[eq:throughput]].'
  b:
    ask: Find the pressure at A, a quarter of the way from the inlet.
    answer: p_A
    basis: absolute
    hints:
      - The throughput is the same through any part of the tube, but each part has its own length and mean pressure.
  c:
    ask: Find the pressure at B, half way along.
    answer: p_B
    basis: absolute
  d:
    ask: Find the pressure at C, three quarters of the way from the inlet.
    answer: p_C
    basis: absolute
    hints:
      - You may work from either end of the tube.
  e:
    ask: By what factor is the flow multiplied if the tube is cut to {{ a }} of its length?
    answer: r_L
    hints:
      - See how each conductance depends on the length.
  f:
    ask: By what factor is it multiplied if, instead, the bore is made {{ b }} times as large?
    answer: r_d
    hints:
      - The two conductances go with different powers of the bore.
mistakes:
  - with: {C_lam: 2 * C_lam}
    say: The laminar conductance goes with the mean pressure in the tube, not the inlet's pressure.
  - with: {p_A: 0.75 * p1, p_B: 0.5 * p1, p_C: 0.25 * p1}
    say: The pressure does not fall evenly. The gas speeds up as it expands, so the fall steepens towards the outlet.
  - with: {r_d: b**3}
    say: That holds for molecular flow alone. Here much of the flow is laminar.
  - with: {r_d: b**4}
    say: That holds for laminar flow alone. The molecular part grows only with the cube of the bore.
  - with: {C_mol: 0 * C_mol, p_A: p1 * sqrt(0.75), p_B: p1 * sqrt(0.5), p_C: p1 / 2}
    say: That is laminar flow alone. At these pressures, in so fine a tube, molecular flow carries part of the gas.
  - with: {C_lam: 0 * C_lam, p_A: 0.75 * p1, p_B: 0.5 * p1, p_C: 0.25 * p1}
    say: That is molecular flow alone. At the inlet's pressure much of the flow is laminar.
  - with: {p_A: p1 * sqrt(0.75), p_B: p1 * sqrt(0.5), p_C: p1 / 2}
    say: The square of the pressure falls evenly only in wholly laminar flow. Here molecular flow counts too.
