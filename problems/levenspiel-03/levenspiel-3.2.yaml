format: 1
id: levenspiel-3.2
title: Timing a click in a helium duct
source: {work: levenspiel, item: Problem 3.2}
topics: [compressible-flow]
difficulty: 2
statement: |
  Helium (molar mass {{ M }}, $k$ = {{ k }}) races along the {{ d }} bore of a wind tunnel's supply duct. The moving
  gas is at {{ T }} and {{ p }} absolute, and its velocity is the same across the bore. Two microphones are set in the
  wall, {{ n }} diameters apart. A spark plug downstream of both makes a click, which reaches one microphone {{ dt }}
  after the other.
figure:
  alt: Two microphones on a duct, with a source of sound downstream of both.
  size: [300, 80]
  draw:
    - pipe 20,44 280,44 width=22
    - arrow 28,44 58,44
    - dot 90,33
    - dot 180,33
    - dot 245,33
    - text 90,22 "microphone"
    - text 180,22 "microphone"
    - text 245,22 "spark"
    - dim 90,64 180,64 below "{{ n }} diameters"
given:
  d: {value: 100 mm, vary: 60 to 160 by 10}
  n: {value: 6, vary: 5 to 12 by 1}
  T: {value: 15 degC, vary: -40 to 120 by 5}
  p: {value: 200 kPa, vary: 120 to 400 by 10}
  u_true: {value: 400 m/s, vary: 250 to 550 by 10}
  M: 4.00 g/mol
  k: 1.67
  dt:
    value: 1 ms
    is: n * d / (sqrt(k * R_gas * T / M) - u_true)
    unit: ms
solver:
  c:
    why: The speed of sound relative to the helium, from [[eq:sound-speed]].
    is: sqrt(k * R_gas * T / M)
    unit: m/s
  w:
    why: The click passes along the wall at this speed, covering $n$ diameters between the microphones.
    finds: the speed of the click along the wall
    is: n * d / dt
    unit: m/s
  u:
    why: The click travels against the stream, so $w = c - u$.
    is: c - w
    unit: m/s
  rho:
    why: The density of the moving gas.
    finds: the density
    is: p * M / (R_gas * T)
    unit: kg/m^3
  mdot:
    why: The mass flow through the bore.
    finds: the mass flow
    is: rho * u * pi * d**2 / 4
    unit: kg/s
parts:
  a:
    ask: Find the speed of sound in the helium.
    answer: c
    hints:
      - Use [[eq:sound-speed]], with the absolute temperature and the molar mass in kg/mol.
  b:
    ask: Find the velocity of the helium.
    answer: u
    hints:
      - Sound moves at $c$ relative to the gas, and the gas carries it along. Which way must the click travel?
      - The spacing and the delay give the click's speed relative to the wall.
  c:
    ask: Find its mass flow.
    answer: mdot
    points: 2
    hints:
      - The density follows from the ideal-gas law at the state of the moving gas.
mistakes:
  - with: {u: w}
    when: apart(u, w, 0.08)
    say: That is the speed of the click along the wall, not that of the gas.
  - with: {u: c + w}
    say: >
      The click goes upstream, so the flow takes away from its speed: $w = c - u$.
