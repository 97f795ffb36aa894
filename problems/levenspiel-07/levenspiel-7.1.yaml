format: 1
id: levenspiel-7.1
title: Lifting a bed of limestone grit
source: {work: levenspiel, item: Problem 7.1}
topics: [fluidized-beds]
difficulty: 1
statement: |
  A poultry-feed mill dries limestone grit (density {{ rho_s }}, size {{ d_p }}) by fluidising it with air in a column
  {{ D }} in bore. Before the air is turned on, the grit lies {{ L_m }} deep at a voidage of {{ eps_m }}. At minimum
  fluidisation its voidage is {{ eps_mf }}. The top of the column is open to the room, at {{ p2 }}.
given:
  rho_s: {value: 2900 kg/m^3, vary: 2600 to 2900 by 50}
  d_p: {value: 2 mm, vary: 1 to 3 by 0.5}
  D: {value: 0.5 m, vary: 0.6 to 1.2 by 0.1}
  L_m: {value: 2 m, vary: 0.8 to 2.6 by 0.1}
  eps_m: {value: 0.40, vary: 0.36 to 0.41 by 0.01}
  eps_mf: {value: 0.44, vary: 0.44 to 0.48 by 0.01}
  p2: 101.325 kPa
solver:
  L_mf:
    why: The volume of solid stays the same as the bed loosens.
    is: L_m * (1 - eps_m) / (1 - eps_mf)
    unit: m
  dp:
    why: The air must carry the weight of the grit on each square metre. The size of the grains does not enter.
    is: L_mf * (1 - eps_mf) * rho_s * g
    unit: kPa
    finds: the pressure drop across the bed
  p1:
    why: Add the pressure above the bed.
    is: p2 + dp
    unit: kPa
require:
  - apart(eps_mf / eps_m, L_mf / L_m, 0.025)
parts:
  a:
    ask: Find the depth of the bed at minimum fluidisation.
    answer: L_mf
    hints:
      - The bed loosens, but the volume of solid does not change ([[eq:bed-expansion]]).
  b:
    ask: Find the absolute pressure needed at the foot of the bed to fluidise it.
    answer: p1
    basis: absolute
    tolerance: {span: dp, rel: 2%}
    figures: 4
    points: 2
    hints:
      - A fluidised bed floats on the gas. What does it weigh on each square metre ([[eq:bed-weight]])?
      - Each depth goes with its own voidage.
mistakes:
  - with: {L_mf: L_m}
    say: The bed swells as its voidage rises. The settled depth goes with the settled voidage.
  - with: {p1: dp}
    say: That is the gauge pressure. The absolute pressure is wanted.
  - with: {dp: L_m * (1 - eps_mf) * rho_s * g}
    say: The settled depth goes with the settled voidage.
  - with: {dp: L_mf * (1 - eps_m) * rho_s * g}
    say: The loosened depth goes with the voidage at minimum fluidisation.
  - with: {L_mf: L_m * eps_mf / eps_m}
    say: It is the volume of solid that stays the same, and not that of the voids.
