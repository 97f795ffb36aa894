format: 1
id: levenspiel-6.1
title: Sweet potatoes in a curing bin
source:
  work: levenspiel
  item: Problem 6.1
  adapted: The drawing is lost. The shape, a cylinder with conical ends, and its dimensions are ours.
topics: [packed-beds]
difficulty: 1
statement: |
  Warm air is blown up through a deep bin of sweet potatoes to cure their skins. To choose the fan you need their
  effective size in Ergun's equation. Model each root as a cylinder {{ d }} in diameter and {{ L }} long, with a
  pointed cone of length {{ h }} added at each end.
figure:
  alt: A cylinder with a cone on each end.
  size: [300, 80]
  draw:
    - poly 30,32 80,12 190,12 240,32 190,52 80,52 fill=light
    - line 80,12 80,52 dashed
    - line 190,12 190,52 dashed
    - dim 125,12 125,52 right "{{ d }}"
    - dim 30,62 80,62 below "{{ h }}"
    - dim 80,62 190,62 below "{{ L }}"
    - dim 190,62 240,62 below "{{ h }}"
given:
  d: {value: 36 mm, vary: 44 to 76 by 2}
  L: {value: 120 mm, vary: 50 to 150 by 5}
  h: {value: 30 mm, vary: 20 to 45 by 5}
solver:
  V:
    why: Each cone holds a third as much as a cylinder of its length.
    is: pi * d**2 / 4 * (L + 2 * h / 3)
    unit: cm^3
    finds: the volume
  S:
    why: The skin is the side of the cylinder and the sloping sides of two cones.
    is: pi * d * L + pi * d * sqrt(h**2 + d**2 / 4)
    unit: cm^2
    finds: the surface
  d_sph:
    why: The diameter of a sphere of the same volume.
    is: (6 * V / pi)**(1 / 3)
    unit: mm
  phi:
    why: The sphericity is that sphere's surface over the root's.
    is: pi * d_sph**2 / S
  d_p:
    why: The effective size, which is also $6V/S$, is that of a sphere with the same surface for its volume.
    is: phi * d_sph
    unit: mm
    finds: the effective size
require:
  - S > 1.035 * pi * d * (L + h)
parts:
  a:
    ask: Find the diameter of the sphere that has the volume of one root.
    answer: d_sph
    hints:
      - Add the volumes of the cylinder and the two cones.
  b:
    ask: Find the sphericity of a root.
    answer: phi
    physical: 0 to 1
    hints:
      - A cone of base radius $r$ and slant height $s$ has a curved surface of $\pi r s$.
      - The sphericity compares two surfaces at equal volume ([[eq:particle-size]]).
  c:
    ask: Find its effective size $d_p$.
    answer: d_p
    hints:
      - >
        [[eq:particle-size]] combines your first two answers.
mistakes:
  - with: {V: pi * d**2 / 4 * (L + 2 * h)}
    say: A cone holds only a third as much as a cylinder of the same length.
  - with: {d_p: d_sph / phi}
    say: Multiply by the sphericity. Extra surface makes a particle act like a smaller sphere.
  - with: {S: pi * d * (L + h)}
    say: A cone's curved surface goes with its slant height, not its length along the axis.
  - with: {S: S + pi * d**2 / 2}
    say: The cylinder's flat ends are covered by the cones, so they are no part of the skin.
  - with: {V: pi * d**2 / 4 * (L + h / 3), S: pi * d * L + pi * d / 2 * sqrt(h**2 + d**2 / 4)}
    say: There is a cone at each end.
  - with: {L: L - 2 * h}
    say: The cones are added to the length of the cylinder; they are not part of it.
  - with: {V: pi * d**2 / 4 * (L + h / 3), S: pi * d * L + pi * d / 2 * sqrt(h**2 + d**2 / 4) + pi * d**2 / 4}
    say: There is a cone at each end.
