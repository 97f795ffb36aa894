format: 1
id: levenspiel-6.5
title: Relaying a sloping iron-shot filter
source: {work: levenspiel, item: Problem 6.5}
topics: [packed-beds]
difficulty: 2
statement: |
  Mine water is treated by running it down a pipe that slopes at {{ theta }} below the horizontal and is packed for
  {{ L1 }} with metal shot ({{ d_p }} spheres, voidage {{ eps }}). At the working flow, the pressure is {{ p1 }} at
  both ends of the packing.

  The filter is then relaid on level ground with only {{ L2 }} of the same packing. The flow and the inlet pressure
  stay as they were. The water has a density of {{ rho }} and a viscosity of {{ mu }}.
figure:
  alt: A sloping packed pipe with equal pressures at its ends, and a shorter level one.
  size: [360, 110]
  draw:
    - poly 43,22 153,82 147,94 37,34 fill=dots
    - text 44,12 right "{{ p1 }}"
    - text 158,96 right "{{ p1 }}"
    - text 112,44 right "{{ L1 }}"
    - line 50,94 147,94 dashed
    - text 102,87 "{{ theta }}"
    - arrow 12,13 37,26
    - rect 240,48 315,62 fill=dots
    - arrow 205,55 236,55 "{{ p1 }}"
    - arrow 319,55 348,55 "$p_2$"
    - dim 240,72 315,72 below "{{ L2 }}"
given:
  theta: {value: 30 degree, vary: [20, 24, 28, 32, 36, 40, 50, 54, 58]}
  L1: {value: 10 m, vary: 10 to 15 by 1}
  L2: {value: 5 m, vary: 4 to 9 by 0.5}
  p1: {value: 3 atm, vary: 2 to 5 by 0.25}
  d_p: {value: 1 mm, vary: 0.8 to 3 by 0.2}
  eps: {value: 0.34, vary: 0.34 to 0.40 by 0.01}
  rho: 998 kg/m^3
  mu: 1.0 mPa*s
solver:
  J:
    why: With equal pressures at the two ends, friction takes just what the fall gives. This is the loss for each metre.
    is: rho * g * sin(theta)
    unit: kPa/m
  p2:
    why: The same flow loses the same for each metre of packing, and on the level only pressure can pay for it.
    is: p1 - J * L2
    unit: atm
  b:
    why: Ergun's equation ([[eq:ergun]]) reads $J = b u_0 + a u_0^2$. This is the viscous coefficient.
    is: 150 * (1 - eps)**2 * mu / (eps**3 * d_p**2)
    unit: Pa*s/m^2
    finds: the viscous coefficient
  a:
    why: The inertial coefficient.
    is: 1.75 * (1 - eps) * rho / (eps**3 * d_p)
    unit: kg/m^4
    finds: the inertial coefficient
  u0:
    why: The positive root of the quadratic.
    is: (sqrt(b**2 + 4 * a * J) - b) / (2 * a)
    unit: mm/s
parts:
  a:
    ask: Find the frictional pressure drop for each metre of packing.
    answer: J
    hints:
      - Write the energy balance for the sloping pipe first. It gives the frictional loss without Ergun's equation.
  b:
    ask: Find the pressure $p_2$ at the outlet of the level filter.
    answer: p2
    tolerance: 0.01 atm
    points: 2
    hints:
      - Does the loss for each metre depend on the slope, if the flow is the same?
  c:
    ask: Find the superficial velocity of the water.
    answer: u0
    hints:
      - With the loss known, [[eq:ergun]] is a quadratic in the velocity.
mistakes:
  - with: {J: rho * g * cos(theta)}
    say: The angle is measured from the horizontal, so the fall goes with its sine.
    keep: true
  - with: {p2: p1 - J * L1}
    say: The level filter is shorter, and friction is in proportion to the packed length.
  - with: {p2: p1}
    say: Equal pressures on the slope do not mean that there is no friction. There the fall paid for it.
  - with: {p2: p1 + J * L2}
    say: The pressure falls in the direction of flow.
