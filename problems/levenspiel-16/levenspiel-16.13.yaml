format: 1
id: levenspiel-16.13
title: Plumbing a hot-water cylinder
source:
  work: levenspiel
  item: Problem 16.13
  adapted: The diagram is lost, so the four pipes and all of the numbers are ours.
topics: [mixed-heat-problems]
difficulty: 1
statement: |
  A maker of electric hot-water cylinders must choose one of two cold inlets and one of two hot outlets. Inlet
  {{ inlets }} comes down into the top, and inlet {{ inlets.foot }} comes up to the foot. Outlet {{ outlets }} rises
  from the top, and outlet {{ outlets.down }} leaves high on the side and turns down. Whichever are chosen, the cylinder
  is kept at {{ T_h }} in a room at {{ T_a }}, and has {{ A }} of jacket with an overall coefficient of {{ U }}.

  The pipes are bare, and the taps are shut for nearly all of the day. A pipe in which water from the cylinder then
  circulates by itself adds {{ G }} to the $U A$ between cylinder and room; any other pipe loses nothing. The
  household draws {{ m }} of hot water, which enters at {{ T_c }} and has a specific heat of {{ C }}. The efficiency is
  the share of the electricity that leaves in the water drawn.
figure:
  alt: >
    One inlet comes down into the top of a cylinder, and one comes up to its foot. One outlet rises from the top, and
    one leaves the top of the side and turns down.
  size: [300, 132]
  draw:
    - rect 112,36 188,112 fill=hatch
    - rect 119,43 181,105 fill=light "{{ T_h }}"
    - pipe 132,6 132,46 width=5
    - pipe 100,128 100,97 122,97 width=5
    - pipe 168,46 168,6 width=5
    - pipe 178,51 198,51 198,100 width=5
    - arrow 122,8 122,26
    - arrow 90,126 90,106
    - arrow 178,26 178,8
    - arrow 208,76 208,96
    - text 117,16 left "cold inlet {{ inlets }}"
    - text 85,116 left "cold inlet {{ inlets.foot }}"
    - text 183,16 right "hot outlet {{ outlets }}"
    - text 213,86 right "hot outlet {{ outlets.down }}"
given:
  inlets:
    value: plain
    choose:
      plain: {text: P, foot: Q}
      swapped: {text: Q, foot: P}
  outlets:
    value: plain
    choose:
      plain: {text: X, down: Y}
      swapped: {text: Y, down: X}
  T_h: {value: 60 degC, vary: 55 to 70 by 5}
  T_a: {value: 15 degC, vary: 16 to 22 by 1}
  A: {value: 2.2 m^2, vary: 1.6 to 3.0 by 0.2}
  U: {value: 0.8 W/(m^2*K), vary: 0.5 to 1.2 by 0.1}
  G: {value: 0.4 W/K, vary: 0.25 to 0.60 by 0.05}
  m: {value: 150 kg/day, vary: 80 to 240 by 10, symbol: '\dot{m}'}
  T_c: {value: 10 degC, vary: 6 to 12 by 2}
  C: 4184 J/(kg*K)
solver:
  inlet:
    why: >
      Hot water rises into a pipe above it, cools there and sinks back. It cannot sink into a cold pipe below, so the
      inlet at the foot is the better. That one also leaves the hot water on top undisturbed.
    cases: {Q: inlets == 'plain', P: otherwise}
  outlet:
    why: For the same reason the outlet that turns down is the better. Its cooled water lies still, as a trap for heat.
    cases: {Y: outlets == 'plain', X: otherwise}
  q:
    finds: the useful heat
    why: The useful heat, as a mean over the day.
    is: m * C * (T_h - T_c)
    unit: W
  q_1:
    finds: the loss with the better pair
    why: With the better pair, only the jacket loses heat.
    is: U * A * (T_h - T_a)
    unit: W
  q_2:
    finds: the loss with the worse pair
    why: With the worse pair, both pipes lose heat as well.
    is: q_1 + 2 * G * (T_h - T_a)
    unit: W
  eta_1:
    finds: the best efficiency
    why: The electricity supplies both the useful heat and the loss.
    is: q / (q + q_1)
    unit: percent
  eta_2:
    finds: the worst efficiency
    why: The same for the worse pair.
    is: q / (q + q_2)
    unit: percent
parts:
  a:
    ask: Which inlet wastes less energy?
    kind: choice
    answer: inlet
    shuffle: false
    options: {P: Inlet P, Q: Inlet Q, same: Neither; they waste the same}
    hints:
      - Hot water is lighter than cold. With the taps shut, into which pipes can it find its way?
  b:
    ask: Which outlet wastes less energy?
    kind: choice
    answer: outlet
    shuffle: false
    options: {X: Outlet X, Y: Outlet Y, same: Neither; they waste the same}
    hints:
      - Water that cools in a pipe grows heavier. Can it sink back into the cylinder?
  c:
    ask: Find the efficiency with the best choice of inlet and outlet.
    answer: eta_1
    tolerance: 1%
    hints:
      - Put the water's heat and the jacket's loss in the same unit, such as watts. The electricity supplies both.
  d:
    ask: Find the efficiency with the worst choice.
    answer: eta_2
    tolerance: 1%
    hints:
      - Count the pipes in which the water now circulates.
mistakes:
  - with: {q_2: q_1 + G * (T_h - T_a)}
    say: An inlet can lose heat too. With the taps shut, it does not matter which way a pipe is meant to flow.
  - with: {eta_1: 1 - q_1 / q}
    when: q_1 > 0.2 * q
    say: The electricity supplies the loss as well as the useful heat.
  - with: {T_a: T_c}
    say: >
      That uses one temperature difference for both heats. The water drawn is warmed from its own inlet temperature,
      while the losses go to the room.
  - with: {q_1: q_1 + G * (T_h - T_a), q_2: q_1 + G * (T_h - T_a)}
    say: With the best choice neither pipe circulates, so only the jacket loses heat.
