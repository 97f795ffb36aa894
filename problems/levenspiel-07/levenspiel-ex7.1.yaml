format: 1
id: levenspiel-ex7.1
title: The blower of a sludge furnace
source: {work: levenspiel, item: Example 7.1}
topics: [fluidized-beds]
booklet: [packed-beds]
difficulty: 3
statement: |
  A sewage works burns its sludge in a fluidised bed of sand {{ D }} in diameter. The bed is at {{ T }}, and the air
  reaches that temperature as soon as it enters. The sand (density {{ rho_s }}, sphericity {{ phi }}) passes a sieve
  with openings of $d_1$ = {{ sieve.coarse }} and stays on one with openings of $d_2$ = {{ sieve.fine }}. Settled, it
  lies {{ L_m }} deep at a voidage of {{ eps_m }}; at minimum fluidisation the voidage is {{ eps_mf }}. The space
  above the bed is at {{ p0 }}, and only the bed resists the flow.

  Find $u_{mf}$ from the full Ergun equation, with the air's density at the mean pressure in the bed. The working
  velocity is {{ N }} times $u_{mf}$, measured at the bed's temperature and the pressure at its foot. The blower draws
  air at {{ T_in }} and {{ p0 }}; it and its motor have an overall efficiency of {{ eta }}, relative to reversible
  adiabatic compression. For air, $M$ = {{ M }} and $k$ = {{ k }}, and in the bed $\mu$ = {{ mu }}.
figure:
  alt: A blower feeds cold air to the foot of a hot bed of sand.
  size: [280, 120]
  draw:
    - arrow 14,108 56,108 "{{ T_in }}"
    - line 68,108 160,108 160,96
    - pump 68,108
    - rect 120,20 200,96
    - rect 120,52 200,86 fill=dots
    - line 120,86 200,86 thick
    - dim 120,44 200,44 above "{{ D }}"
    - leader 190,68 216,68 right "{{ T }}"
    - arrow 160,20 160,2 right "{{ p0 }}"
given:
  D: {value: 3 m, vary: 2 to 5 by 0.25}
  sieve:
    value: medium
    choose:
      fine: {text: fine, coarse: 417 um, fine: 295 um}
      medium: {text: medium, coarse: 589 um, fine: 417 um}
      coarse: {text: coarse, coarse: 833 um, fine: 589 um}
  rho_s: {value: 2500 kg/m^3, vary: 2500 to 2700 by 50}
  phi: {value: 0.875, vary: 0.750 to 0.875 by 0.025}
  L_m: {value: 0.56 m, vary: 0.7 to 1.3 by 0.02}
  eps_m: 0.36
  eps_mf: {value: 0.44, vary: 0.42 to 0.47 by 0.01}
  N: {value: 10, vary: 4 to 10 by 1}
  eta: {value: 70 percent, vary: 60 to 80 by 5}
  T: {value: 850 degC, vary: 720 to 950 by 10}
  T_in: 20 degC
  p0: 1 atm
  M: 28.9 g/mol
  k: 1.4
  mu: {value: 45 uPa*s, is: 'qty("45 uPa*s") * (T / qty("1123 K"))**0.65', round: 0.1}
solver:
  dp:
    why: A fluidised bed's pressure drop is its weight on each square metre. The settled depth goes with the settled voidage.
    is: L_m * (1 - eps_m) * rho_s * g
    unit: kPa
  p_b:
    why: The pressure at the foot of the bed, which the blower must deliver.
    is: p0 + dp
    unit: kPa
    finds: the pressure at the foot of the bed
  rho:
    why: The density of the air at the bed's temperature and mean pressure.
    is: (p0 + dp / 2) * M / (R_gas * T)
    unit: kg/m^3
    finds: the density of the gas
  d_scr:
    why: The screen size is the mean of the two openings.
    is: (sieve.coarse + sieve.fine) / 2
    unit: um
    finds: the screen size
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
      "viscous term alone": The Reynolds number is below 1, where the inertial term adds 2% at most.
  u_mf:
    why: The superficial velocity at that Reynolds number.
    is: Re_mf * mu / (d_p * rho)
    unit: m/s
  ndot:
    why: The molar flow, from the velocity, pressure and temperature at the foot of the bed.
    is: p_b * N * u_mf * (pi * D**2 / 4) / (R_gas * T)
    unit: mol/s
    finds: the molar flow
  r:
    why: The ratio of the pressures across the blower.
    is: p_b / p0
    finds: the ratio of the pressures
  P_s:
    why: The air is compressed while it is still cold. This is the reversible adiabatic power ([[eq:compressor-power]]).
    is: k / (k - 1) * ndot * R_gas * T_in * (r**((k - 1) / k) - 1)
    unit: kW
    finds: the ideal power
  P:
    why: The motor also pays for the losses in itself and the blower.
    is: P_s / eta
    unit: kW
  Ar_scr:
    why: Chitester's constants already hold a typical sphericity, so form the Archimedes number with the screen size.
    is: d_scr**3 * rho * (rho_s - rho) * g / mu**2
    finds: the Archimedes number for Chitester's estimate
  Re_scr:
    why: Chitester's estimate needs neither the voidage nor the sphericity.
    is: beds.chitester_reynolds(Ar_scr)
    finds: Chitester's Reynolds number
  u_est:
    why: The velocity at that Reynolds number, again with the screen size.
    is: Re_scr * mu / (d_scr * rho)
    unit: m/s
  dT:
    why: A gas that is compressed with no loss of heat grows warmer.
    is: T_in * (r**((k - 1) / k) - 1)
    unit: delta_degC
    finds: the rise in temperature
parts:
  a:
    ask: Find the pressure drop across the bed.
    answer: dp
    hints:
      - A fluidised bed floats on the gas. What does it weigh on each square metre ([[eq:bed-weight]])?
  b:
    ask: Find the minimum fluidising velocity.
    answer: u_mf
    points: 2
    hints:
      - >
        The screen size is the mean of the two openings, and Ergun's equation takes the effective size
        ([[eq:particle-size]]).
      - At minimum fluidisation, Ergun's pressure drop equals the bed's weight on each square metre ([[eq:archimedes]]).
  c:
    ask: Find the power drawn by the blower's motor.
    answer: P
    tolerance: 3%
    figures: 4
    points: 2
    hints:
      - The bed fixes the molar flow of air; the blower's inlet fixes the temperature at which it is compressed.
      - Use [[eq:compressor-power]]. The ratio of the pressures is near 1, so keep five figures in it.
  d:
    ask: Had the sphericity and voidages been unknown, what $u_{mf}$ would Chitester's estimate give, at the same air density?
    answer: u_est
    tolerance: 3%
    hints:
      - >
        [[eq:chitester]] is for when the sphericity is unknown. Which size can it use?
  e:
    ask: Find the density of the air at the bed's temperature and mean pressure.
    answer: rho
  f:
    ask: By how much would the air warm in the blower, if the compression were reversible and adiabatic?
    answer: dT
    hints:
      - All the ideal work goes into the enthalpy of the air.
mistakes:
  - with: {dp: L_m * (1 - eps_mf) * rho_s * g}
    say: The settled depth goes with the settled voidage.
  - with: {P: P * T / T_in}
    say: The blower handles cold air. Use its inlet temperature, not the bed's.
  - with: {P: P * eta}
    say: That is the ideal power. The motor draws more.
  - with: {rho: rho * T / T_in}
    say: The air in the bed is at the bed's temperature, not the blower's.
  - with: {ndot: ndot * p0 / p_b}
    say: The working velocity is measured at the pressure at the foot of the bed, which is above that of the outlet.
  - with: {d_p: d_scr / phi}
    say: Multiply by the sphericity; do not divide. Extra surface makes a grain act like a smaller sphere.
  - with: {d_p: d_scr}
    say: Multiply the screen size by the sphericity to get the size for Ergun's equation.
  - with: {Ar_scr: Ar, u_est: u_est / phi}
    say: Chitester's constants already hold a typical sphericity. Use the screen size.
  - with: {rho: p0 * M / (R_gas * T)}
    say: That takes the air's density at the outlet pressure. The mean pressure in the bed is higher.
  - with: {P_s: ndot * R_gas * T_in * ln(r), dT: 0 * dT}
    say: That treats the compression as isothermal. With no loss of heat, the work warms the air.
published:
  dp: 8781 Pa
  p_b: 110106 Pa
  rho: 0.327 kg/m^3
  d_scr: 503 um
  d_p: 440 um
  u_mf: 0.106 m/s
  ndot: 88.5 mol/s
  P: 25.9 kW
  u_est: 0.118 m/s
