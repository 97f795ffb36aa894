format: 1
id: levenspiel-16.2
title: A quench bed fed with fresh powder
source: {work: levenspiel, item: Problem 16.2}
topics: [mixed-heat-problems]
booklet: [gas-solid-exchangers]
difficulty: 2
statement: |
  Gas from a cracking furnace, at {{ T_g }}, is quenched in a round fluidised bed, {{ d }} in diameter and {{ L }} deep,
  whose voidage is {{ eps }}. Powder at {{ T_s }} is fed in and overflows, at a rate that replaces the bed's contents
  once in {{ t }}. The grains have a density of {{ rho_s }} and a specific heat of {{ C_s }}.

  Measured at 0 °C and 1 atm, the gas has a density of {{ rho_g }} and a superficial velocity of {{ u0 }}. Its mean
  specific heat is {{ C_g }}. The bed bubbles vigorously, and may be taken as ideal. Ignore any heat of reaction.
figure:
  alt: Hot gas rises through a fluidised bed, through which cold powder flows.
  size: [300, 116]
  draw:
    - rect 120,18 180,92
    - rect 120,32 180,92 fill=dots
    - arrow 150,113 150,93
    - arrow 150,18 150,2
    - arrow 94,78 119,78
    - arrow 180,38 206,38
    - text 156,106 right "gas, {{ T_g }}"
    - text 156,9 right "gas out"
    - text 91,78 left "powder, {{ T_s }}"
    - text 209,38 right "powder out"
given:
  T_g: {value: 1000 degC, vary: 800 to 1200 by 50}
  d: {value: 0.1 m, vary: 0.08 to 0.20 by 0.02}
  L: {value: 0.4 m, vary: 0.25 to 0.60 by 0.05}
  eps: {value: 0.49, vary: 0.46 to 0.58 by 0.01}
  T_s: {value: 20 degC, vary: 25 to 45 by 5}
  t: {value: 160 s, vary: 100 to 300 by 20}
  rho_s: {value: 1000 kg/m^3, vary: 1000 to 1600 by 100}
  C_s: 800 J/(kg*K)
  rho_g: 1.273 kg/m^3
  u0: {value: 0.1 m/s, vary: 0.08 to 0.20 by 0.02}
  C_g: 1000 J/(kg*K)
  T_w: {value: 0 degC, vary: 0 to 10 by 5}
  h: {value: 191 W/(m^2*K), vary: 160 to 300 by 10}
solver:
  mdot_g:
    finds: the mass flow of gas
    why: The density and the velocity are for the same conditions, so together they give the mass flow of gas.
    is: rho_g * u0 * pi * d**2 / 4
    unit: g/s
  mdot_s:
    why: The mass of powder in the bed, over the time in which it is replaced.
    is: rho_s * (1 - eps) * pi * d**2 * L / (4 * t)
    unit: g/s
  T_a:
    finds: the temperature of the insulated bed
    why: >
      Gas and powder both leave at the bed's temperature, which is $T_a$ when no heat is lost. Then $\dot{m}_g C_g (T_g
      - T_a) = \dot{m}_s C_s (T_a - T_s)$.
    is: T_s + (T_g - T_s) * mdot_g * C_g / (mdot_g * C_g + mdot_s * C_s)
    unit: degC
  A:
    finds: the area of the cooled wall
    why: The area of the side wall.
    is: pi * d * L
    unit: m^2
  T_b:
    finds: the temperature of the cooled bed
    why: With the wall cooled, the bed is at $T_b$ instead, and the right of that balance gains $h A (T_b - T_w)$.
    is: T_w + (mdot_g * C_g * (T_g - T_w) + mdot_s * C_s * (T_s - T_w)) / (mdot_g * C_g + mdot_s * C_s + h * A)
    unit: degC
require:
  - apart(T_b - T_w, (T_g - T_w) * mdot_g * C_g / (mdot_g * C_g + h * A), 0.03)
parts:
  a:
    ask: Find the mass flow of powder.
    answer: mdot_s
    hints:
      - Only part of the bed's volume is solid.
  b:
    ask: At what temperature do gas and powder leave if the vessel is perfectly insulated?
    answer: T_a
    tolerance: {span: T_a - T_s, rel: 2%}
    points: 2
    hints:
      - An ideal fluidised bed is at one temperature, at which both gas and powder leave. Write one heat balance for it.
  c:
    ask: >
      At what temperature do they leave if instead the side wall is held at {{ T_w }}, with a coefficient of {{ h }}
      between bed and wall?
    answer: T_b
    tolerance: {span: T_b - T_w, rel: 2%}
    points: 2
    hints:
      - 'The gas''s heat now goes two ways: into the powder and through the wall.'
mistakes:
  - with: {mdot_s: mdot_s / (1 - eps)}
    say: That fills the whole bed with solid. Allow for the voids.
  - with: {A: pi * d**2 / 4}
    say: That is the bed's cross-section. The heat leaves through the side wall.
  - with: {T_b: T_w + (T_g - T_w) * mdot_g * C_g / (mdot_g * C_g + h * A)}
    say: The powder still flows through the cooled bed, and belongs in its heat balance.
  - with: {A: A + pi * d**2 / 4}
    say: That counts the floor or the top as well. Only the side wall is cooled.
  - with: {T_b: T_a - h * A * (T_a - T_w) / (mdot_g * C_g + mdot_s * C_s)}
    say: That finds the wall's heat from the insulated bed's temperature. The cooled bed has its own, which is lower.
