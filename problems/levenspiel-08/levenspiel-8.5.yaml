format: 1
id: levenspiel-8.5
title: A parachute dummy, tucked and spread
source:
  work: levenspiel
  item: Problem 8.5
  adapted: The source gives no density for the body; we supply that of water.
topics: [falling-particles]
difficulty: 2
statement: |
  A parachute maker drops a jointed test dummy, of mass {{ m }} and density {{ rho_s }}, from a great height. The canopy
  fails to open. Near the ground the air has a density of {{ rho }} and a viscosity of {{ mu }}, and the dummy is falling
  at its terminal velocity.
given:
  m: {value: 80 kg, vary: 30 to 120 by 5}
  rho_s: {value: 1000 kg/m^3, vary: 600 to 1300 by 50}
  phi: {value: 0.22, vary: 0.2 to 0.4 by 0.02}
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
    why: The dimensionless velocity, from the explicit equation.
    is: particles.dimensionless_velocity(d_star)
    symbol: u^*
    beyond_range: The problem says to ignore the drag crisis; a truly smooth sphere would fall faster still.
  u1:
    finds: the speed when tucked
    why: Undo the scaling of $u^*$ to get the terminal velocity.
    is: u_star * (g * mu * (rho_s - rho) / rho**2)**(1 / 3)
    unit: m/s
  u2:
    finds: the speed when spread
    why: The drag balances the weight less the buoyancy. Guess the speed, find $Re$ and $C_D$ as below, and repeat.
    solve: u2 == sqrt(4 * g * d_sph * (rho_s - rho) / (3 * rho * C_D))
    between: [1 m/s, 200 m/s]
    unit: m/s
  Re:
    why: The Reynolds number at that speed.
    is: d_sph * u2 * rho / mu
  C_D:
    finds: the drag coefficient
    why: The drag curve for this sphericity is level here, so the coefficient hardly depends on the guess.
    is: particles.drag_coefficient(Re, phi)
    spread: 12%
parts:
  a:
    ask: >
      Find its speed if it is tucked into a perfect sphere. Use the explicit terminal-velocity equation, and ignore the drag
      crisis.
    answer: u1
    tolerance: 3%
    points: 2
    hints:
      - Find the diameter from the dummy's volume, then $d^*$, $u^*$ and the speed ([[eq:dimensionless-size]]).
  b:
    ask: Find its speed if its limbs are spread, for a sphericity of {{ phi }}. Use the drag curves.
    answer: u2
    points: 2
    hints:
      - The equal-volume diameter is the same in both positions.
      - At so high a Reynolds number, the drag coefficient depends on the sphericity alone ([[chart:particles.drag]]).
mistakes:
  - with: {u2: u1 * (2.335 - 1.745) / (2.335 - 1.745 * phi)}
    say: The explicit equation does not hold for a sphericity below 0.5. Use the drag curves.
  - with: {d_sph: d_sph / 2}
    say: That uses the sphere's radius for its diameter.
  - with: {u2: u1 * sqrt(phi)}
    say: The speed does not go as the root of the sphericity. Read the drag coefficient from the drag curves.
  - with: {C_D: C_D / phi}
    say: Use the equal-volume diameter itself. Multiplying it by the sphericity belongs to packed beds.
