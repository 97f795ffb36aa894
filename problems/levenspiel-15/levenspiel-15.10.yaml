format: 1
id: levenspiel-15.10
title: Two bubbling beds take turns
source: {work: levenspiel, item: Problem 15.10}
topics: [regenerators]
difficulty: 1
statement: |
  A coffee roastery has two like fluidised beds, each with {{ W }} of sand of specific heat {{ C_s }}. Hot exhaust
  fluidises one while fresh air fluidises the other, and at each switch they change places. Both gases flow at
  {{ mdot }} and have a specific heat of {{ C_g }}. The sand is fine, no heat is lost, and the beds have settled into
  a steady cycle.
figure:
  alt: Two fluidised beds, one fed with hot exhaust and one with fresh air.
  size: [300, 116]
  draw:
    - tank 60,22 120,82 level=38 closed fill=dots
    - tank 180,22 240,82 level=38 closed fill=dots
    - arrow 90,102 90,84
    - arrow 210,102 210,84
    - arrow 90,22 90,4
    - arrow 210,22 210,4
    - text 90,109 "hot exhaust"
    - text 210,109 "fresh air"
    - text 150,52 "swap at // each switch"
given:
  W: {value: 570 kg, vary: 300 to 800 by 10}
  C_s: 800 J/(kg*K)
  mdot: {value: 0.50 kg/s, vary: 0.35 to 0.90 by 0.05}
  C_g: 1013 J/(kg*K)
  t1: {value: 15 min, vary: 8 to 20 by 1}
  t2: {value: 30 min, vary: 26 to 50 by 2}
solver:
  t_hat:
    why: >
      The characteristic time: the heat capacity of one bed over the heat flow of the gas.
    is: W * C_s / (mdot * C_g)
    unit: min
    symbol: \hat{t}
  eta_1:
    finds: the efficiency with short blows
    why: >
      Fluidised sand is well mixed, and the gas leaves at its temperature. In each blow it moves exponentially towards
      the inlet temperature, and it swings equally about the mean of the two inlets.
    is: regenerators.well_mixed(t1 / t_hat)
    unit: percent
  eta_2:
    finds: the efficiency with long blows
    why: Longer blows do worse, because the sand comes closer to the temperature of the gas that enters.
    is: regenerators.well_mixed(t2 / t_hat)
    unit: percent
parts:
  a:
    ask: Find the characteristic time of one bed.
    answer: t_hat
    hints:
      - Divide the heat capacity of one bed by the heat flow of one gas ([[eq:characteristic-time]]).
  b:
    ask: Find the efficiency of heat recovery with a switch every {{ t1 }}.
    answer: eta_1
    physical: 0 to 100
    hints:
      - Fluidised sand is well mixed, so there is no front, and the gas leaves at the sand's temperature.
      - >
        A bed does not start a blow at the other gas's inlet temperature: it never gets that far
        ([[eq:well-mixed-regenerator]]).
  c:
    ask: Find the efficiency with a switch every {{ t2 }}.
    answer: eta_2
    physical: 0 to 100
mistakes:
  - with: {t_hat: 2 * t_hat}
    say: Each gas meets only one bed at a time.
  - with:
      eta_1: tanh(t1 / (2 * t_hat))
      eta_2: tanh(t2 / (2 * t_hat))
    say: >
      That is the swing of the sand, as a share of the gap between the inlets. The efficiency is the gas's mean
      change.
