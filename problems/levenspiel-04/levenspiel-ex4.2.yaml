format: 1
id: levenspiel-ex4.2
title: What holds back a mirror coater?
source: {work: levenspiel, item: Example 4.2}
topics: [vacuum-flow]
difficulty: 2
statement: |
  The large chamber in which a telescope's mirror is recoated is joined to a pump, of speed {{ S_p }}, by {{ L }} of
  pipe with a bore of {{ d }}. At present the chamber holds air at 20 °C and {{ p0 }}. Take the flow as steady.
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
  S_p: {value: 200 L/s, vary: [60, 80, 100, 120, 150, 200, 250, 300, 400, 500]}
  L: {value: 10 m, vary: 1 to 3 by 0.25}
  d: {value: 100 mm, vary: 100 to 200 by 10}
  p0: {value: 10 mPa, vary: 1 to 4 by 0.25}
solver:
  pd:
    why: >
      The pressure is highest in the vessel. Even there $p \, d$ is below 0.01 Pa·m, so the flow is molecular
      throughout.
    finds: the product of pressure and bore
    is: p0 * d
    unit: Pa*m
    symbol: (p d)
  R_or:
    why: The resistance of the line's entrance, in molecular flow.
    finds: the resistance of the entrance
    is: 1 / vacuum.molecular_orifice(d)
    unit: s/m^3
  R_line:
    why: The resistance of the line itself, in molecular flow.
    finds: the resistance of the pipe
    is: 1 / vacuum.molecular_pipe(d, L)
    unit: s/m^3
  R_p:
    why: The pump acts as one more resistance, with a perfect vacuum beyond it.
    finds: the resistance of the pump
    is: 1 / S_p
    unit: s/m^3
  S0:
    why: The three are in series, so their resistances add.
    finds: the pumping speed at the vessel
    is: 1 / (R_or + R_line + R_p)
    unit: L/s
  p2:
    why: The same throughput leaves the chamber and enters the pump, so $S_0 p_0 = S_p p_2$.
    is: S0 * p0 / S_p
    unit: mPa
  share:
    why: The pipe's part of the whole resistance.
    finds: the pipe's share of the resistance
    is: R_line / (R_or + R_line + R_p)
    unit: percent
    symbol: x
  worst:
    why: The largest resistance is the one worth spending money on.
    cases:
      line: R_line > max(R_p, R_or)
      pump: R_p > R_or
      entrance: otherwise
require:
  - apart(R_line, R_p, 0.15)
  - R_or > 0.032 * (R_or + R_line + R_p)
parts:
  a:
    ask: Find the pumping speed at the chamber.
    answer: S0
    points: 2
    hints:
      - >
        Work out $p \, d$ where the pressure is highest, to see which kind of flow this is: [[section:vacuum-flow]]
        gives the limits.
      - The entrance, the pipe and the pump are three resistances in series, as in [[eq:pumping-speed]].
  b:
    ask: Find the pressure at the pump's intake.
    answer: p2
    hints:
      - The same throughput leaves the chamber and enters the pump.
  c:
    ask: What percentage of the whole resistance (entrance, pipe and pump) lies in the pipe itself?
    answer: share
    hints:
      - Compare resistances, not conductances. The pump's is $1/S_p$.
  d:
    ask: Which has the largest resistance?
    kind: choice
    answer: worst
    options: {entrance: The entrance, line: The pipe, pump: The pump}
mistakes:
  - with: {S0: S_p}
    say: The chamber does not get the pump's full speed, because the pipe stands between them.
  - with: {R_p: 0 * R_p}
    say: The pump has a resistance too, $1/S_p$.
  - with: {R_or: 0 * R_or}
    say: That leaves out the resistance of the entrance from the vessel into the pipe.
  - with: {p2: p0 - p2}
    when: apart(p2, p0 - p2, 0.05)
    say: That is the fall in pressure on the way to the pump, not the pressure that is left.
  - with: {S0: S_p + 1 / (R_or + R_line), share: R_line * (S_p + 1 / (R_or + R_line))}
    say: The entrance, the pipe and the pump are in series, so it is their resistances that add.
published:
  R_or: 1.1 s/m^3
  R_line: {printed: 81.5 s/m^3, erratum: "A slip in arithmetic, which leaves the source's speed and pressure 1% high."}
  S0: 0.0114 m^3/s
  p2: 0.571 mPa
  share: 93 %
  worst: line
