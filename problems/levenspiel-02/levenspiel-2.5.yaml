format: 1
id: levenspiel-2.5
title: Draining a flooded quarry
source: {work: levenspiel, item: Problem 2.5}
topics: [pipe-flow]
difficulty: 2
statement: |
  A flooded quarry is to be drained by gravity through a pipe of {{ pipe }} (roughness {{ pipe.eps }}) with a bore of
  {{ d }}. With its entrance and bends, the pipe is equivalent to {{ L }} of straight pipe. It discharges into the air
  {{ h }} below the quarry's surface. The water has a density of {{ rho }} and a viscosity of {{ mu }}.
figure:
  alt: A pipe runs downhill from a flooded quarry to a free outlet.
  size: [310, 100]
  draw:
    - tank 14,8 110,52 level=18
    - surface 60,18
    - pipe 110,42 135,42 205,86 230,86 width=7
    - arrow 234,86 252,86
    - line 112,18 272,18 dashed
    - line 256,86 272,86 dashed
    - dim 266,18 266,86 right "{{ h }}"
    - text 160,76 left "bore {{ d }}"
given:
  d: {value: 100 mm, vary: [50, 65, 80, 100, 125, 150, 175, 200]}
  L: {value: 100 m, vary: 15 to 60 by 5}
  h: {value: 10 m, vary: 3 to 10 by 0.5}
  pipe:
    value: galvanised
    choose:
      galvanised: {text: galvanised iron, eps: 0.15 mm}
      cast: {text: cast iron, eps: 0.26 mm}
      steel: {text: commercial steel, eps: 0.046 mm}
  rho: 998 kg/m^3
  mu: 1.00 mPa*s
solver:
  u:
    why: >
      The surface and the jet are both at atmospheric pressure, so the fall pays for the jet's kinetic energy and for
      friction: $g h = u^2/2 + 2 f L u^2/d$. Solve this for the velocity. Guess $f$, find $u$, correct $f$, and repeat.
    solve: u == sqrt(2 * g * h / (1 + 4 * f * L / d))
    between: [0.05 m/s, 30 m/s]
    unit: m/s
  Re:
    finds: the Reynolds number
    why: The Reynolds number at that velocity.
    is: d * u * rho / mu
  f:
    finds: the friction factor
    why: The flow is turbulent. Find the Fanning factor from the chart or Colebrook's equation.
    is: pipes.colebrook(Re, pipe.eps / d)
    spread: 3%
  Q:
    finds: the flow
    why: Multiply the velocity by the area of the bore.
    is: u * pi * d**2 / 4
    unit: m^3/min
require:
  - L < 400 * d
  - apart(f, 0.004, 0.07) and apart(f, 0.005, 0.07)
parts:
  a:
    ask: Find the velocity in the pipe.
    answer: u
    points: 2
    hints:
      - >-
        Write the energy balance ([[eq:pipe-balance]]) from the quarry's surface to the jet, which carries kinetic
        energy away.
      - >-
        The friction factor depends on the velocity that you seek. Start with $f$ = 0.008, and correct it from
        [[chart:pipes.friction]] until it settles.
  b:
    ask: At what rate does water leave the quarry?
    answer: Q
    hints:
      - Multiply by the area of the bore, and mind the minutes.
  c:
    ask: Find the Fanning friction factor in the pipe.
    answer: f
    hints:
      - Give the value on which your trials settled, not your first guess.
mistakes:
  - with: {u: sqrt(2 * g * h)}
    say: That is the speed of free fall. Most of the fall is lost to friction in the pipe.
