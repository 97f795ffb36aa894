format: 1
id: levenspiel-3.29
title: Blowing down a shipyard's air receiver
source:
  work: levenspiel
  item: Problem 3.29
  adapted: The source's bore of 55.2 mm is a misprint; its 2-inch schedule 40 pipe has 52.5 mm.
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 3
statement: |
  A shipyard's main receiver holds air (molar mass {{ M }}, $k$ = {{ k }}, viscosity {{ mu }}) at {{ p0 }} and
  {{ T0 }}. Its blow-down line is {{ L }} of straight steel pipe, of {{ d }} bore and roughness {{ eps }}, with three
  elbows, and opens to {{ p3 }}. The entrance is sharp: treat it as a rounded one followed by {{ n_entry }} diameters
  of extra pipe. Each elbow counts as {{ n_elbow }} diameters. The flow is adiabatic and the pressures are absolute.
figure:
  alt: A receiver vents through a line with three elbows.
  size: [330, 96]
  draw:
    - rect 8,8 88,68 fill=light "air // {{ p0 }} // {{ T0 }}"
    - pipe 86,50 130,50 130,24 245,24 245,56 width=7
    - text 200,11 "{{ L }} of straight pipe, {{ d }} bore"
    - arrow 245,60 245,78
    - text 245,87 "{{ p3 }}"
given:
  p0: {value: 1100 kPa, vary: 700 to 1500 by 50}
  L: {value: 10 m, vary: 4 to 16 by 0.5}
  d: {value: 52.5 mm, vary: [20.9, 26.6, 62.7, 77.9, 102.3]}
  T0: {value: 20 degC, vary: 10 to 30 by 5}
  p3: 101.3 kPa
  n_entry: {value: 16, symbol: 'n_{in}'}
  n_elbow: {value: 30, symbol: 'n_{el}'}
  eps: 0.046 mm
  mu: 0.0183 mPa*s
  M: 28.9 g/mol
  k: 1.4
solver:
  L_e:
    why: The sharp entrance adds $n_{in}$ diameters to the length, and each of the three elbows $n_{el}$.
    finds: the equivalent length
    is: L + (n_entry + 3 * n_elbow) * d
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
  - n_entry * d > 0.025 * L_e
  - apart(f, 0.004, 0.07) and apart(f, 0.005, 0.07)
parts:
  a:
    ask: Find the equivalent length of the line, with its entrance and elbows.
    answer: L_e
    hints:
      - Each fitting adds a stated number of diameters to the length of straight pipe.
  b:
    ask: Find the mass flow at the start of a blow-down.
    answer: mdot
    points: 3
    hints:
      - >
        The flux depends on $f$, and $f$ on the flux. Guess $f$, read $\phi$ from the discharge chart, and correct $f$
        at the Reynolds number that follows.
      - The flux is $\phi G^*$, with $G^*$ from [[eq:choked-nozzle]] at the absolute pressure and temperature upstream.
  c:
    ask: Find the Fanning friction factor in the line at that flow.
    answer: f
    hints:
      - >
        A first guess is only a start. Correct it from [[chart:pipes.friction]], at the Reynolds number of the flux
        that you found.
mistakes:
  - with: {L_e: L}
    say: The fittings add to the pipe's resistance. Count them as extra length.
  - with: {L_e: L + 3 * n_elbow * d}
    say: That leaves out the sharp entrance, which adds to the length as the elbows do.
  - with: {L_e: L + (n_entry + n_elbow) * d}
    say: That counts one elbow, but there are three.
