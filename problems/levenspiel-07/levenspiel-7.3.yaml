format: 1
id: levenspiel-7.3
title: Will the foundry sand lift?
source: {work: levenspiel, item: Problem 7.3}
topics: [fluidized-beds]
difficulty: 1
statement: |
  A foundry dries coarse moulding sand (size {{ d_p }}, density {{ rho_s }}) on a mesh in an upright drum {{ D }} across.
  The sand lies {{ L }} deep at a voidage of {{ eps }}, with nothing on top of it. Air at {{ T }} is to be supplied at
  {{ p1 }} under the mesh, which offers no resistance, and will leave at {{ p2 }}.
given:
  d_p: {value: 2 mm, vary: 0.5 to 2 by 0.5}
  rho_s: {value: 3000 kg/m^3, vary: 2600 to 3300 by 100}
  D: {value: 0.5 m, vary: 0.6 to 1.2 by 0.1}
  L: {value: 2 m, vary: 0.8 to 2.4 by 0.1}
  eps: {value: 0.36, vary: 0.35 to 0.42 by 0.01}
  T: 100 degC
  p1: {value: 130 kPa, vary: 112 to 144 by 2}
  p2: 100 kPa
solver:
  dp_mf:
    why: To fluidise the bed, the pressure drop must carry its weight on each square metre.
    is: L * (1 - eps) * rho_s * g
    unit: kPa
    symbol: \Delta p_{mf}
  dp:
    why: The pressure drop that the supply can give.
    is: p1 - p2
    unit: kPa
  state:
    why: Compare the two.
    cases: {lifts: dp > dp_mf, stays: otherwise}
require:
  - apart(dp, dp_mf, 0.2)
parts:
  a:
    ask: What pressure drop across the bed would just fluidise it?
    answer: dp_mf
    points: 2
    hints:
      - A fluidised bed floats on the gas. What does it weigh on each square metre ([[eq:bed-weight]])?
      - You need neither the velocity nor the properties of the air.
  b:
    ask: Is this supply enough to fluidise the sand?
    kind: choice
    answer: state
    shuffle: false
    options: {lifts: "Yes, the bed lifts.", stays: "No, the bed stays fixed."}
    hints:
      - Compare that with the drop that the supply can give.
mistakes:
  - with: {dp_mf: L * rho_s * g}
    say: Only the fraction $1 - \epsilon$ of the bed is solid.
  - with: {dp_mf: L * eps * rho_s * g}
    say: The voidage is the share of the bed that is empty.
  - with: {dp_mf: dp_mf + p2}
    say: That is the pressure under the bed. The drop across it is wanted.
  - with: {dp_mf: dp_mf * pi * D**2 / qty("4 m^2")}
    when: apart(pi * D**2 / 4, qty("1 m^2"), 0.04)
    say: That is the whole weight of the bed. Divide it by the cross-section to get a pressure.
  - part: b
    gives: lifts
    when: dp < dp_mf
    say: It is the difference in pressure across the bed that must carry its weight.
