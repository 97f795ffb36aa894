format: 1
id: levenspiel-13.18
title: A steam coil in a scalding vat
source: {work: levenspiel, item: Problem 13.18}
topics: [recuperators]
difficulty: 3
statement: |
  At a vegetable cannery {{ mdot_w }} of water at {{ T_in }} runs steadily into a well-stirred vat and overflows at
  {{ T_out }}. Superheated steam passes in plug flow through a long coil in the vat, first cooling as a dry vapour and
  then condensing. The steam arrives at atmospheric pressure and {{ T_s }}, and its condensate leaves at {{ T_b }}.
  Use these rounded enthalpies, taking them as linear in temperature within each phase.

  | Water, {{ T_in }} | Water, {{ T_out }} | Water, {{ T_b }} | Steam, {{ T_b }} | Steam, {{ T_s }} |
  | {{ H_in }} | {{ H_out }} | {{ H_l }} | {{ H_v }} | {{ H_s }} |

  The overall coefficient to the water is {{ U_v }} from superheated steam, {{ U_c }} from steam condensing on the
  wall, and {{ U_l }} from liquid condensate.
figure:
  alt: Water flows through a stirred vat that is heated by a steam coil.
  size: [340, 112]
  draw:
    - tank 120,26 220,104 level=40
    - arrow 92,14 134,14 134,50
    - line 134,50 134,86
    - coil 134,86 206,86 width=16
    - arrow 206,86 206,14 248,14
    - line 170,18 170,62
    - line 160,62 180,62 thick
    - text 89,16 left "steam, {{ T_s }}"
    - text 251,16 right "condensate, {{ T_b }}"
    - text 89,92 left "water, {{ T_in }}"
    - arrow 92,92 119,92
    - arrow 220,46 248,46
    - text 251,46 right "water, {{ T_out }}"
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
  A_c:
    finds: the area of the condensing zone
    why: The whole vat is at its outlet temperature, so the difference is constant along the condensing length.
    is: q_c / (U_c * (T_b - T_out))
    unit: m^2
  A_v:
    finds: the area that removes the superheat
    why: Along the first length the vapour cools in plug flow, against that same vat temperature.
    is: (q - q_c) / (U_v * log_mean(T_s - T_out, T_b - T_out))
    unit: m^2
  A:
    finds: the whole area
    why: Add the two lengths of coil.
    is: A_c + A_v
    unit: m^2
    diagram:
      hot: "T_s, T_b, T_b"
      cold: "T_out"
      note: The whole vat is at its outlet temperature.
parts:
  a:
    ask: How much steam is needed?
    answer: mdot_s
    hints:
      - Follow a kilogram of steam from its inlet to its outlet in the table of enthalpies.
  b:
    ask: What area of coil is taken up in removing the superheat?
    answer: A_v
    hints:
      - Every part of the coil is surrounded by water at one temperature. Which?
  c:
    ask: What area must the whole coil have?
    answer: A
    points: 2
    hints:
      - Split the coil at the point where the steam starts to condense, and apply [[eq:duty]] to each length.
mistakes:
  - with: {mdot_s: q / (H_v - H_l)}
    say: The steam gives up its superheat as well as its latent heat.
  - with:
      A_c: q_c / (U_c * log_mean(T_b - T_in, T_b - T_out))
    say: The feed is mixed in at once, so no part of the coil meets cold water.
  - with: {U_v: U_c}
    say: That uses the coefficient for condensing throughout. Dry vapour has its own, which is much lower.
  - with: {A: q / (U_c * (T_b - T_out))}
    when: apart(A, q / (U_c * (T_b - T_out)), 0.05)
    say: >
      That treats the whole duty as condensing. The superheat leaves in a length of its own, with another coefficient.
  - with:
      A_c: q_c / (U_c * log_mean(T_b - T_in, T_b - T_in - q_c / q * (T_out - T_in)))
      A_v: (q - q_c) / (U_v * log_mean(T_s - T_out, T_b - T_in - q_c / q * (T_out - T_in)))
    say: That has the water in countercurrent plug flow. The vat is stirred, so no part of the coil meets cold water.
  - with: {mdot_s: q / (H_v - H_l), q_c: q - mdot_s * (H_s - H_v)}
    say: The steam gives up its superheat as well as its latent heat.
  - with: {mdot_s: q / (H_s - H_in), q_c: q - mdot_s * (H_s - H_v)}
    say: The condensate leaves at its boiling point. It is not cooled to the temperature of the feed water.
  - with: {T_out: T_in + (T_out - T_in) / 2}
    say: The stirred vat is at its outlet temperature throughout, not at the mean of inlet and outlet.
    keep: true
