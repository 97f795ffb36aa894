format: 1
id: levenspiel-2.18
title: Choosing a dosing tube
source:
  work: levenspiel
  item: Problem 2.18
  adapted: >
    No stock bore gives a length in the wanted range, so we ask for the finest that runs laminar, and whether its
    length fits.
topics: [pipe-flow]
difficulty: 2
statement: |
  Each tray of a hydroponic lettuce farm is to get {{ Q }} of water through one level tube from a wide manifold. The
  manifold is at {{ p1 }} and the room at {{ p2 }}, both absolute. Tube is stocked in bores of {{ d1 }}, {{ d2 }} and
  {{ d3 }}. For a steady dose the flow must be laminar, with a Reynolds number below 2100, and the grower will use
  the finest stock tube that keeps it so. For a tidy rack she would like a length between {{ L_min }} and {{ L_max }}.

  Count the kinetic energy of the leaving water, which is $u^2$ for each kilogram in laminar flow, but neglect the
  entrance loss. The water has a density of {{ rho }} and a viscosity of {{ mu }}.
given:
  Q: {value: 4 L/h, vary: 0.6 to 8.0 by 0.1}
  p1: {value: 200 kPa, vary: 120 to 220 by 5}
  p2: 100 kPa
  d1: 0.5 mm
  d2: 1.0 mm
  d3: 1.5 mm
  L_min: 0.5 m
  L_max: 1.5 m
  rho: 998 kg/m^3
  mu: 1.00 mPa*s
solver:
  d_min:
    why: At a given flow, $Re = 4 Q \rho/(\pi d \mu)$ rises as the bore shrinks. Find the bore at which it reaches 2100.
    is: 4 * Q * rho / (2100 * pi * mu)
    unit: mm
  d:
    why: Take the finest stock tube that is wider than this.
    is: d1 if d1 > d_min else d2 if d2 > d_min else d3
    unit: mm
  u:
    why: The velocity in that tube.
    is: 4 * Q / (pi * d**2)
    unit: m/s
  Re:
    why: Its Reynolds number.
    is: d * u * rho / mu
  f:
    why: The flow is laminar.
    is: 16 / Re
  F:
    why: The fall in pressure pays for the kinetic energy, and friction takes the rest.
    is: (p1 - p2) / rho - u**2
    unit: J/kg
    symbol: \Sigma F
  L:
    why: Solve $\Sigma F = 2 f L u^2/d$ for the length.
    is: F * d / (2 * f * u**2)
    unit: m
  fit:
    why: Compare it with the lengths that suit the rack.
    cases: {short: L < L_min, long: L > L_max, fits: otherwise}
require:
  - apart(d_min, d1, 0.04) and apart(d_min, d2, 0.04)
  - u**2 < 0.25 * F
  - apart(L, L_min, 0.08) and apart(L, L_max, 0.08)
parts:
  a: {ask: Which stock bore should she use?, answer: d}
  b: {ask: What length of that tube gives the right flow?, answer: L, points: 2}
  c:
    ask: Does that length suit the rack?
    kind: choice
    answer: fit
    options:
      short: No, it is too short.
      fits: Yes, it lies in the range that she would like.
      long: No, it is too long.
    shuffle: false
hints:
  - Work out the Reynolds number for each stock bore at the flow that is wanted.
  - Then write the energy balance from the manifold to the open end, and solve it for the length.
mistakes:
  - with: {p2: 0 * p2}
    say: The manifold's pressure is absolute. Only its excess over the room drives the flow.
  - with: {F: (p1 - p2) / rho}
    when: u**2 > 0.03 * F
    say: The water leaves this tube fast enough for its kinetic energy to matter.
