format: 1
id: levenspiel-7.12
title: Keeping a drain leg alive
source:
  work: levenspiel
  item: Problem 7.12
  adapted: The drawing is lost. The tube's bore and length and the pressure are ours, and the open question is a choice.
topics: [fluidized-beds]
difficulty: 2
statement: |
  Silicon granules (effective size {{ d_p }}, density {{ rho_s }}) leave a deposition reactor by creeping down an upright
  tube {{ D }} in bore and {{ L }} long, which they fill. So that they cannot jam, a little SiCl₄ vapour is fed up the tube
  to keep them just fluidised, at a voidage of {{ eps_mf }}. Their own speed is negligible. The tube is opaque, but a gauge
  reads the difference in pressure between its ends.

  Take the vapour to be an ideal gas at {{ T }} and {{ p }} throughout, with $M$ = {{ M }} and $\mu$ = {{ mu }}.
figure:
  alt: Granules drain from a reactor down a narrow tube while gas is fed in at its foot.
  size: [260, 125]
  draw:
    - rect 114,36 126,108 fill=dots
    - poly 90,4 150,4 150,22 126,36 114,36 90,22 fill=dots
    - text 156,14 right "reactor"
    - line 126,38 160,38 160,106 126,106
    - gauge 160,72
    - text 174,72 right "$\Delta p$"
    - dim 100,36 100,108 left "{{ L }}"
    - arrow 120,124 120,110
    - text 128,118 right "SiCl₄"
given:
  d_p: {value: 600 um, vary: 400 to 900 by 25}
  rho_s: 2200 kg/m^3
  D: {value: 25 mm, vary: 20 to 50 by 5}
  L: {value: 0.5 m, vary: 0.3 to 0.8 by 0.05}
  eps_mf: {value: 0.4, vary: 0.39 to 0.45 by 0.01}
  T: 1000 K
  p: 1 atm
  M: 170 g/mol
  mu: 40 uPa*s
solver:
  sign:
    why: >
      Across a fixed bed the pressure drop grows with the flow. Once the gas carries the whole weight of the solids, it can
      grow no more.
    cases: {level: otherwise}
  dp:
    why: The weight of the granules on each square metre.
    is: L * (1 - eps_mf) * rho_s * g
    unit: kPa
  rho:
    why: The density of the vapour.
    is: p * M / (R_gas * T)
    unit: kg/m^3
    finds: the density of the gas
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
  mdot:
    why: A superficial velocity goes with the whole cross-section.
    is: rho * u_mf * pi * D**2 / 4
    unit: kg/h
parts:
  a:
    ask: You turn the gas flow up a little. What behaviour of the gauge shows that the granules are fluidised?
    kind: choice
    answer: sign
    options:
      level: Its mean reading hardly changes.
      linear: Its mean reading rises in proportion to the flow.
      square: Its mean reading rises as the square of the flow.
      inverse: Its mean reading falls in inverse proportion to the flow.
    hints:
      - Sketch the pressure drop against the velocity, from a fixed bed through to a fluidised one.
  b:
    ask: What does the gauge read when the granules are just fluidised?
    answer: dp
    hints:
      - A fluidised bed floats on the gas. What does it weigh on each square metre ([[eq:bed-weight]])?
  c:
    ask: "Find the superficial velocity needed, from the full Ergun equation."
    answer: u_mf
    points: 2
    hints:
      - At minimum fluidisation, Ergun's pressure drop equals the bed's weight on each square metre ([[eq:archimedes]]).
  d:
    ask: Find the mass flow of vapour needed.
    answer: mdot
    hints:
      - Which area goes with a superficial velocity?
mistakes:
  - with: {dp: L * rho_s * g}
    say: Only the fraction $1 - \epsilon$ of the tube is solid.
  - with: {mdot: mdot * eps_mf}
    say: The velocity is superficial, so multiply by the whole cross-section.
  - part: a
    gives: linear
    say: That is how a fixed bed can behave. What limits the pressure drop once the granules are lifted?
  - part: a
    gives: square
    say: That is how a fixed bed can behave. What limits the pressure drop once the granules are lifted?
