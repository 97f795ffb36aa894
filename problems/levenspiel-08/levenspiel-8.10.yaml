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
  lat: {value: 45 degree, vary: 35 to 60 by 5}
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
    why: The dimensionless size.
    is: d_sph * (g * rho * (rho_s - rho) / mu**2)**(1 / 3)
    symbol: d^*
  u_star:
    why: The dimensionless velocity, from the explicit equation.
    is: particles.dimensionless_velocity(d_star, phi)
    symbol: u^*
  u_t:
    why: Turn that back into a velocity.
    is: u_star * (g * mu * (rho_s - rho) / rho**2)**(1 / 3)
    unit: um/s
  t:
    why: The grain falls the whole way at this speed, which is practically that of Stokes's law.
    is: z / u_t
    unit: day
  x:
    why: All that time it moves with the wind.
    is: v * t
    unit: km
  n:
    why: A circle of latitude is smaller than the equator by the cosine of the latitude.
    is: x / (2 * pi * R_E * cos(lat))
parts:
  a: {ask: Find the grain's terminal velocity., answer: u_t}
  b: {ask: How long does it take to reach sea level?, answer: t}
  c: {ask: How far does the wind carry it in that time?, answer: x}
  d: {ask: "How many times round its circle of latitude is that? Give a plain number, with its decimals.", answer: n}
hints:
  - For so small a grain, only the first term of the explicit equation matters.
mistakes:
  - with: {d_star: phi * d_star}
    say: Use the equal-volume diameter itself. Multiplying it by the sphericity belongs to packed beds.
  - with: {n: x / (2 * pi * R_E)}
    say: That is the number of laps of the equator. The circle at this latitude is shorter.
    keep: true
