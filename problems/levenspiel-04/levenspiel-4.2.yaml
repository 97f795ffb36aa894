format: 1
id: levenspiel-4.2
title: The leak in a welding chamber
source: {work: levenspiel, item: Problem 4.2}
topics: [vacuum-flow]
difficulty: 2
statement: |
  The large chamber of an electron-beam welder is joined to a pump, of speed {{ S_p }}, by {{ L }} of pipe with a bore
  of {{ d }}. After a night's pumping the chamber has settled at {{ p0 }}, held there by a steady leak of room air.
  All is at 20 °C.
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
  S_p: {value: 400 L/s, vary: 150 to 450 by 25}
  L: {value: 1 m, vary: 0.8 to 2.5 by 0.1}
  d: {value: 100 mm, vary: 100 to 160 by 10}
  p0: {value: 1 mPa, vary: 0.6 to 5.0 by 0.2}
  p_room: 101.3 kPa
  x: {value: 50 percent, vary: 20 to 70 by 5}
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
  S0:
    why: The entrance, the pipe and the pump are in series, so their resistances add.
    finds: the pumping speed at the vessel
    is: 1 / (R_or + R_line + 1 / S_p)
    unit: L/s
  Q:
    why: The pressure is steady, so the leak equals the throughput that is pumped away.
    finds: the throughput
    is: S0 * p0
    unit: Pa*L/s
  p2:
    why: The same throughput enters the pump.
    is: Q / S_p
    unit: mPa
  S_room:
    why: At the room's pressure it takes up far less volume.
    finds: the leak as room air
    is: Q / p_room
    unit: mL/h
  p_new:
    why: >
      In molecular flow $S_0$ does not depend on the pressure, so the pressure falls to the same share $x$ as the
      leak.
    finds: the new pressure
    is: x * p0
    unit: mPa
parts:
  a:
    ask: Find the pressure at the pump's intake.
    answer: p2
    points: 2
    hints:
      - >
        Work out $p \, d$ where the pressure is highest, to see which kind of flow this is: [[section:vacuum-flow]]
        gives the limits.
      - The entrance, the pipe and the pump are three resistances in series, as in [[eq:pumping-speed]].
  b:
    ask: Find the leak, as a volumetric flow of room air at {{ p_room }}.
    answer: S_room
    hints:
      - The throughput is the same in the leak, the pipe and the pump.
  c:
    ask: A new door seal cuts the leak to {{ x }} of what it was. At what pressure does the chamber now settle?
    answer: p_new
    hints:
      - Does the pumping speed at the chamber depend on the pressure?
mistakes:
  - with: {R_or: 0 * R_or}
    say: That leaves out the resistance of the pipe's entrance.
  - with: {Q: S_p * p0}
    say: The pump's speed goes with the pressure at its own intake, which is below the chamber's.
  - with: {S_room: S_p * p0 / p_room}
    say: The pump's speed goes with the pressure at its own intake, which is below the chamber's.
  - with: {S_room: S0}
    say: That is the volume measured at the chamber's pressure. The same gas takes up far less in the room.
  - with: {S0: 1 / (R_or + R_line)}
    say: That leaves out the pump's own resistance. The pressure at its intake is not zero.
  - with: {p_new: (1 - x) * p0}
    when: apart(x, 0.5, 0.03)
    say: The leak is cut to that percentage, not by it.
