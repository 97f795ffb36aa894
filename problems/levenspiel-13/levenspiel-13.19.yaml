format: 1
id: levenspiel-13.19
title: A water coil in a pool of condensate
source: {work: levenspiel, item: Problem 13.19}
topics: [recuperators]
difficulty: 2
statement: |
  A creamery blows superheated steam straight into an open vat of its own condensate, which the bubbles keep well
  mixed at {{ T_b }}. A long coil lies in the pool, wetted all over by the liquid, and {{ mdot_w }} of wash water
  passes through it in plug flow, warming from {{ T_in }} to {{ T_out }}. All of the steam condenses. The steam
  arrives at atmospheric pressure and {{ T_s }}, and its condensate leaves at {{ T_b }}. Use these rounded enthalpies,
  taking them as linear in temperature within each phase.

  | Water, {{ T_in }} | Water, {{ T_out }} | Water, {{ T_b }} | Steam, {{ T_b }} | Steam, {{ T_s }} |
  | {{ H_in }} | {{ H_out }} | {{ H_l }} | {{ H_v }} | {{ H_s }} |

  The overall coefficient to the water is {{ U_v }} from superheated steam, {{ U_c }} from steam condensing on the
  wall, and {{ U_l }} from liquid condensate.
figure:
  alt: Steam bubbles into a vat of condensate, in which lies a coil that carries the water.
  size: [340, 112]
  draw:
    - tank 120,26 220,104 level=40
    - arrow 92,14 134,14 134,50
    - line 134,50 134,70
    - coil 134,70 206,70 width=16
    - arrow 206,70 206,14 248,14
    - text 89,16 left "water, {{ T_in }}"
    - text 251,16 right "water, {{ T_out }}"
    - arrow 92,95 150,95
    - circle 158,93 r=2.5 fill=white
    - circle 167,88 r=2 fill=white
    - circle 175,93 r=1.5 fill=white
    - text 89,95 left "steam, {{ T_s }}"
    - arrow 220,46 248,46
    - text 251,46 right "condensate, {{ T_b }}"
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
  dT_lm:
    why: The pool absorbs the superheat, so the coil sees one temperature outside, while the water warms along it.
    is: log_mean(T_b - T_in, T_b - T_out)
    unit: delta_degC
  A:
    finds: the whole area
    why: The wall has liquid on both sides, so that coefficient holds for the whole duty.
    is: q / (U_l * dT_lm)
    unit: m^2
parts:
  a:
    ask: How much steam is needed?
    answer: mdot_s
    hints:
      - Follow a kilogram of steam from its inlet to its outlet in the table of enthalpies.
  b:
    ask: Find the mean temperature difference between the pool and the wash water.
    answer: dT_lm
    hints:
      - The steam never touches the coil. What does, and at what temperature?
  c:
    ask: What area must the coil have?
    answer: A
    points: 2
    hints:
      - Choose the coefficient by what lies on each side of the wall, and use [[eq:duty]].
mistakes:
  - with: {mdot_s: q / (H_v - H_l)}
    say: The steam gives up its superheat as well as its latent heat.
  - with: {A: q / (U_c * dT_lm)}
    say: The steam condenses in the pool, not on the coil, whose wall has liquid on both sides.
  - with:
      dT_lm: log_mean(T_b - T_in, T_s - T_out)
    say: The pool is well mixed, so the coil never meets the superheated steam.
  - with: {A: q / (U_v * dT_lm)}
    say: The superheated steam never touches the coil, whose wall has liquid on both sides.
  - with: {mdot_s: q / (H_s - H_in)}
    say: The condensate leaves at its boiling point. It is not cooled to the temperature of the feed water.
