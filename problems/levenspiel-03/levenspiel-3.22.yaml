format: 1
id: levenspiel-3.22
title: More oxygen for a bleaching tower
source: {work: levenspiel, item: Problem 3.22}
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 2
statement: |
  A pulp mill feeds oxygen ($k$ = {{ k }}) from a tank at {{ p_a }} to a bleaching tower at {{ p3 }}, through a steel
  pipe {{ L }} long and {{ d }} in bore, with a rounded entrance and a roughness of {{ eps }}. The pulp is coming out
  too brown, so the tank's pressure is raised to {{ p_b }}. Its temperature, and the tower's pressure, stay the same.
  Take the flow as adiabatic and completely turbulent. Pressures are absolute.
figure:
  alt: A tank feeds a tower through a short pipe.
  size: [330, 76]
  draw:
    - rect 8,8 88,68 fill=light "oxygen // {{ p_a }}, then // {{ p_b }}"
    - rect 242,8 322,68 fill=light "tower // {{ p3 }}"
    - pipe 86,38 244,38
    - curve 87,34 81,32.5 78,27
    - curve 87,42 81,43.5 78,49
    - arrow 150,52 180,52
    - text 164,24 "{{ L }} long, {{ d }} bore"
given:
  p_a: {value: 300 kPa, vary: 280 to 380 by 10}
  p_b: {value: 800 kPa, vary: 500 to 1100 by 50}
  p3: {value: 240 kPa, vary: 180 to 260 by 10}
  L: {value: 1187.5 mm, vary: 500 to 2000 by 50}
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
    is: p3 / p_a
  phi_a:
    why: Read $\phi = G/G^*$ from the discharge chart at this $r$ and $N$, or solve the equations behind it.
    finds: the fraction of the choked flux at first
    is: compressible.discharge(r_a, N, k)
    spread: 2%
  r_b:
    why: The pressure ratio afterwards.
    finds: the ratio of the pressures afterwards
    is: p3 / p_b
  phi_b:
    why: Read the chart again, at the same $N$ and the new ratio.
    finds: the fraction of the choked flux afterwards
    is: compressible.discharge(r_b, N, k)
    spread: 2%
  gain:
    why: The flux is $\phi G^*$, and $G^*$ is in proportion to the tank's pressure, so the flows are in this ratio.
    finds: the ratio of the two flows
    is: phi_b * p_b / (phi_a * p_a)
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
    is: phi_b * compressible.critical_pressure_ratio(k) * p_b
    unit: kPa
  regime:
    why: The pipe is choked if the pressure beyond its outlet is lower than that.
    cases: {choked: p3 < p_ch, free: otherwise}
require:
  - 0.66 < r_a < 0.86
  - apart(p3, p_ch, 0.12)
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
      - Raising the tank's pressure changes both $\phi$ and $G^*$.
      - Read $\phi$ at both pressure ratios from one curve of [[chart:compressible.discharge]].
  c:
    ask: By what percentage does the mass flow rise?
    answer: rise
    hints:
      - 'A rise is counted from the old flow: a ratio of 1 is no rise at all.'
  d:
    ask: Is the pipe choked once the tank's pressure has been raised?
    answer: regime
    kind: choice
    options:
      choked: Yes. The gas leaves at the speed of sound, above the pressure beyond the outlet.
      free: No. The gas leaves more slowly than sound, at the pressure beyond the outlet.
    hints:
      - See on which side of the dashed line of [[chart:compressible.discharge]] the new point lies.
mistakes:
  - with: {gain: phi_b / phi_a}
    say: The choked flux $G^*$ rises with the tank's pressure too.
  - with: {gain: p_b / p_a}
    say: That holds only if the pipe is choked both before and after.
  - with: {rise: gain}
    say: That is the new flow as a percentage of the old. The rise is 100 points less.
  - with: {gain: sqrt((p_b - p3) / (p_a - p3))}
    say: That scales the flow as for a liquid. The oxygen is denser at the higher pressure, and the pipe may choke.
  - part: d
    gives: choked
    say: >-
      The critical ratio of a bare nozzle does not decide this. With friction, a pipe chokes only at a lower ratio of
      pressures.
