format: 1
id: levenspiel-4.14
title: A pinhole in an air spring
source: {work: levenspiel, item: Problem 4.14}
topics: [vacuum-flow]
difficulty: 2
statement: |
  The air spring under a lorry driver's seat holds a fixed volume of {{ V }} at 20 °C. While the lorry stood for
  {{ t }}, its absolute pressure fell from {{ p1 }} to {{ p2 }}. The air escaped through a single hole into the cab,
  at {{ p0 }}. Treat the hole as a round pinch point, and the air in it as a continuous fluid, however small the hole
  proves to be.
given:
  V: {value: 1 L, vary: 0.6 to 2.4 by 0.1}
  p1: {value: 700 kPa, vary: 500 to 850 by 10}
  fall: {value: 10 kPa, vary: 70 to 130 by 2}
  p2: {is: p1 - fall, unit: kPa, round: 1}
  t: {value: 120 h, vary: 48 to 240 by 12}
  p0: 101.3 kPa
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
  r:
    why: The pressure outside, as a fraction of that inside. Air chokes in a hole if this is below 0.528.
    finds: the ratio of the pressures
    is: p0 / pbar_in
  d:
    why: The hole is choked, so only the pressure inside drives it. Solve [[eq:leak]] for the bore.
    finds: the diameter of the hole
    is: sqrt(Q / (qty("156.2 m/s") * pbar_in))
    unit: um
require:
  - p2 < 0.89 * p1
parts:
  a:
    ask: Find the mean throughput of the leak.
    answer: Q
    hints:
      - The throughput is the rate at which the product $pV$ of the air inside falls.
  b:
    ask: Find the diameter of the hole.
    answer: d
    points: 2
    hints:
      - Compare the pressures on the two sides of the hole, and see whether [[eq:leak]] applies.
mistakes:
  - with: {pbar_in: pbar_in - p0}
    say: The flow through a critical orifice goes with the absolute upstream pressure, not the difference in pressure.
  - with: {d: 'sqrt(Q / (qty("91 m/s") * pbar_in))'}
    say: That uses the conductance for molecular flow, but the air here is a continuous fluid and the hole is choked.
  - with: {d: 'sqrt(Q / (qty("91 m/s") * (pbar_in - p0)))'}
    say: That uses the conductance for molecular flow, but the air here is a continuous fluid and the hole is choked.
  - with: {d: 'sqrt(4 * Q / (pi * qty("343 m/s") * pbar_in))'}
    say: >
      That sends the air through at the density and speed of sound that it has at rest. It expands and cools on its
      way to the throat.
  - with: {pbar_in: p1 - p2}
    say: The fall in pressure over the days measures the loss of air. It is the pressure inside that drives the leak.
  - with: {d: sqrt(Q / (qty("603.5 m/s") * pbar_in * sqrt(r**(10 / 7) - r**(12 / 7))))}
    when: r < 0.4
    say: That lets the air expand to the outside pressure within the hole. Check whether the hole is choked.
  - with: {d: sqrt(Q / (qty("322.6 m/s") * pbar_in * sqrt(1 - r)))}
    say: That treats the air as a liquid in an orifice. It expands on its way, and the hole is choked.
