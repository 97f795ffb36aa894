format: 1
id: levenspiel-5.30
title: Four icing guns on one air line
source:
  work: levenspiel
  item: Problem 5.30
  adapted: The drawing is lost; the dimensions and the yield stress are ours.
topics: [non-newtonian]
difficulty: 1
statement: |
  A cake-decorating machine has four level icing guns, A, B, C and D. In each, compressed air behind a frictionless
  piston pushes icing from a wide barrel through a narrow nozzle into the open. All four share one air line, whose
  pressure is raised slowly from zero gauge. The icing is a Bingham plastic with a yield stress of {{ tau0 }}, and
  only the nozzles resist its flow.

  | Gun | A | B | C | D |
  | Barrel's bore | 40 mm | 60 mm | 30 mm | 50 mm |
  | Nozzle's bore, $d$ | {{ d_A }} | {{ d_B }} | {{ d_C }} | {{ d_D }} |
  | Nozzle's length, $L$ | {{ L_A }} | {{ L_B }} | {{ L_C }} | {{ L_D }} |
figure:
  alt: Air pushes a piston along a wide barrel of icing that ends in a narrow nozzle.
  size: [280, 84]
  draw:
    - rect 50,12 150,72 fill=light
    - rect 50,12 60,72 fill=dark
    - arrow 14,42 48,42 "air"
    - dim 100,12 100,72 right "barrel"
    - pipe 150,42 250,42
    - text 200,26 "bore $d$"
    - dim 150,58 250,58 below "$L$"
given:
  tau0: {value: 150 Pa, vary: 100 to 300 by 10}
  d_A: {value: 4 mm, vary: 3 to 10 by 1}
  d_B: {value: 8 mm, vary: 3 to 10 by 1}
  d_C: {value: 3 mm, vary: 3 to 10 by 1}
  d_D: {value: 6 mm, vary: 3 to 10 by 1}
  L_A: {value: 60 mm, vary: 30 to 120 by 10}
  L_B: {value: 100 mm, vary: 30 to 120 by 10}
  L_C: {value: 30 mm, vary: 30 to 120 by 10}
  L_D: {value: 120 mm, vary: 30 to 120 by 10}
solver:
  p_A:
    why: >
      The piston passes the air's pressure to the icing, whatever the barrel's bore. Gun A starts when that pressure
      brings the stress at its nozzle's wall up to the yield stress.
    is: 4 * tau0 * L_A / d_A
    unit: kPa
    finds: the pressure that starts gun A
  p_B:
    why: The same for gun B.
    is: 4 * tau0 * L_B / d_B
    unit: kPa
    finds: the pressure that starts gun B
  p_C:
    why: The same for gun C.
    is: 4 * tau0 * L_C / d_C
    unit: kPa
    finds: the pressure that starts gun C
  p_D:
    why: The same for gun D.
    is: 4 * tau0 * L_D / d_D
    unit: kPa
    finds: the pressure that starts gun D
  order:
    why: The guns start in order of these pressures, which is the order of $L/d$.
    rank: {A: p_A, B: p_B, C: p_C, D: p_D}
  p_first:
    why: The lowest of the four starts the first gun.
    is: min(p_A, p_B, p_C, p_D)
    unit: kPa
require:
  - apart(p_A, p_B, 0.05) and apart(p_A, p_C, 0.05) and apart(p_A, p_D, 0.05)
  - apart(p_B, p_C, 0.05) and apart(p_B, p_D, 0.05) and apart(p_C, p_D, 0.05)
parts:
  a:
    ask: Put the guns in the order in which they start to flow, earliest first.
    answer: order
    points: 2
    kind: order
    shuffle: false
    options: {A: Gun A, B: Gun B, C: Gun C, D: Gun D}
    hints:
      - Balance the pressure on the plug of icing in a nozzle against the yield stress on its side.
      - The air and the icing press on the two faces of one piston. How do their pressures compare?
  b:
    ask: Find the gauge pressure at which the first gun starts.
    answer: p_first
    basis: gauge
    hints:
      - Apply that balance to the gun that you put first.
mistakes:
  - with: {p_first: p_first / 2}
    say: The balance gives $4 \tau_0 L/d$ with the diameter. The factor 2 goes with the radius.
  - with: {p_first: "max(p_A, p_B, p_C, p_D)"}
    say: That pressure starts the last gun. A nozzle that is long for its bore is the hardest to start.
  - with: {p_first: 4 * p_first / 3}
    say: >
      That comes from Buckingham's equation without its last term, which cannot be dropped when the plug fills the
      pipe. Balance the forces on the plug.
