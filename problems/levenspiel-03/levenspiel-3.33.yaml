format: 1
id: levenspiel-3.33
title: Warming a greenhouse from a heat store
source:
  work: levenspiel
  item: Problem 3.33
  adapted: We supply the viscosity.
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 3
statement: |
  A greenhouse is warmed at night from a buried tank of sun-heated water by an ammonia heat pipe, a sealed tube in
  which liquid boils at one end, flows as vapour to the other, condenses, and returns along a wick. The evaporator is
  at {{ p0 }} and {{ T0 }}, and the condenser at {{ p3 }}. Between them is an insulated section {{ L }} long, whose
  vapour core is {{ d }} across with a roughness of {{ eps }}. The ammonia carries {{ lam }} of heat from one end to
  the other.

  Treat the evaporator as a tank with a rounded entrance to the insulated section, and the vapour as an ideal gas
  (molar mass {{ M }}, $k$ = {{ k }}, viscosity {{ mu }}). Only the flow of vapour limits the heat carried. Pressures
  are absolute.
figure:
  alt: A sealed tube lined with a wick, in which vapour flows from the heated end to the cooled end.
  size: [320, 92]
  draw:
    - rect 20,30 300,62 fill=dots
    - rect 26,37 294,55 fill=white
    - arrow 135,46 185,46
    - arrow 55,84 55,65
    - text 60,78 right "heat in"
    - arrow 265,65 265,84
    - text 260,78 left "heat out"
    - text 58,14 "evaporator // {{ p0 }}"
    - text 262,14 "condenser // {{ p3 }}"
    - line 100,26 100,66 dashed
    - line 220,26 220,66 dashed
    - dim 100,74 220,74 below "{{ L }}"
    - text 160,20 "{{ d }} vapour core"
given:
  p0: 1200 kPa
  p3: {value: 1100 kPa, vary: 780 to 940 by 10}
  T0: 30 degC
  L: {value: 10 m, vary: 0.6 to 1.4 by 0.05}
  d: {value: 16 mm, vary: 7 to 13 by 0.5}
  eps: 0.096 mm
  lam: 1155 kJ/kg
  M: 17 g/mol
  k: 1.32
  mu: 0.010 mPa*s
solver:
  G_star:
    why: The flux through a bare choked nozzle, [[eq:choked-nozzle]], is the scale for all the other fluxes.
    finds: the flux through a choked nozzle
    is: p0 * sqrt(k * M / (R_gas * T0) * (2 / (k + 1))**((k + 1) / (k - 1)))
    unit: kg/(m^2*s)
    symbol: G^*
  r:
    why: The condenser's pressure, as a fraction of the evaporator's.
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
    spread: 3%
  mdot:
    why: Multiply the flux by the area of the bore.
    finds: the mass flow
    is: G * pi * d**2 / 4
    unit: g/s
  q:
    why: >
      Each kilogram that evaporates at one end and condenses at the other carries its heat across. This is an upper
      bound: in a real heat pipe the wick cannot return liquid nearly so fast.
    is: mdot * lam
    unit: kW
require:
  - N < 6
parts:
  a:
    ask: Find the resistance, $N = 4fL/d$, of the insulated section.
    answer: N
    hints:
      - The vapour's path is a tank, a nozzle and a pipe, so [[chart:compressible.discharge]] applies.
      - >
        The flux depends on $f$, and $f$ on the flux. Guess $f$, read $\phi$ from the discharge chart, and correct $f$
        at the Reynolds number that follows.
  b:
    ask: Find the mass flow of vapour.
    answer: mdot
    points: 2
    hints:
      - The flux is $\phi G^*$, with $G^*$ from [[eq:choked-nozzle]] at the absolute pressure and temperature upstream.
  c:
    ask: Find the rate at which heat is carried.
    answer: q
    hints:
      - The heat carried is the mass flow of vapour times the heat that each kilogram takes with it.
