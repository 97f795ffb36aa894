format: 1
id: levenspiel-3.13
title: A flow restrictor for ethylene
source:
  work: levenspiel
  item: Problem 3.13
  adapted: >
    The sketch is lost; we take a rounded entrance. The source's flow needs no tube at all, so the variants ask for
    less, and we also ask for the flow with no tube.
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 3
statement: |
  A pilot polymer plant needs {{ n }} of ethylene (an ideal gas of molar mass {{ M }}, with $k$ = {{ k }} and a
  viscosity of {{ mu }}). The gas comes from a large tank at {{ p0 }} and {{ T0 }}, and the reactor is at {{ p3 }},
  both absolute. In place of a control valve, the designer will fit a rounded entrance followed by a plain iron tube,
  both of {{ d }} bore, and cut the tube to the length that gives this flow. Its roughness is {{ eps }}, and the flow
  is adiabatic.
figure:
  alt: A tank feeds a reactor through a tube of unknown length.
  size: [330, 76]
  draw:
    - rect 8,8 88,68 fill=light "ethylene // {{ p0 }} // {{ T0 }}"
    - rect 242,8 322,68 fill=light "reactor // {{ p3 }}"
    - pipe 86,38 244,38
    - curve 87,34 81,32.5 78,27
    - curve 87,42 81,43.5 78,49
    - arrow 150,52 180,52
    - text 164,24 "length $L$, {{ d }} bore"
given:
  n: {value: 25 mol/s, vary: 9 to 20 by 0.5, symbol: '\dot{n}'}
  p0: {value: 750 kPa, vary: 600 to 1000 by 25}
  p3: {value: 250 kPa, vary: 110 to 220 by 10}
  T0: {value: 60 degC, vary: 30 to 70 by 5}
  d: {value: 24 mm, vary: 20 to 28 by 1}
  M: 28 g/mol
  k: 1.2
  mu: 0.020 mPa*s
  eps: 0.046 mm
solver:
  r:
    why: The pressure beyond the outlet, as a fraction of that in the tank.
    finds: the ratio of the pressures
    is: p3 / p0
  r_star:
    why: A bare nozzle chokes if $r$ is below the critical ratio, as it is here.
    finds: the critical ratio of pressures
    is: compressible.critical_pressure_ratio(k)
    symbol: r^*
  G_star:
    why: So the entrance alone passes the choked flux, [[eq:choked-nozzle]].
    finds: the flux through a choked nozzle
    is: p0 * sqrt(k * M / (R_gas * T0) * (2 / (k + 1))**((k + 1) / (k - 1)))
    unit: kg/(m^2*s)
    symbol: G^*
  n0:
    why: The flow with no tube. A tube can only reduce it.
    finds: the flow through the entrance alone
    is: G_star * pi * d**2 / (4 * M)
    unit: mol/s
    symbol: \dot{n}_0
  phi:
    why: The fraction of it that is wanted.
    finds: the flux as a fraction of a choked nozzle's
    is: min(n / n0, 1)
  N:
    why: >
      Read the resistance that holds the flux to this fraction from the discharge chart, or work it out from the Mach
      numbers at the ends.
    finds: the resistance of the pipe
    is: compressible.pipe_resistance(r, phi, k)
    spread: 6%
  G:
    why: The flux in the tube.
    finds: the mass flux
    is: phi * G_star
    unit: kg/(m^2*s)
  Re:
    why: The Reynolds number at that flux. It is the same all along the pipe.
    finds: the Reynolds number
    is: d * G / mu
  f:
    why: The Fanning factor, from the chart or Colebrook's equation.
    finds: the friction factor
    is: pipes.colebrook(Re, eps / d)
    spread: 3%
  L:
    why: The length that has this resistance.
    is: N * d / (4 * f)
    unit: m
require:
  - 0.52 < phi < 0.75
  - r < 0.95 * phi * r_star
parts:
  a:
    ask: Find the flow through the entrance alone, with no tube.
    answer: n0
    hints:
      - Compare the ratio of the pressures with the critical one for this $k$, in [[table:choked-nozzle]].
  b:
    ask: Find the length of tube needed. Answer 0 if the entrance alone passes no more than is wanted.
    answer: L
    tolerance: {rel: 2%, abs: 0.02 m}
    points: 3
    hints:
      - >
        The wanted flow fixes $\phi = G/G^*$, and the pressures fix $r$. Together they give $N$, from
        [[chart:compressible.discharge_at_low_k]].
      - The flux is known, so the friction factor needs no trial.
mistakes:
  - with: {G_star: G_star * 0.685 / 0.649}
    say: The factor 0.685 in the choked flux is for $k$ = 1.4 only.
  - with: {G_star: p0 * sqrt(k * M / (R_gas * T0))}
    say: >
      That sends the gas through at the density and speed of sound that it has at rest. It expands and cools on its
      way to the throat.
  - with: {n0: 'sqrt(2 * p0 * (p0 - p3) / (M * R_gas * T0)) * pi * d**2 / 4', G: 4 * n * M / (pi * d**2),
           N: 2 * p0 * M * (p0 - p3) / ((4 * n * M / (pi * d**2))**2 * R_gas * T0) - 1}
    say: That treats the gas as a liquid with the density that it has in the tank. It expands, and the entrance chokes.
