format: 1
id: levenspiel-16.12
title: Cooling a patient for heart surgery
source:
  work: levenspiel
  item: Problem 16.12
  adapted: The starting temperature and the body's specific heat are supplied, and so is the last part.
topics: [mixed-heat-problems]
difficulty: 2
statement: |
  Before heart-lung machines, surgeons bought time by cooling the patient. An anaesthetised patient of mass {{ W }},
  with {{ A }} of skin, is laid in a bath held at {{ T_f }}, to be cooled from {{ T_0 }} to {{ T }}. The coefficient
  between body and bath is {{ h }}. Suppose that the blood keeps the whole body at one temperature, and that its
  specific heat is that of water, {{ C }}.
given:
  W: {value: 80 kg, vary: 55 to 100 by 1}
  A: {value: 2.3 m^2, is: 'qty("2.1 m^2") * sqrt(W / qty("80 kg"))', unit: m^2, round: 0.1}
  T_f: {value: 0 degC, vary: 0 to 12 by 2}
  T_0: 37 degC
  T: {value: 30 degC, vary: 28 to 32 by 1}
  h: {value: 32 W/(m^2*K), vary: 22 to 40 by 2}
  C: 4184 J/(kg*K)
  q: {value: 37 W, vary: 35 to 80 by 5}
solver:
  tau:
    why: The balance $W C \, dT/dt = -h A (T - T_f)$ has this time constant.
    is: W * C / (h * A)
    unit: min
  t_1:
    why: The gap between body and bath dies away exponentially.
    is: tau * ln((T_0 - T_f) / (T - T_f))
    unit: min
  T_e:
    symbol: T_\infty
    why: A body that makes heat tends instead to the temperature at which it loses just what it makes.
    is: T_f + q / (h * A)
    unit: degC
  t_2:
    why: The gap from that temperature dies away with the same time constant.
    is: tau * ln((T_0 - T_e) / (T - T_e))
    unit: min
  dt:
    symbol: \Delta t
    why: The difference between the two times.
    is: t_2 - t_1
    unit: s
parts:
  a: {ask: How long does the cooling take if the body makes no heat?, answer: t_1, tolerance: 1%, points: 2}
  b:
    ask: How long does it take if the body makes a steady {{ q }}?
    answer: t_2
    tolerance: 1%
    figures: 4
  c: {ask: By how much does that heat lengthen the cooling? Keep enough figures., answer: dt, tolerance: 5%}
hints:
  - Write a heat balance on the whole body, and integrate it.
  - A steady source of heat acts like a slightly warmer bath.
mistakes:
  - with: {t_1: tau * (T_0 - T) / (T_0 - T_f)}
    say: The cooling slows as the body nears the bath's temperature.
  - with: {T_e: T_f - q / (h * A)}
    say: The body's own heat slows the cooling.
