format: 1
id: levenspiel-ex14.1
title: A stack of beds for cooling lime
source: {work: levenspiel, item: Example 14.1}
topics: [gas-solid-exchangers]
difficulty: 2
statement: |
  Powdered lime leaves a calciner at {{ T_s_in }} and must be cooled to {{ T_s_out }}. It will spill down through a
  stack of fluidised beds, while air, fed to the lowest at {{ T_g_in }}, rises through each in turn. The air flow is
  set so that air and lime have equal heat flows, $\dot{m} C$. Every bed is ideal: it is well mixed, its gas leaves at
  the temperature of its solids, and it loses no heat.
figure:
  alt: Lime passes down a stack of fluidised beds, and air passes up.
  size: [300, 132]
  draw:
    - rect 115,20 185,112
    - rect 115,30 185,46 fill=dots
    - rect 115,86 185,102 fill=dots
    - line 150,52 150,82 dashed
    - arrow 82,36 114,36
    - arrow 185,96 218,96
    - arrow 150,131 150,113
    - arrow 150,20 150,2
    - arrow 174,46 174,60
    - arrow 126,72 126,86
    - text 79,36 left "lime, {{ T_s_in }}"
    - text 221,96 right "lime out"
    - text 156,123 right "air, {{ T_g_in }}"
    - text 156,10 right "air out"
    - text 190,64 right "how many beds?"
given:
  beds: {value: 3, vary: 3 to 7 by 1}
  rough: {value: 800 delta_degC, vary: 600 to 960 by 10}
  T_g_in: {value: 20 degC, vary: 10 to 40 by 5}
  T_s_out:
    value: 220 degC
    is: T_g_in + rough / (beds + 1)
    round: 5
  T_s_in:
    value: 820 degC
    is: T_s_out + beds * (T_s_out - T_g_in)
    round: 1
solver:
  eta_s:
    finds: the solids' efficiency
    why: The share of the gap between the inlets that the lime must cross.
    is: (T_s_in - T_s_out) / (T_s_in - T_g_in)
  N:
    finds: the number of beds
    why: >
      With equal heat flows, $N$ beds in counterflow give $\eta_s = N/(N + 1)$ ([[eq:counterflow-stages]]). Solve for
      $N$.
    is: nearest(eta_s / (1 - eta_s))
  dT:
    finds: the step from bed to bed
    why: In each bed the lime falls by as much as the air rises, so the temperatures go down in equal steps.
    is: (T_s_in - T_s_out) / N
    unit: delta_degC
  T1:
    finds: the temperature of the top bed
    why: The top bed, and the air that leaves it.
    is: T_s_in - dT
    unit: degC
    diagram:
      hot: T_s_in, T_s_out
      cold: T_g_in, T1
      flow: countercurrent
      note: Only the ends are exact, since the temperatures change in steps from bed to bed.
  T2:
    why: The second bed is one step lower.
    is: T1 - dT
    unit: degC
  T_N:
    why: The lowest bed is well mixed, and so is at the temperature of the lime that leaves it.
    is: T_s_out
    unit: degC
parts:
  a:
    ask: How many beds are needed?
    kind: integer
    answer: N
    points: 2
    hints:
      - >
        Write a heat balance for one bed. With equal heat flows, how do the steps in temperature from bed to bed
        compare?
  b:
    ask: At what temperature does the air leave the top bed?
    answer: T1
    tolerance: {span: T_s_in - T_g_in}
    hints:
      - The air gains as many kelvin as the lime loses.
  c:
    ask: What is the temperature of the second bed from the top?
    answer: T2
    tolerance: {span: T_s_in - T_g_in}
  d:
    ask: What is the temperature of the lowest bed?
    answer: T_N
    tolerance: {span: T_s_in - T_g_in}
    same_for_all: A well-mixed bed is at the temperature of what leaves it, which is the point of the part.
    hints:
      - A bed is well mixed. What does that say of the streams that leave it?
mistakes:
  - with: {N: nearest(1 / (1 - eta_s))}
    say: That counts the steps between the two inlet temperatures. There is one bed fewer.
  - with: {T1: T_s_in}
    say: The air leaves at the temperature of the top bed, which it has already cooled below that of the feed.
  - with: {T_N: T_g_in}
    say: The air warms as soon as it enters the lowest bed, which is at the temperature of the streams that leave it.
  - with: {dT: (T_s_in - T_g_in) / N}
    say: The beds take the lime only to its outlet temperature, not to that of the fresh air.
published:
  eta_s: 0.75
  N: 3
  T1: 620 degC
  T2: 420 degC
  T_N: 220 degC
