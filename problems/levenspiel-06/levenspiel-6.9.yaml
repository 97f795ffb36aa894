format: 1
id: levenspiel-6.9
title: The slant of the air in a pellet cooler
source: {work: levenspiel, item: Problem 6.9}
topics: [packed-beds]
difficulty: 2
statement: |
  Fired ore pellets (effective size {{ d_p }}, voidage {{ eps }}) ride on a level mesh belt at {{ v }}, in a layer
  {{ L }} deep. Cooling air rises through them from a wind box at {{ dp }} above the room, which is at {{ p2 }}. The
  mesh offers no resistance. Take the air in the layer to be at {{ T }} and at its mean pressure, with
  $M$ = {{ M }} and $\mu$ = {{ mu }}.

  Within the layer the air is carried sideways at the speed of the belt as it rises, so a wisp of smoke in it would
  follow a slanting path.
figure:
  alt: Air from a wind box crosses a moving layer of pellets along a slanting path.
  size: [320, 110]
  draw:
    - rect 70,34 240,72 fill=dots
    - rect 100,72 210,102 "{{ dp }} gauge"
    - line 150,72 150,6 dashed
    - arrow 150,72 182,8 thick
    - text 162,18 "$\theta$"
    - arrow 246,56 296,56 "{{ v }}"
    - dim 58,34 58,72 left "{{ L }}"
given:
  d_p: {value: 10 mm, vary: 6 to 12 by 0.5}
  eps: {value: 0.4, vary: 0.38 to 0.44 by 0.01}
  v: {value: 0.2 m/s, vary: 0.1 to 0.5 by 0.05}
  L: {value: 0.2 m, vary: 0.2 to 0.5 by 0.05}
  dp: {value: 2 kPa, vary: 0.8 to 3 by 0.2}
  p2: 1 atm
  T: 100 degC
  M: 28.9 g/mol
  mu: 21.7 uPa*s
require:
  - dp / L < qty("11 kPa/m")
  - b * u0 > 0.07 * dp
solver:
  rho:
    why: The density of the air at the mean pressure in the layer.
    is: (p2 + dp / 2) * M / (R_gas * T)
    unit: kg/m^3
    finds: the density of the gas
    negligible:
      "dp / 2": The wind box is only 1 to 3% above the room's pressure.
  b:
    why: Ergun's equation ([[eq:ergun]]) reads $\Delta p = b u_0 + a u_0^2$. This is the viscous coefficient.
    is: 150 * (1 - eps)**2 * mu * L / (eps**3 * d_p**2)
    unit: Pa*s/m
    finds: the viscous coefficient
  a:
    why: The inertial coefficient.
    is: 1.75 * (1 - eps) * rho * L / (eps**3 * d_p)
    unit: kg/m^3
    finds: the inertial coefficient
  u0:
    why: The positive root of the quadratic.
    is: (sqrt(b**2 + 4 * a * dp) - b) / (2 * a)
    unit: m/s
    negligible:
      "b ** 2": Under the root it is small beside the other term, though the viscous loss is not.
  u:
    why: Only the voids are open to the air, so it rises faster than its superficial velocity.
    is: u0 / eps
    unit: m/s
    finds: the velocity in the gaps
  theta:
    why: Combine the sideways and upward velocities. The path leans the way that the belt moves.
    is: atan(v / u)
    unit: degree
parts:
  a:
    ask: Find the upward superficial velocity of the air.
    answer: u0
    points: 2
    hints:
      - To someone riding on the belt this is an ordinary packed bed, with the air going straight up.
      - With the loss known, [[eq:ergun]] is a quadratic in the velocity.
  b:
    ask: "Seen from the floor, at what angle $\\theta$ to the vertical does the air cross the layer?"
    answer: theta
    hints:
      - How fast does the air really rise between the pellets? Combine that with the belt's speed.
mistakes:
  - with: {u: u0}
    say: The air rises through the gaps faster than its superficial velocity.
