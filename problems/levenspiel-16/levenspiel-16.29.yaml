format: 1
id: levenspiel-16.29
title: How cold can the hot water get?
source:
  work: levenspiel
  item: Problem 16.29
  adapted: The first two parts are ours, and the sketch that was asked for is a choice of arrangements.
topics: [mixed-heat-problems]
booklet: [recuperators]
difficulty: 2
statement: |
  A brewer has one tank of hot water at {{ T_h }}, and one of cold water at {{ T_c }}, with the same mass in each. She
  bets that she can cool the hot water remarkably far, using only the cold, and without mixing the two. She has pumps,
  pipes and spare empty tanks, and exchangers so large that $U A$ is as good as infinite. No heat passes to or from
  the room, and the specific heat is constant.
given:
  T_h: {value: 100 degC, vary: 60 to 98 by 1}
  T_c: {value: 0 degC, vary: 2 to 25 by 1}
solver:
  T_1:
    finds: the common temperature
    why: Two equal batches in contact meet halfway.
    is: T_c + (T_h - T_c) / 2
    unit: degC
  T_t:
    finds: the tank's final temperature
    why: >
      Each portion $dm$ leaves the coil at the tank's temperature $T$, so $W \, dT = (T_h - T) \, dm$. By the time that
      a mass $W$ has passed, the tank's gap from $T_h$ has shrunk by the factor $e$.
    is: T_h - (T_h - T_c) * exp(-1)
    unit: degC
  T_2:
    finds: the temperature in the spare tank
    why: The hot water has lost what the tank has gained.
    is: T_h - (T_t - T_c)
    unit: degC
  P:
    finds: the best efficiency
    why: >
      At equal rates in countercurrent flow the efficiency is $NTU / (1 + NTU)$, which tends to 1. The batches swap
      temperatures.
    is: 1
  T_3:
    finds: the lowest temperature
    why: Nothing can do better, for there is nothing colder to give heat to.
    is: T_h - P * (T_h - T_c)
    unit: degC
  way:
    why: Only in that way does every portion of hot water end its journey beside water that has not yet been warmed.
    cases: {counter: otherwise}
parts:
  a:
    ask: How cool does the hot water get if the two whole batches, each stirred, share a wall?
    answer: T_1
    tolerance: {span: T_h - T_c}
    hints:
      - Heat stops passing when the two are at one temperature.
  b:
    ask: >
      Instead it trickles once through a coil in the stirred cold tank, and is collected and mixed in a spare tank. What
      is its temperature there?
    answer: T_2
    tolerance: {span: T_h - T_c}
    points: 2
    hints:
      - Make a heat balance on the tank as one small portion of hot water passes, and integrate.
      - The spare tank holds early, cold portions and late, warm ones. An overall balance gives their mean.
  c:
    ask: What is the lowest temperature to which any arrangement could bring the whole of the hot water?
    answer: T_3
    tolerance: {span: T_h - T_c}
    same_for_all: That the two batches can swap temperatures outright is the lesson.
    hints:
      - A batch need not stay a batch. It can be turned into a stream.
  d:
    ask: Which arrangement reaches that limit?
    kind: choice
    answer: way
    options:
      counter: Both flow at equal rates, in opposite directions, through an exchanger into spare tanks
      along: Both flow at equal rates, in the same direction, through an exchanger into spare tanks
      back: Both flow in opposite directions through an exchanger, and back into their own stirred tanks
      coil: The cold water trickles through a coil in the stirred hot tank, into a spare tank
    hints:
      - Compare [[eq:countercurrent-balanced]], [[eq:cocurrent]] and [[eq:one-mixed]] as $NTU$ grows without limit.
mistakes:
  - with: {T_2: T_t}
    say: That is the tank's final temperature, at which only the last drop leaves the coil.
  - with: {P: 0.5}
    say: Halfway is the limit only if the two batches must end at one temperature.
  - with: {T_t: T_1}
    say: The tank ends warmer than halfway, since the early portions leave it almost as cold as it began.
  - with: {T_2: T_c}
    say: The tank warms as the hot water passes, so only the first portion leaves that cold.
  - with: {T_2: T_c + (T_t - T_c) / 2}
    say: The tank warms along a curve, so the mean of the first and last drops will not do. Use the heat balance.
  - with: {T_3: T_2}
    say: The coil is not the best that can be done. Think of the arrangement in which neither batch is mixed.
    keep: true
