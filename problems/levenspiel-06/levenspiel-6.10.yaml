format: 1
id: levenspiel-6.10
title: Refining silicon through its vapour
source:
  work: levenspiel
  item: Problem 6.10
  adapted: The reaction is lost from the text; we supply the one that balances with the species named.
topics: [packed-beds]
difficulty: 2
statement: |
  A start-up refines scrap silicon by carrying it off as a gas. In a hot tube {{ D }} in bore, packed with lumps of
  scrap (effective size {{ d_p }}, voidage {{ eps }}), the reaction

  $$\mathrm{Si} + \mathrm{SiF_4} \rightarrow 2 \, \mathrm{SiF_2}$$

  runs only at very low pressure. Pure SiF₄ enters at {{ p1 }} and passes unchanged through the first {{ L }} of the
  bed, by the end of which its pressure is {{ p2 }}. Beyond that point all of it reacts. Elsewhere the reaction is
  fully reversed, which gives back the SiF₄ and lays down pure silicon.

  The bed is at {{ T }} throughout. SiF₄ has a molar mass of {{ M }} and a viscosity of {{ mu }}; silicon's molar mass
  is {{ M_Si }}. Take Ergun's equation to hold, with no slip, and neglect kinetic energy.
given:
  D: {value: 0.4 m, vary: 0.25 to 0.6 by 0.05}
  d_p: {value: 6 mm, vary: 5 to 10 by 1}
  eps: {value: 0.5, vary: 0.44 to 0.52 by 0.02}
  p1: {value: 2000 Pa, vary: 1400 to 2400 by 100}
  p2: {value: 100 Pa, vary: 400 to 800 by 20}
  L: {value: 1.2 m, vary: 0.8 to 1.8 by 0.1}
  T: 1350 K
  M: 104 g/mol
  M_Si: 28 g/mol
  mu: 40 uPa*s
solver:
  c:
    why: >
      The gas expands greatly, so use the isothermal form of Ergun's equation ([[eq:ergun-gas]]), $c = b G + a G^2$,
      in the mass flux $G$. Its left side is the mean density times the pressure drop.
    is: M * (p1**2 - p2**2) / (2 * R_gas * T)
    unit: kg^2/(m^4*s^2)
    finds: the mean density times the pressure drop
  b:
    why: The viscous coefficient.
    is: 150 * (1 - eps)**2 * mu * L / (eps**3 * d_p**2)
    unit: kg/(m^2*s)
    finds: the viscous coefficient
  a:
    why: The inertial coefficient.
    is: 1.75 * (1 - eps) * L / (eps**3 * d_p)
    finds: the inertial coefficient
  G:
    why: The positive root of the quadratic.
    is: (sqrt(b**2 + 4 * a * c) - b) / (2 * a)
    unit: kg/(m^2*s)
  ndot:
    why: The molar flow of SiF₄.
    is: G * pi * D**2 / (4 * M)
    unit: mol/s
    finds: the molar flow
  mdot:
    why: Each mole of SiF₄ picks up one mole of silicon, and gives up that one mole when the reaction is reversed.
    is: ndot * M_Si
    unit: kg/h
require:
  - G * R_gas * T / (p2 * M * eps) < qty("130 m/s")
  - p2 > 0.27 * p1
parts:
  a:
    ask: Find the superficial mass flux of SiF₄ into the bed.
    answer: G
    points: 2
    hints:
      - The density changes along the bed, but the mass flux does not.
      - >
        [[eq:ergun-gas]] is a quadratic in the mass flux.
  b:
    ask: Find the rate at which pure silicon is made.
    answer: mdot
    hints:
      - Of the silicon in two moles of SiF₂, how much goes back into SiF₄?
mistakes:
  - with: {c: M * p1 * (p1 - p2) / (R_gas * T)}
    say: That uses the inlet density all through the bed. Use the density at the mean pressure.
    keep: true
  - with: {mdot: 2 * mdot}
    say: Half the silicon in the SiF₂ came in with the SiF₄, and returns to it.
  - with: {mdot: ndot * M}
    say: That is the mass flow of the gas. Each mole of it carries off only one mole of silicon.
