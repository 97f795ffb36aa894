format: 1
id: levenspiel-13.8
title: How much hot air from a steam vent?
source:
  work: levenspiel
  item: Problem 13.8
  adapted: The plot of heat against temperature is asked for through two of its points.
topics: [recuperators]
difficulty: 3
statement: |
  A charcoal retort vents steam at atmospheric pressure and {{ T_s }}. Its owners would like to heat dry air with it,
  in a countercurrent exchanger so large that the two streams may touch in temperature, though never cross. The air
  (molar heat capacity {{ C_a }}) enters at {{ T0 }}. Water's molar mass is {{ M }}.

  Plot the steam's temperature against the heat $Q$ that a mole of it has given up, joining these points with straight
  lines, and work from your plot.

  | State | Temperature | Enthalpy |
  | Superheated steam | {{ T_s }} | {{ H_s }} |
  | Saturated steam | {{ T_b }} | {{ H_v }} |
  | Saturated water | {{ T_b }} | {{ H_l }} |
  | Cold water | {{ T0 }} | {{ H0 }} |
given:
  T_s: {value: 600 degC, vary: 300 to 700 by 10}
  T0: {value: 0 degC, vary: 18 to 40 by 1}
  T_b: 100 degC
  H_s:
    value: 3704.7 kJ/kg
    is: qty("1 kJ/kg") * interpolate((T_s - T_b) / qty("100 delta_degC"), [1, 3, 5, 7], [2875.3, 3278.2, 3704.7, 4158.9])
    round: 0.1
  H_v: 2675.5 kJ/kg
  H_l: 417.5 kJ/kg
  H0:
    value: 0 kJ/kg
    is: qty("4.185 kJ/(kg*K)") * (T0 - qty("0 degC"))
    round: 0.1
  C_a: 29.29 J/(mol*K)
  M: 18 g/mol
solver:
  Q_sup:
    finds: the superheat of a mole of steam
    why: >
      The plot falls in a straight line while the steam loses its superheat. It then runs level while the steam
      condenses, and falls again as the water cools.
    is: M * (H_s - H_v)
    unit: kJ/mol
  Q_all:
    finds: the whole heat of a mole of steam
    why: At the far end of the plot the steam has become cold water.
    is: M * (H_s - H0)
    unit: kJ/mol
  n_hot:
    finds: the most air
    why: >
      The air's line must start from the steam's inlet temperature and stay below the steam's line. More air makes it
      flatter, so the limit is reached when it lies along the superheat line and touches the dew point.
    is: Q_sup / (C_a * (T_s - T_b))
  share:
    finds: the share recovered
    why: The heat that this air takes up, from its inlet to its outlet, over all that the steam could give.
    is: n_hot * C_a * (T_s - T0) / Q_all
    unit: percent
    symbol: \eta
    diagram:
      hot: "T_s, T_b, T_b"
      cold: "T0, T_b, T_s"
      of: the steam and the air
      heat: share * Q_all
      note: With the most air, the lines lie together above the dew point. Only part of the steam condenses.
  n_cold:
    finds: the least air
    why: >
      Now the air's line starts from the cold end of the plot. Less air makes it steeper, until it touches the dew
      point: the air has then reached the boiling point on the heat of condensing and cooling the water.
    is: (Q_all - Q_sup) / (C_a * (T_b - T0))
  T_a:
    finds: the air's outlet temperature
    why: That air takes up all of the heat.
    is: T0 + Q_all / (n_cold * C_a)
    unit: degC
  T_x:
    why: For the plot, the air's temperature where the last of the steam condenses.
    is: T0 + M * (H_l - H0) / (n_cold * C_a)
    unit: degC
    diagram:
      hot: "T_s, T_b, T_b, T0"
      cold: "T0, T_x, T_b, T_a"
      of: the steam and the air
      heat: Q_all
      note: With the least air, the lines touch at the dew point and at the cold end.
parts:
  a:
    ask: How much heat has a mole of steam given up when it starts to condense?
    answer: Q_sup
    hints:
      - The table is for a kilogram, and the question for a mole.
  b:
    ask: How much has it given up when it has become water at {{ T0 }}?
    answer: Q_all
  c:
    ask: What is the most air, in moles for each mole of steam, that can be heated all the way to {{ T_s }}?
    answer: n_hot
    points: 2
    same_for_all: >
      It is the ratio of the molar heat capacities of steam and air, which hardly changes with the temperature.
    hints:
      - On the same plot the air is a straight line, whose slope depends on how much air there is.
      - >
        An overall balance is not enough. Start the air's line at the hot end, and see which corner of the steam's line
        it touches first.
  d:
    ask: What percentage of the heat in part (b) does that air recover?
    answer: share
    hints:
      - That air is warmed over the whole way from its inlet temperature.
  e:
    ask: What is the least air, in moles for each mole of steam, that can turn the steam into water at {{ T0 }}?
    answer: n_cold
    points: 2
    hints:
      - Start the air's line at the cold end, and make it steeper until it touches the steam's line.
  f:
    ask: At what temperature does the air of part (e) leave?
    answer: T_a
    tolerance: {span: T_b - T0, rel: 2%}
    hints:
      - This air takes up all of the heat of part (b).
mistakes:
  - with: {n_hot: Q_all / (C_a * (T_s - T0))}
    say: >
      That meets the overall balance, but the lines would cross: latent heat cannot warm air above the boiling point.
  - with: {n_cold: Q_all / (C_a * (T_s - T0))}
    say: With so little air, it would have to be hotter than the steam that is condensing beside it.
  - with: {n_cold: Q_all / (C_a * (T_b - T0))}
    say: The air may leave above the boiling point. It is held to that only where the steam starts to condense.
  - with: {share: Q_sup / Q_all}
    say: The air also takes latent heat while it is below the boiling point.
  - with: {n_hot: Q_sup / (C_a * (T_s - T0))}
    say: The superheat need only lift the air from the boiling point. Latent heat can do the rest.
  - with: {n_cold: M * (H_l - H0) / (C_a * (T_b - T0))}
    say: That lets the lines touch where condensing ends. They would then cross before the point where it starts.
