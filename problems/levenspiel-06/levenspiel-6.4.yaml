format: 1
id: levenspiel-6.4
title: Air through a model pebble store
source: {work: levenspiel, item: Problem 6.4}
topics: [packed-beds]
difficulty: 1
statement: |
  A bench model of a solar heat store is a tube {{ D }} in bore, packed {{ L }} deep with stone marbles {{ d_p }} in
  diameter, at a voidage of {{ eps }}. A mesh on top holds them in place. Air is blown through at a superficial
  velocity of {{ u0 }}. Throughout the bed take it to be at {{ T }} and {{ p }}, with a molar mass of {{ M }} and a
  viscosity of {{ mu }}.
given:
  D: {value: 0.1 m, vary: 0.15 to 0.3 by 0.05}
  L: {value: 0.8 m, vary: 0.4 to 1.2 by 0.1}
  d_p: {value: 10 mm, vary: 5 to 12 by 0.5}
  eps: {value: 0.4, vary: 0.37 to 0.43 by 0.01}
  u0: {value: 1.5 m/s, vary: 0.5 to 1.6 by 0.1}
  T: 20 degC
  p: 1 atm
  M: 28.9 g/mol
  mu: 18.1 uPa*s
solver:
  rho:
    why: The air is an ideal gas.
    is: p * M / (R_gas * T)
    unit: kg/m^3
    finds: the density of the gas
  Re_p:
    why: The particle Reynolds number uses the marble's size and the superficial velocity.
    is: d_p * u0 * rho / mu
  f_f:
    why: Ergun's friction factor holds both the viscous and the inertial loss.
    is: beds.ergun_friction(Re_p, eps)
    finds: Ergun's friction factor
  dp:
    why: The air's own weight is negligible, so the whole drop is frictional.
    is: f_f * (1 - eps) / eps**3 * rho * u0**2 * L / d_p
    unit: kPa
require:
  - dp < 0.08 * p
  - f_f > 1.81
parts:
  a:
    ask: Find the particle Reynolds number.
    answer: Re_p
    hints:
      - The particle Reynolds number takes the superficial velocity and the size of the particles, not that of the tube.
  b:
    ask: Find the pressure drop across the bed.
    answer: dp
    points: 2
    hints:
      - Use [[eq:ergun-friction]], with the density from the ideal gas law.
mistakes:
  - with: {u0: u0 / eps}
    say: Use the superficial velocity. The equation already allows for the faster flow in the gaps.
  - with: {Re_p: D * u0 * rho / mu}
    say: The length in the Reynolds number of a bed is the particle's size, not the tube's bore.
  - with: {Re_p: Re_p / (1 - eps), f_f: "beds.ergun_friction(d_p * u0 * rho / mu, eps)"}
    say: That is the modified Reynolds number. The particle Reynolds number has no factor $1 - \epsilon$.
  - with: {eps: 1 - eps}
    say: That takes the solid's share of the bed for the voidage.
