format: 1
id: levenspiel-6.6
title: A packed main, downhill and uphill
source: {work: levenspiel, item: Problem 6.6}
topics: [packed-beds]
difficulty: 2
statement: |
  In a quarry, wash water runs straight down an upright pipe holding {{ L }} of metal beads, clamped between two
  screens. At the working flow the pressure is {{ p1 }} both above and below the beads.

  The same pipe is moved to a ramp, where it leans at {{ theta }} from the vertical, and the same flow is now pumped
  *up* it, entering the beads at {{ p1 }}. The water has a density of {{ rho }}.
figure:
  alt: Water flows down an upright packed pipe, and then up the same pipe when it leans.
  size: [320, 120]
  draw:
    - rect 73,22 87,100 fill=dots
    - arrow 80,2 80,19
    - dim 62,22 62,100 left "{{ L }}"
    - text 92,24 right "{{ p1 }}"
    - text 92,98 right "{{ p1 }}"
    - line 195,91 195,30 dashed
    - poly 195,91 257,29 267,39 205,101 fill=dots
    - arrow 180,116 196,100
    - text 209,56 "{{ theta }}"
    - text 212,104 right "{{ p1 }}"
    - text 272,26 right "$p_2$"
    - text 246,84 right "(not to scale)"
given:
  L: {value: 10 m, vary: 4 to 14 by 0.5}
  theta: {value: 45 degree, vary: [25, 30, 35, 40, 50, 55, 60, 65, 70]}
  p1: {value: 3 atm, vary: 3 to 6 by 0.25}
  rho: 998 kg/m^3
solver:
  dp_fr:
    why: In the upright pipe the pressure does not change, so friction takes just what the fall gives.
    is: rho * g * L
    unit: kPa
  dz:
    why: The height that the water climbs in the leaning pipe.
    is: L * cos(theta)
    unit: m
    symbol: \Delta z
    finds: the climb
  p2:
    why: The same flow through the same beads meets the same friction. Now the pressure pays for that and for the climb.
    is: p1 - dp_fr - rho * g * dz
    unit: atm
require:
  - p2 > qty("1.1 atm")
  - apart(cos(theta), 0.5, 0.03)
parts:
  a:
    ask: Find the frictional pressure drop through the beads.
    answer: dp_fr
    hints:
      - Write the energy balance for the upright pipe. What pays for the friction, if the pressure does not?
  b:
    ask: Find the pressure $p_2$ where the water leaves the beads on the ramp.
    answer: p2
    tolerance: {span: p1 - p2, rel: 1.5%}
    points: 2
    hints:
      - Friction depends on the flow and the packing, and not on which way the pipe points.
      - On the ramp, what else must the pressure pay for?
mistakes:
  - with: {dz: -dz}
    say: The water now climbs, so gravity and friction both lower its pressure.
  - with: {p2: p1 - dp_fr}
    say: The water gains height as well, and the pressure must pay for that.
  - with: {dz: L * sin(theta)}
    say: The angle is measured from the vertical, so the climb goes with its cosine.
    keep: true
  - with: {p2: p1 - 2 * rho * g * dz}
    say: Friction does not depend on the slope. It is the same as in the upright pipe.
  - with: {p2: p1 - rho * g * dz}
    say: The beads resist the flow on the ramp too.
  - with: {dp_fr: 0 * dp_fr}
    say: The pressure was level in the upright pipe because friction used up the fall, not because there was none.
