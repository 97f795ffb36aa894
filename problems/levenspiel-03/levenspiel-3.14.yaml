format: 1
id: levenspiel-3.14
title: A gauge beside a hydrogen store
source:
  work: levenspiel
  item: Problem 3.14
  adapted: We supply the temperature and the viscosity.
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 3
statement: |
  At a bus depot, hydrogen (molar mass {{ M }}, $k$ = {{ k }}, viscosity {{ mu }}) flows from a large store at
  {{ p0 }} and {{ T0 }} to a buffer vessel at {{ p3 }}. The steel pipe between them is {{ L }} long and {{ d }} in
  bore, with a roughness of {{ eps }} and a rounded entrance. A fitter is puzzled that the gauge at point 1, just past
  the entrance, does not agree with the store's. The flow is adiabatic and the pressures are absolute.
figure:
  alt: A store feeds a vessel through a pipe, with point 1 just past the entrance.
  size: [330, 76]
  draw:
    - rect 8,8 88,68 fill=light "hydrogen // {{ p0 }}"
    - rect 242,8 322,68 fill=light "{{ p3 }}"
    - pipe 86,38 244,38
    - curve 87,34 81,32.5 78,27
    - curve 87,42 81,43.5 78,49
    - arrow 150,52 180,52
    - text 164,24 "{{ L }} long, {{ d }} bore"
    - dot 96,38
    - point 100,56 "1"
given:
  p0: {value: 1000 kPa, vary: 1000 to 1400 by 50}
  p3: {value: 400 kPa, vary: 700 to 1000 by 25}
  L: {value: 36 m, vary: 3 to 20 by 0.5}
  d: {value: 115 mm, vary: [25, 32, 40, 65, 125, 150]}
  T0: {value: 20 degC, vary: 10 to 25 by 5}
  M: 2.0 g/mol
  k: 1.4
  mu: 0.00876 mPa*s
  eps: 0.046 mm
solver:
  G_star:
    why: The flux through a bare choked nozzle, [[eq:choked-nozzle]], is the scale for all the other fluxes.
    finds: the flux through a choked nozzle
    is: p0 * sqrt(k * M / (R_gas * T0) * (2 / (k + 1))**((k + 1) / (k - 1)))
    unit: kg/(m^2*s)
    symbol: G^*
  r:
    why: The pressure beyond the outlet, as a fraction of that in the tank.
    finds: the ratio of the pressures
    is: p3 / p0
  G:
    why: >
      Friction depends on the flux, so work by trial. Start from $f$ = 0.004, find $N$, $\phi$ and the flux as in the
      next steps, then correct $f$ and repeat.
    finds: the mass flux
    solve: G == phi * G_star
    between: [1 kg/(m^2*s), 2 * G_star]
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
  N:
    why: The resistance of the pipe.
    finds: the resistance of the pipe
    is: 4 * f * L / d
  phi:
    why: Read $\phi = G/G^*$ from the discharge chart at this $r$ and $N$, or solve the equations behind it.
    finds: the flux as a fraction of a choked nozzle's
    is: compressible.discharge(r, N, k)
    spread: 2%
  Ma1:
    why: The entrance is a nozzle, so $\phi$ fixes the Mach number at its end.
    finds: the Mach number at point 1
    is: compressible.inlet_mach(phi, k)
  p1:
    why: >
      The gas gives up pressure to gain speed, as in [[eq:nozzle]]. On the chart, this is where the curve for $N = 0$
      has the same $\phi$.
    is: p0 / (1 + (k - 1) / 2 * Ma1**2)**(k / (k - 1))
    unit: kPa
require:
  - 0.64 < r < 0.78
  - N < 5
  - apart(f, 0.004, 0.07)
parts:
  a:
    ask: Find the mass flux in the pipe.
    answer: G
    points: 2
    hints:
      - >
        The flux depends on $f$, and $f$ on the flux. Guess $f$, read $\phi$ from the discharge chart, and correct $f$
        at the Reynolds number that follows.
      - The flux is $\phi G^*$, with $G^*$ from [[eq:choked-nozzle]] at the absolute pressure and temperature upstream.
  b:
    ask: Find the pressure at point 1.
    answer: p1
    basis: absolute
    tolerance: 1%
    points: 2
    hints:
      - The entrance alone is a nozzle that passes the same $\phi$ as the whole pipe.
      - Find its Mach number from [[eq:flux-ratio]], and then the pressure from [[eq:nozzle]].
  c:
    ask: Find the Fanning friction factor in the pipe.
    answer: f
    hints:
      - Give the value on which your trials settled, not your first guess.
mistakes:
  - with: {p1: p0}
    say: Even a frictionless entrance costs pressure, because the gas has to be speeded up.
  - with: {p1: compressible.critical_pressure_ratio(k) * p0}
    say: That is the throat of a bare choked nozzle. The pipe's friction holds the flux well below that.
