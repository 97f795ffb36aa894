format: 1
id: levenspiel-16.14
title: Two powders on either side of a wall
source:
  work: levenspiel
  item: Problem 16.14
  adapted: The drawing is lost. We take the three stages as equal, and the fluidising gas as carrying no heat.
topics: [mixed-heat-problems]
booklet: [recuperators]
difficulty: 3
statement: |
  A foundry warms fresh sand with hot, used sand. The two flow in opposite directions along fluidised channels that
  share a finned wall. Baffles divide each channel into three equal, well-mixed stages, which face each other in pairs.

  The used sand enters at {{ T_h }} and {{ mdot_h }}, with a specific heat of {{ C_h }}. The fresh sand enters at
  {{ T_c }} and {{ mdot_c }}, with a specific heat of {{ C_c }}. Each side of the wall has {{ A }} of surface in all,
  with a film coefficient of {{ h }}. Ignore the resistance of the metal, the heat carried by the fluidising air, and
  all losses. A stream's efficiency is its change of temperature over the gap between the two inlets.
figure:
  alt: Seen from above, two channels of three stages each share a wall, and their sands flow in opposite directions.
  size: [330, 84]
  draw:
    - rect 90,10 140,42 fill=mid
    - rect 140,10 190,42 fill=mid
    - rect 190,10 240,42 fill=mid
    - rect 90,42 140,74 fill=light
    - rect 140,42 190,74 fill=light
    - rect 190,42 240,74 fill=light
    - line 90,42 240,42 thick
    - arrow 66,26 98,26
    - arrow 130,26 152,26
    - arrow 180,26 202,26
    - arrow 232,26 264,26
    - arrow 264,58 232,58
    - arrow 200,58 178,58
    - arrow 150,58 128,58
    - arrow 98,58 66,58
    - text 63,26 left "used sand // {{ T_h }}"
    - text 267,58 right "fresh sand // {{ T_c }}"
given:
  T_h: {value: 600 degC, vary: 450 to 750 by 25}
  mdot_h: {value: 3 t/h, vary: 2.4 to 4.8 by 0.3}
  C_h: 720 J/(kg*K)
  T_c: {value: 60 degC, vary: 10 to 60 by 10}
  mdot_c: {value: 2.7 t/h, vary: 2.1 to 4.5 by 0.3}
  C_c: 800 J/(kg*K)
  A: {value: 18 m^2, vary: 9 to 24 by 3}
  h: {value: 400 W/(m^2*K), vary: 250 to 450 by 50}
solver:
  U:
    finds: the overall coefficient
    why: Two equal films in series.
    is: h / 2
    unit: W/(m^2*K)
  NTU_1:
    finds: the transfer units of one pair of stages
    why: The used sand's transfer units in one pair of stages.
    is: U * A / (3 * mdot_h * C_h)
  R:
    finds: the ratio of the heat flows
    why: Its heat flow over that of the fresh sand.
    is: mdot_h * C_h / (mdot_c * C_c)
  P_1:
    finds: the efficiency of one pair of stages
    why: Its efficiency in one pair, where both streams are well mixed.
    is: exchangers.both_mixed(NTU_1, R)
  x:
    finds: the ratio of one pair's duty to the next
    why: >
      Going back along the used sand's path, each pair passes this many times the heat of the one before. It is the
      factor of [[eq:exchangers-in-series]].
    is: (1 - R * P_1) / (1 - P_1)
  y:
    finds: the used sand's whole fall
    why: >
      In the last pair the used sand falls by $P_1 / (1 - P_1)$ times the gap between its outlet and the fresh sand's
      inlet. Add the three pairs, to get its whole fall as a multiple of that gap.
    is: P_1 / (1 - P_1) * (1 + x + x**2)
  eta_h:
    why: That fall and that gap together make up the gap between the inlets.
    is: y / (1 + y)
    unit: percent
  T_h_out:
    finds: the used sand's outlet temperature
    why: The used sand crosses its share of the gap between the inlets.
    is: T_h - eta_h * (T_h - T_c)
    unit: degC
  T_c_out:
    finds: the fresh sand's outlet temperature
    why: The fresh sand gains what the used sand loses.
    is: T_c + R * (T_h - T_h_out)
    unit: degC
    diagram:
      hot: "T_h, T_h_out"
      cold: "T_c, T_c_out"
      flow: other
      note: Inlets and outlets only. In between, each sand changes in three steps.
  eta_c:
    why: The cold sand's rise in temperature, over the gap between the inlets.
    is: (T_c_out - T_c) / (T_h - T_c)
    unit: percent
require:
  - R < 1.6 and apart(R, 1, 0.12)
  - apart(y * (1 - P_1), 1 + (1 - R) / (1 - P_1) + ((1 - R) / (1 - P_1))**2, 0.06)
parts:
  a:
    ask: At what temperature does the used sand leave?
    answer: T_h_out
    tolerance: {span: T_h - T_c}
    points: 2
    hints:
      - 'Each facing pair of stages is a small exchanger with both streams well mixed: see [[eq:both-mixed]].'
      - Find the efficiency of one pair, then join three by [[eq:exchangers-in-series]].
  b:
    ask: At what temperature does the fresh sand leave?
    answer: T_c_out
    tolerance: {span: T_h - T_c}
    hints:
      - The fresh sand gains what the used sand loses.
  c: {ask: Find the efficiency of the used sand., answer: eta_h, physical: 0 to 100}
  d: {ask: Find the efficiency of the fresh sand., answer: eta_c}
mistakes:
  - with: {U: h}
    say: The heat crosses a film on each side of the wall.
  - with:
      eta_h: exchangers.countercurrent(3 * NTU_1, R)
    say: That is for plug flow. Three mixed stages do less well.
  - with:
      eta_h: exchangers.both_mixed(3 * NTU_1, R)
    say: That makes each channel one well-mixed stage. Three stages in series do better.
  - with: {eta_h: P_1}
    say: That is the efficiency of one pair of stages. The sand passes through three.
  - with: {eta_h: 1 - (1 - P_1)**3}
    say: That feeds each stage with fresh, cold sand. One stream passes through all three.
  - with: {eta_h: 1 - 1 / (1 + NTU_1)**3}
    say: That holds the fresh sand at its inlet temperature, but it warms from stage to stage.
  - with: {eta_h: (1 - (1 - P_1 * (1 + R))**3) / (1 + R)}
    say: That sends the two sands the same way through the stages. They flow in opposite directions.
