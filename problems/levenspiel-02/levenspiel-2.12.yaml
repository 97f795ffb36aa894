format: 1
id: levenspiel-2.12
title: Letting friction do the throttling
source:
  work: levenspiel
  item: Problem 2.12
  adapted: We supplied the pipe's material.
topics: [pipe-flow]
difficulty: 3
statement: |
  A valley of glasshouses is to be warmed by {{ Q }} of geothermal water, piped {{ L }} from an open basin that lies
  {{ h }} higher, at one standard atmosphere. There will be no pump and no throttle. Instead, the bore is to be chosen
  so that the water arrives at just {{ p2 }} absolute.

  The steel pipe runs steadily downhill. In service its roughness will be {{ eps }}. The hot water has a density of
  {{ rho }} and a viscosity of {{ mu }}. Neglect kinetic energy and fittings.
figure:
  alt: A pipe of unknown bore runs from a high basin down to a pressure gauge.
  size: [320, 104]
  draw:
    - tank 60,8 115,38 level=16
    - pipe 115,30 135,30 225,88 275,88 width=6
    - gauge 252,72 r=7
    - line 252,79 252,85
    - text 263,70 right "{{ p2 }}"
    - arrow 279,88 300,88
    - line 42,16 60,16 dashed
    - line 42,88 216,88 dashed
    - dim 48,16 48,88 left "{{ h }}"
    - text 176,40 right "{{ L }}, bore $d$"
given:
  h: {value: 760 m, vary: 180 to 380 by 10}
  L: {value: 70 km, vary: 20 to 60 by 5}
  Q: {value: 1.6 m^3/s, vary: 0.3 to 2.0 by 0.1}
  p2: {value: 700 kPa, vary: 400 to 900 by 50}
  eps: {value: 0.046 mm, vary: 0.10 to 0.60 by 0.05}
  rho: 976 kg/m^3
  mu: 0.385 mPa*s
solver:
  F:
    why: Friction must take all of the fall except the part that is wanted as pressure.
    is: g * h - (p2 - p_atm) / rho
    unit: J/kg
    symbol: \Sigma F
  d:
    why: >
      With $u = 4Q/(\pi d^2)$, the loss $2 f L u^2/d$ becomes $\Sigma F = 32 f L Q^2/(\pi^2 d^5)$. Solve this for the
      bore. Guess $f$, find $d$, correct $f$, and repeat.
    solve: d == (32 * f * L * Q**2 / (pi**2 * F))**(1 / 5)
    between: [0.05 m, 5 m]
    unit: m
  Re:
    finds: the Reynolds number
    why: The Reynolds number at that bore.
    is: 4 * Q * rho / (pi * d * mu)
  f:
    finds: the friction factor
    why: The Fanning factor at that bore, from the chart or Colebrook's equation.
    is: pipes.colebrook(Re, eps / d)
    spread: 3%
require:
  - apart(f, 0.004, 0.07) and apart(f, 0.005, 0.07)
parts:
  a:
    ask: How much energy must each kilogram of water lose to friction?
    answer: F
    hints:
      - The energy balance ([[eq:pipe-balance]]) gives the frictional loss before you know anything about the pipe.
      - The basin is at atmospheric pressure, and the pressure given is absolute.
  b:
    ask: Find the bore.
    answer: d
    points: 3
    hints:
      - Write the loss in terms of the flow and the bore.
      - Start with $f$ = 0.007, and correct it from [[chart:pipes.friction]] until it settles.
  c:
    ask: Find the Fanning friction factor at that bore.
    answer: f
    hints:
      - Give the value on which your trials settled, not your first guess.
mistakes:
  - with: {F: g * h}
    say: Part of the fall must be kept, as the pressure at the glasshouses.
