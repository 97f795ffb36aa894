format: 1
id: levenspiel-7.15
title: As deep as the blower allows
source: {work: levenspiel, item: Problem 7.15}
topics: [fluidized-beds]
difficulty: 2
statement: |
  A lime works has bought a second-hand fluidised-bed cooler, {{ A }} in cross-section and {{ H }} tall, to be tried out
  cold on limestone (effective size {{ d_p }}, density {{ rho_s }}). It is to run at {{ N }} times the minimum fluidising
  velocity. Take the voidage as {{ eps }} both then and at minimum fluidisation.

  The blower can give any flow, but at no more than {{ p1 }} absolute. The top of the cooler is open to the air, at
  {{ p2 }}, and only the bed resists the flow. The air is at {{ T }}, with $M$ = {{ M }} and $\mu$ = {{ mu }}.
given:
  A: {value: 1 m^2, vary: 0.8 to 2.4 by 0.2}
  H: 7 m
  d_p: {value: 0.65 mm, vary: 0.9 to 1.6 by 0.05}
  rho_s: {value: 2930 kg/m^3, vary: 2650 to 2930 by 20}
  N: {value: 1.5, vary: 1.2 to 2 by 0.1}
  eps: {value: 0.5, vary: 0.44 to 0.54 by 0.01}
  p1: {value: 122 kPa, vary: 120 to 140 by 1}
  p2: 100 kPa
  T: 20 degC
  M: 28.9 g/mol
  mu: 18.1 uPa*s
solver:
  L:
    why: At any velocity above the minimum, the pressure drop is the bed's weight on each square metre.
    is: (p1 - p2) / ((1 - eps) * rho_s * g)
    unit: m
  m:
    why: The mass of solid in a bed of that depth.
    is: rho_s * (1 - eps) * A * L
    unit: kg
  rho:
    why: The density of the air at the mean pressure in the bed.
    is: (p1 + p2) / 2 * M / (R_gas * T)
    unit: kg/m^3
    finds: the density of the gas
  Ar:
    why: The Archimedes number sets the particle's weight against viscous forces.
    is: d_p**3 * rho * (rho_s - rho) * g / mu**2
    finds: the Archimedes number
  Re_mf:
    why: Ergun's pressure drop just carries the bed. Take the positive root of this quadratic.
    is: beds.minimum_fluidising_reynolds(Ar, eps)
    finds: the Reynolds number at minimum fluidisation
  u_mf:
    why: The superficial velocity at that Reynolds number.
    is: Re_mf * mu / (d_p * rho)
    unit: m/s
    finds: the minimum fluidising velocity
  u0:
    why: The working velocity.
    is: N * u_mf
    unit: m/s
parts:
  a:
    ask: Find the greatest depth of fluidised bed that the blower can support.
    answer: L
    points: 2
    hints:
      - Once a bed is fluidised, what does more air do to its pressure drop?
      - Set [[eq:bed-weight]] equal to the most that the blower can give.
  b:
    ask: Find the mass of limestone in that bed.
    answer: m
    hints:
      - Only part of the bed's volume is solid.
  c:
    ask: "Find the working superficial velocity, from the full Ergun equation with the air at that bed's mean pressure."
    answer: u0
    hints:
      - At minimum fluidisation, Ergun's pressure drop equals the bed's weight on each square metre ([[eq:archimedes]]).
mistakes:
  - with: {L: L / N}
    say: The pressure drop of a fluidised bed does not rise with the velocity.
  - with: {L: L * p1 / (p1 - p2)}
    say: It is the difference between the two pressures that supports the bed.
  - with: {L: L / N**2}
    say: The pressure drop of a fluidised bed does not rise with the square of the velocity. It does not rise at all.
