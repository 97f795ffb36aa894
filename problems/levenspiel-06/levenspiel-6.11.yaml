format: 1
id: levenspiel-6.11
title: Brackets under a guard bed
source: {work: levenspiel, item: Problem 6.11}
topics: [packed-beds]
difficulty: 2
statement: |
  Synthesis gas, three moles of hydrogen ({{ M_H }}) to one of nitrogen ({{ M_N }}), is cleaned by passing it down
  through a guard bed {{ D }} in diameter and {{ L }} deep, made of {{ d_p }} spheres at a voidage of {{ eps }}. The
  bed lies on a grid of negligible resistance, and {{ N }} brackets on the vessel's wall share the load equally. Bed
  and grid together have a mass of {{ m }}.

  Throughout the bed, treat the gas as ideal, at {{ T }} and {{ p }}, with a superficial velocity of {{ u0 }} and a
  viscosity of {{ mu }}. Neglect buoyancy, and friction between the bed and the wall.
figure:
  alt: Gas flows down through a shallow bed on a grid, which rests on brackets.
  size: [300, 110]
  draw:
    - line 90,4 90,104 thick
    - line 190,4 190,104 thick
    - arrow 140,4 140,32 right "{{ u0 }}"
    - rect 90,36 190,66 fill=dots
    - rect 90,66 190,70 fill=mid
    - poly 90,70 104,70 90,84 fill=dark
    - poly 190,70 176,70 190,84 fill=dark
    - leader 186,76 214,84 right "{{ N }} brackets"
    - dim 78,36 78,66 left "{{ L }}"
    - dim 90,98 190,98 above "{{ D }}"
given:
  D: {value: 1 m, vary: 0.8 to 1.6 by 0.1}
  L: {value: 300 mm, vary: 250 to 600 by 50}
  d_p: {value: 2 mm, vary: 1.5 to 3 by 0.25}
  eps: {value: 0.4, vary: 0.37 to 0.43 by 0.01}
  N: {value: 8, vary: [6, 8, 10, 12]}
  m: {value: 700 kg, is: 'qty("2970 kg/m^3") * pi * D**2 * L / 4', unit: kg, round: 10}
  T: 0 degC
  p: {value: 2.5 MPa, vary: 2 to 3.5 by 0.25}
  u0: {value: 1 m/s, vary: 0.4 to 0.9 by 0.05}
  mu: 20 uPa*s
  M_H: 2 g/mol
  M_N: 28 g/mol
solver:
  M:
    why: The mean molar mass of the mixture.
    is: (3 * M_H + M_N) / 4
    unit: g/mol
    finds: the mean molar mass
  rho:
    why: The density of the gas.
    is: p * M / (R_gas * T)
    unit: kg/m^3
    finds: the density of the gas
  dp:
    why: Ergun's equation. The drop is small beside the pressure, so one density serves.
    is: beds.ergun_pressure_drop(u0, d_p, eps, L, rho, mu)
    unit: kPa
  F:
    why: The pressure drop acts on the whole cross-section, and the brackets share the force.
    is: dp * pi * D**2 / (4 * N)
    unit: N
  F_kg:
    why: The same force, in another unit.
    is: F
    unit: kgf
  F_total:
    why: Add each bracket's share of the weight.
    is: F + m * g / N
    unit: N
require:
  - dp < 0.025 * p
parts:
  a:
    ask: Find the pressure drop across the bed.
    answer: dp
    points: 2
    hints:
      - Find the mixture's molar mass and density, and then use [[eq:ergun]].
  b:
    ask: Find the force on each bracket that is due to the gas flow alone.
    answer: F
    hints:
      - Take the bed and the gas inside it as one body. What pushes on its top, and what on its bottom?
  c: {ask: "Give that force in kilograms-force (1 kgf is 9.80665 N, the standard weight of 1 kg).", answer: F_kg}
  d:
    ask: "Find the whole load on each bracket, with the weight of the bed and grid."
    answer: F_total
    hints:
      - Which way does the gas push, and which way does the weight?
mistakes:
  - with: {M: (M_H + M_N) / 2}
    say: Weight the molar masses by the mole fractions.
  - with: {F: F * (1 - eps)}
    say: The pressure drop acts on the whole cross-section, because the gas in the voids passes its share to the solid as drag.
  - with: {F: F * eps}
    say: The pressure drop acts on the whole cross-section, not just the voids.
  - with: {M: (M_H + 3 * M_N) / 4}
    say: There are three moles of hydrogen to one of nitrogen, not the other way round.
  - with: {F_total: F + m * g}
    say: The brackets share the weight too.
