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
    - arrow 240,38 260,38
    - text 264,38 right "{{ p3 }}"
    - text 164,24 "{{ L }} long, {{ d }} bore"
given:
  p0: {value: 1000 kPa, vary: 200 to 1000 by 20}
  L: {value: 1.25 m, vary: 1 to 4 by 0.25}
  d: {value: 15 mm, vary: 10 to 22 by 1}
  T0: {value: 20 degC, vary: 10 to 30 by 5}
  p3: 100 kPa
  eps: 0.0015 mm
  mu: 0.0183 mPa*s
  M: 28.9 g/mol
  k: 1.4
solver:
  G_star:
    why: The flux through a choked nozzle on this tank is the scale for all the other fluxes.
    is: p0 * sqrt(k * M / (R_gas * T0) * (2 / (k + 1))**((k + 1) / (k - 1)))
    unit: kg/(m^2*s)
    symbol: G^*
  r:
    why: The pressure beyond the outlet, as a fraction of that in the tank.
    is: p3 / p0
  G:
    why: >
      Friction depends on the flux, so work by trial. Start from $f$ = 0.003, find $N$, $\phi$ and the flux as in the
      next steps, then correct $f$ and repeat.
    solve: G == phi * G_star
    between: [1 kg/(m^2*s), 2 * G_star]
    unit: kg/(m^2*s)
  Re:
    why: The Reynolds number at that flux. It is the same all along the pipe.
    is: d * G / mu
  f:
    why: The Fanning factor, from the chart or Colebrook's equation.
    is: pipes.colebrook(Re, eps / d)
    spread: 3%
  N:
    why: The resistance of the pipe.
    is: 4 * f * L / d
  phi:
    why: Read $\phi = G/G^*$ from the discharge chart at this $r$ and $N$, or solve the equations behind it.
    is: compressible.discharge(r, N, k)
    spread: 2%
  mdot:
    why: Multiply the flux by the area of the bore.
    is: G * pi * d**2 / 4
    unit: kg/s
  r_star:
    why: A bare nozzle chokes at this ratio of pressures.
    is: compressible.critical_pressure_ratio(k)
    symbol: r^*
  phi_ch:
    why: The greatest $\phi$ that this resistance allows, from the level part of its curve on the chart.
    is: compressible.choked_discharge(N, k)
    spread: 2%
  p_ch:
    why: The pressure just inside the outlet when the gas leaves at the speed of sound.
    is: phi_ch * r_star * p0
    unit: kPa
  regime:
    why: The pipe is choked if the pressure outside is lower than that.
    cases: {choked: p3 < p_ch, free: otherwise}
require:
  - apart(p3, p_ch, 0.12)
parts:
  a: {ask: Find the mass flux through a choked nozzle on this receiver., answer: G_star}
  b: {ask: Find the mass flow through the lance., answer: mdot, points: 2}
  c:
    ask: Is the lance choked?
    kind: choice
    answer: regime
    options:
      choked: Yes. The gas leaves at the speed of sound, above the pressure outside.
      free: No. The gas leaves more slowly than sound, at the pressure outside.
hints:
  - Guess $f$, read $\phi$ from the discharge chart, and check $f$ at the Reynolds number that follows.
