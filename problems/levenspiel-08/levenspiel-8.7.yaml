format: 1
id: levenspiel-8.7
title: A cargo capsule comes down hard
source: {work: levenspiel, item: Problem 8.7}
topics: [falling-particles]
difficulty: 2
statement: |
  An uncrewed cargo capsule returns from orbit, and its parachutes stay in their bags. It has a mass of {{ m }}, a volume
  of {{ V }} and an outer surface of {{ S }}. By the time it lands it has slowed to its terminal velocity in air of density
  {{ rho }} and viscosity {{ mu }}. Use the explicit terminal-velocity equation, and neglect the compressibility of the air.
given:
  m: {value: 2.5 t, vary: 1 to 3.5 by 0.1}
  V: {value: 5 m^3, vary: 4 to 10 by 0.5}
  roundness: {value: 0.707, vary: 0.56 to 0.8 by 0.02}
  S: {value: 20 m^2, is: pi * (6 * V / pi)**(2 / 3) / roundness, unit: m^2, round: 0.5}
  rho: 1.205 kg/m^3
  mu: 18.1 uPa*s
solver:
  d_sph:
    finds: the equal-volume diameter
    why: The diameter of a sphere of the same volume.
    is: (6 * V / pi)**(1 / 3)
    unit: m
  phi:
    why: The sphericity is that sphere's surface over the capsule's.
    is: pi * d_sph**2 / S
  rho_s:
    why: The capsule's mean density.
    is: m / V
    unit: kg/m^3
  d_star:
    finds: the dimensionless size
    why: The dimensionless size.
    is: d_sph * (g * rho * (rho_s - rho) / mu**2)**(1 / 3)
    symbol: d^*
  u_star:
    finds: the dimensionless velocity
    why: >
      The dimensionless velocity, from the explicit equation. It was fitted at far lower Reynolds numbers than the
      capsule's, so the result is an estimate.
    is: particles.dimensionless_velocity(d_star, phi)
    symbol: u^*
  u_t:
    finds: the terminal velocity
    why: Undo the scaling of $u^*$ to get the terminal velocity.
    is: u_star * (g * mu * (rho_s - rho) / rho**2)**(1 / 3)
    unit: m/s
require:
  - u_t < qty("100 m/s")
parts:
  a:
    ask: Find the sphericity of the capsule.
    answer: phi
    physical: 0 to 1
    hints:
      - Compare the capsule's surface with that of a sphere of the same volume ([[eq:drag]]).
  b:
    ask: How fast does it hit the ground?
    answer: u_t
    tolerance: 3%
    points: 2
    hints:
      - The volume gives the size, the surface gives the shape, and the mass gives the density.
mistakes:
  - with: {d_star: phi * d_star}
    say: Use the equal-volume diameter itself. Multiplying it by the sphericity belongs to packed beds.
  - with:
      d_sph: sqrt(S / pi)
      phi: phi
    say: That sizes the capsule by its surface. The equations take the sphere of equal volume.
  - with: {d_star: d_star / sqrt(phi)}
    say: The diameter is that of the sphere of equal volume, not of equal surface.
