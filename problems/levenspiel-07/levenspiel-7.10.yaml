format: 1
id: levenspiel-7.10
title: A whirlwind of stunt dummies
source: {work: levenspiel, item: Problem 7.10}
topics: [fluidized-beds]
booklet: [packed-beds]
difficulty: 2
statement: |
  For a tornado scene, a film studio heaps {{ n }} floppy stunt dummies on a grating in a clear cylinder {{ D }} across,
  and means to fluidise them with air. Treat them as identical, each of mass {{ m }}, density {{ rho_s }} and sphericity
  {{ phi }}. The voidage at minimum fluidisation is {{ eps_mf }}. Apply the full Ergun equation, with no wall effects.

  The top of the cylinder is open to the studio, at {{ p0 }}. The air is at {{ T }}, with $M$ = {{ M }} and
  $\mu$ = {{ mu }}. Treat it as incompressible throughout, with the density that it has at the mean pressure in the heap.
given:
  n: {value: 75, vary: 50 to 120 by 5}
  D: {value: 3 m, vary: 2.5 to 4 by 0.25}
  m: {value: 40 kg, vary: 20 to 60 by 5}
  rho_s: {value: 800 kg/m^3, vary: 500 to 900 by 50}
  phi: {value: 0.22, vary: 0.2 to 0.32 by 0.02}
  eps_mf: {value: 0.5, vary: 0.48 to 0.58 by 0.02}
  N: {value: 1.1, vary: 1.1 to 1.4 by 0.1}
  eta: {value: 50 percent, vary: 45 to 65 by 5}
  p0: 1 atm
  T: 20 degC
  M: 28.9 g/mol
  mu: 18.1 uPa*s
solver:
  A:
    why: The cross-section of the cylinder.
    is: pi * D**2 / 4
    unit: m^2
  dp:
    why: The pressure drop carries the weight of all the dummies.
    is: n * m * g / A
    unit: kPa
  rho:
    why: The density of the air at the mean pressure.
    is: (p0 + dp / 2) * M / (R_gas * T)
    unit: kg/m^3
    finds: the density of the gas
    negligible:
      "dp / 2": The mean pressure is only 1 to 3% above the studio's.
  d_p:
    why: The effective size is the sphericity times the diameter of a sphere of a dummy's volume.
    is: phi * (6 * m / (pi * rho_s))**(1 / 3)
    unit: m
    finds: the effective size
  Ar:
    why: The Archimedes number sets the particle's weight against viscous forces.
    is: d_p**3 * rho * (rho_s - rho) * g / mu**2
    finds: the Archimedes number
  Re_mf:
    why: Ergun's pressure drop just carries the bed. Take the positive root of this quadratic.
    is: beds.minimum_fluidising_reynolds(Ar, eps_mf)
    finds: the Reynolds number at minimum fluidisation
  u_mf:
    why: The superficial velocity at that Reynolds number.
    is: Re_mf * mu / (d_p * rho)
    unit: m/s
  P:
    why: At constant density the ideal power is the pressure rise times the volume flow. Divide by the efficiency.
    is: dp * N * u_mf * A / eta
    unit: kW
require:
  - qty("2.5 kPa") < dp < qty("6 kPa")
parts:
  a:
    ask: Find the pressure drop across the fluidised heap.
    answer: dp
    hints:
      - The pressure drop follows from the total weight. You do not need the depth of the heap.
  b:
    ask: Find the minimum fluidising velocity.
    answer: u_mf
    points: 2
    hints:
      - Get a dummy's volume from its mass and density, and from that its effective size ([[eq:particle-size]]).
      - At minimum fluidisation, Ergun's pressure drop equals the bed's weight on each square metre ([[eq:archimedes]]).
  c:
    ask: >
      Find the power that the fan draws to run at {{ N }} times that velocity. Its overall efficiency of {{ eta }} allows
      for every loss outside the heap.
    answer: P
    tolerance: 4%
    hints:
      - >
        What does more air do to the pressure drop of a fluidised bed? The ideal power is that drop times the volume
        flow.
mistakes:
  - with: {d_p: d_p / phi}
    say: Multiply the equal-volume diameter by the sphericity.
  - with: {P: P * eta}
    say: That is the ideal power. The fan draws more.
  - with: {P: P * N**2}
    say: The pressure drop of a fluidised bed does not rise with the velocity.
  - with: {P: P * eps_mf}
    say: A superficial velocity goes with the whole cross-section, not just the voids.
  - with: {d_p: d_p / phi**2}
    say: Multiply by the sphericity; do not divide. Extra surface makes a grain act like a smaller sphere.
  - with: {dp: dp * (1 - eps_mf)}
    say: The mass given is already that of the solids alone, so the voidage does not come into their weight.
