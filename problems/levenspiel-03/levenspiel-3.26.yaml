format: 1
id: levenspiel-3.26
title: Purging a dryer with its vent open
source: {work: levenspiel, item: Problem 3.26}
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 2
statement: |
  Nitrogen ($k$ = {{ k }}) flows from a tank at {{ p0 }} into a solvent dryer at {{ p_a }}, through a steel pipe
  {{ L }} long and {{ d }} in bore, with a rounded entrance and a roughness of {{ eps }}. To hurry the purge, the
  operator opens the dryer's vent, and its pressure falls to {{ p_b }}. Nothing changes in the tank. Take the flow as
  adiabatic and completely turbulent. Pressures are absolute.
figure:
  alt: A tank feeds a dryer through a short pipe.
  size: [330, 76]
  draw:
    - rect 8,8 88,68 fill=light "nitrogen // {{ p0 }}"
    - rect 242,8 322,68 fill=light "dryer // {{ p_a }}, then // {{ p_b }}"
    - pipe 86,38 244,38
    - curve 87,34 81,32.5 78,27
    - curve 87,42 81,43.5 78,49
    - arrow 150,52 180,52
    - text 164,24 "{{ L }} long, {{ d }} bore"
given:
  p0: {value: 350 kPa, vary: 260 to 600 by 10}
  share: {value: 0.8, vary: 0.76 to 0.92 by 0.01}
  p_a:
    value: 280 kPa
    is: share * p0
    unit: kPa
    round: 1
  p_b: 101.3 kPa
  L: {value: 1187.5 mm, vary: 600 to 2200 by 50}
  d: {value: 7.6 mm, vary: [5.5, 6.2, 7.6, 9.2, 10.7]}
  eps: 0.046 mm
  k: 1.4
solver:
  f:
    why: In complete turbulence the Fanning factor depends on the relative roughness alone.
    finds: the friction factor
    is: pipes.fully_rough(eps / d)
    spread: 3%
  N:
    why: The resistance of the pipe.
    finds: the resistance of the pipe
    is: 4 * f * L / d
  r_a:
    why: The pressure ratio at first.
    finds: the ratio of the pressures at first
    is: p_a / p0
  phi_a:
    why: Read $\phi = G/G^*$ from the discharge chart at this $r$ and $N$, or solve the equations behind it.
    finds: the fraction of the choked flux at first
    is: compressible.discharge(r_a, N, k)
    spread: 2%
  r_b:
    why: The pressure ratio with the vent open.
    finds: the ratio of the pressures with the vent open
    is: p_b / p0
  phi_b:
    why: Read the chart again, at the same $N$ and the new ratio.
    finds: the fraction of the choked flux with the vent open
    is: compressible.discharge(r_b, N, k)
    spread: 2%
  gain:
    why: The tank is as it was, so $G^*$ does not change, and the flows are in the ratio of the two values of $\phi$.
    finds: the ratio of the two flows
    is: phi_b / phi_a
    symbol: x
  rise:
    why: The rise as a share of the old flow is the ratio of the flows, less one.
    finds: the percentage rise
    is: gain - 1
    unit: percent
    symbol: \Delta x
  p_ch:
    finds: the pressure at which the pipe would choke
    why: At the new flux the gas would reach the speed of sound at the following pressure.
    is: phi_b * compressible.critical_pressure_ratio(k) * p0
    unit: kPa
  regime:
    why: The pipe is choked if the pressure beyond its outlet is lower than that.
    cases: {choked: p_b < p_ch, free: otherwise}
require:
  - gain > 1.38
  - apart(p_b, p_ch, 0.12)
parts:
  a:
    ask: Find the pipe's resistance, $N = 4fL/d$.
    answer: N
    hints:
      - >
        In complete turbulence, $f$ comes from the level part of [[chart:pipes.friction]]: it needs only the relative
        roughness.
  b:
    ask: Find the ratio of the new mass flow to the old.
    answer: gain
    points: 2
    hints:
      - Both states lie on one curve of [[chart:compressible.discharge]].
      - The tank does not change, so neither does $G^*$.
  c:
    ask: By what percentage does the mass flow rise?
    answer: rise
    hints:
      - 'A rise is counted from the old flow: a ratio of 1 is no rise at all.'
  d:
    ask: Is the pipe choked once the vent is open?
    answer: regime
    kind: choice
    options:
      choked: Yes. The gas leaves at the speed of sound, above the pressure beyond the outlet.
      free: No. The gas leaves more slowly than sound, at the pressure beyond the outlet.
    hints:
      - See on which side of the dashed line of [[chart:compressible.discharge]] the new point lies.
mistakes:
  - with: {gain: sqrt((p0 - p_b) / (p0 - p_a))}
    say: That scales the flow as for a liquid. The gas thins out along the pipe, and may choke.
  - with: {rise: gain}
    say: That is the new flow as a percentage of the old. The rise is 100 points less.
  - with: {phi_b: 1}
    say: >
      That is the flow through a bare choked nozzle. Friction in the pipe holds the flux below it, even when the pipe
      is choked.
    keep: true
  - part: d
    gives: choked
    say: >-
      The critical ratio of a bare nozzle does not decide this. With friction, a pipe chokes only at a lower ratio of
      pressures.
