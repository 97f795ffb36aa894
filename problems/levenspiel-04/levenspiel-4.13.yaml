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
  20 °C. Treat the hole as a round critical orifice, however small it proves to be.
given:
  p1: {value: 202.6 kPa, vary: 210 to 500 by 10}
  d_b: {value: 1.0 mm, vary: 0.8 to 2.5 by 0.1}
  t: {value: 60 s, vary: 10 to 90 by 5}
  p0: 101.3 kPa
solver:
  V:
    why: The volume of one bubble.
    is: pi * d_b**3 / 6
    unit: mm^3
  Q:
    why: A throughput is a volumetric flow times the pressure at which it is measured, here the bubble's.
    is: p0 * V / t
    unit: Pa*cm^3/s
  d:
    why: The hole is choked, so only the pressure inside the case drives it. Find the bore that passes this throughput.
    solve: vacuum.critical_leak(d, p1, p0) == Q
    between: [0.001 um, 1000 um]
    unit: um
parts:
  a: {ask: Find the throughput of that leak., answer: Q}
  b: {ask: Find the diameter of the hole., answer: d, points: 2}
hints:
  - The bubble's volume is measured at the pressure outside, but the flow through a choked hole is set by the pressure inside.
mistakes:
  - with: {Q: p1 * V / t}
    say: The bubble is at the pressure outside the case, not the pressure inside.
