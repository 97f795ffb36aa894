format: 1
id: levenspiel-9.4
title: Sunshine for an invented world
source:
  work: levenspiel
  item: Problem 9.4
  adapted: The distance, misprinted a hundred times too small, is corrected, and the intercepted power is asked for too.
topics: [heat-mechanisms]
difficulty: 1
statement: |
  A novelist wants the climate of her planet to be believable. Its sun is a blackbody at {{ T }}, with a diameter of
  {{ d_s }}. The planet, {{ d_p }} in diameter, circles it at {{ r }} from centre to centre. The planet's air is
  perfectly clear.
figure:
  alt: Rays spread from a sun to a small, distant planet.
  size: [300, 100]
  draw:
    - circle 50,42 r=30 fill=light "{{ T }}"
    - circle 260,42 r=8 fill=mid
    - text 260,22 "planet"
    - arrow 88,42 245,42
    - arrow 88,32 170,14
    - arrow 88,52 170,70
    - dim 50,84 260,84 below "{{ r }}"
given:
  T: {value: 6150 K, vary: 5000 to 6800 by 50}
  d_s: {value: 1392000 km, vary: 1100000 to 1700000 by 20000}
  r: {value: 148000000 km, vary: 110000000 to 240000000 by 2000000}
  d_p: {value: 12732 km, vary: 9000 to 16000 by 100}
solver:
  q_s:
    why: The Stefan-Boltzmann law gives the flux at the sun's surface.
    is: sigma_sb * T**4
    unit: MW/m^2
  q_p:
    why: The same power crosses a sphere of radius $r$, so the flux falls in the ratio of the two spheres' areas.
    is: q_s * (d_s / (2 * r))**2
    unit: W/m^2
  P:
    why: The planet stops the rays that cross a disc of its own diameter.
    is: q_p * pi * d_p**2 / 4
    unit: PW
require:
  - q_p > qty("700 W/m^2")
  - q_p < qty("2500 W/m^2")
parts:
  a:
    ask: Find the energy flux that leaves the sun's surface.
    answer: q_s
    hints:
      - The sun is a blackbody, so its temperature alone fixes the flux at its surface.
  b:
    ask: Find the flux on the ground where the sun stands straight overhead.
    answer: q_p
    points: 2
    hints:
      - All that leaves the sun passes through an imaginary sphere as large as the orbit.
  c:
    ask: Find the whole power that the planet intercepts, in petawatts (10¹⁵ W).
    answer: P
    hints:
      - The planet stops the rays that would have fallen on its shadow.
mistakes:
  - with: {q_p: 4 * q_p}
    say: Compare the sun's radius, not its diameter, with the radius of the orbit.
    keep: true
  - with: {P: 4 * P}
    say: The planet intercepts sunlight over its shadow, a disc, and not over its whole surface.
  - with: {P: 2 * P}
    say: Most of the lit half is tilted to the rays. Use the area of the planet's shadow.
  - with: {q_p: q_s * d_s / (2 * r)}
    say: The flux falls as the square of the distance, since the same power covers a sphere.
  - with: {q_p: q_p / 4}
    say: That is the mean over the whole planet. With the sun overhead, the ground gets the full flux.
