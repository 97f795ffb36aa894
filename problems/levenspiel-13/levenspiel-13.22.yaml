format: 1
id: levenspiel-13.22
title: Heating a batch with condensing vapour
source: {work: levenspiel, item: Problem 13.22}
topics: [recuperators]
difficulty: 2
statement: |
  A plant that extracts pine resin must bring {{ V }} of solvent (density {{ rho }}, specific heat {{ C_l }}) from
  {{ T0 }} to {{ T_end }} in a stirred, lagged pressure tank. A pump circulates {{ mdot_l }} through the tubes of a
  1–2 shell-and-tube exchanger. In the shell a saturated vapour condenses at {{ T_g }}, and leaves as liquid at that
  temperature. The surface is {{ A }} and the overall coefficient {{ U }}. Neglect the heat held by the metal and by
  the liquid in the loop.
figure:
  alt: Solvent is pumped from a stirred tank through an outside exchanger heated by condensing vapour, and returns.
  size: [350, 116]
  draw:
    - tank 14,34 104,100 level=46 closed
    - text 59,72 "solvent, {{ V }} // from {{ T0 }}"
    - line 104,90 139,90
    - pump 150,90 r=9
    - arrow 159,90 216,90 216,76 below "{{ mdot_l }}"
    - rect 196,34 262,76 fill=light
    - coil 216,76 216,34
    - arrow 216,34 216,16 60,16 60,33
    - arrow 300,42 263,42
    - arrow 262,68 300,68
    - text 272,26 right "vapour, {{ T_g }}"
    - text 272,80 right "condensate"
    - text 192,55 left "1–2 exchanger"
given:
  V: {value: 30 m^3, vary: 15 to 45 by 1}
  rho: 880 kg/m^3
  C_l: 2000 J/(kg*K)
  T0: {value: 0 degC, vary: 0 to 25 by 5}
  T_end: {value: 150 degC, vary: 130 to 170 by 5}
  T_g: {value: 200 degC, vary: 180 to 230 by 5}
  mdot_l: {value: 4.8 kg/s, vary: 3.6 to 6.4 by 0.2}
  A: {value: 40 m^2, vary: 30 to 55 by 5}
  U: {value: 600 W/(m^2*K), vary: 350 to 700 by 25}
solver:
  NTU:
    finds: the number of transfer units
    why: The solvent's transfer units.
    is: U * A / (mdot_l * C_l)
  P:
    finds: the exchanger's efficiency
    why: >
      The shell is at one temperature, so the passes do not matter. This is the share of the gap that the solvent
      crosses on each trip.
    is: 1 - exp(-NTU)
  T_back:
    finds: the temperature of the returning solvent
    why: At the start the solvent enters the tubes at the tank's first temperature.
    is: T0 + P * (T_g - T0)
    unit: degC
  WC:
    finds: the heat capacity of the batch
    why: The heat capacity of the batch.
    is: rho * V * C_l
    unit: MJ/K
    symbol: C_{batch}
  G:
    finds: the heat rate for each kelvin of gap
    why: The loop brings heat to the tank at the rate $G (T_g - T)$, where $T$ is the tank's temperature.
    is: P * mdot_l * C_l
    unit: kW/K
  t:
    finds: the heating time
    why: Integrate $C_{batch} \, dT/dt = G (T_g - T)$.
    is: exchangers.batch_time(WC, G, T_g - T0, T_g - T_end)
    unit: h
require:
  - T_g - T0 > 3.2 * (T_g - T_end) and T_g - T_end > qty("15 delta_degC")
parts:
  a:
    ask: At what temperature does the solvent come back to the tank at the very start?
    answer: T_back
    tolerance: {span: T_g - T0}
    hints:
      - With the shell at one temperature there is no correction factor. Use [[eq:cocurrent]] with $R$ = 0.
  b:
    ask: How long does the batch take to heat?
    answer: t
    points: 2
    hints:
      - >
        Each trip closes the same share of the gap between the vapour and the tank. See [[eq:batch]] and
        [[table:batch]].
mistakes:
  - with: {G: U * A}
    say: >
      That puts the whole surface in the tank. In the tubes the solvent warms, and the driving force falls along them.
