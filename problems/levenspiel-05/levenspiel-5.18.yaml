format: 1
id: levenspiel-5.18
title: Filling a tanker with china clay
source:
  work: levenspiel
  item: Problem 5.18
  adapted: The source has no turbulent law for this fluid; the generalised Dodge-Metzner method is supplied.
topics: [non-newtonian]
difficulty: 3
statement: |
  A clay works fills a rail tanker of {{ V }} by gravity from a wide, open vat. The smooth pipe has a bore of {{ d }}
  and, with its entrance and bend, is equivalent to {{ L }} of straight pipe. It ends in the open, a steady {{ h }}
  below the surface in the vat. Count the jet's kinetic energy as $u^2/2$.

  The slurry has a density of {{ rho }} and is a general plastic, $\tau = \tau_0 + K \dot{\gamma}^n$, with
  $\tau_0$ = {{ tau0 }}, $K$ = {{ K }} and $n$ = {{ n }}. If the flow is turbulent, use the generalised Dodge-Metzner
  method of the data booklet, with the local index taken at the actual wall stress.
figure:
  alt: A pipe runs down from a raised vat and ends above a rail tanker.
  size: [310, 122]
  draw:
    - tank 58,6 138,48 level=16
    - ellipse 190,84 300,114
    - text 245,99 "{{ V }}"
    - pipe 138,40 245,40 245,76 width=7
    - text 205,26 "{{ L }}, bore {{ d }}"
    - line 40,16 58,16 dashed
    - line 40,76 240,76 dashed
    - dim 46,16 46,76 left "{{ h }}"
given:
  V: {value: 36 m^3, vary: 24 to 60 by 2}
  d: {value: 200 mm, vary: 150 to 250 by 25}
  L: {value: 25 m, vary: 15 to 35 by 1}
  h: {value: 6 m, vary: 5 to 9 by 0.5}
  rho: {value: 1700 kg/m^3, vary: 1550 to 1800 by 50}
  tau0: {value: 20 Pa, vary: 10 to 40 by 2}
  K: {value: 2 Pa*s^n, vary: 0.6 to 3.6 by 0.2}
  n: 0.5
solver:
  tau_w:
    why: >
      Suppose that the flow is turbulent. Guess the wall stress, and repeat the next steps until the friction factor
      returns the same stress.
    solve: tau_w == f * rho * u**2 / 2
    between: [1.5 * tau0, 0.9995 * rho * g * h * d / (4 * L)]
    unit: Pa
    finds: the stress at the wall
  u:
    why: What friction leaves of the head goes into the jet.
    is: sqrt(2 * (g * h - 4 * tau_w * L / (rho * d)))
    unit: m/s
  u_L:
    why: >
      The method needs the velocity that laminar flow would have at this wall stress. It is only an aid to finding $n'$,
      and the slurry never moves so fast.
    is: rheology.laminar_velocity(tau_w, d, tau0, K, n)
    unit: m/s
    finds: the velocity of laminar flow at that stress
  gammadot_w:
    why: The flow curve gives the shear rate at the wall.
    is: ((tau_w - tau0) / K)**(1 / n)
    unit: 1/s
    finds: the shear rate at the wall
  n_local:
    why: The index of the power-law fluid that behaves like the slurry at this stress ([[eq:local-index]]).
    symbol: n'
    is: 2 * u_L / (gammadot_w * d - 6 * u_L)
    finds: the local index
  Re_gen:
    why: That fluid's generalised Reynolds number ([[eq:local-index]]) is above 4000, so the flow is indeed turbulent.
    is: 8 * rho * u**2 / tau_w * (u_L / u)**n_local
    finds: the generalised Reynolds number
  f:
    why: Read the power-law chart, or solve the Dodge-Metzner equation, with $n'$ in place of $n$.
    is: rheology.dodge_metzner(Re_gen, n_local)
    spread: 5%
    finds: the friction factor
  t:
    why: The flow is steady, so the time is the volume divided by the volume flow.
    is: V / (u * pi * d**2 / 4)
    unit: s
require:
  - Re_gen > 6000
  - apart(f, 0.004, 0.085) and apart(f, 0.005, 0.085)
parts:
  a:
    ask: Find the mean velocity in the pipe.
    answer: u
    points: 3
    hints:
      - Try laminar flow first ([[eq:general-plastic]]), and look at $8 \rho u^2/\tau_w$ before you trust the answer.
      - >
        For turbulent flow, start from $f$ = 0.008. The energy balance gives $u$, then $\tau_w = f \rho u^2/2$, and
        [[eq:local-index]] leads to a better $f$. Repeat until it settles.
  b:
    ask: Find the time taken to fill the tanker.
    answer: t
    hints:
      - The head is steady, and so is the volume flow.
  c:
    ask: Find the local index $n'$ at the stress that then acts on the wall.
    answer: n_local
    hints:
      - Use [[eq:local-index]] with the wall stress of your last trial.
  d:
    ask: Find the Fanning friction factor of that flow.
    answer: f
    hints:
      - Take it from your last trial. It must agree with the wall stress and the velocity.
mistakes:
  - with: {u: sqrt(2 * g * h)}
    say: That is the velocity with no friction. The pipe takes much of the head.
  - with: {tau0: tau0 / 10000}
    say: >
      That treats the slurry as a power-law fluid. Its yield stress changes the local index, and so the friction
      factor.
  # Scaling the head and the length together leaves friction alone to balance the head.
  - with: {h: 300 * h, L: 300 * L}
    say: In so short a pipe, the jet carries off much of the energy. Keep the term $u^2/2$.
