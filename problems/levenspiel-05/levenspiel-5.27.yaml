format: 1
id: levenspiel-5.27
title: A purée that stands up on the spoon
source:
  work: levenspiel
  item: Problem 5.27
  adapted: The tube is taken as level. Four runs hardly fix three parameters, so the method of fitting is ours.
topics: [non-newtonian]
difficulty: 3
statement: |
  A spoonful of tomato purée keeps its shape, so a cannery wants a flow curve with a yield stress,
  $\tau = \tau_0 + K \dot{\gamma}^n$. Compressed air pushes the purée, of density {{ rho }}, out of a pot and through
  a level tube {{ L }} long and {{ d }} in bore into the open. The purée stands a steady {{ h }} above the tube.
  Neglect kinetic energy and the entrance loss.

  {{ table: Q, p }}

  So that everyone gets the same curve, the cannery's method is fixed.

  - Find the wall shear rates with one value of $n'$, the least-squares slope of $\ln \tau_w$ against $\ln (8u/d)$.
  - Find $\tau_0$ from a Casson plot, with a straight line through the two slowest runs only.
  - Fit $n$ and $K$ to all four runs, by least squares on $\ln (\tau_w - \tau_0)$ against $\ln \dot{\gamma}_w$.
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
  d: {value: 12.7 mm, vary: 10 to 15 by 0.5}
  h: {value: 0.11 m, vary: 0.24 to 0.44 by 0.02}
  n_true: {value: 0.45, vary: [0.3, 0.35, 0.4, 0.45, 0.55, 0.65, 0.72, 0.78, 0.84, 0.9]}
  tau_true: {value: 40 Pa, vary: 25 to 70 by 1}
  tau_unit: {value: 21 Pa, vary: 16 to 28 by 1}
  Q:
    value: 0.1, 0.5, 1.3, 4.3 cm^3/s
    label: Flow
  p:
    value: 19.6, 27.5, 34.8, 43.8 kPa
    is: 4 * L / d * (tau_true + tau_unit * (32 * Q / (pi * d**3) * qty("1 s"))**n_true) - rho * g * h
    round: 0.1
    label: Gauge pressure of the air
solver:
  tau_w:
    why: The air and the head of purée both drive the flow. A force balance on the tube gives each run's wall stress.
    is: (p + rho * g * h) * d / (4 * L)
    unit: Pa
    finds: the stress at the wall
  Gamma:
    why: The value of $8u/d$ in each run.
    is: 32 * Q / (pi * d**3)
    unit: 1/s
    finds: the value of 8u/d
  n_tube:
    why: The least-squares slope of $\ln \tau_w$ against $\ln (8u/d)$.
    symbol: n'
    is: fit_exponent(Gamma, tau_w)
    spread: 0.005
  gammadot_w:
    why: Correct $8u/d$ to the true shear rate at the wall ([[table:viscometers]]).
    is: Gamma * (1 + 3 * n_tube) / (4 * n_tube)
    unit: 1/s
    finds: the shear rate at the wall
  s:
    why: >
      A Casson plot has $\sqrt{\tau_w}$ up and $\sqrt{\dot{\gamma}_w}$ across. Two points need no drawing: the second
      run lies this many times as far across as the first.
    is: sqrt(gammadot_w[1] / gammadot_w[0])
    finds: the spacing of the points on the Casson plot
  tau0:
    why: Extend the line through those two points back to the axis, where it gives $\sqrt{\tau_0}$.
    is: ((s * sqrt(tau_w[0]) - sqrt(tau_w[1])) / (s - 1))**2
    unit: Pa
    spread: 0.7%
  excess:
    why: The stress above the yield stress in each run. It takes the place of $\tau$ in the fit.
    symbol: \tau_e
    is: tau_w - tau0
    unit: Pa
    finds: the stress above the yield stress
  n:
    why: The index is the least-squares slope of $\ln (\tau_w - \tau_0)$ against $\ln \dot{\gamma}_w$.
    is: fit_exponent(gammadot_w, excess)
    spread: 0.007
  K:
    why: The fitted line passes through the centre of the points on a log-log plot.
    is: rheology.fitted_consistency(excess, gammadot_w, n)
    unit: Pa*s^n
require:
  - rho * g * h > 0.1 * p[0]
  - apart(tau0, intercept(sqrt(gammadot_w), sqrt(tau_w))**2, 0.04)
parts:
  a:
    ask: Find the slope $n'$.
    answer: n_tube
    hints:
      - What drives the flow besides the air?
      - Such slow flow is laminar, so the last row of [[table:viscometers]] applies.
  b:
    ask: Find the yield stress $\tau_0$.
    answer: tau0
    points: 2
    hints:
      - A Casson plot shows $\sqrt{\tau_w}$ against $\sqrt{\dot{\gamma}_w}$. Remember to square its intercept.
  c:
    ask: Find the flow index $n$.
    answer: n
    hints:
      - Take off the yield stress before you take logarithms.
  d:
    ask: Find the consistency $K$, in SI units.
    answer: K
    hints:
      - Use [[eq:consistency]], with the true shear rates at the wall.
mistakes:
  - with: {tau0: "intercept(sqrt(gammadot_w), sqrt(tau_w))**2"}
    say: That line is fitted to all four runs. The method uses only the two slowest, which lie nearest the axis.
  - with: {excess: tau_w}
    say: The power law describes only the stress above the yield stress. Subtract that first.
  - with: {h: 0 * h}
    say: The head of purée in the pot drives the flow too.
  - with: {tau0: "(s**2 * tau_w[0] - tau_w[1]) / (s**2 - 1)"}
    say: That extends a plot of the stress itself against the shear rate. A Casson plot has the square root of each.
