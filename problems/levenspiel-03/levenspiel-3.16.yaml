format: 1
id: levenspiel-3.16
title: Taming an air purge
source:
  work: levenspiel
  item: Problem 3.16
  adapted: The source names no gas; we take air.
topics: [compressible-flow]
difficulty: 2
statement: |
  A camera housing on a cement kiln is kept clear by air ($k$ = {{ k }}) that blows from a receiver at {{ p0 }} to
  surroundings at {{ p3 }}. The rounded hole in the receiver's wall passes {{ m0 }} times the flow that is wanted.
  With {{ L1 }} of tube of the same bore fitted to the hole, it still passes {{ m1 }} times that flow. Take the flow
  as adiabatic, with the same friction factor in every tube. Pressures are absolute.
figure:
  alt: Three trials on one tank, with no tube, the first tube and the tube to be found.
  size: [330, 100]
  draw:
    - rect 8,6 84,94 fill=light "{{ p0 }} // (three trials, // one at a time)"
    - pipe 82,20 88,20 width=6
    - pipe 82,50 140,50 width=6
    - pipe 82,80 190,80 width=6
    - arrow 92,20 110,20
    - text 114,20 right "{{ m0 }} times the wanted flow"
    - arrow 144,50 162,50
    - text 166,50 right "{{ m1 }} times the wanted flow"
    - text 112,40 "{{ L1 }}"
    - arrow 194,80 212,80
    - text 216,80 right "the wanted flow"
    - text 137,70 "$L_b$ (not to scale)"
given:
  p0: {value: 5 atm, vary: 2.1 to 2.8 by 0.1}
  p3: 1 atm
  m0: {value: 5, vary: 2.8 to 5 by 0.1, symbol: x_0}
  m1: {value: 2.5, vary: 1.4 to 2.2 by 0.1, symbol: x_a}
  L1: {value: 200 mm, vary: 100 to 500 by 20, symbol: L_a}
  k: 1.4
solver:
  r:
    why: The pressure beyond the outlet, as a fraction of that in the tank.
    finds: the ratio of the pressures
    is: p3 / p0
  phi0:
    why: Write each flux as a share $\phi = G/G^*$ of the choked flux. The bare hole is choked at this pressure ratio.
    finds: the bare opening's fraction of the choked flux
    is: compressible.nozzle_flux_ratio(r, k)
  phi1:
    why: >
      The bare opening passes $x_0$ times the wanted flow, and the first tube $x_a$ times. The bore is the same, so
      $\phi$ is in proportion.
    finds: the first tube's fraction of the choked flux
    is: phi0 * m1 / m0
    symbol: \phi_a
  N1:
    why: >
      Read the resistance from the discharge chart at $r$ and $\phi_a$, or work it out from the Mach numbers at the
      ends.
    finds: the resistance of the first tube
    is: compressible.pipe_resistance(r, phi1, k)
    spread: 5%
    symbol: N_a
  phi2:
    why: The wanted flow is that of the bare opening, divided by $x_0$.
    finds: the wanted fraction of the choked flux
    is: phi0 / m0
    symbol: \phi_b
  N2:
    why: The resistance that gives $\phi_b$ is found in the same way.
    finds: the resistance that is needed
    is: compressible.pipe_resistance(r, phi2, k)
    spread: 5%
    symbol: N_b
  L2:
    why: With one bore and one friction factor, length is in proportion to resistance.
    finds: the length that is needed
    is: L1 * N2 / N1
    unit: m
    symbol: L_b
require:
  - 0.36 < m1 / m0 < 0.58
  - L1 > 0.17 * L2
  - apart(N2, compressible.pipe_resistance(0.001, phi2, k), 0.1)
  - apart(L2, L1 * m1**2, 0.17)
parts:
  a:
    ask: Find the resistance, $N = 4fL/d$, of the tube already tried.
    answer: N1
    hints:
      - The bare hole tells you what $G^*$ is, in units of the wanted flow.
      - With $r$ and $\phi$ known, read $N$ from [[chart:compressible.discharge_by_resistance]].
  b:
    ask: Find the resistance that gives the wanted flow.
    answer: N2
    hints:
      - The pressure ratio is the same in every trial. Only $\phi$ changes.
  c:
    ask: Find the whole length of tube that gives the wanted flow.
    answer: L2
    points: 2
    hints:
      - You need neither $f$ nor $d$, only the ratio of two values of $N$.
mistakes:
  - with: {L2: L1 * m1}
    say: The flow is not in inverse proportion to the length. Go through the resistances.
  - with: {L2: L1 * m1**2}
    say: That holds only for very long pipes. In a short one, much of the pressure goes to speeding up the gas.
  - with: {L2: L2 - L1}
    say: That is the length to be added. The whole length is asked for.
  - with: {N2: N1 * m1**2}
    say: >-
      That takes the flow as inversely proportional to the root of the resistance, which holds only for very long pipes.
  - with: {phi1: phi0 / m1}
    when: apart(m1 * m1, m0, 0.1)
    say: The first tube's flow is given as a multiple of the wanted flow, not as a fraction of the bare hole's.
  - with: {N2: (1 + N1) * m1**2 - 1}
    when: apart(N2, (1 + N1) * m1**2 - 1, 0.09)
    say: That scales the flow as for a liquid. Read each resistance from the discharge chart.
