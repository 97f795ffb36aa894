format: 1
id: levenspiel-5.3
title: A chute for mayonnaise
source: {work: levenspiel, item: Problem 5.3}
topics: [non-newtonian]
difficulty: 1
statement: |
  A sandwich factory would like mayonnaise to drop from one floor to the next with no pump, through a full, upright
  tube that is open to the air at both ends. This recipe is a Bingham plastic with a yield stress of {{ tau0 }} and
  a density of {{ rho }}. It does not slip at the wall, and no pool of it stands above the tube.
given:
  tau0: {value: 85 Pa, vary: 50 to 140 by 1}
  rho: {value: 1200 kg/m^3, vary: 920 to 1200 by 20}
solver:
  d:
    why: >
      The column is about to move when its weight, $\rho g L \pi d^2/4$, equals the most that the wall can hold,
      $\tau_0 \pi d L$. The length cancels.
    is: 4 * tau0 / (rho * g)
    unit: mm
parts:
  a:
    ask: Find the bore above which the mayonnaise flows under its own weight.
    answer: d
    hints:
      - Both ends are at the same pressure. What is left to drive the flow, and what resists it?
      - Balance the weight of any length of the column against the yield stress on the wall around it.
mistakes:
  - with: {d: d / 2}
    say: That is the radius of the tube.
  - with: {d: d / 4}
    say: The column's cross-section is $\pi d^2/4$, not $\pi d^2$.
  - with: {d: 4 * d / 3}
    say: >
      That comes from Buckingham's equation without its last term, which cannot be dropped when the plug fills the
      pipe. Balance the forces on the plug.
