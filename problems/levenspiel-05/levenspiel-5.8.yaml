format: 1
id: levenspiel-5.8
title: Nut butter to the floor below
source:
  work: levenspiel
  item: Problem 5.8
  adapted: The drawing is lost; the bore, length, drop and tank levels are ours.
topics: [non-newtonian]
difficulty: 2
statement: |
  A wholefood firm grinds nut butter into an open tank upstairs and fills jars downstairs, at an open outlet {{ z }}
  below the tank's floor. The line has a bore of {{ d }} and, with its fittings, is equivalent to {{ L }} of straight
  pipe. During a run the depth in the tank falls from {{ h_max }} to {{ h_min }}, and the mean velocity in the line
  must never be less than {{ u }}.

  The butter is a Bingham plastic with a yield stress of {{ tau0 }}, a plastic viscosity of {{ eta }} and a density
  of {{ rho }}. Pump and motor together are {{ eff }} efficient. Neglect kinetic energy, and size the pump for that
  least velocity.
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
  tau0: {value: 80 Pa, vary: 80 to 140 by 5}
  eta: {value: 1 Pa*s, vary: 0.3 to 0.8 by 0.05}
  rho: {value: 1250 kg/m^3, vary: 1100 to 1250 by 50}
solver:
  Re:
    why: The Reynolds number is below 2100, so the flow is laminar.
    is: d * u * rho / eta
  tau_w:
    why: >
      Buckingham's equation ([[eq:buckingham]]) ties the velocity to the wall stress. Try stresses above the yield
      stress until it gives the right velocity.
    solve: u == tau_w * d / (8 * eta) * (1 - 4 / 3 * (tau0 / tau_w) + (tau0 / tau_w)**4 / 3)
    between: [tau0, 100 kPa]
    unit: Pa
    finds: the stress at the wall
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
  - Re < 1500
  - W > 0.4 * F
  - F < qty("300 J/kg")
  - tau0 > 0.55 * tau_w
parts:
  a:
    ask: Find the shear stress at the pipe's wall at that velocity.
    answer: tau_w
    points: 2
    hints:
      - Check the regime, then solve [[eq:buckingham]] for the wall stress by trial.
      - Leaving out the term in $m^4$ gives a good first trial.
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
    say: The butter flows downhill, so gravity helps the pump.
  - with: {tau_w: tau0 + 8 * eta * u / d}
    say: >
      The plug steepens the profile at the wall, so the shear rate there is more than $8u/d$. Use Buckingham's
      equation.
    keep: true
  - with: {h: z + (h_max + h_min) / 2}
    say: The velocity must be kept up at every level, so the mean level will not do.
  - with: {tau_w: 8 * eta * u / d}
    say: That treats the butter as Newtonian. The yield stress adds to the friction.
  - with: {tau_w: tau0}
    say: That stress only just starts the butter moving. Shearing it at this velocity takes more.
  - with: {tau_w: 8 * eta * u / d + 4 * tau0 / 3}
    say: The plug fills much of the pipe, so the term in $m^4$ cannot be dropped.
