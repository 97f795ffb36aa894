format: 1
id: levenspiel-11.9
title: A fatter vegetarian sausage
source:
  work: levenspiel
  item: Problem 11.9
  adapted: The paste's properties, its inlet temperature and the throughput are supplied, and the throughput may change.
topics: [unsteady-conduction]
difficulty: 2
statement: |
  A factory sets its bean sausage by pushing the paste, in plug flow, along a tube of bore {{ d1 }} whose wall is held
  at {{ T_w }}. The paste enters at {{ T0 }}, at a rate of {{ mdot1 }}, and the tube is just long enough for all of it
  to reach {{ T_c }}. A new line is to make a fatter sausage, in a tube of bore {{ d2 }}, at {{ mdot2 }}. The paste
  and all the temperatures stay the same.

  The paste has a density of {{ rho }} and a thermal diffusivity of {{ alpha }}. There is no resistance at the wall,
  and no conduction along the tube.
figure:
  alt: A narrow tube and a wide one, each with paste moving along it. Their lengths are not to scale.
  size: [320, 92]
  draw:
    - pipe 80,24 250,24 width=12 fill=light
    - arrow 20,24 76,24 "{{ mdot1 }}"
    - text 256,24 right "bore {{ d1 }}"
    - pipe 80,68 250,68 width=22 fill=light
    - arrow 20,68 76,68 "{{ mdot2 }}"
    - text 256,68 right "bore {{ d2 }}"
    - text 165,44 "walls at {{ T_w }}"
given:
  d1: {value: 18 mm, vary: 14 to 22 by 1}
  d2: {value: 28 mm, vary: 26 to 38 by 2}
  T_w: {value: 120 degC, vary: 115 to 135 by 5}
  T0: {value: 20 degC, vary: 5 to 25 by 5}
  T_c: 105 degC
  mdot1: {value: 30 kg/h, vary: 20 to 50 by 2}
  growth: {value: 1, vary: [0.8, 1, 1.2, 1.4, 1.6, 2]}
  mdot2: {value: 30 kg/h, is: growth * mdot1, unit: kg/h, round: 1}
  rho: 1050 kg/m^3
  alpha: {value: 0.13 mm^2/s, vary: 0.11 to 0.15 by 0.01}
solver:
  theta:
    finds: the share still to come on the axis
    why: The axis is the coldest place. This share of its change may still be to come.
    is: (T_w - T_c) / (T_w - T0)
  Fo:
    why: >
      Each slice of paste heats as a long cylinder with an infinite Biot number. This Fourier number, on $V/A = d/4$,
      serves for both tubes.
    is: transient.fourier_for_centre('cylinder', theta)
    spread: 4%
  t1:
    finds: the time in the present tube
    why: The time needed in the present tube.
    is: Fo * (d1 / 4)**2 / alpha
    unit: min
  u1:
    finds: the speed of the paste
    why: The speed of the paste there.
    is: 4 * mdot1 / (rho * pi * d1**2)
    unit: mm/s
  L1:
    why: The present tube's length.
    is: u1 * t1
    unit: m
  ratio:
    why: >
      The time needed goes as $d^2$ and the speed as $\dot{m} / d^2$. The bore cancels from their product, and only
      the throughput is left.
    is: mdot2 / mdot1
    symbol: n
  L2:
    why: The new tube's length.
    is: ratio * L1
    unit: m
require:
  - apart(ratio, (d2 / d1)**2, 0.1)
parts:
  a:
    ask: How long does the paste spend in the present tube?
    answer: t1
    hints:
      - >
        Ride along with a slice of paste: it is a long cylinder whose surface is suddenly heated. Which part of it is
        the last to get hot?
  b:
    ask: Find the length of the present tube.
    answer: L1
    hints:
      - The mass flow and the bore give the speed of the plug.
  c:
    ask: Find the ratio of the new tube's length to the present one's.
    answer: ratio
    points: 2
    hints:
      - See how the heating time and the speed each depend on the bore.
  d:
    ask: Find the length of the new tube.
    answer: L2
mistakes:
  - with: {ratio: ratio * (d2 / d1)**2}
    say: The fatter sausage needs longer, but it also moves more slowly.
  - with:
      Fo: transient.fourier_for_mean('cylinder', theta)
    say: All of the paste must be hot enough, so it is the axis that matters, not the mean.
    keep: true
  - with: {ratio: ratio * (d1 / d2)**2}
    say: The fatter sausage moves more slowly, but it also needs longer to heat through.
  - with: {ratio: ratio * d1 / d2}
    say: The heating time goes as the square of the bore, not as the bore.
  - with: {ratio: (d2 / d1)**2}
    when: apart(mdot1, mdot2, 0.05)
    say: That is the ratio of the heating times. The speed changes too, with both the bore and the throughput.
