format: 1
id: levenspiel-5.14
title: A bigger pump for the pulp
source:
  work: levenspiel
  item: Problem 5.14
  adapted: The pulp's density is ours.
topics: [non-newtonian]
difficulty: 2
statement: |
  A cardboard mill is adding a second machine, and will need {{ Q }} of pulp carried from an open store to an open
  feed tank whose surface is {{ z }} higher. The old pipe must serve. It has a bore of {{ d }}, and with all its
  fittings, entrance and exit is equivalent to {{ L }} of straight pipe. The pulp is a power-law fluid with
  $n$ = {{ n }}, $K$ = {{ K }} and a density of {{ rho }}. The new pump and motor will together be {{ eff }} efficient.
figure:
  alt: A pump lifts liquid from one open tank into another whose surface is higher.
  size: [330, 118]
  draw:
    - tank 14,64 78,112 level=76
    - tank 200,6 264,58 level=18
    - pipe 78,102 170,102 170,48 200,48 width=7
    - pump 112,102
    - text 120,46 "equivalent to {{ L }}, // {{ d }} bore"
    - line 264,18 284,18 dashed
    - line 78,76 284,76 dashed
    - dim 278,18 278,76 right "{{ z }}"
given:
  Q: {value: 0.2 m^3/s, vary: 0.10 to 0.26 by 0.01}
  z: {value: 10 m, vary: 6 to 16 by 1}
  d: {value: 200 mm, vary: 200 to 300 by 25}
  L: {value: 40 m, vary: 25 to 70 by 5}
  n: 0.575
  K: {value: 20.7 Pa*s^n, vary: 17 to 25 by 0.5}
  rho: 1000 kg/m^3
  eff: {value: 50 percent, vary: 45 to 65 by 5, symbol: \eta_p}
solver:
  u:
    why: The mean velocity.
    is: 4 * Q / (pi * d**2)
    unit: m/s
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
  P:
    why: From surface to surface, the pump lifts the pulp and overcomes friction.
    is: rho * Q * (g * z + F) / eff
    unit: kW
require:
  - Re_gen < 1700
  - u**2 / 2 > 0.025 * (g * z + F)
parts:
  a:
    ask: Find the generalised Reynolds number.
    answer: Re_gen
    hints:
      - A power-law fluid has no one viscosity, so use [[eq:generalised-reynolds]], in SI units.
  b:
    ask: Find the frictional loss for each kilogram of pulp.
    answer: F
    hints:
      - The pulp moves fast, but let the generalised Reynolds number decide the regime.
  c:
    ask: Find the power that the new motor draws.
    answer: P
    points: 2
    hints:
      - Write [[eq:wall-stress]] from one surface to the other.
mistakes:
  - with: {z: 0 * z}
    say: The pump must lift the pulp as well as push it along the pipe.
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
  - with: {tau_w: K * gammadot_w**n * 8**(1 - n)}
    say: That leaves $8^{n-1}$ out of the generalised Reynolds number, which makes the friction too large.
  - with: {P: P + rho * Q * u**2 / (2 * eff)}
    say: The pipe's equivalent length already covers the exit, so the kinetic energy is not to be added again.
