format: 1
id: levenspiel-11.4
title: Toasting soya beans in hot salt
source: {work: levenspiel, item: Problem 11.4}
topics: [unsteady-conduction]
difficulty: 2
statement: |
  To toast soya beans without fat, a mill drops them at {{ T0 }} into a large fluidised bed of fine salt held at
  {{ T_f }}, and sieves them out when their centres reach {{ T_c }}. Take them as dry spheres {{ d }} across, with a
  conductivity of {{ k }}, a density of {{ rho }} and a specific heat of {{ C }}. Between bed and bean the coefficient
  is {{ h }}.
given:
  T0: {value: 15 degC, vary: 5 to 25 by 5}
  T_f: {value: 140 degC, vary: 130 to 170 by 5}
  T_c: {value: 105 degC, vary: 100 to 125 by 5}
  d: {value: 7.5 mm, vary: 5 to 9 by 0.5}
  k: {value: 0.50 W/(m*K), vary: 0.35 to 0.55 by 0.05}
  rho: {value: 1150 kg/m^3, vary: 1100 to 1250 by 50}
  C: 1700 J/(kg*K)
  h: {value: 200 W/(m^2*K), vary: 160 to 340 by 20}
solver:
  L:
    finds: the volume over the area
    why: A sphere's volume over its area. The Biot and Fourier numbers are based on this.
    is: d / 6
    unit: mm
  Bi:
    why: The Biot number, [[eq:biot]], is above 0.1, so both the film and conduction inside count.
    is: h * L / k
  theta_c:
    finds: the share still to come at the centre
    why: The share of the change still to come at the centre.
    is: (T_f - T_c) / (T_f - T0)
  Fo:
    why: Use the chart or table of a sphere's centre temperature.
    is: transient.fourier_for_centre('sphere', theta_c, Bi)
    spread: 4%
  t:
    finds: the time
    why: Turn the Fourier number into a time.
    is: Fo * L**2 * rho * C / k
    unit: s
  theta_s:
    finds: the share still to come at the surface
    why: >
      The share still to come at the surface, at the same Biot and Fourier numbers. It can also be found from $S$ in
      [[table:transient.first_terms]].
    is: transient.temperature('sphere', Fo, Bi, 1)
  T_s:
    why: Turn that share into a temperature.
    is: T_f - theta_s * (T_f - T0)
    unit: degC
require:
  - Fo > 1.9
  - theta_c > 0.12
  - apart(theta_c, 1 - theta_c, 0.2)
parts:
  a:
    ask: Find the Biot number, based on volume over area.
    answer: Bi
    hints:
      - The length for a sphere is in [[table:lengths]].
  b:
    ask: Find the time that the centre takes to reach {{ T_c }}.
    answer: t
    points: 2
    hints:
      - The centre's temperature and the Biot number fix the Fourier number ([[chart:transient.sphere_centre]]).
  c:
    ask: Find the temperature of the surface at that moment.
    answer: T_s
    tolerance: {span: T_f - T0}
    points: 2
    hints:
      - The surface has the same Biot and Fourier numbers as the centre. Use [[eq:first-term]].
mistakes:
  - with: {theta_c: 1 - theta_c}
    say: The charts show the share of the change still to come, not the share already made.
  - with: {theta_s: 0 * theta_s}
    say: The surface reaches the temperature around it only if the film has no resistance.
