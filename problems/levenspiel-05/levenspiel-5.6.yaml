format: 1
id: levenspiel-5.6
title: Mine backfill down a drain
source: {work: levenspiel, item: Problem 5.6}
topics: [non-newtonian]
difficulty: 3
statement: |
  Tailings for filling old mine workings wait in an open silo. They leave through a smooth, level pipe of {{ d }}
  bore, which ends in the open {{ h }} below their surface. With its entrance, the pipe is equivalent to {{ L }} of
  straight pipe. Count the jet's kinetic energy separately, as $u^2/2$ in either regime. The tailings are a Bingham
  plastic with a yield stress of {{ tau0 }}, a plastic viscosity of {{ eta }} and a density of {{ rho }}. If the
  flow is laminar, work from Buckingham's equation and not from the chart alone.
figure:
  alt: A level pipe leaves the foot of an open tank and discharges into the air.
  size: [310, 100]
  draw:
    - tank 62,8 132,90 level=20
    - surface 112,20
    - pipe 132,80 262,80
    - text 197,64 "{{ L }}, bore {{ d }}"
    - arrow 266,80 288,80
    - text 291,80 right "$u$"
    - line 46,20 62,20 dashed
    - line 46,80 132,80 dashed
    - dim 52,20 52,80 left "{{ h }}"
given:
  d: {value: 100 mm, vary: 70 to 130 by 10}
  h: {value: 10 m, vary: 5 to 12 by 0.5}
  L: {value: 19.6 m, vary: 7 to 16 by 0.5}
  tau0: {value: 20 Pa, vary: 56 to 90 by 2}
  eta: {value: 0.2 Pa*s, vary: [0.1, 0.15, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9]}
  rho: {value: 2000 kg/m^3, vary: 1700 to 2200 by 100}
solver:
  He:
    why: The Hedström number depends only on the fluid and the bore.
    is: tau0 * d**2 * rho / eta**2
  u:
    why: >
      The head pays for the jet and for friction. Guess the velocity, and repeat the next two steps until the balance
      closes.
    solve: g * h == u**2 / 2 + 2 * f * L * u**2 / d
    between: [0.01 m/s, 30 m/s]
    unit: m/s
  Re:
    why: The Reynolds number at that velocity.
    is: d * u * rho / eta
  f:
    why: Laminar flow follows Buckingham's equation, and turbulent flow the Newtonian line for a smooth pipe.
    is: rheology.bingham(Re, He)
    spread: 3%
    finds: the friction factor
  f_lam:
    why: Buckingham's factor at this Reynolds number, for comparison.
    is: rheology.buckingham(Re, He)
  regime:
    why: >
      Below a Reynolds number of 2100 the flow is laminar. Above 4000 it is turbulent, if the laminar curve has fallen
      below the turbulent line.
    cases: {turbulent: Re > 4000 and f > f_lam, laminar: otherwise}
require:
  # A head that lies in the jump from laminar to turbulent friction drives no steady flow.
  - >
    g * h < (2100 * eta / (rho * d))**2 * (0.5 + 0.015 * L / d)
    or g * h > (4000 * eta / (rho * d))**2 * (0.5 + 0.02 * L / d)
  - Re < 1700 or Re > 4600
  - Re < 1700 or f > 1.5 * f_lam
  - f * rho * u**2 / 2 > 2 * tau0
  - u**2 / 2 > 0.11 * g * h
  - Re > 1700 or f * rho * u**2 / 2 < 5.5 * tau0
parts:
  a:
    ask: Is the flow laminar or turbulent?
    answer: regime
    kind: choice
    options: {laminar: Laminar, turbulent: Turbulent}
    hints:
      - Assume one regime, solve the energy balance, and then check the regime at the velocity that you find.
  b:
    ask: Find the velocity at which the tailings leave the pipe.
    answer: u
    points: 3
    hints:
      - Write [[eq:wall-stress]] from the surface in the silo to the jet.
      - Take the friction factor from [[eq:bingham-friction]], and repeat until the velocity settles.
mistakes:
  - with: {u: sqrt(2 * g * h)}
    say: That is the velocity with no friction. The pipe takes much of the head.
  - with: {f: 16 / Re * (1 + He / (8 * Re))}
    when: Re < 1700
    say: >
      That adds the yield stress to the Newtonian wall stress. Use Buckingham's equation, which allows for the plug.
