format: 1
id: levenspiel-ex6.1
title: A trout farm's packed column
source: {work: levenspiel, item: Example 6.1}
topics: [packed-beds]
difficulty: 2
statement: |
  A trout farm passes its spring water down a flooded column packed {{ L }} deep with ceramic balls {{ d_p }} in
  diameter. The water's open surface stands {{ h }} above the outlet, which discharges into the air. Count only
  the friction of the packing, by the full Ergun equation, and neglect kinetic energy. The water has a density of
  {{ rho }} and a viscosity of {{ mu }}.
figure:
  alt: Water stands above a packed section in an upright column and leaves at the bottom.
  size: [260, 125]
  draw:
    - tank 105,6 155,108 level=16
    - surface 130,16
    - rect 105,62 155,98 fill=dots
    - arrow 130,108 130,123
    - dim 92,16 92,108 left "{{ h }}"
    - dim 168,62 168,98 right "{{ L }}"
given:
  L: {value: 1 m, vary: 0.6 to 1.8 by 0.1}
  h: {value: 3 m, vary: 2.2 to 5 by 0.2}
  d_p: {value: 10 mm, vary: 2.5 to 7 by 0.25}
  eps1: {value: 0.38, vary: 0.36 to 0.39 by 0.01}
  eps2: {value: 0.42, vary: 0.42 to 0.45 by 0.01}
  rho: 1000 kg/m^3
  mu: 1.0 mPa*s
solver:
  F:
    why: The surface and the outlet are both open to the air, so the whole fall in level is lost to friction.
    is: g * h
    unit: J/kg
    symbol: \Sigma F
  b1:
    why: >
      Divided by the density, Ergun's equation ([[eq:ergun]]) reads $\Sigma F = b u + a u^2$. This is the viscous
      coefficient.
    is: 150 * (1 - eps1)**2 * mu * L / (eps1**3 * d_p**2 * rho)
    unit: m/s
    finds: the viscous coefficient
  a1:
    why: The inertial coefficient.
    is: 1.75 * (1 - eps1) * L / (eps1**3 * d_p)
    finds: the inertial coefficient
  u1:
    why: The positive root of the quadratic.
    is: (sqrt(b1**2 + 4 * a1 * F) - b1) / (2 * a1)
    unit: m/s
    negligible:
      "b1 ** 2": Under the root it is small beside the other term, though the viscous loss is not.
  b2:
    why: Repeat for the looser packing.
    is: 150 * (1 - eps2)**2 * mu * L / (eps2**3 * d_p**2 * rho)
    unit: m/s
    finds: the second viscous coefficient
  a2:
    why: Its inertial coefficient.
    is: 1.75 * (1 - eps2) * L / (eps2**3 * d_p)
    finds: the second inertial coefficient
  u2:
    why: The new root.
    is: (sqrt(b2**2 + 4 * a2 * F) - b2) / (2 * a2)
    unit: m/s
    negligible:
      "b2 ** 2": Under the root it is small beside the other term, though the viscous loss is not.
  gain:
    why: >
      The gain in velocity. A small change in voidage changes the velocity greatly, so a design should rest on a measured
      voidage.
    is: u2 / u1 - 1
    unit: percent
    symbol: x
require:
  - apart(h, 2 * L, 0.03)
parts:
  a:
    ask: "Find the superficial velocity when the balls are shaken down to a voidage of {{ eps1 }}."
    answer: u1
    points: 2
    hints:
      - Write the energy balance from the water's surface to the outlet.
      - With the loss known, [[eq:ergun]] is a quadratic in the velocity.
  b:
    ask: "Find it when they are poured loosely to the same depth, with a voidage of {{ eps2 }}."
    answer: u2
    hints:
      - The head is the same. Only the two coefficients change.
  c: {ask: By what percentage does the second velocity exceed the first?, answer: gain, tolerance: 1.2 %}
mistakes:
  - with: {F: g * L}
    say: The driving head runs from the water's surface to the outlet; it is not the depth of the packing.
  - with: {F: g * (h + L)}
    say: The packing lies within that height, so its depth is not to be added.
  - with: {F: g * (h - L)}
    say: The water falls through the packing too. The head runs from the surface to the outlet.
  - with: {gain: 1 - u1 / u2}
    say: Compare the gain with the first velocity, not the second.
  - with: {u1: u1 / eps1, u2: u2 / eps2}
    say: That is the velocity in the gaps. The superficial velocity is based on the whole cross-section.
published:
  b1: 10.51 m/s
  a1: 1977
  u1: 0.119 m/s
  b2: 6.81 m/s
  a2: 1370
  u2: 0.144 m/s
  gain: 21 %
