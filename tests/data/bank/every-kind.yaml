format: 1
id: every-kind
title: Three drains
topics: [samples]
difficulty: 1
statement: |
  A tank of {{ liquid }} (density {{ liquid.rho }}) is {{ h }} deep. It is warmed from {{ T1 }} to {{ T2 }}.
  Its three drains have these bores.

  {{ table: bores }}
figure:
  alt: A tank.
  size: [200, 80]
  draw:
    - tank 70,5 150,75 level=20
    - dim 60,20 60,75 left "$h$ = {{ h }}"
given:
  liquid:
    value: water
    choose:
      water: {text: water, rho: 1000 kg/m^3}
      oil: {text: oil, rho: 850 kg/m^3}
  h: {value: 2 m, vary: 0.5 to 9 by 0.05}
  T1: {value: 20 degC, vary: 10 to 30 by 1}
  rise: {value: 15 delta_degC, vary: 5 to 60 by 1}
  T2: {is: T1 + rise, unit: degC, round: 1}
  size: {value: 10 mm, vary: 5 to 30 by 1}
  bores: {is: "size * [2, 1, 3]", unit: mm, label: Bore}
symbols:
  rho: {means: density, unit: kg/m^3}
  u: {means: speed, unit: m/s}
solver:
  p: {why: The weight of the column., is: liquid.rho * g * h, unit: kPa}
  u:
    why: The pressure becomes kinetic energy.
    solve: p == dynamic
    between: [0.01 m/s, 1000 m/s]
    unit: m/s
  dynamic: {why: The dynamic pressure., is: liquid.rho * u**2 / 2, unit: kPa}
  T_mean: {why: The mean., is: (T1 + T2) / 2, unit: degC}
  rungs: {why: One for each metre or part of one., is: ceil(h / qty("1 m"))}
  depth:
    why: Compare.
    cases: {deep: h > qty("4 m"), shallow: otherwise}
  wide:
    why: Compare each with the middle one.
    all_of: {first: "bores[0] > bores[1]", second: "bores[1] > bores[0]", third: "bores[2] > bores[1]"}
  ranking:
    why: Sort them.
    rank: {first: "bores[0]", second: "bores[1]", third: "bores[2]"}
require:
  - apart(h, qty("4 m"), 0.05)
parts:
  a: {ask: Find the gauge pressure at the bottom., answer: p}
  b: {ask: Find the speed of a jet there., answer: u, points: 2}
  c: {ask: Find the mean temperature., answer: T_mean, tolerance: {span: T2 - T1}}
  d: {ask: "How many rungs, one a metre?", kind: integer, answer: rungs}
  e:
    ask: Is it deeper than 4 m?
    kind: choice
    answer: depth
    options: {deep: Deeper, shallow: Shallower}
  f:
    ask: Which are wider than the second?
    kind: choices
    answer: wide
    options: {first: First drain, second: Second drain, third: Third drain}
  g:
    ask: Order them, narrowest first.
    kind: order
    answer: ranking
    options: {first: First drain, second: Second drain, third: Third drain}
  h:
    ask: Write the dynamic pressure.
    kind: expression
    in: [rho, u]
    answer: rho * u**2 / 2
    unit: Pa
    why: It is the kinetic energy of unit volume.
hints:
  - Weigh the column.
  - Then use Bernoulli's equation.
mistakes:
  - with: {dynamic: 2 * dynamic}
    say: The dynamic pressure has a half in it.
  - {part: h, gives: rho * u / 2, say: The speed is squared.}
  - {part: e, gives: deep, say: Read the depth again.}
