format: 1
id: levenspiel-5.15
title: Smoothies by pipeline
source:
  work: levenspiel
  item: Problem 5.15
  adapted: The purée's density is ours.
topics: [non-newtonian]
difficulty: 2
statement: |
  A smoothie tycoon is tired of paying for refrigerated ships. She asks you to price a level pipeline, {{ L }} long
  and {{ d }} in bore, that would bring fruit purée from the tropics at a mean velocity of {{ u }}, day and night,
  all year round. The purée is a power-law fluid with $n$ = {{ n }}, $K$ = {{ K }} and a density of {{ rho }}. The
  pumps and motors are {{ eff }} efficient, and electricity costs {{ price }}. Count only friction along the pipe.
given:
  L: {value: 5000 km, vary: 2000 to 6000 by 250}
  d: {value: 100 mm, vary: 80 to 200 by 10}
  u: {value: 1 m/s, vary: 0.6 to 1.6 by 0.1}
  n: {value: 0.333, vary: 0.30 to 0.46 by 0.02}
  K: {value: 6.3 Pa*s^n, vary: 5.5 to 10.5 by 0.2}
  rho: 1000 kg/m^3
  eff: {value: 50 percent, vary: 45 to 70 by 5, symbol: \eta_p}
  price: {value: 0.036 USD/kWh, vary: 0.030 to 0.120 by 0.006, symbol: c}
solver:
  gammadot_w:
    why: >
      Suppose that the flow is laminar. The shear rate at the wall is the Newtonian $8u/d$, corrected for the shape of
      the profile ([[eq:power-law-laminar]]).
    is: 8 * u / d * (1 + 3 * n) / (4 * n)
    unit: 1/s
    finds: the shear rate at the wall
  tau_w:
    why: The power law gives the stress at the wall.
    is: K * gammadot_w**n
    unit: Pa
    finds: the stress at the wall
  Re_gen:
    why: The generalised Reynolds number is below 2100, so the flow is indeed laminar.
    is: 8 * rho * u**2 / tau_w
    finds: the generalised Reynolds number
  F:
    why: A force balance on the whole pipe turns the wall stress into the frictional loss for each kilogram.
    symbol: \Sigma F
    is: 4 * tau_w * L / (rho * d)
    unit: J/kg
    finds: the frictional loss
  mdot:
    why: The mass flow.
    is: rho * u * pi * d**2 / 4
    unit: kg/s
  P:
    why: The pumps pay only for friction, and draw more than the purée receives.
    is: mdot * F / eff
    unit: MW
  C_year:
    why: The running cost is the price times the power, kept up for a year.
    is: price * P
    unit: USD/year
  C_kg:
    why: Share the running cost over the mass delivered.
    is: price * P / mdot
    unit: USD/kg
require:
  - Re_gen < 1700
parts:
  a:
    ask: Find the electrical power for the whole line.
    answer: P
    points: 2
    hints:
      - >
        Try laminar flow: [[eq:power-law-laminar]] leads from the velocity to the shear rate at the wall, and then to
        the stress. Check the regime afterwards.
      - Work for each kilogram times mass flow is the power that reaches the fluid. The motor draws more.
  b:
    ask: Find the yearly cost of pumping.
    answer: C_year
    hints:
      - The line runs for every hour of the year.
  c:
    ask: Find the cost of pumping for each kilogram of purée.
    answer: C_kg
    hints:
      - A kilowatt-hour is 3.6 MJ. Share each second's cost over the mass delivered in that second.
mistakes:
  - with: {eff: 1}
    say: That counts only the work that reaches the fluid. Divide by the efficiency.
  - with: {gammadot_w: u / d}
    say: >
      The shear rate at the wall is not $u/d$. Even for a Newtonian fluid it is $8u/d$, and the flow index corrects
      that.
  - with: {gammadot_w: 8 * u / d * 4 * n / (1 + 3 * n)}
    say: The correction is upside down. The shear rate at the wall is $8u/d$ times $(1 + 3n)/(4n)$.
  - with: {tau_w: 'K * qty("1 s")**(1 - n) * 8 * u / d'}
    say: That uses $K$ as if it were a viscosity. The stress goes as the shear rate to the power $n$.
  - with: {F: '2 * rheology.dodge_metzner(Re_gen, n) * L * u**2 / d'}
    say: That uses the friction factor for turbulent flow. Let the Reynolds number decide the regime.
  - with: {F: F / 4}
    say: That is a quarter of the loss, as when Fanning's friction factor is put into Darcy's form of the equation.
  - with: {tau_w: K * gammadot_w**n * 8**(1 - n)}
    say: That leaves $8^{n-1}$ out of the generalised Reynolds number, which makes the friction too large.
