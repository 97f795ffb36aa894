format: 1
id: levenspiel-13.20
title: A steam-blown kettle with a water jacket
source: {work: levenspiel, item: Problem 13.20}
topics: [recuperators]
difficulty: 2
statement: |
  A tannery has pressed an old jacketed kettle into service as a water heater. Superheated steam is blown into the
  kettle, where it all condenses in a well-mixed pool of its own condensate at {{ T_b }}. The pool wets the whole
  heating surface. Through the jacket, also well mixed, flows {{ mdot_w }} of water, fed at {{ T_in }} and drawn off
  at {{ T_out }}. The steam arrives at atmospheric pressure and {{ T_s }}, and its condensate leaves at {{ T_b }}. Use
  these rounded enthalpies, taking them as linear in temperature within each phase.

  | Water, {{ T_in }} | Water, {{ T_out }} | Water, {{ T_b }} | Steam, {{ T_b }} | Steam, {{ T_s }} |
  | {{ H_in }} | {{ H_out }} | {{ H_l }} | {{ H_v }} | {{ H_s }} |

  The overall coefficient to the water is {{ U_v }} from superheated steam, {{ U_c }} from steam condensing on the
  wall, and {{ U_l }} from liquid condensate.
figure:
  alt: Steam is blown into a kettle of condensate, and water swirls through the jacket.
  size: [350, 116]
  draw:
    - tank 118,42 232,108 level=42 fill=mid
    - tank 132,20 218,94 level=30
    - arrow 88,10 148,10 148,80
    - circle 157,82 r=2.5 fill=white
    - circle 165,76 r=2 fill=white
    - text 85,10 left "steam, {{ T_s }}"
    - text 184,56 "pool // {{ T_b }}"
    - arrow 218,32 261,32
    - text 264,32 right "condensate"
    - arrow 88,100 117,100
    - arrow 232,54 261,54
    - text 85,100 left "water, {{ T_in }}"
    - text 264,54 right "water, {{ T_out }}"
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
  dT:
    finds: the temperature difference across the wall
    why: Each side is well mixed, and so is everywhere at its outlet temperature.
    is: T_b - T_out
    unit: delta_degC
    diagram: {hot: "T_b", cold: "T_out", note: Both sides are well mixed.}
  A:
    finds: the whole area
    why: The wall has liquid on both sides, so that coefficient holds for the whole duty.
    is: q / (U_l * dT)
    unit: m^2
parts:
  a:
    ask: Find the heat duty.
    answer: q
  b:
    ask: How much steam is needed?
    answer: mdot_s
    hints:
      - Follow a kilogram of steam from its inlet to its outlet in the table of enthalpies.
  c:
    ask: What heating surface must the kettle have?
    answer: A
    points: 2
    hints:
      - When both sides are well mixed, the temperature difference is the same all over the wall.
      - Choose the coefficient by what lies on each side of the wall.
mistakes:
  - with: {mdot_s: q / (H_v - H_l)}
    say: The steam gives up its superheat as well as its latent heat.
  - with:
      dT: log_mean(T_b - T_in, T_b - T_out)
    say: A log mean belongs to plug flow. The jacket is well mixed.
  - with: {A: q / (U_c * dT)}
    say: The steam condenses in the pool, not on the wall, which has liquid on both sides.
  - with: {A: q / (U_v * dT)}
    say: The superheated steam never touches the wall, which has liquid on both sides.
  - with: {dT: T_s - T_out}
    say: The pool absorbs the superheat, so the wall never meets the steam at its inlet temperature.
