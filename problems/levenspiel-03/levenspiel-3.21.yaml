format: 1
id: levenspiel-3.21
title: Shortening a vent to pass an inspection
source:
  work: levenspiel
  item: Problem 3.21
  adapted: We supply the temperature.
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 3
statement: |
  A bakery's flour-blowing vessel holds air (molar mass {{ M }}, $k$ = {{ k }}, viscosity {{ mu }}) at {{ p0 }} and
  {{ T0 }}. Its vent is {{ L1 }} of steel pipe, {{ d }} in bore, with a rounded entrance and a roughness of {{ eps }},
  and opens to {{ p3 }}. The insurer's inspector wants it to pass {{ extra }} more air at the same pressures, and the
  cheapest way is to saw some off. The flow is adiabatic and the pressures are absolute.
figure:
  alt: A vessel vents through a long pipe.
  size: [330, 76]
  draw:
    - rect 8,8 88,68 fill=light "air // {{ p0 }} // {{ T0 }}"
    - pipe 86,38 236,38
    - curve 87,34 81,32.5 78,27
    - curve 87,42 81,43.5 78,49
    - arrow 240,38 260,38
    - text 264,38 right "{{ p3 }}"
    - text 164,24 "{{ L1 }} long, {{ d }} bore"
given:
  p0: {value: 167 kPa, vary: 150 to 230 by 2}
  L1: {value: 19.6 m, vary: 14 to 30 by 0.5, symbol: L_a}
  d: {value: 23 mm, vary: 18 to 30 by 1}
  extra: {value: 80 percent, vary: 60 to 100 by 5, symbol: x}
  T0: 20 degC
  p3: 101.3 kPa
  eps: 0.046 mm
  mu: 0.0183 mPa*s
  M: 28.9 g/mol
  k: 1.4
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
  G1:
    why: >
      Friction depends on the flux, so work by trial. Start from $f$ = 0.006, find $N$, $\phi$ and the flux as in the
      next steps, then correct $f$ and repeat.
    finds: the mass flux in the present vent
    solve: G1 == phi1 * G_star
    between: [1 kg/(m^2*s), 2 * G_star]
    unit: kg/(m^2*s)
    symbol: G_a
  Re1:
    why: The Reynolds number at that flux. It is the same all along the pipe.
    finds: the Reynolds number in the present vent
    is: d * G1 / mu
    symbol: Re_a
  f1:
    why: The Fanning factor, from the chart or Colebrook's equation.
    finds: the friction factor in the present vent
    is: pipes.colebrook(Re1, eps / d)
    spread: 2%
    symbol: f_a
  N1:
    why: The resistance of the pipe.
    finds: the resistance in the present vent
    is: 4 * f1 * L1 / d
    symbol: N_a
  phi1:
    why: Read $\phi = G/G^*$ from the discharge chart at this $r$ and $N$, or solve the equations behind it.
    finds: the fraction of the choked flux in the present vent
    is: compressible.discharge(r, N1, k)
    spread: 2%
    symbol: \phi_a
  mdot1:
    why: Multiply the flux by the area of the bore.
    finds: the mass flow in the present vent
    is: G1 * pi * d**2 / 4
    unit: g/s
    symbol: \dot{m}_a
  G2:
    why: The inspector wants the flux raised by the share $x$.
    finds: the mass flux in the shortened vent
    is: G1 * (1 + extra)
    unit: kg/(m^2*s)
    symbol: G_b
  phi2:
    why: Write that as a fraction of the choked flux.
    finds: the fraction of the choked flux in the shortened vent
    is: G2 / G_star
    symbol: \phi_b
  N2:
    why: >
      Read the resistance from the discharge chart at $r$ and $\phi_b$, or work it out from the Mach numbers at the
      ends.
    finds: the resistance in the shortened vent
    is: compressible.pipe_resistance(r, phi2, k)
    spread: 4%
    symbol: N_b
  Re2:
    why: The Reynolds number at that flux. It is the same all along the pipe.
    finds: the Reynolds number in the shortened vent
    is: d * G2 / mu
    symbol: Re_b
  f2:
    why: The Fanning factor, from the chart or Colebrook's equation.
    finds: the friction factor in the shortened vent
    is: pipes.colebrook(Re2, eps / d)
    spread: 2%
    symbol: f_b
  L2:
    why: The length that has this resistance.
    is: N2 * d / (4 * f2)
    unit: m
    symbol: L_b
require:
  - phi2 < 0.5
  - apart(L2, L1 / (1 + extra)**2, 0.19)
  - phi1 < 0.93 * compressible.choked_discharge(N1, k)
parts:
  a:
    ask: Find the mass flow through the vent as it is.
    answer: mdot1
    points: 2
    hints:
      - >
        The flux depends on $f$, and $f$ on the flux. Guess $f$, read $\phi$ from the discharge chart, and correct $f$
        at the Reynolds number that follows.
      - The flux is $\phi G^*$, with $G^*$ from [[eq:choked-nozzle]] at the absolute pressure and temperature upstream.
  b:
    ask: Find the length of pipe that should be left.
    answer: L2
    points: 2
    hints:
      - >
        The pressure ratio stays the same. Scale up $\phi$, and read the new $N$ from
        [[chart:compressible.discharge_by_resistance]].
      - The new flux is known, so its friction factor needs no trial.
mistakes:
  - with: {L2: L1 / (1 + extra)}
    say: The flow is not in inverse proportion to the length. Go through the resistances.
  - with: {L2: L1 / (1 + extra)**2}
    say: That holds only for very long pipes. In a shorter one, much of the pressure goes to speeding up the air.
  - with: {L2: L1 - L2}
    say: That is the length to be sawn off. The length that is left is asked for.
  - with: {f1: 0.005, f2: 0.005}
    when: apart(f1, 0.005, 0.15)
    say: >-
      That keeps a first guess of the friction factor. Correct it from the Reynolds number, and repeat until it settles.
