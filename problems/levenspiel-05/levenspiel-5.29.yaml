format: 1
id: levenspiel-5.29
title: A nozzle that a child can squeeze
source: {work: levenspiel, item: Problem 5.29}
topics: [non-newtonian]
difficulty: 1
statement: |
  A children's toothpaste should stay in its tube when dropped in a wash bag, yet come out for small fingers. The
  designer wants it just to start moving when a squeeze raises the paste in the tube to {{ p }} above atmospheric
  pressure. The nozzle is a plain cylinder of {{ d }} bore, and only the nozzle resists the flow. The paste is a
  Bingham plastic with a yield stress of {{ tau0 }} and a plastic viscosity of {{ eta }}. Neglect its weight.
figure:
  alt: A toothpaste tube ends in a short cylindrical nozzle.
  size: [300, 80]
  draw:
    - poly 14,22 160,12 182,32 182,44 160,64 14,54 fill=light
    - pipe 182,38 226,38 width=12
    - text 95,38 "{{ p }} gauge"
    - dim 182,56 226,56 below "$L$"
    - text 232,38 right "bore {{ d }}"
given:
  p: {value: 2 kPa, vary: 1.2 to 3.0 by 0.1}
  d: {value: 7 mm, vary: 5 to 9 by 0.5}
  tau0: {value: 200 Pa, vary: 150 to 280 by 10}
  eta: 10 Pa*s
solver:
  L:
    why: >
      The paste is about to move when the push on the plug in the nozzle, $p \pi d^2/4$, equals the most that the wall
      can hold, $\tau_0 \pi d L$.
    is: p * d / (4 * tau0)
    unit: mm
parts:
  a:
    ask: Find the length that the nozzle should have.
    answer: L
    hints:
      - Nothing is flowing yet. Which of the paste's two constants matters?
      - Balance the pressure on the plug in the nozzle against the shear on its side.
mistakes:
  - with: {L: 2 * L}
    say: The balance gives $p d/(4 \tau_0)$ with the diameter. The factor 2 goes with the radius.
    keep: true
  - with: {p: p + p_atm}
    say: The air pushes back on the open end, so only the gauge pressure counts.
  - with: {L: 3 * L / 4}
    say: >
      That comes from Buckingham's equation without its last term, which cannot be dropped when the plug fills the
      pipe. Balance the forces on the plug.
