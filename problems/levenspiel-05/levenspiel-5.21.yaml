format: 1
id: levenspiel-5.21
title: Chocolate for the Easter moulds
source: {work: levenspiel, item: Problem 5.21}
topics: [non-newtonian]
difficulty: 2
statement: |
  Before the Easter run, a chocolatier tests a new recipe of melted chocolate in a viscometer. A bob of radius
  {{ r1 }} and effective length {{ L }} turns inside a fixed cup of radius {{ r2 }}. It first moves at a torque of
  {{ T0 }}, and then gives these readings.

  {{ table: N, T }}

  Treat the gap as narrow, and use the bob's radius for both stress and shear rate. Describe the chocolate by
  $\tau = \tau_0 + K \dot{\gamma}^n$. Take $\tau_0$ from the starting torque, and fit $n$ and $K$ by least squares on
  logarithms. In naming it, count an index between 0.95 and 1.05 as 1.
figure:
  alt: A cylindrical bob turns inside a fixed cup, with chocolate in the narrow gap between them.
  size: [290, 122]
  draw:
    - tank 95,20 185,100 level=30
    - rect 105,30 175,90 fill=white
    - line 140,4 140,30 thick
    - arrow 124,12 158,12
    - text 162,12 right "bob turns"
    - line 140,30 140,114 dashed
    - dim 140,64 175,64 above "{{ r1 }}"
    - dim 82,30 82,90 left "{{ L }}"
    - dim 140,108 185,108 below "{{ r2 }}"
given:
  r1: {value: 25 mm, vary: 22 to 30 by 1}
  gap: {value: 3 mm, vary: [2, 2.5, 3]}
  r2: {value: 28 mm, is: r1 + gap, round: 0.5}
  L: {value: 76.4 mm, vary: 60 to 90 by 2}
  tau_true: {value: 17 Pa, vary: 10 to 30 by 1}
  tau_unit: {value: 19 Pa, vary: 12 to 28 by 1}
  n_true: {value: 0.72, vary: [0.55, 0.6, 0.64, 0.68, 0.72, 0.76, 0.8, 0.84, 1, 1, 1, 1, 1.15, 1.2, 1.25]}
  T0: {value: 5.1 mN*m, is: 2 * pi * r1**2 * L * tau_true, round: 0.1}
  N:
    value: 0.39, 2.62, 14.81 rpm
    label: Speed
    symbol: \omega
  T:
    value: 7.7, 15.8, 41.4 mN*m
    is: T0 + 2 * pi * r1**2 * L * tau_unit * (N * r1 / gap * qty("1 s"))**n_true * [1.005, 0.99, 1.005]
    round: 0.1
    label: Torque
solver:
  tau0:
    why: The stress acts on the bob's side, $2 \pi r L$, at the arm $r$. The starting torque gives the yield stress.
    is: T0 / (2 * pi * r1**2 * L)
    unit: Pa
  excess:
    why: The stress above the yield stress in each reading. It takes the place of $\tau$ in the fit.
    symbol: \tau_e
    is: (T - T0) / (2 * pi * r1**2 * L)
    unit: Pa
    finds: the stress above the yield stress
  gammadot:
    why: The shear rate is the speed of the bob's surface divided by the gap, with the rotation in radians a second.
    is: N * r1 / (r2 - r1)
    unit: 1/s
    finds: the shear rates
  n:
    why: The index is the least-squares slope of $\ln (\tau - \tau_0)$ against $\ln \dot{\gamma}$.
    is: fit_exponent(gammadot, excess)
    spread: 0.01
  K:
    why: The fitted line passes through the centre of the points on a log-log plot.
    is: rheology.fitted_consistency(excess, gammadot, n)
    unit: Pa*s^n
  kind:
    why: There is a yield stress, and the index shows how the flow curve bends.
    cases: {thinning: n < 0.95, thickening: n > 1.05, bingham: otherwise}
parts:
  a:
    ask: Find the yield stress $\tau_0$.
    answer: tau0
    hints:
      - Torque is stress times area times radius.
  b:
    ask: Find the flow index $n$.
    answer: n
    hints:
      - Turn each torque into a stress and each speed into a shear rate ([[table:viscometers]]).
      - Take off the yield stress before you take logarithms.
  c:
    ask: Find the consistency $K$, in SI units.
    answer: K
    points: 2
    tolerance: 3%
    hints:
      - Use [[eq:consistency]], with the shear rates in s⁻¹.
  d:
    ask: What kind of fluid is the chocolate?
    answer: kind
    kind: choice
    options:
      bingham: A Bingham plastic
      thinning: A shear-thinning general plastic
      thickening: A shear-thickening general plastic
    hints:
      - Compare your index with 1, and see [[table:flow-curves]].
mistakes:
  - with: {excess: excess + tau0}
    say: The power law describes only the stress above the yield stress. Subtract that first.
  - with: {gammadot: 60 * gammadot}
    say: The speeds are in revolutions a minute, but a shear rate is per second.
  - with: {gammadot: 2 * N}
    say: >
      That is the shear rate for a Newtonian fluid in a wide vessel. In a narrow gap it is the bob's speed over the
      gap.
  - with: {gammadot: N / (2 * pi)}
    say: The speed of rotation is not the shear rate. Divide the speed of the bob's surface by the gap.
  - with: {r1: r1 + gap / 2, r2: r2 + gap / 2}
    say: That uses the mean radius of the gap. The question asks for the bob's.
