format: 1
id: levenspiel-13.26
title: Cooling a wax kettle with river water
source: {work: levenspiel, item: Problem 13.26}
topics: [recuperators]
difficulty: 2
statement: |
  A candle factory must cool {{ W }} of wax (specific heat {{ C_l }}), fresh from its vacuum still, from {{ T0 }} to
  {{ T_end }}, at which it is still liquid, in a stirred and lagged kettle. River water (specific heat {{ C_w }}) enters
  a coil in the kettle at {{ T_in }}, and passes through it in plug flow at {{ mdot }}, without boiling. The coil has
  {{ A }} of surface and an overall coefficient of {{ U }}.
figure:
  alt: A stirred kettle of wax, cooled by water that flows through a coil.
  size: [340, 112]
  draw:
    - tank 120,26 220,104 level=40
    - arrow 92,14 134,14 134,50
    - line 134,50 134,86
    - coil 134,86 206,86 width=16
    - arrow 206,86 206,14 248,14
    - line 170,18 170,62
    - line 160,62 180,62 thick
    - text 89,16 left "water, {{ T_in }} // {{ mdot }}"
    - text 251,16 right "water out"
    - text 226,76 right "wax, {{ W }} // from {{ T0 }}"
given:
  W: {value: 1000 kg, vary: 600 to 2000 by 100}
  C_l: {value: 3000 J/(kg*K), vary: 2400 to 3000 by 100}
  T0: {value: 300 degC, vary: 200 to 300 by 10}
  T_end: {value: 120 degC, vary: 80 to 130 by 5}
  T_in: {value: 0 degC, vary: 2 to 16 by 2}
  mdot: {value: 1.0 kg/s, vary: 0.7 to 1.6 by 0.1}
  C_w: 4184 J/(kg*K)
  A: {value: 1.5 m^2, vary: 1.2 to 2.4 by 0.1}
  U: {value: 1000 W/(m^2*K), vary: 600 to 1100 by 50}
solver:
  NTU:
    finds: the water's transfer units
    why: The water's transfer units.
    is: U * A / (mdot * C_w)
  P:
    finds: the water's efficiency
    why: The wax hardly changes during one passage of the water. So the water crosses this share of the gap.
    is: 1 - exp(-NTU)
  WC:
    finds: the heat capacity of the batch
    why: The heat capacity of the batch.
    is: W * C_l
    unit: MJ/K
    symbol: C_{batch}
  G:
    finds: the heat rate for each kelvin of gap
    why: The water carries off heat at the rate $G (T - T_{in})$, where $T$ is the wax's temperature.
    is: P * mdot * C_w
    unit: W/K
  t:
    finds: the cooling time
    why: Integrate $C_{batch} \, dT/dt = -G (T - T_{in})$.
    is: exchangers.batch_time(WC, G, T0 - T_in, T_end - T_in)
    unit: min
  T_first:
    finds: the water's first outlet temperature
    why: The water's outlet temperature at the start.
    is: T_in + P * (T0 - T_in)
    unit: degC
  T_last:
    finds: the water's last outlet temperature
    why: At the end it crosses the same share of a smaller gap.
    is: T_in + P * (T_end - T_in)
    unit: degC
require:
  - T_first < qty("95 degC") and NTU > 0.2
parts:
  a:
    ask: How long does the cooling take?
    answer: t
    points: 2
    hints:
      - >
        At any moment the coil is a steady exchanger in a bath of one temperature. What share of the gap does the water
        cross?
      - The heat rate is proportional to the gap between the wax and the river. See [[eq:batch]] and [[table:batch]].
  b:
    ask: At what temperature does the water leave the coil at the start?
    answer: T_first
    tolerance: {span: T_first - T_in, rel: 2%}
    hints:
      - Use [[eq:cocurrent]] with $R$ = 0, and the wax at its first temperature.
  c:
    ask: At what temperature does it leave at the end?
    answer: T_last
    tolerance: {span: T_last - T_in, rel: 2.5%}
    hints:
      - The water crosses the same share of a smaller gap.
mistakes:
  - with: {G: U * A}
    say: That holds the whole coil at the river's temperature, but the water warms as it goes.
  - with: {P: 1}
    say: That lets the water reach the wax's temperature. The coil's surface is too small for that.
