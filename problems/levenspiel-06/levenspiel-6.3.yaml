format: 1
id: levenspiel-6.3
title: Two grades of bead in one drier
source: {work: levenspiel, item: Problem 6.3}
topics: [packed-beds]
difficulty: 1
statement: |
  A technician refilling a compressed-air drier runs short of the usual {{ d2 }} desiccant spheres and makes up the
  charge with {{ d1 }} spheres of the same material, well mixed in. The small ones are {{ x1 }} of the total mass.
  Take the voidage to be unchanged.
given:
  d1: {value: 1 mm, vary: 0.5 to 2 by 0.1}
  d2: {value: 2 mm, vary: 2 to 5 by 0.25}
  x1: {value: 50 percent, vary: 20 to 70 by 5}
require:
  - 1.8 * d1 < d2 < 5 * d1
solver:
  d_p:
    why: Friction acts on surface, and the surface of a given volume of spheres goes as $1/d$. So average $1/d$.
    is: 1 / (x1 / d1 + (1 - x1) / d2)
    unit: mm
  factor:
    why: The viscous term of [[eq:ergun]] goes as $1/d_p^2$, which gives the ratio of the pressure drops.
    is: (d2 / d_p)**2
    symbol: r
parts:
  a:
    ask: What single diameter of sphere would give the same pressure drop as the mixture?
    answer: d_p
    points: 2
    hints:
      - The equivalent bed has the same total surface of particles as the mixture.
      - For one material, shares by mass are shares by volume. See [[eq:particle-size]].
  b:
    ask: >
      In slow flow, where only viscous losses matter, by what factor does the mixture multiply the pressure drop of the
      usual spheres alone, for the same flow and depth?
    answer: factor
    hints:
      - How does the viscous term of [[eq:ergun]] depend on the size?
mistakes:
  - with: {d_p: x1 * d1 + (1 - x1) * d2}
    say: That is the mean by mass. The small spheres have more than their share of the surface.
  - with: {factor: d2 / d_p}
    say: The viscous term has the square of the size in it.
  - with: {d_p: (x1 * d1**3 + (1 - x1) * d2**3) / (x1 * d1**2 + (1 - x1) * d2**2)}
    say: That treats the shares as shares by number of spheres. They are by mass.
  - with: {d_p: 1 / sqrt(x1 / d1**2 + (1 - x1) / d2**2)}
    say: Average the surface for each unit of volume, which goes as $1/d$. Square only afterwards.
  - with: {x1: 1 - x1}
    when: apart(x1, 0.5, 0.05)
    say: That gives the share of the small spheres to the large ones.
