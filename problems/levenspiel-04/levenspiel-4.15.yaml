format: 1
id: levenspiel-4.15
title: A pore in a wheelchair tyre
source: {work: levenspiel, item: Problem 4.15}
topics: [vacuum-flow]
difficulty: 2
statement: |
  The tyre of a racing wheelchair holds a fixed volume of {{ V }} of air at 20 °C. In {{ t }} its absolute pressure falls
  from {{ p1 }} to {{ p2 }}. The air escapes to the room, at {{ p0 }}, through a single pore. Treat the pore as a straight
  round tube as long as the wall is thick, {{ L }}. Add its laminar and molecular conductances, and neglect all effects of
  its entrance and exit.
given:
  V: {value: 1 L, vary: 0.6 to 2.4 by 0.1}
  p1: {value: 700 kPa, vary: 500 to 850 by 10}
  fall: {value: 10 kPa, vary: 6 to 30 by 1}
  p2: {is: p1 - fall, unit: kPa, round: 1}
  t: {value: 120 h, vary: 48 to 240 by 12}
  p0: 101.3 kPa
  L: {value: 1.7 mm, vary: 1.0 to 3.0 by 0.1}
solver:
  Q:
    why: At one volume and temperature, the loss of gas shows as a fall in $pV$.
    is: V * (p1 - p2) / t
    unit: Pa*cm^3/s
  pbar_in:
    why: The pressure inside changes so little that its mean will do for the whole time.
    is: (p1 + p2) / 2
    unit: kPa
  pbar:
    why: The mean of the pressures at the two ends of the pore.
    is: (pbar_in + p0) / 2
    unit: kPa
  d:
    why: Guess the bore, and repeat the next two steps until the pore passes $Q$. Laminar flow alone gives a close first guess.
    solve: Q == (C_lam + C_mol) * (pbar_in - p0)
    between: [0.01 um, 1000 um]
    unit: um
  C_lam:
    symbol: C_{\mathrm{lam}}
    why: The laminar conductance at that bore.
    is: vacuum.laminar_pipe(d, L, pbar)
    unit: mm^3/s
  C_mol:
    why: The molecular conductance at that bore.
    is: vacuum.molecular_pipe(d, L)
    unit: mm^3/s
parts:
  a: {ask: Find the mean throughput of the leak., answer: Q}
  b: {ask: Find the diameter of the pore., answer: d, tolerance: 3%, points: 2}
hints:
  - The throughput is the rate at which the product $pV$ of the air inside falls.
  - Find the bore for laminar flow alone, and then correct it for the small molecular term.
mistakes:
  - with: {pbar: pbar_in}
    say: The laminar conductance goes with the mean pressure along the pore, not the pressure in the tyre.
    keep: true
  - with: {C_lam: 0 * Q / p0}
    say: That is molecular flow alone. At these pressures most of the flow is laminar, even in so fine a pore.
