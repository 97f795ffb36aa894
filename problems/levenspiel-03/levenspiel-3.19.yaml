format: 1
id: levenspiel-3.19
title: Bleeding down an ice-test chamber
source: {work: levenspiel, item: Problem 3.19}
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 3
statement: |
  A pressure chamber for testing diving gear holds air (molar mass {{ M }}, $k$ = {{ k }}, viscosity {{ mu }}) at
  {{ p0 }} and {{ T0 }}. It is bled to the open air, at {{ p3 }}, through {{ L }} of smooth plastic tube with a bore
  of {{ d }} and a rounded entrance. The flow is adiabatic and the pressures are absolute.
figure:
  alt: A chamber vents through a long thin tube.
  size: [330, 76]
  draw:
    - rect 8,8 88,68 fill=light "air // {{ p0 }} // {{ T0 }}"
    - pipe 86,38 236,38
    - curve 87,34 81,32.5 78,27
    - curve 87,42 81,43.5 78,49
    - arrow 240,38 260,38
    - text 264,38 right "{{ p3 }}"
    - text 164,24 "{{ L }} long, {{ d }} bore"
given:
  p0: {value: 982 kPa, vary: 164 to 224 by 2}
  L: {value: 10.4 m, vary: 6 to 20 by 0.2}
  d: {value: 3.75 mm, vary: 3 to 6 by 0.25}
  p3: 101.3 kPa
  T0: 0 degC
  mu: 0.0171 mPa*s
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
    why: The Fanning factor of a smooth wall, from the chart or Colebrook's equation.
    finds: the friction factor
    is: pipes.colebrook(Re)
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
  n:
    why: Multiply by the area of the bore, and divide by the molar mass.
    finds: the molar flow
    is: G * pi * d**2 / (4 * M)
    unit: mol/s
    symbol: \dot{n}
parts:
  a:
    ask: Find the tube's resistance, $N = 4fL/d$.
    answer: N
    hints:
      - >
        The flux depends on $f$, and $f$ on the flux. Guess $f$, read $\phi$ from the discharge chart, and correct $f$
        at the Reynolds number that follows.
      - For so long a tube, [[chart:compressible.discharge_by_resistance]] is the easier to read.
  b:
    ask: Find the flow of air in moles a second.
    answer: n
    points: 3
    hints:
      - The flux is $\phi G^*$, with $G^*$ from [[eq:choked-nozzle]] at the absolute pressure and temperature upstream.
      - Multiply the flux by the area of the bore, and divide by the molar mass in kg/mol.
mistakes:
  - with: {Re: d * G_star / mu}
    say: The Reynolds number goes with the flux in the tube, not that through a bare nozzle.
