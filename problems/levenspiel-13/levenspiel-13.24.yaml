format: 1
id: levenspiel-13.24
title: The vat without its lagging
source:
  work: levenspiel
  item: Problem 13.24
  adapted: We add the final temperature and the time to a lower one, so that every variant has numbers to find.
topics: [recuperators]
difficulty: 3
statement: |
  A spa warms {{ V }} of fresh water, from {{ T0 }}, in a stirred and lidded copper vat. Spring water, {{ Q }} of it
  at {{ T_h }}, swirls through the vat's jacket, where it is well mixed. The wall between vat and jacket has an area
  of {{ A }} and an overall coefficient of {{ U }}.

  The owner has stripped off the lagging to show the copper. The jacket's outer wall, {{ A_o }} in area, now loses
  heat to the wind and rain at {{ T_air }} with an overall coefficient of {{ U_o }}. The vat itself exchanges heat
  only with the jacket. Both waters have a density of {{ rho }} and a specific heat of {{ C }}. Neglect the heat held
  in the jacket and the metal.
figure:
  alt: A stirred vat with spring water in its jacket, whose bare outer wall loses heat to the air.
  size: [350, 116]
  draw:
    - tank 118,36 232,104 level=36 fill=mid
    - tank 132,18 218,90 level=28 closed
    - line 175,8 175,44
    - line 165,44 185,44 thick
    - text 175,66 "{{ V }} // from {{ T0 }}"
    - arrow 88,94 117,94
    - arrow 232,46 261,46
    - text 85,94 left "{{ Q }} // {{ T_h }}"
    - text 264,46 right "to the drain"
    - arrow 234,84 261,84 dashed
    - text 264,84 right "loss to the air // at {{ T_air }}"
given:
  V: {value: 860 L, vary: 500 to 1200 by 20}
  Q: {value: 34.4 L/min, vary: 20 to 50 by 1}
  rho: 1000 kg/m^3
  C: 4184 J/(kg*K)
  T_h: {value: 67.5 degC, vary: 64 to 82 by 1}
  T0: {value: 5 degC, vary: 4 to 16 by 1}
  T_end: {value: 55 degC, vary: 48 to 60 by 1}
  U: {value: 400 W/(m^2*K), vary: 300 to 550 by 25}
  A: {value: 3.0 m^2, vary: 2.4 to 4.0 by 0.2}
  A_o: {value: 5.0 m^2, vary: 4.2 to 6.0 by 0.2}
  U_o: {value: 240 W/(m^2*K), vary: 80 to 280 by 10}
  T_air: {value: 9 degC, vary: 6 to 18 by 1}
  T_warm: {value: 35 degC, vary: 34 to 44 by 1}
solver:
  mC_h:
    finds: the heat flow of the spring water
    why: The heat flow of the spring water.
    is: rho * Q * C
    unit: W/K
    symbol: (\dot{m} C)_h
  T_max:
    finds: the final temperature
    why: >
      In the end the vat is as warm as the jacket and takes no more heat. All that the spring water gives up then goes
      to the air, so $\dot{m} C (T_h - T) = U_o A_o (T - T_{air})$.
    is: T_air + mC_h * (T_h - T_air) / (mC_h + U_o * A_o)
    unit: degC
  reached:
    why: The vat creeps up towards that temperature and cannot pass it.
    cases:
      yes: T_max > T_end
      no: otherwise
  G:
    finds: the heat rate for each kelvin of gap
    why: >
      The jacket's balance is $\dot{m} C (T_h - T_j) = U_o A_o (T_j - T_{air}) + U A (T_j - T)$. Eliminating $T_j$
      gives the heat to the vat as $G (T_{max} - T)$.
    is: 1 / (1 / (U * A) + 1 / (mC_h + U_o * A_o))
    unit: W/K
  WC:
    finds: the heat capacity of the batch
    why: The heat capacity of the batch.
    is: rho * V * C
    unit: MJ/K
    symbol: C_{batch}
  t:
    finds: the heating time
    why: Integrate $C_{batch} \, dT/dt = G (T_{max} - T)$.
    is: exchangers.batch_time(WC, G, T_max - T0, T_max - T_warm)
    unit: min
require:
  - abs(T_max - T_end) > qty("2 delta_degC")
  - T_max - T_warm > qty("8 delta_degC") and T_max - T0 > 2.3 * (T_max - T_warm)
  - abs(T_max - T_air - (T_h - T_air) * exp(-U_o * A_o / mC_h)) > 0.012 * (T_h - T_air)
parts:
  a:
    ask: What temperature does the vat approach if it is left for a very long time?
    answer: T_max
    tolerance: {span: T_h - T_air}
    points: 2
    hints:
      - Before integrating anything, find the steady state, when no heat crosses the inner wall.
  b:
    ask: The owner wants the water at {{ T_end }}. How long must she wait?
    kind: choice
    answer: reached
    options:
      yes: A finite time, though longer than with the lagging on
      same: Just as long as with the lagging on
      no: For ever; it cannot be done
    hints:
      - Compare what she wants with your answer to (a).
  c:
    ask: How long does the water take to reach {{ T_warm }}?
    answer: t
    points: 2
    tolerance: 3%
    hints:
      - >
        The jacket's balance has three terms: the spring water, the vat and the air. Eliminate the jacket's temperature.
      - The heat to the vat is proportional to its gap from the temperature of (a), so [[eq:batch]] holds for that gap.
mistakes:
  - with: {T_max: T_h}
    say: The jacket loses heat to the air even when the vat takes none, so it never reaches the spring's temperature.
  - with: {G: U * A}
    say: The jacket is cooler than its final temperature while the vat is drawing heat from it.
  - with: {U_o: 0 * U_o}
    say: That is for the lagged vat. The jacket now loses heat to the air.
  - with:
      t: exchangers.batch_time(WC, 1 / (1 / (U * A) + 1 / mC_h), T_h - T0, T_h - T_warm)
    say: That is the time with the lagging on. The loss to the air slows the heating from the start.
  - part: b
    gives: same
    say: The jacket now loses heat to the air, so it runs cooler than it did.
  - with: {T_max: T_air + (T_h - T_air) * exp(-U_o * A_o / mC_h)}
    say: That has the spring water in plug flow, but the jacket is well mixed.
  - with: {T_air: qty("0 degC")}
    say: The wind cools the jacket towards its own temperature, not towards 0 °C.
