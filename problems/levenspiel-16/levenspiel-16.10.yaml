format: 1
id: levenspiel-16.10
title: Heat pipes between two chutes
source:
  work: levenspiel
  item: Problem 16.10
  adapted: The diagram is lost. We take the two unknown temperatures as those of the streams that leave the exchangers.
topics: [mixed-heat-problems]
booklet: [recuperators]
difficulty: 2
statement: |
  A plant that burns the oil out of drill cuttings uses its hot, clean product to warm its feed. The two powders slide
  in plug flow down separate chutes, which a great many heat pipes join so that the exchange is countercurrent. Each
  heat pipe is at one temperature from end to end, and no heat is lost. Both surfaces are spread evenly among the pipes.

  | | Cold feed | Hot product |
  | Inlet temperature | {{ T_1 }} | {{ T_3 }} |
  | Flow | {{ mdot_c }} | {{ mdot_h }} |
  | Specific heat | {{ C_c }} | {{ C_h }} |
  | Surface of heat pipes in its chute | {{ A_c }} | {{ A_h }} |
  | Coefficient on that surface | {{ U_c }} | {{ U_h }} |
figure:
  alt: Feed passes through one chute to a kiln, and returns through another; heat pipes join the chutes.
  size: [320, 100]
  draw:
    - rect 100,10 200,32 fill=light
    - rect 100,66 200,88 fill=mid
    - line 112,18 112,80 thick
    - line 131,18 131,80 thick
    - line 150,18 150,80 thick
    - line 169,18 169,80 thick
    - line 188,18 188,80 thick
    - text 106,49 left "heat pipes"
    - rect 258,36 304,62 "kiln"
    - arrow 72,21 99,21
    - text 69,21 left "feed, {{ T_1 }}"
    - arrow 200,21 281,21 281,35
    - text 232,12 "$T_2$"
    - arrow 281,62 281,77 201,77
    - text 238,88 "{{ T_3 }}"
    - arrow 100,77 72,77
    - text 69,77 left "product, $T_4$"
given:
  T_1: {value: 0 degC, vary: 0 to 30 by 5}
  T_3: {value: 800 degC, vary: 550 to 850 by 25}
  mdot_c: {value: 2.5 kg/s, vary: 2.5 to 4.5 by 0.25}
  share: {value: 0.8, vary: 0.52 to 0.68 by 0.04}
  mdot_h: {value: 2.0 kg/s, is: share * mdot_c, unit: kg/s, round: 0.1}
  C_c: 960 J/(kg*K)
  C_h: 900 J/(kg*K)
  A_c: {value: 100 m^2, vary: 60 to 140 by 10}
  A_h: {value: 80 m^2, vary: 50 to 120 by 10}
  U_c: {value: 120 W/(m^2*K), vary: 90 to 150 by 10}
  U_h: {value: 100 W/(m^2*K), vary: 80 to 140 by 10}
solver:
  UA:
    finds: the overall conductance
    why: All of the heat crosses both surfaces, so their resistances add.
    is: 1 / (1 / (U_c * A_c) + 1 / (U_h * A_h))
    unit: kW/K
  NTU:
    finds: the product's transfer units
    why: The transfer units of the hot stream.
    is: UA / (mdot_h * C_h)
  R:
    finds: the ratio of the heat flows
    why: Its heat flow over that of the cold stream.
    is: mdot_h * C_h / (mdot_c * C_c)
  P:
    finds: the product's efficiency
    why: The product's efficiency in countercurrent flow.
    is: exchangers.countercurrent(NTU, R)
    unit: percent
  T_2:
    finds: the feed's outlet temperature
    why: The feed gains what the product loses, so its own efficiency is $R P$.
    is: T_1 + R * P * (T_3 - T_1)
    unit: degC
  T_4:
    finds: the product's outlet temperature
    why: The product crosses that share of the gap between the inlets.
    is: T_3 - P * (T_3 - T_1)
    unit: degC
  eta:
    finds: the share recovered
    why: The product's fall, over the fall that it would make in cooling to the feed's inlet. This is $P$ again.
    is: (T_3 - T_4) / (T_3 - T_1)
    unit: percent
require:
  - NTU / (1 + NTU * (1 + R) / 2) - P > 0.015
  - NTU < 4
parts:
  a:
    ask: Find the overall $U A$ between the two powders.
    answer: UA
    hints:
      - The heat pipes act as the wall of one exchanger, with a film on each side.
  b:
    ask: Find $T_2$, the temperature of the warmed feed.
    answer: T_2
    tolerance: {span: T_3 - T_1}
    hints:
      - Neither outlet is known, so find $NTU$ and $R$ for one stream and use [[eq:countercurrent]].
  c:
    ask: Find $T_4$, the temperature of the cooled product.
    answer: T_4
    tolerance: {span: T_3 - T_1}
    hints:
      - The product loses what the feed gains.
  d:
    ask: What share is recovered of the heat that the hot product would give up in cooling to {{ T_1 }}?
    answer: eta
    hints:
      - Compare the product's actual fall in temperature with the greatest that it could make.
mistakes:
  - with:
      P: exchangers.cocurrent(NTU, R)
    say: That is for cocurrent flow. The heat pipes make the exchange countercurrent.
    keep: true
  - with: {eta: (T_2 - T_1) / (T_3 - T_1)}
    say: That is the feed's efficiency. The share is measured on the hot product.
  - with: {P: 1 / (1 / (1 - exp(-U_h * A_h / (mdot_h * C_h))) + R / (1 - exp(-U_c * A_c / (mdot_c * C_c))))}
    say: That puts all the heat pipes at one temperature. Each has its own, so the exchange is countercurrent.
  - with: {UA: (U_c * A_c + U_h * A_h) / 2}
    say: The two surfaces are in series, so add their resistances. A mean of the two conductances will not do.
