format: 1
id: levenspiel-2.10
title: Crude across the steppe
source: {work: levenspiel, item: Problem 2.10}
topics: [pipe-flow]
difficulty: 2
statement: |
  A level steel pipeline, {{ L }} long and {{ d }} in bore, is to carry {{ Q }} of warm crude oil across the steppe to a
  port. In service, the wall's roughness will be {{ eps }}; the oil's density is {{ rho }} and its viscosity {{ mu }}.
  Each pumping station takes in oil at atmospheric pressure and may raise it to {{ p_max }} gauge. Count only wall
  friction, and take the pumps and motors as perfectly efficient.
given:
  L: {value: 1270 km, vary: 800 to 2000 by 10}
  d: {value: 1.22 m, vary: [0.91, 1.02, 1.07, 1.22]}
  Q: {value: 2.2 m^3/s, vary: 1.4 to 2.8 by 0.1}
  p_max: {value: 8 MPa, vary: 6 to 9 by 0.5}
  rho: {value: 910 kg/m^3, vary: 850 to 920 by 10}
  mu: {value: 6 mPa*s, vary: 4 to 10 by 1}
  eps: {value: 0.046 mm, vary: 0.35 to 0.70 by 0.05}
solver:
  u:
    finds: the velocity
    why: The velocity in the line.
    is: 4 * Q / (pi * d**2)
    unit: m/s
  Re:
    finds: the Reynolds number
    why: The Reynolds number tells which friction law holds.
    is: d * u * rho / mu
  f:
    finds: the friction factor
    why: The flow is turbulent. Find the Fanning factor from the chart or Colebrook's equation.
    is: pipes.colebrook(Re, eps / d)
    spread: 3%
  dp:
    finds: the pressure lost to friction
    why: The line is level, so the stations together must make up the pressure lost to friction.
    is: 2 * f * rho * L * u**2 / d
    unit: MPa
  N:
    finds: the number of stations
    why: Each station makes up one share of it. In practice the number would be rounded up.
    is: dp / p_max
  P:
    finds: the power for the whole line
    why: The power of an ideal pump is the flow times the rise in pressure.
    is: Q * dp
    unit: MW
  P1:
    finds: the power of one station
    why: The same holds for one station.
    is: Q * p_max
    unit: MW
require:
  - u < qty("3 m/s")
  - N > 2
  - apart(f, pipes.colebrook(Re), 0.07) and apart(f, pipes.fully_rough(eps / d), 0.07)
  - apart(f, 0.004, 0.07) and apart(f, 0.005, 0.07)
parts:
  a:
    ask: Find the pressure lost to friction over the whole line.
    answer: dp
    points: 2
    hints:
      - >-
        Find the Reynolds number and the relative roughness, then the Fanning factor from [[chart:pipes.friction]] or
        [[eq:colebrook]].
      - The loss $\Sigma F$ of [[eq:pipe-balance]] is for a kilogram. Multiply by the density to make it a pressure.
  b:
    ask: Find the theoretical number of stations. Give it as a decimal, without rounding to a whole number.
    answer: N
    hints:
      - That is the pressure that one enormous pump would need. Share it out.
  c:
    ask: Find the pumping power for the whole line.
    answer: P
    hints:
      - An ideal pump's power is the volumetric flow times its rise in pressure.
  d:
    ask: Find the power of one station that raises the oil to the full pressure allowed.
    answer: P1
    hints:
      - The stations are in series, so each handles the whole flow.
mistakes:
  - with: {N: ceil(dp / p_max)}
    when: apart(N, ceil(N), 0.07)
    say: That is rounded up. The theoretical number is wanted, as a decimal.
