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
  between body and bath is {{ h }}. The heart keeps the blood circulating briskly throughout. Give the body the specific
  heat of water, {{ C }}.
given:
  W: {value: 80 kg, vary: 55 to 100 by 1}
  A: {value: 2.3 m^2, is: 'qty("2.1 m^2") * sqrt(W / qty("80 kg"))', unit: m^2, round: 0.1}
  T_f: {value: 0 degC, vary: 8 to 16 by 2}
  T_0: 37 degC
  T: {value: 30 degC, vary: 26 to 29 by 1}
  h: {value: 32 W/(m^2*K), vary: 22 to 40 by 2}
  C: 4184 J/(kg*K)
  q: {value: 37 W, vary: 35 to 80 by 5}
solver:
  tau:
    finds: the time constant
    why: >
      The blood keeps the whole body near one temperature, so it cools as a lump, by [[eq:lumped]]. This is its time
      constant.
    is: W * C / (h * A)
    unit: min
  t_1:
    finds: the time with no heat made
    why: The gap between body and bath dies away exponentially.
    is: tau * ln((T_0 - T_f) / (T - T_f))
    unit: min
  T_e:
    finds: the temperature that the body tends to
    symbol: T_\infty
    why: A body that makes heat tends instead to the temperature at which it loses just what it makes.
    is: T_f + q / (h * A)
    unit: degC
  t_2:
    finds: the time with the body's heat
    why: The gap from that temperature dies away with the same time constant.
    is: tau * ln((T_0 - T_e) / (T - T_e))
    unit: min
  dt:
    finds: the extra time
    symbol: \Delta t
    why: The difference between the two times.
    is: t_2 - t_1
    unit: s
require:
  - T_0 - T_f > 1.5 * (T - T_f)
parts:
  a:
    ask: How long does the cooling take if the body makes no heat?
    answer: t_1
    tolerance: 1%
    points: 2
    hints:
      - What does the circulating blood do to differences of temperature within the body?
      - Write a heat balance on the whole body and integrate it, or use [[eq:lumped]].
  b:
    ask: How long does it take if the body makes a steady {{ q }}?
    answer: t_2
    tolerance: 1%
    figures: 4
    hints:
      - A steady source of heat acts like a slightly warmer bath.
  c:
    ask: By how much does that heat lengthen the cooling? Keep enough figures.
    answer: dt
    tolerance: 5%
    hints:
      - This is a small difference of two large times, so carry four or five figures in each.
mistakes:
  - with: {t_1: tau * (T_0 - T) / (T_0 - T_f)}
    say: The cooling slows as the body nears the bath's temperature.
  - with: {T_e: T_f - q / (h * A)}
    say: The body's own heat slows the cooling.
  - with: {t_2: t_1 + q * t_1 / (h * A * (T_0 - T_f))}
    say: That removes the extra heat at the starting rate. The cooling slows as the body nears the bath's temperature.
  - with: {T_e: T_f - q / (h * A), dt: abs(dt)}
    say: The body's own heat slows the cooling.
