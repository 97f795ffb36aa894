format: 1
id: levenspiel-4.6
title: Three ways to spend a small grant
source: {work: levenspiel, item: Problem 4.6}
topics: [vacuum-flow]
difficulty: 2
statement: |
  A surface chemist's large chamber stays at {{ p0 }}, against a fixed inflow of air at 20 °C. Its pump has a speed of
  {{ S_p }}, and draws through {{ L }} of tube with a bore of {{ d }}. She wants a lower pressure, and can afford one
  change:

  - a wider tube of the same length, {{ d_new }} in bore;
  - a shorter tube of the same bore, {{ L_new }} long;
  - a faster pump, of {{ S_new }}.

  Use the booklet's formulas however short the tube is.
figure:
  alt: The present system, in which a chamber is joined by a tube to a pump.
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
  p0: {value: 1 mPa, vary: 1.0 to 6.0 by 0.2}
  S_p: {value: 10 L/s, vary: 7 to 20 by 1}
  L: {value: 1 m, vary: 0.4 to 0.9 by 0.05}
  d: {value: 20 mm, vary: 24 to 44 by 2}
  wider: {value: 2, vary: 1.3 to 1.8 by 0.1}
  d_new: {is: wider * d, unit: mm, round: 1}
  L_new: {value: 0.1 m, vary: 0.10 to 0.30 by 0.05}
  faster: {value: 3, vary: 2 to 5 by 1}
  S_new: {is: faster * S_p, unit: L/s, round: 1}
solver:
  pd:
    why: >
      Even at the chamber's pressure, in the wider tube, $p \, d$ is below 0.01 Pa·m, so the flow is always molecular.
    finds: the product of pressure and bore
    is: p0 * d_new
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
    why: The inflow is what the present system pumps away, through three resistances in series.
    finds: the throughput
    is: p0 / (R_or + R_line + R_p)
    unit: Pa*L/s
  p_wide:
    why: The inflow stays the same. A wider tube cuts the entrance's resistance as $d^2$, and its own as $d^3$.
    finds: the pressure with the wider tube
    is: Q * (R_or * (d / d_new)**2 + R_line * (d / d_new)**3 + R_p)
    unit: mPa
  p_short:
    why: A shorter tube cuts only its own resistance.
    finds: the pressure with the shorter tube
    is: Q * (R_or + R_line * L_new / L + R_p)
    unit: mPa
  p_fast:
    why: A faster pump cuts only the pump's resistance.
    finds: the pressure with the faster pump
    is: Q * (R_or + R_line + 1 / S_new)
    unit: mPa
  best:
    why: The lower the pressure, the better the change.
    rank: {wide: p_wide, short: p_short, fast: p_fast}
require:
  - apart(p_wide, p_short, 0.06) and apart(p_wide, p_fast, 0.06) and apart(p_short, p_fast, 0.06)
  - Q * R_or * (d / d_new)**2 > 0.026 * p_wide
  - Q * R_or * (1 / p_short - 1 / p0) > 0.028
parts:
  a:
    ask: Find the chamber's pressure with the wider tube.
    answer: p_wide
    hints:
      - >
        Work out $p \, d$ where the pressure is highest, to see which kind of flow this is: [[section:vacuum-flow]]
        gives the limits.
      - The entrance, the pipe and the pump are three resistances in series, as in [[eq:pumping-speed]].
      - >
        With a fixed inflow, the pressure is in proportion to the sum of the resistances. Two of them depend on the
        bore.
  b:
    ask: Find its pressure with the shorter tube.
    answer: p_short
    hints:
      - Which of the resistances depends on the length?
  c:
    ask: Find its pressure with the faster pump.
    answer: p_fast
    hints:
      - A faster pump changes only one of the resistances.
  d:
    ask: Put the changes in order, from the lowest pressure to the highest.
    kind: order
    answer: best
    options: {wide: The wider tube, short: The shorter tube, fast: The faster pump}
mistakes:
  - with: {p_fast: p0 * S_p / S_new}
    say: Only the pump's own resistance falls. The tube's is still there.
  - with: {p_wide: p0 * (d / d_new)**3, p_short: p0 * L_new / L}
    say: That treats the tube as the only resistance. The entrance and the pump count too.
  - with: {R_or: 0 * R_or}
    say: That leaves out the resistance of the entrance from the vessel into the pipe.
  - with: {Q: S_p * p0}
    say: The pump's speed goes with the pressure at its own intake, which is below the chamber's.
  - with: {R_or: 0 * R_or, R_line: 0 * R_line}
    say: That takes the pump's own speed as the speed at the chamber. The tube and its entrance resist the flow too.
  - with: {R_p: 0 * R_p, p_fast: p0}
    say: That leaves out the pump's own resistance, $1/S_p$.
  - with: {d: d / 2, d_new: d_new / 2}
    say: That puts the radii of the tubes into formulas that take their bores.
