format: 1
id: levenspiel-3.32
title: A cold finger for freezing specimens
source:
  work: levenspiel
  item: Problem 3.32
  adapted: We supply the viscosity.
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 3
statement: |
  A microscope laboratory snap-freezes specimens on the tip of a nitrogen heat pipe, a sealed tube in which liquid
  boils at one end, flows as vapour to the other, condenses, and returns along a wick. In the tip the nitrogen boils
  at {{ T0 }} and {{ p0 }}, and in the condenser it is at {{ T3 }} and {{ p3 }}. Between them is an insulated section
  {{ L }} long, whose vapour core is {{ d }} across with a roughness of {{ eps }}. The nitrogen carries {{ lam }} of
  heat from one end to the other.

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
  T0: {value: 100 K, vary: 96 to 106 by 1}
  T3: {value: 85 K, vary: 79 to 88 by 1}
  p0:
    value: 799 kPa
    is: qty("779 kPa") * exp(6.94 - qty("694 K") / T0)
    unit: kPa
  p3:
    value: 229 kPa
    is: qty("779 kPa") * exp(6.94 - qty("694 K") / T3)
    unit: kPa
  lam:
    value: 193 kJ/kg
    is: qty("193 kJ/kg") + qty("2 kJ/(kg*K)") * (qty("85 K") - T3)
    unit: kJ/kg
  L: {value: 0.3 m, vary: 0.15 to 0.60 by 0.05}
  d: {value: 2 mm, vary: 1.4 to 3.2 by 0.2}
  eps: 0.02 mm
  M: 28 g/mol
  k: 1.4
  mu: 0.007 mPa*s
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
  r_star:
    why: A bare nozzle chokes at this ratio of pressures.
    finds: the critical ratio of pressures
    is: compressible.critical_pressure_ratio(k)
    symbol: r^*
  G:
    why: >
      Friction depends on the flux, so work by trial. Start from $f$ = 0.01, find $N$, $\phi$ and the flux as in the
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
  q:
    why: Each kilogram that evaporates at one end and condenses at the other carries its heat across.
    is: mdot * lam
    unit: W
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
  d:
    ask: Is the insulated section choked?
    kind: choice
    answer: regime
    options:
      choked: Yes. The vapour leaves it at the speed of sound, above the condenser's pressure.
      free: No. The vapour leaves it more slowly than sound, at the condenser's pressure.
    hints:
      - >
        See on which side of the dashed line of [[chart:compressible.discharge]] your point lies, or compare the
        condenser's pressure with $\phi r^* p_0$.
mistakes:
  - part: d
    gives: choked
    say: >-
      The critical ratio of a bare nozzle does not decide this. With friction, a pipe chokes only at a lower ratio of
      pressures.
