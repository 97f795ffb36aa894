format: 1
id: levenspiel-8.12
title: Six runs on a warmer day?
source:
  work: levenspiel
  item: Problem 8.12
  adapted: The source gives no launch angle or law of flight. We supply a simple formula for the carry.
topics: [falling-particles]
difficulty: 2
statement: |
  On a freezing morning at {{ T1 }}, a cricketer lofts the ball at {{ u0 }} and {{ theta }} above the horizontal. It lands
  {{ x1 }} away, just short of the boundary at {{ x_b }}. She insists that at {{ T2 }}, with the same air pressure, the same
  stroke would have carried over.

  Model the carry $x$ of a ball slowed by drag as

  $$x = \frac{\ln (1 + k x_0)}{k} \qquad x_0 = \frac{u_0^2 \sin 2 \theta}{g}$$

  where $x_0$ is the carry in a vacuum. The drag coefficient hardly changes, so the constant $k$ is proportional to the
  density of the air. (1 mph is 0.447 m/s.)
given:
  T1: {value: 0 degC, vary: -4 to 0 by 1}
  T2: {value: 20 degC, vary: 14 to 34 by 2}
  u0: {value: 100 mph, vary: 72 to 100 by 2}
  theta: {value: 45 degree, vary: 34 to 44 by 2}
  drag: {value: 0.0078 1/m, vary: 0.007 to 0.011 by 0.0005}
  x1: {value: 400 ft, is: ln(1 + drag * u0**2 * sin(2 * theta) / g) / drag, unit: ft, round: 1}
  gap: {value: 6 ft, vary: 3 to 15 by 1}
  x_b: {value: 406 ft, is: x1 + gap, unit: ft, round: 1}
solver:
  x0:
    finds: the carry in a vacuum
    why: The carry with no air.
    is: u0**2 * sin(2 * theta) / g
    unit: m
  k1:
    finds: the constant on the cold day
    why: Find by trial the constant that gives the carry seen on the cold day.
    solve: x1 == ln(1 + k1 * x0) / k1
    between: [0.0001 1/m, 0.1 1/m]
    unit: 1/km
  k2:
    finds: the constant on the warm day
    why: At one pressure, the density of the air goes as one over its absolute temperature.
    is: k1 * T1 / T2
    unit: 1/km
  dx:
    finds: the gain in carry
    why: The carry in the thinner air, less that in the cold.
    is: ln(1 + k2 * x0) / k2 - x1
    unit: ft
    symbol: \Delta x
  verdict:
    why: Compare the new carry with the distance to the boundary.
    cases: {over: x1 + dx > x_b, short: otherwise}
require:
  - apart(dx, x_b - x1, 0.2)
parts:
  a:
    ask: Find $k$ on the cold day.
    answer: k1
    tolerance: 3%
    hints:
      - >
        Work out the carry in a vacuum, in the same unit as the real one. Then try values of $k$ until the formula
        gives the real carry.
  b:
    ask: How much farther would the ball carry on the warm day?
    answer: dx
    tolerance: {rel: 6%, abs: 0.6 ft}
    points: 2
    hints:
      - At one pressure, how does the density of air depend on its temperature?
      - Scale $k$ with the density, and work out the carry again. Keep five figures, as the two carries are close.
  c:
    ask: Is she right?
    kind: choice
    answer: verdict
    shuffle: false
    options: {over: "Yes, it would clear the boundary.", short: "No, it would still fall short."}
mistakes:
  - with: {dx: x1 * (T2 / T1 - 1)}
    say: The carry is not in inverse proportion to the density. Gravity limits it too, so go back to the formula.
  - with: {k2: k1 * T2 / T1}
    say: Warm air is less dense than cold air at the same pressure.
  - with: {x0: u0**2 * sin(theta) / g}
    say: The carry in a vacuum has the sine of twice the angle.
  - with: {dx: dx + x1}
    say: That is the whole carry on the warm day. The question asks for the gain.
  - with: {dx: 0.3048 * dx}
    say: That gain is in metres. It is wanted in feet.
