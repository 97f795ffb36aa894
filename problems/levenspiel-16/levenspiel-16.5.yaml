format: 1
id: levenspiel-16.5
title: Hot springs piped to town
source:
  work: levenspiel
  item: Problem 16.5
  adapted: The foam's conductivity, the pipe's material and the water's properties are supplied.
topics: [mixed-heat-problems]
booklet: [heat-mechanisms, pipe-flow]
difficulty: 3
statement: |
  An Icelandic town is to be heated by {{ Q }} of spring water, which enters a pipeline at {{ T_in }}. The line is
  {{ L }} long and falls {{ z }}; a turbine at its far end uses whatever head is left. The pipe is thin commercial
  steel (roughness {{ eps }}) of diameter {{ d }}, wrapped in {{ x }} of foam of conductivity {{ k }}. The foam is the
  only resistance to heat, and its outside is at {{ T_a }}.

  The water is incompressible, with a density of {{ rho }}, a specific heat of {{ C }} and a viscosity of {{ mu }}. The
  scheme pays only if the water reaches the turbine at {{ T_min }} or more.
given:
  Q: {value: 1.6 m^3/s, vary: 1.0 to 2.2 by 0.1}
  T_in: {value: 74 degC, vary: 70 to 80 by 1}
  L: {value: 70 km, vary: 45 to 100 by 5}
  z: {value: 760 m, vary: 500 to 900 by 20}
  eps: 0.046 mm
  d: {value: 1.1 m, vary: 0.8 to 1.2 by 0.1}
  x: {value: 15 mm, vary: [10, 12, 15, 18, 20]}
  k: 0.036 W/(m*K)
  T_a: {value: 0 degC, vary: -10 to 4 by 2}
  rho: 977 kg/m^3
  C: 4190 J/(kg*K)
  mu: 0.40 mPa*s
  T_min: {value: 65 degC, vary: 64 to 70 by 1}
solver:
  R:
    finds: the resistance of the foam
    why: The resistance of the foam along the whole line.
    is: conduction.tube_wall(d / 2, d / 2 + x, k, L)
    unit: K/MW
  NTU:
    finds: the number of transfer units
    why: Its conductance, over the water's heat flow.
    is: 1 / (R * rho * Q * C)
  T_1:
    finds: the temperature with the loss alone
    why: The water's excess over its surroundings dies away exponentially along the pipe.
    is: T_a + (T_in - T_a) * exp(-NTU)
    unit: degC
  u:
    finds: the velocity
    why: For friction we need the velocity.
    is: 4 * Q / (pi * d**2)
    unit: m/s
  Re:
    why: The Reynolds number.
    is: d * u * rho / mu
  f:
    finds: the friction factor
    why: The Fanning factor, from the chart or Colebrook's equation.
    is: pipes.colebrook(Re, eps / d)
    spread: 3%
  F:
    symbol: \Sigma F
    why: Only the friction loss becomes heat. The rest of the fall is stored as pressure.
    is: 2 * f * L * u**2 / d
    unit: J/kg
  dT_f:
    finds: the warming by friction
    why: That heat is made evenly along the pipe, and a little of it leaks out again before the end.
    is: F / C * (1 - exp(-NTU)) / NTU
    unit: delta_degC
  T_2:
    finds: the temperature with both effects
    why: Add the two effects.
    is: T_1 + dT_f
    unit: degC
  verdict:
    why: Compare with the least temperature that pays.
    cases: {pays: T_2 >= T_min, fails: otherwise}
require:
  - F < 0.9 * g * z
  - apart(T_in - T_2, T_in - T_min, 0.06)
  - dT_f > 0.045 * (T_in - T_1)
  - NTU > 0.055
parts:
  a:
    ask: At what temperature does the water arrive, if only the loss through the foam is counted?
    answer: T_1
    tolerance: {span: T_in - T_1, rel: 2%}
    figures: 4
    points: 2
    hints:
      - >
        The pipeline is an exchanger whose other side stays at one temperature. Find its resistance from
        [[eq:wall-resistance]], and use [[eq:lumped]].
  b:
    ask: Find the friction loss for each kilogram of water.
    answer: F
    hints:
      - 'Find the friction loss from the flow, as for any pipe: see [[eq:pipe-friction]] and [[chart:pipes.friction]].'
  c:
    ask: At what temperature does it arrive, if the heat made by friction is counted too?
    answer: T_2
    tolerance: {span: T_in - T_1, rel: 2%}
    figures: 4
    hints:
      - Which part of the fall turns into heat, and by how much does that warm a kilogram of water?
  d:
    ask: Counting both effects, does the scheme pay?
    kind: choice
    answer: verdict
    shuffle: false
    options: {pays: It pays, fails: It does not pay}
mistakes:
  - with: {F: g * z}
    when: F < 0.8 * g * z
    say: That turns the whole fall into heat. Only the friction loss warms the water.
  - with: {R: R / 2}
    say: The foam adds its thickness to the radius, and so twice its thickness to the diameter.
  - with: {dT_f: g * z / C}
    when: (g * z - F) / C > 0.03 * (T_in - T_1)
    say: That turns the whole fall into heat. Only the friction loss warms the water.
