format: 1
id: levenspiel-13.9
title: The ammonia condenser of an ice rink
source: {work: levenspiel, item: Problem 13.9}
topics: [recuperators]
difficulty: 3
statement: |
  The compressor of an ice rink delivers ammonia vapour at {{ T1 }} to a countercurrent condenser. There it cools to
  {{ T_sat }}, condenses, and is chilled as a liquid to {{ T4 }}. The cooling water, {{ mdot_w }} of it with a
  specific heat of {{ C }}, enters at {{ T_in }} and leaves at {{ T_out }}.

  | Ammonia | Vapour, {{ T1 }} | Vapour, {{ T_sat }} | Liquid, {{ T_sat }} | Liquid, {{ T4 }} |
  | Enthalpy | {{ H1 }} | {{ H2 }} | {{ H3 }} | {{ H4 }} |

  The overall coefficient is {{ U_v }} where the vapour cools, {{ U_c }} where it condenses, and {{ U_l }} where the
  liquid cools.
figure:
  alt: Ammonia passes through three zones of a condenser, against the cooling water.
  size: [360, 76]
  draw:
    - rect 80,22 280,66 fill=light
    - line 135,22 135,66 dashed
    - line 225,22 225,66 dashed
    - arrow 56,34 304,34 thick
    - arrow 304,56 56,56
    - text 107,12 "vapour"
    - text 180,12 "condensing"
    - text 252,12 "liquid"
    - text 53,28 left "ammonia // {{ T1 }}"
    - text 307,34 right "{{ T4 }}"
    - text 307,60 right "water // {{ T_in }}"
    - text 53,56 left "{{ T_out }}"
given:
  T1: {value: 50 degC, vary: 80 to 120 by 5}
  T_sat: 25 degC
  T_in: {value: 5 degC, vary: 4 to 10 by 1}
  T_out: {value: 15 degC, vary: 17 to 22 by 1}
  approach: {value: 1 delta_degC, vary: 1 to 4 by 1}
  T4:
    value: 6 degC
    is: T_in + approach
    round: 1
  mdot_w: {value: 20 kg/min, vary: 15 to 60 by 1}
  C: 4200 J/(kg*K)
  H2: 1465.0 kJ/kg
  H3: 298.8 kJ/kg
  H1:
    value: 1537.7 kJ/kg
    is: >
      H2 + qty("1 kJ/kg") * interpolate((T1 - T_sat) / qty("25 delta_degC"), [0, 1, 2, 3, 4], [0, 72.7, 138, 201, 262])
    round: 0.1
  H4:
    value: 208.9 kJ/kg
    is: H3 - qty("4.732 kJ/(kg*K)") * (T_sat - T4)
    round: 0.1
  U_v: {value: 60 W/(m^2*K), vary: 40 to 80 by 5}
  U_c: {value: 360 W/(m^2*K), vary: 300 to 500 by 20}
  U_l: {value: 120 W/(m^2*K), vary: 100 to 180 by 10}
solver:
  mdot_a:
    why: The overall heat balance gives the flow of ammonia.
    is: mdot_w * C * (T_out - T_in) / (H1 - H4)
    unit: kg/h
  T_a:
    finds: the water's temperature after the liquid zone
    why: The water meets the liquid zone first, and leaves it at this temperature.
    is: T_in + mdot_a * (H3 - H4) / (mdot_w * C)
    unit: degC
  T_b:
    finds: the water's temperature after the condensing zone
    why: The water then takes up the latent heat, and enters the vapour zone at this temperature.
    is: T_a + mdot_a * (H2 - H3) / (mdot_w * C)
    unit: degC
  A_c:
    why: Each zone is an exchanger with its own duty, coefficient and log mean. First, the condensing zone.
    is: mdot_a * (H2 - H3) / (U_c * log_mean(T_sat - T_a, T_sat - T_b))
    unit: m^2
  A_l:
    finds: the area of the liquid zone
    why: The liquid zone, where the ammonia's outlet faces the water's inlet.
    is: mdot_a * (H3 - H4) / (U_l * log_mean(T4 - T_in, T_sat - T_a))
    unit: m^2
  A_v:
    finds: the area of the vapour zone
    why: The vapour zone.
    is: mdot_a * (H1 - H2) / (U_v * log_mean(T_sat - T_b, T1 - T_out))
    unit: m^2
  A:
    why: Add the three zones.
    is: A_l + A_c + A_v
    unit: m^2
    diagram:
      hot: "T1, T_sat, T_sat, T4"
      cold: "T_in, T_a, T_b, T_out"
require:
  - apart(log_mean(T_sat - T_a, T_sat - T_b), log_mean(T_sat - T_in, T_sat - T_b), 0.026)
parts:
  a:
    ask: Find the flow of ammonia.
    answer: mdot_a
    hints:
      - The water takes all of the heat that the ammonia gives up between its inlet and its outlet.
  b:
    ask: Find the area of the condensing zone.
    answer: A_c
    hints:
      - One log mean will not do for the whole unit. Find the water's temperature at the two boundaries between zones.
  c:
    ask: Find the area of the whole condenser.
    answer: A
    points: 2
    hints:
      - Apply [[eq:duty]] to each zone, with its own duty, coefficient and end differences.
  d:
    ask: How much of that area is used to chill the liquid?
    answer: A_l
    hints:
      - The entering water meets the leaving liquid.
mistakes:
  - with:
      A: mdot_a * (H1 - H4) / (U_c * log_mean(T4 - T_in, T1 - T_out))
    when: apart(A, mdot_a * (H1 - H4) / (U_c * log_mean(T4 - T_in, T1 - T_out)), 0.04)
    say: A log mean holds only where both temperature lines are straight and $U$ is constant. Treat each zone apart.
  - with: {mdot_a: mdot_w * C * (T_out - T_in) / (H2 - H3)}
    say: The water also takes the heat from cooling the vapour and the liquid.
  - with:
      A_c: mdot_a * (H2 - H3) / (U_c * log_mean(T_sat - T_in, T_sat - T_out))
    say: The water makes only part of its rise in the condensing zone. Find its temperature at each end of that zone.
  - with:
      A_c: mdot_a * (H2 - H3) / (U_c * log_mean(T4 - T_in, T1 - T_out))
      A_l: mdot_a * (H3 - H4) / (U_l * log_mean(T4 - T_in, T1 - T_out))
      A_v: mdot_a * (H1 - H2) / (U_v * log_mean(T4 - T_in, T1 - T_out))
    say: That uses the log mean of the condenser's two ends in every zone. Each zone has its own.
  - with: {U_v: U_c, U_l: U_c}
    say: Each zone has its own coefficient. That for condensing does not hold for the vapour or the liquid.
  - with: {mdot_a: mdot_w * C * (T_out - T_in) / (H2 - H3), T_b: T_out - (T_out - T_in) * (H1 - H2) / (H2 - H3)}
    say: The water also takes the heat from cooling the vapour and the liquid.
  - with: {T_a: T_in, T_b: T_out - mdot_a * (H1 - H2) / (mdot_w * C)}
    say: The water has already been warmed by the liquid ammonia when it reaches the condensing zone.
  - with: {mdot_a: mdot_w * C * (T_out - T_in) / (H1 - H3), T_b: T_out - mdot_a * (H1 - H2) / (mdot_w * C)}
    say: The water also takes the heat from chilling the liquid.
