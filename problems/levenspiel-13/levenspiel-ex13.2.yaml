format: 1
id: levenspiel-ex13.2
title: Bringing a tank of solvent up to heat
source: {work: levenspiel, item: Example 13.2}
topics: [recuperators]
difficulty: 2
statement: |
  Before each run, a resin works must warm {{ V }} of solvent (density {{ rho }}, specific heat {{ C_l }}) from
  {{ T0 }} to {{ T_end }} in a stirred, lagged pressure tank. A pump sends {{ mdot_l }} of it through the tubes of a
  1–2 shell-and-tube exchanger and back to the tank. The shell takes {{ mdot_g }} of hot process gas (specific heat
  {{ C_g }}) at {{ T_g }}. The exchanger has {{ A }} of surface and an overall coefficient of {{ U }}. Neglect the
  heat held by the metal and by the liquid in the loop.
figure:
  alt: Solvent is pumped from a stirred tank through an outside exchanger heated by gas, and returns.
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
    - text 272,26 right "gas, {{ T_g }} // {{ mdot_g }}"
    - text 272,80 right "gas out"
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
  mdot_g: {value: 2.0 kg/s, vary: 1.6 to 4.0 by 0.2}
  C_g: 2400 J/(kg*K)
  U: {value: 240 W/(m^2*K), vary: 200 to 300 by 10}
solver:
  NTU:
    finds: the number of transfer units
    why: At each moment the exchanger works as if steady. Base its transfer units on the solvent.
    is: U * A / (mdot_l * C_l)
  R:
    finds: the ratio of the heat flows
    why: The solvent's heat flow over the gas's.
    is: mdot_l * C_l / (mdot_g * C_g)
  P:
    finds: the exchanger's efficiency
    why: >
      The equation or chart for one shell pass gives the share of the gap that the solvent crosses on each trip. It is
      the same all through the run.
    is: exchangers.shell_and_tube(NTU, R)
    spread: 0.01
  F:
    why: If you prefer to work with a corrected log mean, this is the factor that goes with it.
    is: exchangers.countercurrent_ntu(P, R) / NTU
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
    why: Integrate $C_{batch} \, dT/dt = G (T_g - T)$ from the first temperature to the last.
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
      - >
        At any moment the exchanger works as if steady. Find the solvent's $NTU$ and $R$, and use [[eq:one-shell]] or
        [[chart:exchangers.one_shell_efficiency]].
  b:
    ask: How long does the batch take to heat?
    answer: t
    points: 2
    hints:
      - The efficiency depends only on $NTU$ and $R$, so it does not change as the tank warms.
      - >
        The heat rate is proportional to the gap between the gas inlet and the tank. See [[eq:batch]] and
        [[table:batch]].
mistakes:
  - with: {G: U * A}
    say: >
      That puts the whole surface in the tank, with the gas at its inlet temperature. Both streams change on their way
      through the exchanger.
  - with: {G: U * A * F}
    say: >
      $F$ corrects the log mean across the exchanger, which is smaller than the gap between the gas inlet and the tank.
  - with: {G: P * mdot_g * C_g}
    when: R > 1.15
    say: An efficiency must be multiplied by the heat flow of the stream on which it is based.
published:
  NTU: 1
  R: 2
  F: 0.76
  t: 21948 s
