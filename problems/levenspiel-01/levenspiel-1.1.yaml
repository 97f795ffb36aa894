format: 1
id: levenspiel-1.1
title: A camera on the sea bed
source: {work: levenspiel, item: Problem 1.1}
topics: [energy-balances]
difficulty: 1
statement: |
  Marine biologists mean to drop a baited camera to the sea bed, {{ h }} below their ship, and must tell the maker of
  its glass housing what it has to withstand. Over that depth the sea has a mean density of {{ rho }}. The air above
  it is at {{ p0 }}.
given:
  h: {value: 10 km, vary: 0.080 to 0.280 by 0.002}
  rho: {value: 1036 kg/m^3, vary: 1026 to 1030 by 1}
  p0: 101.3 kPa
solver:
  dp:
    finds: the pressure of the water alone
    why: >-
      In water at rest the balance ([[eq:mechanical-energy]]) is $g \, \Delta z + \Delta p / \rho = 0$, so the pressure
      grows with depth.
    is: rho * g * h
    unit: MPa
  p:
    why: An absolute pressure includes that of the air on the surface.
    is: p0 + dp
    unit: MPa
parts:
  a:
    ask: Find the absolute pressure at the sea bed.
    answer: p
    basis: absolute
    hints:
      - >-
        Write the mechanical energy balance ([[eq:mechanical-energy]]) from the surface to the bed. Nothing flows, and
        no work is done.
      - The balance gives a difference in pressure. What is the pressure where you started?
mistakes:
  - with: {dp: dp * qty("1 m/s^2") / g}
    say: The product $\rho h$ is a mass on each square metre. Multiply by $g$ to get its weight.
  - with: {rho: 1000 kg/m^3}
    say: That takes the density of fresh water. The sea is denser.
  - with: {p: dp}
    say: That is the gauge pressure. The air presses on the surface too, so add its pressure, in the same unit.
