format: 1
id: levenspiel-16.3
title: Ice under a clear sky
source:
  work: levenspiel
  item: Problem 16.3
  adapted: What lies under the pan is supplied.
topics: [mixed-heat-problems]
booklet: [heat-mechanisms]
difficulty: 2
statement: |
  A desert camp warms its washing water in a shallow, level, dark tray, {{ L }} square, sealed with a thin film and
  raised on legs. At night the water lies still, and its top, of emissivity {{ eps }}, sees only a clear sky that acts
  as a black body at {{ T_sky }}. The tray's floor is {{ x }} of foam, of conductivity {{ k }}, whose underside is at
  the temperature of the air. Ignore the edges.

  There is no wind, and the booklet's simple laws for room air hold for the top. The water is all at one temperature,
  and freezes at {{ T_f }}. Consider the steady state in which it is just about to freeze.
figure:
  alt: A tray of water on a foam floor radiates to the night sky, with air above and below it.
  size: [300, 104]
  draw:
    - text 140,9 "sky, {{ T_sky }}"
    - arrow 125,50 125,20
    - arrow 155,50 155,20
    - rect 70,52 210,66 fill=light "water"
    - rect 70,66 210,74 fill=hatch
    - line 78,74 78,100 thick
    - line 202,74 202,100 thick
    - text 88,38 "still air"
    - text 140,89 "air"
    - leader 206,70 224,78 right "foam, {{ x }}"
given:
  L: {value: 1 m, vary: 0.6 to 1.4 by 0.2}
  eps: {value: 0.95, vary: 0.86 to 0.96 by 0.01}
  T_sky: {value: -73 degC, vary: -73 to -19 by 3}
  x: {value: 3 mm, vary: 3 to 10 by 1}
  k: {value: 0.035 W/(m*K), vary: 0.030 to 0.040 by 0.005}
  T_f: 0 degC
solver:
  q_r:
    finds: the net radiation
    why: The net radiation from each square metre of water at its freezing point, with absolute temperatures.
    is: eps * sigma_sb * (T_f**4 - T_sky**4)
    unit: W/m^2
  dT:
    finds: the air's excess over the water
    why: >
      The air must make good that loss, through the foam and through the film on top, side by side. Guess how much
      warmer than the water it is, find $h$ as in the next step, and repeat.
    solve: q_r == (k / x + h) * dT
    between: [0.01 delta_degC, 200 delta_degC]
    unit: delta_degC
  h:
    finds: the film coefficient on top
    why: Chilled air lies on top of a cold plate, so the coefficient is small.
    is: convection.air_cold_face_up(dT, L)
    unit: W/(m^2*K)
  T_air:
    finds: the air's temperature
    why: Any colder air lets the water freeze.
    is: T_f + dT
    unit: degC
require:
  - dT < 22 * qty("1 delta_degC")
parts:
  a:
    ask: Find the net radiation from each square metre of the top.
    answer: q_r
    hints:
      - The water radiates, and the sky radiates back. Use [[eq:radiation]], in kelvin.
  b:
    ask: Below what air temperature can the water freeze?
    answer: T_air
    tolerance: {span: dT, rel: 2%}
    points: 2
    hints:
      - The sky takes heat from the water, and the air gives heat to it by two paths.
      - >
        The top is a cold plate that faces up: see [[table:natural-convection]]. Its coefficient changes slowly with
        $\Delta T$, so one correction will do.
mistakes:
  - with: {dT: q_r * x / k}
    say: The air also warms the tray from above.
  - with: {h: h * 1.3 / 0.64}
    say: That is the law for a hot plate that faces up. This one is colder than the air, which lies still on it.
  - with: {T_air: T_f - dT}
    say: The air must give heat to the water to make good its radiation, so it is the warmer of the two.
