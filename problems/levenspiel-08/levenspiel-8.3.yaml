format: 1
id: levenspiel-8.3
title: A balance weight from the sky
source: {work: levenspiel, item: Problem 8.3}
topics: [falling-particles]
difficulty: 1
statement: |
  High over a field, a helicopter sheds a small balance weight from its tail rotor. The weight has a mass of {{ m }}, a
  density of {{ rho_s }} and a sphericity of {{ phi }}. It has ample height to reach its terminal velocity in air of density
  {{ rho }} and viscosity {{ mu }}. Use the explicit terminal-velocity equation, or its chart.
given:
  m: {value: 11.7 g, vary: 2 to 60 by 0.5}
  rho_s: {value: 9500 kg/m^3, vary: 7500 to 11500 by 250}
  phi: {value: 0.806, vary: 0.55 to 0.81 by 0.01}
  rho: 1.205 kg/m^3
  mu: 18.1 uPa*s
solver:
  d_sph:
    finds: the equal-volume diameter
    why: The diameter of a sphere of the same volume.
    is: (6 * m / (pi * rho_s))**(1 / 3)
    unit: mm
  d_star:
    finds: the dimensionless size
    why: The dimensionless size.
    is: d_sph * (g * rho * (rho_s - rho) / mu**2)**(1 / 3)
    symbol: d^*
  u_star:
    finds: the dimensionless velocity
    why: The dimensionless velocity, from the explicit equation or its chart.
    is: particles.dimensionless_velocity(d_star, phi)
    symbol: u^*
    spread: 5%
  u_t:
    finds: the terminal velocity
    why: Undo the scaling of $u^*$ to get the terminal velocity.
    is: u_star * (g * mu * (rho_s - rho) / rho**2)**(1 / 3)
    unit: m/s
parts:
  a:
    ask: Find the diameter of the sphere that has the weight's volume.
    answer: d_sph
    hints:
      - The mass and the density give the volume.
  b:
    ask: How fast does the weight hit the ground?
    answer: u_t
    points: 2
    hints:
      - >
        Find $d^*$ from the size ([[eq:dimensionless-size]]), $u^*$ from $d^*$ and the sphericity, and the speed from
        $u^*$.
mistakes:
  - with: {d_star: phi * d_star}
    say: Use the equal-volume diameter itself. Multiplying it by the sphericity belongs to packed beds.
