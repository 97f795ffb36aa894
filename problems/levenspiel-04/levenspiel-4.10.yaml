format: 1
id: levenspiel-4.10
title: Ready for the visitors on Friday
source:
  work: levenspiel
  item: Problem 4.10
  adapted: The table's first pressure is printed as 0.8 Pa, out of order. We read it as 0.1 Pa, and state how to interpolate.
topics: [vacuum-flow]
difficulty: 3
statement: |
  A science museum will drop a feather and a hammer down a leak-free tower of {{ V }} at 2 pm on Friday. By then the
  tower must have been pumped down from atmospheric pressure, the table's last entry, to 0.1 Pa. The pump is bolted
  straight to the tower, so that there is no line or entrance to resist the flow, and its speed depends on the pressure:

  {{ table: p, S }}

  Between neighbouring entries, take the speed as linear in $\ln p$. The air stays at one temperature.
given:
  V: {value: 12 m^3, vary: 4 to 18 by 0.5}
  p:
    value: 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 101325 Pa
    label: Pressure
  size: {value: 1, vary: 0.7 to 1.6 by 0.1}
  tail: {value: 1, vary: 0.3 to 0.5 by 0.1}
  S:
    is: size * qty("1 L/s") * [18, 25.5, 30.5, 32.5, 32, 19, 11, 5.5, 2.5, 1.5, tail]
    unit: L/s
    round: 0.1
    label: Speed
solver:
  S_lm:
    why: >
      With no leak, $dt = -V \, d(\ln p)/S$. Where $S$ is linear in $\ln p$, the mean to use is the logarithmic one.
      Start with the long interval between entry 10 (100 Pa) and entry 11 (atmospheric pressure).
    finds: the mean speed down to 100 Pa
    is: log_mean(S[9], S[10])
    unit: L/s
  t_a:
    why: The time for that interval, from [[eq:pump-down-interval]].
    finds: the time down to 100 Pa
    is: V / S_lm * ln(p_atm / qty("100 Pa"))
    unit: h
  dt:
    why: Treat every interval in the same way. There are ten, in the order of the table, so the tenth is the one above.
    finds: the time for each interval
    is: vacuum.interval_times(V, p, S)
    unit: h
  t_b:
    why: The time below 100 Pa is that of the first nine intervals.
    finds: the time below 100 Pa
    is: sum(dt) - dt[9]
    unit: h
  t:
    why: Most of the time goes on the first stretch, where this pump is slow.
    finds: the whole time
    is: t_a + t_b
    unit: h
  start:
    why: >
      Count back from 2 pm on Friday. Friday began 14 h earlier, Thursday's noon was 26 h earlier, and Thursday began
      38 h earlier.
    cases:
      friday: t < qty("14 h")
      late: t < qty("26 h")
      early: t < qty("38 h")
      before: otherwise
require:
  - apart(t, qty("14 h"), 0.05) and apart(t, qty("26 h"), 0.05) and apart(t, qty("38 h"), 0.05)
parts:
  a:
    ask: Find the time to pump from atmospheric pressure down to 100 Pa.
    answer: t_a
    tolerance: 3%
    hints:
      - The speed changes on the way, so use [[eq:pump-down-interval]].
  b:
    ask: Find the further time from 100 Pa down to 0.1 Pa.
    answer: t_b
    tolerance: 3%
    points: 2
    hints:
      - One mean speed will not do. Find the time for each interval of the table, and add them up.
  c: {ask: Find the whole time., answer: t, tolerance: 3%}
  d:
    ask: When must the pump be started, to reach 0.1 Pa just at the time of the drop?
    kind: choice
    answer: start
    shuffle: false
    options:
      before: On Wednesday or earlier
      early: On Thursday, before noon
      late: On Thursday, after noon
      friday: On Friday
    hints:
      - Count back from 2 pm on Friday by the whole time.
mistakes:
  - with: {t_a: t_a / ln(10), t_b: t_b / ln(10)}
    say: The integral of $dp/p$ is the natural logarithm, not that to base 10.
  - with: {t_b: 'V / mean(S) * ln(p[9] / p[0])'}
    say: One average speed will not do. The slow intervals take most of the time.
  - with: {t_b: 'V * 10 / (sum(S) - S[10]) * ln(p[9] / p[0])'}
    say: The speed changes too much for one mean to serve. Add up the times of the table's intervals.
  - with: {S_lm: '2 / (1 / S[9] + 1 / S[10])'}
    say: That averages $1/S$ at the two ends. With $S$ linear in $\ln p$, the log mean of the speeds belongs.
