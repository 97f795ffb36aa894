format: 1
id: levenspiel-5.20
title: Toothpaste in a turning cup
source:
  work: levenspiel
  item: Problem 5.20
  adapted: The drawing is lost; the dimensions are ours, chosen to give the properties quoted elsewhere, and so is the third reading.
topics: [non-newtonian]
difficulty: 2
statement: |
  A trial batch of charcoal toothpaste fills the {{ gap }} gap between a fixed bob, of radius {{ r }} and wetted
  height {{ L }}, and a cup that can turn around it. The cup stays still until the torque passes {{ T0 }}. It turns at
  {{ N1 }} under {{ T1 }}, and at {{ N2 }} under {{ T2 }}.

  Treat the gap as narrow, use the bob's radius for both stress and shear rate, and neglect the bob's flat end.
figure:
  alt: A fixed cylindrical bob stands inside a turning cup, with paste in the narrow gap between them.
  size: [290, 122]
  draw:
    - tank 95,18 185,98 level=28
    - rect 105,28 175,88 fill=white
    - line 140,4 140,28 thick
    - text 145,9 right "fixed"
    - dim 140,62 175,62 above "{{ r }}"
    - line 140,28 140,88 dashed
    - dim 82,28 82,88 left "{{ L }}"
    - leader 180,46 206,36 "gap {{ gap }}"
    - line 140,98 140,118 thick
    - arrow 124,109 158,109
    - text 162,109 right "cup turns"
given:
  r: {value: 50 mm, vary: 35 to 55 by 5}
  L: {value: 100 mm, vary: 70 to 120 by 10}
  gap: {value: 1 mm, vary: 0.8 to 1.6 by 0.2, symbol: \delta}
  tau_true: {value: 200 Pa, vary: 120 to 280 by 10}
  rise: {value: 1, vary: 0.6 to 1.4 by 0.1}
  bend: {value: 1, vary: [0.72, 1, 1, 1.35]}
  T0: {value: 0.314 N*m, is: 2 * pi * r**2 * L * tau_true, round: 0.001}
  N1: {value: 3.8 rpm, vary: 3 to 7 by 0.2, symbol: \omega_1}
  T1: {value: 0.628 N*m, is: T0 * (1 + rise), round: 0.001}
  N2: {value: 7.6 rpm, is: 2 * N1, round: 0.1, symbol: \omega_2}
  T2: {value: 0.942 N*m, is: T0 + 2 * bend * (T1 - T0), round: 0.001}
solver:
  tau0:
    why: >
      The stress acts on the bob's side, $2 \pi r L$, at the arm $r$. The torque that starts the cup gives the yield
      stress.
    is: T0 / (2 * pi * r**2 * L)
    unit: Pa
  tau1:
    why: The stress at the lower speed.
    is: T1 / (2 * pi * r**2 * L)
    unit: Pa
    finds: the stress at the lower speed
  gammadot1:
    why: The shear rate is the speed of the wall divided by the gap, with the rotation in radians a second.
    is: N1 * r / gap
    unit: 1/s
    finds: the shear rate
  eta:
    why: Only the stress above the yield stress goes into shearing the paste.
    is: (tau1 - tau0) / gammadot1
    unit: Pa*s
  s:
    why: Compare the growth of the excess torque with the growth of the speed. On a straight flow curve they are equal.
    is: (T2 - T0) / (T1 - T0) * N1 / N2
  kind:
    why: >
      The paste has a yield stress, and this ratio shows how its flow curve bends. To allow for scatter, count a ratio
      within 0.1 of 1 as a straight line.
    cases: {thinning: s < 0.9, thickening: s > 1.1, bingham: otherwise}
parts:
  a:
    ask: Find the shear stress at which the cup starts to turn.
    answer: tau0
    hints:
      - Torque is stress times area times radius.
  b:
    ask: >
      Find the slope of the line on a plot of stress against shear rate from that point to the reading at {{ N1 }}.
      (For a Bingham plastic this is the plastic viscosity.)
    answer: eta
    points: 2
    hints:
      - >
        [[table:viscometers]] gives the shear rate in a narrow gap. The line starts at the stress of (a), not at zero.
  c:
    ask: Which description fits all three readings?
    answer: kind
    kind: choice
    options:
      newtonian: A Newtonian fluid
      bingham: A Bingham plastic
      thinning: A shear-thinning general plastic
      thickening: A shear-thickening general plastic
    hints:
      - Does doubling the speed double the torque in excess of the starting torque?
mistakes:
  - with: {eta: tau1 / gammadot1}
    say: That is the apparent viscosity. Take off the yield stress first.
  - with: {gammadot1: 2 * N1}
    say: That is the shear rate for a bob in a wide vessel. In a narrow gap it is the wall's speed over the gap.
  - part: c
    gives: newtonian
    say: A Newtonian fluid would let the cup turn under any torque, however small.
  - with: {r: r + gap / 2}
    say: That uses the mean radius of the gap. The question asks for the bob's.
