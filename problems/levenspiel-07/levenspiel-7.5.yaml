format: 1
id: levenspiel-7.5
title: Taking the lid off a bed of shot
source: {work: levenspiel, item: Problem 7.5}
topics: [fluidized-beds]
booklet: [packed-beds]
difficulty: 3
statement: |
  A flame arrester on a test rig is an upright column of heavy alloy shot ({{ d_p }} spheres, density {{ rho_s }}),
  packed {{ L }} deep at a voidage of {{ eps }} and clamped between two meshes of negligible resistance. Air enters at
  the bottom at {{ p1 }}, with a superficial velocity there of {{ u0 }}. It stays at {{ T }}, with $M$ = {{ M }} and
  $\mu$ = {{ mu }}. Allow for the change in its density with pressure.

  One day the upper mesh is left out, and the rig is run with the same inlet pressure and velocity. The column is tall
  enough to keep the shot in.
figure:
  alt: Air rises through a bed clamped between two meshes.
  size: [240, 112]
  draw:
    - line 90,6 90,104 thick
    - line 140,6 140,104 thick
    - rect 90,32 140,78 fill=dots
    - line 90,32 140,32 thick
    - line 90,78 140,78 thick
    - leader 140,32 160,26 right "upper mesh"
    - dim 78,32 78,78 left "{{ L }}"
    - arrow 115,108 115,82
    - text 146,96 right "{{ p1 }}, {{ u0 }}"
    - arrow 115,28 115,6
given:
  d_p: {value: 1 mm, vary: 0.8 to 1.4 by 0.1}
  rho_s: {value: 9500 kg/m^3, vary: 7500 to 10500 by 250}
  L: {value: 1 m, vary: 0.5 to 1.1 by 0.1}
  eps: {value: 0.4, vary: 0.38 to 0.42 by 0.01}
  p1: {value: 200 kPa, vary: 180 to 280 by 10}
  u0: {value: 1 m/s, vary: 0.6 to 1.4 by 0.05}
  T: 293 K
  M: 28.9 g/mol
  mu: 18.1 uPa*s
solver:
  rho1:
    why: The density of the air at the inlet.
    is: p1 * M / (R_gas * T)
    unit: kg/m^3
    finds: the density at the inlet
  dp1:
    why: Ergun's pressure drop, if the air kept its inlet density and velocity.
    is: beds.ergun_pressure_drop(u0, d_p, eps, L, rho1, mu)
    unit: kPa
    finds: Ergun's pressure drop
  p_a:
    why: >
      In fact the air expands and speeds up. At a fixed mass flux the pressure gradient goes as $1/p$, which integrates
      to $p_1^2 - p_a^2 = 2 p_1 \, \Delta p_1$.
    is: sqrt(p1**2 - 2 * p1 * dp1)
    unit: kPa
  w:
    why: The bed's weight on each square metre is the greatest pressure drop that it can stand without the mesh.
    is: L * (1 - eps) * rho_s * g
    unit: kPa
    finds: the bed's weight on each square metre
  state:
    why: Compare the fixed bed's pressure drop with that weight.
    cases: {fluidised: p1 - p_a > w, fixed: otherwise}
  p_b:
    why: >
      Take the drop across the bed from the inlet pressure. Without the mesh, that drop can be no more than the bed's
      weight on each square metre.
    is: p1 - w if state == 'fluidised' else p_a
    unit: kPa
require:
  - dp1 < 0.35 * p1
  - p_a > qty("102 kPa")
  - dp1 > 1.05 * w or dp1 * p1 / p_a < 0.85 * w
  - dp1 > 0.06 * p1
parts:
  a:
    ask: Find the absolute pressure at the outlet with both meshes in place.
    answer: p_a
    basis: absolute
    tolerance: {span: p1 - p_a, rel: 2.5%}
    figures: 4
    points: 2
    hints:
      - The mass flux is the same at every height, although the velocity is not.
      - Use [[eq:ergun-gas]].
  b:
    ask: What does the bed do without the upper mesh?
    kind: choice
    answer: state
    shuffle: false
    options: {fluidised: It fluidises., fixed: It stays fixed.}
    hints:
      - >
        With the upper mesh gone, only its own weight holds the bed down. Compare the drop in (a) with
        [[eq:bed-weight]].
  c:
    ask: Find the absolute pressure at the outlet without the upper mesh.
    answer: p_b
    basis: absolute
    tolerance: {span: p1 - p_b, rel: 2.5%}
    figures: 4
    hints:
      - What is the greatest pressure drop that a loose bed can have?
mistakes:
  - with: {p_a: p1 - dp1}
    say: That keeps the inlet density all through the bed. The air expands and speeds up as its pressure falls.
  - with: {p_b: p1 - w}
    when: state == 'fixed'
    say: The pressure drop equals the bed's weight on each square metre only once it is fluidised.
    keep: true
  - with: {p_b: p_a}
    when: state == 'fluidised'
    say: Compare that pressure drop with the weight of the bed. With no mesh above it, can the bed stand so much?
    keep: true
