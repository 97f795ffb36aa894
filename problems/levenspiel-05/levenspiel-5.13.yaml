format: 1
id: levenspiel-5.13
title: What the pulp pump can deliver
source:
  work: levenspiel
  item: Problem 5.13
  adapted: The pulp's density is ours.
topics: [non-newtonian]
difficulty: 3
statement: |
  A mill that makes egg boxes pumps paper pulp from an open mixing chest to an open moulding vat, whose surface is
  {{ z }} higher. The pipe has a bore of {{ d }}; with all its fittings, entrance and exit it is equivalent to {{ L }}
  of straight pipe. The motor draws {{ P }}; pump and motor together are {{ eff }} efficient. The pulp is a power-law
  fluid with $n$ = {{ n }}, $K$ = {{ K }} and a density of {{ rho }}.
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
  z: {value: 10 m, vary: 6 to 16 by 1}
  d: {value: 200 mm, vary: 200 to 300 by 25}
  L: {value: 40 m, vary: 25 to 70 by 5}
  P: {value: 25 kW, vary: 15 to 60 by 1}
  eff: {value: 50 percent, vary: 45 to 65 by 5, symbol: \eta_p}
  n: 0.575
  K: {value: 20.7 Pa*s^n, vary: 17 to 25 by 0.5}
  rho: 1000 kg/m^3
solver:
  u:
    why: >
      From surface to surface, the useful power lifts the pulp and overcomes friction. Guess the velocity, and repeat
      the next steps until the balance closes.
    solve: eff * P == rho * u * pi * d**2 / 4 * (g * z + F)
    between: [0.01 m/s, 30 m/s]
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
  Q:
    why: The volume flow.
    is: u * pi * d**2 / 4
    unit: L/s
require:
  - Re_gen < 1700
parts:
  a:
    ask: Find the mean velocity in the pipe.
    answer: u
    points: 3
    hints:
      - The work for each kilogram is the useful power divided by the mass flow, which you do not yet know.
      - Try laminar flow ([[eq:power-law-laminar]]), solve for the velocity by trial, and then check the regime.
  b:
    ask: Find the volume flow of pulp.
    answer: Q
mistakes:
  - with: {eff: 1}
    say: Only part of the motor's power reaches the pulp.
  - with: {z: 0 * z}
    say: The pump must lift the pulp as well as push it along the pipe.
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
