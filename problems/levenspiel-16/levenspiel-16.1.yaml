format: 1
id: levenspiel-16.1
title: Stopping a reaction in cold powder
source: {work: levenspiel, item: Problem 16.1}
topics: [mixed-heat-problems]
booklet: [gas-solid-exchangers]
difficulty: 1
statement: |
  A chemist wants to catch a short-lived product of a plasma torch. She blows the torch's gas, at {{ T_g }}, straight
  into a cold bed of fine powder, which it fluidises. The bed is round, {{ d }} in diameter and {{ L }} deep. Its side
  wall is held at {{ T_w }}, with a coefficient of {{ h }} between bed and wall; no heat leaves through its top or its
  floor.

  Measured at 0 °C and 1 atm, the gas has a density of {{ rho_g }} and a superficial velocity of {{ u0 }}. Its mean
  specific heat is {{ C_g }}. The bed bubbles vigorously, and may be taken as ideal. Ignore any heat of reaction.
figure:
  alt: Hot gas rises through a fluidised bed whose side wall is cooled.
  size: [300, 116]
  draw:
    - rect 120,18 180,92
    - rect 120,32 180,92 fill=dots
    - rect 110,32 120,92 fill=mid
    - rect 180,32 190,92 fill=mid
    - arrow 150,113 150,93
    - arrow 150,18 150,2
    - text 156,106 right "gas, {{ T_g }}"
    - text 156,9 right "gas out"
    - leader 186,60 210,60 right "wall, {{ T_w }}"
    - dim 98,32 98,92 left "{{ L }}"
given:
  T_g: {value: 1000 degC, vary: 800 to 1400 by 50}
  d: {value: 0.1 m, vary: 0.08 to 0.20 by 0.02}
  L: {value: 0.4 m, vary: 0.25 to 0.60 by 0.05}
  T_w: {value: 0 degC, vary: 0 to 20 by 5}
  h: {value: 191 W/(m^2*K), vary: 160 to 320 by 10}
  rho_g: 1.273 kg/m^3
  u0: {value: 0.1 m/s, vary: 0.06 to 0.20 by 0.02}
  C_g: 1000 J/(kg*K)
solver:
  mdot:
    why: The density and the velocity are for the same conditions, so together they give the mass flow.
    is: rho_g * u0 * pi * d**2 / 4
    unit: g/s
  A:
    finds: the area of the cooled wall
    why: Only the side wall is cooled.
    is: pi * d * L
    unit: m^2
  T:
    finds: the bed's temperature
    why: >
      The bed is well mixed, and the gas leaves at its temperature $T$. The wall takes what the gas gives up:
      $\dot{m} C_g (T_g - T) = h A (T - T_w)$.
    is: T_w + (T_g - T_w) * mdot * C_g / (mdot * C_g + h * A)
    unit: degC
require:
  - mdot * C_g > 0.028 * h * A
parts:
  a:
    ask: Find the mass flow of gas.
    answer: mdot
    hints:
      - A superficial velocity is based on the whole cross-section. Use it with the density for the same conditions.
  b:
    ask: At what temperature does the powder settle?
    answer: T
    tolerance: {span: T - T_w, rel: 2%}
    points: 2
    hints:
      - An ideal fluidised bed is at one temperature, at which its gas leaves.
      - >
        Balance the heat that the gas gives up against the heat that crosses the wall. Both depend on the bed's
        temperature.
mistakes:
  - with: {A: pi * d**2 / 4}
    say: That is the bed's cross-section. The heat leaves through the side wall.
  - with: {mdot: rho_g * qty("273.15 K") / T_g * u0 * pi * d**2 / 4}
    say: The velocity is quoted for cold gas, so it goes with the density of cold gas.
  - with: {T: T_w + (T_g - T_w) * exp(-h * A / (mdot * C_g))}
    say: >
      That cools the gas in plug flow along the wall. A fluidised bed is well mixed, and is all at its outlet
      temperature.
  - with: {T: T_w + (T_g - T_w) * mdot * C_g / (h * A)}
    say: That cools the gas all the way to the wall's temperature. It leaves at the bed's.
  - with: {A: A + pi * d**2 / 4}
    say: That counts the floor or the top as well. Only the side wall is cooled.
