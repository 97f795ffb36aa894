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
  at the belt to zero. The sketch shows the three velocity profiles; from the straightest to the bluntest, they are
  {{ marks }}. The lacquer follows $\tau = K \dot{\gamma}^n$ with $n$ = {{ n }} and $K$ = {{ K }}.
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
    - curve 60,116 86.1,106.4 111,96.8 134.7,87.2 167.7,72.8 197.3,58.4 222.7,44 240.2,31.5 247.9,23.8 250,20
    - curve 60,116 96.1,106.4 128.4,96.8 156.9,87.2 192.5,72.8 219.6,58.4 238.1,44 247.3,31.5 249.7,23.8 250,20
    - curve 60,116 125.3,106.4 172.2,96.8 204.4,87.2 232.6,72.8 245.1,58.4 249.3,44 250,31.5 250,23.8 250,20
    - circle 167.7,72.8 r=6 fill=white "{{ marks.sharp }}"
    - circle 202.5,68 r=6 fill=white "{{ marks.middle }}"
    - circle 204.4,87.2 r=6 fill=white "{{ marks.blunt }}"
    - arrow 66,34 100,34
    - text 104,34 right "velocity"
given:
  H: {value: 4 mm, vary: 2 to 8 by 0.5}
  U: {value: 0.5 m/s, vary: 0.2 to 1.0 by 0.05}
  n: {value: 0.35, vary: 0.25 to 0.50 by 0.05}
  K: {value: 8 Pa*s^n, vary: 4 to 16 by 1}
  marks:
    value: ABC
    choose:
      ABC: {text: "A, B and C", sharp: A, middle: B, blunt: C}
      ACB: {text: "A, C and B", sharp: A, middle: C, blunt: B}
      BAC: {text: "B, A and C", sharp: B, middle: A, blunt: C}
      BCA: {text: "B, C and A", sharp: B, middle: C, blunt: A}
      CAB: {text: "C, A and B", sharp: C, middle: A, blunt: B}
      CBA: {text: "C, B and A", sharp: C, middle: B, blunt: A}
solver:
  oil:
    why: >
      At a height $y$ above the plate, a force balance makes the stress proportional to $1 - y/H$. The shear rate then
      goes as $(1 - y/H)^{1/n}$, which integrates to $u = U [1 - (1 - y/H)^{1 + 1/n}]$. The oil, with $n$ = 1, gives a
      parabola between the other two curves.
    cases:
      A: marks == 'BAC' or marks == 'CAB'
      B: marks == 'ABC' or marks == 'CBA'
      C: otherwise
  lacquer:
    why: A pseudoplastic shears mostly where the stress is high, near the plate, so it has the bluntest profile.
    cases:
      A: marks == 'BCA' or marks == 'CBA'
      B: marks == 'ACB' or marks == 'CAB'
      C: otherwise
  paste:
    why: A dilatant fluid spreads its shear more evenly, so its profile is the nearest to a straight line.
    cases:
      A: marks == 'ABC' or marks == 'ACB'
      B: marks == 'BAC' or marks == 'BCA'
      C: otherwise
  gammadot_w:
    why: Differentiate the lacquer's profile, and put $y$ = 0 for the fixed plate.
    is: (1 + 1 / n) * U / H
    unit: 1/s
    finds: the shear rate at the wall
  tau_w:
    why: The power law gives the stress there.
    is: K * gammadot_w**n
    unit: Pa
    finds: the stress at the wall
parts:
  a:
    ask: Which curve is the Newtonian oil's?
    answer: oil
    kind: choice
    shuffle: false
    options: {A: Curve A, B: Curve B, C: Curve C}
    hints:
      - A force balance shows that the stress varies linearly across the gap, whatever the liquid.
  b:
    ask: Which curve is the pseudoplastic lacquer's?
    answer: lacquer
    kind: choice
    shuffle: false
    options: {A: Curve A, B: Curve B, C: Curve C}
    hints:
      - Where is the stress greatest? Does a pseudoplastic do more or less of its shearing there than the oil does?
  c:
    ask: Which curve is the dilatant paste's?
    answer: paste
    kind: choice
    shuffle: false
    options: {A: Curve A, B: Curve B, C: Curve C}
    hints:
      - Ask the same of a fluid that thickens as it is sheared faster.
  d:
    ask: Find the shear stress that the lacquer exerts on the fixed plate.
    answer: tau_w
    points: 2
    hints:
      - >
        Write the shear rate in terms of the stress, and integrate from the plate to the belt, where the velocity is
        known.
mistakes:
  - with: {gammadot_w: U / H}
    say: That is the shear rate with no pressure gradient. Here the profile is steeper at the plate.
  - with: {gammadot_w: 2 * U / H}
    say: That is the slope of the Newtonian parabola. The lacquer's profile is steeper at the plate.
  - with: {gammadot_w: 8 * U / H * (1 + 3 * n) / (4 * n)}
    say: That is the shear rate at the wall of a round pipe. Derive the profile for this flat gap.
  - with: {gammadot_w: (2 + 1 / n) * U / H}
    say: That takes the belt's speed for the mean velocity. It is the greatest velocity in the gap.
  - with: {gammadot_w: (1 + n) * U / H}
    say: The shear rate goes as the stress to the power $1/n$, not $n$.
  - with: {gammadot_w: (3 + 1 / n) * U / H}
    say: That is the shear rate at the wall of a round pipe. Find the slope of this profile at the plate.
