format: 1
id: levenspiel-5.31
title: Shortening the sludge drain
source:
  work: levenspiel
  item: Problem 5.31
  adapted: The fluid is taken to be a Bingham plastic in laminar flow.
topics: [non-newtonian]
difficulty: 2
statement: |
  A tannery's sludge tank is kept at a constant level and drains through a level pipe into an open channel. The
  operators have learnt that nothing comes out if the pipe is longer than {{ L0 }}. With the present pipe, {{ L1 }}
  long, the sludge creeps out at a mean velocity of {{ u1 }}. They now mean to cut the pipe down to {{ L2 }}.

  The sludge is a Bingham plastic in laminar flow. Neglect kinetic energy and the entrance loss.
given:
  L0: {value: 8 m, vary: 6 to 16 by 1}
  share1: {value: 0.75, vary: 0.56 to 0.80 by 0.02}
  share2: {value: 0.5, vary: 0.24 to 0.46 by 0.02}
  L1: {value: 6 m, is: share1 * L0, round: 0.1}
  L2: {value: 4 m, is: share2 * L0, round: 0.1}
  u1: {value: 20 mm/s, vary: 8 to 40 by 1}
solver:
  m1:
    why: >
      Under a fixed head the wall stress goes as $1/L$, and it equals the yield stress at the length that stops the
      flow. So $m = \tau_0/\tau_w$ is a ratio of lengths.
    is: L1 / L0
  m2:
    why: The same for the shorter pipe.
    is: L2 / L0
    finds: the ratio of stresses in the shorter pipe
  B1:
    why: The bracket of Buckingham's equation ([[eq:buckingham]]), for the present pipe.
    is: 1 - 4 / 3 * m1 + m1**4 / 3
    finds: Buckingham's bracket for the present pipe
  B2:
    why: The same for the shorter pipe.
    is: 1 - 4 / 3 * m2 + m2**4 / 3
    finds: Buckingham's bracket for the shorter pipe
  u2:
    why: The velocity goes as the wall stress times the bracket. The bore and the plastic viscosity cancel.
    is: u1 * L1 / L2 * B2 / B1
    unit: mm/s
parts:
  a:
    ask: Find the ratio of the yield stress to the wall stress in the present pipe.
    answer: m1
    physical: 0 to 1
    hints:
      - The head is the same for every length. What is the wall stress in the pipe that just stops the flow?
  b:
    ask: Find the mean velocity in the shortened pipe.
    answer: u2
    points: 3
    hints:
      - Write [[eq:buckingham]] for both pipes and divide one by the other.
mistakes:
  - with: {u2: u1 * L1 / L2}
    say: That would hold for a Newtonian fluid. Here the solid plug also shrinks as the pipe is shortened.
  - with: {u2: u1 * B2 / B1}
    say: The wall stress in front of the bracket changes with the length too.
  - with: {B1: 1 - m1, B2: 1 - m2}
    say: The velocity is not simply proportional to $\tau_w - \tau_0$. Use Buckingham's equation.
    keep: true
  - with: {B1: 1 - 4 / 3 * m1, B2: 1 - 4 / 3 * m2}
    when: m1 < 0.74
    say: The plug fills much of the pipe, so the term in $m^4$ cannot be dropped.
  - with: {u2: u1 * (L0 - L2) / (L0 - L1)}
    say: The velocity does not vary in a straight line with the length. Use Buckingham's equation.
  - with: {m1: 1 / m1, B1: 1 - 4 / (3 * m1) + 1 / (3 * m1**4)}
    say: That ratio is upside down. In a flowing pipe the wall stress is above the yield stress.
