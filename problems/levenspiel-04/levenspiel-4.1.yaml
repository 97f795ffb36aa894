format: 1
id: levenspiel-4.1
title: How far away may the pump stand?
source: {work: levenspiel, item: Problem 4.1}
topics: [vacuum-flow]
difficulty: 2
statement: |
  An electron microscope is kept at {{ p0 }} by a pump whose speed is {{ S_p }}. The pump shakes, so the operator
  wants it as far away as it can go. The connecting line and the pump's throat both have a bore of {{ d }}. The gas is
  air at 20 °C, and the microscope's chamber is far wider than the line.
figure:
  alt: A chamber is joined to a pump by a line of unknown length.
  size: [320, 76]
  draw:
    - rect 10,8 90,68 fill=light
    - pipe 90,38 232,38 width=10 fill=light
    - pump 245,38 r=13
    - arrow 258,38 285,38
    - text 50,38 "microscope // {{ p0 }}"
    - text 160,30 above "length $L$, bore {{ d }}"
    - text 245,54 below "$S_p$ = {{ S_p }}"
given:
  p0: {value: 10 mPa, vary: 1 to 5 by 0.5}
  d: {value: 100 mm, vary: 60 to 160 by 10}
  factor_true: {value: 0.275, vary: 0.15 to 0.40 by 0.005}
  S_p: {is: factor_true * vacuum.molecular_orifice(d), unit: L/s, round: 5}
  kept: {value: 0.2, vary: 0.18 to 0.44 by 0.02}
  S0: {is: kept * S_p, unit: L/s, round: 1}
solver:
  pd:
    why: >
      The pressure is highest in the vessel. Even there $p \, d$ is below 0.01 Pa·m, so the flow is molecular
      throughout.
    finds: the product of pressure and bore
    is: p0 * d
    unit: Pa*m
    symbol: (p d)
  C_or:
    why: A perfect pump would keep every molecule that reached its throat. The line's entrance has this conductance too.
    finds: the speed of a perfect pump
    is: vacuum.molecular_orifice(d)
    unit: L/s
  factor:
    why: The speed factor compares the real pump with the perfect one.
    finds: the speed factor
    is: S_p / C_or
    symbol: \eta
  C_line:
    why: Resistances in series add, so the line's is the total, $1/S_0$, less those of the entrance and the pump.
    finds: the conductance that the line must have
    is: 1 / (1 / S0 - 1 / C_or - 1 / S_p)
    unit: L/s
  L:
    why: Solve the molecular conductance of [[eq:conductance]] for the length. Its coefficient has the unit m/s.
    finds: the length of the line
    is: qty("121.3 m/s") * d**3 / C_line
    unit: m
parts:
  a:
    ask: Find the pump's speed factor.
    answer: factor
    hints:
      - A perfect pump keeps every molecule that reaches its throat, so its speed is that of [[eq:orifice]].
  b:
    ask: Find the longest line that leaves a pumping speed of at least {{ S0 }} at the microscope.
    answer: L
    points: 2
    hints:
      - >
        Work out $p \, d$ where the pressure is highest, to see which kind of flow this is: [[section:vacuum-flow]]
        gives the limits.
      - The entrance, the pipe and the pump are three resistances in series, as in [[eq:pumping-speed]].
mistakes:
  - with: {C_line: 1 / (1 / S0 - 1 / S_p)}
    say: That leaves out the resistance of the line's entrance.
  - with: {C_line: S0}
    say: The line cannot have all of the resistance. The pump and the entrance have their share.
  - with: {L: 'qty("1364 1/(Pa*s)") * d**4 * p0 / C_line'}
    say: That uses the laminar conductance. Work out the product of pressure and bore to see which kind of flow this is.
  - with: {factor: S0 / S_p}
    when: apart(S0 / S_p, factor, 0.03)
    say: The speed factor compares the pump with a perfect one of the same throat, not with the speed at the chamber.
