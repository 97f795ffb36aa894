format: 1
id: levenspiel-2.16
title: The bore of a buried pipe
source:
  work: levenspiel
  item: Problem 2.16
  adapted: We supplied the pipe's material.
topics: [pipe-flow]
difficulty: 3
statement: |
  A ski resort fills its snow-making pond from a lake {{ h }} lower down, through an old, buried steel pipe whose
  drawings have been lost. The log shows that the pump draws {{ P }} of electricity to deliver {{ Q }}, and that with
  its motor it is {{ eta }} efficient. With its fittings, entrance and exit, the pipe is equivalent to {{ L }} of
  straight pipe, of roughness {{ eps }}. The icy water has a density of {{ rho }} and a viscosity of {{ mu }}.
figure:
  alt: A pump sends water from a lake up a pipe of unknown bore to a pond.
  size: [330, 110]
  draw:
    - tank 10,68 75,104 level=78
    - tank 215,8 275,42 level=18
    - line 77,78 294,78 dashed
    - pipe 75,95 135,95 200,34 215,34 width=6
    - pump 108,95
    - text 108,68 "{{ P }}"
    - text 168,46 left "bore $d$"
    - line 277,18 294,18 dashed
    - dim 288,18 288,78 right "{{ h }}"
given:
  h: {value: 153 m, vary: 90 to 220 by 5}
  Q: {value: 0.10 m^3/s, vary: 0.04 to 0.25 by 0.01}
  eta: {value: 75 percent, vary: 65 to 85 by 1}
  L: {value: 780 m, vary: 600 to 1600 by 20}
  eps: {value: 0.046 mm, vary: 1.0 to 2.0 by 0.1}
  rho: 1000 kg/m^3
  mu: 1.52 mPa*s
  loss_share: {value: 0.2, vary: 0.14 to 0.30 by 0.01}
  P: {value: 240 kW, is: rho * Q * g * h * (1 + loss_share) / eta, unit: kW, round: 1}
solver:
  W:
    finds: the work on each kilogram
    why: Each kilogram receives only part of the electrical energy.
    is: eta * P / (rho * Q)
    unit: J/kg
  F:
    why: From surface to surface, what is not spent on the lift is lost to friction.
    is: W - g * h
    unit: J/kg
    symbol: \Sigma F
  d:
    why: >
      With $u = 4Q/(\pi d^2)$, the loss $2 f L u^2/d$ becomes $\Sigma F = 32 f L Q^2/(\pi^2 d^5)$. Solve this for the
      bore. Guess $f$, find $d$, correct $f$, and repeat.
    solve: d == (32 * f * L * Q**2 / (pi**2 * F))**(1 / 5)
    between: [0.02 m, 2 m]
    unit: mm
  Re:
    finds: the Reynolds number
    why: The Reynolds number at that bore.
    is: 4 * Q * rho / (pi * d * mu)
  f:
    finds: the friction factor
    why: The Fanning factor at that bore, from the chart or Colebrook's equation.
    is: pipes.colebrook(Re, eps / d)
    spread: 3%
parts:
  a:
    ask: Find the frictional loss for each kilogram of water.
    answer: F
    tolerance: {span: W, rel: 0.7%}
    hints:
      - >-
        Write the energy balance ([[eq:pipe-balance]]) from surface to surface. The pump's work and the lift give you
        the frictional loss.
  b:
    ask: Find the bore of the pipe.
    answer: d
    points: 3
    hints:
      - Write the loss in terms of the flow and the bore.
      - Start with $f$ = 0.004, and correct it from [[chart:pipes.friction]] until it settles.
  c:
    ask: Find the Fanning friction factor at that bore.
    answer: f
    hints:
      - Give the value on which your trials settled, not your first guess.
mistakes:
  - with: {W: P / (rho * Q)}
    say: Only part of the electricity reaches the water.
  - with: {F: W}
    say: Most of the pump's work goes into the lift. Only the rest is friction.
