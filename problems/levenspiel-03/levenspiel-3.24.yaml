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
  mdot1: {value: 40 g/s, vary: 12 to 90 by 2}
  a: {value: 2, vary: 1.2 to 3.5 by 0.1}
  b: {value: 0.5, vary: 0.3 to 0.8 by 0.1}
solver:
  shift:
    why: The pressure ratio $r = p_2/p_1$ is multiplied by this.
    is: b / a
  cause:
    why: >
      The ratio falls, so the pipe stays choked. Then $\phi$ depends on $N$ alone, and the pressure in vessel 2 has no
      effect.
    cases: {upstream: otherwise}
  gain:
    why: The flux is $\phi G^*$, and $G^*$ is in proportion to the pressure in vessel 1.
    is: a
  mdot2:
    why: The new flow.
    is: gain * mdot1
    unit: g/s
  rise:
    why: The rise, as a share of the old flow.
    is: gain - 1
    unit: percent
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
  b: {ask: Find the ratio of the new mass flow to the old., answer: gain}
  c:
    ask: By what percentage does the mass flow change? Count a rise as positive.
    answer: rise
  d: {ask: Find the new mass flow., answer: mdot2}
hints:
  - Find where the old and the new state lie on the discharge chart, then look at what $G^*$ depends on.
mistakes:
  - with: {gain: a / b}
    say: >
      No signal can travel upstream through a sonic outlet, so think again about what the pressure in vessel 2 can do.
  - with: {gain: sqrt(a)}
    say: A higher pressure makes the gas denser as well as pushing it harder.
  - part: a
    gives: neither
    say: Choking fixes the velocity at the outlet, but not the density there.
