format: 1
id: levenspiel-3.12
title: A snapped link between gas holders
source:
  work: levenspiel
  item: Problem 3.12
  adapted: We supply the temperature, the viscosity and the pipe's material.
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 3
statement: |
  At a biogas plant, methane (molar mass {{ M }}, $k$ = {{ k }}, viscosity {{ mu }}) bleeds from a holder at {{ p0 }}
  and {{ T0 }} to a second holder at {{ p3 }}. It passes through a rounded opening and {{ L }} of steel pipe of the
  same {{ d }} bore, with a roughness of {{ eps }}. The safety review asks what would happen if a passing lorry
  snapped the pipe off at the first holder, leaving the bare opening to discharge to {{ p3 }}. The flow is adiabatic
  and the pressures are absolute.
figure:
  alt: Two gas holders are joined by a thin pipe.
  size: [330, 76]
  draw:
    - rect 8,8 88,68 fill=light "methane // {{ p0 }}"
    - rect 242,8 322,68 fill=light "{{ p3 }}"
    - pipe 86,38 244,38
    - arrow 150,52 180,52
    - text 164,24 "{{ L }} long, {{ d }} bore"
    - leader 91,42 104,64 "break"
given:
  p0: {value: 112 kPa, vary: 114 to 132 by 1}
  T0: {value: 20 degC, vary: 10 to 30 by 5}
  L: {value: 2.4 m, vary: 0.8 to 2.6 by 0.1}
  d: {value: 7.66 mm, vary: [5.46, 6.83, 7.66, 9.25, 10.7, 12.5, 13.9, 15.8]}
  p3: 101 kPa
  M: 16 g/mol
  k: 1.2
  mu: 0.011 mPa*s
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
      Friction depends on the flux, so work by trial. Start from $f$ = 0.008, find $N$, $\phi$ and the flux as in the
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
  mdot:
    why: Multiply the flux by the area of the bore.
    finds: the mass flow
    is: G * pi * d**2 / 4
    unit: g/s
  phi0:
    why: Without the pipe the opening is a bare nozzle, which has $N = 0$.
    finds: the fraction of the choked flux that the bare opening passes
    is: compressible.nozzle_flux_ratio(r, k)
    spread: 2%
  mdot0:
    why: The flow through the bare opening.
    is: phi0 * G_star * pi * d**2 / 4
    unit: g/s
  gain:
    why: The ratio of the new flow to the old.
    finds: the ratio of the two flows
    is: mdot0 / mdot
    symbol: x
  rise:
    why: The rise as a share of the old flow is the ratio of the flows, less one.
    finds: the percentage rise
    is: gain - 1
    unit: percent
    symbol: \Delta x
require:
  - apart(f, pipes.fully_rough(eps / d), 0.06)
parts:
  a:
    ask: Find the mass flow with the pipe in place.
    answer: mdot
    points: 2
    hints:
      - >
        The flux depends on $f$, and $f$ on the flux. Guess $f$, read $\phi$ from the discharge chart, and correct $f$
        at the Reynolds number that follows.
      - Use [[chart:compressible.discharge_at_low_k]], which is drawn for this $k$, or the equations.
  b:
    ask: Find the mass flow once it has snapped off.
    answer: mdot0
    hints:
      - The pressure ratio is the same before and after. Only $N$ changes, from the pipe's value to zero.
  c: {ask: Find the ratio of the new flow to the old., answer: gain}
  d:
    ask: By what percentage does the mass flow rise?
    answer: rise
    hints:
      - 'A rise is counted from the old flow: a ratio of 1 is no rise at all.'
  e:
    ask: Find the Fanning friction factor in the pipe before it snaps.
    answer: f
    hints:
      - Give the value on which your trials settled, not your first guess.
mistakes:
  - with: {rise: gain}
    say: That is the new flow as a percentage of the old. The rise is 100 points less.
