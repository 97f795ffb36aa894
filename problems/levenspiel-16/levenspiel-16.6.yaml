format: 1
id: levenspiel-16.6
title: Keeping a porous plate clear
source: {work: levenspiel, item: Problem 16.6}
topics: [mixed-heat-problems]
booklet: [gas-solid-exchangers]
difficulty: 2
statement: |
  Beads are being coated in a fluidised bed at {{ T_b }}, by a vapour that decomposes when hot. The vapour waits in a
  chamber at {{ T_0 }} and {{ p }}, and enters the bed through a porous metal plate. If the plate gets hotter than
  {{ T_p }}, the coating will form in its pores and block them.

  The plate is all at one temperature, and the vapour, of specific heat {{ C_g }}, leaves its pores at that temperature.
  The coefficient between bed and plate is {{ h_1 }}, and that between plate and chamber is {{ h_2 }}. The chamber is
  cooled, so heat that passes down into it is lost, and the vapour reaches the plate still at {{ T_0 }}.
figure:
  alt: Vapour rises from a cool chamber through a porous plate into a hot fluidised bed.
  size: [300, 112]
  draw:
    - rect 80,6 170,92
    - rect 80,14 170,56 fill=dots
    - rect 80,56 170,64 fill=mid
    - arrow 125,110 125,68
    - text 131,103 right "vapour"
    - leader 162,32 190,32 right "bed, {{ T_b }}"
    - leader 166,60 190,58 right "porous plate"
    - leader 162,80 190,82 right "chamber, {{ T_0 }}"
given:
  T_b: {value: 973 K, vary: 900 to 1100 by 10}
  T_0: {value: 300 K, vary: 290 to 320 by 10}
  p: {value: 123 kPa, vary: 110 to 160 by 5}
  T_p: {value: 650 K, vary: 580 to 680 by 10}
  C_g: {value: 60 J/(mol*K), vary: 50 to 70 by 5}
  h_1: {value: 280 W/(m^2*K), vary: 200 to 380 by 20}
  h_2: {value: 40 W/(m^2*K), vary: 30 to 60 by 5}
solver:
  q:
    finds: the heat that the vapour must carry off
    why: At its limit, each square metre of plate gains heat from the bed and loses some to the chamber.
    is: h_1 * (T_b - T_p) - h_2 * (T_p - T_0)
    unit: kW/m^2
  N:
    finds: the molar flux of vapour
    why: The vapour must carry off the rest, as it warms to the plate's temperature.
    is: q / (C_g * (T_p - T_0))
    unit: mol/(m^2*s)
  u0:
    finds: the superficial velocity
    why: The ideal gas law turns that flux into a velocity in the chamber.
    is: N * R_gas * T_0 / p
    unit: cm/s
  side:
    why: The vapour is the plate's coolant, so more of it makes the plate cooler.
    cases: {faster: otherwise}
parts:
  a:
    ask: With the plate just at its limit, what heat must the vapour carry off from each square metre?
    answer: q
    hints:
      - Make a heat balance on one square metre of plate. It has one gain and two losses.
  b:
    ask: What superficial velocity, measured in the chamber, holds the plate just at its limit?
    answer: u0
    points: 2
    hints:
      - How many moles a second must be warmed to carry that heat off? Then use [[eq:ideal-gas]] in the chamber.
  c:
    ask: Which velocities keep the plate clear?
    kind: choice
    answer: side
    options: {faster: All that are higher than this, slower: All that are lower than this}
    hints:
      - What does the vapour do to the plate's temperature as it passes through?
mistakes:
  - with: {q: h_1 * (T_b - T_p)}
    say: The plate also loses heat to the chamber below.
  - with: {u0: N * R_gas * T_p / p}
    say: The velocity is wanted at the chamber's temperature.
  - with: {N: q / (C_g * (T_b - T_0))}
    say: Inside the plate the vapour warms only to the plate's temperature.
