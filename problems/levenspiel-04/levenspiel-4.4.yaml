format: 1
id: levenspiel-4.4
title: A shorter tube or a faster pump?
source: {work: levenspiel, item: Problem 4.4}
topics: [vacuum-flow]
difficulty: 2
statement: |
  A glassblower pumps out the jackets of vacuum flasks on a large manifold, which is joined to a pump, of speed
  {{ S_p }}, by {{ L }} of tube with a bore of {{ d }}. A fixed throughput of air at 20 °C leaks into the manifold,
  which therefore gets no lower than {{ p0 }}. The tube itself does not leak. Use the booklet's formulas however short
  the tube is.
figure:
  alt: A manifold is joined by a tube to a pump.
  size: [320, 76]
  draw:
    - rect 10,8 90,68 fill=light
    - pipe 90,38 232,38 width=10 fill=light
    - pump 245,38 r=13
    - arrow 258,38 285,38
    - text 50,38 "manifold // {{ p0 }}"
    - text 160,30 above "{{ L }} long, {{ d }} bore"
    - text 245,54 below "$S_p$ = {{ S_p }}"
given:
  S_p: {value: 40 L/s, vary: 15 to 45 by 5}
  L: {value: 1 m, vary: 0.8 to 2.0 by 0.1}
  d: {value: 40 mm, vary: 36 to 56 by 2}
  p0: {value: 10 mPa, vary: 4 to 16 by 0.5}
  L_new: {value: 0.1 m, vary: 0.10 to 0.30 by 0.05}
  n: {value: 10, vary: 3 to 10 by 1}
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
  Q:
    why: The leak is what the present system pumps away, through three resistances in series.
    finds: the throughput
    is: p0 / (R_or + R_line + R_p)
    unit: Pa*L/s
  p_short:
    why: The leak stays the same. Shortening the tube cuts its resistance in proportion, but not that of its entrance.
    finds: the pressure with the shorter tube
    is: Q * (R_or + R_line * L_new / L + R_p)
    unit: mPa
  p_fast:
    why: A pump $n$ times as fast cuts only the pump's own resistance.
    finds: the pressure with the faster pump
    is: Q * (R_or + R_line + R_p / n)
    unit: mPa
parts:
  a:
    ask: Find the throughput of the leak.
    answer: Q
    hints:
      - >
        Work out $p \, d$ where the pressure is highest, to see which kind of flow this is: [[section:vacuum-flow]]
        gives the limits.
      - The entrance, the pipe and the pump are three resistances in series, as in [[eq:pumping-speed]].
  b:
    ask: What pressure would the manifold reach if the tube were cut to {{ L_new }}?
    answer: p_short
    hints:
      - With a fixed leak, the limiting pressure is in proportion to the sum of the resistances. Which of them changes?
  c:
    ask: What pressure would it reach with the original tube, and a pump {{ n }} times as fast?
    answer: p_fast
    hints:
      - Go back to the original tube, and change only the pump's resistance.
mistakes:
  - with: {R_or: 0 * R_or}
    say: That leaves out the tube's entrance, which matters most when the tube is short.
  - with: {p_fast: p0 / n}
    say: Only the pump's own resistance falls. The tube's is still there.
  - with: {p_short: p0 * L_new / L}
    say: The entrance and the pump resist as much as they did before.
  - with: {Q: S_p * p0}
    say: The pump's speed goes with the pressure at its own intake, which is below the manifold's.
  - with: {R_or: 0 * R_or, R_line: 0 * R_line}
    say: That takes the pump's own speed as the speed at the chamber. The tube and its entrance resist the flow too.
  - with: {R_p: 0 * R_p}
    say: That leaves out the pump's own resistance, $1/S_p$.
