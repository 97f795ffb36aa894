format: 1
id: levenspiel-10.4
title: The simplest climate model
source: {work: levenspiel, item: Problem 10.4}
topics: [combined-resistances]
booklet: [heat-mechanisms]
difficulty: 1
statement: |
  A planetarium exhibit lets visitors move a planet about and watch its temperature change. The planet is a grey ball
  whose spin and winds keep its whole surface at one temperature; it has no heat of its own and no greenhouse effect,
  and space sends back nothing. A visitor sets it {{ r }} from the centre of a star of radius {{ R_s }}, which is a
  blackbody at {{ T_s }}.
given:
  r: {value: 148000000 km, vary: 100000000 to 240000000 by 2000000}
  R_s: {value: 695000 km, vary: 600000 to 800000 by 5000}
  T_s: {value: 6150 K, vary: 5200 to 6600 by 50}
solver:
  G:
    why: The star's output spreads over a sphere of radius $r$.
    is: sigma_sb * T_s**4 * (R_s / r)**2
    unit: W/m^2
  T:
    why: >
      The planet absorbs $\alpha G \pi R^2$ and emits $\epsilon \sigma T^4 \, 4 \pi R^2$. For a grey body
      $\alpha = \epsilon$, and both cancel.
    is: (G / (4 * sigma_sb))**(1/4)
    unit: K
  effect:
    why: A darker grey body absorbs more and emits more in the same proportion.
    cases:
      same: otherwise
parts:
  a:
    ask: Find the flux of starlight at the planet.
    answer: G
    hints:
      - All that leaves the star passes through an imaginary sphere as large as the orbit.
  b:
    ask: Find the planet's steady temperature.
    answer: T
    tolerance: 2.5 K
    points: 2
    hints:
      - Balance what the planet absorbs over its shadow against what it emits from its whole surface.
  c:
    ask: The visitor makes the planet darker, though still grey. What happens to its steady temperature?
    kind: choice
    answer: effect
    options:
      rises: It rises
      falls: It falls
      same: It stays the same
    hints:
      - Write that balance with the absorptivity and the emissivity in it. What does *grey* say of the two?
mistakes:
  - with: {T: T * 4**0.25}
    say: The planet catches starlight over a disc but emits from a whole sphere.
  - with: {T: T * 2**0.25}
    say: The night side emits too, and the day side catches only what crosses a disc.
  - part: c
    gives: rises
    say: A grey surface that absorbs better also emits better.
  - part: c
    gives: falls
    say: A grey surface that emits better also absorbs better.
  - with: {T: T * 0.7**0.25}
    say: >
      That reflects 30% of the light, as the Earth does, but emits as a blackbody. For a grey ball the two shares
      cancel.
