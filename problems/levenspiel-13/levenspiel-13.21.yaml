format: 1
id: levenspiel-13.21
title: Uprating a batch heater
source: {work: levenspiel, item: Problem 13.21}
topics: [recuperators]
difficulty: 3
statement: |
  A paint works heats {{ V }} of thinner (density {{ rho }}, specific heat {{ C_l }}) from {{ T0 }} to {{ T_end }} in
  a stirred, lagged pressure tank. It pumps {{ mdot_l }} round a loop through the tubes of a 1–2 shell-and-tube
  exchanger, whose shell takes {{ mdot_g }} of gas (specific heat {{ C_g }}) at {{ T_g }}. The surface is {{ A }} and
  the overall coefficient {{ U }}.

  To save time, a bigger pump and fan are fitted. They multiply the flow of thinner by {{ n_l }} and that of gas by
  {{ n_g }}, and as a result $U$ is multiplied by {{ n_U }}. Neglect the heat held by the metal and by the liquid in
  the loop.
figure:
  alt: Thinner is pumped from a stirred tank through an outside exchanger heated by gas, and returns.
  size: [350, 116]
  draw:
    - tank 14,34 104,100 level=46 closed
    - text 59,72 "thinner, {{ V }} // from {{ T0 }}"
    - line 104,90 139,90
    - pump 150,90 r=9
    - arrow 159,90 216,90 216,76 below
    - rect 196,34 262,76 fill=light
    - coil 216,76 216,34
    - arrow 216,34 216,16 60,16 60,33
    - arrow 300,42 263,42
    - arrow 262,68 300,68
    - text 272,26 right "gas, {{ T_g }}"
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
  mdot_g: {value: 2.0 kg/s, vary: 1.6 to 2.8 by 0.2}
  C_g: 2400 J/(kg*K)
  U: {value: 240 W/(m^2*K), vary: 200 to 300 by 10}
  n_l: {value: 3, vary: [2, 2.5, 3, 3.5]}
  n_g: {value: 4, vary: [2.5, 3, 3.5, 4]}
  n_U: {value: 2, vary: 1.6 to 2.2 by 0.1}
solver:
  WC:
    finds: the heat capacity of the batch
    why: The heat capacity of the batch.
    is: rho * V * C_l
    unit: MJ/K
    symbol: C_{batch}
  NTU:
    finds: the number of transfer units
    why: The thinner's transfer units before the change.
    is: U * A / (mdot_l * C_l)
  R:
    finds: the ratio of the heat flows
    why: Its heat flow over the gas's.
    is: mdot_l * C_l / (mdot_g * C_g)
  P:
    finds: the exchanger's efficiency
    why: The share of the gap that the thinner crosses on each trip, from the equation or chart for one shell pass.
    is: exchangers.shell_and_tube(NTU, R)
    spread: 0.01
  G:
    finds: the heat rate for each kelvin of gap
    why: The loop brings heat to the tank at the rate $G (T_g - T)$, where $T$ is the tank's temperature.
    is: P * mdot_l * C_l
    unit: kW/K
  t:
    finds: the first heating time
    why: Integrate $C_{batch} \, dT/dt = G (T_g - T)$.
    is: exchangers.batch_time(WC, G, T_g - T0, T_g - T_end)
    unit: h
  NTU_new:
    finds: the new number of transfer units
    why: After the change, the coefficient and the flow have both grown.
    is: NTU * n_U / n_l
  R_new:
    finds: the new ratio of the heat flows
    why: The ratio of heat flows must be found afresh too.
    is: R * n_l / n_g
  P_new:
    finds: the new efficiency
    why: The new efficiency.
    is: exchangers.shell_and_tube(NTU_new, R_new)
    spread: 0.01
  G_new:
    finds: the new heat rate for each kelvin of gap
    why: The new heat rate for each kelvin of gap.
    is: P_new * n_l * mdot_l * C_l
    unit: kW/K
  t_new:
    finds: the new heating time
    why: The same integral gives the new time.
    is: exchangers.batch_time(WC, G_new, T_g - T0, T_g - T_end)
    unit: h
require:
  - T_g - T0 > 3.2 * (T_g - T_end) and T_g - T_end > qty("15 delta_degC")
  - R > 1.5
  - apart(P_new, exchangers.shell_and_tube(NTU_new, R), 0.07)
parts:
  a:
    ask: How long did a batch take before the change?
    answer: t
    points: 2
    hints:
      - >
        Find the exchanger's efficiency from [[eq:one-shell]] or [[chart:exchangers.one_shell_efficiency]]. It stays
        constant as the tank warms.
      - 'The gap between the gas inlet and the tank decays exponentially: see [[eq:batch]] and [[table:batch]].'
  b:
    ask: Find the number of transfer units after the change, based on the thinner.
    answer: NTU_new
    hints:
      - Two of the quantities in $NTU$ have changed.
  c:
    ask: How long does a batch take now?
    answer: t_new
    points: 2
    hints:
      - Find $R$ and the efficiency afresh. The flow that carries the heat to the tank has grown too.
mistakes:
  - with: {NTU_new: NTU * n_U}
    say: The flow of thinner is in the denominator of $NTU$, and it has grown too.
  - with: {G_new: G * n_U}
    when: apart(G_new, G * n_U, 0.1)
    say: >
      The heat rate does not simply follow $U$: the larger flows change the driving force as well.
  - with: {G: U * A, G_new: n_U * U * A}
    say: >
      That puts the whole surface in the tank, with the gas at its inlet temperature. Both streams change on their way
      through the exchanger.
  - with: {P_new: P}
    when: apart(P_new, P, 0.12)
    say: The efficiency does not stay the same, since $NTU$ and $R$ have changed.
