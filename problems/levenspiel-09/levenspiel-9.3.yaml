format: 1
id: levenspiel-9.3
title: Radiator or convector?
source:
  work: levenspiel
  item: Problem 9.3
  adapted: With black paint the two losses are never equal, so the ratio, its peak and a second paint are asked for too.
topics: [heat-mechanisms]
booklet: [properties]
difficulty: 3
statement: |
  A glasshouse is warmed by a wide, level, painted pipe. The air, and everything that the pipe sees, is at {{ T0 }}.
  The paint is grey in the radiative sense, with an emissivity of {{ eps }}. At every pipe temperature, take the
  coefficient of natural convection as $h_c = 1.2 \, \Delta T^{1/3}$ in SI units, where $\Delta T$ is the pipe's
  excess over the air.
given:
  eps: {value: 0.97, vary: 0.45 to 0.97 by 0.01}
  T0: {value: 20 degC, vary: 8 to 28 by 1}
  T1: {value: 50 degC, vary: 35 to 65 by 5}
  eps2: {value: 0.40, vary: 0.30 to 0.46 by 0.02}
solver:
  h_c:
    finds: the convection coefficient
    why: Both losses share one area and one temperature difference, so compare their coefficients. First convection.
    is: convection.air_pipe_turbulent(T1 - T0)
    unit: W/(m^2*K)
  h_r:
    finds: the radiation coefficient
    why: The pipe is small beside the glasshouse, so the factor for radiation is just the paint's emissivity.
    is: radiation.coefficient(T1, T0, eps)
    unit: W/(m^2*K)
  r:
    why: The ratio of the two losses.
    is: h_c / h_r
  T_m:
    finds: the temperature of the peak
    why: >
      The ratio goes as $(T - T_0)^{1/3} / [(T^2 + T_0^2)(T + T_0)]$, which rises from nothing and then falls. Try a
      few temperatures, or set the slope of its logarithm to zero, as here.
    solve: 1 / (3 * (T_m - T0)) == 2 * T_m / (T_m**2 + T0**2) + 1 / (T_m + T0)
    between: [T0 + qty("5 delta_degC"), 400 degC]
    unit: degC
  h_cm:
    why: The convection coefficient at that peak.
    is: convection.air_pipe_turbulent(T_m - T0)
    unit: W/(m^2*K)
  h_rm:
    finds: the radiation coefficient at the peak
    why: And the radiation coefficient.
    is: radiation.coefficient(T_m, T0, eps)
    unit: W/(m^2*K)
  r_max:
    why: The greatest ratio.
    is: h_cm / h_rm
  verdict:
    why: The losses can match only if the peak reaches 1. At the air's own temperature both are nothing.
    cases:
      can: r_max > 1
      never: otherwise
  T2:
    why: >
      With the new paint, the ratio passes through 1 on each side of its peak. Search on the hot side, finding the two
      coefficients below at each guess.
    solve: h_c2 == h_r2
    between: [T_m, 900 degC]
    unit: degC
  h_c2:
    finds: the convection coefficient with the new paint
    why: The convection coefficient there.
    is: convection.air_pipe_turbulent(T2 - T0)
    unit: W/(m^2*K)
  h_r2:
    finds: the radiation coefficient with the new paint
    why: The radiation coefficient matches it.
    is: radiation.coefficient(T2, T0, eps2)
    unit: W/(m^2*K)
require:
  - apart(r_max, 1, 0.06)
  - eps > eps2 + 0.04
parts:
  a:
    ask: With the pipe at {{ T1 }}, find the ratio of its loss by convection to its loss by radiation.
    answer: r
    hints:
      - Write the radiation as a coefficient too ([[eq:radiation-coefficient]]).
  b:
    ask: Find the greatest value that this ratio takes at any pipe temperature above that of the air.
    answer: r_max
    points: 2
    hints:
      - Tabulate $h_c / h_r$ against the pipe's temperature. The peak is broad, so steps of 20 K will do.
  c:
    ask: Is there a pipe temperature, above that of the air, at which the two losses are equal?
    kind: choice
    answer: verdict
    options:
      can: Yes
      never: No
    shuffle: false
    hints:
      - >
        The radiation coefficient does not vanish as the pipe cools to the air's temperature, but the convection
        coefficient does. Use your answer to (b).
  d:
    ask: >
      The pipe is given a metallic paint of emissivity {{ eps2 }}. Find the highest pipe temperature at which the two
      losses are now equal.
    answer: T2
    tolerance: {span: T2 - T0, rel: 2%}
    points: 2
    hints:
      - A ratio that rises and then falls can pass through 1 twice. Search on the hot side of its peak.
mistakes:
  - with:
      T2: T0 + qty("1 delta_degC") / ((qty("1.2 W/(m^2*K)") / (4 * eps2 * sigma_sb * T0**3))**3 - qty("4.75 delta_degC") / T0)
    say: >
      The losses are equal there too, but that is the lower of two such temperatures. Search on the hot side of the
      peak.
