format: 1
id: levenspiel-2.25
title: Freight by capsule pipeline
source:
  work: levenspiel
  item: Problem 2.25
  adapted: We supplied the models for the water in the gap and for the friction.
topics: [pipe-flow]
difficulty: 3
statement: |
  A mining firm plans to float its product to the coast in sealed cylindrical capsules, {{ d }} across. They will
  travel nose to tail along the axis of a water-filled steel pipe, {{ D }} in bore with a roughness of {{ eps }}. The
  line is {{ L }} long and falls evenly by {{ h }}; both ends are open to the air. In a working year of {{ t }} it
  must move {{ m }} of cargo (Mt stands for a million tonnes).

  The cargo fills the capsules, whose skins are thin, and is just as dense as the water, {{ rho }}. The water's
  viscosity is {{ mu }}. In the gap round the capsules, take the water's mean velocity to be half of theirs if its
  flow is laminar, and equal to theirs if it is turbulent.
figure:
  alt: Capsules travel nose to tail along the axis of a pipe, with water in the gap around them.
  size: [320, 84]
  draw:
    - pipe 55,42 265,42 width=60 fill=light
    - rect 58,21 126,63 fill=mid
    - rect 126,21 194,63 fill=mid
    - rect 194,21 262,63 fill=mid
    - arrow 140,46 180,46 "$u$"
    - dim 46,12 46,72 left "{{ D }}"
    - dim 274,21 274,63 right "{{ d }}"
given:
  d: {value: 0.75 m, vary: 0.60 to 0.90 by 0.05}
  clearance: {value: 0.16 m, vary: 0.10 to 0.20 by 0.02}
  D: {value: 0.91 m, is: d + clearance, unit: m, round: 0.01}
  m: {value: 15 Mt, vary: 10 to 24 by 1}
  t: {value: 8640 h, vary: 7920 to 8640 by 240}
  L: {value: 2000 km, vary: 800 to 2000 by 100}
  h: {value: 2000 m, vary: 600 to 2200 by 100}
  price: {value: 0.025 USD/kWh, vary: 0.04 to 0.14 by 0.01, symbol: c}
  eps: 0.046 mm
  rho: 1000 kg/m^3
  mu: 1.00 mPa*s
solver:
  u:
    why: The capsules form one unbroken rod of cargo.
    is: 4 * m / (rho * pi * d**2 * t)
    unit: m/s
  A:
    why: The water flows in the ring between the capsules and the wall.
    is: pi * (D**2 - d**2) / 4
    unit: m^2
  Q_laminar:
    why: In laminar flow the water's velocity falls steadily from that of the capsules to nothing at the wall.
    is: A * u / 2
    unit: m^3/s
  Q_turbulent:
    why: In turbulent flow the profile is nearly flat.
    is: A * u
    unit: m^3/s
  d_e:
    why: The ring's equivalent diameter is four times its area over its wetted perimeter.
    is: D - d
    unit: m
  Re_gap:
    why: Try the laminar case, which has the lower velocity and so the lower Reynolds number.
    is: d_e * u * rho / (2 * mu)
  regime:
    why: Compare even this with the laminar limit.
    cases: {laminar: Re_gap < 2100, turbulent: otherwise}
  Re:
    why: For the friction, treat the contents as water that fills the pipe and moves with the capsules.
    is: D * u * rho / mu
  f:
    why: The Fanning factor, from the chart or Colebrook's equation.
    is: pipes.colebrook(Re, eps / D)
    spread: 3%
  F:
    why: The frictional loss for each kilogram of the contents.
    is: 2 * f * L * u**2 / D
    unit: kJ/kg
    symbol: \Sigma F
  W:
    why: Pumps need supply only what the fall does not. If the fall is enough, they supply nothing.
    is: max(F - g * h, qty("0 J/kg"))
    unit: kJ/kg
  C:
    why: Each tonne of cargo travels with water, which must be pumped too. The masses are in the ratio of the areas.
    is: price * W * D**2 / d**2
    unit: USD/t
require:
  - u > qty("0.8 m/s") and u < qty("2.2 m/s")
  - F > 1.4 * g * h or F < 0.85 * g * h
parts:
  a: {ask: Find the velocity of the capsules., answer: u}
  b: {ask: Find the flow of water if it is laminar., answer: Q_laminar}
  c: {ask: Find the flow of water if it is turbulent., answer: Q_turbulent}
  d:
    ask: Judging by the equivalent diameter of the gap, which is it?
    kind: choice
    answer: regime
    options: {laminar: Laminar, turbulent: Turbulent}
    shuffle: false
  e:
    ask: >
      Estimate the frictional loss for each kilogram of the pipe's contents. Treat them as plain water that fills the
      pipe and moves at the velocity of the capsules.
    answer: F
    points: 2
  f:
    ask: >
      On that model, with ideal pumps and electricity at {{ price }}, find the cost of pumping the capsules and their
      water, for each tonne of cargo. Give 0 if gravity is enough.
    answer: C
    tolerance: {rel: 3%, abs: 0.0002 USD/t}
hints:
  - The train of capsules is a solid rod, so its mass flow is its density times its section times its velocity.
  - Compare the frictional loss with what the fall supplies before you work out a cost.
mistakes:
  - with: {u: 4 * m / (rho * pi * D**2 * t)}
    say: The cargo fills only the capsules, not the whole bore.
  - with: {W: F}
    say: The line runs downhill, and the fall helps to pay for the friction.
  - with: {C: price * W}
    when: F > g * h and D**2 / d**2 > 1.3
    say: That is for a tonne of the pipe's contents. Only part of that tonne is cargo.
