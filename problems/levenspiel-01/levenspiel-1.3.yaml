format: 1
id: levenspiel-1.3
title: Sizing a mechanical heart
source:
  work: levenspiel
  item: Problem 1.3
  adapted: The source's sketch is lost. The flow and the four pressures are ours, typical of an adult at rest.
topics: [energy-balances]
difficulty: 1
statement: |
  A team of engineers is choosing the battery for an implant that will replace both sides of a patient's heart. At
  rest, {{ Q }} of blood goes round the single loop shown. The right side takes it in at {{ p1 }} and sends it to the
  lungs at {{ p2 }}. The left side takes it back at {{ p3 }} and sends it round the body at {{ p4 }}. These are mean
  gauge pressures. Blood is incompressible; neglect changes in its height and kinetic energy.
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
  Q: {value: 5.0 L/min, vary: 3.8 to 7.0 by 0.1}
  p1: {value: 0.5 kPa, vary: 0.3 to 0.8 by 0.1}
  p2: {value: 2.2 kPa, vary: 2.0 to 3.0 by 0.1}
  p3: {value: 1.0 kPa, vary: 0.8 to 1.4 by 0.1}
  p4: {value: 13.3 kPa, vary: 10.5 to 15.5 by 0.1}
  n: {value: 5, vary: 3 to 6 by 0.5}
solver:
  P_right:
    finds: the power of the right side
    why: An ideal pump gives each kilogram $\Delta p / \rho$, and moves $\rho Q$ kilograms a second. The density cancels.
    is: Q * (p2 - p1)
    unit: W
  P_left:
    finds: the power of the left side
    why: The same flow passes through the left side.
    is: Q * (p4 - p3)
    unit: W
  P:
    why: The implant does the work of both.
    is: P_right + P_left
    unit: W
  P_rated:
    why: Allow the margin for losses and exercise.
    is: n * P
    unit: W
parts:
  a:
    ask: Find the power that an ideal implant would need.
    answer: P
    points: 2
    hints:
      - The heart is two pumps in series, and all the blood goes through each.
      - >-
        An ideal pump gives each kilogram $\Delta p/\rho$ ([[eq:mechanical-energy]]). Multiply by the mass flow, and the
        density drops out.
  b:
    ask: To cover losses and exercise, the real unit is rated at {{ n }} times that. Find its rating.
    answer: P_rated
mistakes:
  - with: {P: P_left}
    say: That is the left side alone. The right side drives the blood through the lungs.
  - with: {P_right: Q * p2, P_left: Q * p4}
    say: Each side works against the rise in pressure across it, not its whole outlet pressure.
  - with: {P: Q * (p4 - p1)}
    say: That treats the heart as one pump. The blood loses pressure in the lungs, which has to be made up again.
  - with: {P_right: P_right / 2, P_left: P_left / 2}
    say: The two sides are in series, so each pumps the whole flow.
