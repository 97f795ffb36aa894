format: 1
id: levenspiel-1.21
title: Exchanger first, or compressor first?
source: {work: levenspiel, item: Problem 1.21}
topics: [energy-balances]
difficulty: 3
statement: |
  An engine test bed needs {{ ndot }} of air at {{ T3 }} and {{ p3 }}, made from room air at {{ T1 }} and {{ p1 }}. The
  pressures are absolute. A reversible adiabatic compressor and a heat exchanger with no pressure drop can be joined
  in either order, as shown. The exchanger may heat or cool.

  Air is an ideal gas with $C_p$ = {{ C_p }}, so that $(k - 1)/k = R/C_p$. Neglect kinetic energy. Count a duty as
  **positive when heat is added to the air**, and negative when it is removed.
figure:
  alt: In route 1 the air passes the compressor and then the exchanger. In route 2 the order is reversed.
  size: [340, 84]
  draw:
    - text 4,22 right "Route 1"
    - arrow 50,22 282,22
    - rect 80,12 146,32 fill=white "compressor"
    - rect 180,12 246,32 fill=light "exchanger"
    - text 4,62 right "Route 2"
    - arrow 50,62 282,62
    - rect 80,52 146,72 fill=light "exchanger"
    - rect 180,52 246,72 fill=white "compressor"
    - text 286,22 right "{{ T3 }} // {{ p3 }}"
    - text 286,62 right "{{ T3 }} // {{ p3 }}"
given:
  ndot: {value: 1 mol/s, vary: 0.5 to 5 by 0.25}
  T3: {value: 200 degC, vary: 120 to 340 by 10}
  p3: {value: 10 atm, vary: 3 to 12 by 0.5}
  T1: {value: 20 degC, vary: 10 to 30 by 2}
  p1: 1 atm
  C_p: 29 J/(mol*K)
solver:
  r:
    finds: the ratio of the temperatures across the compressor
    why: >-
      On either route the compressor multiplies the absolute temperature by the same factor
      ([[eq:adiabatic-temperature]]).
    is: (p3 / p1)**(R_gas / C_p)
  T_a:
    finds: the temperature between the units on route 1
    why: On route 1 the compressor takes in room air, and delivers it at this temperature.
    is: r * T1
    unit: K
  P1:
    finds: the power on route 1
    why: Its power is the gain in enthalpy.
    is: ndot * C_p * (T_a - T1)
    unit: kW
  q1:
    finds: the duty on route 1
    why: The exchanger then brings the air to the temperature wanted.
    is: ndot * C_p * (T3 - T_a)
    unit: kW
  T_b:
    finds: the temperature between the units on route 2
    why: On route 2 the compressor must finish at the temperature wanted, so work back to its inlet.
    is: T3 / r
    unit: K
  P2:
    finds: the power on route 2
    why: Its power is again the gain in enthalpy.
    is: ndot * C_p * (T3 - T_b)
    unit: kW
  q2:
    finds: the duty on route 2
    why: The exchanger takes the room air to the compressor's inlet temperature.
    is: ndot * C_p * (T_b - T1)
    unit: kW
  verdict:
    why: >
      The power is proportional to the compressor's absolute inlet temperature. So route 2 saves power only if it
      chills the air below the room's temperature, which takes a refrigerator.
    cases: {chill: T_b < T1, first: otherwise}
require:
  - apart(T_a, T3, 0.14)
  - T_b > qty("215 K")
parts:
  a:
    ask: Find the power that the compressor takes on route 1.
    answer: P1
    hints:
      - Find the temperature between the two units from [[eq:adiabatic-temperature]]. The power is the gain in enthalpy.
  b:
    ask: Find the exchanger's duty on route 1, with its sign.
    answer: q1
    tolerance: 3%
    hints:
      - The exchanger starts from the compressor's outlet temperature.
  c:
    ask: Find the power that the compressor takes on route 2.
    answer: P2
    hints:
      - On route 2 it is the compressor's outlet temperature that is known. Work backwards to its inlet.
  d:
    ask: Find the exchanger's duty on route 2, with its sign.
    answer: q2
    tolerance: 3%
    hints:
      - On both routes the power and the duty must add up to the same gain in enthalpy.
  e:
    ask: Which advice is right?
    kind: choice
    answer: verdict
    options:
      first: Take route 1, which needs less compressor power.
      second: Take route 2, which needs less compressor power and no refrigerator.
      chill: Route 2 needs less compressor power, but also a refrigerator; without one, take route 1.
      same: Take either, since the compressor power is the same.
    hints:
      - Compare the powers. Then look at the temperature to which each exchanger must bring the air.
mistakes:
  - with: {q1: -q1, q2: -q2}
    say: Check the sign. A duty is positive when the air leaves the exchanger hotter than it came in.
  - with: {P2: ndot * C_p * T3 * (r - 1), q2: ndot * C_p * (T3 - T1)}
    say: On route 2 the air must reach the final temperature after the compressor, not before it.
  - with: {q1: ndot * C_p * (T3 - T1)}
    say: The compressor has already warmed the air. The exchanger starts from its outlet temperature.
  - with: {T_b: T1}
    say: On route 2 the exchanger comes first, so the compressor does not take in air at the room's temperature.
  - with: {T_b: T3 * r}
    say: The compressor warms the air, so its inlet is colder than its outlet.
  - with: {P2: P1, q2: q1}
    say: The work of a compressor goes with its inlet temperature, which differs between the routes.
  - with: {P2: ndot * C_p * T3 * (r - 1), q2: ndot * C_p * (T3 - T1 - T3 * (r - 1))}
    say: On route 2 the air leaves the compressor at the final temperature. It enters colder.
  - with: {P1: P1 * (1 - R_gas / C_p), q1: q1 * (1 - R_gas / C_p), P2: P2 * (1 - R_gas / C_p), q2: q2 * (1 - R_gas / C_p)}
    say: That uses $C_v$, as for a gas shut in a vessel. A flowing gas needs $C_p$.
