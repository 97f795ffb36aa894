format: 1
id: levenspiel-ex4.1
title: Speeds and conductances along a beam line
source: {work: levenspiel, item: Example 4.1}
topics: [vacuum-flow]
difficulty: 1
statement: |
  While a particle accelerator is being pumped out, a steady throughput of {{ Q }} passes along one of its beam pipes,
  all at one temperature. Gauges at three stations in turn read $p_1$ = {{ p1 }}, $p_2$ = {{ p2 }} and $p_3$ = {{ p3 }}.
figure:
  alt: Gas flows along a pipe past three numbered stations, each with a pressure gauge.
  size: [300, 70]
  draw:
    - pipe 44,52 290,52 width=18
    - arrow 8,52 38,52 "$Q$"
    - line 75,42 75,32
    - line 170,42 170,32
    - line 255,42 255,32
    - gauge 75,25 "{{ p1 }}"
    - gauge 170,25 "{{ p2 }}"
    - gauge 255,25 "{{ p3 }}"
    - point 75,52 "1"
    - point 170,52 "2"
    - point 255,52 "3"
given:
  Q: {value: 12 Pa*m^3/s, vary: 2 to 20 by 0.5}
  p1: {value: 12 Pa, vary: 11 to 18 by 0.5}
  p2: {value: 6 Pa, vary: 6 to 9 by 0.5}
  p3: {value: 4 Pa, vary: 2 to 4.5 by 0.5}
solver:
  S1:
    why: A pumping speed belongs to one plane. It is the volume that passes there, so $Q = S p$.
    is: Q / p1
    unit: m^3/s
  S2:
    why: The throughput is the same at station 2, but the gas has expanded.
    is: Q / p2
    unit: m^3/s
  S3:
    why: It has expanded further by station 3.
    is: Q / p3
    unit: m^3/s
  C12:
    why: A conductance belongs to a stretch of pipe, and goes with the fall in pressure along it.
    is: Q / (p1 - p2)
    unit: m^3/s
  C23:
    why: The second stretch passes the same throughput, with its own fall in pressure.
    is: Q / (p2 - p3)
    unit: m^3/s
  C13:
    why: >
      Both stretches together have the whole fall. As a check, resistances in series add, so
      $1/C_{13} = 1/C_{12} + 1/C_{23}$.
    is: Q / (p1 - p3)
    unit: m^3/s
parts:
  a:
    ask: Find the pumping speed at station 1.
    answer: S1
    hints:
      - 'A throughput is a volumetric flow times the pressure at which it is measured: [[eq:throughput]].'
  b:
    ask: Find the pumping speed at station 2.
    answer: S2
    hints:
      - The throughput is the same at every station.
  c: {ask: Find the pumping speed at station 3., answer: S3}
  d:
    ask: Find the conductance from station 1 to station 2.
    answer: C12
    hints:
      - Speed and conductance share a unit, but one goes with a pressure and the other with a difference in pressure.
  e: {ask: Find the conductance from station 2 to station 3., answer: C23}
  f:
    ask: Find the conductance from station 1 to station 3.
    answer: C13
    hints:
      - Use the whole fall in pressure, or add the two resistances.
mistakes:
  - with: {C13: C12 + C23}
    say: The stretches are in series, so it is their resistances that add, not their conductances.
  - with: {C12: 2 * Q / (p1 + p2), C23: 2 * Q / (p2 + p3), C13: 2 * Q / (p1 + p3)}
    say: A conductance is the throughput over the difference in pressure, not over the mean pressure.
  - with: {S2: S1, S3: S1}
    say: The speed is not the same all along. It is the throughput that stays the same, while the gas expands.
  - with: {C12: S2 - S1, C23: S3 - S2, C13: S3 - S1}
    say: A conductance is not a difference of speeds. It is the throughput over the difference in pressure.
published:
  S1: 1 m^3/s
  S2: 2 m^3/s
  S3: 3 m^3/s
  C12: 2 m^3/s
  C23: 6 m^3/s
  C13: 1.5 m^3/s
