format: 1
id: levenspiel-7.11
title: All the losses of a bark furnace
source: {work: levenspiel, item: Problem 7.11}
topics: [fluidized-beds]
booklet: [packed-beds]
difficulty: 3
statement: |
  A paper mill burns wet bark in a fluidised bed of sand {{ D }} in diameter. The bed is at {{ T }}, and the air reaches
  that temperature as soon as it enters. The sand has a screen size of {{ d_scr }}, a sphericity of {{ phi }} and a density
  of {{ rho_s }}. Settled, it lies {{ L_m }} deep at a voidage of {{ eps_m }}; at minimum fluidisation the voidage is
  {{ eps_mf }}.

  The distributor under the bed loses {{ x_d }} as much pressure as the bed does, and the cyclone after it {{ x_c }} as
  much. The cyclone discharges at {{ p0 }}.

  Find $u_{mf}$ from the full Ergun equation, with the air's density at the mean pressure in the bed. The working
  velocity is {{ N }} times $u_{mf}$, measured at the bed's temperature and the pressure just above the distributor. The
  blower draws air at {{ T_in }} and {{ p0 }}; it and its motor have an overall efficiency of {{ eta }}, relative to
  reversible adiabatic compression. For air, $M$ = {{ M }} and $k$ = {{ k }}, and in the bed $\mu$ = {{ mu }}.
figure:
  alt: A blower feeds air through a distributor plate into a bed of solids, and on through a cyclone.
  size: [320, 125]
  draw:
    - arrow 14,112 56,112 "{{ T_in }}"
    - line 68,112 150,112 150,100
    - pump 68,112
    - rect 120,12 180,100
    - rect 120,50 180,86 fill=dots
    - line 120,86 180,86 thick
    - leader 120,86 100,80 left "distributor"
    - leader 130,62 100,52 left "bed, {{ T }}"
    - line 180,22 220,22
    - poly 220,16 244,16 244,36 232,62 220,36 fill=light
    - text 250,44 right "cyclone"
    - arrow 244,22 272,22
    - text 276,22 right "{{ p0 }}"
given:
  D: {value: 3 m, vary: 2 to 5 by 0.25}
  d_scr: {value: 503 um, vary: 900 to 1300 by 25}
  rho_s: {value: 2500 kg/m^3, vary: 2500 to 2700 by 50}
  phi: {value: 0.875, vary: 0.750 to 0.875 by 0.025}
  L_m: {value: 0.56 m, vary: 0.5 to 1 by 0.02}
  eps_m: 0.36
  eps_mf: {value: 0.44, vary: 0.42 to 0.47 by 0.01}
  N: {value: 10, vary: 3 to 7 by 0.5}
  eta: {value: 70 percent, vary: 60 to 80 by 5}
  x_d: {value: 20 percent, vary: 15 to 40 by 5}
  x_c: {value: 10 percent, vary: 8 to 16 by 2}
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
    finds: the pressure drop across the bed
  p_b:
    why: Work back from the outlet, through the cyclone and the bed, to the foot of the bed.
    is: p0 + x_c * dp + dp
    unit: kPa
    finds: the pressure at the foot of the bed
  p_c:
    why: The blower must also drive the air through the distributor.
    is: p_b + x_d * dp
    unit: kPa
  d_p:
    why: The effective size of a grain.
    is: phi * d_scr
    unit: mm
    finds: the effective size
  rho:
    why: The density of the air at the bed's temperature and mean pressure.
    is: (p_b - dp / 2) * M / (R_gas * T)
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
  ndot:
    why: The molar flow, from the velocity, pressure and temperature at the foot of the bed.
    is: p_b * N * u_mf * (pi * D**2 / 4) / (R_gas * T)
    unit: mol/s
    finds: the molar flow
  r:
    why: The ratio of the pressures across the blower.
    is: p_c / p0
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
require:
  - N * u_mf < 0.7 * particles.terminal_velocity(d_scr, rho_s, rho, mu, phi)
parts:
  a:
    ask: Find the absolute pressure that the blower must deliver.
    answer: p_c
    basis: absolute
    tolerance: {span: p_c - p0, rel: 2%}
    figures: 4
    hints:
      - A fluidised bed floats on the gas. What does it weigh on each square metre ([[eq:bed-weight]])?
      - Start at the cyclone's outlet and add up the pressure drops, back to the blower.
  b:
    ask: Find the minimum fluidising velocity.
    answer: u_mf
    points: 2
    hints:
      - Ergun's equation takes the effective size ([[eq:particle-size]]), and the air as it is in the bed.
      - At minimum fluidisation, Ergun's pressure drop equals the bed's weight on each square metre ([[eq:archimedes]]).
  c:
    ask: Find the power drawn by the blower's motor.
    answer: P
    tolerance: 3%
    points: 2
    hints:
      - The bed fixes the molar flow of air; the blower's inlet fixes the temperature at which it is compressed.
      - Use [[eq:compressor-power]]. The ratio of the pressures is near 1, so keep five figures in it.
  d:
    ask: Find the density of the air at the bed's temperature and mean pressure.
    answer: rho
  e:
    ask: Find the absolute pressure just above the distributor.
    answer: p_b
    basis: absolute
    tolerance: {span: p_b - p0, rel: 2%}
    figures: 4
    hints:
      - Which losses lie between this point and the open air?
mistakes:
  - with: {p_c: p0 + dp}
    say: The blower must also overcome the distributor and the cyclone.
  - with: {d_p: d_scr}
    say: Multiply the screen size by the sphericity to get the size for Ergun's equation.
  - with: {P: P * eta}
    say: That is the ideal power. The motor draws more.
  - with: {rho: rho * T / T_in}
    say: The air in the bed is at the bed's temperature, not the blower's.
  - with: {ndot: ndot * p0 / p_b}
    say: The working velocity is measured at the pressure at the foot of the bed, which is above that of the outlet.
  - with: {d_p: d_scr / phi}
    say: Multiply by the sphericity; do not divide. Extra surface makes a grain act like a smaller sphere.
  - with: {p_b: p0 + dp, p_c: p0 + dp}
    say: The blower must also overcome the distributor and the cyclone.
  - with: {dp: L_m * (1 - eps_mf) * rho_s * g}
    say: The settled depth goes with the settled voidage.
  - with: {P: P * T / T_in}
    say: The blower handles cold air. Use its inlet temperature, not the bed's.
  - with: {p_b: p0 + dp, p_c: p0 + (1 + x_c + x_d) * dp}
    say: The cyclone comes after the bed, so its loss raises the pressure all through the bed.
  - with: {rho: p0 * M / (R_gas * T)}
    say: That takes the air's density at the outlet pressure. The mean pressure in the bed is higher.
