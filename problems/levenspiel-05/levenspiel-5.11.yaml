format: 1
id: levenspiel-5.11
title: Road paint, by the flow equation
source:
  work: levenspiel
  item: Problem 5.11
  same_as: levenspiel-5.10
topics: [non-newtonian]
difficulty: 2
statement: |
  A line-marking lorry pumps white road paint along a level tube {{ L }} long and {{ d }} in bore, at a mean velocity
  of {{ u }}. The paint is a power-law fluid with $n$ = {{ n }}, $K$ = {{ K }} and a density of {{ rho }}. Pump and
  motor together are {{ eff }} efficient. Count only friction along the tube, and work from the flow equations, with
  no chart.
given:
  L: {value: 25 m, vary: 8 to 25 by 1}
  d: {value: 10 mm, vary: 10 to 16 by 1}
  u: {value: 1 m/s, vary: 0.5 to 1.4 by 0.1}
  n: {value: 0.5, vary: 0.30 to 0.70 by 0.05}
  K: {value: 2.53 Pa*s^n, vary: 1.8 to 4.0 by 0.1}
  rho: {value: 2000 kg/m^3, vary: 1500 to 2000 by 100}
  eff: {value: 40 percent, vary: 30 to 55 by 5, symbol: \eta_p}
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
  dp:
    why: The pressure on the cross-section balances the shear on the wall.
    is: 4 * tau_w * L / d
    unit: kPa
  P:
    why: The paint receives the pressure drop times the volume flow; the motor draws more.
    is: dp * u * pi * d**2 / (4 * eff)
    unit: W
require:
  - Re_gen < 1700
parts:
  a:
    ask: Find the shear stress at the tube's wall.
    answer: tau_w
    hints:
      - >
        Try laminar flow: [[eq:power-law-laminar]] leads from the velocity to the shear rate at the wall, and then to
        the stress. Check the regime afterwards.
  b:
    ask: Find the pressure drop along the tube.
    answer: dp
    hints:
      - Balance the pressure on the cross-section against the shear on the wall.
  c:
    ask: Find the power that the motor draws.
    answer: P
    hints:
      - The paint receives the pressure drop times the volume flow.
mistakes:
  - with: {eff: 1}
    say: That counts only the work that reaches the fluid. Divide by the efficiency.
  - with: {gammadot_w: u / d}
    say: >
      The shear rate at the wall is not $u/d$. Even for a Newtonian fluid it is $8u/d$, and the flow index corrects
      that.
  - with: {gammadot_w: 8 * u / d * 4 * n / (1 + 3 * n)}
    say: The correction is upside down. The shear rate at the wall is $8u/d$ times $(1 + 3n)/(4n)$.
  - with: {tau_w: 'K * qty("1 s")**(1 - n) * 8 * u / d'}
    say: That uses $K$ as if it were a viscosity. The stress goes as the shear rate to the power $n$.
  - with: {tau_w: K * (8 * u / d)**n * (1 + 3 * n) / (4 * n)}
    say: The factor $(1 + 3n)/(4n)$ is part of the shear rate, so it is raised to the power $n$ too.
