format: 1
id: levenspiel-ex4.4
title: How badly does the test chamber leak?
source: {work: levenspiel, item: Example 4.4}
topics: [vacuum-flow]
difficulty: 1
statement: |
  A chamber for testing satellites has a volume of {{ V }}. Its pump, of speed {{ S_p }}, is bolted straight to the
  wall, so that there is no line or entrance to resist the flow. However long the pump runs, air leaking in keeps the
  pressure from falling below {{ p_lim }}. The chamber and the room are at one temperature.
given:
  V: {value: 10 m^3, vary: 6 to 30 by 2}
  S_p: {value: 1 m^3/s, vary: 0.4 to 2.5 by 0.05}
  p_lim: {value: 1 Pa, vary: 0.2 to 2.0 by 0.05, symbol: p_\infty}
  p_room: 101.3 kPa
solver:
  Q:
    why: Once the pressure is steady, the pump removes just what leaks in. The volume sets only how soon that happens.
    finds: the throughput
    is: S_p * p_lim
    unit: Pa*m^3/s
  S_room:
    why: The same throughput takes up far less volume at the room's pressure.
    is: Q / p_room
    unit: cm^3/s
parts:
  a:
    ask: Find the leak as a throughput.
    answer: Q
    hints:
      - At the limiting pressure nothing accumulates in the chamber.
      - 'A throughput is a volumetric flow times the pressure at which it is measured: [[eq:throughput]].'
  b:
    ask: Find the same leak as a volumetric flow of room air, at {{ p_room }}.
    answer: S_room
    hints:
      - The throughput is the same on both sides of the leak, but the pressure is not.
mistakes:
  - with: {Q: S_p * p_room}
    say: The pump's speed is a volume measured at its intake, so it goes with the chamber's pressure.
  - with: {S_room: S_p}
    say: That is the volume measured at the chamber's pressure. The same gas takes up far less in the room.
  - with: {Q: V * p_lim / qty("1 s")}
    say: The chamber's volume plays no part in a steady state. The throughput is the pump's speed times the pressure.
published:
  Q: 1 Pa*m^3/s
  S_room: 10 cm^3/s
