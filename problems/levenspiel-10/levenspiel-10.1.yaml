format: 1
id: levenspiel-10.1
title: How thick can the curling ice be?
source:
  work: levenspiel
  item: Problem 10.1
  adapted: The size of the rink, other floors and the part on radiation are ours.
topics: [combined-resistances]
booklet: [heat-mechanisms, properties]
difficulty: 2
statement: |
  A curling club lays its ice on a floor of {{ plate }} plates, {{ x_p }} thick and of conductivity {{ plate.k }}.
  Brine holds the underside of the plates at {{ T_b }}. The hall's air is at {{ T_a }}, and the top of the ice must
  not rise above {{ T_i }}. Ice has a conductivity of {{ k_i }}.

  The sheet is $L$ = {{ L }} across. Take the coefficient of natural convection above it as
  $h_c = 0.64 \, (\Delta T / L)^{1/4}$ in SI units. Leave out radiation until the last part, and do not expect a
  practical thickness before then.
figure:
  alt: Ice lies on a plate, with brine below and warm air above.
  size: [300, 104]
  draw:
    - rect 40,34 200,68 fill=light "ice"
    - rect 40,68 200,76 fill=dark
    - text 120,14 "air, {{ T_a }}"
    - text 120,90 "brine, {{ T_b }}"
    - dim 28,34 28,68 left "$x$"
    - leader 200,34 222,26 right "{{ T_i }} at most"
    - leader 200,72 222,72 right "plate, {{ x_p }}"
given:
  plate:
    value: steel
    choose:
      steel: {text: steel, k: 45 W/(m*K)}
      stainless: {text: stainless steel, k: 16 W/(m*K)}
      polyethylene: {text: polyethylene, k: 0.45 W/(m*K)}
      resin: {text: glass-fibre, k: 0.30 W/(m*K)}
  x_p: {value: 12.7 mm, vary: [8, 10, 12.7, 15, 18, 20]}
  T_b: {value: -18 degC, vary: -20 to -8 by 1}
  T_a: {value: 25 degC, vary: 12 to 26 by 1}
  T_i: 0 degC
  k_i: 2.2 W/(m*K)
  L: {value: 20 m, vary: 10 to 30 by 2}
  eps: 0.97
solver:
  h_c:
    finds: the convection coefficient
    why: Thicker ice has a warmer top. At the limit, the top is just at its melting point.
    is: convection.air_cold_face_up(T_a - T_i, L)
    unit: W/(m^2*K)
  q:
    finds: the flux from the air
    why: The flux that the air then brings to the ice.
    is: h_c * (T_a - T_i)
    unit: W/m^2
  x_a:
    why: The same flux must be conducted down through the ice.
    is: k_i * (T_i - T_b) / q
    unit: m
  dx:
    finds: the ice that is equivalent to the plates
    why: The plates take up part of the resistance allowed. This much ice has the same resistance as they do.
    is: k_i * x_p / plate.k
    unit: mm
  x_b:
    why: What is left for the ice.
    is: x_a - dx
    unit: m
    negligible:
      dx: Metal plates are worth under 1% of the ice, as (d) finds, and (b) asks for their effect itself.
  verdict:
    why: Compare the change with the thickness.
    cases:
      negligible: dx / x_a < 0.01
      counts: otherwise
  h_r:
    finds: the radiation coefficient
    why: Radiation from the hall acts in parallel with convection.
    is: radiation.coefficient(T_a, T_i, eps)
    unit: W/(m^2*K)
  x_r:
    finds: the greatest thickness with radiation
    why: The same balance with both coefficients. Radiation is much the larger load.
    is: k_i * (T_i - T_b) / ((h_c + h_r) * (T_a - T_i)) - dx
    unit: m
require:
  - apart(dx / x_a, 0.01, 0.2)
  - x_r > dx
parts:
  a:
    ask: Find the greatest thickness of ice, leaving out the resistance of the plates.
    answer: x_a
    points: 2
    hints:
      - In the limiting case you know the temperature on both sides of the air film, and so the flux.
      - >
        The air film and the ice are in series: one flux crosses both.
  b:
    ask: By how much does counting the plates reduce that thickness?
    answer: dx
    hints:
      - The whole resistance under the surface is fixed. What thickness of ice resists as much as the plates?
  c:
    ask: Find the greatest thickness with the plates counted.
    answer: x_b
  d:
    ask: May the plates be ignored, if an error of 1% in that thickness is acceptable?
    kind: choice
    answer: verdict
    options:
      negligible: Yes
      counts: No
    shuffle: false
  e:
    ask: >
      The hall's roof and walls radiate as a blackbody at the air's temperature, and ice has an emissivity of
      {{ eps }}. Find the greatest thickness with both radiation and the plates counted.
    answer: x_r
    tolerance: {span: x_r + dx, rel: 2%}
    points: 2
    hints:
      - Radiation acts in parallel with convection ([[eq:radiation-coefficient]]).
mistakes:
  - with: {x_a: k_i * (T_a - T_b) / q}
    say: Only the fall from the top of the ice to the brine drives heat through the ice.
  - with: {dx: x_p}
    say: Convert the plate into the thickness of ice that has the same resistance.
  - with: {h_r: h_r - h_c}
    say: Radiation adds to convection; it does not replace it.
