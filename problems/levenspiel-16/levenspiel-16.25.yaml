format: 1
id: levenspiel-16.25
title: Drawing zinc tape through cold powder
source:
  work: levenspiel
  item: Problem 16.25
  adapted: The sketch is lost. The gas, the properties, the correlation and a straight path through the bed are supplied.
topics: [mixed-heat-problems]
booklet: [heat-mechanisms]
difficulty: 2
statement: |
  A mill makes zinc tape, {{ w }} wide and {{ x }} thick, to guard pipelines from rust. The tape must cool from
  {{ T_in }} to {{ T_out }} as it runs straight through {{ L }} of a fluidised bed, which touches both faces. The bed is
  of {{ powder }} spheres, {{ d_p }} across and of density {{ powder.rho }}. It is held at {{ bed.T }}, and fluidised by
  air whose conductivity is {{ bed.k }}. Use the law for a surface immersed in a fluidised bed of fine particles
  ($Re$ at minimum fluidisation is under 12.5).

  Zinc has a density of {{ rho }} and a specific heat of {{ C }}, and conducts so well that the tape is at one
  temperature through its thickness. Ignore radiation, the edges, and conduction along the tape.
figure:
  alt: A tape runs level through a fluidised bed.
  size: [310, 104]
  draw:
    - rect 95,20 215,82 fill=dots
    - arrow 66,52 246,52 thick
    - text 63,52 left "tape // {{ T_in }}"
    - text 249,52 right "{{ T_out }}"
    - dim 95,14 215,14 above "{{ L }}"
    - arrow 155,102 155,83
    - text 149,95 left "air"
    - leader 204,74 226,86 right "bed, {{ bed.T }}"
given:
  w: {value: 5 cm, vary: 3 to 8 by 1}
  x: {value: 400 um, vary: 300 to 800 by 50}
  rho: 7140 kg/m^3
  C: 426 J/(kg*K)
  T_in: {value: 400 degC, vary: 300 to 400 by 10}
  T_out: {value: 100 degC, vary: 70 to 120 by 10}
  L: {value: 1 m, vary: 0.6 to 1.6 by 0.2}
  powder:
    value: copper
    choose:
      copper: {text: copper, rho: 8954 kg/m^3}
      steel: {text: stainless steel, rho: 7820 kg/m^3}
      glass: {text: glass, rho: 2500 kg/m^3}
  d_p: {value: 100 um, vary: 80 to 240 by 20}
  bed:
    value: cold
    choose:
      cold: {text: 0 °C, T: 0 degC, k: 0.0244 W/(m*K)}
      cool: {text: 20 °C, T: 20 degC, k: 0.0259 W/(m*K)}
      warm: {text: 40 °C, T: 40 degC, k: 0.0275 W/(m*K)}
solver:
  h:
    why: The coefficient between the bed and a surface in it. The density is the particles', and the conductivity the air's.
    is: convection.immersed_in_fine_bed(d_p, powder.rho, bed.k)
    unit: W/(m^2*K)
  L_c:
    finds: the volume over the area
    why: Both faces are cooled, so the tape's volume over its area is half its thickness.
    is: x / 2
    unit: mm
  t:
    finds: the cooling time
    why: >
      Each piece of tape cools as a lump, by [[eq:lumped]]. Its gap from the bed's temperature dies away exponentially.
    is: rho * C * L_c / h * ln((T_in - bed.T) / (T_out - bed.T))
    unit: s
  u:
    finds: the speed
    why: It must take that long to cross the bed.
    is: L / t
    unit: m/s
require:
  - apart(powder.rho, rho, 0.15)  # so that it matters whose density goes into the law
parts:
  a:
    ask: Find the coefficient between bed and tape.
    answer: h
    hints:
      - Use [[eq:immersed-surface]]. It is in SI units, so the particles' diameter goes in as metres.
  b:
    ask: For how long must each piece of tape stay in the bed?
    answer: t
    hints:
      - Ride along with one piece of tape, and use [[eq:lumped]]. How many faces lose heat?
  c: {ask: How fast can the tape run?, answer: u}
mistakes:
  - with: {L_c: x}
    say: The bed touches both faces of the tape.
  - with:
      h: convection.immersed_in_fine_bed(d_p, rho, bed.k)
    say: The density in the correlation is that of the bed's particles, not of the tape.
