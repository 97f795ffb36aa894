format: 1
id: levenspiel-2.6
title: A hacksaw instead of a pump
source: {work: levenspiel, item: Problem 2.6}
topics: [pipe-flow]
difficulty: 2
statement: |
  A reservoir waters a market garden through a level, smooth pipe, {{ L1 }} long and {{ d }} in bore, which
  discharges into the air over an open ditch. The water runs at {{ u1 }}. The gardener wants it to run
  {{ r }} times as fast, and rather than buy a pump he will cut the pipe short and dig the ditch further back.

  The reservoir's level does not change. Neglect kinetic energy and the entrance loss. The water has a density of
  {{ rho }} and a viscosity of {{ mu }}.
figure:
  alt: A level pipe from a reservoir, with a mark where it is to be cut.
  size: [310, 100]
  draw:
    - tank 30,8 90,76 level=18
    - pipe 90,64 270,64
    - line 14,64 88,64 dashed
    - line 14,18 30,18 dashed
    - dim 20,18 20,64 left "$h$"
    - line 160,40 160,74 dashed
    - text 164,44 right "cut"
    - dim 92,50 160,50 above "$L_2$"
    - dim 92,82 270,82 below "{{ L1 }}"
    - arrow 274,64 298,64
given:
  u1: {value: 1 m/s, vary: 0.6 to 1.4 by 0.1}
  r: {value: 2.5, vary: 1.8 to 3.0 by 0.1}
  L1: {value: 1000 m, vary: 500 to 1500 by 50}
  d: {value: 100 mm, vary: [50, 65, 80, 100, 125]}
  rho: 998 kg/m^3
  mu: 1.00 mPa*s
solver:
  Re1:
    finds: the Reynolds number before the cut
    why: The Reynolds number before the cut.
    is: d * u1 * rho / mu
  f1:
    finds: the friction factor before the cut
    why: The Fanning factor of a smooth pipe, from the chart or Colebrook's equation.
    is: pipes.colebrook(Re1)
    spread: 3%
  h:
    finds: the height of the surface
    why: The fall from the surface to the pipe is all spent on friction.
    is: 2 * f1 * L1 * u1**2 / (g * d)
    unit: m
  u2:
    finds: the new velocity
    why: The velocity that is wanted.
    is: r * u1
    unit: m/s
  Re2:
    finds: the Reynolds number after the cut
    why: The Reynolds number rises in step with the velocity.
    is: r * Re1
  f2:
    finds: the friction factor after the cut
    why: The friction factor falls as the Reynolds number rises, so find it again.
    is: pipes.colebrook(Re2)
    spread: 3%
  L2:
    finds: the length left
    why: The same fall now drives the faster flow through the shorter pipe.
    is: g * h * d / (2 * f2 * u2**2)
    unit: m
  L_cut:
    finds: the length cut off
    why: The rest comes off.
    is: L1 - L2
    unit: m
parts:
  a:
    ask: How far above the pipe's axis does the reservoir's surface stand?
    answer: h
    hints:
      - >-
        The whole fall is spent on friction ([[eq:pipe-balance]]). Find the Reynolds number, then the Fanning factor of
        a smooth wall from [[chart:pipes.friction]] or [[eq:colebrook]].
  b:
    ask: What length of pipe should be left?
    answer: L2
    points: 2
    hints:
      - The frictional loss is the same before and after the cut, because the level is the same.
      - Is the friction factor the same at the new velocity?
  c: {ask: What length must he cut off?, answer: L_cut}
mistakes:
  - with: {f2: f1}
    say: The friction factor of a smooth pipe falls as the Reynolds number rises. Find it again at the new velocity.
  - with: {L2: L1 / r}
    say: Only in laminar flow is the loss proportional to the velocity. This flow is turbulent.
