format: 1
id: goswami-25.2
title: Milk in a pasteuriser tube
source: {work: goswami, item: "Lecture 25, problem 2"}
topics: [pipe-flow]
difficulty: 1
statement: |
  A farm dairy warms its milk in a straight, level tube with a polished (smooth) wall, {{ L }} long and {{ d }} in
  bore. To keep milk from baking onto the wall, the pump is set for a Reynolds number of {{ Re }}. Take the density
  as {{ rho }} and the viscosity as {{ mu }} all along the tube.
given:
  d: {value: 10 mm, vary: 8 to 25 by 1}
  L: {value: 3 m, vary: 2 to 8 by 0.5}
  rho: {value: 1030 kg/m^3, vary: 1020 to 1040 by 5}
  mu: {value: 2.12 mPa*s, vary: 1.80 to 2.40 by 0.02}
  Re: {value: 5000, vary: 5000 to 25000 by 500}
solver:
  u:
    why: The Reynolds number, $Re = d u \rho / \mu$, fixes the mean velocity.
    is: Re * mu / (rho * d)
    unit: m/s
  f:
    why: The flow is turbulent. Read the Fanning factor for a smooth wall from the chart, or solve Colebrook's equation.
    is: pipes.colebrook(Re)
    spread: 3%
  dp:
    why: In a level tube of one bore, the whole fall in pressure goes to wall friction.
    is: 2 * f * rho * u**2 * L / d
    unit: kPa
require:
  - u < qty("4 m/s")
parts:
  a:
    ask: Find the mean velocity of the milk.
    answer: u
    hints:
      - Write out the definition of the Reynolds number, and solve it for the velocity.
  b:
    ask: Find the pressure drop along the tube.
    answer: dp
    points: 2
    hints:
      - The Reynolds number tells you which friction law holds.
      - Find the Fanning factor from [[chart:pipes.friction]], and put it into [[eq:pipe-balance]].
mistakes:
  - with: {dp: dp + rho * u**2 / 2}
    when: rho * u**2 / 2 > 0.06 * dp
    say: The bore does not change, so the milk gains no kinetic energy. Only friction costs pressure.
published:
  u: 1.029 m/s
  dp:
    printed: 6.543 kPa
    erratum: The lecture computes with f = 0.010; a smooth tube has 0.00935.
