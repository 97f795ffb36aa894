format: 1
id: levenspiel-1.16
title: Squeezing air and squeezing water
source: {work: levenspiel, item: Problem 1.16}
topics: [energy-balances]
difficulty: 2
statement: |
  A snow gun is fed with air and with water. Each arrives at {{ T1 }} and {{ p1 }}, and is raised to {{ p2 }} in steady
  flow by its own ideal adiabatic machine. The pressures are absolute; neglect kinetic energy.

  Air is an ideal gas with $k$ = {{ k }} and $c_p$ = {{ c_air }}. Water is incompressible, with a density of {{ rho }} and
  $c_p$ = {{ c_water }}. For both, take the gain in enthalpy as $c_p \, \Delta T$; for the water this puts an upper limit
  on the warming.
given:
  T1: {value: 20 degC, vary: 2 to 22 by 1}
  p1: 1 atm
  p2: {value: 2 atm, vary: 1.6 to 8.0 by 0.1}
  k: 1.4
  c_air: 1005 J/(kg*K)
  rho: 998 kg/m^3
  c_water: 4184 J/(kg*K)
solver:
  dT_air:
    why: The rise in temperature of an ideal gas on a reversible adiabatic path.
    is: T1 * ((p2 / p1)**((k - 1) / k) - 1)
    unit: delta_degC
  W_air:
    why: No heat crosses the casing, so the work equals the gain in enthalpy.
    is: c_air * dT_air
    unit: kJ/kg
  W_water:
    why: At a constant density, $\int dp/\rho$ is simply $\Delta p/\rho$.
    is: (p2 - p1) / rho
    unit: J/kg
  dT_water:
    why: The most that the water could warm, if all this work showed as temperature.
    is: W_water / c_water
    unit: delta_degC
  r_W:
    why: A kilogram of air has far more volume to be pushed than a kilogram of water.
    is: W_air / W_water
  r_T:
    why: Water's larger specific heat widens the gap further, which is why a liquid's warming is usually neglected.
    is: dT_air / dT_water
parts:
  a: {ask: Find the rise in the air's temperature., answer: dT_air}
  b: {ask: Find the work done on each kilogram of air., answer: W_air}
  c: {ask: Find the work done on each kilogram of water., answer: W_water}
  d: {ask: Find the rise in the water's temperature., answer: dT_water}
  e: {ask: Find the ratio of the work on the air to the work on the water., answer: r_W}
  f: {ask: Find the ratio of the air's rise in temperature to the water's., answer: r_T}
hints:
  - The ideal work is $\int dp/\rho$ for both, but only the water's density stays the same.
mistakes:
  - with: {W_water: p2 / rho}
    say: The pump works against the rise in pressure, not the whole outlet pressure.
