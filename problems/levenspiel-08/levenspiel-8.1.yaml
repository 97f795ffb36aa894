format: 1
id: levenspiel-8.1
title: The shape of a wind-tunnel flyer
source: {work: levenspiel, item: Problem 8.1}
topics: [falling-particles]
difficulty: 2
statement: |
  An instructor at a vertical wind tunnel hovers, arms and legs spread, when the air rises past her at {{ u_t }}. In her
  baggy, air-filled suit she has a mass of {{ m }} and a mean density of {{ rho_s }}. The air has a density of {{ rho }}
  and a viscosity of {{ mu }}. Treat her as a particle that obeys the explicit terminal-velocity equation.
given:
  u_t: {value: 130 km/h, vary: 130 to 180 by 2}
  m: {value: 80 kg, vary: 56 to 90 by 2}
  rho_s: {value: 500 kg/m^3, vary: 400 to 650 by 25}
  rho: 1.205 kg/m^3
  mu: 18.1 uPa*s
solver:
  d_sph:
    finds: the equal-volume diameter
    why: The diameter of a sphere of the same volume.
    is: (6 * m / (pi * rho_s))**(1 / 3)
    unit: m
  d_star:
    finds: the dimensionless size
    why: The dimensionless size.
    is: d_sph * (g * rho * (rho_s - rho) / mu**2)**(1 / 3)
    symbol: d^*
  u_star:
    finds: the dimensionless velocity
    why: She hovers when the air rises at her terminal velocity. Make that dimensionless.
    is: u_t * (rho**2 / (g * mu * (rho_s - rho)))**(1 / 3)
    symbol: u^*
  phi:
    finds: her sphericity
    why: Rearrange the explicit equation, [[eq:dimensionless-velocity]], for the sphericity.
    is: (2.335 - sqrt(d_star) * (1 / u_star - 18 / d_star**2)) / 1.745
require:
  - 0.5 < phi < 0.8
parts:
  a:
    ask: Find the diameter of the sphere that has her volume.
    answer: d_sph
    hints:
      - Her mass and mean density give her volume.
  b:
    ask: Find her sphericity in this position.
    answer: phi
    tolerance: 3%
    physical: 0 to 1
    points: 2
    hints:
      - She hovers when the air rises at her terminal velocity.
      - >
        Both $d^*$ and $u^*$ follow from [[eq:dimensionless-size]], which leaves the sphericity as the only unknown in
        [[eq:dimensionless-velocity]].
mistakes:
  - with: {d_sph: d_sph / 2}
    say: That is the sphere's radius. Its volume is $\pi d^3/6$.
  - with: {u_star: 3.6 * u_star}
    say: Convert the air speed to metres a second.
  - with: {rho_s: qty("1000 kg/m^3")}
    say: That finds her volume with the density of water. Use her mean density.
