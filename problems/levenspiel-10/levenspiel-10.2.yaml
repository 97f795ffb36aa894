format: 1
id: levenspiel-10.2
title: The outside of an enamelling furnace
source: {work: levenspiel, item: Problem 10.2}
topics: [combined-resistances]
booklet: [heat-mechanisms, properties]
difficulty: 3
statement: |
  A maker of enamel signs is planning a walk-in furnace. Its upright walls, {{ H }} high, will be of insulating brick
  {{ x }} thick, with a conductivity of {{ k }} and an emissivity of {{ eps }}. In steady firing their inner faces
  will be at {{ T1 }}. The workshop's air and walls are at {{ T3 }}. For natural convection, choose among the forms
  for room air in [[table:natural-convection]]. Near these walls, $Ra$ is roughly $6 \times 10^7 \, L^3 \, \Delta T$
  in SI units.
figure:
  alt: Heat is conducted through a brick wall and leaves by convection and radiation.
  size: [300, 110]
  draw:
    - rect 100,6 160,86 fill=hatch
    - text 96,24 left "{{ T1 }}"
    - arrow 50,50 98,50 "$q$"
    - arrow 162,34 225,34 "convection"
    - arrow 162,66 225,66 "radiation"
    - text 262,48 "workshop // {{ T3 }}"
    - dim 100,95 160,95 below "{{ x }}"
given:
  H: 2 m
  x: {value: 20 cm, vary: 12 to 30 by 1}
  k: {value: 0.10 W/(m*K), vary: 0.08 to 0.30 by 0.01}
  eps: {value: 0.80, vary: 0.60 to 0.95 by 0.05}
  T1: {value: 1150 degC, vary: 800 to 1250 by 25}
  T3: {value: 20 degC, vary: 12 to 30 by 2}
solver:
  T2:
    why: >
      What is conducted through the brick leaves by convection and radiation in parallel. Guess the outer temperature,
      find the two coefficients below, and repeat.
    solve: k * (T1 - T2) / x == (h_c + h_r) * (T2 - T3)
    between: [T3, T1]
    unit: degC
  h_c:
    finds: the convection coefficient
    why: >
      On a wall {{ H }} high, $Ra$ passes $10^9$ once the face is a few kelvin above the air, so the turbulent form
      applies.
    is: convection.air_tall_wall(T2 - T3)
    unit: W/(m^2*K)
  h_r:
    finds: the radiation coefficient
    why: The furnace is small beside the workshop, so the factor for radiation is just the brick's emissivity.
    is: radiation.coefficient(T2, T3, eps)
    unit: W/(m^2*K)
  q:
    why: The flux through the brick.
    is: k * (T1 - T2) / x
    unit: W/m^2
  share:
    finds: the share that is radiated
    why: The two paths share one temperature difference, so they divide the loss as their coefficients do.
    is: h_r / (h_c + h_r)
    unit: percent
    symbol: s_r
parts:
  a:
    ask: Find the temperature of the wall's outer face.
    answer: T2
    tolerance: {span: T2 - T3, rel: 2%}
    points: 2
    hints:
      - >
        Estimate $Ra$ for the wall's height to choose the form of $h_c$. Is convection the only way in which heat
        leaves?
      - >
        The brick holds nearly all the resistance, so a rough guess of the outer temperature already gives a good
        flux. Then find the temperature at which convection and radiation together carry that flux away.
  b:
    ask: Find the heat lost through each square metre of wall.
    answer: q
  c:
    ask: What share of that loss leaves the outer face as radiation?
    answer: share
    hints:
      - Both paths have the same temperature difference, so compare their coefficients.
mistakes:
  - with: {h_r: 0 * h_r}
    say: The outer face radiates too, and radiation is about as strong as convection.
  - with: {h_c: 0 * h_c}
    say: The air carries heat away too, in parallel with radiation.
  - with: {h_c: qty("1.4 W/(m^2*K)") * ((T2 - T3) / H / qty("1 delta_degC/m"))**0.25}
    say: That is the form for laminar convection. Work out $Ra$ for a wall of this height.
  - with: {share: h_r / h_c}
    when: apart(h_r / h_c, h_r / (h_c + h_r), 0.1)
    say: That compares radiation with convection. Compare it with the whole loss.
