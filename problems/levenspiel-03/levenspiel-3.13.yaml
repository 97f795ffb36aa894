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
    - arrow 150,52 180,52
    - text 164,24 "length $L$, {{ d }} bore"
given:
  n: {value: 25 mol/s, vary: 6 to 20 by 0.5}
  p0: {value: 750 kPa, vary: 600 to 1000 by 25}
  p3: {value: 250 kPa, vary: 150 to 350 by 10}
  T0: {value: 60 degC, vary: 30 to 70 by 5}
  d: {value: 24 mm, vary: 18 to 28 by 1}
  M: 28 g/mol
  k: 1.2
  mu: 0.020 mPa*s
  eps: 0.046 mm
solver:
  r:
    why: The pressure beyond the outlet, as a fraction of that in the tank.
    is: p3 / p0
  r_star:
    why: The pressure ratio is below this, so the entrance alone would be choked.
    is: compressible.critical_pressure_ratio(k)
    symbol: r^*
  G_star:
    why: The flux through the entrance alone.
    is: p0 * sqrt(k * M / (R_gas * T0) * (2 / (k + 1))**((k + 1) / (k - 1)))
    unit: kg/(m^2*s)
    symbol: G^*
  n0:
    why: The flow with no tube. A tube can only reduce it.
    is: G_star * pi * d**2 / (4 * M)
    unit: mol/s
  phi:
    why: The fraction of it that is wanted. It cannot be more than 1.
    is: min(n / n0, 1)
  Ma1:
    why: The Mach number at which the gas enters the tube.
    is: compressible.inlet_mach(phi, k)
  X:
    why: If the outlet is at the reactor's pressure, $Ma_2^2 Y_2$ has this value.
    is: (k + 1) / 2 * (phi * r_star / r)**2
  Ma2:
    why: Solve that quadratic for the outlet's Mach number. It cannot pass 1, where the tube chokes.
    is: min(sqrt((sqrt(1 + 2 * (k - 1) * X) - 1) / (k - 1)), 1)
  N1:
    why: The resistance that would choke the gas, counted from the inlet.
    is: compressible.choking_resistance(Ma1, k)
    symbol: N^*_1
  N2:
    why: The same, counted from the outlet.
    is: compressible.choking_resistance(Ma2, k)
    symbol: N^*_2
  N:
    why: The tube supplies the difference. The chart for this $k$ gives the same from $r$ and $\phi$.
    is: N1 - N2
    spread: 6%
  G:
    why: The flux in the tube.
    is: phi * G_star
    unit: kg/(m^2*s)
  Re:
    why: The Reynolds number at that flux. It is the same all along the pipe.
    is: d * G / mu
  f:
    why: The Fanning factor, from the chart or Colebrook's equation.
    is: pipes.colebrook(Re, eps / d)
    spread: 3%
  L:
    why: The length that has this resistance.
    is: N * d / (4 * f)
    unit: m
require:
  - r < 0.95 * r_star
  - 0.3 < phi < 0.7
parts:
  a:
    ask: Find the flow through the entrance alone, with no tube.
    answer: n0
  b:
    ask: Find the length of tube needed. Answer 0 if the entrance alone passes no more than is wanted.
    answer: L
    tolerance: {rel: 2%, abs: 0.02 m}
    points: 3
hints:
  - The wanted flow fixes $\phi = G/G^*$, and the pressures fix $r$. Together they give $N$.
  - The flux is known, so the friction factor needs no trial.
mistakes:
  - with: {G_star: G_star * 0.685 / 0.649}
    say: The factor 0.685 in the choked flux is for $k$ = 1.4 only.
