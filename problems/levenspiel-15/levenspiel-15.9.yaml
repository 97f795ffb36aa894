format: 1
id: levenspiel-15.9
title: A heat wheel that conducts too well
source:
  work: levenspiel
  item: Problem 15.9
  adapted: The part at a stated speed is ours.
topics: [regenerators]
difficulty: 2
statement: |
  A galvanising plant recovers heat with a turning wheel. The wheel is {{ D }} in diameter and {{ b }} thick, and is a
  honeycomb of voidage {{ eps }}, made of a steel with a density of {{ rho_s }} and a specific heat of {{ C_s }}. Flue
  gas at {{ T_h }} crosses one half of it, and air at {{ T_c }} crosses the other half in the opposite direction. Each
  flows at {{ ndot }} and has a molar heat capacity of {{ C_g }}.

  Assume plug flow, and no resistance between the gas and the metal beside it. Assume too that heat is conducted so
  freely along each channel that its metal has one temperature from face to face, but that none passes round the wheel
  from one channel to the next.
figure:
  alt: A wheel seen from the side. Flue gas crosses its upper half and air crosses its lower half the other way.
  size: [320, 116]
  draw:
    - rect 135,8 185,92 fill=hatch
    - line 105,50 215,50 dashed
    - text 219,50 right "axis"
    - arrow 30,30 132,30 "flue gas, {{ T_h }}"
    - arrow 188,30 290,30
    - arrow 290,76 188,76 "air, {{ T_c }}"
    - arrow 132,76 30,76
    - dim 135,100 185,100 below "{{ b }}"
given:
  D: {value: 1.0 m, vary: 0.8 to 1.6 by 0.1}
  b: {value: 0.73 m, vary: 0.40 to 0.85 by 0.03}
  eps: {value: 0.80, vary: 0.74 to 0.88 by 0.02}
  rho_s: 7700 kg/m^3
  C_s: 500 J/(kg*K)
  ndot: {value: 6000 mol/min, vary: 3000 to 9000 by 500}
  C_g: 30 J/(mol*K)
  T_h: {value: 1000 degC, vary: 600 to 1000 by 25}
  T_c: {value: 0 degC, vary: 0 to 40 by 5}
  r: {value: 1.0, vary: 1.2 to 5.0 by 0.2}
  omega2:
    value: 0.41 rpm
    is: 8 * ndot * C_g / (r * rho_s * (1 - eps) * D**2 * b * C_s)
    unit: rpm
    figures: 2
solver:
  W:
    why: The mass of metal in the wheel.
    is: rho_s * (1 - eps) * pi * D**2 * b / 4
    unit: kg
  t_hat:
    finds: the characteristic time of half of the wheel
    why: Each stream meets half of the metal at a time. This is the characteristic time of that half.
    is: W / 2 * C_s / (ndot * C_g)
    unit: s
    symbol: \hat{t}
  best:
    why: >
      Gas leaves a channel at the one temperature of its metal, just as it leaves a fluidised bed. The efficiency of
      such a bed rises steadily as the blows get shorter.
    cases:
      fast: otherwise
  eta:
    finds: the greatest efficiency
    why: In the limit of short blows, the metal has no time to stray from the mean of the two inlet temperatures.
    is: regenerators.well_mixed(0)
    unit: percent
  T_ho:
    finds: the flue gas's outlet temperature
    why: The flue gas leaves at that temperature.
    is: T_h - eta * (T_h - T_c)
    unit: degC
  T_co:
    finds: the air's outlet temperature
    why: And so does the air.
    is: T_c + eta * (T_h - T_c)
    unit: degC
  t_sw:
    finds: the time in one stream
    why: At the stated speed, a channel spends half a turn, $\pi$ radians, in each stream.
    is: pi / omega2
    unit: s
  eta_2:
    finds: the efficiency at the stated speed
    why: The efficiency of a well-mixed bed with blows of that length.
    is: regenerators.well_mixed(t_sw / t_hat)
    unit: percent
parts:
  a:
    ask: Which speed gives the greatest efficiency?
    kind: choice
    answer: best
    options:
      fast: The fastest that is practical
      slow: The slowest that is practical
      matched: That at which half a turn takes the characteristic time
      any: The speed makes no difference
    hints:
      - >
        A channel whose metal is all at one temperature behaves like a well-mixed bed, not like a packed one. See how
        [[eq:well-mixed-regenerator]] changes with the length of a blow.
  b:
    ask: What temperature does the leaving flue gas approach at the greatest efficiency?
    answer: T_ho
    tolerance: {span: T_h - T_c}
    hints:
      - At the best speed, how far does the metal's temperature swing, and about what value?
  c:
    ask: What temperature does the leaving air approach then?
    answer: T_co
    tolerance: {span: T_h - T_c}
  d:
    ask: Find the efficiency when the wheel turns at {{ omega2 }}.
    answer: eta_2
    physical: 0 to 100
    points: 2
    hints:
      - Each stream meets half of the metal, and each blow lasts half a turn.
mistakes:
  - with: {t_sw: 2 * t_sw}
    say: A channel spends only half of each turn in one stream.
  - with: {eta: 1}
    say: >
      There is no front here: the gas leaves at the one temperature of the channel's metal.
    keep: true
  - part: a
    gives: matched
    say: That suits a travelling front. Here each channel is well mixed.
  - with: {t_hat: 2 * t_hat}
    say: Each stream meets only half of the wheel at a time.
  - with: {eta_2: tanh(t_sw / (2 * t_hat))}
    say: >
      That is the swing of the metal, as a share of the gap between the inlets. The efficiency is the gas's mean
      change.
  - part: a
    gives: slow
    say: In a long blow the metal comes to the temperature of the gas that enters, and then does nothing more.
