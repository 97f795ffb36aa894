format: 1
id: levenspiel-11.2
title: A metal probe in a fluidised bath
source: {work: levenspiel, item: Problem 11.2}
topics: [unsteady-conduction]
difficulty: 2
statement: |
  A toolmaker wants to know how well her new fluidised tempering bath passes heat. She takes a long {{ metal }} rod,
  {{ d }} in diameter and at {{ T0 }} throughout, plunges it into the bath at {{ T_b }}, and notes when a thermocouple
  on its axis passes three marks.

  {{ table: T, t }}

  The metal has a density of {{ metal.rho }}, a specific heat of {{ metal.C }} and a conductivity of {{ metal.k }}.
  Leave out the rod's ends.
given:
  metal:
    value: copper
    choose:
      copper: {text: copper, rho: 8954 kg/m^3, C: 385 J/(kg*K), k: 384 W/(m*K)}
      silver: {text: silver, rho: 10524 kg/m^3, C: 235 J/(kg*K), k: 407 W/(m*K)}
  d: {value: 5.0 cm, vary: 3.0 to 6.0 by 0.5}
  T0: {value: 0 degC, vary: 0 to 20 by 5}
  T_b: {value: 100 degC, vary: 100 to 125 by 5}
  h_true: {value: 360 W/(m^2*K), vary: 180 to 480 by 10}
  T:
    value: 40, 60, 80 degC
    label: Temperature
  t:
    value: 60, 110, 200 s
    is: metal.rho * metal.C * d / (4 * h_true) * ln((T_b - T0) / (T_b - T)) * [0.99, 1.0, 1.01]
    unit: s
    round: 1
    label: Time
solver:
  L:
    finds: the volume over the area
    why: A long cylinder's volume over its area.
    is: d / 4
    unit: cm
  theta:
    finds: the share still to come
    why: The share of the change still to come at each reading.
    is: (T_b - T) / (T_b - T0)
  h_i:
    finds: the coefficient from each reading
    why: >
      The metal conducts so well that we try the rod as one lump, with $\theta = \exp(-h t / (\rho C L))$. Each
      reading gives a coefficient.
    is: metal.rho * metal.C * L * ln(1 / theta) / t
    unit: W/(m^2*K)
  h:
    why: They agree well, so take their mean.
    is: mean(h_i)
    unit: W/(m^2*K)
  Bi:
    finds: the Biot number
    why: The Biot number, [[eq:biot]], is far below 0.1, so the rod is indeed nearly uniform.
    is: h * L / metal.k
require:
  - t[0] > qty("18 s")
  - Bi * (1 + mean(1 / ln(1 / theta))) < 0.036
  - apart(h, mean(h_i * 2 * (1 - theta) / ((1 + theta) * ln(1 / theta))), 0.038)
parts:
  a:
    ask: Find the coefficient between bath and rod, as the mean of those from the three readings.
    answer: h
    tolerance: 3%
    points: 3
    hints:
      - Which resistance do you expect to control, for so good a conductor? Assume so, and check it in (b).
      - If the rod is one lump, the gap between its temperature and the bath's shrinks exponentially ([[eq:lumped]]).
  b:
    ask: Find the Biot number, based on volume over area.
    answer: Bi
    tolerance: 3%
    hints:
      - The length for a long cylinder is in [[table:lengths]].
mistakes:
  - with: {h_i: h_i / ln(10)}
    say: The logarithm is the natural one.
  - with: {h_i: metal.rho * metal.C * L * (1 - theta) / t}
    say: That keeps the first temperature difference throughout, but it shrinks as the rod warms.
