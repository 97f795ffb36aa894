format: 1
id: levenspiel-14.4
title: Hot air for a clay preheater
source: {work: levenspiel, item: Problem 14.4}
topics: [gas-solid-exchangers]
difficulty: 2
statement: |
  A tile works preheats {{ mdot_s }} of clay granules (specific heat {{ C_s }}) from {{ T_s_in }} to {{ T_s_out }} in
  a row of {{ N }} fluidised beds. The clay passes through each in turn, and each gets an equal share of hot air,
  supplied at {{ T_g_in }} and {{ p }} (absolute). The air's molar heat capacity is {{ C_g }}. Every bed is ideal: it
  is well mixed, its gas leaves at the temperature of its solids, and it loses no heat.
figure:
  alt: Clay passes along a row of fluidised beds, each with its own share of hot air.
  size: [350, 112]
  draw:
    - rect 90,34 130,78
    - rect 90,48 130,78 fill=dots
    - rect 220,34 260,78
    - rect 220,48 260,78 fill=dots
    - arrow 64,62 89,62
    - arrow 130,62 152,62
    - line 156,62 194,62 dashed
    - arrow 198,62 219,62
    - arrow 260,62 286,62
    - arrow 64,98 240,98 240,79
    - arrow 110,98 110,79
    - arrow 175,98 175,79 dashed
    - line 110,34 110,16
    - line 240,34 240,16
    - line 175,34 175,16 dashed
    - arrow 110,16 286,16
    - text 61,62 left "clay // {{ T_s_in }}"
    - text 289,62 right "{{ T_s_out }}"
    - text 61,98 left "air, {{ T_g_in }}"
    - text 289,16 right "air out"
    - text 175,48 "{{ N }} beds in all"
given:
  mdot_s: {value: 1.0 t/h, vary: 0.6 to 3.0 by 0.1}
  C_s: {value: 1000 J/(kg*K), vary: 850 to 1050 by 50}
  T_s_in: {value: 0 degC, vary: 0 to 30 by 5}
  T_s_out: {value: 800 degC, vary: 600 to 820 by 10}
  T_g_in: {value: 1000 degC, vary: 920 to 1100 by 20}
  N: {value: 4, vary: 3 to 6 by 1}
  p: {value: 120 kPa, vary: 110 to 135 by 5}
  C_g: 32 J/(mol*K)
solver:
  eta_s:
    finds: the solids' efficiency
    why: The share of the gap between the inlets that the solids cross.
    is: (T_s_out - T_s_in) / (T_g_in - T_s_in)
  phi:
    finds: the ratio of the heat flows
    why: >
      Each bed gets $1/N$ of the gas, so $1 - \eta_s = (1 + \phi/N)^{-N}$ ([[eq:crossflow-beds]]). Solve for the heat
      flow ratio of the whole gas stream.
    is: N * ((1 - eta_s)**(-1 / N) - 1)
  ndot:
    why: The air's heat flow is $\phi$ times the clay's.
    is: phi * mdot_s * C_s / C_g
    unit: mol/s
  Q:
    why: The ideal gas law gives its volume as supplied.
    is: ndot * R_gas * T_g_in / p
    unit: m^3/s
parts:
  a:
    ask: Find the ratio of the heat flow, $\dot{m} C$, of all the air to that of the clay.
    answer: phi
    hints:
      - Each bed divides the gap between the clay and the fresh air by the same factor ([[eq:crossflow-beds]]).
  b:
    ask: Find the total molar flow of air.
    answer: ndot
    hints:
      - The air's heat flow is its molar flow times its molar heat capacity.
  c:
    ask: Find the total volumetric flow of air, at the temperature and pressure of the supply.
    answer: Q
    points: 2
    hints:
      - Use the gas law, with the absolute temperature of the supply.
mistakes:
  - with: {phi: phi / N}
    say: That is the air for one bed. All the beds need as much.
  - with: {phi: ln(1 / (1 - eta_s))}
    say: That is for countless beds, or a thin moving layer. Use the number of beds that the row has.
  - with: {phi: eta_s / (1 - eta_s)}
    say: That treats the row as one well-mixed bed. The solids pass through several in turn.
