format: 1
id: levenspiel-13.16
title: A trick borrowed from a seal's flipper
source:
  work: levenspiel
  item: Problem 13.16
  adapted: >
    The sketches are lost. We take the cooled body as well mixed and the added exchanger as countercurrent, in a
    setting of our own.
topics: [recuperators]
difficulty: 3
statement: |
  An underwater laboratory pumps {{ mdot }} of its warm water (specific heat {{ C }}), at {{ T0 }}, out through a
  camera pod to flush the optics, and takes it back. The water in the pod is well mixed. The pod's wall, {{ A_p }} in
  area with an overall coefficient of {{ U_p }}, loses heat to the sea at {{ T_sea }}. The hoses lose none.

  A biologist on board points out that in a seal's flipper the veins lie against the arteries. So the crew fit a
  countercurrent exchanger between the outgoing and returning hoses, with {{ A_x }} of surface and an overall
  coefficient of {{ U_x }}. The flow stays the same.
figure:
  alt: Warm water passes through a countercurrent exchanger to a well-mixed pod in the sea, and returns through it.
  size: [350, 92]
  draw:
    - rect 110,22 190,66 fill=light
    - line 110,44 190,44 dashed
    - ellipse 226,14 306,74 fill=light "pod // (well mixed)"
    - arrow 70,33 228,33
    - arrow 228,55 70,55
    - text 67,33 left "supply, {{ T0 }}"
    - text 67,55 left "return"
    - text 150,12 "added exchanger"
    - text 300,84 "sea, {{ T_sea }}"
given:
  mdot: {value: 0.30 kg/s, vary: 0.20 to 0.45 by 0.01}
  C: 4184 J/(kg*K)
  T0: {value: 40 degC, vary: 32 to 48 by 1}
  T_sea: {value: 4 degC, vary: 2 to 12 by 1}
  A_p: {value: 3.0 m^2, vary: 2.0 to 4.0 by 0.2}
  U_p: {value: 418.4 W/(m^2*K), vary: 320 to 520 by 20}
  A_x: {value: 2.4 m^2, vary: 1.6 to 5.0 by 0.2}
  U_x: {value: 523 W/(m^2*K), vary: 450 to 750 by 25}
solver:
  NTU_p:
    finds: the pod's transfer units
    why: The transfer units of the pod.
    is: U_p * A_p / (mdot * C)
  T_before:
    finds: the first return temperature
    why: The pod is at its outlet temperature $T$ throughout, so $\dot{m} C (T_0 - T) = U A (T - T_{sea})$.
    is: T_sea + (T0 - T_sea) / (1 + NTU_p)
    unit: degC
  NTU_x:
    finds: the exchanger's transfer units
    why: The transfer units of the added exchanger.
    is: U_x * A_x / (mdot * C)
  P:
    finds: the exchanger's efficiency
    why: The same flow passes along both sides, so each crosses this share of the gap between the supply and the pod.
    is: NTU_x / (1 + NTU_x)
  T_pod:
    finds: the pod's temperature
    why: >
      The water now reaches the pod only $(1 - P)(T_0 - T)$ above the pod's temperature $T$. So
      $(1 - P)(T_0 - T) = NTU_p (T - T_{sea})$; solve for $T$.
    is: T_sea + (1 - P) * (T0 - T_sea) / (1 - P + NTU_p)
    unit: degC
  T_after:
    finds: the new return temperature
    why: On its way back the water is warmed by the outgoing stream.
    is: T_pod + P * (T0 - T_pod)
    unit: degC
  T_x:
    why: The outgoing water cools by as much as the returning water warms, and reaches the pod at this temperature.
    is: T0 - (T_after - T_pod)
    unit: degC
    diagram:
      hot: "T0, T_x"
      cold: "T_pod, T_after"
      of: the two streams in the added exchanger
      note: Equal heat flows make the lines parallel.
  saved:
    finds: the share saved
    why: The laboratory's loss is proportional to the fall in temperature between supply and return.
    is: (T_after - T_before) / (T0 - T_before)
    unit: percent
    symbol: s
parts:
  a:
    ask: At what temperature did the water come back before the exchanger was fitted?
    answer: T_before
    tolerance: {span: T0 - T_sea}
    hints:
      - A well-mixed vessel is everywhere at the temperature of the stream that leaves it.
  b:
    ask: With the exchanger, what is the temperature in the pod?
    answer: T_pod
    tolerance: {span: T0 - T_sea}
    hints:
      - >
        The exchanger has equal heat flows, so [[eq:countercurrent-balanced]] holds. Its inlets are the supply and the
        water leaving the pod.
      - Write the pod's feed temperature in terms of the pod's own, and put it into the pod's heat balance.
  c:
    ask: At what temperature does the water now come back to the laboratory?
    answer: T_after
    tolerance: {span: T0 - T_sea}
    hints:
      - The water leaves the pod at the pod's temperature, and then passes through the exchanger.
  d:
    ask: What percentage of the original heat loss is saved?
    answer: saved
    tolerance: {abs: 1 %}
    hints:
      - The heat lost shows in how much cooler the water comes back than it went out.
mistakes:
  - with: {T_before: T_sea + (T0 - T_sea) * exp(-NTU_p)}
    say: That is for plug flow through the pod, but its water is well mixed.
    keep: true
  - with: {T_pod: T_before}
    say: The pod is now fed with cooler water, so it does not stay at its old temperature.
  - with: {saved: 1 - saved}
    when: abs(saved - 0.5) > 0.02
    say: That is the share still lost.
  - with: {T_before: T_sea + (T0 - T_sea) * exp(-NTU_p), T_pod: T_sea + (1 - P) * (T0 - T_sea) / (exp(NTU_p) - P)}
    say: That has plug flow through the pod in both cases, but its water is well mixed.
  - with:
      P: exchangers.cocurrent(NTU_x, 1)
    say: That is for cocurrent flow. The added exchanger is countercurrent.
  - with: {T_pod: T_sea + (T0 - P * (T0 - T_sea) - T_sea) / (1 + NTU_p)}
    say: The exchanger's cold inlet is the water from the pod, which is warmer than the sea.
  - with:
      T_before: T_sea + (T0 - T_sea) * (2 - NTU_p) / (2 + NTU_p)
      T_pod: T_sea + (1 - P) * (T0 - T_sea) / ((2 + NTU_p) / (2 - NTU_p) - P)
    say: The water in the pod is well mixed, so it is at its outlet temperature, not at the mean of inlet and outlet.
