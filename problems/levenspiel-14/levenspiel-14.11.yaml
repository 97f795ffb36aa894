format: 1
id: levenspiel-14.11
title: Three runs on a shaft cooler
source:
  work: levenspiel
  item: Problem 14.11
  adapted: >
    The bed's volume and the two densities, which the residence times need, are ours. The plots are asked for as
    choices. At equal heat flows the source draws a sharp front of uncertain position, whereas any finite rate of
    transfer gives a straight line at steady state; the right option is worded to hold for both.
topics: [gas-solid-exchangers]
difficulty: 2
statement: |
  Small fired pellets, {{ mdot_s }} of them at {{ T_s_in }}, sink as a packed bed down an upright shaft. Gas enters
  the bottom at {{ T_g_in }} and rises through them. Both are in plug flow, both have a specific heat of {{ C }}, and
  the pellets are so small that they match the gas's temperature almost at once. Three steady runs are made, with gas
  flows of {{ mdot1 }} (run 1), {{ mdot2 }} (run 2) and {{ mdot3 }} (run 3).

  The bed fills {{ V }} and its voidage is {{ eps }}. A pellet's density is {{ rho_s }}; take the gas's mean density
  in run 1 as {{ rho_g }}.
figure:
  alt: Pellets move down a shaft and gas moves up it.
  size: [280, 110]
  draw:
    - rect 112,22 168,88 fill=dots
    - arrow 126,2 126,21
    - arrow 126,88 126,108
    - arrow 154,108 154,89
    - arrow 154,22 154,2
    - text 120,10 left "pellets, {{ T_s_in }}"
    - text 120,99 left "pellets out"
    - text 160,99 right "gas, {{ T_g_in }}"
    - text 160,10 right "gas out"
given:
  mdot_s: {value: 10 t/h, vary: 6 to 14 by 1}
  T_s_in: {value: 1000 K, vary: 850 to 1000 by 10}
  T_g_in: {value: 500 K, vary: 320 to 520 by 10}
  C: 800 J/(kg*K)
  times2: {value: 2, vary: [0.5, 0.6, 0.7, 0.8, 1.3, 1.5, 1.8, 2]}
  times3: {value: 0.8, vary: [0.5, 0.6, 0.7, 0.8, 1.3, 1.5, 1.8, 2]}
  mdot1:
    value: 10 t/h
    is: mdot_s
    round: 1
  mdot2:
    value: 20 t/h
    is: times2 * mdot_s
    round: 0.1
  mdot3:
    value: 8 t/h
    is: times3 * mdot_s
    round: 0.1
  V: {value: 20 m^3, vary: 15 to 35 by 1}
  eps: {value: 0.40, vary: 0.36 to 0.44 by 0.02}
  rho_s: {value: 2500 kg/m^3, vary: 2200 to 3000 by 100}
  rho_g: {value: 0.65 kg/m^3, vary: 0.60 to 0.80 by 0.05}
solver:
  phi1:
    finds: the ratio of the heat flows in run 1
    why: Run 1. The specific heats are equal, so the ratio of heat flows is that of the mass flows.
    is: mdot1 / mdot_s
  eta1:
    finds: the pellets' efficiency in run 1
    why: >
      The stream with the smaller heat flow crosses the whole gap between the inlets; the other crosses only as much
      as the heat balance allows.
    is: staging.sharp_front(phi1)
  T_s_1:
    finds: the pellets' outlet temperature in run 1
    why: The pellets cross that share of the gap.
    is: T_s_in - eta1 * (T_s_in - T_g_in)
    unit: K
  T_g_1:
    finds: the gas's outlet temperature in run 1
    why: The gas gains what the pellets lose.
    is: T_g_in + (T_s_in - T_s_1) / phi1
    unit: K
  profile1:
    why: >
      A stream in excess drives the fall in temperature to the end where that stream leaves. With neither in excess,
      nothing drives it to either end.
    cases:
      cold: mdot1 > mdot_s
      hot: mdot1 < mdot_s
      balanced: otherwise
  phi2:
    finds: the ratio of the heat flows in run 2
    why: Run 2. The ratio of heat flows.
    is: mdot2 / mdot_s
  eta2:
    finds: the pellets' efficiency in run 2
    why: Again the stream with the smaller heat flow crosses the whole gap.
    is: staging.sharp_front(phi2)
  T_s_2:
    finds: the pellets' outlet temperature in run 2
    why: The pellets cross that share of the gap.
    is: T_s_in - eta2 * (T_s_in - T_g_in)
    unit: K
  T_g_2:
    finds: the gas's outlet temperature in run 2
    why: The gas gains what the pellets lose.
    is: T_g_in + (T_s_in - T_s_2) / phi2
    unit: K
  profile2:
    why: The fall in temperature is driven to the end where the stream in excess leaves.
    cases:
      cold: phi2 > 1
      hot: phi2 < 1
      balanced: otherwise
  phi3:
    finds: the ratio of the heat flows in run 3
    why: Run 3. The ratio of heat flows.
    is: mdot3 / mdot_s
  eta3:
    finds: the pellets' efficiency in run 3
    why: Again the stream with the smaller heat flow crosses the whole gap.
    is: staging.sharp_front(phi3)
  T_s_3:
    finds: the pellets' outlet temperature in run 3
    why: The pellets cross that share of the gap.
    is: T_s_in - eta3 * (T_s_in - T_g_in)
    unit: K
  T_g_3:
    finds: the gas's outlet temperature in run 3
    why: The gas gains what the pellets lose.
    is: T_g_in + (T_s_in - T_s_3) / phi3
    unit: K
  profile3:
    why: The fall in temperature is driven to the end where the stream in excess leaves.
    cases:
      cold: phi3 > 1
      hot: phi3 < 1
      balanced: otherwise
  t_s:
    why: A mean residence time is the mass held over the mass flow. The pellets fill all but the voids.
    is: (1 - eps) * V * rho_s / mdot_s
    unit: h
  t_g:
    why: The gas fills only the voids.
    is: eps * V * rho_g / mdot1
    unit: s
require:
  - (times2 - 1) * (times3 - 1) < 0
parts:
  a:
    ask: At what temperature do the pellets leave in run 1?
    answer: T_s_1
    tolerance: {span: T_s_in - T_g_in}
    same_for_all: With equal heat flows, each stream leaves at the other's inlet temperature.
    hints:
      - >
        Compare the two heat flows, $\dot{m} C$. How far can perfect countercurrent contact take each stream
        ([[eq:sharp-front]])?
  b:
    ask: At what temperature does the gas leave in run 1?
    answer: T_g_1
    tolerance: {span: T_s_in - T_g_in}
    same_for_all: With equal heat flows, each stream leaves at the other's inlet temperature.
  c:
    ask: Which describes the temperature along the shaft in run 1?
    kind: choice
    answer: profile1
    options:
      cold: It is {{ T_g_in }} everywhere, but for a thin zone at the top
      hot: It is {{ T_s_in }} everywhere, but for a thin zone at the bottom
      balanced: It falls from {{ T_s_in }} to {{ T_g_in }}, and the fall is not driven to either end
      mixed: It is the same from top to bottom, midway between the two inlets
    same_for_all: Run 1 is the balanced case, with which the other two are compared.
    hints:
      - Has either stream any heat flow to spare?
  d:
    ask: At what temperature do the pellets leave in run 2?
    answer: T_s_2
    tolerance: {span: T_s_in - T_g_in}
    same_for_all: >
      The stream with the smaller heat flow leaves at the other's inlet temperature; which one it is varies.
    hints:
      - Find which stream has the smaller heat flow. It crosses the whole gap, and the heat balance gives the other.
  e:
    ask: At what temperature does the gas leave in run 2?
    answer: T_g_2
    tolerance: {span: T_s_in - T_g_in}
    same_for_all: >
      The stream with the smaller heat flow leaves at the other's inlet temperature; which one it is varies.
  f:
    ask: Which describes the temperature along the shaft in run 2?
    kind: choice
    answer: profile2
    options:
      cold: It is {{ T_g_in }} everywhere, but for a thin zone at the top
      hot: It is {{ T_s_in }} everywhere, but for a thin zone at the bottom
      balanced: It falls from {{ T_s_in }} to {{ T_g_in }}, and the fall is not driven to either end
      mixed: It is the same from top to bottom, midway between the two inlets
    hints:
      - A stream with heat flow to spare fills the shaft with its own inlet temperature.
  g:
    ask: At what temperature do the pellets leave in run 3?
    answer: T_s_3
    tolerance: {span: T_s_in - T_g_in}
    same_for_all: >
      The stream with the smaller heat flow leaves at the other's inlet temperature; which one it is varies.
    hints:
      - Ask again which stream has the smaller heat flow.
  h:
    ask: At what temperature does the gas leave in run 3?
    answer: T_g_3
    tolerance: {span: T_s_in - T_g_in}
    same_for_all: >
      The stream with the smaller heat flow leaves at the other's inlet temperature; which one it is varies.
  i:
    ask: Which describes the temperature along the shaft in run 3?
    kind: choice
    answer: profile3
    options:
      cold: It is {{ T_g_in }} everywhere, but for a thin zone at the top
      hot: It is {{ T_s_in }} everywhere, but for a thin zone at the bottom
      balanced: It falls from {{ T_s_in }} to {{ T_g_in }}, and the fall is not driven to either end
      mixed: It is the same from top to bottom, midway between the two inlets
  j:
    ask: Find the mean residence time of the pellets in run 1.
    answer: t_s
    hints:
      - A mean residence time is the mass held in the shaft over the mass flow.
  k:
    ask: Find the mean residence time of the gas in run 1.
    answer: t_g
    hints:
      - The gas fills only the voids.
mistakes:
  - with: {t_s: V * rho_s / mdot_s, t_g: V * rho_g / mdot1}
    say: Each phase takes up only its own share of the bed's volume.
  - with:
      T_s_2: T_g_in
      T_g_2: T_s_in
      T_s_3: T_g_in
      T_g_3: T_s_in
    say: Both streams can cross the whole gap only if their heat flows are equal. Check the heat balance.
  - with:
      T_s_2: T_s_in - phi2 * (T_s_in - T_g_in)
      T_s_3: T_s_in - phi3 * (T_s_in - T_g_in)
    say: The pellets cannot become colder than the gas that cools them.
  - with:
      t_s: eps * V * rho_s / mdot_s
      t_g: (1 - eps) * V * rho_g / mdot1
    say: The voidage is the gas's share of the bed, and the pellets fill the rest.
