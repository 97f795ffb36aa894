format: 1
id: levenspiel-8.6
title: A ball on a column of air
source: {work: levenspiel, item: Problem 8.6}
topics: [falling-particles]
difficulty: 1
statement: |
  In a science-centre exhibit, a smooth hollow ball of diameter {{ d }} and mass {{ m }} hovers in a wide, even stream of
  rising air. The air has a density of {{ rho }} and a viscosity of {{ mu }}. Use the explicit terminal-velocity equation,
  or its chart.
given:
  d: {value: 37.5 mm, vary: 30 to 70 by 2.5}
  m: {value: 2.50 g, vary: 1.5 to 12 by 0.25}
  rho: 1.205 kg/m^3
  mu: 18.1 uPa*s
solver:
  rho_s:
    why: What counts is the mean density of the whole ball, not that of its shell.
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
  u_t:
    finds: the terminal velocity
    why: Undo the scaling of $u^*$ to get the terminal velocity.
    is: u_star * (g * mu * (rho_s - rho) / rho**2)**(1 / 3)
    unit: m/s
    negligible:
      rho: The air's density is at most 4% of the ball's, so buoyancy hardly changes the speed.
require:
  - qty("30 kg/m^3") < rho_s < qty("400 kg/m^3")
parts:
  a:
    ask: Find the mean density of the ball.
    answer: rho_s
    hints:
      - Divide the mass by the volume of the whole ball, hollow and all.
  b:
    ask: Find the speed of the air.
    answer: u_t
    points: 2
    hints:
      - The ball hovers when the air rises as fast as the ball would fall through still air.
      - Go from $d^*$ to $u^*$, and then to the speed ([[eq:dimensionless-size]]).
