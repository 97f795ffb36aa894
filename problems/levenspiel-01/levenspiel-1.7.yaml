format: 1
id: levenspiel-1.7
title: A venturi on a cider line
source:
  work: levenspiel
  item: Problem 1.7
  adapted: The numerical part is ours.
topics: [energy-balances, derivations]
difficulty: 2
statement: |
  A cider maker meters juice, of density $\rho$, with a level venturi. The pipe narrows smoothly from a bore $d_1$, where
  the pressure is $p_1$, to a throat of bore $d_2$, where it is $p_2$. Write $\alpha = d_1/d_2$. Neglect friction, and take
  the velocity as uniform over each section.
figure:
  alt: A level pipe narrows to a throat and widens again, with a gauge before the narrowing and one at the throat.
  size: [300, 96]
  draw:
    - poly 20,44 100,44 135,58 165,58 245,44 285,44 285,90 245,90 165,76 135,76 100,90 20,90 fill=light
    - line 80,44 80,30
    - line 150,58 150,30
    - gauge 80,22 left "$p_1$"
    - gauge 150,22 right "$p_2$"
    - arrow 26,70 56,70 "$u_1$"
    - dim 80,44 80,90 "$d_1$"
    - dim 150,58 150,76 "$d_2$"
given:
  d1: {value: 80 mm, vary: 50 to 100 by 5}
  d2: {value: 40 mm, vary: 30 to 70 by 2}
  dp: {value: 12 kPa, vary: 5 to 30 by 0.5}
  rho: {value: 1050 kg/m^3, vary: 1040 to 1060 by 5}
solver:
  alpha:
    finds: the ratio of the bores
    why: The ratio of the bores. By continuity the juice passes the throat $\alpha^2$ times as fast as it approaches.
    is: d1 / d2
  u1:
    why: By [[eq:bernoulli]], the fall in pressure pays for the gain in kinetic energy, $(\alpha^4 - 1) \, u_1^2 / 2$.
    is: sqrt(2 * dp / (rho * (alpha**4 - 1)))
    unit: m/s
require:
  - 1.3 < alpha < 1.95
symbols:
  p1: {means: the upstream pressure, unit: Pa, range: 3 to 5}
  p2: {means: the pressure at the throat, unit: Pa}
  rho: {means: the density, unit: kg/m^3}
  alpha: {means: the ratio of the bores, range: 1.2 to 2}
parts:
  a:
    ask: Find an expression for the approach velocity $u_1$.
    kind: expression
    in: [p1, p2, rho, alpha]
    answer: sqrt(2 * (p1 - p2) / (rho * (alpha**4 - 1)))
    unit: m/s
    points: 2
    why: |
      The same volume passes both sections, so $u_2 = \alpha^2 u_1$. Put this into Bernoulli's equation.

      $$\frac{p_1 - p_2}{\rho} = \frac{u_2^2 - u_1^2}{2} = (\alpha^4 - 1) \frac{u_1^2}{2}$$
    hints:
      - >-
        There are two unknown velocities. Continuity gives one equation, and Bernoulli's equation ([[eq:bernoulli]]) the
        other.
      - The velocity goes inversely with the area. Write $u_2$ in terms of $u_1$ and $\alpha$.
  b:
    ask: Find $u_1$ when $d_1$ = {{ d1 }}, $d_2$ = {{ d2 }}, $\rho$ = {{ rho }} and the gauges differ by {{ dp }}.
    answer: u1
    hints:
      - Put the pressure difference in pascals.
mistakes:
  - part: a
    gives: sqrt(2 * (p1 - p2) / (rho * (alpha**2 - 1)))
    say: The velocity goes inversely with the area, not with the bore, and is then squared.
  - with: {u1: u1 * alpha**2}
    say: That is the velocity in the throat, not in the pipe before it.
  - part: a
    gives: sqrt(2 * (p1 - p2) / (rho * alpha**4))
    say: The juice already has kinetic energy before the narrowing.
  - part: a
    gives: sqrt(2 * (p1 - p2) / (rho * (1 - alpha**-4)))
    say: That is the velocity in the throat, not in the pipe before it.
  - with: {u1: sqrt(2 * dp / (rho * (alpha**2 - 1)))}
    say: The velocity goes inversely with the area, not with the bore, and is then squared.
  - with: {u1: sqrt(2 * dp / (rho * alpha**4))}
    say: The juice already has kinetic energy before the narrowing.
  - with: {u1: sqrt(2 * dp / rho)}
    say: That is the formula of a pitot tube, which stops the flow. Here the juice moves at both sections.
