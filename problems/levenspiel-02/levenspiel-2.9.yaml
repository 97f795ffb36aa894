format: 1
id: levenspiel-2.9
title: Penstocks for a great dam
source:
  work: levenspiel
  item: Problem 2.9
  adapted: We supplied the concrete's roughness and a rounded entrance, and count the kinetic energy in the pipes as lost.
topics: [pipe-flow]
difficulty: 3
statement: |
  A dam across a great tropical river is to generate {{ E }} of electricity in a year of {{ t }}, running steadily.
  A total of {{ Q }} will pass through {{ N }} equal concrete pipes, each {{ L }} long with a roughness of {{ eps }}.
  Each leads to a turbine that discharges at atmospheric pressure {{ h }} below the reservoir's surface. Of the work
  that the water does on the turbines, {{ eta }} is sold as electricity.

  The intakes are rounded and cause no loss. The water leaves each turbine at the speed that it had in the pipe, and
  that kinetic energy is wasted. Take the flow as completely turbulent, so that the friction factor depends on the
  relative roughness alone, and the density as {{ rho }}.
figure:
  alt: One of the pipes runs from the reservoir down through the dam to a turbine.
  size: [320, 112]
  draw:
    - tank 10,8 100,102 level=18
    - surface 45,18
    - poly 100,8 120,8 180,102 100,102 fill=hatch
    - pipe 100,44 195,88 245,88 width=9
    - circle 215,88 r=11 fill=white "T"
    - arrow 248,88 266,88
    - line 128,18 284,18 dashed
    - line 268,88 284,88 dashed
    - dim 278,18 278,88 right "{{ h }}"
    - text 172,54 right "one of {{ N }} pipes"
given:
  Q: {value: 14800 m^3/s, vary: 5000 to 15000 by 200}
  N: {value: 25, vary: 16 to 30 by 1}
  h: {value: 100 m, vary: 70 to 130 by 5}
  L: {value: 200 m, vary: 150 to 350 by 10}
  eta: {value: 25 percent, vary: 60 to 90 by 5}
  eps: {value: 1 mm, vary: [0.5, 1, 2, 3]}
  t: 8766 h
  rho: 1000 kg/m^3
  kept: {value: 0.63, vary: 0.90 to 0.95 by 0.01}
  E: {value: 20 TWh, is: kept * eta * rho * Q * g * h * t, unit: TWh}
solver:
  W_s:
    finds: the work on the turbines
    why: Work back from the electricity to the work that each kilogram does on a turbine.
    is: E / (eta * rho * Q * t)
    unit: J/kg
  E_lost:
    finds: the energy left for the losses
    why: The rest of the fall may be spent on friction and on the kinetic energy of the leaving water.
    is: g * h - W_s
    unit: J/kg
  q:
    finds: the flow in one pipe
    why: The pipes share the flow equally.
    is: Q / N
    unit: m^3/s
  d:
    why: Guess a bore, find the velocity and the friction factor as in the next two steps, and repeat until the losses match.
    solve: E_lost == u**2 / 2 + 2 * f * L * u**2 / d
    between: [0.5 m, 60 m]
    unit: m
  u:
    finds: the velocity
    why: The velocity at that bore.
    is: 4 * q / (pi * d**2)
    unit: m/s
  f:
    finds: the friction factor
    why: The Fanning factor in complete turbulence.
    is: pipes.fully_rough(eps / d)
    spread: 3%
require:
  - apart(f, 0.004, 0.07) and apart(f, 0.005, 0.07)
parts:
  a:
    ask: How much work must each kilogram of water do on the turbines?
    answer: W_s
    hints:
      - A terawatt-hour is 10⁹ kWh. Find the turbines' work in a year, and the mass of water that does it.
  b:
    ask: Find the bore that the pipes need.
    answer: d
    points: 3
    hints:
      - >-
        The fall pays for the turbine's work, the friction and the kinetic energy of the leaving water
        ([[eq:pipe-balance]]).
      - Find a first bore from the kinetic energy alone, then bring in the friction with [[eq:fully-rough]].
  c:
    ask: Find the Fanning friction factor at that bore.
    answer: f
    hints:
      - Give the value on which your trials settled, not your first guess.
mistakes:
  - with: {W_s: W_s * eta}
    say: The water must do more work than is sold as electricity. Divide by the efficiency.
  - with: {q: Q}
    say: That sends the whole river through one pipe.
  - with: {E_lost: g * h}
    say: Most of the fall is needed by the turbines. Only the rest may be lost.
