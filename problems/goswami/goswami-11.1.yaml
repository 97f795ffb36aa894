format: 1
id: goswami-11.1
title: Laminar flow in a tube, from a force balance
source: {work: goswami, item: Lecture 11}
topics: [pipe-flow, derivations]
difficulty: 2
statement: |
  Syrup, a Newtonian liquid of viscosity $\mu$, creeps along a level dosing tube of radius $R$. The flow is steady,
  laminar and fully developed, and the syrup does not slip at the wall. Over a length $L$ the pressure falls by
  $\Delta p$, a positive amount. Start from the forces on a cylinder of liquid of radius $r$ about the axis.
figure:
  alt: A tube in section, with a smaller coaxial cylinder of liquid pushed by pressure and held back by shear.
  size: [300, 96]
  draw:
    - ground 270,12 30,12
    - ground 30,72 270,72
    - rect 90,29 210,55 fill=light
    - line 30,42 270,42 dashed
    - arrow 52,35 88,35 "$p + \Delta p$"
    - arrow 240,35 212,35 "$p$"
    - arrow 175,25 130,25 "$\tau$"
    - dim 195,42 195,55 left "$r$"
    - dim 256,42 256,72 "$R$"
    - dim 90,83 210,83 below "$L$"
symbols:
  dp: {means: the fall in pressure, unit: Pa}
  L: {means: the length, unit: m}
  mu: {means: the viscosity, unit: Pa*s, also: [eta, η]}
  R: {means: the tube's radius, unit: m, range: 1.5 to 3}
  r: {means: the distance from the axis, unit: m, range: 0.3 to 1.2}
  D: {means: the tube's diameter, unit: m, also: [d]}
parts:
  a:
    ask: Find the size of the shear stress $\tau$ at radius $r$.
    kind: expression
    in: [dp, r, L]
    answer: dp * r / (2 * L)
    unit: Pa
    why: |
      The liquid does not accelerate, so the pressure on the cylinder's ends balances the shear on its side.

      $$\pi r^2 \, \Delta p = 2 \pi r L \, \tau$$
    hints:
      - Pressure acts on the two flat ends of the cylinder, and shear on its curved side.
  b:
    ask: Find the velocity $v$ at radius $r$.
    kind: expression
    in: [dp, r, R, mu, L]
    answer: dp * (R**2 - r**2) / (4 * mu * L)
    unit: m/s
    points: 2
    why: |
      Put in Newton's law, $\tau = -\mu \, dv/dr$, and integrate inwards from the wall, where $v = 0$.

      $$v = \frac{\Delta p}{2 \mu L} \int_r^R r \, dr$$
    hints:
      - Put in Newton's law, $\tau = -\mu \, dv/dr$, and integrate. The wall fixes the constant.
  c:
    ask: Find the greatest velocity $v_{max}$ in the tube.
    kind: expression
    in: [dp, R, mu, L]
    answer: dp * R**2 / (4 * mu * L)
    unit: m/s
    why: The velocity is greatest on the axis, where $r = 0$.
    hints:
      - Where in the tube is the liquid furthest from the wall?
  d:
    ask: Find the mean velocity $\bar{v}$, in terms of the diameter $D = 2R$.
    kind: expression
    in: [dp, D, mu, L]
    answer: dp * D**2 / (32 * mu * L)
    unit: m/s
    points: 2
    why: |
      Add up the flow through thin rings and divide by the area. The mean is half the greatest velocity; with
      $R = D/2$ this is the Hagen-Poiseuille equation.

      $$\bar{v} = \frac{1}{\pi R^2} \int_0^R v \, 2 \pi r \, dr = \frac{\Delta p \, R^2}{8 \mu L}$$
    hints:
      - To average over the section, weight each radius by the area of its ring, $2 \pi r \, dr$.
mistakes:
  - part: a
    gives: dp * r / L
    say: That is the stress between flat plates. A cylinder's side has the area $2 \pi r L$.
  - part: d
    gives: dp * D**2 / (8 * mu * L)
    say: The factor 8 goes with the radius. Put in $R = D/2$.
  - part: d
    gives: dp * D**2 / (24 * mu * L)
    say: That averages along a diameter. Weight each radius by the area of its ring.
  - part: b
    gives: dp * (r**2 - R**2) / (4 * mu * L)
    say: That is negative inside the tube. The velocity falls towards the wall, so $\tau = -\mu \, dv/dr$.
  - part: b
    gives: dp * r**2 / (4 * mu * L)
    say: That is zero on the axis. Fix the constant of integration so that the syrup is at rest at the wall.
  - part: c
    gives: dp * R**2 / (8 * mu * L)
    say: That is the mean velocity, not the greatest.
  - part: d
    gives: dp * D**2 / (16 * mu * L)
    say: That is the velocity on the axis. Average over the section.
