format: 1
id: levenspiel-16.24
title: Cooling zinc ribbon in a draught
source: {work: levenspiel, item: Problem 16.24}
topics: [mixed-heat-problems]
difficulty: 1
statement: |
  A battery maker casts a zinc ribbon, {{ w }} wide and {{ x }} thick, and draws it up through a cooler {{ L }} tall.
  Air at {{ T_a }} sweeps both faces, with a coefficient of {{ h }}. The ribbon enters at {{ T_in }}, and must be down
  to a mean of {{ T_out }} when it leaves to be coiled. Zinc has a density of {{ rho }}, a specific heat of {{ C }} and
  a conductivity of {{ k }}. Ignore radiation, the edges, and conduction along the ribbon.
figure:
  alt: A ribbon rises through a cooler, with air blowing on both of its faces.
  size: [300, 112]
  draw:
    - rect 110,22 190,90
    - arrow 150,110 150,2 thick
    - arrow 118,44 144,44
    - arrow 118,68 144,68
    - arrow 182,44 156,44
    - arrow 182,68 156,68
    - text 195,56 right "air, {{ T_a }}"
    - text 156,103 right "ribbon, {{ T_in }}"
    - text 156,11 right "{{ T_out }}"
    - dim 98,22 98,90 left "{{ L }}"
given:
  w: {value: 5 cm, vary: 3 to 8 by 1}
  x: {value: 400 um, vary: 250 to 700 by 50}
  L: {value: 2 m, vary: 1.5 to 4 by 0.5}
  T_a: {value: 0 degC, vary: 0 to 30 by 5}
  h: {value: 50 W/(m^2*K), vary: 40 to 90 by 5}
  rho: 7140 kg/m^3
  C: 426 J/(kg*K)
  T_in: {value: 400 degC, vary: 300 to 400 by 10}
  T_out: {value: 100 degC, vary: 60 to 120 by 10}
  k: 103.8 W/(m*K)
solver:
  L_c:
    finds: the volume over the area
    why: Both faces are cooled, so the volume over the area is half the thickness.
    is: x / 2
    unit: mm
  Bi:
    finds: the Biot number
    why: The Biot number is far below 0.1, so each piece of ribbon cools as one lump.
    is: h * L_c / k
  t:
    finds: the cooling time
    why: By [[eq:lumped]], its gap from the air's temperature dies away exponentially.
    is: rho * C * L_c / h * ln((T_in - T_a) / (T_out - T_a))
    unit: s
  u:
    finds: the speed
    why: It must take that long to cross the cooler.
    is: L / t
    unit: m/s
parts:
  a:
    ask: For how long must each piece of ribbon stay in the cooler?
    answer: t
    points: 2
    hints:
      - Ride along with one piece of ribbon. Does its Biot number, [[eq:biot]], let you treat it as a lump?
      - Use [[eq:lumped]]. How many faces lose heat?
  b:
    ask: How fast can the ribbon be drawn?
    answer: u
    hints:
      - Each piece must spend that long in the cooler.
mistakes:
  - with: {L_c: x}
    say: Both faces of the ribbon are cooled.
  - with: {t: rho * C * L_c / h * (T_in - T_out) / (((T_in - T_a) + (T_out - T_a)) / 2)}
    say: The gap from the air's temperature falls exponentially, so its arithmetic mean is too large.
  - with: {T_a: qty("0 degC")}
    when: T_a > qty("7 degC")
    say: Measure both temperatures from that of the air, not from 0 °C.
