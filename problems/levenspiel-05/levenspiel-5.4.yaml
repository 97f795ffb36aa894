format: 1
id: levenspiel-5.4
title: The mustard dispenser that stops by itself
source: {work: levenspiel, item: Problem 5.4}
topics: [non-newtonian]
difficulty: 1
statement: |
  A stadium kiosk keeps mustard in an open urn. A spout {{ L }} long and {{ d }} in bore points straight down from
  the urn's floor. Someone leaves the spout uncapped with the mustard {{ h0 }} deep; next morning the dripping has
  stopped, with {{ h }} still in the urn. The mustard is a Bingham plastic of density {{ rho }}. Only the spout
  resists the flow; neglect surface tension.
figure:
  alt: An open urn with a narrow upright spout below its floor.
  size: [260, 122]
  draw:
    - tank 90,6 170,78 level=48
    - line 90,16 170,16 dashed
    - text 174,16 right "at first"
    - text 174,48 right "next morning"
    - pipe 130,78 130,114 width=6
    - line 70,48 90,48 dashed
    - line 70,78 90,78 dashed
    - line 70,114 126,114 dashed
    - dim 76,48 76,78 left "{{ h }}"
    - dim 76,78 76,114 left "{{ L }}"
    - text 138,98 right "bore {{ d }}"
given:
  L: {value: 100 mm, vary: 80 to 200 by 10}
  d: {value: 3 mm, vary: 2.5 to 6 by 0.5}
  h0: {value: 1 m, vary: 0.8 to 1.2 by 0.1}
  h: {value: 0.4 m, vary: 0.20 to 0.60 by 0.02}
  rho: {value: 1200 kg/m^3, vary: 1050 to 1250 by 50}
solver:
  H:
    why: Both ends are open to the air. The driving head runs from the final surface to the lower end of the spout.
    is: h + L
    unit: m
    finds: the driving head
  tau0:
    why: When the flow stops, the yield stress on the spout's wall just holds this head.
    is: rho * g * H * d / (4 * L)
    unit: Pa
require:
  - tau0 < qty("80 Pa")
  - apart(h0 - h, h, 0.1) and apart(h0 - h, H, 0.1)
parts:
  a:
    ask: Find the yield stress of the mustard.
    answer: tau0
    hints:
      - At the moment that flow stops, the stress at the spout's wall is the yield stress.
      - The mustard inside the spout has weight too.
mistakes:
  - with: {H: h}
    say: The spout points down, so its length adds to the driving head.
  - with: {H: h0 + L}
    say: At that depth the mustard was still flowing. Use the depth at which it stopped.
  - with: {H: h0 - h + L}
    say: The head is the depth that remains, not the fall in level.
  - with: {H: h0 - h}
    say: The head runs from the final surface to the end of the spout. It is not the fall in level.
  - with: {tau0: 3 * tau0 / 4}
    say: >
      That comes from Buckingham's equation without its last term, which cannot be dropped when the plug fills the
      pipe. Balance the forces on the plug.
