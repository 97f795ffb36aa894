format: 1
id: levenspiel-5.23
title: Stock paste through two tubes
source: {work: levenspiel, item: Problem 5.23}
topics: [non-newtonian]
difficulty: 2
statement: |
  A maker of stock cubes forces a starchy soup concentrate through level tubes of two sizes, and records three runs.

  {{ table: d, L, dp, Q }}

  The flow is laminar, and the whole pressure drop goes to friction in the tube. Describe the concentrate by
  $\tau = K \dot{\gamma}^n$, fitting all three runs by least squares on logarithms.
figure:
  alt: A piston drives the sample from a wide barrel through a fine level tube into the air.
  size: [300, 84]
  draw:
    - rect 44,12 112,72 fill=light
    - rect 44,12 54,72 fill=dark
    - arrow 12,42 42,42 "$\Delta p$"
    - pipe 112,42 250,42 width=6
    - text 181,26 "bore $d$"
    - dim 112,58 250,58 below "$L$"
    - arrow 254,42 284,42 "flow"
given:
  n_true: {value: 0.5, vary: [0.3, 0.34, 0.38, 0.42, 0.46, 0.5, 0.54, 0.58, 1.4, 1.44, 1.48, 1.52, 1.56]}
  tau_mid: {value: 3200 Pa, vary: 300 to 1200 by 25}
  Q_slow: {value: 0.05 cm^3/s, vary: 0.02 to 0.06 by 0.01}
  d:
    value: 0.8, 0.8, 8 mm
    label: Bore
  L:
    value: 100, 100, 2000 mm
    label: Length
  Q:
    value: 0.05, 0.5, 5 cm^3/s
    is: Q_slow * [1, 10, 100]
    figures: 1
    label: Flow
  dp:
    value: 1.6, 5, 1 MPa
    is: 4 * L / d * tau_mid * (32 * Q / (pi * d**3) / qty("1000 1/s"))**n_true * [1.01, 0.995, 0.995]
    label: Pressure drop
solver:
  tau_w:
    why: A force balance on the tube gives each run's wall stress.
    is: dp * d / (4 * L)
    unit: Pa
    finds: the stress at the wall
  Gamma:
    why: The value of $8u/d$ in each run. Plotted against this, both tubes fall on one curve.
    is: 32 * Q / (pi * d**3)
    unit: 1/s
    finds: the value of 8u/d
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
parts:
  a:
    ask: Find the flow index $n$.
    answer: n
    points: 2
    hints:
      - The tubes differ, so a plot of pressure drop against flow will not do.
      - Plot the wall stress against $8u/d$ on logarithmic scales, and fit by [[eq:least-squares]].
  b:
    ask: Find the consistency $K$, in SI units.
    answer: K
    points: 2
    hints:
      - >
        The intercept of the plot against $8u/d$ is not yet $K$. Correct to the true shear rate at the wall
        ([[table:viscometers]]).
  c:
    ask: What kind of fluid is the concentrate?
    answer: kind
    kind: choice
    options:
      pseudoplastic: Pseudoplastic
      newtonian: Newtonian
      dilatant: Dilatant
    hints:
      - Compare your index with 1, and see [[table:flow-curves]].
mistakes:
  - with: {gammadot_w: Gamma}
    say: That is the intercept $K'$ of the plot against $8u/d$. The true wall shear rate has the factor $(1 + 3n)/(4n)$.
    keep: true
  - with: {tau_w: 2 * tau_w}
    say: The wall stress is $\Delta p \, d/(4L)$ with the diameter, or $\Delta p \, r/(2L)$ with the radius.
    keep: true
  - with: {n: "fit_exponent(Q, dp)"}
    say: That fits pressure drop against flow, but the tubes differ. Plot the wall stress against $8u/d$.
  - part: c
    gives: dilatant
    when: n < 1
    say: Check the index against 1. A dilatant fluid is one whose stress grows faster than its shear rate.
  - part: c
    gives: pseudoplastic
    when: n > 1
    say: Check the index against 1. A pseudoplastic is a fluid whose stress grows more slowly than its shear rate.
  - with: {K: K * ((1 + 3 * n) / (4 * n))**(n - 1)}
    when: n < 0.48
    say: The factor $(1 + 3n)/(4n)$ is part of the shear rate, so it is raised to the power $n$ too.
  - with: {Gamma: Gamma / 8}
    say: That takes $u/d$ where $8u/d$ belongs in the shear rate at the wall.
