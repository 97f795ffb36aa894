format: 1
id: levenspiel-5.2
title: How far will the grease go?
source: {work: levenspiel, item: Problem 5.2}
topics: [non-newtonian]
difficulty: 1
statement: |
  A workshop's grease pump gives a fixed difference in pressure. The grease, a Bingham plastic, is just brought to a
  halt by a level pipe {{ L1 }} long and {{ d1 }} in bore. To reach a more distant bay, the fitter proposes to
  replace the whole pipe with a level one of {{ d2 }} bore.
given:
  L1: {value: 10 m, vary: 6 to 30 by 1}
  d1: {value: 100 mm, vary: [25, 32, 40, 50, 65, 80, 100]}
  widening: {value: 2, vary: 1.3 to 2.6 by 0.1}
  d2: {value: 200 mm, is: widening * d1, round: 5}
solver:
  L2:
    why: >
      Flow stops when $\Delta p = 4 \tau_0 L/d$. The pressure drop and the yield stress are unchanged, so $L/d$ is
      too.
    is: L1 * d2 / d1
    unit: m
parts:
  a:
    ask: Find the length of the wider pipe that would just stop the flow.
    answer: L2
    hints:
      - Balance the pressure on the end of the plug of grease against the yield stress on its side.
      - Write that balance for each pipe. What is the same in both?
mistakes:
  - with: {L2: L1 * (d2 / d1)**2}
    say: The area that the pressure pushes on grows as $d^2$, but the wall that holds the grease grows too.
  - with: {L2: L1 * d1 / d2}
    say: The ratio is upside down. A wider pipe is easier to push through.
  - with: {L2: L1 * (d2 / d1)**4}
    say: The fourth power belongs to Newtonian flow at a fixed rate. Here nothing flows, so balance the forces.
  - with: {L2: L1}
    say: The length depends on the bore. A wider plug has more push for each square metre of wall.
