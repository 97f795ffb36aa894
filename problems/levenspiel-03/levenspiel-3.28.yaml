format: 1
id: levenspiel-3.28
title: Dumping a test vessel into a gas holder
source:
  work: levenspiel
  item: Problem 3.28
  adapted: We supply the temperature and the viscosity, and leave out a specific heat that has no unit.
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 3
statement: |
  After a proof test, gas (molar mass {{ M }}, $k$ = {{ k }}, viscosity {{ mu }}) is dumped from a large vessel at
  {{ p0 }} and {{ T0 }} into a holder at {{ p3 }}. The wrought-iron line has a rounded entrance, a bore of {{ d }} and
  a roughness of {{ eps }}. It is made of {{ L }} of straight pipe and three elbows, each of which counts as
  {{ n_elbow }} diameters of extra pipe. The flow is adiabatic and the pressures are absolute.
figure:
  alt: A line with three elbows joins a vessel to a holder.
  size: [330, 96]
  draw:
    - rect 8,8 88,68 fill=light "{{ p0 }} // {{ T0 }}"
    - rect 200,62 290,92 fill=light "holder, {{ p3 }}"
    - pipe 86,50 130,50 130,24 245,24 245,64 width=7
    - curve 87,46.5 81,45 78,39.5
    - curve 87,53.5 81,55 78,60.5
    - text 200,11 "{{ L }} of straight pipe, {{ d }} bore"
given:
  p0: {value: 1000 kPa, vary: 800 to 1600 by 50}
  L: {value: 11.88 m, vary: 6 to 20 by 0.5}
  d: {value: 51 mm, vary: [27, 63, 78, 90, 102]}
  T0: {value: 20 degC, vary: 10 to 30 by 5}
  p3: 100 kPa
  n_elbow: {value: 30, symbol: 'n_{el}'}
  eps: 0.046 mm
  mu: 0.0183 mPa*s
  M: 29 g/mol
  k: 1.4
solver:
  L_e:
    why: Each of the three elbows adds $n_{el}$ diameters to the length.
    finds: the equivalent length
    is: L + 3 * n_elbow * d
    unit: m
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
      Friction depends on the flux, so work by trial. Start from $f$ = 0.005, find $N$, $\phi$ and the flux as in the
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
    is: 4 * f * L_e / d
  phi:
    why: Read $\phi = G/G^*$ from the discharge chart at this $r$ and $N$, or solve the equations behind it.
    finds: the flux as a fraction of a choked nozzle's
    is: compressible.discharge(r, N, k)
    spread: 2%
  mdot:
    why: Multiply the flux by the area of the bore.
    finds: the mass flow
    is: G * pi * d**2 / 4
    unit: kg/s
require:
  - apart(f, 0.004, 0.07) and apart(f, 0.005, 0.07)
parts:
  a:
    ask: Find the resistance, $N = 4fL/d$, of the line with its elbows.
    answer: N
    hints:
      - Each fitting adds a stated number of diameters to the length of straight pipe.
      - >
        The flux depends on $f$, and $f$ on the flux. Guess $f$, read $\phi$ from the discharge chart, and correct $f$
        at the Reynolds number that follows.
  b:
    ask: Find the mass flux in the line.
    answer: G
    points: 2
    hints:
      - The flux is $\phi G^*$, with $G^*$ from [[eq:choked-nozzle]] at the absolute pressure and temperature upstream.
  c:
    ask: Find the mass flow.
    answer: mdot
    hints:
      - Multiply the flux by the area of the bore.
mistakes:
  - with: {L_e: L}
    say: The fittings add to the pipe's resistance. Count them as extra length.
