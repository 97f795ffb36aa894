format: 1
id: goswami-17.2
title: How thick is the glaze?
source: {work: goswami, item: "Lecture 17, problem 2"}
topics: [pipe-flow]
difficulty: 1
statement: |
  A bakery checks each batch of bun glaze by forcing it through a level capillary, {{ L }} long and {{ d }} in bore.
  For today's batch, a pressure drop of {{ dp }} gives a flow of {{ Q }}. The glaze is Newtonian, with a density of
  {{ rho }}. Neglect kinetic energy and the effects of the capillary's ends.
given:
  L: {value: 0.30 m, vary: 0.20 to 0.50 by 0.05}
  d: {value: 2.54 mm, vary: [2.00, 2.25, 2.54, 2.75, 3.00]}
  dp: {value: 275 kPa, vary: 120 to 350 by 5}
  rho: {value: 1260 kg/m^3, vary: 1220 to 1320 by 10}
  thickness: {value: 0.5 Pa*s, vary: 0.20 to 0.90 by 0.01}
  Q: {value: 112.7 mL/min, is: pi * dp * d**4 / (128 * thickness * L), unit: mL/min}
solver:
  u:
    finds: the mean velocity
    why: The mean velocity is the flow divided by the area of the bore.
    is: 4 * Q / (pi * d**2)
    unit: m/s
  mu:
    why: >
      Suppose that the flow is laminar. With $f = 16/Re$, the balance $\Delta p/\rho = 2 f L u^2/d$ becomes the
      Hagen-Poiseuille equation, $\Delta p = 32 \mu L u/d^2$.
    is: dp * d**2 / (32 * L * u)
    unit: Pa*s
  Re:
    why: The Reynolds number is far below 2100, so the flow is indeed laminar.
    is: d * u * rho / mu
parts:
  a:
    ask: Find the viscosity of the glaze.
    answer: mu
    points: 2
    hints:
      - The friction law depends on the viscosity that you seek, so assume a regime and check it afterwards.
      - Try laminar flow, and put [[eq:laminar-friction]] into the frictional loss. The density drops out.
  b:
    ask: Check your method by finding the Reynolds number.
    answer: Re
    hints:
      - Use the mean velocity, the bore and the viscosity that you found.
mistakes:
  - with: {u: 60 * u}
    say: The flow is given for a minute. Turn it into m³/s.
  - with: {mu: 16 * mu}
    say: In $\mu = \pi \, \Delta p \, R^4/(8 Q L)$, $R$ is the radius, not the bore.
  - with: {mu: 2 * mu}
    say: That takes the mean velocity for the velocity on the axis, which is twice as great.
published:
  mu: 0.5 Pa*s
  Re: 2.37
