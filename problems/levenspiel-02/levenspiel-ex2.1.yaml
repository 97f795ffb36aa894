format: 1
id: levenspiel-ex2.1
title: Keeping a cheese cave damp
source: {work: levenspiel, item: Example 2.1}
topics: [pipe-flow]
difficulty: 1
statement: |
  A cheesemaker keeps her ripening room humid by letting {{ Q }} of water drip onto a cloth. No valve can be set so
  finely, so she will use a level coil of fine tube, {{ d }} in bore, fed from a wide main at {{ dp }} gauge. The far
  end is open to the air. Neglect the entrance loss and the curve of the coil. The water has a density of {{ rho }}
  and a viscosity of {{ mu }}.
given:
  Q: {value: 2 L/day, vary: 1.0 to 5.0 by 0.2}
  d: {value: 0.4 mm, vary: 0.30 to 0.60 by 0.05}
  dp: {value: 100 kPa, vary: 80 to 300 by 10}
  rho: 1000 kg/m^3
  mu: 1.00 mPa*s
solver:
  u:
    finds: the velocity
    why: The mean velocity is the flow divided by the area of the bore.
    is: 4 * Q / (pi * d**2)
    unit: m/s
  Re:
    why: The Reynolds number tells which friction law holds.
    is: d * u * rho / mu
  f:
    finds: the friction factor
    why: The flow is laminar.
    is: 16 / Re
  F:
    finds: the frictional loss
    why: >
      From the main to the outlet, the pressure pays for friction and for the kinetic energy of the leaving water. In
      laminar flow that is $u^2$, and here it is tiny.
    is: dp / rho - u**2
    unit: J/kg
    symbol: \Sigma F
    negligible: {"u ** 2": The drips carry off far less than 1% of the energy.}
  L:
    finds: the length of the tube
    why: Solve $\Sigma F = 2 f L u^2/d$ for the length.
    is: F * d / (2 * f * u**2)
    unit: m
require:
  - L < qty("30 m")
parts:
  a:
    ask: Find the Reynolds number in the tube.
    answer: Re
    hints:
      - Turn the daily flow into m³/s, and divide by the area of the bore to get the velocity.
  b:
    ask: How long must the tube be?
    answer: L
    points: 2
    hints:
      - Let the Reynolds number choose the friction law.
      - Write the energy balance ([[eq:pipe-balance]]) from the main, where the water hardly moves, to the open end.
mistakes:
  - with: {dp: dp + p_atm}
    say: The outlet is at atmospheric pressure, so the gauge pressure is already the whole driving difference.
published:
  u: 0.184 m/s
  Re: 73.7
  f: 0.2171
  L: 2.715 m
