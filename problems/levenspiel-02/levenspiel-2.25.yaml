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
  viscosity is {{ mu }}. For rough estimates, treat the water round the capsules as a thin, flat layer. In laminar flow
  it is moved by their drag alone. In turbulent flow its profile is flat right up to the pipe's wall.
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
    finds: the area of the gap
    why: The water flows in the ring between the capsules and the wall.
    is: pi * (D**2 - d**2) / 4
    unit: m^2
  Q_laminar:
    finds: the laminar estimate of the flow
    why: >-
      In laminar flow the water's velocity falls in a straight line from that of the capsules to nothing at the wall, so
      its mean is half of theirs.
    is: A * u / 2
    unit: m^3/s
  Q_turbulent:
    finds: the turbulent estimate of the flow
    why: With a flat profile, all the water keeps pace with the capsules.
    is: A * u
    unit: m^3/s
  d_e:
    finds: the equivalent diameter of the gap
    why: The ring's equivalent diameter is four times its area over its wetted perimeter.
    is: D - d
    unit: m
  Re_gap:
    finds: the Reynolds number in the gap
    why: Try the laminar case, which has the lower velocity and so the lower Reynolds number.
    is: d_e * u * rho / (2 * mu)
  regime:
    why: Compare it with the laminar limit.
    cases: {laminar: Re_gap < 2100, turbulent: otherwise}
  Re:
    finds: the Reynolds number
    why: For the friction, treat the contents as water that fills the pipe and moves with the capsules.
    is: D * u * rho / mu
  f:
    finds: the friction factor
    why: The flow is turbulent. Find the Fanning factor from the chart or Colebrook's equation.
    is: pipes.colebrook(Re, eps / D)
    spread: 3%
  F:
    why: The frictional loss for each kilogram of the contents.
    is: 2 * f * L * u**2 / D
    unit: kJ/kg
    symbol: \Sigma F
  W:
    finds: the pumps' work on each kilogram
    why: Pumps need supply only as much of the frictional loss as the fall leaves uncovered.
    is: max(F - g * h, qty("0 J/kg"))
    unit: kJ/kg
  C:
    finds: the cost for each tonne
    why: Each tonne of cargo travels with water, which must be pumped too. The masses are in the ratio of the areas.
    is: price * W * D**2 / d**2
    unit: USD/t
require:
  - u > qty("0.8 m/s") and u < qty("2.2 m/s")
  - F > 1.4 * g * h or F < 0.85 * g * h
parts:
  a:
    ask: Find the velocity of the capsules.
    answer: u
    hints:
      - The train of capsules is a solid rod, so its mass flow is its density times its section times its velocity.
  b:
    ask: Find the flow of water if it is laminar.
    answer: Q_laminar
    hints:
      - The water sticks both to the capsules and to the pipe. Sketch its velocity across the gap, and take the mean.
  c:
    ask: Find the flow of water if it is turbulent.
    answer: Q_turbulent
    hints:
      - The water still sticks to the capsules. How fast, then, does the rest of it move?
  d:
    ask: Judging by the equivalent diameter of the gap, which is it?
    kind: choice
    answer: regime
    options: {laminar: Laminar, turbulent: Turbulent}
    shuffle: false
    same_for_all: Water in any practical gap is turbulent. Part (g) asks for the evidence.
    hints:
      - Find the ring's equivalent diameter from [[eq:equivalent-diameter]]. Both of its walls are wetted.
  e:
    ask: >
      Estimate the frictional loss for each kilogram of the pipe's contents. Treat them as plain water that fills the
      pipe and moves at the velocity of the capsules.
    answer: F
    points: 2
    hints:
      - >-
        Find the Reynolds number and the relative roughness, then the Fanning factor from [[chart:pipes.friction]] or
        [[eq:colebrook]].
  f:
    ask: >
      On that model, with ideal pumps and electricity at {{ price }}, find the cost of pumping the capsules and their
      water, for each tonne of cargo. Give 0 if gravity is enough.
    answer: C
    tolerance: {rel: 3%, abs: 0.0002 USD/t}
    hints:
      - Compare the frictional loss with what the fall supplies before you work out a cost.
      - Each tonne of cargo takes some water along, which must be pumped too.
  g:
    ask: Support your answer to (d) with the Reynolds number in the gap, at the mean velocity of the laminar estimate.
    answer: Re_gap
    hints:
      - Use the water's own mean velocity, and the equivalent diameter of the ring.
mistakes:
  - with: {u: 4 * m / (rho * pi * D**2 * t)}
    say: The cargo fills only the capsules, not the whole bore.
  - with: {W: F}
    say: The line runs downhill, and the fall helps to pay for the friction.
  - with: {C: price * W}
    when: F > g * h and D**2 / d**2 > 1.3
    say: That is for a tonne of the pipe's contents. Only part of that tonne is cargo.
  - with: {d_e: (D - d) / 2}
    say: That is the width of the gap. The equivalent diameter is four times the area over the wetted perimeter.
  - with: {Q_laminar: A * u}
    say: In laminar flow the water lags behind the capsules, and is at rest at the pipe's wall.
