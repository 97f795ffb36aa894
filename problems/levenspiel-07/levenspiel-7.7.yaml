format: 1
id: levenspiel-7.7
title: A breath of air through pigment
source: {work: levenspiel, item: Problem 7.7}
topics: [fluidized-beds]
difficulty: 1
statement: |
  A paint works makes a jagged iron-oxide powder flow like a liquid by blowing air gently up through it. The grains have
  a screen size of {{ d_scr }}, a sphericity of {{ phi }} and a density of {{ rho_s }}; their effective size is the
  sphericity times the screen size. The voidage at minimum fluidisation is {{ eps_mf }}. The air has a density of
  {{ rho }} and a viscosity of {{ mu }}.
given:
  d_scr: {value: 100 um, vary: 70 to 200 by 5}
  phi: {value: 0.63, vary: 0.55 to 0.72 by 0.01}
  rho_s: {value: 5000 kg/m^3, vary: 4800 to 5200 by 100}
  eps_mf: {value: 0.6, vary: 0.50 to 0.60 by 0.02}
  rho: 1.205 kg/m^3
  mu: 18.1 uPa*s
solver:
  d_p:
    why: The effective size of a grain.
    is: phi * d_scr
    unit: um
    finds: the effective size
  Ar:
    why: The Archimedes number sets the particle's weight against viscous forces.
    is: d_p**3 * rho * (rho_s - rho) * g / mu**2
    finds: the Archimedes number
  Re_mf:
    why: Ergun's pressure drop just carries the bed. Take the positive root of this quadratic.
    is: beds.minimum_fluidising_reynolds(Ar, eps_mf)
    finds: the Reynolds number at minimum fluidisation
    negligible:
      "viscous term alone": For so fine a powder the viscous term is enough, which is the point.
  u_mf:
    why: The superficial velocity at that Reynolds number.
    is: Re_mf * mu / (d_p * rho)
    unit: mm/s
parts:
  a:
    ask: "Find the Archimedes number, based on the effective size."
    answer: Ar
    hints:
      - Find the effective size first. The Archimedes number is defined in [[eq:archimedes]].
  b:
    ask: Find the minimum fluidising velocity from Ergun's equation.
    answer: u_mf
    points: 2
    hints:
      - Solve that quadratic for the Reynolds number, and turn it into a velocity.
      - For so fine a powder one term does nearly all the work, which gives you a quick check.
mistakes:
  - with: {d_p: d_scr}
    say: Multiply the screen size by the sphericity.
  - with: {d_p: d_scr / phi}
    say: Multiply by the sphericity; do not divide. Extra surface makes a grain act like a smaller sphere.
  - with: {Re_mf: 'beds.minimum_fluidising_reynolds(phi**3 * Ar, eps_mf) / phi'}
    say: The effective size already holds the sphericity, so do not apply it again.
