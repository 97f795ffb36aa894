format: 1
id: levenspiel-5.28
title: Name that gravy
source:
  work: levenspiel
  item: Problem 5.28
  adapted: The graph is lost; the readings are ours.
topics: [non-newtonian]
difficulty: 2
statement: |
  A pie maker sends a sample of chilled gravy to a laboratory, and gets back four points of its flow curve.

  {{ table: gammadot, tau }}

  The report adds that the curve, followed down to zero shear rate, meets the stress axis at $\tau_0$ = {{ tau0 }}.
  Describe the gravy by $\tau = \tau_0 + K \dot{\gamma}^n$, fitting $n$ and $K$ by least squares on logarithms. In
  naming it, count an index between 0.95 and 1.05 as 1.
given:
  tau0: {value: 12 Pa, vary: [0, 0, 0, 0, 4, 6, 8, 10, 12, 15]}
  n_true: {value: 0.5, vary: [0.4, 0.45, 0.5, 0.6, 0.7, 1, 1, 1, 1.25, 1.3, 1.4, 1.5]}
  tau_ten: {value: 9.5 Pa, vary: 8 to 30 by 0.5}
  gammadot:
    value: 2, 5, 20, 50 1/s
    label: Shear rate
  tau:
    is: tau0 + tau_ten * (gammadot / qty("10 1/s"))**n_true * [1.005, 0.995, 0.995, 1.005]
    unit: Pa
    round: 0.01
    label: Shear stress
solver:
  excess:
    why: Take off the stress at zero shear rate. What is left takes the place of $\tau$ in the fit.
    symbol: \tau_e
    is: tau - tau0
    unit: Pa
    finds: the stress above the yield stress
  n:
    why: The index is the least-squares slope of $\ln (\tau - \tau_0)$ against $\ln \dot{\gamma}$.
    is: fit_exponent(gammadot, excess)
    spread: 0.01
  K:
    why: The fitted line passes through the centre of the points on a log-log plot.
    is: rheology.fitted_consistency(excess, gammadot, n)
    unit: Pa*s^n
  kind:
    why: The name depends on whether there is a yield stress, and on how the curve bends.
    cases:
      thinning: tau0 > 0 and n < 0.95
      thickening: tau0 > 0 and n > 1.05
      bingham: tau0 > 0
      pseudoplastic: n < 0.95
      dilatant: n > 1.05
      newtonian: otherwise
parts:
  a:
    ask: Find the flow index $n$.
    answer: n
    hints:
      - Plot $\tau - \tau_0$ against the shear rate on logarithmic scales, and fit by [[eq:least-squares]].
  b:
    ask: Find the consistency $K$, in SI units.
    answer: K
    hints:
      - The line's height at 1 s⁻¹ is $K$. [[eq:consistency]] gives it.
  c:
    ask: Which description fits the gravy best?
    answer: kind
    kind: choice
    options:
      newtonian: A Newtonian fluid
      pseudoplastic: A pseudoplastic with no yield stress
      dilatant: A dilatant fluid with no yield stress
      bingham: A Bingham plastic
      thinning: A shear-thinning general plastic with a yield stress
      thickening: A shear-thickening general plastic with a yield stress
    hints:
      - >
        Ask two questions: is there a yield stress, and which way does the curve bend? See [[table:flow-curves]].
mistakes:
  - with: {excess: tau}
    when: tau0 > 0
    say: The power law describes only the stress above the yield stress. Subtract that first.
  - with: {K: ln(K / qty("1 Pa") / qty("1 s")**n) * qty("1 Pa") * qty("1 s")**n}
    say: The intercept of the straight line is $\ln K$, not $K$ itself.
