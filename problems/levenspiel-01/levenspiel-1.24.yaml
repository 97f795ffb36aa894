format: 1
id: levenspiel-1.24
title: A compressor and a pump on the same duty
source:
  work: levenspiel
  item: Problem 1.24
  same_as: levenspiel-1.16
  adapted: The variants use other gases and liquids.
topics: [energy-balances]
difficulty: 2
statement: |
  A pilot plant feeds {{ gas }} and {{ liquid }} to one mixer. Both are stored at {{ T1 }} and {{ p1 }}, and each is
  raised to {{ p2 }} in steady flow by an ideal adiabatic machine. The pressures are absolute. A trainee asks why only
  the gas line has a cooler.

  The gas is ideal, with $k$ = {{ gas.k }} and a molar mass of {{ gas.M }}. The liquid is incompressible, with a density of
  {{ liquid.rho }} and $c_p$ = {{ liquid.c }}. Neglect kinetic energy. Take the gain in enthalpy of each as $c_p \, \Delta T$;
  for the liquid this is only a rough guide to the warming.
given:
  gas:
    value: air
    choose:
      air: {text: air, k: 1.40, M: 28.9 g/mol}
      nitrogen: {text: nitrogen, k: 1.40, M: 28.0 g/mol}
      argon: {text: argon, k: 1.67, M: 39.9 g/mol}
      dioxide: {text: carbon dioxide, k: 1.29, M: 44.0 g/mol}
      helium: {text: helium, k: 1.67, M: 4.00 g/mol}
  liquid:
    value: water
    choose:
      water: {text: water, rho: 998 kg/m^3, c: 4184 J/(kg*K)}
      ethanol: {text: ethanol, rho: 789 kg/m^3, c: 2440 J/(kg*K)}
      glycol: {text: ethylene glycol, rho: 1113 kg/m^3, c: 2380 J/(kg*K)}
      toluene: {text: toluene, rho: 867 kg/m^3, c: 1690 J/(kg*K)}
  T1: {value: 20 degC, vary: 16 to 24 by 2}
  p1: 1 atm
  p2: {value: 2 atm, vary: 1.5 to 5.0 by 0.1}
solver:
  dT_g:
    finds: the rise in the temperature of the gas
    why: An ideal adiabatic machine takes the gas along a reversible path ([[eq:adiabatic-temperature]]).
    is: T1 * ((p2 / p1)**((gas.k - 1) / gas.k) - 1)
    unit: delta_degC
  W_g:
    finds: the work on the gas
    why: The work equals the gain in enthalpy. An ideal gas has the specific heat $kR/((k - 1) M)$.
    is: gas.k * R_gas / ((gas.k - 1) * gas.M) * dT_g
    unit: kJ/kg
  W_l:
    finds: the work on the liquid
    why: At a constant density, $\int dp/\rho$ is simply $\Delta p/\rho$.
    is: (p2 - p1) / liquid.rho
    unit: J/kg
  dT_l:
    finds: the rise in the temperature of the liquid
    why: The liquid's warming, if all this work showed as temperature.
    is: W_l / liquid.c
    unit: delta_degC
  r_W:
    finds: the ratio of the works
    why: A kilogram of gas has far more volume to be pushed than a kilogram of liquid.
    is: W_g / W_l
  r_T:
    finds: the ratio of the rises in temperature
    why: The liquid hardly warms at all, so it needs no cooler.
    is: dT_g / dT_l
parts:
  a:
    ask: Find the rise in the temperature of the gas.
    answer: dT_g
    hints:
      - An ideal adiabatic machine follows [[eq:adiabatic-temperature]], in absolute temperatures.
  b:
    ask: Find the work done on each kilogram of gas.
    answer: W_g
    hints:
      - >-
        No heat is exchanged, so the total energy balance ([[eq:total-energy]]) gives the work from the rise in
        temperature.
      - Find $c_p$ from $k$ and the molar mass ([[eq:ideal-gas]]).
  c:
    ask: Find the work done on each kilogram of liquid.
    answer: W_l
    hints:
      - The ideal work is $\int dp/\rho$ ([[eq:mechanical-energy]]), and a liquid's density stays the same.
  d:
    ask: Find the rise in the temperature of the liquid.
    answer: dT_l
    hints:
      - Set the work equal to the gain in enthalpy.
  e:
    ask: Find the ratio of the work on the gas to the work on the liquid.
    answer: r_W
    hints:
      - Put both works in the same unit first.
  f: {ask: Find the ratio of the gas's rise in temperature to the liquid's., answer: r_T}
mistakes:
  - with: {W_g: W_g / gas.k}
    say: That uses $c_v$, as for a gas shut in a cylinder. For a flowing gas the work is $c_p \, \Delta T$.
  - with: {W_l: p2 / liquid.rho}
    say: The pump works against the rise in pressure, not the whole outlet pressure.
  - with: {W_g: R_gas * T1 / gas.M * (p2 / p1 - 1)}
    say: That is $\Delta p/\rho$ at the inlet density, as for a liquid. A gas grows denser as it is compressed.
  - with: {dT_g: (gas.k - 1) / gas.k * T1 * (p2 / p1 - 1)}
    say: That is $\Delta p/\rho$ at the inlet density, as for a liquid. A gas grows denser as it is compressed.
  - with: {W_g: R_gas * T1 / gas.M * ln(p2 / p1)}
    say: That is the work of an isothermal compression. This one is adiabatic.
