format: 1
id: levenspiel-5.26
title: Pizza paste under air pressure
source:
  work: levenspiel
  item: Problem 5.26
  adapted: The drawing is lost; the tube is taken as level.
topics: [non-newtonian]
difficulty: 2
statement: |
  A pizza factory tests a starch-thickened tomato paste, of density {{ rho }}, in a home-made viscometer. Compressed
  air pushes the paste out of a pot, through a level tube {{ L }} long and {{ d }} in bore, into the open. The paste
  in the pot stands a steady {{ h }} above the tube.

  {{ table: Q, p }}

  Neglect kinetic energy and the entrance loss. Describe the paste by $\tau = K \dot{\gamma}^n$, fitting all four runs
  by least squares on logarithms.
figure:
  alt: Compressed air pushes paste from a closed pot through a level tube at its foot.
  size: [320, 108]
  draw:
    - tank 66,22 136,96 level=48 closed
    - arrow 101,2 101,20
    - text 108,10 right "air at $p$"
    - pipe 136,86 280,86 width=6
    - text 208,70 "{{ L }}, bore {{ d }}"
    - arrow 284,86 302,86
    - text 305,86 right "$Q$"
    - line 50,48 66,48 dashed
    - line 50,86 136,86 dashed
    - dim 56,48 56,86 left "{{ h }}"
given:
  rho: {value: 1120 kg/m^3, vary: 1080 to 1160 by 20}
  L: {value: 1.22 m, vary: 0.8 to 1.5 by 0.1}
  d: {value: 12.7 mm, vary: 12 to 15 by 0.5}
  h: {value: 0.11 m, vary: 0.10 to 0.20 by 0.01}
  n_true: {value: 0.21, vary: [0.2, 0.25, 0.3, 0.35, 0.45, 1.2, 1.22, 1.24, 1.26, 1.28, 1.3, 1.32, 1.34]}
  tau_unit: {value: 62 Pa, vary: 24 to 50 by 1}
  Q:
    value: 0.1, 0.5, 1.3, 4.3 cm^3/s
    label: Flow
  p:
    value: 19.6, 27.5, 34.8, 43.8 kPa
    is: 4 * L / d * tau_unit * (32 * Q / (pi * d**3) * qty("1 s"))**n_true * [1, 0.99, 1.015, 0.995] - rho * g * h
    round: 0.1
    label: Gauge pressure of the air
solver:
  tau_w:
    why: The air and the head of paste both drive the flow. A force balance on the tube gives each run's wall stress.
    is: (p + rho * g * h) * d / (4 * L)
    unit: Pa
    finds: the stress at the wall
  Gamma:
    why: The value of $8u/d$ in each run.
    is: 32 * Q / (pi * d**3)
    unit: 1/s
    finds: the value of 8u/d
  tau_1:
    why: The first run's wall stress.
    is: tau_w[0]
    unit: Pa
  n:
    why: The index is the least-squares slope of $\ln \tau_w$ against $\ln (8u/d)$.
    is: fit_exponent(Gamma, tau_w)
    spread: 0.007
  gammadot_w:
    why: Correct $8u/d$ to the true shear rate at the wall ([[table:viscometers]]).
    is: Gamma * (1 + 3 * n) / (4 * n)
    unit: 1/s
    finds: the shear rate at the wall
  K:
    why: The fitted line passes through the centre of the points on a log-log plot.
    is: rheology.fitted_consistency(tau_w, gammadot_w, n)
    unit: Pa*s^n
  kind:
    why: An index below 1 means that the fluid thins as it is sheared faster, and one above 1 that it thickens.
    cases: {pseudoplastic: n < 1, dilatant: n > 1, newtonian: otherwise}
require:
  - p[0] > qty("0.8 kPa") and p[3] < qty("900 kPa")
  - rho * g * h > 0.05 * p[0]
parts:
  a:
    ask: Find the shear stress at the tube's wall in the slowest run.
    answer: tau_1
    hints:
      - What drives the flow besides the air?
  b:
    ask: Find the flow index $n$.
    answer: n
    hints:
      - >
        Such slow flow is laminar. Plot the wall stress against $8u/d$ on logarithmic scales, and fit by
        [[eq:least-squares]].
  c:
    ask: Find the consistency $K$, in SI units.
    answer: K
    points: 2
    hints:
      - >
        The intercept of the plot against $8u/d$ is not yet $K$. Correct to the true shear rate at the wall
        ([[table:viscometers]]).
  d:
    ask: On this description, what kind of fluid is the paste?
    answer: kind
    kind: choice
    options:
      pseudoplastic: Pseudoplastic
      newtonian: Newtonian
      dilatant: Dilatant
    hints:
      - Compare your index with 1, and see [[table:flow-curves]].
mistakes:
  - with: {h: 0 * h}
    say: The head of paste in the pot drives the flow too.
  - with: {gammadot_w: Gamma}
    say: That is the intercept $K'$ of the plot against $8u/d$. The true wall shear rate has the factor $(1 + 3n)/(4n)$.
    keep: true
  - with: {p: p + p_atm}
    say: The air pushes back on the open end, so only the gauge pressure counts.
  - part: d
    gives: dilatant
    when: n < 1
    say: Check the index against 1. A dilatant fluid is one whose stress grows faster than its shear rate.
  - part: d
    gives: pseudoplastic
    when: n > 1
    say: Check the index against 1. A pseudoplastic is a fluid whose stress grows more slowly than its shear rate.
  - with: {K: K * ((1 + 3 * n) / (4 * n))**(n - 1)}
    when: n < 0.6
    say: The factor $(1 + 3n)/(4n)$ is part of the shear rate, so it is raised to the power $n$ too.
