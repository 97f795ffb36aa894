format: 1
id: levenspiel-14.8
title: Twice as many compartments
source: {work: levenspiel, item: Problem 14.8}
topics: [gas-solid-exchangers]
difficulty: 2
statement: |
  Phosphate rock is heated from {{ T_s_in }} to {{ T_s_out }} in a row of {{ N }} fluidised beds. It passes through
  each in turn, and each gets an equal share of gas at {{ T_g_in }}. During a shutdown an upright plate is fixed
  across the middle of every bed, which doubles the number of crossflow stages. Neither total flow is changed. Every
  bed is ideal: it is well mixed, its gas leaves at the temperature of its solids, and it loses no heat.

  A stream's efficiency is its change of temperature over the gap between the two inlets; for the gas, use the mixed
  outlet.
figure:
  alt: Rock passes along a row of fluidised beds, each with its own share of hot gas, before the plates are fitted.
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
    - text 61,62 left "rock // {{ T_s_in }}"
    - text 289,62 right "{{ T_s_out }} // at present"
    - text 61,98 left "gas, {{ T_g_in }}"
    - text 289,16 right "gas out"
    - text 175,48 "{{ N }} beds at present"
given:
  T_s_in: {value: 0 degC, vary: 0 to 40 by 5}
  T_s_out: {value: 512 degC, vary: 450 to 720 by 2}
  T_g_in: {value: 1000 degC, vary: 880 to 1050 by 10}
  N: {value: 3, vary: 2 to 4 by 1}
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
  eta_g:
    why: The gas's efficiency follows from the overall heat balance.
    is: eta_s / phi
  eta_s_new:
    why: Twice as many beds now share the same gas.
    is: staging.crossflow(phi, 2 * N)
  eta_g_new:
    why: The gas gains in the same proportion.
    is: eta_s_new / phi
  T_s_new:
    finds: the solids' new outlet temperature
    why: The rock's new outlet temperature.
    is: T_s_in + eta_s_new * (T_g_in - T_s_in)
    unit: degC
  dT:
    finds: the change in the outlet temperature
    why: The gain is modest for twice the stages.
    is: T_s_new - T_s_out
    unit: delta_degC
parts:
  a:
    ask: Find the rock's efficiency before the change.
    answer: eta_s
    physical: 0 to 1
    tolerance: 1%
  b:
    ask: Find the gas's efficiency before the change.
    answer: eta_g
    tolerance: 1%
    hints:
      - >
        The present outlet temperature gives $\phi$ for the whole gas stream ([[eq:crossflow-beds]]), and $\phi$ links
        the two efficiencies.
  c:
    ask: Find the rock's efficiency after the change.
    answer: eta_s_new
    physical: 0 to 1
    tolerance: 1%
    hints:
      - The plates do not alter $\phi$. They only share the same gas among more stages.
  d:
    ask: Find the gas's efficiency after the change.
    answer: eta_g_new
    tolerance: 1%
  e:
    ask: At what temperature does the rock now leave?
    answer: T_s_new
    tolerance: {span: T_g_in - T_s_in, rel: 0.5%}
  f:
    ask: By how many kelvin has that temperature changed? Give a positive number.
    answer: dT
    tolerance: 2 K
mistakes:
  - with: {eta_s_new: 1 - (1 - eta_s)**2}
    say: That keeps the same gas flow to each stage, which would double the total.
  - with: {eta_g: 1 - eta_s, eta_g_new: 1 - eta_s_new}
    say: The two efficiencies add up to 1 only for a single bed.
  - with: {phi: ln(1 / (1 - eta_s))}
    say: That is for countless beds, or a thin moving layer. Use the number of beds that the row has.
  - with: {phi: eta_s / (1 - eta_s)}
    say: That treats the row as one well-mixed bed. The solids pass through several in turn.
  - with: {eta_s_new: 1 - (1 - eta_s)**2, eta_g_new: eta_s_new / (2 * phi)}
    say: That keeps the same gas flow to each stage, which would double the total.
