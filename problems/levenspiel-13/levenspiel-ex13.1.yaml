format: 1
id: levenspiel-ex13.1
title: Cooling the oil of a quench tank
source: {work: levenspiel, item: Example 13.1}
topics: [recuperators]
difficulty: 1
statement: |
  A forge keeps its quench tank in hand by pumping {{ mdot_h }} of oil (specific heat {{ C_h }}) through the inner
  tube of a double-pipe cooler, which it enters at {{ T_h_in }}. In the annulus {{ mdot_c }} of water (specific heat
  {{ C_c }}) runs the opposite way, entering at {{ T_c_in }}. The cooler has {{ A }} of surface and an overall
  coefficient of {{ U }}, and loses no heat to the room.
figure:
  alt: Oil in the inner tube of a double pipe, and water running the other way in the annulus.
  size: [340, 92]
  draw:
    - rect 100,30 240,62 fill=light
    - pipe 86,46 254,46 width=10 fill=white
    - arrow 62,46 84,46
    - arrow 256,46 278,46
    - arrow 150,46 190,46
    - arrow 228,6 228,29
    - arrow 112,62 112,86
    - arrow 190,57 150,57
    - text 59,46 left "oil // {{ T_h_in }}"
    - text 281,46 right "oil out"
    - text 233,14 right "water, {{ T_c_in }}"
    - text 117,78 right "water out"
given:
  T_h_in: {value: 150 degC, vary: 110 to 180 by 5}
  T_c_in: {value: 25 degC, vary: 10 to 30 by 1}
  mdot_h: {value: 1.0 kg/s, vary: 0.6 to 1.6 by 0.1}
  mdot_c: {value: 1.026 kg/s, vary: 0.80 to 2.00 by 0.05}
  C_h: {value: 2000 J/(kg*K), vary: 1900 to 2200 by 50}
  C_c: 4200 J/(kg*K)
  A: {value: 4.87 m^2, vary: 5.0 to 11.0 by 0.1}
  U: {value: 500 W/(m^2*K), vary: 400 to 650 by 25}
solver:
  NTU:
    why: With neither outlet known there is no log mean to start from, so work with the oil's transfer units.
    is: U * A / (mdot_h * C_h)
  R:
    finds: the ratio of the heat flows
    why: The oil's heat flow over the water's.
    is: mdot_h * C_h / (mdot_c * C_c)
  P:
    finds: the oil's efficiency
    why: These two fix the share of the gap between the inlets that the oil crosses.
    is: exchangers.countercurrent(NTU, R)
  T_h_out:
    finds: the oil's outlet temperature
    why: Take that share off the oil's inlet temperature.
    is: T_h_in - P * (T_h_in - T_c_in)
    unit: degC
  T_c_out:
    finds: the water's outlet temperature
    why: The water gains the heat that the oil loses.
    is: T_c_in + R * (T_h_in - T_h_out)
    unit: degC
require:
  - T_c_out < qty("90 degC")
  - NTU > 0.9 and R > 0.3
  - NTU / (1 + NTU * (1 + R) / 2) - P > 0.014
parts:
  a:
    ask: Find the number of transfer units, based on the oil.
    answer: NTU
    hints:
      - Compare the exchanger's $U A$ with the oil's heat flow, $\dot{m} C$, as in [[eq:ntu]].
  b:
    ask: At what temperature does the oil leave?
    answer: T_h_out
    tolerance: {span: T_h_in - T_c_in}
    points: 2
    hints:
      - Both outlets are unknown, so a log mean would need trial and error. The efficiency $P$ avoids it.
      - Put the oil's $NTU$ and $R$ into [[eq:countercurrent]]. $P$ is a share of the gap between the two inlets.
  c:
    ask: At what temperature does the water leave?
    answer: T_c_out
    tolerance: {span: T_h_in - T_c_in}
    hints:
      - Once one outlet is known, a heat balance gives the other.
mistakes:
  - with: {R: 1 / R}
    when: apart(R, 1, 0.15)
    say: $NTU$ and $R$ must be based on the same stream, with its $\dot{m} C$ on top in $R$.
  - with: {NTU: U * A / (mdot_c * C_c)}
    say: Those are the water's transfer units. Base them on the oil's $\dot{m} C$.
published:
  T_h_out: 71 degC
