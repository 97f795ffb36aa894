format: 1
id: levenspiel-1.11
title: A jet for the harbour festival
source: {work: levenspiel, item: Problem 1.11}
topics: [energy-balances]
difficulty: 1
statement: |
  A harbour town wants a jet of water that climbs {{ h }} straight up from a nozzle of {{ d }} bore. The pump draws
  fresh water, of density {{ rho }}, from an open basin whose surface is level with the nozzle. For a first estimate,
  take the pump as ideal and neglect all friction, in the pipework and in the air.
figure:
  alt: A pump draws from an open basin and feeds a nozzle, level with its surface, from which a jet climbs.
  size: [280, 120]
  draw:
    - tank 20,80 110,114 level=90
    - text 60,102 "basin"
    - pipe 110,106 185,106 185,90 width=5
    - pump 145,106 r=9
    - arrow 185,88 185,10
    - line 112,90 226,90 dashed
    - line 190,10 226,10 dashed
    - dim 220,10 220,90 right "{{ h }}"
    - text 178,80 left "bore {{ d }}"
given:
  h: {value: 100 m, vary: 30 to 140 by 5}
  d: {value: 20 mm, vary: 15 to 60 by 1}
  rho: 1000 kg/m^3
solver:
  u:
    why: From the nozzle to the top of the jet the pressure is the same, and kinetic energy turns into height.
    is: sqrt(2 * g * h)
    unit: m/s
  mdot:
    finds: the mass flow
    why: The mass flow through the nozzle.
    is: rho * u * pi * d**2 / 4
    unit: kg/s
  P:
    why: From the basin to the nozzle, all that the pump gives each kilogram is its kinetic energy.
    is: mdot * u**2 / 2
    unit: kW
parts:
  a:
    ask: Find the speed of the water at the nozzle.
    answer: u
    hints:
      - Apply Bernoulli's equation ([[eq:bernoulli]]) from the nozzle to the top of the jet, where the water stops.
  b:
    ask: Find the power that the pump needs.
    answer: P
    points: 2
    hints:
      - Write a second balance from the basin to the nozzle. What has each kilogram gained?
      - Power is the work on a kilogram times the mass flow.
mistakes:
  - with: {P: 2 * P}
    say: The kinetic energy at the nozzle and the potential energy at the top are the same energy. Count it once.
  - with: {mdot: 4 * mdot}
    say: The area of the nozzle is $\pi d^2/4$.
  - with: {P: mdot * h * qty("1 m/s^2")}
    say: That multiplies the mass flow by a height. The work on each kilogram is $gh$.
