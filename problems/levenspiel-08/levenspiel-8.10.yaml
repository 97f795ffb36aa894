format: 1
id: levenspiel-8.10
title: The dust that reddens sunsets
source: {work: levenspiel, item: Problem 8.10}
topics: [falling-particles]
difficulty: 2
statement: |
  An eruption leaves fine dust at a height of {{ z }}. A grain has the volume of a sphere {{ d_sph }} across, a density of
  {{ rho_s }} and a sphericity of {{ phi }}. As it settles, winds carry it east at {{ v }} along latitude {{ lat }}, on an
  Earth of radius {{ R_E }}.

  Take the air to be at {{ T }} and {{ p }} all the way down, with $M$ = {{ M }} and $\mu$ = {{ mu }}. Use the explicit
  terminal-velocity equation, and ignore rain, vertical currents and molecular slip.
given:
  z: {value: 20 km, vary: 14 to 26 by 1}
  d_sph: {value: 1 um, vary: 1 to 5 by 0.2}
  rho_s: {value: 2650 kg/m^3, vary: 2300 to 2800 by 50}
  phi: 0.6
  v: {value: 800 km/day, vary: 500 to 1200 by 50}
  lat:
    value: 45 degree
    vary: 35 to 60 by 5
    symbol: \psi
  R_E: 6371 km
  T: -30 degC
  p: 40 kPa
  M: 28.9 g/mol
  mu: 15 uPa*s
solver:
  rho:
    why: The density of the air.
    is: p * M / (R_gas * T)
    unit: kg/m^3
  d_star:
    finds: the dimensionless size
    why: The dimensionless size.
    is: d_sph * (g * rho * (rho_s - rho) / mu**2)**(1 / 3)
    symbol: d^*
  u_star:
    finds: the dimensionless velocity
    why: The dimensionless velocity, from the explicit equation.
    is: particles.dimensionless_velocity(d_star, phi)
    symbol: u^*
    negligible:
      taken as a sphere: In creeping flow the explicit equation hardly depends on the shape.
      Stokes' law: So fine a grain is in creeping flow, where Stokes's law is right.
  u_t:
    finds: the terminal velocity
    why: Undo the scaling of $u^*$ to get the terminal velocity.
    is: u_star * (g * mu * (rho_s - rho) / rho**2)**(1 / 3)
    unit: um/s
  t:
    finds: the time of the fall
    why: The grain falls the whole way at this speed, which is practically that of Stokes's law.
    is: z / u_t
    unit: day
  x:
    finds: the distance carried
    why: All that time it moves with the wind.
    is: v * t
    unit: km
  n:
    finds: the number of laps
    why: A circle of latitude is smaller than the equator by the cosine of the latitude.
    is: x / (2 * pi * R_E * cos(lat))
parts:
  a:
    ask: Find the grain's terminal velocity.
    answer: u_t
    hints:
      - Find the air's density from the gas law, then $d^*$ and $u^*$ ([[eq:dimensionless-size]]).
      - For so small a grain, only the first term of the explicit equation matters.
  b: {ask: How long does it take to reach sea level?, answer: t}
  c: {ask: How far does the wind carry it in that time?, answer: x}
  d:
    ask: How many times round its circle of latitude is that? Give a plain number, with its decimals.
    answer: n
    hints:
      - A circle of latitude has a smaller radius than the Earth. Sketch a section through the poles.
mistakes:
  - with: {n: x / (2 * pi * R_E)}
    say: That is the number of laps of the equator. The circle at this latitude is shorter.
    keep: true
  - with: {u_t: phi * u_t}
    say: The sphericity does not multiply the velocity. It enters only the second term of the explicit equation.
  - with: {u_t: phi**2 * u_t}
    say: Use the equal-volume diameter itself. Multiplying it by the sphericity belongs to packed beds.
  - with: {n: 2 * pi * n}
    say: Divide by the length of the circle of latitude, not by its radius.
