format: 1
id: levenspiel-2.1
title: Two pumps on a hill farm
source: {work: levenspiel, item: Problem 2.1}
topics: [pipe-flow]
difficulty: 1
statement: |
  A hill farmer sends {{ Q }} of river water through {{ L }} of hose to a sheep trough {{ h }} above the river. Her
  pump takes {{ P1 }} to do it. She now wants to send the same flow through an identical hose to a duck pond that is
  level with the river. Treat both pumps and their motors as perfectly efficient, neglect kinetic energy, and take
  the density of water as {{ rho }}.
figure:
  alt: One pump lifts river water to a trough on a hill; another sends it along the level to a pond.
  size: [330, 110]
  draw:
    - tank 125,72 205,104 level=80
    - text 165,94 "river"
    - tank 262,10 306,30 level=16
    - text 258,14 left "trough"
    - tank 14,72 58,104 level=80
    - text 36,94 "pond"
    - line 192,88 192,60 225,60 250,25 268,25 thick
    - circle 208,60 r=8 fill=white "P"
    - text 200,44 "{{ P1 }}"
    - line 138,88 138,60 48,60 48,86 thick
    - circle 105,60 r=8 fill=white "P"
    - arrow 88,52 62,52
    - text 105,44 "?"
    - line 207,80 290,80 dashed
    - line 306,16 320,16 dashed
    - line 290,80 320,80 dashed
    - dim 314,16 314,80 left "{{ h }}"
given:
  Q: {value: 1.6 L/s, vary: 1.0 to 3.0 by 0.1}
  h: {value: 32 m, vary: 15 to 45 by 1}
  L: {value: 80 m, vary: 60 to 120 by 10}
  rho: 1000 kg/m^3
  lost_head: {value: 32 m, vary: 12 to 40 by 1}
  P1: {value: 1.00 kW, is: rho * Q * g * (h + lost_head), unit: kW}
solver:
  mdot:
    finds: the mass flow
    why: The mass flow turns power into work for each kilogram.
    is: rho * Q
    unit: kg/s
  F:
    why: Both water surfaces are open to the air. Whatever the first pump does not spend on the lift goes to friction.
    is: P1 / mdot - g * h
    unit: J/kg
    symbol: \Sigma F
  P2:
    finds: the power of the second pump
    why: The same flow in the same hose has the same friction, and now there is no lift.
    is: mdot * F
    unit: W
require:
  - apart(F, g * h, 0.1)
parts:
  a:
    ask: Find the frictional loss in the hose for each kilogram of water.
    answer: F
    hints:
      - You need neither the bore nor a friction factor. The first pump has measured the friction for you.
      - >-
        Write the energy balance ([[eq:pipe-balance]]) from the river to the trough, with the pump's work on each
        kilogram.
  b:
    ask: What power does the pump for the duck pond need?
    answer: P2
    hints:
      - Which terms of the balance are left when the same flow goes along the level?
mistakes:
  - with: {F: g * h}
    say: That is what the lift takes. The second pump needs only the rest, which is the friction.
  - with: {F: P1 / mdot + g * h}
    say: The first pump pays for both the lift and the friction, so take the lift away from its work.
  - with: {F: F / g * qty("1 m/s^2")}
    say: That is the loss as a head, in metres. Multiply by $g$ to get the energy of each kilogram.
