format: 1
id: levenspiel-16.4
title: Filtering hot gas through gravel
source: {work: levenspiel, item: Problem 16.4}
topics: [mixed-heat-problems]
difficulty: 1
statement: |
  A wood gasifier sends {{ ndot }} of sooty gas, at {{ T_in }} and {{ p }}, through a slowly sinking curtain of hot
  gravel, which catches the soot. The gravel is screened clean and lifted back to the top; it circulates at
  {{ mdot_s }}, and cools by {{ dT_s }} on its way back. The filter itself loses no heat, and the soot carries none
  worth counting. The specific heats are {{ C_g }} for the gas and {{ C_s }} for the gravel.
figure:
  alt: Gas crosses a sinking bed of gravel, which is cleaned and lifted back to the top.
  size: [310, 112]
  draw:
    - rect 140,22 176,88 fill=dots
    - arrow 104,55 139,55
    - arrow 176,55 206,55
    - text 101,55 left "gas, {{ T_in }}"
    - text 192,44 right "clean gas"
    - arrow 158,88 158,102 244,102 244,8 158,8 158,21
    - text 249,55 right "gravel // cools by // {{ dT_s }}"
given:
  ndot: {value: 200 mol/s, vary: 80 to 240 by 10, symbol: '\dot{n}'}
  T_in: {value: 800 K, vary: 700 to 950 by 10}
  p: 120 kPa
  mdot_s: {value: 1 kg/s, vary: 0.8 to 2.4 by 0.2}
  dT_s: {value: 100 delta_degC, vary: 60 to 160 by 10}
  C_g: {value: 50 J/(mol*K), vary: 34 to 50 by 2}
  C_s: 1000 J/(kg*K)
solver:
  q:
    finds: the heat taken by the gravel
    why: The gravel goes round a closed loop, so it regains in the filter just what it loses on the way back.
    is: mdot_s * C_s * dT_s
    unit: kW
  dT_g:
    finds: the gas's fall in temperature
    why: That heat comes from the gas, whatever the pattern of contact.
    is: q / (ndot * C_g)
    unit: delta_degC
  T_out:
    finds: the gas's outlet temperature
    why: Take the fall from the inlet temperature.
    is: T_in - dT_g
    unit: K
parts:
  a:
    ask: At what rate does the gravel take heat from the gas?
    answer: q
    hints:
      - The gravel goes round a closed loop. What must it regain in the filter?
  b:
    ask: By how much does the gas cool?
    answer: dT_g
    hints:
      - Draw a boundary round the filter and the gravel's loop together. Where does heat cross it?
  c:
    ask: At what temperature does it leave?
    answer: T_out
    tolerance: {span: dT_g, rel: 2%, abs: 0.6 K}
mistakes:
  - with: {dT_g: dT_s}
    say: The two streams exchange equal heat, but their temperatures do not change equally.
  - with: {T_out: T_in + dT_g}
    say: The gas gives heat to the gravel, so it leaves cooler.
  - with: {dT_s: dT_s + qty("273 delta_degC")}
    say: A change of temperature is the same number in °C and in K. Do not add 273 to it.
  - with: {C_g: C_g - R_gas}
    say: The gas flows at a steady pressure, so use its specific heat as given, without taking off $R$.
