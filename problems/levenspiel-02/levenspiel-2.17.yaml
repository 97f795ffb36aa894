format: 1
id: levenspiel-2.17
title: A trickle for each orchid
source: {work: levenspiel, item: Problem 2.17}
topics: [pipe-flow]
difficulty: 1
statement: |
  In a botanic garden, each basket of orchids is watered through its own level capillary, {{ d }} in bore, which
  branches from a wide supply pipe. The supply is at {{ p1 }} and the glasshouse at {{ p2 }}, both absolute. A basket
  needs {{ Q }}. Neglect the entrance loss. The water is {{ water }}, with a density of {{ water.rho }} and a
  viscosity of {{ water.mu }}.
figure:
  alt: A fine tube branches from a wide supply pipe and drips at its open end.
  size: [290, 84]
  draw:
    - pipe 60,8 60,76 width=20 fill=light
    - text 45,42 left "{{ p1 }}"
    - pipe 70,42 220,42 width=3
    - text 145,30 "bore {{ d }}"
    - dim 72,56 220,56 below "$L$"
    - dot 225,50
    - dot 226,62
    - text 234,38 right "{{ p2 }}"
given:
  d: {value: 0.5 mm, vary: [0.4, 0.5, 0.6]}
  Q: {value: 6 L/day, vary: 3 to 12 by 0.5}
  p1: {value: 2.0 bar, vary: 1.4 to 3.0 by 0.1}
  p2: 1.0 bar
  water:
    value: mild
    choose:
      cool: {text: at 15 °C, rho: 999 kg/m^3, mu: 1.14 mPa*s}
      mild: {text: at 20 °C, rho: 998 kg/m^3, mu: 1.00 mPa*s}
      warm: {text: at 30 °C, rho: 996 kg/m^3, mu: 0.80 mPa*s}
solver:
  u:
    why: The mean velocity is the flow divided by the area of the bore.
    is: 4 * Q / (pi * d**2)
    unit: m/s
  Re:
    finds: the Reynolds number
    why: The Reynolds number tells which friction law holds.
    is: d * u * water.rho / water.mu
  f:
    finds: the friction factor
    why: The Reynolds number is below 2100, so the flow is laminar.
    is: 16 / Re
  F:
    finds: the frictional loss
    why: The fall in pressure pays for friction and for a little kinetic energy, which is $u^2$ in laminar flow.
    is: (p1 - p2) / water.rho - u**2
    unit: J/kg
    symbol: \Sigma F
    negligible: {"u ** 2": The drips carry off under 1% of the energy.}
  L:
    finds: the length of the capillary
    why: Solve $\Sigma F = 2 f L u^2/d$ for the length.
    is: F * d / (2 * f * u**2)
    unit: m
require:
  - u**2 < 0.01 * F
parts:
  a:
    ask: Find the mean velocity in a capillary.
    answer: u
    hints:
      - Turn the daily flow into m³/s, and divide by the area of the bore.
  b:
    ask: To what length should each capillary be cut?
    answer: L
    points: 2
    hints:
      - Find the Reynolds number before you choose a friction law.
      - >-
        Write the energy balance ([[eq:pipe-balance]]) from the supply pipe to the open end, and solve it for the
        length.
mistakes:
  - with: {p2: 0 * p2}
    say: The supply pressure is absolute. Only its excess over the glasshouse drives the flow.
  - with: {f: '16 * qty("1 mPa*s") / (d * u * water.rho)'}
    when: apart(water.mu, qty("1 mPa*s"), 0.05)
    say: That takes the viscosity of water at 20 °C. Use the one given.
