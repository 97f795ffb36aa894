format: 1
id: levenspiel-13.23
title: Warming a wool vat from a hot borehole
source: {work: levenspiel, item: Problem 13.23}
topics: [recuperators]
difficulty: 2
statement: |
  An Icelandic wool mill scours fleeces in a stirred vat holding {{ V }} of clean water, which must first be warmed
  from {{ T0 }} to {{ T_end }}. Brackish water from a borehole, {{ Q }} of it at {{ T_h }}, swirls through the vat's
  jacket, where it is well mixed. The wall between them has an area of {{ A }} and an overall coefficient of {{ U }}.
  The vat is lidded and lagged, so no heat escapes. Both waters have a density of {{ rho }} and a specific heat of
  {{ C }}. Neglect the heat held in the jacket and the metal.
figure:
  alt: A stirred vat of water, with borehole water passing through its jacket.
  size: [350, 116]
  draw:
    - tank 118,36 232,104 level=36 fill=mid
    - tank 132,18 218,90 level=28 closed
    - line 175,8 175,44
    - line 165,44 185,44 thick
    - text 175,66 "{{ V }} // from {{ T0 }}"
    - arrow 88,94 117,94
    - arrow 232,46 261,46
    - text 85,94 left "{{ Q }} // {{ T_h }}"
    - text 264,46 right "to the drain"
given:
  V: {value: 860 L, vary: 500 to 1200 by 20}
  Q: {value: 34.4 L/min, vary: 20 to 50 by 1}
  rho: 1000 kg/m^3
  C: 4184 J/(kg*K)
  T_h: {value: 67.5 degC, vary: 62 to 90 by 1}
  T0: {value: 5 degC, vary: 4 to 16 by 1}
  T_end: {value: 55 degC, vary: 45 to 58 by 1}
  U: {value: 400 W/(m^2*K), vary: 300 to 550 by 25}
  A: {value: 3.0 m^2, vary: 2.4 to 4.0 by 0.2}
solver:
  mC_h:
    finds: the heat flow of the borehole water
    why: The heat flow of the borehole water.
    is: rho * Q * C
    unit: W/K
    symbol: (\dot{m} C)_h
  G:
    finds: the heat rate for each kelvin of gap
    why: >
      The jacket is at its outlet temperature $T_j$, so $q = \dot{m} C (T_h - T_j) = U A (T_j - T)$. Eliminate $T_j$
      to get $q = G (T_h - T)$.
    is: 1 / (1 / (U * A) + 1 / mC_h)
    unit: W/K
  T_j:
    finds: the jacket's temperature
    why: At the start, that heat cools the borehole water to this temperature.
    is: T_h - G * (T_h - T0) / mC_h
    unit: degC
  WC:
    finds: the heat capacity of the batch
    why: The heat capacity of the batch.
    is: rho * V * C
    unit: MJ/K
    symbol: C_{batch}
  t:
    finds: the heating time
    why: Integrate $C_{batch} \, dT/dt = G (T_h - T)$.
    is: exchangers.batch_time(WC, G, T_h - T0, T_h - T_end)
    unit: min
parts:
  a:
    ask: At what temperature does the borehole water leave the jacket at the start?
    answer: T_j
    tolerance: {span: T_h - T0}
    hints:
      - The well-mixed jacket is at its outlet temperature. What the borehole water gives up must cross the wall.
  b:
    ask: How long does the vat take to warm?
    answer: t
    points: 2
    hints:
      - The heat rate is proportional to the gap between the borehole and the vat. See [[eq:batch]] and [[table:batch]].
mistakes:
  - with: {G: U * A}
    say: That holds the jacket at the borehole's temperature. It is cooler, because it is giving up heat.
  - with: {G: mC_h * (1 - exp(-U * A / mC_h))}
    say: That is for plug flow, as in a coil. The jacket is well mixed.
  - with: {G: mC_h}
    say: >
      That lets the borehole water leave as cool as the vat. The wall needs a difference of temperature to pass the
      heat.
  - with: {t: t * G / (U * A)}
    say: That holds the jacket at the borehole's temperature. It is cooler, because it is giving up heat.
  - with: {G: 1 / (1 / (U * A) + 1 / (2 * mC_h))}
    say: The jacket is well mixed, so it is at its outlet temperature, not at the mean of inlet and outlet.
