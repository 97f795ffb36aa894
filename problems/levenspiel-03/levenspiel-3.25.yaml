format: 1
id: levenspiel-3.25
title: Running a choked loop at another pressure
source:
  work: levenspiel
  item: Problem 3.25
  adapted: We supply the first flow, and ask for the new one.
topics: [compressible-flow]
difficulty: 1
statement: |
  In a closed test loop, carbon dioxide flows at {{ mdot1 }} from vessel 1 through a pipe to vessel 2. The pipe is
  choked. For the next run, the absolute pressures in both vessels are multiplied by {{ a }}. The gas is ideal and the
  flow adiabatic; the temperature in vessel 1 and the friction factor do not change.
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
  a: {value: 2, vary: [0.4, 0.5, 0.6, 0.7, 0.8, 1.2, 1.3, 1.4, 1.5, 1.6, 1.8, 2, 2.2, 2.4, 2.6, 2.8, 3], symbol: x_p}
solver:
  outlet:
    why: >
      Neither $r = p_2/p_1$ nor $N$ changes, so the pipe stays choked with the same $\phi$. The outlet is still sonic,
      at the same temperature.
    cases: {same: otherwise}
  gain:
    why: >
      The flux is $\phi G^*$, and $G^*$ is in proportion to the pressure in vessel 1. So the flow is multiplied by the
      same factor as the pressures, $x_p$.
    finds: the ratio of the two flows
    is: a
    symbol: x
  mdot2:
    why: The new flow.
    is: gain * mdot1
    unit: g/s
    symbol: \dot{m}_{\mathrm{new}}
parts:
  a:
    ask: What happens at the pipe's outlet?
    kind: choice
    answer: outlet
    options:
      same: It stays choked, and the gas leaves at the same velocity.
      faster: It stays choked, and the gas leaves faster.
      slower: It stays choked, and the gas leaves more slowly.
      free: It is no longer choked.
    hints:
      - Does the point on [[chart:compressible.discharge]] move? What does the speed of sound depend on?
  b:
    ask: Find the ratio of the new mass flow to the old.
    answer: gain
    same_for_all: >
      That a choked flow goes with the upstream pressure alone is the point, so the ratio is the factor that is given.
    hints:
      - The flux is $\phi G^*$. See in [[eq:choked-nozzle]] whether $G^*$ changes.
  c: {ask: Find the new mass flow., answer: mdot2}
mistakes:
  - with: {gain: 1}
    say: The same pressure ratio gives the same $\phi$, but $G^*$ has changed.
  - with: {gain: sqrt(a)}
    say: That scales the flow as for a liquid. The density of the gas changes with the pressure too.
  - part: a
    gives: faster
    say: The speed of sound in an ideal gas depends on its temperature, not on its pressure.
  - part: a
    gives: slower
    say: The speed of sound in an ideal gas depends on its temperature, not on its pressure.
  - with: {gain: a**2}
    say: A choked flow goes with the absolute pressure itself, not with its square.
