format: 1
id: levenspiel-13.12
title: A ferry's oil cooler, before and after a season
source: {work: levenspiel, item: Problem 13.12}
topics: [recuperators]
difficulty: 2
statement: |
  A ferry cools its gearbox oil with harbour water in a 3–6 shell-and-tube exchanger, the oil passing through the
  shells. Just after the refit the oil went in at {{ T_h_in }} and came out at {{ T_h_out }}, while the water warmed
  from {{ T_c_in }} to {{ T_c_out }}. A season later the tubes are furred, and the oil comes out at {{ T_h_late }}. Both
  flows and both inlet temperatures are as they were. If a duty lies where the chart is too steep to read, use the
  equations and keep four figures.
given:
  T_h_in: {value: 110 degC, vary: 95 to 125 by 5}
  T_c_in: {value: 10 degC, vary: 9 to 14 by 1}
  T_h_out: {value: 35 degC, vary: 15 to 20 by 1}
  T_c_out: {value: 60 degC, vary: 50 to 70 by 1}
  worse: {value: 15 delta_degC, vary: 7 to 12 by 1}
  T_h_late:
    value: 50 degC
    is: T_h_out + worse
    round: 1
solver:
  R:
    finds: the ratio of the heat flows
    why: The oil's heat flow over the water's, which fouling does not change.
    is: (T_c_out - T_c_in) / (T_h_in - T_h_out)
  T_c_late:
    finds: the water's new outlet temperature
    why: The heat balance gives the water's outlet temperature now.
    is: T_c_in + R * (T_h_in - T_h_late)
    unit: degC
  P_clean:
    finds: the clean efficiency
    why: The oil's efficiency after the refit.
    is: (T_h_in - T_h_out) / (T_h_in - T_c_in)
  P_dirty:
    finds: the fouled efficiency
    why: Its efficiency a season later.
    is: (T_h_in - T_h_late) / (T_h_in - T_c_in)
  F_clean:
    finds: the clean correction factor
    why: Read the chart for three shell passes, or use the equations.
    is: exchangers.shell_and_tube_correction(P_clean, R, 3)
    spread: 0.015
  F_dirty:
    finds: the fouled correction factor
    why: Read it again, on the same curve.
    is: exchangers.shell_and_tube_correction(P_dirty, R, 3)
    spread: 0.01
  r_F:
    finds: the ratio of the correction factors
    why: An easier duty loses less by not being countercurrent, so $F$ has risen.
    is: F_dirty / F_clean
  dT_clean:
    finds: the clean log mean difference
    why: The countercurrent log mean after the refit.
    is: log_mean(T_h_in - T_c_out, T_h_out - T_c_in)
    unit: delta_degC
  dT_dirty:
    finds: the fouled log mean difference
    why: The countercurrent log mean a season later.
    is: log_mean(T_h_in - T_c_late, T_h_late - T_c_in)
    unit: delta_degC
  r_q:
    finds: the ratio of the duties
    why: The oil's flow is unchanged, so the duty goes as its fall in temperature.
    is: (T_h_in - T_h_late) / (T_h_in - T_h_out)
  r_U:
    finds: the ratio of the coefficients
    why: Write $q = U A F \, \Delta T_{lm}$ for both cases and divide.
    is: r_q * dT_clean / (dT_dirty * r_F)
require:
  - 0.88 < P_clean < 0.992 * exchangers.shell_and_tube(60, R, 3)
  - F_clean > 0.7 and r_F > 1.06 and F_dirty < 0.955
parts:
  a:
    ask: At what temperature does the water now leave?
    answer: T_c_late
    tolerance: {span: T_h_in - T_c_in}
    hints:
      - The flows have not changed, so neither has the ratio of the two temperature changes.
  b:
    ask: Find $F$ for the fouled cooler divided by $F$ for the clean one.
    answer: r_F
    tolerance: 1%
    hints:
      - >
        Find $P$ for each case, and read [[chart:exchangers.three_shells]] twice on the same curve. Where it is steep,
        use [[eq:several-shells]] with [[eq:one-shell-ntu]].
  c:
    ask: Find $U$ for the fouled cooler divided by $U$ for the clean one.
    answer: r_U
    points: 2
    hints:
      - Write [[eq:duty]] for each case and divide one by the other. The area cancels, but the duty does not.
mistakes:
  - with: {T_c_late: T_c_out}
    say: The oil now gives up less heat, so the water cannot leave as warm as it did.
  - with: {r_U: r_q}
    say: That is the ratio of the duties. The driving force has changed too.
  - with: {r_U: dT_clean / (dT_dirty * r_F)}
    say: The fouled cooler passes less heat, so the duty does not cancel.
  - with:
      F_clean: exchangers.shell_and_tube_correction(P_clean, R, 4)
      F_dirty: exchangers.shell_and_tube_correction(P_dirty, R, 4)
    when: F_clean < 0.85
    say: That uses the chart for four shell passes. Count the shell passes again.
