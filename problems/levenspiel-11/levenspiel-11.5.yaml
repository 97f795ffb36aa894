format: 1
id: levenspiel-11.5
title: Measuring the fill for a heat store
source:
  work: levenspiel
  item: Problem 11.5
  adapted: The sand's bulk density and specific heat are supplied.
topics: [unsteady-conduction]
difficulty: 2
statement: |
  A builder of heat stores needs the thermal properties of a dry sand. He stands a long, thin-walled aluminium tube of
  bore {{ d }} in a stream, which holds its wall at {{ T_w }}, and fills it in one go with sand at {{ T0 }}. A
  thermocouple on the axis shows {{ T1 }} after {{ t1 }}, and {{ T2 }} after {{ t2 }}. There is no resistance between
  sand and wall. In bulk the sand has a density of {{ rho }} and a specific heat of {{ C }}.
figure:
  alt: A tube of hot sand stands in water, with a thermocouple on its axis.
  size: [300, 116]
  draw:
    - tank 70,16 210,108 level=26
    - rect 120,10 160,102 fill=dots thick
    - line 140,2 140,60
    - dot 140,60
    - leader 142,60 222,48 right "thermocouple"
    - text 95,66 "water // {{ T_w }}"
    - leader 152,86 222,86 right "sand, bore {{ d }}"
given:
  d: {value: 12 cm, vary: 8 to 16 by 1}
  T_w: {value: 20 degC, vary: 8 to 20 by 2}
  T0: {value: 140 degC, vary: 110 to 170 by 10}
  T1: {value: 32 degC, vary: 32 to 50 by 2}
  T2: {value: 25 degC, vary: 22 to 28 by 1}
  alpha_true: {value: 0.28 mm^2/s, vary: 0.17 to 0.42 by 0.01}
  t1:
    value: 100 min
    is: 0.99 * transient.fourier_for_centre('cylinder', (T1 - T_w) / (T0 - T_w)) * (d / 4)**2 / alpha_true
    unit: min
    round: 1
  t2:
    value: 135 min
    is: 1.01 * transient.fourier_for_centre('cylinder', (T2 - T_w) / (T0 - T_w)) * (d / 4)**2 / alpha_true
    unit: min
    round: 1
  rho: {value: 1500 kg/m^3, vary: 1350 to 1750 by 50}
  C: {value: 800 J/(kg*K), vary: 760 to 860 by 20}
solver:
  L:
    finds: the volume over the area
    why: A long cylinder's volume over its area. The Fourier number is based on this.
    is: d / 4
    unit: cm
  theta1:
    finds: the share still to come at the first reading
    why: The share of the cooling still to come on the axis at the first reading.
    is: (T1 - T_w) / (T0 - T_w)
  theta2:
    finds: the share still to come at the second reading
    why: And at the second.
    is: (T2 - T_w) / (T0 - T_w)
  Fo1:
    finds: the first Fourier number
    why: With no surface resistance the Biot number is infinite. Use the table or chart for a cylinder's axis.
    is: transient.fourier_for_centre('cylinder', theta1)
    spread: 3%
  Fo2:
    finds: the second Fourier number
    why: The same for the second reading.
    is: transient.fourier_for_centre('cylinder', theta2)
    spread: 3%
  alpha:
    why: Each reading gives $\alpha = Fo \, L^2 / t$. Take the mean of the two.
    is: (Fo1 / t1 + Fo2 / t2) * L**2 / 2
    unit: mm^2/s
  k:
    finds: the conductivity
    why: From the definition of the diffusivity.
    is: alpha * rho * C
    unit: W/(m*K)
require:
  - theta2 > 0.035
parts:
  a:
    ask: Find the sand's thermal diffusivity, as the mean of the values from the two readings.
    answer: alpha
    points: 3
    hints:
      - With no resistance at the wall, what is the Biot number?
      - >
        Each reading gives a Fourier number ([[chart:transient.cylinder_centre]]), in which only the diffusivity is
        unknown.
  b:
    ask: Find its thermal conductivity.
    answer: k
    hints:
      - Use the definition of the diffusivity, in [[eq:fourier]].
mistakes:
  - with:
      Fo1: transient.fourier_for_centre('cylinder', 1 - theta1)
      Fo2: transient.fourier_for_centre('cylinder', 1 - theta2)
    say: The charts show the share of the cooling still to come, not the share already made.
  - with:
      Fo1: ln(1 / theta1) / 1.446
      Fo2: ln(1 / theta2) / 1.446
    say: The first term of the series has a coefficient in front of its exponential. Do not leave it out.
