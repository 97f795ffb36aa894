format: 1
id: levenspiel-6.2
title: Rings for a fume scrubber
source:
  work: levenspiel
  item: Problem 6.2
  adapted: The drawing is lost. The ring's diameter, height and wall thickness are ours.
topics: [packed-beds]
difficulty: 1
statement: |
  The fume scrubber at a galvanising works is to be filled with Raschig rings: short lengths of ceramic tube, open
  at both ends. Each is {{ D }} in outside diameter and {{ h }} long, with a wall {{ t }} thick. The gas sweeps every
  face of a ring, and the hole counts as part of the bed's voids.
figure:
  alt: A short tube seen from the end and in section.
  size: [300, 100]
  draw:
    - circle 70,42 r=34 fill=mid
    - circle 70,42 r=26 fill=white
    - dim 36,84 104,84 below "{{ D }}"
    - rect 150,8 220,16 fill=mid
    - rect 150,68 220,76 fill=mid
    - line 150,16 150,68
    - line 220,16 220,68
    - dim 150,84 220,84 below "{{ h }}"
    - leader 220,12 242,26 right "{{ t }}"
given:
  D: {value: 25 mm, vary: [16, 19, 25, 32, 38, 50]}
  aspect: {value: 1, vary: 0.8 to 1.3 by 0.1}
  h: {is: aspect * D, unit: mm, round: 1}
  t: {value: 3 mm, vary: 1.5 to 6 by 0.25}
require:
  - 0.06 * D < t < 0.17 * D
solver:
  d:
    why: The bore of a ring.
    is: D - 2 * t
    unit: mm
    finds: the bore of a ring
  V:
    why: Only the ceramic counts as the particle's volume.
    is: pi / 4 * (D**2 - d**2) * h
    unit: cm^3
    finds: the volume
  S:
    why: Add the outside, the inside and the two ends.
    is: pi * (D + d) * h + pi / 2 * (D**2 - d**2)
    unit: cm^2
    finds: the surface
  d_sph:
    why: The diameter of a sphere of the same volume.
    is: (6 * V / pi)**(1 / 3)
    unit: mm
  phi:
    why: The sphericity is that sphere's surface over the ring's.
    is: pi * d_sph**2 / S
  d_p:
    why: The ring offers as much surface for its volume as a far smaller sphere, yet packs much more openly.
    is: phi * d_sph
    unit: mm
    finds: the effective size
parts:
  a:
    ask: Find the sphericity of a ring.
    answer: phi
    physical: 0 to 1
    hints:
      - A ring has four faces. Its volume is that of the ceramic alone.
      - The sphericity compares two surfaces at equal volume ([[eq:particle-size]]).
  b:
    ask: Find its effective size $d_p$ for Ergun's equation.
    answer: d_p
    hints:
      - The effective size is based on the sphere of equal volume, not on the ring's own diameter.
mistakes:
  - with: {S: S - pi * d * h}
    say: The gas also sweeps the inside of the ring.
  - with: {S: pi * (D + d) * h}
    say: Count the two flat ends as well.
  - with: {V: pi / 4 * D**2 * h, S: pi * D * h + pi / 2 * D**2}
    say: That treats the ring as a solid cylinder. The hole is part of the voids, and its wall is surface.
  - with: {d_p: d_sph / phi}
    say: Multiply by the sphericity. Extra surface makes a particle act like a smaller sphere.
