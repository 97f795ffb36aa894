format: 1
id: levenspiel-1.17
title: A pump for half a heart
source:
  work: levenspiel
  item: Problem 1.17
  adapted: The source's sketch is lost. The flow and the four pressures are ours, typical of an adult at rest.
topics: [energy-balances]
difficulty: 1
statement: |
  A patient waiting for a transplant is to be given a small pump that takes over from the left side of the heart only.
  Blood goes round the single loop shown at {{ Q }}. The right side raises it from {{ p1 }} to {{ p2 }}, and the left
  side from {{ p3 }} to {{ p4 }}. These are mean gauge pressures. Blood is incompressible; neglect changes in its height
  and kinetic energy.
figure:
  alt: Blood passes in one loop through the right side of the heart, the lungs, the left side and the body.
  size: [320, 112]
  draw:
    - arrow 130,98 70,98 70,70
    - arrow 70,44 70,14 130,14
    - arrow 190,14 250,14 250,44
    - arrow 250,70 250,98 190,98
    - rect 130,4 190,24 fill=light "lungs"
    - rect 130,88 190,108 fill=light "body"
    - rect 42,44 98,70 "right side"
    - rect 222,44 278,70 "left side"
    - text 65,84 left "{{ p1 }}"
    - text 65,30 left "{{ p2 }}"
    - text 255,28 right "{{ p3 }}"
    - text 255,84 right "{{ p4 }}"
    - text 160,57 "{{ Q }}"
given:
  Q: {value: 5.0 L/min, vary: 3.5 to 6.5 by 0.1}
  p1: {value: 0.5 kPa, vary: 0.3 to 1.0 by 0.1}
  p2: {value: 2.2 kPa, vary: 2.0 to 4.5 by 0.1}
  p3: {value: 1.0 kPa, vary: 0.8 to 1.8 by 0.1}
  p4: {value: 13.3 kPa, vary: 9.5 to 14.5 by 0.1}
solver:
  P_left:
    finds: the power of the left side
    why: Each kilogram receives $\Delta p / \rho$, and $\rho Q$ kilograms pass each second. The density cancels.
    is: Q * (p4 - p3)
    unit: W
  P_right:
    finds: the power of the right side
    why: The same flow passes through the right side.
    is: Q * (p2 - p1)
    unit: W
  share:
    finds: the left side's share
    why: The left side's part of the whole depends only on the two rises in pressure.
    is: P_left / (P_left + P_right)
    unit: percent
    symbol: x
require:
  - p2 - p3 > qty("0.55 kPa")
  - p3 - p1 > 0.035 * (p4 - p3)
parts:
  a:
    ask: Find the power that the left side gives to the blood.
    answer: P_left
    hints:
      - >-
        An ideal pump gives each kilogram $\Delta p/\rho$ ([[eq:mechanical-energy]]). Multiply by the mass flow, and the
        density drops out.
  b:
    ask: What percentage of the whole heart's pumping work is that?
    answer: share
    hints:
      - The two sides are pumps in series, and all the blood goes through each. The whole is the sum of their powers.
mistakes:
  - with: {P_left: Q * p4, P_right: Q * p2}
    say: Each side works against the rise in pressure across it, not its whole outlet pressure.
  - with: {share: P_right / (P_left + P_right)}
    say: That is the right side's share.
  - with: {share: (p4 - p3) / (p4 - p1)}
    say: The whole heart's work is that of both sides added. The blood loses pressure in the lungs between them.
  - with: {P_left: Q * (p2 - p1), P_right: Q * (p4 - p3)}
    say: That is the right side, which pumps to the lungs. The left side pumps round the body.
