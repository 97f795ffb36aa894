format: 1
id: levenspiel-5.22
title: A spindle in the dessert sauce
source: {work: levenspiel, item: Problem 5.22}
topics: [non-newtonian]
difficulty: 2
statement: |
  An ice-cream maker checks each drum of dessert sauce on delivery. He lowers a cylindrical spindle, of radius {{ r }}
  and effective length {{ L }}, into the middle of the drum, far from its wall, and notes the torque at four speeds
  (in revolutions a second).

  {{ table: N, T }}

  Describe the sauce by $\tau = K \dot{\gamma}^n$, fitting all four readings by least squares on logarithms.
figure:
  alt: A slender spindle turns in the middle of a wide drum of sauce.
  size: [290, 104]
  draw:
    - tank 30,22 260,100 level=32
    - rect 133,44 157,84 fill=white
    - line 145,4 145,44 thick
    - arrow 129,12 163,12
    - text 167,12 right "spindle turns"
    - dim 121,44 121,84 left "{{ L }}"
    - text 163,64 right "radius {{ r }}"
given:
  r: {value: 9.5 mm, vary: 8 to 14 by 0.5}
  L: {value: 40 mm, vary: 35 to 65 by 5}
  n_true: {value: 0.56, vary: [0.35, 0.4, 0.44, 0.48, 0.52, 0.56, 0.6, 0.65, 0.7, 0.75, 1.2, 1.25, 1.3, 1.35, 1.4, 1.45, 1.5]}
  tau_unit: {value: 1.2 Pa, vary: 0.8 to 3.0 by 0.1}
  N:
    value: 0.1, 0.2, 0.5, 1.0 rps
    label: Speed
    symbol: \omega
  T:
    value: 0.042, 0.063, 0.107, 0.152 mN*m
    is: 2 * pi * r**2 * L * tau_unit * (2 * N / n_true * qty("1 s"))**n_true * [0.995, 1.005, 1.01, 0.99]
    label: Torque
solver:
  n:
    why: >
      The stress is proportional to the torque and the shear rate to the speed, so the index is the least-squares
      slope of $\ln T$ against $\ln \omega$.
    is: fit_exponent(N, T)
    spread: 0.01
  tau:
    why: The stress acts on the spindle's side, $2 \pi r L$, at the arm $r$.
    is: T / (2 * pi * r**2 * L)
    unit: Pa
    finds: the stresses
  gammadot:
    why: In a wide vessel the shear rate at the spindle depends on that slope. The rotation is in radians a second.
    is: 2 * N / n
    unit: 1/s
    finds: the shear rates
  K:
    why: The fitted line passes through the centre of the points on a log-log plot.
    is: rheology.fitted_consistency(tau, gammadot, n)
    unit: Pa*s^n
  kind:
    why: An index below 1 means that the fluid thins as it is sheared faster, and one above 1 that it thickens.
    cases: {pseudoplastic: n < 1, dilatant: n > 1, newtonian: otherwise}
parts:
  a:
    ask: Find the flow index $n$.
    answer: n
    hints:
      - You can find $n$ from the readings as they stand, by [[eq:least-squares]].
  b:
    ask: Find the consistency $K$, in SI units.
    answer: K
    points: 2
    tolerance: 3%
    hints:
      - The drum's wall is far away. Which row of [[table:viscometers]] applies?
      - You need $n$ before you can find the shear rates. Then use [[eq:consistency]].
  c:
    ask: What kind of fluid is the sauce?
    answer: kind
    kind: choice
    options:
      pseudoplastic: Pseudoplastic
      newtonian: Newtonian
      dilatant: Dilatant
    hints:
      - Compare your index with 1, and see [[table:flow-curves]].
mistakes:
  - with: {gammadot: 2 * N}
    say: The shear rate is $2 \omega$ only for a Newtonian fluid. Divide by the slope of the log-log plot.
  - with: {gammadot: N / (2 * pi)}
    say: The speed of rotation is not the shear rate. At the spindle, $\dot{\gamma} = 2 \omega/n$.
  - with: {gammadot: N}
    when: apart(n, 2, 0.1)
    say: The speed of rotation is not the shear rate. At the spindle, $\dot{\gamma} = 2 \omega/n$.
  - part: c
    gives: dilatant
    when: n < 1
    say: Check the index against 1. A dilatant fluid is one whose stress grows faster than its shear rate.
  - part: c
    gives: pseudoplastic
    when: n > 1
    say: Check the index against 1. A pseudoplastic is a fluid whose stress grows more slowly than its shear rate.
