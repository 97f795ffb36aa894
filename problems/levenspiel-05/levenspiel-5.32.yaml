format: 1
id: levenspiel-5.32
title: Tipping out the mustard
source: {work: levenspiel, item: Problem 5.32}
topics: [non-newtonian]
difficulty: 1
statement: |
  After a batch, a straight pipe of {{ d }} bore is uncoupled with a plug of mustard {{ L }} long still filling its
  section. A cleaner slowly raises one end, with both ends open to the air. The mustard is a Bingham plastic with a
  yield stress of {{ tau0 }} and a density of {{ rho }}. It does not slip at the wall, and the plug keeps its shape.
figure:
  alt: A pipe holding a plug of mustard is tilted at an angle to the horizontal.
  size: [280, 108]
  draw:
    - line 40,98 250,98 dashed
    - line 40,98 230,28
    - line 35,84 225,14
    - poly 97,77 192,42 187,28 92,63 fill=mid
    - text 92,90 "$\theta$"
    - leader 135,52 112,26 "{{ L }} of mustard"
    - text 200,58 right "bore {{ d }}"
given:
  d: {value: 25.4 mm, vary: 18 to 50 by 1}
  L: {value: 1 m, vary: 0.5 to 2 by 0.25}
  tau0: {value: 38 Pa, vary: 30 to 60 by 2}
  rho: {value: 1300 kg/m^3, vary: 1100 to 1300 by 50}
solver:
  s:
    why: >
      The plug is about to move when the part of its weight along the pipe, $\rho g L (\pi d^2/4) \sin \theta$, equals
      the most that the wall can hold, $\tau_0 \pi d L$. The length cancels, leaving the sine.
    is: 4 * tau0 / (rho * g * d)
    finds: the sine of the angle
  theta:
    why: The angle with that sine.
    is: asin(s)
    unit: degree
require:
  - s < 0.85 and s > 0.3
  - apart(s, 0.707, 0.05)
parts:
  a:
    ask: Find the angle to the horizontal at which the mustard starts to move.
    answer: theta
    hints:
      - Balance the forces on the whole plug, along the pipe.
      - Only the part of the weight that acts along the pipe loads the wall in shear.
mistakes:
  - with: {theta: atan(s)}
    say: >
      A yield stress is not dry friction, and does not depend on the normal force. The balance gives a sine, not a
      tangent.
    keep: true
  - with: {s: s / 2}
    say: The balance has $4 \tau_0/d$ with the diameter. The factor 2 goes with the radius.
    keep: true
  - with: {theta: s}
    when: s > 0.4
    say: That takes the sine for the angle itself, which will do only for a small angle.
  - with: {s: 4 * s / 3}
    when: s < 0.75
    say: >
      That comes from Buckingham's equation without its last term, which cannot be dropped when the plug fills the
      pipe.
