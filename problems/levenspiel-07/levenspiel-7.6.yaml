format: 1
id: levenspiel-7.6
title: Floating a bed of stone chippings
source: {work: levenspiel, item: Problem 7.6}
topics: [fluidized-beds]
difficulty: 2
statement: |
  A road-stone laboratory wants to tumble basalt chippings on a blast of air in a tube {{ D }} in bore. A chipping has
  the volume of a sphere {{ d_sph }} across, a sphericity of {{ phi }} and a density of {{ rho_s }}. The bed is {{ L }}
  deep, and its voidage, whether settled or just fluidised, is {{ eps_mf }}. Throughout the bed, take the air to have a
  density of {{ rho }} and a viscosity of {{ mu }}.
given:
  D: {value: 0.1 m, vary: 0.2 to 0.4 by 0.05}
  d_sph: {value: 15 mm, vary: 3 to 6.5 by 0.25}
  phi: {value: 0.67, vary: 0.55 to 0.75 by 0.01}
  rho_s: {value: 3000 kg/m^3, vary: 2800 to 3100 by 50}
  L: {value: 0.5 m, vary: 0.2 to 0.6 by 0.05}
  eps_mf: {value: 0.4, vary: 0.40 to 0.48 by 0.01}
  rho: 1.205 kg/m^3
  mu: 18.1 uPa*s
solver:
  d_p:
    why: The effective size of a chipping.
    is: phi * d_sph
    unit: mm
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
  dp:
    why: The pressure drop carries the weight of the bed on each square metre.
    is: L * (1 - eps_mf) * (rho_s - rho) * g
    unit: kPa
require:
  - apart(Re_mf, beds.chitester_reynolds(Ar), 0.035)
parts:
  a:
    ask: Find the minimum fluidising velocity from the full Ergun equation.
    answer: u_mf
    points: 2
    hints:
      - Ergun's equation takes the effective size ([[eq:particle-size]]).
      - At minimum fluidisation, Ergun's pressure drop equals the bed's weight on each square metre ([[eq:archimedes]]).
  b:
    ask: Find the pressure drop across the bed at that velocity.
    answer: dp
    hints:
      - A fluidised bed floats on the gas. What does it weigh on each square metre ([[eq:bed-weight]])?
mistakes:
  - with: {d_p: d_sph}
    say: Multiply by the sphericity to get the size for Ergun's equation.
  - with: {d_p: d_sph / phi}
    say: Multiply by the sphericity; do not divide. Extra surface makes a grain act like a smaller sphere.
  - with: {d_p: phi * d_p}
    say: The effective size already holds the sphericity, so do not apply it again.
