format: 1
id: levenspiel-3.31
title: A heat pipe through an oven wall
source: {work: levenspiel, item: Problem 3.31}
topics: [compressible-flow]
difficulty: 2
statement: |
  A heat pipe is a sealed tube in which liquid boils at one end, flows as vapour to the other, condenses, and returns
  along a wick. One filled with water recovers heat from an oven's exhaust. Its first {{ L1 }} is the evaporator, at
  {{ hot.T }} and {{ hot.p }}; the remaining {{ L2 }} is the condenser, at {{ cold.T }} and {{ cold.p }} (both
  absolute). The vapour core is {{ d }} across, and the water carries {{ lam }} of heat from one end to the other.

  With no insulated section between the two, the vapour is fastest where they meet: treat that place as the throat of
  a frictionless, adiabatic nozzle fed from the evaporator. Steam is an ideal gas with a molar mass of {{ M }} and $k$
  = {{ k }}. Only the flow of vapour limits the heat carried.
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
    - line 125,26 125,66 dashed
    - text 160,20 "{{ d }} core"
given:
  hot:
    value: at_124
    choose:
      at_110: {text: 110 °C, T: 110 degC, p: 143 kPa, h: 2691 kJ/kg}
      at_115: {text: 115 °C, T: 115 degC, p: 169 kPa, h: 2699 kJ/kg}
      at_120: {text: 120 °C, T: 120 degC, p: 199 kPa, h: 2706 kJ/kg}
      at_124: {text: 124 °C, T: 124 degC, p: 225 kPa, h: 2712 kJ/kg}
      at_130: {text: 130 °C, T: 130 degC, p: 270 kPa, h: 2720 kJ/kg}
      at_135: {text: 135 °C, T: 135 degC, p: 313 kPa, h: 2727 kJ/kg}
      at_140: {text: 140 °C, T: 140 degC, p: 362 kPa, h: 2733 kJ/kg}
  cold:
    value: at_90
    choose:
      at_80: {text: 80 °C, T: 80 degC, p: 47 kPa, h: 335 kJ/kg}
      at_90: {text: 90 °C, T: 90 degC, p: 70 kPa, h: 377 kJ/kg}
      at_100: {text: 100 °C, T: 100 degC, p: 101 kPa, h: 419 kJ/kg}
      at_105: {text: 105 °C, T: 105 degC, p: 121 kPa, h: 440 kJ/kg}
      at_110: {text: 110 °C, T: 110 degC, p: 143 kPa, h: 461 kJ/kg}
      at_115: {text: 115 °C, T: 115 degC, p: 169 kPa, h: 483 kJ/kg}
  lam:
    value: 2335 kJ/kg
    is: hot.h - cold.h
    unit: kJ/kg
    round: 1
  d: {value: 10 mm, vary: 6 to 18 by 0.5}
  L1: {value: 0.6 m, vary: 0.4 to 0.8 by 0.1}
  L2: {value: 0.9 m, vary: 0.7 to 1.1 by 0.1}
  M: 18 g/mol
  k: 1.32
solver:
  r_star:
    why: A bare nozzle chokes at this ratio of pressures.
    finds: the critical ratio of pressures
    is: compressible.critical_pressure_ratio(k)
    symbol: r^*
  p1:
    why: The throat is at the condenser's pressure, unless that is below the choking pressure.
    finds: the pressure in the throat
    is: max(cold.p, r_star * hot.p)
    unit: kPa
  Ma1:
    why: >
      The gas expands without friction. Put the definition of $Y$ into [[eq:nozzle]], and solve for the Mach number in
      the throat.
    finds: the Mach number in the throat
    is: sqrt(2 / (k - 1) * ((hot.p / p1)**((k - 1) / k) - 1))
  Y1:
    why: The absolute temperature falls by this factor on the way to the throat.
    finds: the ratio of temperatures
    is: 1 + (k - 1) / 2 * Ma1**2
  G:
    why: The flux follows from [[eq:sound-speed]], at the throat's own pressure and temperature.
    finds: the mass flux
    is: p1 * Ma1 * sqrt(k * M * Y1 / (R_gas * hot.T))
    unit: kg/(m^2*s)
  mdot:
    why: Multiply by the area of the core.
    finds: the mass flow
    is: G * pi * d**2 / 4
    unit: g/s
  q:
    why: >
      Each kilogram that evaporates at one end and condenses at the other carries its heat across. This is the limit
      that the vapour sets; a real wick would usually dry out at a lower load.
    is: mdot * lam
    unit: kW
require:
  - cold.p < 0.42 * hot.p or 0.66 * hot.p < cold.p < 0.86 * hot.p
parts:
  a:
    ask: Find the mass flux of steam where the two sections meet.
    answer: G
    points: 2
    hints:
      - 'First see whether the ratio of the two pressures is enough to choke the flow: [[eq:choked-nozzle]].'
      - The pressure in the throat gives its Mach number, by [[eq:nozzle]]. Keep four or five figures of $Y_1$.
  b:
    ask: Find the rate at which heat is carried.
    answer: q
    hints:
      - The heat carried is the mass flow of vapour times the heat that each kilogram takes with it.
mistakes:
  - with: {G: sqrt(2 * hot.p * M / (R_gas * hot.T) * (hot.p - cold.p))}
    say: That is Bernoulli's equation for a liquid. The steam expands on its way to the throat.
  - with: {p1: cold.p}
    when: cold.p < r_star * hot.p
    say: The throat is choked, so its pressure stays above the condenser's.
    keep: true
  - with: {p1: r_star * hot.p}
    when: cold.p > r_star * hot.p
    say: That takes the throat as choked without checking. Compare the ratio of the pressures with the critical one.
    keep: true
