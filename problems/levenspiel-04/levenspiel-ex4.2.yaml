format: 1
id: levenspiel-ex4.2
title: What holds back a mirror coater?
source: {work: levenspiel, item: Example 4.2}
topics: [vacuum-flow]
difficulty: 2
statement: |
  The large chamber in which a telescope's mirror is recoated is joined to a pump, of speed {{ S_p }}, by {{ L }} of pipe
  with a bore of {{ d }}. At present the chamber holds air at 20 °C and {{ p0 }}. Take the flow as steady and wholly
  molecular, and count the resistance of the pipe's entrance.
figure:
  alt: A chamber is joined by a pipe to a pump.
  size: [320, 76]
  draw:
    - rect 10,8 90,68 fill=light
    - pipe 90,38 232,38 width=10 fill=light
    - pump 245,38 r=13
    - arrow 258,38 285,38
    - text 50,38 "chamber // {{ p0 }}"
    - text 160,30 above "{{ L }} long, {{ d }} bore"
    - text 245,54 below "$S_p$ = {{ S_p }}"
given:
  S_p: {value: 200 L/s, vary: [20, 25, 30, 40, 50, 60, 80, 100, 120, 150, 200]}
  L: {value: 10 m, vary: 2 to 10 by 0.5}
  d: {value: 100 mm, vary: 80 to 200 by 10}
  p0: {value: 10 mPa, vary: 2 to 10 by 0.5}
solver:
  R_or:
    why: The resistance of the line's entrance, in molecular flow.
    is: 1 / vacuum.molecular_orifice(d)
    unit: s/m^3
  R_line:
    why: The resistance of the line itself, in molecular flow.
    is: 1 / vacuum.molecular_pipe(d, L)
    unit: s/m^3
  R_p:
    why: The pump acts as one more resistance, with a perfect vacuum beyond it.
    is: 1 / S_p
    unit: s/m^3
  S0:
    why: The three are in series, so their resistances add.
    is: 1 / (R_or + R_line + R_p)
    unit: L/s
  p2:
    why: The same throughput leaves the chamber and enters the pump, so $S_0 p_0 = S_p p_2$.
    is: S0 * p0 / S_p
    unit: mPa
  share:
    why: The pipe's part of the whole resistance.
    is: R_line / (R_or + R_line + R_p)
    unit: percent
  worst:
    why: The largest resistance is the one worth spending money on.
    cases:
      line: R_line > max(R_p, R_or)
      pump: R_p > R_or
      entrance: otherwise
require:
  - apart(R_line, R_p, 0.15)
parts:
  a: {ask: Find the pumping speed at the chamber., answer: S0, points: 2}
  b: {ask: Find the pressure at the pump's intake., answer: p2}
  c:
    ask: What percentage of the whole resistance (entrance, pipe and pump) lies in the pipe itself?
    answer: share
  d:
    ask: Which has the largest resistance?
    kind: choice
    answer: worst
    options: {entrance: The entrance, line: The pipe, pump: The pump}
hints:
  - Treat the entrance, the pipe and the pump as three resistances in series. The pump's is $1/S_p$.
mistakes:
  - with: {S0: S_p}
    say: The chamber does not get the pump's full speed, because the pipe stands between them.
  - with: {R_p: 0 * R_p}
    say: The pump has a resistance too, $1/S_p$.
published:
  R_or: 1.1 s/m^3
  R_line: {printed: 81.5 s/m^3, erratum: "A slip in arithmetic, which leaves the source's speed and pressure 1% high."}
  S0: 0.0114 m^3/s
  p2: 0.571 mPa
  share: 93 %
  worst: line
