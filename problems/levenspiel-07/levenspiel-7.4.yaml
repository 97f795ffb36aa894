format: 1
id: levenspiel-7.4
title: Air through a column of mineral sand
source: {work: levenspiel, item: Problem 7.4}
topics: [fluidized-beds]
booklet: [packed-beds]
difficulty: 2
statement: |
  A mineral-sands plant blows dust out of its product in a closed column {{ D }} in bore. The grains (effective size
  {{ d_p }}, density {{ rho_s }}) lie loose on a mesh, {{ L }} deep. Their voidage, whether settled or just fluidised,
  is {{ eps }}. Air enters the foot of the bed at {{ p1 }}, with a superficial velocity there of {{ u0 }}.

  The air stays at {{ T }}, with $M$ = {{ M }} and $\mu$ = {{ mu }}. Allow for the change in its density with pressure.
given:
  D: {value: 0.3 m, vary: 0.3 to 0.6 by 0.1}
  d_p: {value: 1 mm, vary: 0.8 to 1.8 by 0.2}
  rho_s: {value: 4500 kg/m^3, vary: 4200 to 4800 by 100}
  L: {value: 1 m, vary: 1 to 1.8 by 0.1}
  eps: {value: 0.36, vary: 0.36 to 0.41 by 0.01}
  p1: {value: 150 kPa, vary: 160 to 210 by 5}
  u0: {value: 1 m/s, vary: 0.36 to 1.04 by 0.02}
  T: 20 degC
  M: 28.9 g/mol
  mu: 18.1 uPa*s
solver:
  rho:
    why: The density of the air at the inlet.
    is: p1 * M / (R_gas * T)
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
  state:
    why: Compare the velocity with the least that fluidises the bed.
    cases: {fluidised: u0 > u_mf, fixed: otherwise}
  dp:
    why: >
      A fluidised bed's pressure drop is its weight on each square metre. For a fixed bed, find Ergun's pressure drop at
      the inlet density and velocity, to be corrected in the next step.
    is: L * (1 - eps) * rho_s * g if state == 'fluidised' else beds.ergun_pressure_drop(u0, d_p, eps, L, rho, mu)
    unit: kPa
    finds: the pressure drop
  p2:
    why: >
      For a fluidised bed, just subtract. In a fixed bed the expanding air speeds up, and the isothermal form of Ergun's
      equation gives $p_1^2 - p_2^2 = 2 p_1 \, \Delta p$.
    is: p1 - dp if state == 'fluidised' else sqrt(p1**2 - 2 * p1 * dp)
    unit: kPa
require:
  - u0 > 1.15 * u_mf or u0 < 0.8 * u_mf
  - state == 'fluidised' or dp * p1 / p2 < 0.85 * L * (1 - eps) * rho_s * g
  - dp > 0.08 * p1
  - p2 > qty("102 kPa")
parts:
  a:
    ask: Find the minimum fluidising velocity at the inlet conditions.
    answer: u_mf
    hints:
      - >
        At minimum fluidisation, Ergun's pressure drop equals the bed's weight on each square metre
        ([[eq:archimedes]]). Take the air's density at the inlet.
  b:
    ask: What does the bed do?
    kind: choice
    answer: state
    shuffle: false
    options: {fluidised: It fluidises., fixed: It stays fixed.}
    hints:
      - Compare the velocity at the inlet with the least that fluidises the bed.
  c:
    ask: Find the absolute pressure above the bed.
    answer: p2
    basis: absolute
    tolerance: {span: p1 - p2, rel: 2.5%}
    figures: 4
    points: 2
    hints:
      - Ergun's equation gives the pressure drop only while the bed is fixed. After that, the drop stops rising.
      - Use [[eq:ergun-gas]] for a fixed bed, and [[eq:bed-weight]] for a fluidised one.
mistakes:
  - with: {dp: "beds.ergun_pressure_drop(u0, d_p, eps, L, rho, mu)"}
    when: state == 'fluidised'
    say: That is the drop across a fixed bed. The drop across a loose bed cannot exceed its weight on each square metre.
    keep: true
  - with: {p2: p1 - L * (1 - eps) * rho_s * g}
    when: state == 'fixed'
    say: The pressure drop equals the bed's weight on each square metre only once it is fluidised.
  - with: {rho: p_atm * M / (R_gas * T)}
    say: The air is above atmospheric pressure, and so is denser than room air.
  - with: {p2: p1 - dp}
    when: state == 'fixed'
    say: That keeps the inlet density all through the bed. The air expands and speeds up as its pressure falls.
    keep: true
  - with: {p2: 'sqrt(max(p1**2 - 2 * p1 * beds.ergun_pressure_drop(u0, d_p, eps, L, rho, mu), 0 * p1**2))'}
    when: state == 'fluidised'
    say: That is the drop across a fixed bed. Once the bed is fluidised, the drop is its weight on each square metre.
