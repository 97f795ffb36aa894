format: 1
id: levenspiel-3.27
title: An air lance for clearing chutes
source:
  work: levenspiel
  item: Problem 3.27
  adapted: We supply the temperature.
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 2
statement: |
  A quarry clears blocked chutes with a lance of drawn tube, {{ L }} long and {{ d }} in bore, with a roughness of
  {{ eps }}. The lance is fixed by a rounded entrance to a large receiver of air (molar mass {{ M }}, $k$ = {{ k }},
  viscosity {{ mu }}) at {{ p0 }} and {{ T0 }}, and blows out at {{ p3 }}. The flow is adiabatic and the pressures are
  absolute.
figure:
  alt: A receiver blows through a straight lance.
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
  p0: {value: 1000 kPa, vary: 140 to 420 by 10}
  L: {value: 1.25 m, vary: 1 to 4 by 0.25}
  d: {value: 15 mm, vary: 6 to 28 by 1}
  T0: {value: 20 degC, vary: 10 to 30 by 5}
  p3: 100 kPa
  eps: 0.0015 mm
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
  r_star:
    why: A bare nozzle chokes at this ratio of pressures.
    finds: the critical ratio of pressures
    is: compressible.critical_pressure_ratio(k)
    symbol: r^*
  G:
    why: >
      Friction depends on the flux, so work by trial. Start from $f$ = 0.003, find $N$, $\phi$ and the flux as in the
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
    negligible:
      "smooth wall": >
        Drawn tube is all but smooth, and the two friction factors differ by little more than a chart can show.
  N:
    why: The resistance of the pipe.
    finds: the resistance of the pipe
    is: 4 * f * L / d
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
    ask: Find the mass flux through a choked nozzle on this receiver.
    answer: G_star
    hints:
      - Use [[eq:choked-nozzle]], with the absolute temperature and the molar mass in kg/mol.
  b:
    ask: Find the mass flow through the lance.
    answer: mdot
    points: 2
    hints:
      - >
        The flux depends on $f$, and $f$ on the flux. Guess $f$, read $\phi$ from the discharge chart, and correct $f$
        at the Reynolds number that follows.
  c:
    ask: Is the lance choked?
    kind: choice
    answer: regime
    options:
      choked: Yes. The gas leaves at the speed of sound, above the pressure outside.
      free: No. The gas leaves more slowly than sound, at the pressure outside.
    hints:
      - >
        See on which side of the dashed line of [[chart:compressible.discharge]] your point lies, or compare the
        pressure outside with $\phi r^* p_0$.
  d:
    ask: Find the Fanning friction factor in the lance.
    answer: f
    hints:
      - Give the value on which your trials settled, not your first guess.
mistakes:
  - with: {G_star: p0 * sqrt(k * M / (R_gas * T0))}
    say: >
      That sends the gas through at the density and speed of sound that it has at rest. It expands and cools on its
      way to the throat.
  - part: c
    gives: choked
    say: >-
      The critical ratio of a bare nozzle does not decide this. With friction, a pipe chokes only at a lower ratio of
      pressures.
