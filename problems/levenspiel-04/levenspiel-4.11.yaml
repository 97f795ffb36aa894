format: 1
id: levenspiel-4.11
title: Moving the pumps out of the clean room
source: {work: levenspiel, item: Problem 4.11}
topics: [vacuum-flow]
difficulty: 2
statement: |
  A maker of spectacle lenses has several identical coating chambers, each with an identical pump on a line of {{ d }}
  bore. The slow stage of every batch takes a chamber from {{ p_start }} to {{ p_end }}. With a line {{ L1 }} long
  this takes {{ t1 }}, and with one {{ L2 }} long it takes {{ t2 }}. To cut the noise, the pumps are to go outside, on
  lines of the same bore but {{ L3 }} long.

  The gas is air at 20 °C, and the pumps' speed is constant. The chambers do not leak. The pumps
  themselves set the lowest pressure that a chamber could ever reach, {{ p_lim }}.
figure:
  alt: Three identical chambers are joined to identical pumps by a short line, a longer line and the long line now planned.
  size: [320, 104]
  draw:
    - rect 8,6 58,30 fill=light "chamber"
    - pipe 58,20 128,20 width=6 "{{ L1 }}"
    - pump 138,20 r=10 right "{{ t1 }}"
    - rect 8,40 58,64 fill=light "chamber"
    - pipe 58,54 168,54 width=6 "{{ L2 }}"
    - pump 178,54 r=10 right "{{ t2 }}"
    - rect 8,74 58,98 fill=light "chamber"
    - pipe 58,88 248,88 width=6 "{{ L3 }}"
    - pump 258,88 r=10 right "planned"
given:
  p_start: 100 mPa
  p_end: 1 mPa
  p_lim: {value: 0.36 mPa, vary: 0.20 to 0.60 by 0.02}
  d: {value: 50 mm, vary: 40 to 80 by 5}
  L1: {value: 1 m, vary: [1.0, 1.2, 1.5]}
  L2: {value: 2 m, vary: [2.0, 2.5, 3.0]}
  L3: {value: 8 m, vary: 5 to 12 by 0.5}
  t1: {value: 42 min, vary: 24 to 60 by 1}
  line_share: {value: 0.5, vary: 0.40 to 0.70 by 0.05}
  t2: {is: t1 * (1 + line_share * (L2 - L1) / L1), unit: min, round: 1}
solver:
  pd:
    why: >
      Even at the start $p \, d$ is below 0.01 Pa·m, so the flow is molecular, and the line's resistance does not
      change with the pressure.
    finds: the product of pressure and bore
    is: p_start * d
    unit: Pa*m
    symbol: (p d)
  b:
    why: >
      By [[eq:pump-down]] the time is in proportion to $1/S_0$, since the volume and the pressures are the same in
      every chamber. That is a fixed resistance (entrance and pump) plus one in proportion to the length, so the time
      is linear in the length, with this slope.
    finds: the extra time for each metre of line
    is: (t2 - t1) / (L2 - L1)
    unit: min/m
  t3:
    why: Extend the straight line to the new length.
    finds: the time with the new lines
    is: t1 + b * (L3 - L1)
    unit: min
  ratio:
    why: Compare with the chambers on the shortest lines.
    finds: the ratio of the times
    is: t3 / t1
    symbol: x
parts:
  a:
    ask: How long will the slow stage take with the new lines?
    answer: t3
    points: 2
    hints:
      - >
        Work out $p \, d$ where the pressure is highest, to see which kind of flow this is: [[section:vacuum-flow]]
        gives the limits.
      - >
        Write the time in terms of the resistances of the entrance, the line and the pump. Which of them depends on
        the length?
  b:
    ask: Find the ratio of that time to the time with a line {{ L1 }} long.
    answer: ratio
mistakes:
  - with: {t3: t1 * L3 / L1}
    say: The time is not proportional to the length, because the pump and the entrance resist the flow too.
  - with: {t3: t1 + b * L3}
    say: The first time already includes a length of line. Add only for the extra length.
  - with: {t3: t2 * L3 / L2}
    say: The time is not proportional to the length, because the pump and the entrance resist the flow too.
  - with: {t3: t1 * (L3 / L1)**(ln(t2 / t1) / ln(L2 / L1))}
    say: >
      A power of the length does not fit. The line's resistance adds to a fixed one, so the time is linear in the
      length.
  - with: {t3: b * L3}
    say: That counts the line alone. The pump and the entrance add a fixed time, whatever the length.
  - with: {t3: t2 * (L3 + 4 * d / 3) / (L2 + 4 * d / 3)}
    say: The pump resists the flow too, so the time is not in proportion to the line and its entrance.
