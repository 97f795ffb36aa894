format: 1
id: levenspiel-13.2
title: Wash-down water for a fish dock
source: {work: levenspiel, item: Problem 13.2}
topics: [recuperators]
difficulty: 1
statement: |
  A fish dock scalds its crates with {{ mdot }} of mains water, heated from {{ T_in }} to {{ T_out }}. The water makes
  three passes through the tubes of a heater with one shell pass. Spare steam from the cannery next door enters the
  shell saturated at {{ T_s }}, and drains as condensate at that same temperature. The overall coefficient is {{ U }},
  the water's specific heat is {{ C }} and the steam's latent heat is {{ lam }}.
figure:
  alt: Water makes three tube passes through a shell in which steam condenses.
  size: [340, 104]
  draw:
    - rect 110,28 240,76 fill=light
    - arrow 78,64 108,64
    - line 108,64 228,64 228,52 122,52 122,40 240,40 thick
    - arrow 240,40 270,40
    - arrow 175,4 175,27
    - arrow 175,76 175,100
    - text 75,64 left "water, {{ T_in }}"
    - text 273,40 right "{{ T_out }}"
    - text 180,13 right "steam, {{ T_s }}"
    - text 180,90 right "condensate, {{ T_s }}"
given:
  mdot: {value: 1.0 t/min, vary: 0.4 to 1.6 by 0.1}
  T_in: {value: 10 degC, vary: 5 to 18 by 1}
  T_out: {value: 90 degC, vary: 70 to 84 by 1}
  T_s: 100 degC
  U: {value: 1500 W/(m^2*K), vary: 1200 to 2000 by 50}
  C: 4184 J/(kg*K)
  lam: 2290 kJ/kg
solver:
  q:
    why: The duty is the heat that the water gains.
    is: mdot * C * (T_out - T_in)
    unit: kW
  dT_lm:
    finds: the mean temperature difference
    why: The shell is at one temperature throughout, so the arrangement of the passes does not matter and $F$ = 1.
    is: log_mean(T_s - T_in, T_s - T_out)
    unit: delta_degC
  A:
    finds: the area
    why: The rate equation gives the area.
    is: q / (U * dT_lm)
    unit: m^2
  mdot_s:
    finds: the flow of steam
    why: The steam gives up only its latent heat. Use the value given, though steam tables have 2257 kJ/kg at 100 °C.
    is: q / lam
    unit: kg/h
parts:
  a:
    ask: Find the heat duty.
    answer: q
    hints:
      - Work with the water, in kilograms a second.
  b:
    ask: What area must the heater have?
    answer: A
    points: 2
    hints:
      - You need no chart. Does the direction of a tube pass matter when the whole shell is at one temperature?
      - Take the log mean of the differences at the water's inlet and outlet, and use [[eq:duty]].
  c:
    ask: How much steam does it use?
    answer: mdot_s
    hints:
      - The steam comes and goes at one temperature. What kind of heat does it give up?
mistakes:
  - with: {A: A / 3}
    say: The area wanted is that of all three passes together.
  - with: {mdot_s: q / (lam + C * (T_s - T_in))}
    say: The condensate drains at the steam's own temperature, so it gives up no sensible heat.
  - with: {mdot_s: q / (lam + C * (T_s - T_out))}
    say: The condensate drains at the steam's own temperature, so it gives up only its latent heat.
