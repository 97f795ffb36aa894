format: 1
id: levenspiel-13.17
title: Laundry water from a countercurrent steam heater
source: {work: levenspiel, item: Problem 13.17}
topics: [recuperators]
difficulty: 3
statement: |
  A hospital laundry heats {{ mdot_w }} of water from {{ T_in }} to {{ T_out }} in a double pipe. Superheated steam
  runs the opposite way, first cooling as a dry vapour and then condensing. The steam arrives at atmospheric pressure
  and {{ T_s }}, and its condensate leaves at {{ T_b }}. Use these rounded enthalpies, taking them as linear in
  temperature within each phase.

  | Water, {{ T_in }} | Water, {{ T_out }} | Water, {{ T_b }} | Steam, {{ T_b }} | Steam, {{ T_s }} |
  | {{ H_in }} | {{ H_out }} | {{ H_l }} | {{ H_v }} | {{ H_s }} |

  The overall coefficient to the water is {{ U_v }} from superheated steam, {{ U_c }} from steam condensing on the
  wall, and {{ U_l }} from liquid condensate.
figure:
  alt: Water in the inner tube runs against steam that cools and condenses in the annulus.
  size: [340, 92]
  draw:
    - rect 100,30 240,62 fill=light
    - pipe 86,46 254,46 width=10 fill=white
    - arrow 62,46 84,46
    - arrow 256,46 278,46
    - arrow 150,46 190,46
    - arrow 228,6 228,29
    - arrow 112,62 112,86
    - arrow 190,57 150,57
    - text 59,46 left "water // {{ T_in }}"
    - text 281,46 right "{{ T_out }}"
    - text 233,14 right "steam, {{ T_s }}"
    - text 117,78 right "condensate, {{ T_b }}"
given:
  mdot_w: {value: 6.0 t/h, vary: 3.0 to 10.0 by 0.5}
  T_in: {value: 0 degC, vary: 0 to 20 by 5}
  T_out: {value: 95 degC, vary: 80 to 95 by 1}
  T_s: {value: 260 degC, vary: 200 to 320 by 10}
  T_b: 100 degC
  H_in:
    value: 0 kJ/kg
    is: qty("4.21 kJ/(kg*K)") * (T_in - qty("0 degC"))
    round: 1
  H_out:
    value: 400 kJ/kg
    is: qty("4.21 kJ/(kg*K)") * (T_out - qty("0 degC"))
    round: 1
  H_l: 420 kJ/kg
  H_v: 2680 kJ/kg
  H_s:
    value: 3000 kJ/kg
    is: H_v + qty("2 kJ/(kg*K)") * (T_s - T_b)
    round: 10
  U_v: {value: 500 W/(m^2*K), vary: 300 to 600 by 50}
  U_c: {value: 2000 W/(m^2*K), vary: 1800 to 2600 by 100}
  U_l: {value: 1275 W/(m^2*K), vary: 900 to 1400 by 25}
solver:
  q:
    finds: the duty
    why: The duty is the heat that the water gains.
    is: mdot_w * (H_out - H_in)
    unit: kW
  mdot_s:
    finds: the flow of steam
    why: Each kilogram of steam gives up its superheat and its latent heat.
    is: q / (H_s - H_l)
    unit: kg/h
  q_c:
    finds: the heat passed by condensing
    why: The part of the duty that is passed by condensing.
    is: mdot_s * (H_v - H_l)
    unit: kW
  T_mid:
    finds: the water's temperature between the zones
    why: The water meets the condensing zone first, and makes that share of its rise there.
    is: T_in + q_c / q * (T_out - T_in)
    unit: degC
  A_c:
    finds: the area of the condensing zone
    why: The condensing zone has its own coefficient and log mean.
    is: q_c / (U_c * log_mean(T_b - T_in, T_b - T_mid))
    unit: m^2
  A_v:
    finds: the area that removes the superheat
    why: So has the zone in which the vapour cools.
    is: (q - q_c) / (U_v * log_mean(T_b - T_mid, T_s - T_out))
    unit: m^2
  A:
    finds: the whole area
    why: Add the two. The condensate is not cooled, so there is no third zone.
    is: A_c + A_v
    unit: m^2
require:
  - apart(A, q / (U_c * log_mean(T_b - T_in, T_b - T_out)), 0.05)
parts:
  a:
    ask: How much steam is needed?
    answer: mdot_s
    hints:
      - Follow a kilogram of steam from its inlet to its outlet in the table of enthalpies.
  b:
    ask: How hot is the water at the point where the steam starts to condense?
    answer: T_mid
    tolerance: {span: T_b - T_in}
    hints:
      - >
        Sketch temperature against heat passed. Which does the cold water meet first: the condensing steam or the dry
        vapour?
  c:
    ask: What area must the heater have?
    answer: A
    points: 2
    hints:
      - The steam's line has a corner, so split the heater there. Apply [[eq:duty]] to each zone.
mistakes:
  - with: {mdot_s: q / (H_v - H_l)}
    say: The steam gives up its superheat as well as its latent heat.
  - with:
      A: q / (U_c * log_mean(T_b - T_in, T_s - T_out))
    say: One log mean cannot span a corner in the steam's temperature line. Treat the two zones apart.
  - with: {U_v: U_c}
    say: That uses the coefficient for condensing throughout. Dry vapour has its own, which is much lower.
  - with: {T_mid: T_in + (q - q_c) / q * (T_out - T_in)}
    say: That has the cold water meet the superheated steam first, as in cocurrent flow.
  - with:
      A: q / (U_c * log_mean(T_b - T_in, T_b - T_out))
    say: That treats the whole duty as condensing. The superheat leaves in a zone of its own, with another coefficient.
  - with: {mdot_s: q / (H_v - H_l), q_c: q - mdot_s * (H_s - H_v)}
    say: The steam gives up its superheat as well as its latent heat.
  - with: {mdot_s: q / (H_s - H_in), q_c: q - mdot_s * (H_s - H_v)}
    say: The condensate leaves at its boiling point. It is not cooled to the temperature of the feed water.
