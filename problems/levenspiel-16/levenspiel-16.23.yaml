format: 1
id: levenspiel-16.23
title: First sizes for a fluidised boiler
source:
  work: levenspiel
  item: Problem 16.23
  adapted: The heat of combustion is lost, and is supplied. We apply the efficiency to the heat that reaches the steam.
topics: [mixed-heat-problems]
booklet: [recuperators]
difficulty: 3
statement: |
  A power station is to make {{ W }} of electricity from char, which may be taken as pure carbon ({{ M }}). It burns
  completely to CO₂, releasing {{ H }}, in fluidised beds at {{ T_b }} and 1 atm. Just enough air, of which {{ y }} by
  moles is oxygen, enters at {{ T_a }}. All gases have a specific heat of {{ C_g }}; ignore the heat that warms the char.
  The flue gas leaves at the beds' temperature, at a superficial velocity of {{ u0 }}, and its heat is lost.

  The rest of the heat goes to tubes in the beds, and {{ eta }} of that becomes electricity. Water enters the tubes at
  its boiling point of {{ T_w }} (enthalpy {{ H_1 }}), boils to saturated steam ({{ H_2 }}), and is superheated to
  {{ T_s }} ({{ H_3 }}) at a constant specific heat. The overall coefficient is everywhere {{ U }} on the tubes' outside.

  Each bed measures {{ B }} by {{ L }}. The tubes are {{ d }} across and lie in level rows that cover the whole bed,
  with their centres {{ s }} apart in a row.
figure:
  alt: Air and char enter a fluidised bed, in which rows of tubes turn water into steam.
  size: [320, 116]
  draw:
    - rect 100,18 210,92
    - rect 100,32 210,92 fill=light
    - arrow 232,80 112,80 112,68 198,68 198,56 112,56 112,44 232,44 thick
    - arrow 155,113 155,93
    - arrow 155,18 155,2
    - arrow 76,60 99,60
    - text 73,60 left "char"
    - text 161,106 right "air, {{ T_a }}"
    - text 161,9 right "flue gas, {{ T_b }}"
    - text 235,80 right "water, {{ T_w }}"
    - text 235,44 right "steam, {{ T_s }}"
given:
  W: {value: 1000 MW, vary: 300 to 1000 by 50}
  M: 12 g/mol
  H: 393.5 kJ/mol
  T_b: {value: 843 degC, vary: 800 to 900 by 10}
  y: 21 percent
  T_a: {value: 100 degC, vary: 60 to 240 by 20}
  C_g: 33.4 J/(mol*K)
  u0: {value: 2.5 m/s, vary: 1.8 to 3.0 by 0.1}
  eta: {value: 40 percent, vary: 33 to 40 by 1}
  T_w: 204 degC
  H_1: 870 kJ/kg
  H_2: 2795 kJ/kg
  T_s: 538 degC
  H_3: 3555 kJ/kg
  U: {value: 250 W/(m^2*K), vary: 200 to 300 by 10}
  B: {value: 4 m, vary: 4 to 6 by 1}
  L: 25 m
  d: 5 cm
  s: {value: 15 cm, vary: 12 to 18 by 1}
solver:
  q:
    finds: the heat that the steam takes up
    why: The heat that the steam must take up.
    is: W / eta
    unit: MW
  H_n:
    finds: the useful heat from a mole of carbon
    why: >
      Each mole of carbon takes a mole of oxygen and gives a mole of CO₂, so $1/y$ moles of gas pass through. Take off
      the heat that warms them.
    is: H - C_g * (T_b - T_a) / y
    unit: kJ/mol
  mdot:
    finds: the flow of char
    why: The char that supplies the steam's heat.
    is: q * M / H_n
    unit: t/h
  S:
    finds: the cross-section
    why: The flue gas's volume flow in the beds, over its velocity, is their whole cross-section.
    is: mdot / (M * y) * R_gas * T_b / (p_atm * u0)
    unit: m^2
  N:
    why: Round up to whole beds.
    is: ceil(S / (B * L))
  q_1:
    finds: the heat that boils the water
    why: The share of the heat that boils the water.
    is: q * (H_2 - H_1) / (H_3 - H_1)
    unit: MW
  A_1:
    finds: the area for boiling
    why: The water boils at one temperature, so that zone has one difference throughout.
    is: q_1 / (U * (T_b - T_w))
    unit: m^2
  A_2:
    finds: the area for superheating
    why: >
      The rest of the heat superheats the steam, whose gap from the bed narrows along the tubes. This area is needed for
      the total, so the last part is answered first.
    is: (q - q_1) / (U * log_mean(T_b - T_w, T_b - T_s))
    unit: m^2
  A:
    finds: the area of tube
    why: Add the two zones.
    is: A_1 + A_2
    unit: m^2
    diagram:
      hot: "T_b"
      cold: "T_w, T_w, T_s"
      note: The water boils, and is then superheated, in a bed at one temperature.
  n:
    finds: the number of rows
    why: One row has $\pi d / s$ of surface for each square metre of bed.
    is: A * s / (pi * d * N * B * L)
require:
  - 0.15 < N - S / (B * L) < 0.85
parts:
  a:
    ask: At what rate is char burnt?
    answer: mdot
    points: 2
    hints:
      - >
        Make a heat balance for one mole of carbon, with the air that burns it. What share of its heat reaches the
        tubes?
  b:
    ask: What cross-section of bed is needed in all?
    answer: S
    hints:
      - Each mole of oxygen gives a mole of CO₂. Use [[eq:ideal-gas]] at the beds' temperature.
  c: {ask: How many beds are needed to give at least that much?, kind: integer, answer: N}
  d:
    ask: What surface of tube is needed, for boiling and superheating together?
    answer: A
    points: 2
    hints:
      - Split the tubes into a boiling zone and a superheating zone, and apply [[eq:duty]] to each.
  e:
    ask: How many rows of tubes must each of those beds hold? Do not round to a whole number.
    answer: n
    hints:
      - Find how much tube surface one row holds for each square metre of bed.
  f:
    ask: How much of the surface in (d) superheats the steam?
    answer: A_2
mistakes:
  - with: {H_n: H}
    say: Some of the heat of combustion leaves with the flue gas.
  - with: {S: S * y}
    say: The air's nitrogen passes through the beds too.
  - with:
      A: q / (U * log_mean(T_b - T_w, T_b - T_s))
    say: Most of the heat passes while the water is boiling at one temperature. Use two zones.
  - with: {A: q / (U * (T_b - T_w))}
    say: >
      That keeps the water at its boiling point throughout. The steam's gap from the bed narrows as it is superheated.
  - with: {S: S * T_a / T_b}
    say: The velocity is that of the hot gas in the beds, not of the entering air.
  - with: {T_a: qty("25 degC")}
    say: The air enters already warm, so the beds heat it only from that temperature.
  - with: {S: S * (1 + y)}
    say: Each mole of carbon dioxide takes the place of a mole of oxygen, so burning adds no moles of gas.
