format: 1
id: levenspiel-2.21
title: Stations along a desert pipeline
source: {work: levenspiel, item: Problem 2.21}
topics: [pipe-flow]
difficulty: 2
statement: |
  A thick oil (density {{ rho }}, viscosity {{ mu }}) is to cross {{ L }} of level desert at {{ Q }}, in a steel pipe
  of bore {{ d }} and roughness {{ eps }}. The pipe is rated for {{ p_max }} gauge. Oil may arrive at each pumping
  station, and at the far end, at atmospheric pressure. Count only wall friction.
given:
  Q: {value: 18000 m^3/day, vary: 14000 to 30000 by 1000}
  d: {value: 0.50 m, vary: 0.45 to 0.65 by 0.05}
  L: {value: 1000 km, vary: 400 to 1200 by 50}
  p_max: {value: 4 MPa, vary: 4 to 7 by 0.5}
  rho: {value: 870 kg/m^3, vary: 860 to 910 by 10}
  mu: {value: 50 mPa*s, vary: 30 to 70 by 5}
  eps: 0.046 mm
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
    negligible: {smooth wall: "At so low a Reynolds number, a wide steel pipe is hydraulically smooth."}
  dp:
    finds: the pressure lost to friction
    why: The line is level, so the pressure falls by $\rho \, \Sigma F$ ([[eq:pipe-balance]]).
    is: 2 * f * rho * L * u**2 / d
    unit: MPa
  P:
    finds: the power that friction takes
    why: The power is the flow times that loss.
    is: Q * dp
    unit: MW
  N:
    finds: the number of stations
    why: No station may add more than the pipe's rating, so round up.
    is: ceil(dp / p_max)
require:
  - Re > 5000
  - N >= 3
parts:
  a:
    ask: Find the power that friction takes over the whole line.
    answer: P
    points: 3
    hints:
      - Turn the daily flow into m³/s. Find the Reynolds number before you choose a friction law.
      - The power is the loss for a kilogram ([[eq:pipe-balance]]) times the mass flow.
  b:
    ask: What is the least number of pumping stations, counting the one at the start?
    kind: integer
    answer: N
    hints:
      - Find the pressure that one enormous pump would need, then share it out. Which way must you round?
mistakes:
  - with: {N: N + 1}
    say: No station is needed at the far end, and the one at the start is already counted.
