format: 1
id: levenspiel-ex8.1
title: Ash on the observatory
source: {work: levenspiel, item: Example 8.1}
topics: [falling-particles]
difficulty: 2
statement: |
  A distant eruption throws ash to a height of {{ z1 }}. The first of it settles on a mountain observatory, at a height
  of {{ z2 }}, just {{ t }} later. The staff want to know whether their air filters will stop it.

  The grains have a density of {{ rho_s }} and a sphericity of {{ phi }}. Assume that they fell all the way at their
  terminal velocity, with no updraughts, through air at {{ T }} and {{ p }}, with $M$ = {{ M }} and $\mu$ = {{ mu }}. Use
  the explicit terminal-velocity equation, or its chart.
given:
  z1: {value: 20 km, vary: 15 to 24 by 1}
  z2: {value: 2 km, vary: 2 to 4 by 0.5}
  t: {value: 50 h, vary: 4 to 9 by 0.25}
  rho_s: {value: 2650 kg/m^3, vary: 2300 to 2800 by 50}
  phi: {value: 0.6, vary: 0.55 to 0.7 by 0.05}
  T: -30 degC
  p: 40 kPa
  M: 28.9 g/mol
  mu: 15 uPa*s
  d_f: {value: 10 um, vary: 80 to 170 by 10}
solver:
  u_t:
    finds: the terminal velocity
    why: The height fallen, over the time taken.
    is: (z1 - z2) / t
    unit: m/s
  rho:
    why: The density of the air.
    is: p * M / (R_gas * T)
    unit: kg/m^3
  u_star:
    finds: the dimensionless velocity
    why: The dimensionless velocity does not contain the unknown size.
    is: u_t * (rho**2 / (g * mu * (rho_s - rho)))**(1 / 3)
    symbol: u^*
  d_star:
    finds: the dimensionless size
    why: Read the chart backwards, or solve the explicit equation by trial.
    solve: u_star == particles.dimensionless_velocity(d_star, phi)
    between: [0.01, 100]
    spread: 4%
    symbol: d^*
  d_sph:
    finds: the equal-volume diameter
    why: Undo the scaling of $d^*$ to get the diameter.
    is: d_star * (mu**2 / (g * rho * (rho_s - rho)))**(1 / 3)
    unit: um
  verdict:
    why: Compare with the smallest size that the filters stop.
    cases: {stopped: d_sph > d_f, passes: otherwise}
require:
  - apart(d_sph, d_f, 0.15)
  - d_star > 3.5
parts:
  a:
    ask: Find the terminal velocity of these grains.
    answer: u_t
    hints:
      - The grains fall at a steady speed, from the top of the plume to the observatory.
  b:
    ask: Find their size, as the diameter of a sphere of equal volume.
    answer: d_sph
    points: 2
    hints:
      - You know the velocity and want the size, so start from $u^*$ ([[eq:dimensionless-size]]).
      - Work back to $d^*$ on [[chart:particles.terminal_velocity]], or by trial in the explicit equation.
  c:
    ask: The filters stop grains larger than {{ d_f }}. What happens to this first ash?
    kind: choice
    answer: verdict
    shuffle: false
    options: {stopped: It is stopped., passes: It gets through.}
mistakes:
  - with: {u_t: z1 / t}
    say: The ash falls only as far as the observatory, not to sea level.
  - with: {d_sph: d_sph / phi}
    say: The size in $d^*$ is already the equal-volume diameter. The sphericity has been allowed for.
published:
  u_t: 0.1 m/s
  rho: 0.5722 kg/m^3
  u_star: {printed: 0.08405, erratum: The book does not take the cube root of the bracket.}
  d_star: {printed: 1.293, erratum: "This follows from the missing cube root, as does the 32 µm of the book's second method."}
  d_sph: 34 um
