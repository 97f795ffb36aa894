format: 1
id: levenspiel-16.7
title: Raising steam from burnt clay
source:
  work: levenspiel
  item: Problem 16.7
  adapted: The latent heat is supplied.
topics: [mixed-heat-problems]
booklet: [recuperators]
difficulty: 2
statement: |
  A cement works must cool {{ mdot }} of finely ground, burnt clay from {{ T_in }} to {{ T_out }}. The powder sinks in
  plug flow down a square tower, at a superficial velocity (based on the empty tower) of {{ u0 }}. It has a bulk
  density of {{ rho }} and a specific heat of {{ C }}, and is at one temperature at each level.

  Level tubes of outside diameter {{ d }} span the tower, with their centres on equilateral triangles of side {{ s }}.
  Water enters them at {{ T_w }} and leaves as steam at the same temperature, taking up {{ lam }}. The overall
  coefficient is {{ U }} on the tubes' outside. Take the number of tubes in a level row as the tower's width over
  {{ s }}, and do not round any count.
figure:
  alt: Powder sinks through a tower of level tubes, which are set on a triangular pitch.
  size: [310, 118]
  draw:
    - rect 40,20 120,98 fill=light
    - circle 56,36 r=5 fill=white
    - circle 80,36 r=5 fill=white
    - circle 104,36 r=5 fill=white
    - circle 68,57 r=5 fill=white
    - circle 92,57 r=5 fill=white
    - circle 56,78 r=5 fill=white
    - circle 80,78 r=5 fill=white
    - circle 104,78 r=5 fill=white
    - poly 80,36 104,36 92,57 fill=none dashed
    - arrow 80,2 80,19
    - arrow 80,98 80,116
    - text 86,9 right "clay, {{ T_in }}"
    - text 86,108 right "clay, {{ T_out }}"
    - leader 99,47 140,47 right "centres {{ s }} apart"
    - leader 108,78 140,78 right "water boils at {{ T_w }}"
given:
  mdot: {value: 30000 t/day, vary: 6000 to 30000 by 1000}
  T_in: {value: 600 degC, vary: 500 to 750 by 25}
  T_out: {value: 120 degC, vary: 120 to 200 by 10}
  u0: {value: 0.1 m/s, vary: 0.02 to 0.10 by 0.01}
  rho: {value: 870 kg/m^3, vary: 800 to 950 by 10}
  C: 950 J/(kg*K)
  d: 50 mm
  s: {value: 0.1 m, vary: 0.09 to 0.12 by 0.01}
  T_w: 100 degC
  lam: 2258 kJ/kg
  U: {value: 150 W/(m^2*K), vary: 120 to 220 by 10}
solver:
  S:
    finds: the cross-section
    why: The cross-section that passes the powder at that velocity. A bulk density already allows for the voids.
    is: mdot / (rho * u0)
    unit: m^2
  q:
    finds: the duty
    why: The heat that the clay gives up.
    is: mdot * C * (T_in - T_out)
    unit: MW
  dT_lm:
    finds: the log mean difference
    why: The water stays at one temperature, so the plain log mean holds.
    is: log_mean(T_in - T_w, T_out - T_w)
    unit: delta_degC
  A:
    finds: the area of tube
    why: The area of tube that is needed.
    is: q / (U * dT_lm)
    unit: m^2
  N:
    finds: the number of tubes
    why: Each tube is as long as the tower is wide.
    is: A / (pi * d * sqrt(S))
  n:
    finds: the number of rows
    why: A row holds as many tubes as the tower's width over the pitch. Divide by that to count the rows.
    is: N * s / sqrt(S)
  H:
    finds: the height of the bank
    why: The rows are apart by the height of one triangle.
    is: n * s * sqrt(3) / 2
    unit: m
  mdot_w:
    finds: the flow of steam
    why: All of the heat goes to boil water.
    is: q / lam
    unit: kg/s
parts:
  a:
    ask: Find the tower's cross-section.
    answer: S
    hints:
      - A superficial velocity and a bulk density together give the mass that passes each square metre.
  b:
    ask: What area of tube is needed?
    answer: A
    hints:
      - The water stays at one temperature, and the powder is in plug flow. Use [[eq:duty]].
  c:
    ask: How many tubes is that?
    answer: N
    hints:
      - The flow of powder fixes the tower's width, and so the length of a tube.
  d:
    ask: How tall is the bank of tubes?
    answer: H
    tolerance: 3%
    hints:
      - On a triangular pitch the rows are closer together than the tubes in a row.
  e:
    ask: At what rate is steam raised?
    answer: mdot_w
    hints:
      - All of the clay's heat goes to boil water.
mistakes:
  - with: {H: n * s}
    say: On a triangular pitch the rows are closer together than the tubes' centres.
  - with: {N: A / (pi * d * qty("1 m"))}
    when: apart(S, qty("1 m^2"), 0.1)
    say: That is the length of tube in metres. Each tube is as long as the tower is wide.
  - with: {n: N * d / sqrt(S)}
    say: The tubes of a row are set one pitch apart, not one diameter.
