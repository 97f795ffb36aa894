format: 1
id: levenspiel-6.7
title: Blowing through a tower of stones
source: {work: levenspiel, item: Problem 6.7}
topics: [packed-beds]
difficulty: 2
statement: |
  An energy-storage firm keeps heat in a shaft {{ L }} deep and {{ A }} in cross-section, filled with rounded stones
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
  d_p: {value: 50 mm, vary: 5 to 8 by 0.5}
  eps: {value: 0.4, vary: 0.37 to 0.43 by 0.01}
  G: {value: 4.8 kg/(m^2*s), vary: 0.7 to 1.2 by 0.05}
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
    finds: Ergun's friction factor
  rho2:
    why: The density of the air at the outlet.
    is: p2 * M / (R_gas * T)
    unit: kg/m^3
  dp2:
    why: The pressure drop that the bed would have if the air had that density throughout.
    is: f_f * (1 - eps) * G**2 * L / (eps**3 * rho2 * d_p)
    unit: kPa
    finds: Ergun's pressure drop
  p1:
    why: >
      In fact the air is denser upstream. At a fixed mass flux the pressure gradient goes as $1/p$, which integrates
      to $p_1^2 - p_2^2 = 2 p_2 \, \Delta p_2$ ([[eq:ergun-gas]]).
    is: sqrt(p2**2 + 2 * p2 * dp2)
    unit: kPa
  ndot:
    why: The molar flow of air.
    is: G * A / M
    unit: mol/s
    finds: the molar flow
  r:
    why: The ratio of the pressures across the compressor.
    is: p1 / p2
    finds: the ratio of the pressures
  P:
    why: The power of a reversible adiabatic compression from the room to the foot of the bed ([[eq:compressor-power]]).
    is: k / (k - 1) * ndot * R_gas * T * (r**((k - 1) / k) - 1)
    unit: kW
require:
  - 1.45 * p2 < p1 < 4.5 * p2
parts:
  a:
    ask: Find the absolute pressure $p_1$ at the inlet of the bed.
    answer: p1
    basis: absolute
    points: 2
    hints:
      - Is the pressure drop small enough for one density to serve?
      - The mass flux does not change along the bed, so use [[eq:ergun-gas]].
  b:
    ask: Find the power of the compressor.
    answer: P
    tolerance: 3%
    points: 2
    hints:
      - Find the molar flow, and use [[eq:compressor-power]].
mistakes:
  - with: {p1: p2 + dp2}
    say: That uses the outlet density all through the bed. The air is denser, and slower, near the inlet.
  - with: {p1: (p2 + sqrt(p2**2 + 4 * p2 * dp2)) / 2}
    say: That uses the inlet density all through the bed. The air expands, and speeds up, on its way.
