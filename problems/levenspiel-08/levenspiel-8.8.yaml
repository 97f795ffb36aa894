format: 1
id: levenspiel-8.8
title: A balloon with a timetable
source:
  work: levenspiel
  item: Problem 8.8
  adapted: We supply the drag coefficient, which is about what the source's equation for spheres implies.
topics: [falling-particles]
difficulty: 2
statement: |
  A spherical helium balloon is to carry a radar reflector to a height of {{ z }} in {{ t }}, rising at a steady speed. The
  reflector and the envelope together have a mass of {{ m }}, which does not include the helium.

  Take the air ($M_a$ = {{ M_a }}) and the helium ($M_{He}$ = {{ M_He }}) to be at {{ T }} and {{ p }} all the way up.
  The envelope is ribbed and netted, so the drag curve of a smooth sphere does not apply: trials give a drag
  coefficient of {{ C_D }}, on the frontal area. Neglect the volume and drag of the reflector.
figure:
  alt: A helium balloon rises with a reflector hung below it.
  size: [240, 115]
  draw:
    - line 120,78 120,98
    - circle 120,50 r=28 fill=light "helium"
    - rect 112,98 128,110 fill=mid
    - arrow 160,70 160,30 right "{{ z }} // in {{ t }}"
    - leader 112,104 90,104 left "reflector"
given:
  z: {value: 1000 m, vary: 900 to 1500 by 50}
  t: {value: 10 min, vary: 3.5 to 6 by 0.5}
  m: {value: 120 kg, vary: 15 to 100 by 1}
  M_a: 28.9 g/mol
  M_He: 4.0 g/mol
  T: 20 degC
  p: 100 kPa
  C_D: 0.47
solver:
  u:
    why: The speed of the climb.
    is: z / t
    unit: m/s
  rho:
    why: The density of the air.
    is: p * M_a / (R_gas * T)
    unit: kg/m^3
  rho_He:
    why: The density of the helium.
    is: p * M_He / (R_gas * T)
    unit: kg/m^3
  d:
    why: The buoyancy, less the helium's weight, carries the load and the drag. Try diameters until the forces balance.
    solve: pi * d**3 / 6 * (rho - rho_He) * g == m * g + F_D
    between: [1 m, 30 m]
    unit: m
  F_D:
    finds: the drag
    why: The drag at that diameter.
    is: C_D * pi * d**2 / 4 * rho * u**2 / 2
    unit: N
  V:
    why: The volume of the balloon.
    is: pi * d**3 / 6
    unit: m^3
require:
  - u < qty("6.5 m/s")
  - F_D > 0.12 * m * g
parts:
  a:
    ask: Find the diameter of the balloon.
    answer: d
    points: 2
    hints:
      - At a steady speed the forces balance. List them all, and remember that the helium has weight too.
      - >
        The drag, [[eq:drag]], acts downwards and depends on the diameter. Find a first diameter without it, and
        repeat.
  b: {ask: Find its volume., answer: V, tolerance: 3%}
  c:
    ask: Find the drag on it during the climb.
    answer: F_D
    tolerance: 3%
    hints:
      - The drag is based on the area that the balloon shows from above.
mistakes:
  - with: {rho_He: 0}
    say: The helium is light but not weightless. Subtract its density from the air's.
  - with: {F_D: 4 * F_D}
    say: The drag is based on the frontal area, $\pi d^2/4$, not the whole surface.
  - with: {d: (6 * m / (pi * (rho - rho_He)))**(1 / 3)}
    say: That balloon would only float. To climb, it must overcome the drag as well.
