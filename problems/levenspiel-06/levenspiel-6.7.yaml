format: 1
id: levenspiel-6.7
title: Blowing through a tower of cobbles
source: {work: levenspiel, item: Problem 6.7}
topics: [packed-beds]
difficulty: 2
statement: |
  An energy-storage firm keeps heat in a shaft {{ L }} deep and {{ A }} in cross-section, filled with rounded cobbles
  (effective size {{ d_p }}, voidage {{ eps }}). For a cold trial, a compressor draws air at {{ T }} and {{ p2 }}. The
  air is cooled back to {{ T }} and stays at that temperature as it goes through the shaft, with a superficial mass
  flux of {{ G }}. It leaves at {{ p2 }}.

  The compressor is one reversible adiabatic stage. Neglect the air's weight and kinetic energy, and all friction
  outside the bed. For air, $M$ = {{ M }}, $\mu$ = {{ mu }} and $k$ = {{ k }}.
figure:
  alt: Air passes through a compressor and a cooler, then up a tall packed shaft.
  size: [300, 120]
  draw:
    - arrow 20,104 58,104 "{{ p2 }}"
    - line 70,104 210,104 210,94
    - pump 70,104
    - rect 110,94 156,114 fill=white "cooler"
    - text 182,95 "$p_1$"
    - rect 195,22 225,94 fill=dots
    - arrow 210,22 210,4 right "{{ p2 }}"
    - dim 238,22 238,94 right "{{ L }}"
given:
  L: {value: 54.5 m, vary: 25 to 60 by 2.5}
  A: {value: 1 m^2, vary: 0.8 to 2.4 by 0.2}
  d_p: {value: 50 mm, vary: 35 to 70 by 5}
  eps: {value: 0.4, vary: 0.37 to 0.43 by 0.01}
  G: {value: 4.8 kg/(m^2*s), vary: 3 to 6 by 0.2}
  T: 20 degC
  p2: 1 atm
  M: 28.9 g/mol
  mu: 18.1 uPa*s
  k: 1.4
solver:
  Re_p:
    why: The mass flux is the same at every depth, and so is the Reynolds number.
    is: d_p * G / mu
  f_f:
    why: Ergun's friction factor.
    is: beds.ergun_friction(Re_p, eps)
  p1:
    why: >
      The density changes greatly. Put $u_0 = G/\rho$ and $\rho = pM/(RT)$ into Ergun's equation for a thin slice, and
      integrate $p \, dp$ along the bed.
    is: sqrt(p2**2 + 2 * R_gas * T / M * f_f * (1 - eps) / eps**3 * G**2 * L / d_p)
    unit: kPa
  ndot:
    why: The molar flow of air.
    is: G * A / M
    unit: mol/s
  r:
    why: The ratio of the pressures across the compressor.
    is: p1 / p2
  P:
    why: The power of a reversible adiabatic compression from the room to the foot of the bed.
    is: k / (k - 1) * ndot * R_gas * T * (r**((k - 1) / k) - 1)
    unit: kW
require:
  - 1.6 * p2 < p1 < 4.5 * p2
parts:
  a: {ask: Find the absolute pressure $p_1$ at the inlet of the bed., answer: p1, basis: absolute, points: 2}
  b: {ask: Find the power of the compressor., answer: P, tolerance: 3%, points: 2}
hints:
  - The pressure drop is too large for the outlet density to serve. Work with the mass flux, which does not change.
mistakes:
  - with: {p1: p2 + R_gas * T / (M * p2) * f_f * (1 - eps) / eps**3 * G**2 * L / d_p}
    say: That uses the outlet density all through the bed. The air is denser, and slower, near the inlet.
