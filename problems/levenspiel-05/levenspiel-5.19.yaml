format: 1
id: levenspiel-5.19
title: Coal down from the highlands
source: {work: levenspiel, item: Problem 5.19}
topics: [non-newtonian]
difficulty: 3
statement: |
  A consortium plans a smooth slurry pipeline, {{ L }} long and {{ d }} in bore, from a coalfield {{ z1 }} above sea
  level down to a power station at {{ z2 }}. Its licence allows it {{ Q_w }} of river water, all of which it will use,
  running steadily all year round. The slurry is {{ phi }} coal by volume; the coal's density is {{ rho_s }} and the
  water's {{ rho_w }}. It is a power-law fluid with $n$ = {{ n }} and $K$ = {{ K }}.

  The pumping system is {{ eff }} efficient and electricity costs {{ price }}. The whole fall helps the flow, both
  ends are at atmospheric pressure, and kinetic energy is negligible.
given:
  L: {value: 3000 km, vary: 2000 to 3500 by 100}
  d: {value: 0.96 m, vary: 0.84 to 1.04 by 0.02}
  z1: {value: 1400 m, vary: 1400 to 2200 by 50}
  z2: {value: 30 m, vary: 450 to 750 by 50}
  Q_w: {value: 25000000 m^3/year, vary: 20000000 to 30000000 by 1000000}
  phi: {value: 50 percent, vary: 42 to 52 by 2}
  rho_s: 1500 kg/m^3
  rho_w: 1000 kg/m^3
  n: {value: 0.2, vary: [0.2, 0.25]}
  K: {value: 0.65 Pa*s^n, vary: 0.50 to 0.80 by 0.05}
  eff: {value: 50 percent, vary: 45 to 70 by 5, symbol: \eta_p}
  price: {value: 0.03 USD/kWh, vary: 0.03 to 0.12 by 0.01, symbol: c}
solver:
  u:
    why: The water is only part of the volume that flows.
    is: Q_w / ((1 - phi) * pi * d**2 / 4)
    unit: m/s
  rho:
    why: With shares by volume, the densities are simply weighted.
    is: phi * rho_s + (1 - phi) * rho_w
    unit: kg/m^3
    finds: the slurry's density
  Re_gen:
    why: The generalised Reynolds number ([[eq:generalised-reynolds]]) tells which friction law holds.
    is: d**n * u**(2 - n) * rho / (8**(n - 1) * K) * (4 * n / (1 + 3 * n))**n
    finds: the generalised Reynolds number
  f:
    why: >
      Above 4000 the flow is turbulent. Read the Fanning factor from the power-law chart, or solve the Dodge-Metzner
      equation.
    is: rheology.dodge_metzner(Re_gen, n)
    spread: 4%
    finds: the friction factor
  F:
    why: The frictional loss for each kilogram.
    symbol: \Sigma F
    is: 2 * f * L * u**2 / d
    unit: J/kg
    finds: the frictional loss
  W:
    why: The pumps supply the part of the loss that the fall does not.
    is: F - g * (z1 - z2)
    unit: kJ/kg
  w:
    why: The share of the slurry's mass that is coal.
    is: phi * rho_s / rho
    finds: the coal's share by mass
  cost:
    why: Charge the electricity to the coal alone.
    symbol: C
    is: price * W / (eff * w)
    unit: USD/t
require:
  - Re_gen > 12000 and Re_gen < 70000
  - W > 0.55 * F
parts:
  a:
    ask: Find the mean velocity of the slurry.
    answer: u
    hints:
      - The water allowance and the share by volume fix the flow of slurry.
  b:
    ask: Find the work that the pumps give each kilogram of slurry.
    answer: W
    points: 2
    hints:
      - >
        Let the generalised Reynolds number decide the regime, then use the curve for your $n$ on
        [[chart:rheology.power_law_friction]].
      - Write [[eq:wall-stress]] from one end to the other. Does the fall help or hinder?
  c:
    ask: Find the cost of pumping for each tonne of coal.
    answer: cost
    hints:
      - To go from a tonne of slurry to a tonne of coal you need the share by mass.
  d:
    ask: Find the generalised Reynolds number of the flow.
    answer: Re_gen
    hints:
      - A power-law fluid has no one viscosity, so use [[eq:generalised-reynolds]], in SI units.
mistakes:
  - with: {u: Q_w / (pi * d**2 / 4)}
    say: The pipe carries the coal as well as the water.
  - with: {W: F}
    say: The line runs downhill, and the fall does part of the pumps' work.
  - with: {w: phi}
    say: That is the coal's share by volume. The cost for each tonne needs its share by mass.
  - with: {Re_gen: d**n * u**(2 - n) * rho / (8**(n - 1) * K)}
    say: The generalised Reynolds number also has the factor $[4n/(1 + 3n)]^n$.
  - with: {Re_gen: 'd * u * rho / (K * qty("1 s")**(1 - n))', f: 16 / Re_gen}
    say: That uses $K$ as if it were a viscosity. A power-law fluid needs the generalised Reynolds number.
  - with: {cost: cost * w}
    say: That is the cost for a tonne of slurry, not of coal.
  - with: {u: u * (phi * rho_w / rho_s + 1 - phi), rho: 1 / (phi / rho_s + (1 - phi) / rho_w), w: phi}
    say: That takes the coal's share as one by mass. It is by volume.
