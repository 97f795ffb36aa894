format: 1
id: levenspiel-14.15
title: More gas, or less, under the belt?
source: {work: levenspiel, item: Problem 14.15}
topics: [gas-solid-exchangers]
difficulty: 2
statement: |
  Finely crushed bauxite at {{ T_s_in }} rides a long perforated belt, while kiln exhaust at {{ T_g_in }} rises evenly
  through it, just fast enough to fluidise it. The layer is then well mixed from top to bottom, but not along the
  belt, and it leaves at {{ T_s_out }}. Gas and particles reach one temperature wherever they meet, and no heat is
  lost. The manager wants the bauxite hotter, at the same feed rate, and tries two changes to the present gas flow.
figure:
  alt: A layer of bauxite travels along a perforated belt, with hot gas blown up through it.
  size: [350, 100]
  draw:
    - rect 90,40 260,62 fill=dots
    - line 84,64 266,64 thick dashed
    - arrow 62,51 89,51
    - arrow 260,51 287,51
    - arrow 115,86 115,67
    - arrow 175,86 175,67
    - arrow 235,86 235,67
    - arrow 115,38 115,19
    - arrow 175,38 175,19
    - arrow 235,38 235,19
    - text 59,51 left "bauxite // {{ T_s_in }}"
    - text 290,51 right "{{ T_s_out }} // at present"
    - text 175,94 "exhaust, {{ T_g_in }}"
    - text 175,10 "gas out"
given:
  T_s_in: {value: 0 degC, vary: 0 to 30 by 5}
  T_g_in: {value: 640 degC, vary: 520 to 760 by 10}
  share: {value: 0.75, vary: 0.55 to 0.80 by 0.01}
  T_s_out:
    value: 480 degC
    is: T_s_in + share * (T_g_in - T_s_in)
    round: 5
  x_up: {value: 20 percent, vary: 15 to 40 by 5}
  x_down: {value: 20 percent, vary: 10 to 35 by 5}
solver:
  phi:
    finds: the present ratio of the heat flows
    why: >
      For a layer mixed only through its depth, $\eta_s = 1 - e^{-\phi}$ ([[eq:thin-layer]]). Solve for the present
      ratio of heat flows.
    is: ln((T_g_in - T_s_in) / (T_g_in - T_s_out))
  phi_up:
    finds: the ratio at the higher gas flow
    why: The ratio follows the gas flow.
    is: phi * (1 + x_up)
  T_up:
    finds: the outlet temperature at the higher gas flow
    why: The layer is still fluidised, so the same relation holds.
    is: T_s_in + staging.thin_layer(phi_up) * (T_g_in - T_s_in)
    unit: degC
  phi_down:
    why: The ratio at the lower gas flow.
    is: phi * (1 - x_down)
  T_down:
    finds: the outlet temperature at the lower gas flow
    why: >
      In the settled layer the gas leaves cold until the front breaks through the top, so none of its heat is wasted
      before the solids are hot right through.
    is: T_s_in + staging.sharp_front(phi_down) * (T_g_in - T_s_in)
    unit: degC
parts:
  a:
    ask: Find the present ratio of the gas's heat flow, $\dot{m} C$, to the bauxite's.
    answer: phi
    hints:
      - The present outlet temperature gives the efficiency, and [[eq:thin-layer]] then gives $\phi$.
  b:
    ask: >
      The gas flow is raised by {{ x_up }}, and the layer behaves as before. At what temperature does the bauxite
      leave?
    answer: T_up
    tolerance: {span: T_g_in - T_s_in}
    hints:
      - The ratio of the heat flows is in proportion to the gas flow.
  c:
    ask: >
      Instead it is lowered by {{ x_down }}. The layer settles and stops mixing, so that a sharp front moves up
      through it. At what mean temperature does the bauxite leave?
    answer: T_down
    tolerance: {span: T_g_in - T_s_in}
    points: 2
    hints:
      - When the layer settles, the pattern of contact changes as well as $\phi$ ([[eq:sharp-front]]).
mistakes:
  - with: {T_down: T_s_in + (1 - exp(-phi_down)) * (T_g_in - T_s_in)}
    say: That is for a fluidised layer. The settled one is not mixed, and uses the gas better.
    keep: true
  - with: {T_down: T_s_in + phi_down * (T_g_in - T_s_in)}
    when: phi_down > 1.03
    say: The solids cannot become hotter than the gas that heats them.
  - with: {phi: (T_s_out - T_s_in) / (T_g_in - T_s_out)}
    say: That is for one well-mixed bed. This layer is not mixed along the belt.
  - with: {T_up: T_s_in + (1 + x_up) * (T_s_out - T_s_in)}
    say: The rise in temperature is not in proportion to the gas flow. It is $\phi$ that is.
  - with: {phi: (T_s_out - T_s_in) / (T_g_in - T_s_out), T_up: T_s_in + phi_up / (1 + phi_up) * (T_g_in - T_s_in)}
    say: That is for one well-mixed bed. This layer is not mixed along the belt.
  - with: {phi_down: phi_up * (1 - x_down)}
    when: phi_up * (1 - x_down) < 1
    say: Both changes are made to the present flow, not one after the other.
  - with: {T_down: T_g_in}
    when: phi_down < 0.97
    say: The front has not crossed the whole layer unless the gas's heat flow is at least that of the solids.
    keep: true
