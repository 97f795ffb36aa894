format: 1
id: levenspiel-3.34
title: Cooling a lunar base
source:
  work: levenspiel
  item: Problem 3.34
  adapted: We supply the viscosity.
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 3
statement: |
  A lunar base sends the waste heat of its power plant to a radiator along an ammonia heat pipe, a sealed tube in
  which liquid boils at one end, flows as vapour to the other, condenses, and returns along a wick. Ammonia boils at
  {{ hot.T }} and {{ hot.p }}, giving vapour with an enthalpy of {{ hot.h }}. It condenses at {{ cold.T }} and
  {{ cold.p }}, giving liquid with an enthalpy of {{ cold.h }}. The insulated section between is {{ L }} long, and its
  vapour core is {{ d }} across with a roughness of {{ eps }}.

  Treat the evaporator as a tank with a rounded entrance to the insulated section, and the vapour as an ideal gas
  (molar mass {{ M }}, $k$ = {{ k }}, viscosity {{ mu }}). In the flow equations, take the tank's temperature as
  {{ T0 }}, about midway between those of boiling and condensing. Only the flow of vapour limits the heat carried.
  Pressures are absolute.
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
    - text 58,14 "evaporator // {{ hot.p }}"
    - text 262,14 "condenser // {{ cold.p }}"
    - line 100,26 100,66 dashed
    - line 220,26 220,66 dashed
    - dim 100,74 220,74 below "{{ L }}"
    - text 160,20 "{{ d }} vapour core"
given:
  hot:
    value: at_25
    choose:
      at_20: {text: 20 °C, T: 20 degC, p: 857 kPa, h: 1461 kJ/kg}
      at_25: {text: 25 °C, T: 25 degC, p: 1000 kPa, h: 1465 kJ/kg}
      at_30: {text: 30 °C, T: 30 degC, p: 1167 kPa, h: 1468 kJ/kg}
      at_35: {text: 35 °C, T: 35 degC, p: 1351 kPa, h: 1470 kJ/kg}
  cold:
    value: at_minus_2
    choose:
      at_minus_10: {text: −10 °C, T: -10 degC, p: 291 kPa, h: 135 kJ/kg}
      at_minus_6: {text: −6 °C, T: -6 degC, p: 341 kPa, h: 154 kJ/kg}
      at_minus_2: {text: −2 °C, T: -2 degC, p: 400 kPa, h: 172 kJ/kg}
      at_4: {text: 4 °C, T: 4 degC, p: 498 kPa, h: 200 kJ/kg}
      at_10: {text: 10 °C, T: 10 degC, p: 615 kPa, h: 228 kJ/kg}
  T0:
    value: 12 degC
    is: cold.T + (hot.T - cold.T) / 2
    unit: degC
    round: 1
  L: {value: 0.84 m, vary: 0.5 to 1.6 by 0.02}
  d: {value: 5 mm, vary: 3.5 to 8 by 0.5}
  eps: 0.075 mm
  M: 17 g/mol
  k: 1.32
  mu: 0.010 mPa*s
solver:
  G_star:
    why: The flux through a bare choked nozzle, [[eq:choked-nozzle]], is the scale for all the other fluxes.
    finds: the flux through a choked nozzle
    is: hot.p * sqrt(k * M / (R_gas * T0) * (2 / (k + 1))**((k + 1) / (k - 1)))
    unit: kg/(m^2*s)
    symbol: G^*
  r:
    why: The condenser's pressure, as a fraction of the evaporator's.
    finds: the ratio of the pressures
    is: cold.p / hot.p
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
    spread: 3%
  mdot:
    why: Multiply the flux by the area of the bore.
    finds: the mass flow
    is: G * pi * d**2 / 4
    unit: g/s
  dh:
    why: The evaporator takes in cold liquid and gives out vapour.
    finds: the heat that each kilogram carries
    is: hot.h - cold.h
    unit: kJ/kg
  q:
    why: Each kilogram that evaporates at one end and condenses at the other carries its heat across.
    is: mdot * dh
    unit: kW
require:
  - r > 0.52
  - phi < 0.92 * compressible.choked_discharge(N, k)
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
      - What state is the ammonia in as it enters the evaporator, and as it leaves?
mistakes:
  - with: {dh: hot.h}
    say: The liquid comes back with some enthalpy of its own. Only the difference is carried away.
