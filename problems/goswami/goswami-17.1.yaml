format: 1
id: goswami-17.1
title: One probe on the axis
source:
  work: goswami
  item: Lecture 17, problem 1
  adapted: We ask for a general exponent first, and supplied a bore and a reading so that a flow can be found.
topics: [pipe-flow, derivations]
difficulty: 2
statement: |
  A dairy meters its rinsing water with a single probe, which reads the velocity $v_{max}$ on the axis of a pipe of
  radius $R$. The flow is turbulent, and the velocity at a distance $r$ from the axis follows

  $$v = v_{max} \left( 1 - \frac{r}{R} \right)^{1/n}$$

  where $n$ is a constant.
figure:
  alt: A blunt velocity profile across a pipe, greatest on the axis and zero at the walls.
  size: [280, 92]
  draw:
    - ground 250,12 30,12
    - ground 30,80 250,80
    - line 80,12 80,80
    - curve 80,12 130,15 153,24 163,35 167,46 163,57 153,68 130,77 80,80
    - arrow 80,26 154,26
    - arrow 80,46 166,46
    - arrow 80,66 154,66
    - text 172,38 right "$v_{max}$"
    - line 170,46 250,46 dashed
    - dim 232,46 232,80 right "$R$"
given:
  n: {value: 7, vary: 6 to 10 by 0.5}
  v_max: {value: 2.0 m/s, vary: 1.2 to 3.6 by 0.1}
  D: {value: 50 mm, vary: [40, 50, 65, 80, 100, 125]}
symbols:
  n: {means: the constant in the exponent, range: 5 to 10}
solver:
  ratio:
    finds: the ratio of the mean velocity to the greatest
    why: Put this pipe's $n$ into the general result.
    is: 2 * n**2 / ((n + 1) * (2 * n + 1))
    symbol: \phi
  Q:
    why: The flow is the mean velocity times the area of the bore.
    is: ratio * v_max * pi * D**2 / 4
    unit: L/s
parts:
  a:
    ask: Find the ratio $\phi$ of the mean velocity to $v_{max}$, for any $n$.
    kind: expression
    in: [n]
    answer: 2 * n**2 / ((n + 1) * (2 * n + 1))
    points: 2
    why: |
      Add up the flow through thin rings and divide by the area. Put $x = 1 - r/R$, so that $r = R(1 - x)$.

      $$\bar{v} = \frac{1}{\pi R^2} \int_0^R v \, 2 \pi r \, dr = 2 v_{max} \int_0^1 x^{1/n} (1 - x) \, dx$$

      $$\frac{\bar{v}}{v_{max}} = 2 \left( \frac{n}{n + 1} - \frac{n}{2n + 1} \right)$$
    hints:
      - Weight each radius by the area of its ring, $2 \pi r \, dr$.
      - The substitution $x = 1 - r/R$ leaves two simple powers to integrate.
  b:
    ask: Work out that ratio for $n$ = {{ n }}, to three figures.
    answer: ratio
    physical: 0 to 1
    tolerance: 0.5%
  c:
    ask: With that $n$, the probe reads {{ v_max }} in a pipe of bore {{ D }}. Find the flow.
    answer: Q
    hints:
      - The probe reads the greatest velocity, but the flow goes with the mean.
mistakes:
  - part: a
    gives: n / (n + 1)
    say: That averages along a radius. Weight each radius by the area of its ring.
  - with: {ratio: n / (n + 1)}
    say: That averages along a radius. The slow rings near the wall have more area than those near the axis.
  - with: {ratio: 0.5}
    say: The mean is half the greatest velocity only for the parabola of laminar flow.
  - part: a
    gives: n**2 / ((n + 1) * (2 * n + 1))
    say: A factor of 2 is lost. A ring has the area $2 \pi r \, dr$, and the pipe $\pi R^2$.
  - with: {Q: v_max * pi * D**2 / 4}
    say: The probe reads the velocity on the axis. The flow goes with the mean velocity.
  - with: {ratio: 49 / 60}
    when: apart(n, 7, 0.01)
    say: That is the ratio for the one-seventh power law. Use the $n$ that is given.
published:
  ratio: 0.817
