format: 1
id: goswami-17.3
title: Laminar flow between plates, from a force balance
source: {work: goswami, item: "Lecture 17, problem 3"}
topics: [pipe-flow, derivations]
difficulty: 2
statement: |
  Honey, a Newtonian liquid of viscosity $\mu$, is pressed between two wide, level, fixed plates that are a distance
  $2 z_0$ apart. The flow is steady, laminar and fully developed, and the honey does not slip at the plates. Over a
  length $L$ the pressure falls by $\Delta p$, a positive amount. Measure $z$ upwards from the plane midway between
  the plates, and start from the forces on the slab of liquid between $-z$ and $+z$.
figure:
  alt: Two plates in section, with a central slab of liquid pushed by pressure and held back by shear on both faces.
  size: [300, 108]
  draw:
    - ground 270,10 30,10
    - ground 30,82 270,82
    - rect 90,31 210,61 fill=light
    - line 30,46 270,46 dashed
    - arrow 52,38 88,38 "$p + \Delta p$"
    - arrow 240,38 212,38 "$p$"
    - arrow 175,27 130,27 "$\tau$"
    - arrow 175,65 130,65 below "$\tau$"
    - dim 195,31 195,46 left "$z$"
    - dim 256,10 256,46 right "$z_0$"
    - dim 90,93 210,93 below "$L$"
symbols:
  dp: {means: the fall in pressure, unit: Pa}
  L: {means: the length, unit: m}
  mu: {means: the viscosity, unit: Pa*s, also: [eta, η]}
  z0: {means: half the gap, unit: m, range: 1.5 to 3, also: [zo]}
  z: {means: the height above the middle, unit: m, range: 0.3 to 1.2}
parts:
  a:
    ask: Find the size of the shear stress $\tau$ at a height $z$ above the middle.
    kind: expression
    in: [dp, z, L]
    answer: dp * z / L
    unit: Pa
    why: |
      The liquid does not accelerate. For a width $W$, the pressure on the slab's ends balances the shear on its two
      faces.

      $$2 z W \, \Delta p = 2 L W \, \tau$$
    hints:
      - The slab is $2z$ thick, and shear acts on both its upper and its lower face.
  b:
    ask: Find the velocity $v$ at height $z$.
    kind: expression
    in: [dp, z, z0, mu, L]
    answer: dp * (z0**2 - z**2) / (2 * mu * L)
    unit: m/s
    points: 2
    why: |
      Put in Newton's law, $\tau = -\mu \, dv/dz$, and integrate inwards from the plate, where $v = 0$.

      $$v = \frac{\Delta p}{\mu L} \int_z^{z_0} z \, dz$$
    hints:
      - Put in Newton's law, $\tau = -\mu \, dv/dz$, and integrate.
      - The velocity is zero at $z = z_0$.
  c:
    ask: Find the greatest velocity $v_{max}$.
    kind: expression
    in: [dp, z0, mu, L]
    answer: dp * z0**2 / (2 * mu * L)
    unit: m/s
    why: The profile is a parabola whose peak lies midway between the plates, at $z = 0$.
    hints:
      - Where is the honey furthest from both plates?
mistakes:
  - part: a
    gives: dp * z / (2 * L)
    say: That is the stress in a round tube. Work out the areas of a flat slab.
  - part: a
    gives: 2 * dp * z / L
    say: Shear holds the slab back on both of its faces.
  - part: b
    gives: dp * (z0**2 - z**2) / (4 * mu * L)
    say: That is the profile in a round tube. Between plates the stress is different.
  - part: b
    gives: dp * (z**2 - z0**2) / (2 * mu * L)
    say: That is negative between the plates. The velocity falls towards a plate, so $\tau = -\mu \, dv/dz$.
  - part: c
    gives: dp * z0**2 / (3 * mu * L)
    say: That is the mean velocity, not the greatest.
