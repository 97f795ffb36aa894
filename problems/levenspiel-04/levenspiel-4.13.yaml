format: 1
id: levenspiel-4.13
title: The smallest hole that bubbles can find
source: {work: levenspiel, item: Problem 4.13}
topics: [vacuum-flow]
difficulty: 2
statement: |
  A maker of diving torches tests each case by filling it with air at an absolute pressure of {{ p1 }} and holding it
  just under water. The slowest leak that an inspector notices is one bubble, {{ d_b }} across, every {{ t }}.

  Take the bubble as a sphere of dry air at {{ p0 }}, neglecting surface tension and the depth of the water. All is at
  20 °C. Treat the hole as a round pinch point, and the air in it as a continuous fluid, however small the hole proves
  to be.
given:
  p1: {value: 202.6 kPa, vary: 210 to 500 by 10}
  d_b: {value: 1.0 mm, vary: 0.8 to 2.5 by 0.1}
  t: {value: 60 s, vary: 10 to 90 by 5}
  p0: 101.3 kPa
solver:
  V:
    why: The volume of one bubble.
    finds: the volume of a bubble
    is: pi * d_b**3 / 6
    unit: mm^3
  Q:
    why: A throughput is a volumetric flow times the pressure at which it is measured, here the bubble's.
    finds: the throughput
    is: p0 * V / t
    unit: Pa*cm^3/s
  r:
    why: The pressure outside, as a fraction of that inside. Air chokes in a hole if this is below 0.528.
    finds: the ratio of the pressures
    is: p0 / p1
  d:
    why: >
      The hole is choked, so only the pressure inside the case drives it. Solve [[eq:leak]] for the bore. In a real
      test, surface tension may well stop air from leaving so fine a hole under water.
    finds: the diameter of the hole
    is: sqrt(Q / (qty("156.2 m/s") * p1))
    unit: um
parts:
  a:
    ask: Find the throughput of that leak.
    answer: Q
    hints:
      - 'A throughput is a volumetric flow times the pressure at which it is measured: [[eq:throughput]].'
      - At what pressure is the bubble's volume measured?
  b:
    ask: Find the diameter of the hole.
    answer: d
    points: 2
    hints:
      - Compare the pressures on the two sides of the hole, and see whether [[eq:leak]] applies.
mistakes:
  - with: {Q: p1 * V / t}
    say: The bubble is at the pressure outside the case, not the pressure inside.
  - with: {d: 'sqrt(Q / (qty("91 m/s") * p1))'}
    say: That uses the conductance for molecular flow, but the air here is a continuous fluid and the hole is choked.
  - with: {d: 'sqrt(Q / (qty("91 m/s") * (p1 - p0)))'}
    say: That uses the conductance for molecular flow, but the air here is a continuous fluid and the hole is choked.
  - with: {d: 'sqrt(4 * Q / (pi * qty("343 m/s") * p1))'}
    say: >
      That sends the air through at the density and speed of sound that it has at rest. It expands and cools on its
      way to the throat.
  - with: {d: 'sqrt(Q / (qty("156.2 m/s") * (p1 - p0)))'}
    say: The flow through a choked hole goes with the absolute upstream pressure, not the difference in pressure.
  - with: {d: sqrt(Q / (qty("603.5 m/s") * p1 * sqrt(r**(10 / 7) - r**(12 / 7))))}
    when: r < 0.4
    say: That lets the air expand to the outside pressure within the hole. Check whether the hole is choked.
  - with: {d: sqrt(Q / (qty("322.6 m/s") * p1 * sqrt(1 - r)))}
    say: That treats the air as a liquid in an orifice. It expands on its way, and the hole is choked.
