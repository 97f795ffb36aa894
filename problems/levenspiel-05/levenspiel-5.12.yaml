format: 1
id: levenspiel-5.12
title: A wider tube for the custard
source:
  work: levenspiel
  item: Problem 5.12
  adapted: The sketch is lost; the head and the tube's length are taken as fixed.
topics: [non-newtonian]
difficulty: 2
statement: |
  In a trifle factory, a cold cornflour mix runs by gravity from a tank kept at a constant level, through one long
  tube, to the custard cooker. A supermarket contract calls for at least {{ target }} times the present flow. The
  foreman proposes a tube of the same length, along the same route, with {{ ratio }} times the bore.

  The mix is a power-law fluid with $n$ = {{ n }}. The flow is laminar in both tubes, and friction at the tube's wall
  takes the whole head.
given:
  ratio: {value: 2, vary: 1.5 to 2.6 by 0.05, symbol: r}
  n: {value: 2, vary: 1.2 to 2.4 by 0.05}
  shortfall: {value: 0.88, vary: [0.65, 0.75, 0.85, 1.2, 1.3, 1.45]}
  target: {value: 10, is: shortfall * ratio**(3 + 1 / n), round: 1, symbol: X}
solver:
  r_u:
    why: >
      With head and length fixed, the wall stress is proportional to $d$. The wall shear rate then goes as $d^{1/n}$,
      and the velocity as $d$ times that.
    is: ratio**(1 + 1 / n)
  r_Q:
    why: The cross-section grows as well.
    is: r_u * ratio**2
  verdict:
    why: Compare with the contract.
    cases: {enough: r_Q >= target, short: otherwise}
require:
  - apart(r_Q, target, 0.08)
parts:
  a:
    ask: Find the ratio of the new mean velocity to the old.
    answer: r_u
    hints:
      - The frictional loss is the same in both tubes. How does the wall stress then depend on the bore?
      - Use [[eq:power-law-laminar]] to go from the stress to the shear rate, and from that to the velocity.
  b:
    ask: Find the ratio of the new volume flow to the old.
    answer: r_Q
    hints:
      - The volume flow is the velocity times the cross-section, and both have changed.
  c:
    ask: Does the foreman's tube meet the contract?
    answer: verdict
    kind: choice
    options:
      enough: Yes, it delivers enough.
      short: No, it falls short.
mistakes:
  - with: {r_u: ratio**2}
    say: That is Poiseuille's result, which holds only for $n$ = 1.
  - with: {r_u: ratio**(1 + n)}
    say: The shear rate goes as the stress to the power $1/n$, not $n$.
  - with: {r_u: 1}
    say: The velocity rises too, since a wider tube resists less.
  - with: {r_u: ratio**(1 / n)}
    say: That is how the shear rate at the wall grows. The velocity goes as the shear rate times the bore.
  - with: {r_u: ratio}
    say: The wall stress is not the same in both tubes. With a fixed head it grows with the bore.
