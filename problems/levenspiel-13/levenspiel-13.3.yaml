format: 1
id: levenspiel-13.3
title: Two readings of one test on a buried tube
source:
  work: levenspiel
  item: Problem 13.3
  adapted: The drawing that held the data is lost. The tube, the flow and all three temperatures are ours.
topics: [recuperators]
difficulty: 2
statement: |
  To design the cooler of a foundry's sand plant, two trainees bury {{ L }} of tube, {{ d }} in outside diameter, in a
  fluidised bed of sand held at {{ T_bed }}. They run {{ mdot }} of water (specific heat {{ C }}) through it, which
  enters at {{ T_in }} and leaves at {{ T_out }}. Both base $U$ on the tube's outer surface. Asha treats the water in
  the tube as well mixed; Ben treats it as being in plug flow.
figure:
  alt: A water-cooled tube runs through a fluidised bed.
  size: [320, 96]
  draw:
    - tank 110,8 220,74 level=18 fill=dots
    - pipe 96,46 234,46 width=7 fill=white
    - arrow 72,46 94,46
    - arrow 236,46 258,46
    - arrow 165,94 165,76 right "air"
    - text 69,46 left "water // {{ T_in }}"
    - text 261,46 right "{{ T_out }}"
    - leader 208,26 236,16 "bed, {{ T_bed }}"
given:
  L: {value: 2.0 m, vary: 1.5 to 3.0 by 0.1}
  d: {value: 25 mm, vary: [16, 19, 22, 25]}
  T_bed: {value: 120 degC, vary: 100 to 150 by 5}
  T_in: {value: 20 degC, vary: 10 to 25 by 1}
  T_out: {value: 70 degC, vary: 50 to 85 by 1}
  C: 4184 J/(kg*K)
  mdot: {value: 0.9 kg/min, vary: 0.6 to 1.4 by 0.1}
solver:
  q:
    finds: the heat that the water gains
    why: Both agree on the heat that the water gains.
    is: mdot * C * (T_out - T_in)
    unit: W
  A:
    why: The tube's outer surface.
    is: pi * d * L
    unit: m^2
  U_mixed:
    finds: Asha's coefficient
    why: Well-mixed water would be at its outlet temperature everywhere in the tube.
    is: q / (A * (T_bed - T_out))
    unit: W/(m^2*K)
  dT_lm:
    finds: the mean temperature difference in plug flow
    why: In plug flow the water warms along the tube, and the driving force is the log mean of those at the two ends.
    is: log_mean(T_bed - T_in, T_bed - T_out)
    unit: delta_degC
  U_plug:
    finds: Ben's coefficient
    why: The same heat with this larger driving force needs a smaller coefficient.
    is: q / (A * dT_lm)
    unit: W/(m^2*K)
  error:
    finds: the percentage error
    why: Compare the two, with the plug-flow value as the base.
    is: (U_mixed - U_plug) / U_plug
    unit: percent
    symbol: e
  better:
    why: In a tube many diameters long, water near the outlet cannot mix back with water near the inlet.
    cases:
      plug: otherwise
require:
  - U_plug > qty("180 W/(m^2*K)") and U_plug < qty("600 W/(m^2*K)")
parts:
  a:
    ask: What value of $U$ does Asha report?
    answer: U_mixed
    hints:
      - A well-mixed stream is everywhere at the temperature at which it leaves.
  b:
    ask: What value does Ben report?
    answer: U_plug
    hints:
      - 'The heat and the area are the same for both. Only the driving force differs: see [[eq:lmtd]].'
  c:
    ask: If Ben is right, by what percentage of his value is Asha's in error? Give a positive number.
    answer: error
    tolerance: {rel: 2%, abs: 1 %}
  d:
    ask: Whose picture of the water is the more reasonable?
    kind: choice
    answer: better
    options:
      plug: Ben's, since a long, narrow tube allows little mixing along its length
      heat: Ben's, since the water's specific heat hardly changes as it warms
      mixed: Asha's, since the bed around the tube is well mixed
      eddies: Asha's, since eddies mix the water across the tube
    hints:
      - Could water near the outlet find its way back to the inlet?
mistakes:
  - with: {U_mixed: q / (A * (T_bed - T_in - (T_out - T_in) / 2))}
    say: A well-mixed stream is at its outlet temperature, not midway between inlet and outlet.
  - with: {error: (U_mixed - U_plug) / U_mixed}
    say: Measure the error against the value that is taken to be right.
  - part: d
    gives: mixed
    say: Mixing in the bed makes the sand uniform. It does nothing to the water inside the tube.
  - with: {U_mixed: q / (A * (T_bed - T_in))}
    say: A well-mixed stream is at its outlet temperature, not at that of its inlet.
  - part: d
    gives: eddies
    say: Mixing across the tube evens out each cross-section. The two pictures differ over mixing along it.
  - with: {U_mixed: q / (A * (T_bed - T_in - (T_out - T_in) / 2)), error: abs(error)}
    say: A well-mixed stream is at its outlet temperature throughout, not at the mean of inlet and outlet.
