format: 1
id: levenspiel-11.11
title: Letting the library go cold
source: {work: levenspiel, item: Problem 11.11}
topics: [unsteady-conduction]
difficulty: 2
statement: |
  A town library is kept at {{ T_in }} round the clock all winter. The caretaker suggests turning the heating off for
  {{ t }} every night. In a trial, the gap between the indoor and outdoor temperatures shrank in that time to {{ r }}
  of its usual size.

  Fans keep the whole building and its contents at one temperature, and it loses heat in proportion to that gap. The
  outdoor temperature is steady, and each morning the boiler brings the building back to {{ T_in }} in next to no
  time.
figure:
  alt: The indoor temperature is steady by day, decays by night and jumps back in the morning.
  size: [300, 110]
  draw:
    - arrow 50,88 280,88
    - arrow 50,88 50,6
    - line 50,20 120,20 thick
    - curve 120,20 150,34 185,44 220,50 thick
    - line 220,50 220,20 270,20 thick
    - line 50,78 270,78 dashed
    - text 46,20 left "{{ T_in }}"
    - text 46,78 left "outdoors"
    - text 268,98 "time"
    - dim 120,96 220,96 below "off for {{ t }}"
given:
  T_in: {value: 22 degC, vary: 19 to 22 by 1}
  t: {value: 12 h, vary: 8 to 16 by 0.5}
  r: {value: 50 percent, vary: 30 to 76 by 2}
solver:
  tau:
    why: The building is one lump, so the gap decays as $e^{-t / \tau}$ ([[eq:lumped]]).
    is: t / ln(1 / r)
    unit: h
  thetabar:
    finds: the mean gap while the heating is off
    why: Average that exponential over the time that the heating is off.
    is: tau / t * (1 - r)
    unit: percent
  saving:
    finds: the saving
    why: >
      Over a whole day the boiler supplies just what leaks out, reheating included. The leak is smaller only while the
      heating is off.
    is: t / qty("24 h") * (1 - thetabar)
    unit: percent
    symbol: s
parts:
  a:
    ask: Find the building's time constant.
    answer: tau
    hints:
      - The gap between indoors and outdoors decays exponentially.
  b:
    ask: >
      Find the heat that leaks out while the heating is off, as a share of what would leak in the same hours with it
      on.
    answer: thetabar
    physical: 0 to 100
    tolerance: 1%
    hints:
      - The leak is in proportion to the gap, so average the gap over the time that the heating is off.
  c:
    ask: What share of the whole day's heat does the plan save?
    answer: saving
    tolerance: 3%
    points: 2
    hints:
      - >
        The heat that leaks out overnight must still be put back in the morning. Over a whole day, the boiler supplies
        just what leaks out.
mistakes:
  - with:
      saving: t / qty("24 h")
    say: The boiler must put back, each morning, the heat that the building lost overnight.
  - with: {thetabar: (1 + r) / 2}
    say: The building cools along an exponential, not a straight line.
  - with: {saving: 1 - thetabar}
    say: That is the saving during the night alone. Spread it over the whole day.
  - with: {tau: t / (1 - r)}
    say: The gap shrinks along an exponential, not a straight line.
  - with: {thetabar: r}
    say: That is the gap at the end of the night. The leak follows the mean gap.
  - with: {saving: t / qty("24 h") * (1 - r)}
    say: That takes the gap to be at its smallest all night. Use its mean.
  - with: {r: 1 - r}
    when: apart(r, 0.5, 0.05)
    say: The share given is what is left of the gap, not what is lost.
