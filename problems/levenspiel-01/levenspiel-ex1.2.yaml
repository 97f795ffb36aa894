format: 1
id: levenspiel-ex1.2
title: Counting bats with a barometer
source:
  work: levenspiel
  item: Example 1.2
  adapted: The last part, which counts the weight of the air, is ours.
topics: [energy-balances]
difficulty: 2
statement: |
  This is a tall tale, but its physics is sound. Before restoring an old mill, a builder must lodge a bond of {{ fee }}
  for each bat that roosts in the loft. The loft has upright walls, a height of {{ H }} and a volume of {{ V }}. The
  surveyor waits for dusk, when every bat is on the wing inside it, and reads a pressure of {{ p1 }} at the floor and
  {{ p2 }} at the ceiling.

  On average, neither the bats nor the air rise or sink. A bat has a mass of {{ m }} and a density of {{ rho_b }}.
given:
  fee: {value: 20 USD, vary: 5 to 30 by 1, symbol: c}
  H: {value: 3.0 m, vary: 2.4 to 4.0 by 0.2}
  V: {value: 36 m^3, vary: 24 to 60 by 2}
  p2: {value: 102875 Pa, vary: 99500 to 102900 by 25}
  excess: {value: 441 Pa, vary: 200 to 480 by 1}
  p1: {is: p2 + excess, unit: Pa, round: 1}
  m: {value: 15 g, vary: 8 to 24 by 1}
  rho_b: 500 kg/m^3
  T: {value: 25 degC, vary: 12 to 28 by 1}
  M: 28.9 g/mol
solver:
  rhobar:
    finds: the mean density of bats and air
    why: The air holds the bats up, so the difference in pressure carries the weight of the whole mixture.
    is: (p1 - p2) / (g * H)
    unit: kg/m^3
  x:
    finds: the bats' share of the volume
    why: If the air weighs nothing, the mean density is the bats' density times their share of the volume.
    is: rhobar / rho_b
    unit: percent
  N:
    why: Divide the mass of all the bats by the mass of one.
    is: x * V * rho_b / m
  bond:
    why: The bond is paid on every bat.
    is: fee * N
    unit: USD
    symbol: C
  rho_a:
    finds: the density of the air
    why: The air's own density, at the mean pressure.
    is: (p1 + p2) * M / (2 * R_gas * T)
    unit: kg/m^3
  x_net:
    finds: the bats' share when the air is counted
    why: Counting the air, $\bar{\rho} = x \rho_b + (1 - x) \rho_a$. Solve for the bats' share.
    is: (rhobar - rho_a) / (rho_b - rho_a)
    unit: percent
  N_net:
    finds: the number of bats when the air is counted
    why: The quick count took the air's weight for bats, and so was too high.
    is: x_net * V * rho_b / m
parts:
  a:
    ask: Neglecting the weight of the air, find the percentage of the loft's volume that the bats take up.
    answer: x
    physical: 0 to 100
    hints:
      - Treat the bats and the air together as one fluid at rest.
      - >-
        The balance for a fluid at rest ([[eq:mechanical-energy]]) gives the mean density of whatever lies between the
        two barometers.
  b:
    ask: On the same basis, find the number of bats.
    answer: N
    hints:
      - Find the mass of all the bats first.
  c:
    ask: Find the bond for that number.
    answer: bond
  d:
    ask: Find the number of bats when the air's weight is counted. The air is at {{ T }}, and its molar mass is {{ M }}.
    answer: N_net
    hints:
      - Part of the mean density that you found is that of the air itself.
mistakes:
  - with: {rhobar: rhobar * g / qty("1 m/s^2")}
    say: The difference in pressure is $\bar{\rho} g H$. You have left out $g$.
  - with: {x_net: (rhobar + rho_a) / rho_b}
    say: The measured density already includes the air, so take the air's part away.
  - with: {x_net: x}
    say: That still counts the air's weight as bats.
published:
  x: 3 %
  N: 36000
  bond: 720000 USD
