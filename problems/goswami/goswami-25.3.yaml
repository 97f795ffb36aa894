format: 1
id: goswami-25.3
title: The friction factor of a slit
source: {work: goswami, item: "Lecture 25, opening derivation"}
topics: [pipe-flow, derivations]
difficulty: 2
statement: |
  The designer of a plate cooler wants a friction law for its channels, to set beside $f = 16/Re$ for round pipes. A
  Newtonian liquid of density $\rho$ and viscosity $\mu$ flows at a mean velocity $v$ between wide, level plates a
  distance $2 \delta$ apart. In fully developed laminar flow, the pressure falls over a length $L$ by

  $$\Delta p = \frac{3 \mu L v}{\delta^2}$$

  The Fanning friction factor is the shear stress at the wall divided by $\rho v^2/2$.
figure:
  alt: Liquid between two plates is pushed by pressure and held back by shear at both walls.
  size: [300, 92]
  draw:
    - rect 90,12 210,66 fill=light
    - ground 270,12 30,12
    - ground 30,66 270,66
    - arrow 50,42 88,42 "$p + \Delta p$"
    - arrow 240,42 212,42 "$p$"
    - arrow 175,17 130,17 below "$\tau_w$"
    - arrow 175,61 130,61 above "$\tau_w$"
    - dim 256,12 256,66 right "$2 \delta$"
    - dim 90,78 210,78 below "$L$"
symbols:
  dp: {means: the fall in pressure, unit: Pa}
  L: {means: the length, unit: m}
  delta: {means: half the gap, unit: m}
  mu: {means: the viscosity, unit: Pa*s, also: [eta, η]}
  rho: {means: the density, unit: kg/m^3}
  v: {means: the mean velocity, unit: m/s, also: [u]}
  Re: {means: the Reynolds number, range: 100 to 1000}
parts:
  a:
    ask: Find the shear stress $\tau_w$ at the wall from a balance of forces.
    kind: expression
    in: [dp, delta, L]
    answer: dp * delta / L
    unit: Pa
    why: |
      For a width $W$, the pressure on the ends of the liquid balances the shear at the two plates.

      $$2 \delta W \, \Delta p = 2 L W \, \tau_w$$
    hints:
      - Pressure acts on the ends of the liquid, and both plates hold it back.
  b:
    ask: Find the Fanning friction factor $f$ in terms of the liquid's properties, its mean velocity and $\delta$.
    kind: expression
    in: [mu, rho, v, delta]
    answer: 6 * mu / (rho * v * delta)
    why: |
      Put the pressure drop into the wall stress, and that into the definition.

      $$\tau_w = \frac{3 \mu v}{\delta} \qquad f = \frac{2 \tau_w}{\rho v^2}$$
    follows: {a: 1}
    hints:
      - Put the pressure drop that is given into your wall stress.
  c:
    ask: Write the Reynolds number $Re$, based on the channel's equivalent diameter.
    kind: expression
    in: [mu, rho, v, delta]
    answer: 4 * delta * v * rho / mu
    why: |
      The plates are wide, so their edges add nothing to the wetted perimeter.

      $$d_e = 4 \, \frac{2 \delta W}{2 W} = 4 \delta$$
    hints:
      - >-
        The equivalent diameter is four times the flow area divided by the wetted perimeter
        ([[eq:equivalent-diameter]]).
  d:
    ask: Find the friction factor $f$ in terms of that Reynolds number alone.
    kind: expression
    in: [Re]
    answer: 24 / Re
    why: Multiply the last two results together. Everything cancels but the numbers, leaving $f \, Re = 6 \times 4$.
    follows: {b: 1, c: 1}
    hints:
      - Multiply your last two results together.
mistakes:
  - part: c
    gives: 2 * delta * v * rho / mu
    say: That uses the gap itself. Work out four times the area over the wetted perimeter.
  - part: d
    gives: 16 / Re
    say: That holds for a round pipe. In laminar flow each shape has its own constant.
  - part: d
    gives: 96 / Re
    say: That is Darcy's friction factor, which is four times Fanning's.
  - part: a
    gives: 2 * dp * delta / L
    say: Both plates hold the liquid back.
  - part: a
    gives: dp * delta / (2 * L)
    say: That is the stress in a round tube. Work out the areas of a flat layer.
  - part: b
    gives: 24 * mu / (rho * v * delta)
    say: That is Darcy's friction factor, which is four times Fanning's.
  - part: c
    gives: delta * v * rho / mu
    say: That uses half the gap. Work out four times the area over the wetted perimeter.
