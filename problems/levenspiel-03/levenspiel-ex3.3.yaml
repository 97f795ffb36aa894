format: 1
id: levenspiel-ex3.3
title: Pressure taps on a blow-down tube
source: {work: levenspiel, item: Example 3.3}
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 3
statement: |
  A teaching rig lets air (molar mass {{ M }}, $k$ = {{ k }}, viscosity {{ mu }}) out of a large receiver at {{ p0 }}
  and {{ T0 }} into a room at {{ p3 }}. The air passes through a rounded entrance and {{ L }} of drawn tube, {{ d }}
  in bore, with a roughness of {{ eps }}. Taps in the wall read the pressure at A, just after the entrance; at B,
  halfway along; and at C, at the very end of the tube, just inside the outlet. The flow is adiabatic and all
  pressures are absolute.
figure:
  alt: A receiver discharges through a tube with taps at its start, middle and end.
  size: [330, 76]
  draw:
    - rect 8,8 88,68 fill=light "{{ p0 }} // {{ T0 }}"
    - pipe 86,38 236,38
    - curve 87,34 81,32.5 78,27
    - curve 87,42 81,43.5 78,49
    - arrow 240,38 260,38
    - text 264,38 right "{{ p3 }}"
    - text 164,24 "{{ L }} long, {{ d }} bore"
    - dot 96,38
    - dot 164,38
    - dot 234,38
    - text 96,53 "A"
    - text 164,53 "B"
    - text 234,53 "C"
given:
  p0: {value: 1000 kPa, vary: 600 to 1300 by 50}
  T0: {value: 20 degC, vary: 15 to 25 by 5}
  L: {value: 1.25 m, vary: 2 to 5 by 0.25}
  d: {value: 15 mm, vary: 6 to 24 by 1}
  p3: 101.3 kPa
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
  Ma_A:
    why: The entrance is a nozzle, so $\phi$ fixes the Mach number at A.
    finds: the Mach number at A
    is: compressible.inlet_mach(phi, k)
  Y_A:
    why: The ratio of the receiver's temperature to that at A.
    finds: the ratio of temperatures at A
    is: 1 + (k - 1) / 2 * Ma_A**2
  p_A:
    why: >
      The expansion to A is frictionless, so [[eq:nozzle]] holds. On the chart, this is where the curve for $N = 0$
      has the same $\phi$.
    is: p0 / Y_A**(k / (k - 1))
    unit: kPa
  N_A:
    why: The resistance that would bring the air from A to the speed of sound.
    finds: the resistance from A to choking
    is: compressible.choking_resistance(Ma_A, k)
    symbol: N^*_A
  Ma_B:
    why: At B half of the tube's resistance has been used up. Find the Mach number that goes with the rest.
    finds: the Mach number at B
    solve: compressible.choking_resistance(Ma_B, k) == N_A - N / 2
    between: [0.01, 1]
  Y_B:
    why: The ratio of the receiver's temperature to that at B.
    finds: the ratio of temperatures at B
    is: 1 + (k - 1) / 2 * Ma_B**2
  p_B:
    why: >
      The flux is the same at A and B, so [[eq:adiabatic-pipe]] links their pressures. On the chart, this is where the
      curve for $N/2$ has the same $\phi$.
    is: p_A * Ma_A / Ma_B * sqrt(Y_A / Y_B)
    unit: kPa
  p_C:
    why: >
      The air reaches the speed of sound at this pressure. It is above the room's, so the tube is choked and C reads
      this.
    is: phi * r_star * p0
    unit: kPa
require:
  - p_C > 1.3 * p3
  - apart(f, 0.004, 0.07)
parts:
  a:
    ask: Find the mass flux in the tube.
    answer: G
    hints:
      - >
        The flux depends on $f$, and $f$ on the flux. Guess $f$, read $\phi$ from the discharge chart, and correct $f$
        at the Reynolds number that follows.
      - The flux is $\phi G^*$, with $G^*$ from [[eq:choked-nozzle]] at the absolute pressure and temperature upstream.
  b:
    ask: Find the pressure at A.
    answer: p_A
    basis: absolute
    hints:
      - The entrance is a nozzle with $N = 0$ that passes the same $\phi$ as the whole tube.
  c:
    ask: Find the pressure at B.
    answer: p_B
    basis: absolute
    points: 2
    hints:
      - >
        The part of the tube up to any tap is itself a tube on the same receiver, with the same $\phi$ and a smaller
        $N$.
  d:
    ask: Find the pressure at C.
    answer: p_C
    basis: absolute
    hints:
      - >
        See on which side of the dashed line of [[chart:compressible.discharge]] your point lies, or compare the
        pressure outside with $\phi r^* p_0$.
  e:
    ask: Find the Fanning friction factor in the tube.
    answer: f
    hints:
      - Give the value on which your trials settled, not your first guess.
mistakes:
  - with: {p_C: p3}
    say: A choked tube does not get down to the pressure outside. The rest of the expansion happens in the room.
  - with: {p_B: (p_A + phi * r_star * p0) / 2}
    say: The pressure does not fall evenly. It drops fastest near the outlet, where the air is fastest.
  - with: {p_A: p0, p_B: p_B}
    say: Even a frictionless entrance costs pressure, because the air has to be speeded up.
  - with: {p_A: r_star * p0, p_B: p_B}
    say: That is the throat of a bare choked nozzle. With the tube fitted, the air is sonic only at the tube's far end.
  - with: {p_C: r_star * p0}
    say: >
      That is the pressure in a bare choked nozzle. The tube's friction cuts the flux, and with it the pressure at
      which the air is sonic.
  - with: {Re: d * G_star / mu}
    when: apart(f, pipes.colebrook(d * G_star / mu, eps / d), 0.06)
    say: The Reynolds number goes with the flux in the tube, not that through a bare nozzle.
  - with: {p_A: p0, p_B: p_B / Y_A**(k / (k - 1))}
    say: Even a frictionless entrance costs pressure, because the air has to be speeded up.
published:
  phi:
    printed: 0.76
    erratum: The source takes f = 0.003 and rounds N to 1. Colebrook's equation gives f = 0.0033 and N = 1.09.
  Re:
    printed: 148000
    erratum: The source uses the choked flux of a tank at 1 atm. This one is at ten times that pressure.
  p_A: 840 kPa
  p_B: 720 kPa
  p_C: 400 kPa
