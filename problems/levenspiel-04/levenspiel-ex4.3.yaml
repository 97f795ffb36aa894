format: 1
id: levenspiel-ex4.3
title: A freeze-dryer part way down
source: {work: levenspiel, item: Example 4.3}
topics: [vacuum-flow]
difficulty: 3
statement: |
  An empty freeze-dryer is being tested. Its large chamber is joined to a pump, of speed {{ S_p }}, by {{ L }} of pipe
  with a bore of {{ d }}, and at present holds air at 20 °C and {{ p0 }}. Take the flow as steady, and neglect the
  resistance of the pipe's entrance.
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
  S_p: {value: 200 L/s, vary: 15 to 75 by 5}
  L: {value: 10 m, vary: 7 to 14 by 0.5}
  d: {value: 100 mm, vary: 70 to 120 by 5}
  p0: {value: 10 Pa, vary: 3 to 8 by 0.25}
solver:
  pd:
    why: >
      The product $p \, d$ tells the kind of flow, which is wholly laminar only above 0.8 Pa·m and wholly molecular
      only below 0.01 Pa·m. It is highest at the chamber, and the pipe does not stay above the upper limit, so both
      kinds count.
    finds: the product of pressure and bore
    is: p0 * d
    unit: Pa*m
    symbol: (p d)
  C_mol:
    why: The molecular conductance does not depend on the pressure.
    finds: the molecular conductance
    is: vacuum.molecular_pipe(d, L)
    unit: L/s
  p2:
    why: >
      The laminar conductance does depend on the pressure. The pump takes in $S_p p_2$, so try values of $p_2$ until
      that is just what the pipe passes.
    solve: p2 == (C_lam + C_mol) * (p0 - p2) / S_p
    between: [0.001 * p0, p0]
    unit: Pa
  C_lam:
    why: The laminar conductance, at the mean of the pressures at the two ends.
    finds: the laminar conductance
    is: vacuum.laminar_pipe(d, L, (p0 + p2) / 2)
    symbol: C_{\mathrm{lam}}
    unit: L/s
  S0:
    why: The same throughput leaves the chamber and enters the pump.
    finds: the pumping speed at the vessel
    is: S_p * p2 / p0
    unit: L/s
  share:
    why: The pipe's resistance over the whole resistance, which is $1/S_0$.
    finds: the pipe's share of the resistance
    is: S0 / (C_lam + C_mol)
    unit: percent
    symbol: x
  worst:
    why: The rest of the resistance is the pump's, so the pipe has the larger part if its share is over a half.
    cases: {line: share > 0.5, pump: otherwise}
  x_lam:
    why: Though it is not asked for, this is the share of the throughput that laminar flow carries.
    is: C_lam / (C_lam + C_mol)
    symbol: x_{\mathrm{lam}}
    unit: percent
require:
  - abs(share - 0.5) > 0.04
  - share > 0.25
  - p0 * d < qty("0.75 Pa*m")
parts:
  a:
    ask: Find the pressure at the pump's intake.
    answer: p2
    points: 2
    hints:
      - >
        Work out $p \, d$ to see which kinds of flow count. Between the two limits, the conductances of
        [[eq:conductance]] add.
      - The laminar conductance needs the pressure at the pump. Guess it and correct it, or solve the quadratic.
  b:
    ask: Find the pumping speed at the chamber.
    answer: S0
    hints:
      - The same throughput leaves the chamber and enters the pump.
  c:
    ask: What percentage of the whole resistance (pipe and pump) lies in the pipe?
    answer: share
    physical: 0 to 100
    hints:
      - The whole resistance is $1/S_0$, and the pump's is $1/S_p$.
  d:
    ask: Which has the larger resistance?
    kind: choice
    answer: worst
    options: {line: The pipe, pump: The pump}
mistakes:
  - with: {C_lam: 'vacuum.laminar_pipe(d, L, p0)'}
    say: The laminar conductance goes with the mean pressure in the pipe, not the chamber's pressure.
    keep: true
  - with: {C_lam: 0 * C_mol}
    say: That is molecular flow alone. At this pressure most of the gas moves by laminar flow.
published:
  p2: 3.41 Pa
  S0: 0.0682 m^3/s
  share: 66 %
  worst: line
  x_lam: 88 %
