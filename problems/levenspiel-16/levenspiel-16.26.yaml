format: 1
id: levenspiel-16.26
title: A strip cooler that finds its own temperature
source:
  work: levenspiel
  item: Problem 16.26
  adapted: The sketch is lost. The gas, the properties, the correlation and a straight path through the bed are supplied.
topics: [mixed-heat-problems]
booklet: [heat-mechanisms, recuperators]
difficulty: 3
statement: |
  Zinc strip for gutters, {{ w }} wide and {{ x }} thick, must cool from {{ T_in }} to {{ T_out }} as it runs straight
  through {{ L }} of a well-mixed fluidised bed, which touches both faces. The bed is of copper spheres, {{ d_p }}
  across and of density {{ rho_s }}. It is cooled only by a coil with {{ A_c }} of surface, whose brine enters at
  {{ T_1 }} and leaves at {{ T_2 }}.

  Coil and strip have the same coefficient, from the law for a surface immersed in a fluidised bed of fine particles
  ($Re$ at minimum fluidisation is under 12.5). Interpolate in the table for the conductivity of the fluidising air
  at the bed's temperature.

  {{ table: T_air, k_air }}

  Zinc has a density of {{ rho }} and a specific heat of {{ C }}; the strip is at one temperature through its thickness.
  Ignore the coil's wall and inside film, the heat carried off by the air, radiation, the strip's edges, and conduction
  along it.
figure:
  alt: A strip runs level through a fluidised bed, which a coil cools.
  size: [320, 104]
  draw:
    - rect 100,20 220,84 fill=light
    - arrow 72,38 250,38 thick
    - text 69,36 left "strip // {{ T_in }}"
    - text 253,38 right "{{ T_out }}"
    - dim 100,14 220,14 above "{{ L }}"
    - arrow 72,68 116,68
    - coil 116,68 204,68
    - arrow 204,68 250,68
    - text 69,70 left "brine // {{ T_1 }}"
    - text 253,68 right "{{ T_2 }}"
    - arrow 160,102 160,85
    - text 154,96 left "air"
given:
  w: {value: 5 cm, vary: 4 to 8 by 1}
  x: {value: 400 um, vary: 300 to 800 by 50}
  rho: 7140 kg/m^3
  C: 426 J/(kg*K)
  T_in: {value: 400 degC, vary: 300 to 400 by 10}
  T_out: {value: 100 degC, vary: 90 to 130 by 10}
  L: {value: 1 m, vary: 0.8 to 1.4 by 0.2}
  d_p: {value: 100 um, vary: 80 to 200 by 20}
  rho_s: 8954 kg/m^3
  A_c: {value: 0.124 m^2, vary: 0.26 to 0.50 by 0.02}
  T_1: {value: -20 degC, vary: -25 to -10 by 5}
  T_2: {value: 0 degC, vary: 20 to 35 by 5}
  T_air:
    value: 20, 60, 100 degC
    label: Temperature
  k_air:
    value: 0.0259, 0.0290, 0.0321 W/(m*K)
    label: Conductivity
solver:
  A_s:
    finds: the surface of strip in the bed
    why: The surface of strip in the bed, on both faces.
    is: 2 * w * L
    unit: m^2
  T_b:
    why: The coil takes what the strip gives. Their common coefficient cancels; find the bed's temperature by trial.
    solve: A_s * dT_s == A_c * dT_c
    between: [T_2 + qty("0.001 delta_degC"), T_out - qty("0.001 delta_degC")]
    unit: degC
  dT_s:
    finds: the mean difference between strip and bed
    why: The log mean difference between the strip and the bed.
    is: log_mean(T_in - T_b, T_out - T_b)
    unit: delta_degC
    diagram: {hot: "T_in, T_out", cold: "T_b", of: the hot strip and the bed}
  dT_c:
    finds: the mean difference between bed and brine
    why: The log mean difference between the bed and the brine.
    is: log_mean(T_b - T_1, T_b - T_2)
    unit: delta_degC
    diagram: {hot: "T_b", cold: "T_1, T_2", of: the bed and the cold brine}
  k_g:
    finds: the air's conductivity
    why: The air's conductivity at that temperature.
    is: interpolate(T_b, T_air, k_air)
    unit: W/(m*K)
  h:
    finds: the film coefficient
    why: The coefficient between the bed and a surface in it.
    is: convection.immersed_in_fine_bed(d_p, rho_s, k_g)
    unit: W/(m^2*K)
  q:
    finds: the heat that the coil removes
    why: The heat that the coil removes.
    is: h * A_c * dT_c
    unit: kW
  u:
    finds: the strip's speed
    why: The speed at which the strip brings in that heat.
    is: q / (rho * w * x * C * (T_in - T_out))
    unit: m/s
require:
  - qty("30 degC") < T_b < qty("98 degC")
  - T_out - T_b > qty("18 delta_degC")
  - T_b - T_2 > qty("12 delta_degC") and T_b - T_1 > 2.2 * (T_b - T_2)
parts:
  a:
    ask: Find the bed's temperature.
    answer: T_b
    tolerance: 1 K
    points: 2
    hints:
      - >
        The bed is a go-between at one temperature. Strip and brine each have a log mean difference from it, by
        [[eq:lmtd]].
      - The coefficient cancels, so you can find the bed's temperature by trial before you know it.
  b:
    ask: Find the coefficient between the bed and the surfaces in it.
    answer: h
    hints:
      - Use [[eq:immersed-surface]], in SI units.
  c:
    ask: How fast can the strip run?
    answer: u
    tolerance: 3%
    points: 2
    hints:
      - The strip brings in just the heat that the coil takes away.
mistakes:
  - with: {A_s: w * L}
    when: T_b > qty("55 degC")
    say: The bed touches both faces of the strip.
  - with: {q: h * A_c * (T_b - T_2)}
    say: The brine is colder at its inlet than at its outlet. Use the log mean difference.
    keep: true
  - with: {k_g: "k_air[0]"}
    say: Take the air's conductivity at the bed's temperature, not from the first column of the table.
