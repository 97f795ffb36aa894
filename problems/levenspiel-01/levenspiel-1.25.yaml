format: 1
id: levenspiel-1.25
title: A sculpture of floating lead
source:
  work: levenspiel
  item: Problem 1.25
  adapted: The magazine report that the source cites is not to hand, so the comparison is with the helium balloon that it describes.
topics: [energy-balances]
difficulty: 2
statement: |
  A sculptor wants a sphere of lead sheet, {{ t1 }} thick and filled with hydrogen, to hang unsupported in a hangar.
  The air and the filling are both at {{ T }} and {{ p }}. Lead has a density of {{ rho_s }}. The gases are ideal, with
  molar masses of {{ M_air }} for air, {{ M1 }} for hydrogen and {{ M2 }} for helium. The skin is very thin beside the
  diameter, and there is nothing else to carry.
given:
  t1: {value: 0.4 mm, vary: 0.10 to 0.50 by 0.02}
  T: {value: 20 degC, vary: 10 to 30 by 5}
  p: {value: 101.3 kPa, vary: [82.0, 85.0, 88.0, 90.0, 92.0, 95.0]}
  rho_s: 11390 kg/m^3
  M_air: 28.9 g/mol
  M1: 2.016 g/mol
  M2: 4.003 g/mol
  t2: {value: 25.4 um, vary: 16 to 40 by 2}
  C: {value: 2 m, vary: 2 to 11 by 0.5}
solver:
  lift1:
    finds: the mass that a cubic metre of hydrogen can carry
    why: A cubic metre of hydrogen can carry the mass of the air that it displaces, less its own.
    symbol: \Delta \rho_1
    is: p * (M_air - M1) / (R_gas * T)
    unit: kg/m^3
  d1:
    finds: the least diameter with hydrogen
    why: The sphere just floats when this carries the skin, $\Delta \rho \, \pi d^3/6 = \rho_s \pi d^2 t$.
    is: 6 * rho_s * t1 / lift1
    unit: m
  lift2:
    finds: the mass that a cubic metre of helium can carry
    why: Helium is denser than hydrogen, and carries a little less.
    symbol: \Delta \rho_2
    is: p * (M_air - M2) / (R_gas * T)
    unit: kg/m^3
  d2:
    finds: the least diameter with helium
    why: The same balance, for the foil.
    is: 6 * rho_s * t2 / lift2
    unit: m
  floats:
    why: >-
      Lift grows as $d^3$ and the skin's weight only as $d^2$, so the model floats if its diameter, $C/\pi$, is above
      the least.
    cases: {rises: C / pi > d2, sinks: otherwise}
require:
  - apart(C / pi, d2, 0.1)
parts:
  a:
    ask: Find the diameter of the smallest such sphere that floats.
    answer: d1
    points: 2
    hints:
      - The displaced air must weigh as much as the skin and the filling together.
      - The skin's volume is the sphere's area times its thickness. The gases' densities follow from the ideal gas law.
  b:
    ask: A model is to be made of lead foil {{ t2 }} thick, and filled with helium. Find the least diameter at which it floats.
    answer: d2
    hints:
      - The balance is the same, with another gas and another thickness.
  c:
    ask: The model is built with a circumference of {{ C }}. Does it float?
    kind: choice
    answer: floats
    options: {rises: It floats., sinks: It stays on the floor.}
    hints:
      - Turn the circumference into a diameter before you compare.
mistakes:
  - with: {lift1: p * M_air / (R_gas * T), lift2: p * M_air / (R_gas * T)}
    say: The gas inside has weight too.
  - with: {d1: d1 / 2, d2: d2 / 2}
    say: That is the radius. A sphere has the area $\pi d^2$ and the volume $\pi d^3/6$.
  - with: {lift2: lift1}
    say: The model is filled with helium, which is denser than hydrogen.
  - with: {d1: d1 / 4, d2: d2 / 4}
    say: The skin covers the whole sphere, whose area is $\pi d^2$, not $\pi d^2/4$.
