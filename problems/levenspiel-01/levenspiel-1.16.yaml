format: 1
id: levenspiel-1.16
title: Squeezing air and squeezing water
source: {work: levenspiel, item: Problem 1.16}
topics: [energy-balances]
difficulty: 2
statement: |
  A snow gun is fed with air and with water. Each arrives at {{ T1 }} and {{ p1 }}, and is raised to {{ p2 }} in steady
  flow by its own ideal adiabatic machine. The pressures are absolute; neglect kinetic energy.

  Air is an ideal gas with $k$ = {{ k }} and $c_{p,a}$ = {{ c_air }}. Water is incompressible, with a density of
  {{ rho }} and $c_{p,w}$ = {{ c_water }}. For both, take the gain in enthalpy as $c_p \, \Delta T$; for the water this
  puts an upper limit on the warming.
given:
  T1: {value: 20 degC, vary: 2 to 22 by 1}
  p1: 1 atm
  p2: {value: 2 atm, vary: 1.6 to 8.0 by 0.1}
  k: 1.4
  c_air: {value: 1005 J/(kg*K), symbol: 'c_{p,a}'}
  rho: 998 kg/m^3
  c_water: {value: 4184 J/(kg*K), symbol: 'c_{p,w}'}
solver:
  dT_air:
    finds: the rise in the air's temperature
    why: An ideal adiabatic machine takes the gas along a reversible path ([[eq:adiabatic-temperature]]).
    is: T1 * ((p2 / p1)**((k - 1) / k) - 1)
    unit: delta_degC
  W_air:
    finds: the work on the air
    why: No heat crosses the casing, so the work equals the gain in enthalpy.
    is: c_air * dT_air
    unit: kJ/kg
  W_water:
    finds: the work on the water
    why: At a constant density, $\int dp/\rho$ is simply $\Delta p/\rho$.
    is: (p2 - p1) / rho
    unit: J/kg
  dT_water:
    finds: the rise in the water's temperature
    why: The most that the water could warm, if all this work showed as temperature.
    is: W_water / c_water
    unit: delta_degC
  r_W:
    finds: the ratio of the works
    why: A kilogram of air has far more volume to be pushed than a kilogram of water.
    is: W_air / W_water
  r_T:
    finds: the ratio of the rises in temperature
    why: Water's larger specific heat widens the gap further, which is why a liquid's warming is usually neglected.
    is: dT_air / dT_water
parts:
  a:
    ask: Find the rise in the air's temperature.
    answer: dT_air
    hints:
      - An ideal adiabatic machine follows [[eq:adiabatic-temperature]], in absolute temperatures.
  b:
    ask: Find the work done on each kilogram of air.
    answer: W_air
    hints:
      - >-
        No heat is exchanged, so the total energy balance ([[eq:total-energy]]) gives the work from the rise in
        temperature.
  c:
    ask: Find the work done on each kilogram of water.
    answer: W_water
    hints:
      - The ideal work is $\int dp/\rho$ ([[eq:mechanical-energy]]), and a liquid's density stays the same.
  d:
    ask: Find the rise in the water's temperature.
    answer: dT_water
    hints:
      - Set the work equal to the gain in enthalpy.
  e:
    ask: Find the ratio of the work on the air to the work on the water.
    answer: r_W
    hints:
      - Put both works in the same unit first.
  f: {ask: Find the ratio of the air's rise in temperature to the water's., answer: r_T}
mistakes:
  - with: {W_water: p2 / rho}
    say: The pump works against the rise in pressure, not the whole outlet pressure.
  - with: {W_air: c_air * (k - 1) / k * T1 * (p2 / p1 - 1)}
    say: That is $\Delta p/\rho$ at the inlet density, as for a liquid. A gas grows denser as it is compressed.
  - with: {dT_air: (k - 1) / k * T1 * (p2 / p1 - 1)}
    say: That is $\Delta p/\rho$ at the inlet density, as for a liquid. A gas grows denser as it is compressed.
  - with: {W_air: c_air * (k - 1) / k * T1 * ln(p2 / p1)}
    say: That is the work of an isothermal compression. This one is adiabatic.
  - with: {W_air: W_air / k}
    say: That uses $c_v$, as for a gas shut in a cylinder. For a flowing gas the work is $c_p \, \Delta T$.
  - with: {dT_air: dT_air + T1, W_air: c_air * T1 * ((p2 / p1)**((k - 1) / k) - 1)}
    say: That is the outlet temperature. The rise is asked for.
