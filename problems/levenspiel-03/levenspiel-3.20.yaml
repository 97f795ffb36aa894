format: 1
id: levenspiel-3.20
title: A short vent on a snow gun
source: {work: levenspiel, item: Problem 3.20}
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 3
statement: |
  The air vessel of a snow gun is at {{ p0 }} and {{ T0 }}. Its long vent hose keeps icing up, so a mechanic cuts it
  back to {{ L }}. The hose is smooth, with a bore of {{ d }} and a rounded entrance, and lets the air (molar mass
  {{ M }}, $k$ = {{ k }}, viscosity {{ mu }}) out at {{ p3 }}. The flow is adiabatic and the pressures are absolute.
figure:
  alt: A vessel vents through a short hose.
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
  p0: {value: 982 kPa, vary: 300 to 1000 by 10}
  L: {value: 2.08 m, vary: 1 to 4 by 0.1}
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
  r_star:
    why: A bare nozzle chokes at this ratio of pressures.
    finds: the critical ratio of pressures
    is: compressible.critical_pressure_ratio(k)
    symbol: r^*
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
  p_ch:
    why: The test for choking can be put in pressures. The gas would reach the speed of sound at this one.
    finds: the pressure at which the pipe would choke
    is: phi * r_star * p0
    unit: kPa
  regime:
    why: The pipe is choked if the pressure beyond its outlet is lower than that.
    cases: {choked: p3 < p_ch, free: otherwise}
require:
  - apart(p3, p_ch, 0.12)
  - apart(f, 0.004, 0.07) and apart(f, 0.005, 0.07)
parts:
  a:
    ask: Find the hose's resistance, $N = 4fL/d$.
    answer: N
    hints:
      - >
        The flux depends on $f$, and $f$ on the flux. Guess $f$, read $\phi$ from the discharge chart, and correct $f$
        at the Reynolds number that follows.
  b:
    ask: Find the flow of air in moles a second.
    answer: n
    points: 3
    hints:
      - The flux is $\phi G^*$, with $G^*$ from [[eq:choked-nozzle]] at the absolute pressure and temperature upstream.
      - Multiply the flux by the area of the bore, and divide by the molar mass in kg/mol.
  c:
    ask: Is the hose choked?
    kind: choice
    answer: regime
    options:
      choked: Yes. The gas leaves at the speed of sound, above the pressure outside.
      free: No. The gas leaves more slowly than sound, at the pressure outside.
    hints:
      - >
        See on which side of the dashed line of [[chart:compressible.discharge]] your point lies, or compare the
        pressure outside with $\phi r^* p_0$.
mistakes:
  - with: {Re: d * G_star / mu}
    say: The Reynolds number goes with the flux in the hose, not that through a bare nozzle.
  - part: c
    gives: choked
    say: >-
      The critical ratio of a bare nozzle does not decide this. With friction, a pipe chokes only at a lower ratio of
      pressures.
