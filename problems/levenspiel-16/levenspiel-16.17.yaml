format: 1
id: levenspiel-16.17
title: Balls that carry heat between two powders
source:
  work: levenspiel
  item: Problem 16.17
  adapted: The sketch is ours, and the diagram of heat against temperature is asked for by its numbers.
topics: [mixed-heat-problems]
booklet: [recuperators]
difficulty: 3
statement: |
  A lime works warms its powdered chalk with its hot lime, without letting the two mix. Heavy balls rain through a tall,
  baffled fluidised bed of each in turn, and are then lifted back to the top. The upper bed holds the cold powder, and
  the lower bed the hot. In each bed the powder rises as the balls sink, and both are in plug flow.

  | | Hot lime | Cold chalk |
  | Inlet temperature | {{ T_h }} | {{ T_c }} |
  | Flow | {{ mdot_h }} | {{ mdot_c }} |
  | Specific heat | {{ C_h }} | {{ C_c }} |

  The balls circulate at {{ mdot_b }} and spend {{ t }} in each bed. They are {{ d }} across, with a density of
  {{ rho }} and a specific heat of {{ C_b }}. The overall coefficient is {{ U }} on their surface. Ignore the heat
  carried by the fluidising gas, and all losses. A powder's efficiency is its change of temperature over the gap between
  the two powders' inlets.
figure:
  alt: Balls fall through an upper bed of cold powder and a lower bed of hot powder, and are lifted back to the top.
  size: [330, 140]
  draw:
    - rect 130,18 190,60 fill=light
    - rect 130,80 190,122 fill=mid
    - arrow 160,60 160,79 thick
    - arrow 160,122 160,134 290,134 290,5 160,5 160,17 thick
    - text 294,70 right "balls"
    - text 166,70 right "$T_1$"
    - text 154,9 left "$T_2$"
    - arrow 104,52 129,52
    - text 101,52 left "cold chalk, {{ T_c }}"
    - arrow 190,26 214,26
    - text 217,26 right "chalk out"
    - arrow 104,114 129,114
    - text 101,114 left "hot lime, {{ T_h }}"
    - arrow 190,88 214,88
    - text 217,88 right "lime out"
given:
  T_h: {value: 600 degC, vary: 480 to 760 by 20}
  T_c: {value: 0 degC, vary: 0 to 40 by 10}
  mdot_h: {value: 25 kg/s, vary: 16 to 32 by 1}
  mdot_c: {value: 25 kg/s, vary: 18 to 36 by 1}
  C_h: 1000 J/(kg*K)
  C_c: 1000 J/(kg*K)
  mdot_b: {value: 50 kg/s, vary: 25 to 90 by 5}
  t: {value: 25 s, vary: 15 to 35 by 5}
  d: {value: 6 mm, vary: 5 to 10 by 1}
  rho: 5000 kg/m^3
  C_b: 500 J/(kg*K)
  U: {value: 200 W/(m^2*K), vary: 160 to 260 by 20}
solver:
  A:
    why: Each bed holds a mass $\dot{m}_b t$ of balls, and a kilogram of them has a surface of $6 / (\rho d)$.
    is: 6 * mdot_b * t / (rho * d)
    unit: m^2
  NTU:
    finds: the balls' transfer units
    why: The balls' transfer units, which are the same in both beds.
    is: U * A / (mdot_b * C_b)
  R_h:
    finds: the ratio of heat flows in the lower bed
    why: The balls' heat flow over that of the hot lime.
    is: mdot_b * C_b / (mdot_h * C_h)
  R_c:
    finds: the ratio of heat flows in the upper bed
    why: The balls' heat flow over that of the cold powder.
    is: mdot_b * C_b / (mdot_c * C_c)
  P_h:
    finds: the balls' efficiency in the lower bed
    why: The balls' efficiency in the lower bed, in countercurrent plug flow.
    is: exchangers.countercurrent(NTU, R_h)
  P_c:
    finds: the balls' efficiency in the upper bed
    why: The balls' efficiency in the upper bed.
    is: exchangers.countercurrent(NTU, R_c)
  dT_b:
    finds: the balls' swing of temperature
    why: >
      The balls rise and fall by the same amount, $T_2 - T_1 = P_h (T_h - T_1) = P_c (T_2 - T_c)$. Eliminate $T_1$ and
      $T_2$.
    is: (T_h - T_c) / (1 / P_h + 1 / P_c - 1)
    unit: delta_degC
  q:
    finds: the heat passed
    why: The heat that they carry from one bed to the other.
    is: mdot_b * C_b * dT_b
    unit: MW
  T_1:
    finds: the balls' lower temperature
    why: The balls' lower temperature, from their efficiency in the lower bed.
    is: T_h - dT_b / P_h
    unit: degC
  T_2:
    finds: the balls' higher temperature
    why: Their higher temperature.
    is: T_1 + dT_b
    unit: degC
  T_h_out:
    finds: the hot powder's outlet temperature
    why: The hot powder gives up that heat in the lower bed.
    is: T_h - q / (mdot_h * C_h)
    unit: degC
    diagram:
      hot: "T_h, T_h_out"
      cold: "T_1, T_2"
      of: the hot lime and the balls in the lower bed
      heat: q
      note: This is the first half of the sketch.
  eta_h:
    why: The hot powder's fall in temperature, over the gap between the two powders' inlets.
    is: (T_h - T_h_out) / (T_h - T_c)
    unit: percent
  T_c_out:
    finds: the cold powder's outlet temperature
    why: The cold powder takes up the same heat in the upper bed.
    is: T_c + q / (mdot_c * C_c)
    unit: degC
    diagram:
      hot: "T_2, T_1"
      cold: "T_c, T_c_out"
      of: the hot balls and the chalk in the upper bed
      heat: q
      note: This is the second half of the sketch.
  eta_c:
    why: The cold powder's rise, over the same gap.
    is: (T_c_out - T_c) / (T_h - T_c)
    unit: percent
require:
  - apart(dT_b, (T_h - T_c) / (2 / NTU + (R_h + R_c) / 2), 0.028)
  - apart(dT_b, (T_h - T_c) / (max(R_h, 1) + max(R_c, 1) - 1), 0.04)
parts:
  a:
    ask: Find the surface of the balls that are in one bed.
    answer: A
    hints:
      - The mass of balls in a bed is their flow times their stay.
  b:
    ask: Sketch the three streams' temperatures against the heat passed. How much heat passes in each bed?
    answer: q
    points: 3
    hints:
      - Treat each bed as an exchanger between the balls and one powder, and use [[eq:countercurrent]].
      - The balls gain in one bed just what they lose in the other. Write that change in two ways, and solve for it.
  c:
    ask: Find $T_1$, at which the balls leave the upper bed.
    answer: T_1
    tolerance: {span: T_h - T_c}
    hints:
      - The balls enter the lower bed at $T_1$, and cross a known share of the gap from there to the hot powder's inlet.
  d: {ask: "Find $T_2$, at which they return to it.", answer: T_2, tolerance: {span: T_h - T_c}}
  e:
    ask: Find the efficiency of the hot lime.
    answer: eta_h
    hints:
      - The heat of part (b) gives the powder's change of temperature.
  f: {ask: Find the efficiency of the cold chalk., answer: eta_c}
mistakes:
  - with: {dT_b: P_h * (T_h - T_c)}
    say: The balls do not reach the lower bed as cold as the cold chalk's inlet.
  - with: {dT_b: (T_h - T_c) / (1 / P_h + 1 / P_c)}
    say: >
      Each efficiency is a share of the gap between that bed's own two inlets. Those two gaps overlap by the balls'
      swing.
  - with: {T_1: T_1 + dT_b, T_2: T_1 - dT_b}
    say: The two are the wrong way round. The upper bed holds the cold powder, so the balls leave it at their coolest.
  - with: {dT_b: (T_h - T_c) / (1 / P_h + 1 / P_c), T_1: T_c + dT_b / P_c - dT_b}
    say: >
      Each efficiency is a share of the gap between a powder's inlet and the entering balls. The two gaps overlap by
      the balls' swing.
