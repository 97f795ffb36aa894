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

  Neglect the entrance loss, but no other term of the energy balance. The water has a density of {{ rho }} and a
  viscosity of {{ mu }}.
given:
  Q:                 # spaced so that each stock bore is often the right one
    value: 4 L/h
    vary: [1.4, 1.6, 1.8, 2.0, 2.2, 2.4, 2.6, 2.8, 3.6, 4.1, 4.6, 5.1, 5.6, 6.4, 6.8, 7.2, 7.6, 8.0, 8.2, 8.4, 8.6, 8.8]
  p1: {value: 200 kPa, vary: 110 to 150 by 1}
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
    finds: the bore at the laminar limit
    why: At a given flow, $Re = 4 Q \rho/(\pi d \mu)$ rises as the bore shrinks. Find the bore at which it reaches 2100.
    is: 4 * Q * rho / (2100 * pi * mu)
    unit: mm
  d:
    finds: the stock bore
    why: Take the finest stock tube that is wider than this.
    is: d1 if d1 > d_min else d2 if d2 > d_min else d3
    unit: mm
  u:
    finds: the velocity
    why: The velocity in that tube.
    is: 4 * Q / (pi * d**2)
    unit: m/s
  Re:
    finds: the Reynolds number
    why: Its Reynolds number.
    is: d * u * rho / mu
  f:
    finds: the friction factor
    why: The flow is laminar.
    is: 16 / Re
  F:
    finds: the frictional loss
    why: >-
      The fall in pressure pays for the kinetic energy, which is $u^2$ in laminar flow ([[eq:pipe-balance]]), and
      friction takes the rest.
    is: (p1 - p2) / rho - u**2
    unit: J/kg
    symbol: \Sigma F
  L:
    finds: the length of the tube
    why: Solve $\Sigma F = 2 f L u^2/d$ for the length.
    is: F * d / (2 * f * u**2)
    unit: m
  fit:
    why: Compare it with the lengths that suit the rack.
    cases: {short: L < L_min, long: L > L_max, fits: otherwise}
require:
  - apart(d_min, d1, 0.04) and apart(d_min, d2, 0.04)
  - 0.045 * F < u**2 < 0.3 * F
  - apart(L, L_min, 0.08) and apart(L, L_max, 0.08)
parts:
  a:
    ask: Which stock bore should she use?
    answer: d
    hints:
      - Work out the Reynolds number for each stock bore at the flow that is wanted.
  b:
    ask: What length of that tube gives the right flow?
    answer: L
    points: 2
    hints:
      - Write the energy balance ([[eq:pipe-balance]]) from the manifold to the open end, and solve it for the length.
      - The water leaves with kinetic energy. Mind the value of $\alpha$ in laminar flow.
  c:
    ask: Does that length suit the rack?
    kind: choice
    answer: fit
    options:
      short: No, it is too short.
      fits: Yes, it lies in the range that she would like.
      long: No, it is too long.
    shuffle: false
mistakes:
  - with: {p2: 0 * p2}
    say: The manifold's pressure is absolute. Only its excess over the room drives the flow.
  - with: {F: (p1 - p2) / rho}
    say: The water leaves this tube fast enough for its kinetic energy to matter.
  - with: {F: (p1 - p2) / rho - u**2 / 2}
    say: With the parabolic profile of laminar flow, each kilogram carries $u^2$ of kinetic energy, not $u^2/2$.
