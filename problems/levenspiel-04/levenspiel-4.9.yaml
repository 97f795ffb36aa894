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
  d: {value: 30 mm, vary: 30 to 42 by 2}
  p_start: {value: 1 Pa, vary: 1.0 to 1.5 by 0.1}
  p_end: {value: 0.1 Pa, vary: 0.14 to 0.24 by 0.02}
  line_share: {value: 0.73, vary: 0.45 to 0.68 by 0.01}
  t: {value: 120 min, is: 'V * ln(p_start / p_end) / (line_share * vacuum.molecular_pipe(d, L))', unit: min, round: 1}
solver:
  S0:
    why: With no leak, [[eq:pump-down]] gives the speed at the vessel from the time of the run.
    finds: the pumping speed at the vessel
    is: V / t * ln(p_start / p_end)
    unit: L/s
  R_or:
    why: The resistance of the line's entrance, in molecular flow.
    finds: the resistance of the entrance
    is: 1 / vacuum.molecular_orifice(d)
    unit: s/m^3
  C_mol:
    why: The pipe's molecular conductance.
    finds: the molecular conductance
    is: vacuum.molecular_pipe(d, L)
    unit: L/s
  S_first:
    why: The pump's resistance is what the entrance and the pipe leave of $1/S_0$.
    finds: the first estimate of the pump's speed
    is: 1 / (1 / S0 - R_or - 1 / C_mol)
    unit: L/s
    symbol: S_{p,\mathrm{mol}}
  p0:
    why: Now take the moment half way through the run, when the vessel is at the geometric mean pressure.
    finds: the geometric mean pressure
    is: sqrt(p_start * p_end)
    unit: Pa
  Q:
    why: The throughput at that moment.
    finds: the throughput
    is: S0 * p0
    unit: Pa*L/s
  p1:
    why: A little pressure is lost at the entrance.
    finds: the pressure just inside the pipe
    is: p0 - Q * R_or
    unit: Pa
  p2:
    why: Try pressures at the pump until the pipe passes the throughput.
    finds: the pressure at the pump
    solve: Q == (C_lam + C_mol) * (p1 - p2)
    between: [0 Pa, p1]
    unit: Pa
  C_lam:
    why: The laminar conductance, at the mean of the pressures at the pipe's two ends.
    finds: the laminar conductance
    is: vacuum.laminar_pipe(d, L, (p1 + p2) / 2)
    symbol: C_{\mathrm{lam}}
    unit: L/s
  S_p:
    why: >
      The pump takes in the throughput at that pressure. Its resistance is found as a difference, so even a small
      laminar conductance matters.
    finds: the better value of the pump's speed
    is: Q / p2
    unit: L/s
require:
  - R_or * S_first > 0.04
parts:
  a:
    ask: Find the pumping speed at the vessel.
    answer: S0
    hints:
      - Use [[eq:pump-down]], with no leak.
  b:
    ask: Estimate the speed of the pump, taking the flow in the pipe as wholly molecular.
    answer: S_first
    tolerance: 3%
    hints:
      - >
        Take the resistances of the entrance and the pipe away from $1/S_0$, as in [[eq:pumping-speed]]. Keep four
        figures.
  c:
    ask: >
      Find a better value for the pump's speed by adding the pipe's laminar conductance. Work at the moment when the
      vessel's pressure is the geometric mean of its first and last values.
    answer: S_p
    tolerance: 3%
    points: 2
    hints:
      - The throughput at that moment is $S_0$ times the vessel's pressure.
      - >
        The laminar conductance needs the pressure at the pump. Your first estimate of the speed gives a good guess at
        it.
  d:
    ask: Find the pipe's laminar conductance at that moment.
    answer: C_lam
    tolerance: 3%
    hints:
      - The pressure falls along the pipe. Which pressure does [[eq:conductance]] take?
mistakes:
  - with: {S_first: S0, S_p: S0}
    say: That is the speed at the vessel. The pump must be faster, to make up for the pipe.
  - with: {S0: S0 / ln(10)}
    say: The integral of $dp/p$ is the natural logarithm, not that to base 10.
  - with: {R_or: 0 * R_or}
    say: That leaves out the resistance of the entrance from the vessel into the pipe.
  - with: {p0: (p_start + p_end) / 2}
    say: That is the arithmetic mean of the two pressures. The geometric mean is the square root of their product.
  - with: {S_first: 1 / (1 / S0 + R_or + 1 / C_mol)}
    say: The pipe and its entrance are part of the measured resistance, so take theirs away to leave the pump's.
