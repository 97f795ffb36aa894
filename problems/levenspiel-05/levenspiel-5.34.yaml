format: 1
id: levenspiel-5.34
title: Three coatings under a moving belt
source:
  work: levenspiel
  item: Problem 5.34
  adapted: The sketch is lost, and a moving plate alone gives every fluid the same straight profile. The pressure gradient, the curves and the numbers are ours.
topics: [non-newtonian]
difficulty: 2
statement: |
  In a coating machine, liquid fills the {{ H }} gap between a fixed lower plate and a wide, flat belt that moves to
  the right at {{ U }}. The flow is steady, laminar and fully developed. Three liquids are tried: a Newtonian oil, a
  pseudoplastic lacquer and a dilatant starch paste.

  For each liquid, a pump makes the pressure fall in the direction of motion, by just enough to bring the shear stress
  at the belt to zero. The sketch shows the three velocity profiles. The lacquer follows $\tau = K \dot{\gamma}^n$
  with $n$ = {{ n }} and $K$ = {{ K }}.
figure:
  alt: Three velocity profiles rise from zero at the fixed plate to the belt's speed, some blunter than others.
  size: [300, 132]
  draw:
    - ground 30,116 270,116
    - line 30,20 270,20 thick
    - arrow 190,12 230,12
    - text 234,12 right "{{ U }}"
    - line 60,20 60,116 dashed
    - dim 44,20 44,116 left "$H$"
    - curve 60,116 86,106 108,97 150,78 188,58 215,39 224,30 228,25 230,20
    - curve 60,116 92,106 121,97 169,78 203,58 223,39 228,30 230,20
    - curve 60,116 118,106 160,97 208,78 226,58 230,39 230,20
    - dot 150,78
    - dot 187,68
    - dot 208,78
    - leader 150,78 126,60 "{{ marks.sharp }}"
    - leader 187,68 154,42 "{{ marks.middle }}"
    - leader 208,78 240,94 "{{ marks.blunt }}"
given:
  H: {value: 4 mm, vary: 2 to 8 by 0.5}
  U: {value: 0.5 m/s, vary: 0.2 to 1.0 by 0.05}
  n: {value: 0.35, vary: 0.25 to 0.50 by 0.05}
  K: {value: 8 Pa*s^n, vary: 4 to 16 by 1}
  marks:
    value: ABC
    choose:
      ABC: {text: ABC, sharp: A, middle: B, blunt: C}
      ACB: {text: ACB, sharp: A, middle: C, blunt: B}
      BAC: {text: BAC, sharp: B, middle: A, blunt: C}
      BCA: {text: BCA, sharp: B, middle: C, blunt: A}
      CAB: {text: CAB, sharp: C, middle: A, blunt: B}
      CBA: {text: CBA, sharp: C, middle: B, blunt: A}
solver:
  oil:
    why: >
      The stress falls linearly from the plate to zero at the belt, so the shear rate goes as $(1 - y/H)^{1/n}$ and
      $u = U [1 - (1 - y/H)^{1 + 1/n}]$. The oil, with $n$ = 1, gives a parabola between the other two curves.
    cases: {A: marks.middle == 'A', B: marks.middle == 'B', C: otherwise}
  lacquer:
    why: A pseudoplastic shears mostly where the stress is high, near the plate, so it has the bluntest profile.
    cases: {A: marks.blunt == 'A', B: marks.blunt == 'B', C: otherwise}
  paste:
    why: A dilatant fluid spreads its shear more evenly, so its profile is the nearest to a straight line.
    cases: {A: marks.sharp == 'A', B: marks.sharp == 'B', C: otherwise}
  gammadot_w:
    why: The slope of the lacquer's profile at the fixed plate, $y$ = 0.
    is: (1 + 1 / n) * U / H
    unit: 1/s
  tau_w:
    why: The power law gives the stress there.
    is: K * gammadot_w**n
    unit: Pa
parts:
  a:
    ask: Which curve is the Newtonian oil's?
    answer: oil
    kind: choice
    shuffle: false
    options: {A: Curve A, B: Curve B, C: Curve C}
  b:
    ask: Which curve is the pseudoplastic lacquer's?
    answer: lacquer
    kind: choice
    shuffle: false
    options: {A: Curve A, B: Curve B, C: Curve C}
  c:
    ask: Which curve is the dilatant paste's?
    answer: paste
    kind: choice
    shuffle: false
    options: {A: Curve A, B: Curve B, C: Curve C}
  d:
    ask: Find the shear stress that the lacquer exerts on the fixed plate.
    answer: tau_w
    points: 2
hints:
  - A force balance shows that the stress varies linearly across the gap, whatever the liquid.
  - Write the shear rate in terms of the stress, and integrate from the plate to the belt, where the velocity is known.
mistakes:
  - with: {gammadot_w: U / H}
    say: That is the shear rate with no pressure gradient. Here the profile is steeper at the plate.
  - with: {gammadot_w: 2 * U / H}
    say: That is the slope of the Newtonian parabola. The lacquer's profile is steeper at the plate.
