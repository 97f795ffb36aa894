format: 1
id: levenspiel-4.14
title: A pinhole in an air spring
source: {work: levenspiel, item: Problem 4.14}
topics: [vacuum-flow]
difficulty: 2
statement: |
  The air spring under a lorry driver's seat holds a fixed volume of {{ V }} at 20 °C. While the lorry stood for {{ t }},
  its absolute pressure fell from {{ p1 }} to {{ p2 }}. The air escaped through a single hole into the cab, at {{ p0 }}.
  Treat the hole as a pinch point: a round critical orifice, however small it proves to be.
given:
  V: {value: 1 L, vary: 0.6 to 2.4 by 0.1}
  p1: {value: 700 kPa, vary: 500 to 850 by 10}
  fall: {value: 10 kPa, vary: 6 to 30 by 1}
  p2: {is: p1 - fall, unit: kPa, round: 1}
  t: {value: 120 h, vary: 48 to 240 by 12}
  p0: 101.3 kPa
solver:
  Q:
    why: At one volume and temperature, the loss of gas shows as a fall in $pV$.
    is: V * (p1 - p2) / t
    unit: Pa*cm^3/s
  pbar_in:
    why: The pressure inside changes so little that its mean will do for the whole time.
    is: (p1 + p2) / 2
    unit: kPa
  d:
    why: The pressure inside is far more than twice that outside, so the hole is choked. Find the bore that passes $Q$.
    solve: vacuum.critical_leak(d, pbar_in, p0) == Q
    between: [0.001 um, 1000 um]
    unit: um
parts:
  a: {ask: Find the mean throughput of the leak., answer: Q}
  b: {ask: Find the diameter of the hole., answer: d, points: 2}
hints:
  - The throughput is the rate at which the product $pV$ of the air inside falls.
mistakes:
  - with: {pbar_in: pbar_in - p0}
    say: The flow through a critical orifice goes with the absolute upstream pressure, not the difference in pressure.
