format: 1
id: levenspiel-4.15
title: A pore in a wheelchair tyre
source: {work: levenspiel, item: Problem 4.15}
topics: [vacuum-flow]
difficulty: 2
statement: |
  The tyre of a wheelchair that has been put into store holds a fixed volume of {{ V }} of air at 20 °C. In {{ t }}
  its absolute pressure falls from {{ p1 }} to {{ p2 }}. The air escapes to the room, at {{ p0 }}, through a single
  pore. Treat the pore as a straight round tube as long as the wall is thick, {{ L }}. Neglect all effects of its
  entrance and exit.
given:
  V: {value: 1 L, vary: 0.6 to 1.4 by 0.1}
  p1: {value: 700 kPa, vary: 200 to 250 by 5}
  fall: {value: 10 kPa, vary: 26 to 40 by 1}
  p2: {is: p1 - fall, unit: kPa, round: 1}
  t: {value: 120 h, vary: 5040 to 12000 by 240}
  p0: 101.3 kPa
  L: {value: 1.7 mm, vary: 1.0 to 3.0 by 0.1}
solver:
  Q:
    why: At one volume and temperature, the loss of gas shows as a fall in $pV$.
    finds: the throughput
    is: V * (p1 - p2) / t
    unit: Pa*cm^3/s
  pbar_in:
    why: The pressure inside changes so little that its mean will do for the whole time.
    finds: the mean pressure inside
    is: (p1 + p2) / 2
    unit: kPa
  pbar:
    why: The mean of the pressures at the two ends of the pore.
    finds: the mean pressure in the pore
    is: (pbar_in + p0) / 2
    unit: kPa
  dp:
    why: The difference in pressure along the pore drives the flow.
    finds: the difference in pressure along the pore
    is: pbar_in - p0
    unit: kPa
  d:
    why: >
      The kind of flow depends on the bore, so count both kinds, as in [[eq:conductance]]. Try bores until the pore
      passes $Q$.
    finds: the diameter of the pore
    solve: Q == (C_lam + C_mol) * dp
    between: [0.01 um, 1000 um]
    unit: um
  C_lam:
    why: The laminar conductance at that bore.
    finds: the laminar conductance
    is: vacuum.laminar_pipe(d, L, pbar)
    symbol: C_{\mathrm{lam}}
    unit: mm^3/s
  C_mol:
    why: The molecular conductance at that bore.
    finds: the molecular conductance
    is: vacuum.molecular_pipe(d, L)
    unit: mm^3/s
require:
  - pbar * d < qty("0.52 Pa*m")
parts:
  a:
    ask: Find the mean throughput of the leak.
    answer: Q
    hints:
      - The throughput is the rate at which the product $pV$ of the air inside falls.
  b:
    ask: Find the diameter of the pore.
    answer: d
    tolerance: 3%
    points: 2
    hints:
      - Find the bore for laminar flow alone, with [[eq:conductance]] at the mean pressure in the pore.
      - Then work out $p \, d$ to see whether molecular flow counts too, and correct the bore if it does.
mistakes:
  - with: {pbar: pbar_in}
    say: The laminar conductance goes with the mean pressure along the pore, not the pressure in the tyre.
    keep: true
  - with: {C_lam: 0 * Q / p0}
    say: That is molecular flow alone. At these pressures most of the flow is laminar, even in so fine a pore.
  - with: {C_mol: 0 * Q / p0}
    say: >
      That is laminar flow alone. Work out the product of pressure and bore: in so fine a pore, molecular flow counts
      too.
  - with: {dp: p1 - p2}
    say: >
      The fall in pressure over the days measures the loss of air. The leak is driven by the difference between the
      tyre and the room.
