format: 1
id: levenspiel-16.8
title: A boiler heated by falling powder
source:
  work: levenspiel
  item: Problem 16.8
  adapted: The pressure is corrected from 40 MPa to 4 MPa, at which water boils at 250 °C.
topics: [mixed-heat-problems]
booklet: [recuperators]
difficulty: 3
statement: |
  A smelter cools {{ mdot }} of roasted ore from {{ T_in }} to {{ T_out }}. The powder sinks in plug flow down a square
  tower, at a superficial velocity (based on the empty tower) of {{ u0 }}. It has a bulk density of {{ rho }} and a
  specific heat of {{ C }}, and is at one temperature at each level.

  Level tubes of outside diameter {{ d }} span the tower, with their centres on equilateral triangles of side {{ s }}.
  Fins give each tube {{ r }} times its bare surface, and the overall coefficient is everywhere {{ U }} on that
  whole surface. Take the number of tubes in a level row as the tower's width over {{ s }}, and do not round any count.

  Water at 4 MPa climbs from row to row, countercurrent to the ore. Liquid and steam each have a constant specific heat.

  | State | Temperature | Enthalpy |
  | Feed water | {{ T_1 }} | {{ H_1 }} |
  | Water about to boil | {{ T_b }} | {{ H_2 }} |
  | Saturated steam | {{ T_b }} | {{ H_3 }} |
  | Steam leaving | {{ steam.T }} | {{ steam.H }} |
figure:
  alt: Ore sinks through a tower, while water climbs through it in tubes and leaves as steam.
  size: [300, 118]
  draw:
    - rect 110,20 180,98 fill=light
    - arrow 204,88 120,88 120,74 170,74 170,60 120,60 120,46 170,46 170,32 204,32 thick
    - arrow 135,2 135,19
    - arrow 135,98 135,116
    - text 129,9 left "ore, {{ T_in }}"
    - text 129,108 left "ore, {{ T_out }}"
    - text 208,88 right "water, {{ T_1 }}"
    - text 208,32 right "steam, {{ steam.T }}"
given:
  mdot: {value: 30000 t/day, vary: 6000 to 30000 by 1000}
  T_in: {value: 600 degC, vary: 575 to 750 by 25}
  T_out: {value: 120 degC, vary: 120 to 200 by 10}
  u0: {value: 0.1 m/s, vary: 0.03 to 0.10 by 0.01}
  rho: {value: 870 kg/m^3, vary: 850 to 1200 by 50}
  C: 950 J/(kg*K)
  d: 50 mm
  s: 0.1 m
  r: {value: 3, vary: 2.5 to 4 by 0.5}
  U: {value: 120 W/(m^2*K), vary: 90 to 140 by 10}
  T_1: 24 degC
  T_b: 250 degC
  H_1: 100 kJ/kg
  H_2: 1100 kJ/kg
  H_3: 2800 kJ/kg
  steam:
    value: middle
    choose:
      low: {text: 350 °C, T: 350 degC, H: 3090 kJ/kg}
      middle: {text: 400 °C, T: 400 degC, H: 3200 kJ/kg}
      high: {text: 450 °C, T: 450 degC, H: 3330 kJ/kg}
solver:
  S:
    finds: the cross-section
    why: The cross-section that passes the powder at that velocity.
    is: mdot / (rho * u0)
    unit: m^2
  mdot_w:
    finds: the flow of steam
    why: The overall heat balance gives the flow of water.
    is: mdot * C * (T_in - T_out) / (steam.H - H_1)
    unit: kg/s
  T_x:
    finds: the ore's temperature where boiling starts
    why: A balance on the lowest zone gives the ore's temperature where boiling starts.
    is: T_out + mdot_w * (H_2 - H_1) / (mdot * C)
    unit: degC
  T_y:
    finds: the ore's temperature where boiling ends
    why: A balance on the middle zone gives it where boiling ends.
    is: T_x + mdot_w * (H_3 - H_2) / (mdot * C)
    unit: degC
  A_1:
    finds: the area that warms the water
    why: Each zone has its own log mean. First, warming the water.
    is: mdot_w * (H_2 - H_1) / (U * log_mean(T_out - T_1, T_x - T_b))
    unit: m^2
  A_2:
    finds: the area that boils the water
    why: The zone in which the water boils.
    is: mdot_w * (H_3 - H_2) / (U * log_mean(T_x - T_b, T_y - T_b))
    unit: m^2
  A_3:
    finds: the area that superheats the steam
    why: The zone in which the steam is superheated.
    is: mdot_w * (steam.H - H_3) / (U * log_mean(T_y - T_b, T_in - steam.T))
    unit: m^2
  A:
    finds: the area of tube
    why: The whole finned surface.
    is: A_1 + A_2 + A_3
    unit: m^2
  N:
    finds: the number of tubes
    why: Each finned tube is as long as the tower is wide.
    is: A / (r * pi * d * sqrt(S))
  n:
    finds: the number of rows
    why: A row holds as many tubes as the tower's width over the pitch. Divide by that to count the rows.
    is: N * s / sqrt(S)
  Z:
    finds: the height of the bank
    why: The rows are apart by the height of one triangle.
    is: n * s * sqrt(3) / 2
    unit: m
require:
  - T_x - T_b > qty("20 delta_degC")
  - apart(A, mdot * C * (T_in - T_out) / (U * log_mean(T_out - T_1, T_in - steam.T)), 0.05)
parts:
  a:
    ask: Find the tower's cross-section.
    answer: S
    hints:
      - A superficial velocity and a bulk density together give the mass that passes each square metre.
  b:
    ask: At what rate is steam raised?
    answer: mdot_w
    hints:
      - Balance the ore's whole loss against the water's whole gain of enthalpy.
  c:
    ask: How hot is the ore at the level where the water starts to boil?
    answer: T_x
    tolerance: {span: T_x - T_out, rel: 2%}
    hints:
      - The feed water meets the ore that is about to leave. Make a balance on that lowest zone alone.
  d:
    ask: How many tubes are needed?
    answer: N
    tolerance: 3%
    points: 3
    hints:
      - Sketch both temperatures against the heat passed. The water's line has two corners.
      - Split the tower into three zones, and apply [[eq:duty]] to each. A finned tube is as long as the tower is wide.
  e:
    ask: How tall is the bank of tubes?
    answer: Z
    tolerance: 3%
    hints:
      - On a triangular pitch the rows are closer together than the tubes in a row.
  f:
    ask: What finned surface is needed to superheat the steam?
    answer: A_3
    tolerance: 3%
    hints:
      - In that zone the steam warms as well, so find the gap between ore and steam at each end.
mistakes:
  - with:
      A: mdot * C * (T_in - T_out) / (U * log_mean(T_out - T_1, T_in - steam.T))
    say: One log mean will not do when the water boils on the way. Use three zones.
  - with: {N: N * r}
    say: The coefficient is for the finned surface, which is larger than that of a bare tube.
  - with: {Z: Z * 2 / sqrt(3)}
    say: On a triangular pitch the rows are closer together than the tubes' centres.
  - with: {T_x: T_in - mdot_w * (H_2 - H_1) / (mdot * C)}
    when: apart(T_x - T_out, T_in - T_x, 0.05)
    say: That has the feed water meet the hottest ore. The flow is countercurrent.
  - with: {A_3: "mdot_w * (steam.H - H_3) / (U * log_mean(T_y - T_b, T_in - T_b))"}
    say: The steam does not stay at its boiling point while it is being superheated.
  - with:
      T_x: T_x + mdot_w * (H_3 - H_2) / (mdot * C)
      T_y: T_x
      A_1: mdot_w * (H_2 - H_1) / (U * log_mean(T_out - T_1, T_y - T_b - mdot_w * (H_3 - H_2) / (mdot * C)))
      A_2: mdot_w * (H_3 - H_2) / (U * log_mean(T_y - T_b - mdot_w * (H_3 - H_2) / (mdot * C), T_y - T_b))
    say: That is where the boiling ends. The water climbs, so it starts to boil lower down, where the ore is cooler.
