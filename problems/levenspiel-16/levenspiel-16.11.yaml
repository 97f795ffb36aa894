format: 1
id: levenspiel-16.11
title: Testing a self-scouring exchanger
source:
  work: levenspiel
  item: Problem 16.11
  adapted: >
    The sketch is lost; we take three equal, well-mixed beds in countercurrent series. The flows, misprinted, are read as
    one litre a second.
topics: [mixed-heat-problems]
booklet: [recuperators]
difficulty: 2
statement: |
  A dairy is trying an exchanger in which fluidised glass beads scour the tubes. Hot water, entering at {{ T_h }},
  fluidises three equal beds, one after another; each bed is well mixed. Cold water passes in plug flow through
  thin-walled tubes in the same three beds, in the opposite order, and is warmed from {{ T_in }} to {{ T_out }}.

  Each stream flows at {{ mdot }}, with a specific heat of {{ C }}. The tubes have {{ A }} of surface in all, and the
  film coefficient inside them is {{ h_i }}. They are clean, and no heat is lost.
figure:
  alt: Hot water passes through three fluidised beds from left to right, and a tube passes through them from right to left.
  size: [330, 92]
  draw:
    - rect 80,14 124,78 fill=light
    - rect 144,14 188,78 fill=light
    - rect 208,14 252,78 fill=light
    - text 102,46 "bed 1"
    - text 166,46 "bed 2"
    - text 230,46 "bed 3"
    - arrow 58,66 79,66
    - arrow 124,66 143,66
    - arrow 188,66 207,66
    - arrow 252,66 274,66
    - arrow 274,26 58,26 thick
    - text 55,66 left "hot water // {{ T_h }}"
    - text 277,66 right "out"
    - text 277,26 right "cold water // {{ T_in }}"
    - text 55,26 left "{{ T_out }}"
given:
  T_h: {value: 70 degC, vary: 65 to 90 by 5}
  T_in: {value: 5 degC, vary: 4 to 16 by 1}
  mdot: {value: 1 kg/s, vary: 1.0 to 2.0 by 0.1}
  C: 4184 J/(kg*K)
  A: {value: 12 m^2, vary: 6 to 12 by 1.5}
  h_i: {value: 3600 W/(m^2*K), vary: 3200 to 5000 by 200}
  h_true: {value: 2400 W/(m^2*K), vary: 1600 to 4000 by 100}
  T_out:
    value: 50 degC
    is: T_in + (T_h - T_in) / (1 + 1 / (3 * (1 - exp(-A / (3 * mdot * C * (1 / h_i + 1 / h_true))))))
    unit: degC
    round: 0.5
solver:
  dT:
    finds: the change of temperature in one bed
    why: With equal heat flows the three beds pass equal heat, so each stream changes by a third of the whole in each.
    is: (T_out - T_in) / 3
    unit: delta_degC
  T_1:
    finds: the temperature of bed 1
    why: The first bed is well mixed, so it is everywhere at the temperature at which the hot water leaves it.
    is: T_h - dT
    unit: degC
  T_x:
    finds: the temperature at which the cold water enters bed 1
    why: In that bed the cold water makes the last third of its rise, from this temperature.
    is: T_out - dT
    unit: degC
  dT_lm:
    finds: the mean difference in bed 1
    why: The water in the tubes is in plug flow, so take the log mean of its gaps from the bed.
    is: log_mean(T_1 - T_x, T_1 - T_out)
    unit: delta_degC
  U:
    why: One bed holds a third of the surface.
    is: mdot * C * dT / (A / 3 * dT_lm)
    unit: W/(m^2*K)
  h_o:
    finds: the outside film coefficient
    why: Take the inside film's resistance from the whole.
    is: 1 / (1 / U - 1 / h_i)
    unit: W/(m^2*K)
require:
  - T_1 - T_out > qty("5 delta_degC")
  - apart(dT_lm, T_1 - T_out + dT / 2, 0.025)
  - apart(h_o, h_i - U, 0.08)
parts:
  a:
    ask: Find the temperature of bed 1, which the hot water enters first.
    answer: T_1
    tolerance: {span: T_h - T_in}
    hints:
      - The two heat flows are equal and the beds are alike. How do they share the duty?
  b:
    ask: Find the overall coefficient.
    answer: U
    points: 2
    hints:
      - Work on one bed. Its water is at one temperature, while that in the tubes is not.
  c:
    ask: Find the film coefficient between the beds and the outside of the tubes.
    answer: h_o
    tolerance: 4%
    hints:
      - 'The two films are resistances in series: see [[eq:overall-coefficient]].'
mistakes:
  - with: {dT_lm: T_h - T_out}
    say: That treats the hot water as in plug flow. Each bed is mixed, which lowers the driving force.
    keep: true
  - with: {h_o: U}
    say: The overall coefficient includes the film inside the tubes.
  - with: {T_1: T_h - dT / 2}
    say: A well-mixed bed is at its outlet temperature, not midway between its inlet and its outlet.
  - with: {T_1: T_h}
    say: A well-mixed bed is at its outlet temperature, not at that of its feed.
  - with: {dT_lm: T_1 - T_out}
    say: That takes the water in the tubes as well mixed too. It is in plug flow, so use a log mean in each bed.
    keep: true
