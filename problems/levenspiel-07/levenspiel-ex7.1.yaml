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
  with {{ sieve.coarse }} openings and stays on one with {{ sieve.fine }} openings. Settled, it lies {{ L_m }} deep at a
  voidage of {{ eps_m }}; at minimum fluidisation the voidage is {{ eps_mf }}. The space above the bed is at {{ p0 }}, and
  only the bed resists the flow.

  Find $u_{mf}$ from the full Ergun equation, with the air's density at the mean pressure in the bed. The working
  velocity is {{ N }} times $u_{mf}$, measured at the bed's temperature and the pressure at its foot. The blower draws air
  at {{ T_in }} and {{ p0 }}; it and its motor have an overall efficiency of {{ eta }}, relative to reversible adiabatic
  compression. For air, $M$ = {{ M }} and $k$ = {{ k }}, and in the bed $\mu$ = {{ mu }}.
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
  L_m: {value: 0.56 m, vary: 0.5 to 1 by 0.02}
  eps_m: 0.36
  eps_mf: {value: 0.44, vary: 0.42 to 0.47 by 0.01}
  N: {value: 10, vary: 4 to 10 by 1}
  eta: {value: 70 percent, vary: 60 to 80 by 5}
  T: 850 degC
  T_in: 20 degC
  p0: 1 atm
  M: 28.9 g/mol
  k: 1.4
  mu: 45 uPa*s
solver:
  dp:
    why: A fluidised bed's pressure drop is its weight on each square metre. The settled depth goes with the settled voidage.
    is: L_m * (1 - eps_m) * rho_s * g
    unit: kPa
  p_b:
    why: The pressure at the foot of the bed, which the blower must deliver.
    is: p0 + dp
    unit: kPa
  rho:
    why: The density of the air at the bed's temperature and mean pressure.
    is: (p0 + dp / 2) * M / (R_gas * T)
    unit: kg/m^3
  d_scr:
    why: The screen size is the mean of the two openings.
    is: (sieve.coarse + sieve.fine) / 2
    unit: um
  d_p:
    why: The effective size of a grain.
    is: phi * d_scr
    unit: um
  Ar:
    why: The Archimedes number sets the particle's weight against viscous forces.
    is: d_p**3 * rho * (rho_s - rho) * g / mu**2
  Re_mf:
    why: Ergun's pressure drop just carries the bed. Take the positive root of this quadratic.
    is: beds.minimum_fluidising_reynolds(Ar, eps_mf)
  u_mf:
    why: The superficial velocity at that Reynolds number.
    is: Re_mf * mu / (d_p * rho)
    unit: m/s
  ndot:
    why: The molar flow, from the velocity, pressure and temperature at the foot of the bed.
    is: p_b * N * u_mf * (pi * D**2 / 4) / (R_gas * T)
    unit: mol/s
  r:
    why: The ratio of the pressures across the blower.
    is: p_b / p0
  P:
    why: The air is compressed while it is still cold. Divide the reversible adiabatic power by the efficiency.
    is: k / (k - 1) * ndot * R_gas * T_in / eta * (r**((k - 1) / k) - 1)
    unit: kW
  Ar_scr:
    why: Chitester's constants already hold a typical sphericity, so form the Archimedes number with the screen size.
    is: d_scr**3 * rho * (rho_s - rho) * g / mu**2
  Re_scr:
    why: Chitester's estimate. Carry extra figures, because the two terms nearly cancel.
    is: beds.chitester_reynolds(Ar_scr)
  u_est:
    why: The velocity at that Reynolds number, again with the screen size.
    is: Re_scr * mu / (d_scr * rho)
    unit: m/s
parts:
  a: {ask: Find the pressure drop across the bed., answer: dp}
  b: {ask: Find the minimum fluidising velocity., answer: u_mf, points: 2}
  c: {ask: Find the power drawn by the blower's motor., answer: P, tolerance: 3%, points: 2}
  d:
    ask: Had the sphericity and voidages been unknown, what $u_{mf}$ would Chitester's estimate give, at the same air density?
    answer: u_est
    tolerance: 3%
hints:
  - Find the pressure drop first, then the velocity, then the molar flow of air.
  - The air is hot in the bed but cold in the blower.
mistakes:
  - with: {dp: L_m * (1 - eps_mf) * rho_s * g}
    say: The settled depth goes with the settled voidage.
  - with: {P: P * T / T_in}
    say: The blower handles cold air. Use its inlet temperature, not the bed's.
  - with: {P: P * eta}
    say: That is the ideal power. The motor draws more.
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
