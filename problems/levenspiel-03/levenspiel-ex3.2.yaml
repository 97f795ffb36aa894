format: 1
id: levenspiel-ex3.2
title: Metering helium to a test loop
source: {work: levenspiel, item: Example 3.2}
topics: [compressible-flow]
difficulty: 2
statement: |
  A rig for testing turbine seals needs helium (molar mass {{ M }}, $k$ = {{ k }}) moving at {{ u }} along a duct of
  {{ D }} bore, where the gas is at {{ T3 }} and {{ p3 }}. It comes from a large outdoor vessel at {{ p0 }} and
  {{ T0 }}, through one small rounded orifice and then a heater. Pressures are absolute, and the heater and duct offer
  no resistance worth counting.
figure:
  alt: A vessel feeds a duct through a small orifice and a heater.
  size: [330, 76]
  draw:
    - rect 8,8 88,68 fill=light "{{ p0 }} // {{ T0 }}"
    - pipe 88,38 300,38 width=22
    - rect 86,27 90,36 fill=dark
    - rect 86,40 90,49 fill=dark
    - leader 90,38 112,64 "orifice"
    - rect 130,22 170,54 fill=white "heater"
    - arrow 215,38 255,38
    - text 240,16 "{{ p3 }}, {{ T3 }}"
    - text 240,60 "{{ u }} in {{ D }}"
given:
  u: {value: 4 m/s, vary: 2 to 12 by 0.5}
  D: {value: 100 mm, vary: [50, 65, 80, 100, 125, 150, 200]}
  T3: {value: 105 degC, vary: 60 to 160 by 5}
  p3: {value: 200 kPa, vary: 120 to 300 by 10}
  p0: {value: 1000 kPa, vary: 800 to 2000 by 100}
  T0: {value: -20 degC, vary: -25 to 15 by 5}
  M: 4.003 g/mol
  k: 1.66
solver:
  rho:
    why: The velocity is given in the duct, so find the density there from the ideal-gas law.
    finds: the density in the duct
    is: p3 * M / (R_gas * T3)
    unit: kg/m^3
  mdot:
    why: The orifice must pass the mass flow that the duct carries.
    finds: the mass flow
    is: rho * u * pi * D**2 / 4
    unit: g/s
  r:
    why: The duct's pressure, as a fraction of the vessel's.
    finds: the ratio of the pressures
    is: p3 / p0
  r_star:
    why: The orifice chokes if $r$ is less than the critical ratio, as it is here.
    finds: the critical ratio of pressures
    is: compressible.critical_pressure_ratio(k)
    symbol: r^*
  G_star:
    why: By [[eq:choked-nozzle]], the flux through a choked orifice depends only on the gas in the vessel.
    finds: the flux through a choked nozzle
    is: p0 * sqrt(k * M / (R_gas * T0) * (2 / (k + 1))**((k + 1) / (k - 1)))
    unit: kg/(m^2*s)
    symbol: G^*
  d:
    why: The area of the orifice is the mass flow over that flux.
    is: sqrt(4 * mdot / (pi * G_star))
    unit: mm
require:
  - p3 < 0.9 * r_star * p0
parts:
  a:
    ask: Find the mass flow of helium.
    answer: mdot
    hints:
      - The state in the duct fixes the density there, and so the mass flow.
  b:
    ask: Find the mass flux in the throat of the orifice.
    answer: G_star
    hints:
      - Compare the ratio of the two pressures with the critical one in [[table:choked-nozzle]].
      - In [[eq:choked-nozzle]], the subscript 0 means the gas at rest upstream.
  c:
    ask: Find the diameter of the orifice.
    answer: d
    points: 2
    hints:
      - The same mass flow passes through the orifice and the duct.
mistakes:
  - with: {G_star: G_star * sqrt(T0 / T3)}
    say: The flux through the orifice goes with the temperature in the vessel, not that after the heater.
  - with: {rho: p0 * M / (R_gas * T0)}
    say: The velocity is that in the duct, so it goes with the density in the duct.
  - with: {G_star: p0 * sqrt(k * M / (R_gas * T0))}
    say: >
      That sends the gas through at the density and speed of sound that it has at rest. It expands and cools on its
      way to the throat.
  - with: {G_star: sqrt(2 * p0 * M / (R_gas * T0) * (p0 - p3))}
    say: That is Bernoulli's equation for a liquid. Compare the ratio of the pressures with the critical one.
  - with: {G_star: 0.685 * p0 * sqrt(M / (R_gas * T0))}
    say: The factor 0.685 in the choked flux is for $k$ = 1.4 only.
  - with: {G_star: p0 * sqrt(2 * k * M / ((k - 1) * R_gas * T0) * (r**(2 / k) - r**((k + 1) / k)))}
    say: That lets the throat fall to the pressure in the duct. Compare the ratio of pressures with the critical one.
published:
  mdot: 8 g/s
  G_star: 1000 kg/(m^2*s)
  d: 3.19 mm
