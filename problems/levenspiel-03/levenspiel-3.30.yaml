format: 1
id: levenspiel-3.30
title: An old drawing in pounds and inches
source:
  work: levenspiel
  item: Problem 3.30
  same_as: levenspiel-3.29
  adapted: The source asks why a handbook's answer differs, but does not quote it. We supply a formula to be explained.
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 3
statement: |
  A mining museum is restoring an American compressor house. The drawings show a receiver of air (molar mass {{ M }},
  $k$ = {{ k }}, viscosity {{ mu }}) at {{ p_g }} gauge and {{ T0 }}, with the atmosphere at {{ p3 }}. It vents
  through {{ L }} of straight steel pipe, with a bore of {{ d }} and a roughness of {{ eps }}, and through three
  elbows. Treat the sharp entrance as a rounded one followed by {{ n_entry }} diameters of extra pipe, and each elbow
  as {{ n_elbow }} diameters. The flow is adiabatic.
figure:
  alt: A receiver vents through a line with three elbows.
  size: [330, 96]
  draw:
    - rect 8,8 88,68 fill=light "air // {{ p_g }} gauge // {{ T0 }}"
    - pipe 86,50 130,50 130,24 245,24 245,56 width=7
    - text 200,11 "{{ L }} of straight pipe, bore {{ d }}"
    - arrow 245,60 245,78
    - text 245,87 "{{ p3 }}"
given:
  p_g: {value: 150 psi, vary: 80 to 160 by 5}
  L: {value: 39 ft, vary: 12 to 50 by 1}
  d: {value: 2.067 in, vary: [0.824, 1.049, 2.469, 3.068, 4.026]}
  T0: {value: 70 degF, vary: 50 to 90 by 5}
  p3: 14.7 psi
  n_entry: {value: 16, symbol: 'n_{in}'}
  n_elbow: {value: 30, symbol: 'n_{el}'}
  eps: 0.046 mm
  mu: 0.0183 mPa*s
  M: 28.9 g/mol
  k: 1.4
solver:
  p0:
    why: The equations need the absolute pressure.
    is: p_g + p3
    unit: kPa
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
  model:
    why: >
      At one temperature, Bernoulli's equation gives $u^2 = 2 (RT_0/M) \ln(p_0/p)$. Then $G = \rho u$ is greatest at
      $p = p_0/\sqrt{e}$, where it is the handbook's value. A real gas crosses a nozzle too quickly to take in heat.
    cases: {isothermal: otherwise}
require:
  - n_entry * d > 0.025 * L_e
  - apart(f, 0.004, 0.07) and apart(f, 0.005, 0.07)
parts:
  a:
    ask: Find the absolute pressure in the receiver.
    answer: p0
    basis: absolute
    hints:
      - A gauge reads the excess over the atmosphere.
  b:
    ask: Find the mass flow through the vent.
    answer: mdot
    points: 3
    hints:
      - Change to SI units first. In kelvins, a Fahrenheit temperature $t$ is $(t + 459.67)/1.8$.
      - >
        The flux depends on $f$, and $f$ on the flux. Guess $f$, read $\phi$ from the discharge chart, and correct $f$
        at the Reynolds number that follows.
  c:
    ask: >
      A handbook of the period scales its discharge charts by a greatest nozzle flux of $p_0 \sqrt{M/(e R T_0)}$, with
      $e$ = 2.718, which is not your $G^*$. What does that formula assume?
    kind: choice
    answer: model
    options:
      isothermal: The gas keeps its temperature as it passes through the nozzle.
      liquid: The gas keeps its density as it passes through the nozzle.
      monatomic: The flow is adiabatic, but the gas is monatomic.
      gauge: The flow is adiabatic, but $p_0$ is a gauge pressure.
    hints:
      - The handbook's formula has no $k$ in it, and $e$ comes from a logarithm. Which kind of expansion gives one?
  d:
    ask: Find the equivalent length of the vent, with its entrance and elbows.
    answer: L_e
    hints:
      - Each fitting adds a stated number of diameters to the length of straight pipe.
  e:
    ask: Find the Fanning friction factor in the vent.
    answer: f
    hints:
      - >
        A first guess is only a start. Correct it from [[chart:pipes.friction]], at the Reynolds number of the flux
        that you found.
mistakes:
  - with: {p0: p_g}
    say: The drawing gives a gauge pressure. Add the atmosphere's.
  - with: {L_e: L}
    say: The fittings add to the pipe's resistance. Count them as extra length.
  - with: {L_e: L + 3 * n_elbow * d}
    say: That leaves out the sharp entrance, which adds to the length as the elbows do.
  - with: {L_e: L + (n_entry + n_elbow) * d}
    say: That counts one elbow, but there are three.
  - with: {T0: '(T0 - qty("273.15 K")) * 1.8 + qty("305.15 K")'}
    say: That takes the temperature as Celsius. The drawing gives it in Fahrenheit.
