format: 1
id: levenspiel-4.9
title: A pump that has lost its label
source:
  work: levenspiel
  item: Problem 4.9
  adapted: In place of an integration, the laminar term is taken at one stated pressure.
topics: [vacuum-flow]
difficulty: 3
statement: |
  To rate a second-hand pump, a technician joins it to a leak-free vessel of {{ V }} by {{ L }} of pipe with a bore of
  {{ d }}. The air in the vessel, at 20 °C, takes {{ t }} to fall from {{ p_start }} to {{ p_end }}. Take the pumping speed
  at the vessel as constant over the run. Count the resistance of the pipe's entrance, as in molecular flow.
figure:
  alt: A vessel is joined by a pipe to a pump of unknown speed.
  size: [320, 76]
  draw:
    - rect 10,8 90,68 fill=light
    - pipe 90,38 232,38 width=10 fill=light
    - pump 245,38 r=13
    - arrow 258,38 285,38
    - text 50,38 "vessel // {{ V }}"
    - text 160,30 above "{{ L }} long, {{ d }} bore"
    - text 245,54 below "$S_p$"
given:
  V: {value: 7.5 m^3, vary: 3 to 10 by 0.5}
  L: {value: 1 m, vary: 0.8 to 1.6 by 0.1}
  d: {value: 30 mm, vary: 26 to 40 by 2}
  p_start: {value: 1 Pa, vary: 0.8 to 1.2 by 0.1}
  p_end: {value: 0.1 Pa, vary: 0.10 to 0.20 by 0.02}
  line_share: {value: 0.73, vary: 0.45 to 0.68 by 0.01}
  t: {value: 120 min, is: 'V * ln(p_start / p_end) / (line_share * vacuum.molecular_pipe(d, L))', unit: min, round: 1}
solver:
  S0:
    why: With no leak, $V \, dp/dt = -S_0 p$. Integrate over the run.
    is: V / t * ln(p_start / p_end)
    unit: L/s
  R_or:
    why: The resistance of the line's entrance, in molecular flow.
    is: 1 / vacuum.molecular_orifice(d)
    unit: s/m^3
  C_mol:
    why: The pipe's molecular conductance.
    is: vacuum.molecular_pipe(d, L)
    unit: L/s
  S_first:
    why: The pump's resistance is what the entrance and the pipe leave of $1/S_0$.
    is: 1 / (1 / S0 - R_or - 1 / C_mol)
    unit: L/s
  p0:
    why: Now take the moment half way through the run, when the vessel is at the geometric mean pressure.
    is: sqrt(p_start * p_end)
    unit: Pa
  Q:
    why: The throughput at that moment.
    is: S0 * p0
    unit: Pa*L/s
  p1:
    why: A little pressure is lost at the entrance.
    is: p0 - Q * R_or
    unit: Pa
  p2:
    why: Guess the pressure at the pump, and repeat the next step until the pipe passes the throughput.
    solve: Q == (C_lam + C_mol) * (p1 - p2)
    between: [0 Pa, p1]
    unit: Pa
  C_lam:
    symbol: C_{\mathrm{lam}}
    why: The laminar conductance, at the mean of the pressures at the pipe's two ends.
    is: vacuum.laminar_pipe(d, L, (p1 + p2) / 2)
    unit: L/s
  S_p:
    why: The pump takes in the throughput at that pressure. Its resistance is a small difference, so $C_{lam}$ matters.
    is: Q / p2
    unit: L/s
parts:
  a: {ask: Find the pumping speed at the vessel., answer: S0}
  b:
    ask: Estimate the speed of the pump, taking the flow in the pipe as wholly molecular.
    answer: S_first
    tolerance: 3%
  c:
    ask: >
      Find a better value for the pump's speed by adding the pipe's laminar conductance. Work at the moment when the
      vessel's pressure is the geometric mean of its first and last values.
    answer: S_p
    tolerance: 3%
    points: 2
hints:
  - The timing gives the speed at the vessel. Take the resistances of the entrance and the pipe away from its reciprocal.
  - For the last part, your first estimate gives a good guess at the pressure at the pump. Keep four figures.
mistakes:
  - with: {S_first: S0, S_p: S0}
    say: That is the speed at the vessel. The pump must be faster, to make up for the pipe.
  - with: {S0: S0 / ln(10)}
    say: The integral of $dp/p$ is the natural logarithm, not that to base 10.
