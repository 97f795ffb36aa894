format: 1
id: levenspiel-16.15
title: A fluidised bed between two drums
source:
  work: levenspiel
  item: Problem 16.15
  adapted: The sketch is lost. We take both streams through all three units, in opposite orders.
topics: [mixed-heat-problems]
booklet: [recuperators, gas-solid-exchangers]
difficulty: 2
statement: |
  A pigment works heats fine powder with flue gas in two equal rotating drums in series, which together act as one
  countercurrent plug-flow exchanger. The powder enters at {{ T_s }} and leaves at {{ T_s1 }}; the gas enters at
  {{ T_g }} and leaves at {{ T_g1 }}.

  To do better, the works puts an ideal fluidised bed between the drums. Powder and gas both pass through all three
  units, in opposite orders. The flows, the inlet temperatures and each drum's $U A$ stay as they were. Specific heats
  are constant, and no heat is lost.
figure:
  alt: Powder passes through a drum, a fluidised bed and a second drum; gas passes through them in the opposite order.
  size: [340, 96]
  draw:
    - rect 70,32 126,72 fill=light "drum"
    - rect 214,32 270,72 fill=light "drum"
    - rect 148,18 192,76
    - rect 148,34 192,76 fill=dots
    - text 170,10 "bed"
    - arrow 48,64 69,64 thick
    - arrow 126,64 147,64 thick
    - arrow 192,40 213,40 thick
    - arrow 270,40 292,40 thick
    - arrow 292,64 271,64
    - arrow 214,64 203,64 203,91 170,91 170,77
    - arrow 148,26 139,26 139,40 127,40
    - arrow 70,40 48,40
    - text 45,66 left "powder // {{ T_s }}"
    - text 295,66 right "gas // {{ T_g }}"
    - text 45,40 left "gas"
    - text 295,40 right "powder"
given:
  T_s: {value: 0 degC, vary: 0 to 40 by 10}
  T_g: {value: 900 degC, vary: 600 to 1000 by 20}
  share: {value: 0.5, vary: 0.34 to 0.62 by 0.02}
  T_s1: {value: 450 degC, is: T_s + share * (T_g - T_s), unit: degC, round: 10}
  T_g1: {value: 450 degC, is: T_g - (T_s1 - T_s), unit: degC, round: 10}
solver:
  NTU:
    finds: the drums' transfer units
    why: >
      The two streams change by equal amounts, so their heat flows are equal, and the gap between them is the same all
      along the drums. The powder's rise over that gap is the two drums' $U A / (\dot{m} C)$.
    is: (T_s1 - T_s) / (T_g1 - T_s)
  dT:
    finds: the gap between the streams
    why: >
      With the bed in place there is again one gap $\Delta T$ between streams that pass each other. The drums raise the
      powder by $NTU \, \Delta T$. The bed raises it by $\Delta T$, since it leaves as hot as the gas that leaves. It
      ends $\Delta T$ short of the entering gas.
    is: (T_g - T_s) / (NTU + 2)
    unit: delta_degC
  T_s2:
    finds: the powder's new outlet temperature
    why: The powder's new outlet temperature.
    is: T_g - dT
    unit: degC
  size:
    why: Fine powder and gas reach one temperature within a centimetre or so. The bed's size appears in no balance.
    cases: {any: otherwise}
parts:
  a:
    ask: Find $U A / (\dot{m} C)$ for the powder in the two drums together.
    answer: NTU
    hints:
      - What do the present temperatures tell you about the two heat flows, and so about the gap between the streams?
  b:
    ask: At what temperature does the powder leave the new plant?
    answer: T_s2
    tolerance: {span: T_g - T_s}
    points: 2
    hints:
      - 'Gas and powder leave an ideal fluidised bed at the same temperature: see [[eq:one-bed]].'
      - Find the efficiency of each of the three units, and join them by [[eq:exchangers-in-series-balanced]].
  c:
    ask: What size of bed heats the powder most?
    kind: choice
    answer: size
    options:
      any: Size hardly matters, so a small, shallow bed will do
      one: A bed that holds as much powder as one drum
      two: A bed that holds as much powder as both drums
      large: The largest that will fit, since the gain grows with its size
    hints:
      - How far must gas travel through fine powder to reach its temperature?
mistakes:
  - with: {dT: (T_g - T_s) / (2 * NTU + 2)}
    say: The present temperatures give the transfer units of both drums together, not of each.
  - with: {dT: (T_g - T_s) / 2}
    say: That is the bed by itself. The drums still do their share.
  - with: {dT: (T_g - T_s) / (NTU + 1)}
    say: That is for the drums alone. The bed passes heat too.
  - with: {dT: (T_g - T_s) / (NTU / 2 + 2)}
    say: The powder passes through both drums, so both count.
  - part: c
    gives: large
    say: A bigger bed holds more powder, but cannot bring the leaving gas and powder closer than equal.
  - with: {NTU: ln((T_g - T_s) / (T_g - T_s1))}
    say: That holds the gas at its inlet temperature, but it cools as much as the powder warms.
  - with: {NTU: (T_s1 - T_s) / (T_g - T_s)}
    say: The drums are driven by the gap between gas and powder inside them, not by the gap between the two inlets.
    keep: true
