format: 1
id: levenspiel-4.3
title: A sampling capillary for a gas analyser
source: {work: levenspiel, item: Problem 4.3}
topics: [vacuum-flow]
difficulty: 3
statement: |
  A gas analyser sips air through a capillary {{ L }} long and {{ d }} in bore. The inlet is at {{ p1 }} and the outlet at
  {{ p2 }}, and the air is at 20 °C throughout. Add the laminar and molecular conductances. Neglect the air's kinetic
  energy, and all effects of the entrance and exit.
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
  d: {value: 0.10 mm, vary: 0.05 to 0.15 by 0.01}
  p1: {value: 101.3 kPa, vary: 70.0 to 130.0 by 2.5}
  p2: 1 Pa
  a: {value: 50 percent, vary: 20 to 80 by 10}
  b: {value: 2, vary: 1.5 to 2.5 by 0.1}
solver:
  C_lam:
    symbol: C_{\mathrm{lam}}
    why: The laminar conductance, at the mean of the pressures at the two ends.
    is: vacuum.laminar_pipe(d, L, (p1 + p2) / 2)
    unit: mm^3/s
  C_mol:
    why: The molecular conductance is small beside it.
    is: vacuum.molecular_pipe(d, L)
    unit: mm^3/s
  Q:
    why: The two act in parallel.
    is: (C_lam + C_mol) * (p1 - p2)
    unit: Pa*cm^3/s
  S1:
    why: The volume that this throughput takes up at the inlet.
    is: Q / p1
    unit: mm^3/s
  p_A:
    why: The same throughput passes the first quarter of the tube. Solve for the pressure at its end.
    solve: Q == (vacuum.laminar_pipe(d, L / 4, (p1 + p_A) / 2) + vacuum.molecular_pipe(d, L / 4)) * (p1 - p_A)
    between: [p2, p1]
    unit: kPa
  p_B:
    why: The same for the first half. Nearly all the flow is laminar, so it is $p^2$ that falls almost evenly.
    solve: Q == (vacuum.laminar_pipe(d, L / 2, (p1 + p_B) / 2) + vacuum.molecular_pipe(d, L / 2)) * (p1 - p_B)
    between: [p2, p1]
    unit: kPa
  p_C:
    why: For point C use the last quarter, in which about half of the whole fall takes place.
    solve: Q == (vacuum.laminar_pipe(d, L / 4, (p_C + p2) / 2) + vacuum.molecular_pipe(d, L / 4)) * (p_C - p2)
    between: [p2, p1]
    unit: kPa
  r_L:
    why: Both conductances go inversely with the length.
    is: 1 / a
  r_d:
    why: The laminar conductance goes with $d^4$, and the molecular one with $d^3$.
    is: (b**4 * C_lam + b**3 * C_mol) / (C_lam + C_mol)
parts:
  a:
    ask: Find the volumetric flow of air, measured at the inlet's pressure.
    answer: S1
    points: 2
  b:
    ask: Find the pressure at A, a quarter of the way from the inlet.
    answer: p_A
    basis: absolute
  c:
    ask: Find the pressure at B, half way along.
    answer: p_B
    basis: absolute
  d:
    ask: Find the pressure at C, three quarters of the way from the inlet.
    answer: p_C
    basis: absolute
  e:
    ask: By what factor is the flow multiplied if the tube is cut to {{ a }} of its length?
    answer: r_L
  f:
    ask: By what factor is it multiplied if, instead, the bore is made {{ b }} times as large?
    answer: r_d
hints:
  - The throughput is the same through any part of the tube, but each part has its own length and mean pressure.
mistakes:
  - with: {C_lam: 2 * C_lam}
    say: The laminar conductance goes with the mean pressure in the tube, not the inlet's pressure.
  - with: {p_A: 0.75 * p1, p_B: 0.5 * p1, p_C: 0.25 * p1}
    say: The pressure does not fall evenly. The gas speeds up as it expands, so the fall steepens towards the outlet.
  - with: {r_d: b**3}
    say: That holds for molecular flow. Here nearly all of the flow is laminar.
