format: 1
id: levenspiel-5.9
title: A honey blend that fights back
source:
  work: levenspiel
  item: Problem 5.9
  adapted: The drawing is lost; the bore, length, drop and tank levels are ours.
topics: [non-newtonian]
difficulty: 2
statement: |
  A bakery keeps a blend of honey and starch in an open tank in its loft, and pumps it to an open outlet {{ z }}
  below the tank's floor. The line has a bore of {{ d }} and, with its fittings, is equivalent to {{ L }} of straight
  pipe. The depth in the tank ranges from {{ h_max }} down to {{ h_min }}, and the mean velocity in the line must
  never be less than {{ u }}.

  The blend is a power-law fluid with $n$ = {{ n }}, $K$ = {{ K }} and a density of {{ rho }}. Pump and motor
  together are {{ eff }} efficient. Neglect kinetic energy, and size the pump for that least velocity.
figure:
  alt: A tank on an upper floor feeds a pump, whose line ends in the open on the floor below.
  size: [330, 128]
  draw:
    - tank 90,6 150,56 level=14
    - line 90,44 150,44 dashed
    - text 154,14 right "full, {{ h_max }} deep"
    - text 154,42 right "lowest, {{ h_min }} deep"
    - line 62,56 90,56 dashed
    - pipe 120,56 120,108 270,108 width=7
    - pump 170,108
    - arrow 274,108 298,108
    - text 301,108 right "$u$"
    - line 62,108 114,108 dashed
    - dim 68,56 68,108 left "{{ z }}"
    - text 232,88 "equivalent to {{ L }}, // {{ d }} bore"
given:
  u: {value: 0.8 m/s, vary: 0.6 to 1.2 by 0.1}
  d: {value: 100 mm, vary: [65, 80, 100]}
  L: {value: 14 m, vary: 12 to 24 by 1}
  z: {value: 3 m, vary: 2.6 to 4 by 0.2}
  h_max: {value: 2.5 m, vary: 2.2 to 3 by 0.2}
  h_min: {value: 0.5 m, vary: 0.5 to 0.9 by 0.1}
  eff: {value: 50 percent, vary: 40 to 65 by 5, symbol: \eta_p}
  n: {value: 2, vary: [1.8, 1.9, 2]}
  K: {value: 0.051 Pa*s^n, vary: 0.040 to 0.090 by 0.002}
  rho: {value: 1250 kg/m^3, vary: 1250 to 1400 by 50}
solver:
  gammadot_w:
    why: >
      Suppose that the flow is laminar. The shear rate at the wall is the Newtonian $8u/d$, corrected for the shape of
      the profile ([[eq:power-law-laminar]]).
    is: 8 * u / d * (1 + 3 * n) / (4 * n)
    unit: 1/s
    finds: the shear rate at the wall
  tau_w:
    why: The power law gives the stress at the wall.
    is: K * gammadot_w**n
    unit: Pa
    finds: the stress at the wall
  Re_gen:
    why: The generalised Reynolds number is below 2100, so the flow is indeed laminar.
    is: 8 * rho * u**2 / tau_w
    finds: the generalised Reynolds number
  F:
    why: A force balance on the whole pipe turns the wall stress into the frictional loss for each kilogram.
    symbol: \Sigma F
    is: 4 * tau_w * L / (rho * d)
    unit: J/kg
    finds: the frictional loss
  h:
    why: Gravity helps least when the tank is at its lowest, so that level sizes the pump.
    is: z + h_min
    unit: m
    finds: the fall from the surface to the outlet
  W:
    why: Both ends are at atmospheric pressure. The pump supplies the part of the loss that the fall does not.
    is: F - g * h
    unit: J/kg
  mdot:
    why: The mass flow.
    is: rho * u * pi * d**2 / 4
    unit: kg/s
  P:
    why: The motor also pays for the losses in itself and the pump.
    is: mdot * W / eff
    unit: W
require:
  - Re_gen < 1500
  - W > 0.4 * F
  - F < qty("300 J/kg")
parts:
  a:
    ask: Find the shear stress at the pipe's wall at that velocity.
    answer: tau_w
    points: 2
    hints:
      - >
        Try laminar flow: [[eq:power-law-laminar]] leads from the velocity to the shear rate at the wall, and then to
        the stress. Check the regime afterwards.
  b:
    ask: Find the greatest work that the pump must give each kilogram.
    answer: W
    hints:
      - At which level does the pump have to work hardest?
      - Write [[eq:wall-stress]] from the surface in the tank to the outlet.
  c:
    ask: Find the power that the motor must be able to draw.
    answer: P
    hints:
      - Work for each kilogram times mass flow is the power that reaches the fluid. The motor draws more.
mistakes:
  - with: {h: z + h_max}
    say: A pump sized for the full tank falls short as the level drops.
  - with: {W: F + g * h}
    say: The blend flows downhill, so gravity helps the pump.
  - with: {h: z + (h_max + h_min) / 2}
    say: The velocity must be kept up at every level, so the mean level will not do.
  - with: {gammadot_w: u / d}
    say: >
      The shear rate at the wall is not $u/d$. Even for a Newtonian fluid it is $8u/d$, and the flow index corrects
      that.
  - with: {gammadot_w: 8 * u / d * 4 * n / (1 + 3 * n)}
    say: The correction is upside down. The shear rate at the wall is $8u/d$ times $(1 + 3n)/(4n)$.
  - with: {tau_w: 'K * qty("1 s")**(1 - n) * 8 * u / d'}
    say: That uses $K$ as if it were a viscosity. The stress goes as the shear rate to the power $n$.
