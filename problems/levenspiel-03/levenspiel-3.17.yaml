format: 1
id: levenspiel-3.17
title: Trimming a blanket-gas bleed
source:
  work: levenspiel
  item: Problem 3.17
  adapted: The source names no gas; we take nitrogen.
topics: [compressible-flow]
difficulty: 2
statement: |
  A winery bleeds nitrogen ($k$ = {{ k }}) from a tank at {{ p0 }} into a bottling vessel at {{ p3 }}. The bare
  rounded opening in the tank passes {{ m0 }} times the flow that is wanted. The cellar hand fits {{ L1 }} of tube of
  the same bore, and overdoes it: the flow drops to {{ m1 }} times what is wanted. Take the flow as adiabatic, with
  the same friction factor in every tube. Pressures are absolute.
figure:
  alt: Three trials on one tank, with no tube, the first tube and the tube to be found.
  size: [330, 100]
  draw:
    - rect 8,6 84,94 fill=light "{{ p0 }} // (three trials, // one at a time)"
    - pipe 82,20 88,20 width=6
    - pipe 82,50 190,50 width=6
    - pipe 82,80 160,80 width=6
    - arrow 92,20 110,20
    - text 114,20 right "{{ m0 }} times the wanted flow"
    - arrow 194,50 208,50
    - text 211,50 right "{{ m1 }} times the wanted flow"
    - text 137,40 "{{ L1 }}"
    - arrow 164,80 182,80
    - text 186,80 right "the wanted flow"
    - text 124,70 "$L_b$ (not to scale)"
given:
  p0: {value: 200 kPa, vary: 180 to 260 by 10}
  p3: {value: 144 kPa, vary: 120 to 190 by 2}
  m0: {value: 2.5, vary: 1.5 to 2.2 by 0.1, symbol: x_0}
  m1: {value: 0.75, vary: 0.40 to 0.70 by 0.05, symbol: x_a}
  L1: {value: 1 m, vary: 0.6 to 3 by 0.1, symbol: L_a}
  k: 1.4
solver:
  r:
    why: The pressure beyond the outlet, as a fraction of that in the tank.
    finds: the ratio of the pressures
    is: p3 / p0
  phi0:
    why: At this pressure ratio the bare opening is not choked. Use the nozzle equations, or the curve for $N = 0$.
    finds: the bare opening's fraction of the choked flux
    is: compressible.nozzle_flux_ratio(r, k)
    spread: 1%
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
  - 0.68 < r < 0.85
  - apart(L2, L1 * m1**2, 0.16)
parts:
  a:
    ask: Find the flow through the bare opening as a fraction of its choked flow.
    answer: phi0
    physical: 0 to 1
    hints:
      - Compare the pressure ratio with the critical one, then use [[eq:nozzle]] and [[eq:flux-ratio]].
  b:
    ask: Find the resistance, $N = 4fL/d$, of the tube already tried.
    answer: N1
    hints:
      - >
        The tube's $\phi$ follows from the bare opening's and the ratio of the flows. Read $N$ from
        [[chart:compressible.discharge_by_resistance]].
  c:
    ask: Find the length of tube that gives the wanted flow.
    answer: L2
    points: 2
    hints:
      - You need neither $f$ nor $d$, only the ratio of two values of $N$.
mistakes:
  - with: {L2: L1 * m1}
    say: The flow is not in inverse proportion to the length. Go through the resistances.
  - with: {L2: L1 * m1**2}
    say: That holds only for very long pipes. In a short one, much of the pressure goes to speeding up the gas.
