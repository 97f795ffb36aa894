format: 1
id: levenspiel-8.11
title: What the stitches do for a ball
source: {work: levenspiel, item: Problem 8.11}
topics: [falling-particles]
difficulty: 2
statement: |
  A sports laboratory is testing a stitched leather ball, of mass {{ m }} and circumference {{ c }}, in air of density
  {{ rho }} and viscosity {{ mu }}. Its raised seams make the flow near the surface turbulent, which is thought to make its
  drag coefficient {{ cut }} lower than that of a smooth ball. In a vertical wind tunnel the real ball hovers at
  {{ u_test }}.
given:
  m: {value: 145.3 g, vary: 90 to 200 by 5}
  c: {value: 231.8 mm, vary: 195 to 290 by 5}
  cut:
    value: 44 percent
    vary: 38 to 45 by 1
    symbol: s
  lean: {value: 1, vary: [0.72, 0.74, 0.76, 0.78, 0.80, 0.82, 1.10, 1.11, 1.12, 1.13, 1.14, 1.15, 1.16]}
  u_test:
    value: 95 mph
    is: lean * sqrt(8 * pi * m * g / (0.465 * (1 - cut) * qty("1.205 kg/m^3") * c**2))
    unit: mph
    round: 1
  rho: 1.205 kg/m^3
  mu: 18.1 uPa*s
solver:
  d:
    why: The ball's diameter.
    is: c / pi
    unit: mm
  rho_s:
    why: Its mean density.
    is: 6 * m / (pi * d**3)
    unit: kg/m^3
  d_star:
    finds: the dimensionless size
    why: The dimensionless size.
    is: d * (g * rho * (rho_s - rho) / mu**2)**(1 / 3)
    symbol: d^*
  u_star:
    finds: the dimensionless velocity
    why: The dimensionless velocity, from the explicit equation or its chart.
    is: particles.dimensionless_velocity(d_star)
    symbol: u^*
    spread: 5%
  u1:
    finds: the smooth ball's terminal velocity
    why: Undo the scaling of $u^*$ to get the terminal velocity.
    is: u_star * (g * mu * (rho_s - rho) / rho**2)**(1 / 3)
    unit: m/s
  u2:
    finds: the stitched ball's terminal velocity
    why: >
      The drag must still equal the same weight, so the speed goes as one over the square root of $C_D$. The seams
      take the share $s$ off $C_D$.
    is: u1 / sqrt(1 - cut)
    unit: m/s
  nearer:
    why: Compare each estimate with the test, in the same unit.
    cases: {smooth: abs(u1 - u_test) < abs(u2 - u_test), stitched: otherwise}
require:
  - qty("350 kg/m^3") < rho_s < qty("1000 kg/m^3")
  - u_test > 0.98 * u1
parts:
  a:
    ask: Find the mean density of the ball.
    answer: rho_s
    hints:
      - The circumference gives the diameter, and so the volume.
  b:
    ask: Find the terminal velocity of a smooth ball of this size and mass, from the explicit equation or its chart.
    answer: u1
    points: 2
    hints:
      - Go from $d^*$ to $u^*$, and then to the speed ([[eq:dimensionless-size]]).
  c:
    ask: Find the terminal velocity with the lower drag coefficient.
    answer: u2
    hints:
      - At the terminal velocity, $C_D u^2$ is fixed by the ball's weight and size.
  d:
    ask: Which estimate is nearer to the wind-tunnel result? (1 mph is 0.44704 m/s.)
    kind: choice
    answer: nearer
    shuffle: false
    options: {smooth: That for the smooth ball., stitched: That with the lower drag coefficient.}
mistakes:
  - with: {u2: u1 / (1 - cut)}
    say: Drag goes as the square of the speed, so take a square root.
  - with: {u2: u1 * sqrt(1 - cut)}
    say: With less drag the ball falls faster.
  - with: {u2: u1 * (1 + cut)}
    say: >
      The speed does not rise by the percentage by which the drag coefficient falls. It is $C_D u^2$ that stays the
      same.
  - with: {u2: u1 * sqrt(1 + cut)}
    say: Lowering $C_D$ by a share multiplies it by one minus that share. Divide by the root of that.
  - with: {u2: u1 / sqrt(cut)}
    say: The drag coefficient is lowered by that percentage, not to it.
    keep: true
