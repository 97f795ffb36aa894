format: 1
id: levenspiel-7.2
title: How little shot will stay put?
source: {work: levenspiel, item: Problem 7.2}
topics: [fluidized-beds]
difficulty: 2
statement: |
  A museum's conservation lab strips sulphur from its air supply by passing it up through a deep, open-topped column of
  {{ metal }} spheres, {{ d_p }} in diameter and of density {{ metal.rho }}. The curator wants to use as little of the
  metal as possible, but the bed must not fluidise. However deep the bed, air reaches its foot at {{ p1 }} and leaves at
  {{ p2 }}. The voidage, whether settled or just fluidised, is {{ eps }}.

  The air is at {{ T }}, with $M$ = {{ M }} and $\mu$ = {{ mu }}. Take its density at the mean pressure in the bed.
given:
  metal:
    value: silver
    choose:
      silver: {text: silver, rho: 10524 kg/m^3}
      copper: {text: copper, rho: 8954 kg/m^3}
      zinc: {text: zinc, rho: 7140 kg/m^3}
  d_p: {value: 1 mm, vary: 1 to 2.4 by 0.1}
  p1: {value: 1.1 atm, vary: 1.16 to 1.4 by 0.01}
  p2: 1 atm
  eps: {value: 0.4, vary: 0.38 to 0.43 by 0.01}
  T: 20 degC
  M: 28.9 g/mol
  mu: 18.1 uPa*s
solver:
  L:
    why: The bed stays fixed while its weight on each square metre is more than the pressure drop. Set the two equal.
    is: (p1 - p2) / ((1 - eps) * metal.rho * g)
    unit: m
  rho:
    why: The density of the air at the mean pressure.
    is: (p1 + p2) / 2 * M / (R_gas * T)
    unit: kg/m^3
    finds: the density of the gas
  u_mf:
    why: >
      At that depth the bed is on the point of fluidising. Ergun's pressure drop then just carries its weight. This
      holds for the bed on average: the air is fastest at the top, which would stir first.
    is: beds.minimum_fluidising_velocity(d_p, eps, metal.rho, rho, mu)
    unit: m/s
parts:
  a:
    ask: Find the least depth of bed that stays fixed.
    answer: L
    points: 2
    hints:
      - The pressure drop is fixed, but the weight that it has to lift is not.
      - At the least depth, [[eq:bed-weight]] is just met.
  b:
    ask: Find the superficial velocity of the air at that depth.
    answer: u_mf
    hints:
      - At that depth the bed is on the point of fluidising, so use [[eq:minimum-fluidising]].
mistakes:
  - with: {L: L * (1 - eps) / eps}
    say: The share of the bed that is solid is $1 - \epsilon$, not $\epsilon$.
  - with: {L: L * p1 / (p1 - p2)}
    say: It is the difference between the two pressures that lifts the bed.
