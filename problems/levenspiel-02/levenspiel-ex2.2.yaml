format: 1
id: levenspiel-ex2.2
title: Sizing a storm-pond drain
source: {work: levenspiel, item: Example 2.2}
topics: [pipe-flow]
difficulty: 3
statement: |
  Run-off from a car park gathers in a storm pond. In the design storm {{ Q }} must leave through one galvanised
  pipe (roughness {{ eps }}), with the water standing no more than {{ h1 }} above the pipe's inlet. The pipe runs
  full, and discharges into the air {{ h2 }} below its inlet. With its bends, but not its entrance, it is equivalent to
  {{ L }} of straight pipe. The water has a density of {{ rho }} and a viscosity of {{ mu }}.
figure:
  alt: A pond drains through a pipe that sticks up into it and runs down to a free outlet.
  size: [340, 120]
  draw:
    - tank 70,8 190,72 level=18
    - surface 170,18
    - pipe 135,44 135,102 275,102 width=9
    - arrow 280,102 304,102
    - text 307,102 right "$Q$"
    - line 50,44 128,44 dashed
    - line 50,102 128,102 dashed
    - line 50,18 70,18 dashed
    - dim 56,18 56,44 left "{{ h1 }}"
    - dim 56,44 56,102 left "{{ h2 }}"
    - text 215,88 "bore $d$"
given:
  Q: {value: 1.571 m^3/s, vary: 0.40 to 2.50 by 0.05}
  h1: {value: 1 m, vary: 0.6 to 1.6 by 0.1}
  h2: {value: 3 m, vary: 1.5 to 6 by 0.5}
  L: {value: 19.6 m, vary: 12 to 40 by 0.5}
  eps: 0.15 mm
  rho: 1000 kg/m^3
  mu: 1.0 mPa*s
solver:
  E:
    finds: the energy of the fall
    why: The pond's surface and the outlet are both open to the air, so only the fall in level drives the flow.
    is: g * (h1 + h2)
    unit: J/kg
  d_a:
    finds: the first estimate of the bore
    why: >
      First let wall friction take all of this. With $u = 4Q/(\pi d^2)$, the loss $2 f L u^2/d$ becomes the right-hand
      side below. Guess a bore, find $Re$ and $f$ as in the next two steps, and repeat.
    solve: E == 32 * f_a * L * Q**2 / (pi**2 * d_a**5)
    between: [0.05 m, 3 m]
    unit: m
  Re_a:
    finds: the Reynolds number of the first estimate
    why: The Reynolds number at that bore.
    is: 4 * Q * rho / (pi * d_a * mu)
  f_a:
    finds: the friction factor of the first estimate
    why: The Fanning factor at that bore, from the chart or Colebrook's equation.
    is: pipes.colebrook(Re_a, eps / d_a)
    spread: 3%
  d:
    why: Now the fall must also pay for the jet's kinetic energy and for the entrance. Guess a bore again.
    solve: E == u**2 / 2 + 2 * f * u**2 * (L + 30 * d) / d
    between: [0.05 m, 3 m]
    unit: m
  u:
    why: The velocity at that bore.
    is: 4 * Q / (pi * d**2)
    unit: m/s
  Re:
    why: The Reynolds number at that bore.
    is: d * u * rho / mu
  f:
    why: The Fanning factor at that bore.
    is: pipes.colebrook(Re, eps / d)
    spread: 3%
  share:
    finds: the jet's share of the energy
    why: The part of the energy that leaves with the jet shows why the first estimate will not do.
    is: u**2 / 2 / E
    unit: percent
    symbol: x
parts:
  a:
    ask: Estimate the bore needed, counting only friction along the pipe.
    answer: d_a
    points: 2
    hints:
      - >-
        Write the energy balance ([[eq:pipe-balance]]) from the pond's surface to the outlet, with the velocity in terms
        of the flow and the bore.
      - Start with $f$ = 0.006, and correct it from [[chart:pipes.friction]] until it settles.
  b:
    ask: >
      Find the bore when you also count the kinetic energy of the leaving jet, and the protruding entrance as
      30 diameters of extra pipe.
    answer: d
    points: 2
    hints:
      - >-
        The bore now appears in several terms. Try one that is larger than your first estimate, and adjust it until the
        balance closes.
mistakes:
  - with: {E: g * h1}
    say: The driving fall runs from the pond's surface right down to the outlet, not just to the pipe's inlet.
  - with: {E: g * h2}
    when: h1 > 0.16 * h2
    say: The water that stands above the inlet drives the flow too.
published:
  d_a: 0.44 m
  d: 0.56 m
  share: 52 %
