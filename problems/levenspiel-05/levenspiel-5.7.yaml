format: 1
id: levenspiel-5.7
title: Toothpaste to the filling machine
source: {work: levenspiel, item: Problem 5.7}
topics: [non-newtonian]
difficulty: 2
statement: |
  A new mint toothpaste must travel from its mixer to the filling machine at a mean velocity of {{ u }}, through a
  level line of {{ d }} bore. Counting its fittings, entrance and exit, the line is equivalent to {{ L }} of straight
  pipe. The paste is a Bingham plastic with a yield stress of {{ tau0 }}, a plastic viscosity of {{ eta }} and a
  density of {{ rho }}. Pump and motor together are {{ eff }} efficient.
given:
  u: {value: 1 m/s, vary: 0.4 to 1.2 by 0.1}
  d: {value: 50 mm, vary: [40, 50, 65, 80]}
  L: {value: 10 m, vary: 6 to 16 by 1}
  tau0: {value: 200 Pa, vary: 160 to 300 by 10}
  eta: {value: 10 Pa*s, vary: 5 to 12 by 1}
  rho: {value: 1600 kg/m^3, vary: 1300 to 1600 by 50}
  eff: {value: 30 percent, vary: 25 to 50 by 5, symbol: \eta_p}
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
  dp:
    why: The pressure on the cross-section balances the shear on the wall.
    is: 4 * tau_w * L / d
    unit: atm
  P:
    why: The paste receives the pressure difference times the volume flow; the motor draws more.
    is: dp * u * pi * d**2 / (4 * eff)
    unit: kW
require:
  - tau0 > 0.09 * tau_w
parts:
  a:
    ask: Find the pressure difference that drives this flow.
    answer: dp
    points: 2
    hints:
      - Check the regime, then solve [[eq:buckingham]] for the wall stress by trial.
      - Leaving out the term in $m^4$ gives a good first trial.
  b:
    ask: Find the power that the motor draws.
    answer: P
    hints:
      - The paste receives the pressure difference times the volume flow.
mistakes:
  - with: {tau_w: 8 * eta * u / d}
    say: That treats the paste as Newtonian. The yield stress adds to the friction.
  - with: {tau_w: tau0 + 8 * eta * u / d}
    say: >
      The plug steepens the profile at the wall, so the shear rate there is more than $8u/d$. Use Buckingham's
      equation.
    keep: true
  - with: {eff: 1}
    say: That counts only the work that reaches the fluid. Divide by the efficiency.
  - with: {tau_w: tau0}
    say: That stress only just starts the paste moving. Shearing it at this velocity takes more.
