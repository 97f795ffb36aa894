format: 1
id: levenspiel-ex14.2
title: Will a row of beds do instead?
source: {work: levenspiel, item: Example 14.2}
topics: [gas-solid-exchangers]
difficulty: 2
statement: |
  A low shed has no room for a tower, so roasted ore at {{ T_s_in }} is to be cooled to {{ T_s_out }} in a row of
  fluidised beds. The ore passes through each in turn, and each gets an equal share of fresh air at {{ T_g_in }}. The
  heat flow $\dot{m} C$ of all the air together, divided by that of the ore, is fixed at {{ phi }}. Every bed is
  ideal: it is well mixed, its gas leaves at the temperature of its solids, and it loses no heat.
figure:
  alt: Ore passes along a row of fluidised beds, each with its own share of fresh air.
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
    - text 61,62 left "ore // {{ T_s_in }}"
    - text 289,62 right "{{ T_s_out }} // wanted"
    - text 61,98 left "air, {{ T_g_in }}"
    - text 289,16 right "air out"
    - text 175,48 "equal beds"
given:
  T_s_in: {value: 820 degC, vary: 650 to 950 by 10}
  T_s_out: {value: 220 degC, vary: 160 to 320 by 10}
  T_g_in: {value: 20 degC, vary: 10 to 40 by 5}
  phi: {value: 1.0, vary: 0.9 to 2.2 by 0.1}
  N: {value: 3, vary: 2 to 5 by 1}
solver:
  eta_s:
    finds: the efficiency needed
    why: The share of the gap between the inlets that the ore must cross.
    is: (T_s_in - T_s_out) / (T_s_in - T_g_in)
  eta_N:
    finds: the efficiency of the row
    why: Each bed gets $1/N$ of the air, and divides the ore's gap from the fresh air by $1 + \phi/N$.
    is: staging.crossflow(phi, N)
  T_N:
    finds: the ore's outlet temperature
    why: The ore's outlet temperature with that many beds.
    is: T_s_in - eta_N * (T_s_in - T_g_in)
    unit: degC
  eta_max:
    finds: the limit for countless beds
    why: More beds help less and less, because $(1 + \phi/N)^N$ only tends to $e^{\phi}$.
    is: staging.thin_layer(phi)
  verdict:
    why: Compare that limit with what is needed.
    cases:
      possible: eta_max > eta_s
      impossible: otherwise
require:
  - abs(eta_max - eta_s) > 0.025
parts:
  a:
    ask: What share of the gap between the two inlet temperatures must the ore cross?
    answer: eta_s
    physical: 0 to 1
  b:
    ask: At what temperature would the ore leave a row of {{ N }} beds?
    answer: T_N
    tolerance: {span: T_s_in - T_g_in}
    hints:
      - Each bed gets only its share of the air ([[eq:crossflow-beds]]).
  c:
    ask: What share of the gap would it cross if the row had countless beds?
    answer: eta_max
    physical: 0 to 1
    hints:
      - Try more and more beds, keeping the total air the same. What does $(1 + \phi/N)^N$ tend to?
  d:
    ask: Can a row of beds meet the target?
    kind: choice
    answer: verdict
    options:
      possible: Yes, if it has enough beds
      impossible: No, however many beds it has
    hints:
      - Compare your answers to (a) and (c).
mistakes:
  - with:
      eta_max: min(phi, 1)
    say: That is the limit for counterflow. In a row, the air from the later beds leaves only lukewarm.
    keep: true
  - with: {eta_max: 1}
    say: More beds bring no more air, so each gets less. The efficiency levels off below 1.
    keep: true
published:
  eta_s: 0.75
  verdict: impossible
