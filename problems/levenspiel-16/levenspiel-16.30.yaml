format: 1
id: levenspiel-16.30
title: A pipeline for tomato purée
source:
  work: levenspiel
  item: Problem 16.30
  adapted: The flow index, which the source misplaces, is read as one third.
topics: [mixed-heat-problems]
booklet: [non-newtonian]
difficulty: 2
statement: |
  A sauce tycoon dreams of piping tomato purée {{ L }} from his farms to his bottling plant, with pumping stations all
  along the way. The line is smooth and level, with a bore of {{ d }}, and the purée is to move at {{ u }}. It is a
  power-law fluid of density {{ rho }}, with $K$ = {{ K }} and $n$ = {{ n }}. The pumps and their motors are {{ eta }}
  efficient. Count only friction in the straight pipe.
given:
  L: {value: 5000 km, vary: 1000 to 5000 by 250}
  d: {value: 0.1 m, vary: 0.08 to 0.20 by 0.02}
  u: {value: 0.5 m/s, vary: 0.3 to 1.0 by 0.1}
  rho: 1000 kg/m^3
  n: {value: 0.333, vary: [0.25, 0.3, 0.333, 0.4, 0.45]}
  K: {value: 6.3 Pa*s^n, vary: 4.0 to 12.0 by 0.5}
  eta: {value: 50 percent, vary: 45 to 70 by 5}
solver:
  gamma_w:
    finds: the shear rate at the wall
    symbol: \dot{\gamma}_w
    why: Suppose that the flow is laminar. This is then the shear rate at the wall.
    is: 8 * u / d * (1 + 3 * n) / (4 * n)
    unit: 1/s
  tau_w:
    why: The power law gives the stress there.
    is: K * gamma_w**n
    unit: Pa
  Re:
    symbol: Re_{\mathrm{gen}}
    why: The generalised Reynolds number is below 2100, so the flow is indeed laminar.
    is: 8 * rho * u**2 / tau_w
  dp:
    finds: the whole rise of pressure
    why: The pumps' rises of pressure together balance the drag of the whole wall.
    is: 4 * tau_w * L / d
    unit: MPa
  W:
    finds: the power drawn
    why: Multiply by the volume flow, and allow for the pumps' losses.
    is: dp * u * pi * d**2 / (4 * eta)
    unit: MW
require:
  - Re < 1500
parts:
  a:
    ask: Find the generalised Reynolds number.
    answer: Re
    hints:
      - 'A power-law fluid has its own Reynolds number: see [[eq:generalised-reynolds]].'
  b:
    ask: Find the shear stress at the wall.
    answer: tau_w
    hints:
      - >
        Check whether the flow is laminar. If so, the wall's shear rate gives its stress directly: see
        [[eq:power-law-laminar]].
  c:
    ask: What power do the pumping stations draw in all?
    answer: W
    points: 2
    hints:
      - >
        The pressure must balance the drag of the whole wall, by [[eq:wall-stress]]. Power is pressure times volume
        flow.
mistakes:
  - with: {W: W * eta}
    say: That is the power that reaches the purée. The stations draw more.
  - with: {gamma_w: u / d}
    say: The shear rate at the wall is far more than the mean velocity over the bore.
  - with: {tau_w: 4 * tau_w, Re: 4 * Re}
    say: That is Darcy's friction factor, four times Fanning's, in an equation that takes Fanning's.
  - with: {tau_w: 0.0395 * rho * u**2 * (tau_w / (8 * rho * u**2))**0.25, Re: 8 * rho * u**2 / (K * gamma_w**n)}
    say: That uses a friction factor for turbulent flow. Let the Reynolds number decide the regime.
