format: 1
id: levenspiel-13.5
title: A double pipe that feeds itself
source:
  work: levenspiel
  item: Problem 13.5
  adapted: The drawing is lost. The piping, the two flows and the two inlet temperatures are ours.
topics: [recuperators]
difficulty: 3
statement: |
  A brewery's blending station has been plumbed in an odd way. Cold water, {{ mdot1 }} at {{ T1 }}, passes along the
  inner tube of a double-pipe exchanger and comes out at $T_3$. It is then joined by {{ mdot2 }} of hot water at
  {{ T2 }}. The whole blend flows back through the annulus, countercurrent to the inner tube, and leaves at $T_4$. The
  exchanger has {{ A }} of surface and an overall coefficient of {{ U }}. Water's specific heat is {{ C }}, and no
  heat is lost.
figure:
  alt: Cold water leaves the inner tube, is joined by hot water, and the blend returns through the annulus.
  size: [370, 96]
  draw:
    - rect 90,36 230,68 fill=light
    - pipe 76,52 244,52 width=10 fill=white
    - arrow 54,52 74,52
    - arrow 140,52 180,52
    - arrow 246,52 274,52 274,19
    - dot 274,16
    - arrow 310,16 277,16
    - arrow 274,16 218,16 218,35
    - arrow 180,63 140,63
    - arrow 102,68 102,92
    - text 51,52 left "{{ mdot1 }} // {{ T1 }}"
    - text 313,18 right "{{ mdot2 }} // {{ T2 }}"
    - text 260,62 "$T_3$"
    - text 107,84 right "$T_4$"
    - text 213,22 left "blend"
given:
  mdot1: {value: 1.0 kg/s, vary: 0.6 to 1.3 by 0.1}
  mdot2: {value: 1.0 kg/s, vary: 0.5 to 1.6 by 0.1}
  T1: {value: 10 degC, vary: 5 to 20 by 1}
  T2: {value: 90 degC, vary: 70 to 95 by 1}
  A: {value: 8 m^2, vary: 10 to 20 by 1}
  U: {value: 523 W/(m^2*K), vary: 450 to 800 by 25}
  C: 4184 J/(kg*K)
solver:
  R:
    finds: the ratio of the heat flows
    why: The inner tube carries the cold water, and the annulus both flows. This is the ratio of their heat flows.
    is: mdot1 / (mdot1 + mdot2)
  NTU:
    finds: the inner stream's transfer units
    why: The transfer units of the inner stream.
    is: U * A / (mdot1 * C)
  P:
    finds: the inner stream's efficiency
    why: The inner stream crosses this share of the gap between its inlet and the blend, so $T_3 - T_1 = P (T_b - T_1)$.
    is: exchangers.countercurrent(NTU, R)
  T3:
    finds: the inner tube's outlet temperature
    why: The blend is at $T_b = R T_3 + (1 - R) T_2$. Put that in, and solve for $T_3$.
    is: T1 + P * (1 - R) * (T2 - T1) / (1 - P * R)
    unit: degC
  T_b:
    why: The blend, as it enters the annulus.
    is: T2 - R * (T2 - T3)
    unit: degC
  T4:
    finds: the temperature of the leaving blend
    why: Seen from outside, two streams go in and one comes out, so the exchanger has no effect on $T_4$.
    is: T2 - R * (T2 - T1)
    unit: degC
    diagram:
      hot: "T_b, T4"
      cold: "T1, T3"
require:
  - apart(P, NTU / (1 + NTU * (1 + R) / 2), 0.028)
  - NTU < 3.5
parts:
  a:
    ask: What share of the gap between the exchanger's two inlet temperatures does the inner stream cross?
    answer: P
    physical: 0 to 1
    hints:
      - How much water flows in the annulus? Find the inner stream's $NTU$ and $R$, and use [[eq:countercurrent]].
  b:
    ask: Find $T_3$.
    answer: T3
    tolerance: {span: T2 - T1}
    points: 2
    hints:
      - >
        The annulus is fed with the blend, whose temperature depends on $T_3$. Write both relations and solve them
        together.
  c:
    ask: Find $T_4$.
    answer: T4
    tolerance: {span: T2 - T1}
    hints:
      - Draw a boundary round the whole station, and balance the heat that crosses it.
mistakes:
  - with: {T3: T1 + P * (T2 - T1)}
    say: The annulus is fed with the blend, which is cooler than the hot water.
  - with: {T3: T1 + P * (1 - R) * (T2 - T1)}
    say: That feeds the annulus at the temperature at which the blend leaves. The blend enters hotter than that.
  - with:
      P: exchangers.countercurrent(NTU, mdot1 / mdot2)
    say: The annulus carries the cold water as well as the hot.
  - with: {P: NTU / (1 + NTU)}
    say: 'The two heat flows are not equal: the annulus carries both streams of water.'
    keep: true
  - with: {T4: (T1 + T2) / 2}
    when: apart(mdot1, mdot2, 0.12)
    say: A blend's temperature is the mean of its parts, weighted by their flows.
  - with: {T3: T1 + P * (T2 - T1) / (2 - P)}
    when: apart(mdot1, mdot2, 0.25)
    say: The two flows differ, so weight their temperatures by them where they join.
