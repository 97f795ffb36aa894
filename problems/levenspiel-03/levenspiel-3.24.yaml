format: 1
id: levenspiel-3.24
title: Pushing and pulling on a choked line
source:
  work: levenspiel
  item: Problem 3.24
  adapted: We supply the first flow, and ask for the new one.
topics: [compressible-flow]
difficulty: 1
statement: |
  Argon flows at {{ mdot1 }} from vessel 1 through a pipe to vessel 2, which feeds the ladles of a steelworks. The
  pipe is choked. Wanting more gas, one operator multiplies the absolute pressure in vessel 1 by {{ a }}, while
  another multiplies that in vessel 2 by {{ b }}. The gas is ideal and the flow adiabatic; the temperature in vessel 1
  and the friction factor do not change.
figure:
  alt: Two vessels joined by a pipe.
  size: [330, 76]
  draw:
    - rect 8,8 88,68 fill=light "vessel 1"
    - rect 242,8 322,68 fill=light "vessel 2"
    - pipe 86,38 244,38
    - arrow 150,52 180,52
    - text 164,24 "{{ mdot1 }} at first"
given:
  mdot1: {value: 40 g/s, vary: 12 to 90 by 2, symbol: '\dot{m}_{\mathrm{old}}'}
  a: {value: 2, vary: 1.2 to 3.5 by 0.1, symbol: x_1}
  b: {value: 0.5, vary: 0.3 to 0.8 by 0.1, symbol: x_2}
solver:
  shift:
    why: >
      The pressures in vessels 1 and 2 are multiplied by $x_1$ and $x_2$, so their ratio $r = p_2/p_1$ is multiplied by
      a factor $x_r$.
    is: b / a
    symbol: x_r
  cause:
    why: >
      The ratio falls, so the pipe stays choked. Then $\phi$ depends on $N$ alone, and the pressure in vessel 2 has no
      effect.
    cases: {upstream: otherwise}
  gain:
    why: The flux is $\phi G^*$, and $G^*$ is in proportion to the pressure in vessel 1, so the flows are in this ratio.
    finds: the ratio of the two flows
    is: a
    symbol: x
  rise:
    why: The rise as a share of the old flow is the ratio of the flows, less one.
    finds: the percentage rise
    is: gain - 1
    unit: percent
    symbol: \Delta x
  mdot2:
    why: The new flow.
    is: gain * mdot1
    unit: g/s
    symbol: \dot{m}_{\mathrm{new}}
parts:
  a:
    ask: Whose action changes the flow?
    kind: choice
    answer: cause
    options:
      upstream: Only the change in vessel 1 has an effect.
      downstream: Only the change in vessel 2 has an effect.
      both: Both have an effect.
      neither: Neither has, as a choked flow cannot be increased.
    hints:
      - Find where the old and the new state lie on [[chart:compressible.discharge]].
  b:
    ask: Find the ratio of the new mass flow to the old.
    answer: gain
    same_for_all: >
      That a choked flow goes with the upstream pressure alone is the point, so the ratio is the factor that is given.
    hints:
      - The flux is $\phi G^*$. See in [[eq:choked-nozzle]] what $G^*$ depends on.
  c:
    ask: By what percentage does the mass flow change? Count a rise as positive.
    answer: rise
    hints:
      - 'A rise is counted from the old flow: a ratio of 1 is no rise at all.'
  d: {ask: Find the new mass flow., answer: mdot2}
mistakes:
  - with: {gain: a / b}
    say: >
      No signal can travel upstream through a sonic outlet, so think again about what the pressure in vessel 2 can do.
  - with: {gain: sqrt(a)}
    say: A higher pressure makes the gas denser as well as pushing it harder.
  - part: a
    gives: neither
    say: Choking fixes the velocity at the outlet, but not the density there.
  - with: {rise: gain}
    say: That is the new flow as a percentage of the old. The change is 100 points less.
  - with: {gain: 1}
    say: Choking fixes the velocity at the outlet, but not the density there.
  - part: a
    gives: both
    say: No signal can travel upstream through a sonic outlet.
  - with: {gain: a**2}
    say: A choked flow goes with the absolute pressure itself, not with its square.
