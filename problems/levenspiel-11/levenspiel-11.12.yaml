format: 1
id: levenspiel-11.12
title: Dating the planet from a mine shaft
source:
  work: levenspiel
  item: Problem 11.12
  adapted: The rock's properties and the coefficient at the ground are supplied.
topics: [unsteady-conduction]
difficulty: 2
statement: |
  A Victorian mine surveyor finds that the rock grows warmer by one kelvin for every {{ z }} that he descends, and
  sets out to date the Earth. He supposes that it began as solid rock, all at its freezing point of {{ T0 }}, and that
  its surface has been at {{ T_s }} ever since. The cooled crust is so thin that it may be taken as flat. He gives the
  rock a thermal diffusivity of {{ alpha }} and a conductivity of {{ k }}.
given:
  z: {value: 24 m, vary: 20 to 40 by 1}
  T0: {value: 1200 degC, vary: 1050 to 1300 by 25}
  T_s: {value: 20 degC, vary: 18 to 26 by 2}
  alpha: {value: 0.50 mm^2/s, vary: 0.50 to 1.20 by 0.05}
  k: {value: 1.1 W/(m*K), is: alpha * qty("2.2 MJ/(m^3*K)"), unit: W/(m*K), figures: 2}
  h: {value: 10 W/(m^2*K), vary: 6 to 20 by 1}
solver:
  delta:
    finds: the depth of cooled rock
    why: >
      In a semi-infinite solid ([[eq:semi-infinite]]) the gradient at the surface is $(T_0 - T_s) / \delta$, with
      $\delta = \sqrt{\pi \alpha t}$. The measured gradient gives this depth.
    is: z * (T0 - T_s) / qty("1 delta_degC")
    unit: km
  t:
    finds: the age
    why: Solve for the time.
    is: delta**2 / (pi * alpha)
    unit: Myr
  x:
    finds: the equivalent thickness of rock
    why: This much rock has the same resistance as the surface film.
    is: k / h
    unit: cm
  verdict:
    why: Compare it with the depth of rock that has cooled. Anything under 1% could not matter in so rough an estimate.
    cases:
      fair: x / delta < 0.01
      poor: otherwise
  effect:
    why: Heat made inside keeps the gradient steep for longer, so more time is needed to reach the one measured.
    cases:
      older: otherwise
parts:
  a:
    ask: What age does he find, in millions of years? Leave out any resistance at the surface.
    answer: t
    points: 3
    hints:
      - >
        Treat the Earth as a semi-infinite solid, and find from [[eq:semi-infinite]] how the gradient at its surface
        falls with time.
  b:
    ask: >
      Convection and radiation at the ground together give a coefficient of {{ h }}. What thickness of rock has the
      same resistance?
    answer: x
    hints:
      - A film resists as $1/h$, and a layer as its thickness over its conductivity.
  c:
    ask: Was it reasonable to leave out the resistance at the surface?
    kind: choice
    answer: verdict
    options:
      fair: Yes, it is tiny beside that of the cooled rock
      poor: No, it is comparable with that of the cooled rock, or larger
    same_for_all: Kilometres of rock dwarf any film at the ground, which is what the check is to show.
    hints:
      - Compare that thickness with the depth of rock that has cooled.
  d:
    ask: >
      He knows nothing of the heat that radioactivity releases in the rock. How would allowing for it change the age
      that fits his measurement?
    kind: choice
    answer: effect
    options:
      older: It would raise it
      younger: It would lower it
      same: It would leave it as it is
    hints:
      - Would heat made in the rock steepen or flatten the gradient at a given age?
mistakes:
  - with: {t: t * pi}
    say: The gradient at the surface is $\Delta T / \sqrt{\pi \alpha t}$. You have lost the $\pi$.
  - with: {t: 4 * t}
    say: The measured gradient is today's, not the mean over all the time since the start.
  - part: d
    gives: younger
    say: Extra heat slows the flattening of the gradient. Does it then take more time or less to reach today's?
  - with: {t: t * pi / 4}
    say: >
      That takes the cooled depth as $2 \sqrt{\alpha t}$. The slope of the error function brings in a further factor.
  - with: {T_s: qty("0 degC")}
    say: The rock cools only to the temperature of the surface, so take the difference between the two.
