format: 1
id: levenspiel-5.5
title: Dumping drilling mud
source: {work: levenspiel, item: Problem 5.5}
topics: [non-newtonian]
difficulty: 3
statement: |
  A drilling crew empties a tall, open mud tank through a short, smooth, level pipe of {{ d }} bore, which ends in
  the open {{ h }} below the surface of the mud. With its entrance, the pipe is equivalent to {{ L }} of straight
  pipe. That does not cover the kinetic energy of the jet; take this as $u^2/2$. The mud is a Bingham plastic with a
  yield stress of {{ tau0 }}, a plastic viscosity of {{ eta }} and a density of {{ rho }}.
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
  d: {value: 100 mm, vary: 80 to 150 by 10}
  h: {value: 10 m, vary: 4 to 14 by 0.5}
  L: {value: 4.9 m, vary: 3 to 9 by 0.5}
  tau0: {value: 20 Pa, vary: 10 to 30 by 2}
  eta: {value: 0.2 Pa*s, vary: 0.08 to 0.22 by 0.02}
  rho: {value: 2000 kg/m^3, vary: 1600 to 2200 by 100}
solver:
  He:
    why: The Hedström number depends only on the fluid and the bore.
    is: tau0 * d**2 * rho / eta**2
  u:
    why: >
      The head pays for the jet and for friction. Suppose that the flow is turbulent, guess the velocity, and repeat
      the next two steps until the balance closes.
    solve: g * h == u**2 / 2 + 2 * f * L * u**2 / d
    between: [0.1 m/s, 30 m/s]
    unit: m/s
  Re:
    why: The Reynolds number at that velocity.
    is: d * u * rho / eta
  f:
    why: In turbulent flow a Bingham plastic follows the Newtonian line for a smooth pipe.
    is: pipes.colebrook(Re)
    spread: 4%
    finds: the friction factor
  f_lam:
    why: >
      The laminar curve gives less friction here, so it has already run into the turbulent line. The flow is indeed
      turbulent.
    is: rheology.buckingham(Re, He)
require:
  - Re > 5000
  - f > 1.5 * f_lam
  - apart(f, pipes.colebrook(d * sqrt(2 * g * h) * rho / eta), 0.075)
parts:
  a:
    ask: Find the Hedström number.
    answer: He
    hints:
      - The Hedström number needs no velocity. The booklet defines it beside [[eq:buckingham]].
  b:
    ask: Find the velocity at which the mud leaves the pipe.
    answer: u
    points: 3
    hints:
      - >
        Write [[eq:wall-stress]] from the surface to the jet. Guess a friction factor, find the velocity, and correct
        the guess.
      - A thick fluid need not be in laminar flow. Place each trial on [[chart:rheology.bingham_friction]].
  c:
    ask: Find the Fanning friction factor of that flow.
    answer: f
    hints:
      - Read it at the Reynolds number of your final velocity, not of a first guess.
mistakes:
  - with: {f: "rheology.buckingham(Re, He)"}
    say: That assumes laminar flow, but at that velocity the chart shows the flow to be turbulent.
  - with: {u: sqrt(2 * g * h)}
    say: That is the velocity with no friction. The pipe takes much of the head.
  - with: {Re: d * sqrt(2 * g * h) * rho / eta}
    say: >
      That reads the friction factor at the velocity with no friction. Correct it from the velocity found, and repeat.
  - with: {L: L / 4}
    say: That is a quarter of the friction, as when Fanning's factor is put into Darcy's form of the equation.
