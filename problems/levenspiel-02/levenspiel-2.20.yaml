format: 1
id: levenspiel-2.20
title: A draught through the meerkats' tunnel
source:
  work: levenspiel
  item: Problem 2.20
  adapted: The drawing is lost. We supplied the two wind speeds, the tunnel's size and the air's properties.
topics: [pipe-flow]
difficulty: 2
statement: |
  A zoo has buried a tunnel for its meerkats, {{ d }} in bore and {{ L }} long, and hopes
  that the breeze will air it. The two mouths lie differently on the mound, so the air slides over the west mouth at
  {{ u_W }} and over the east mouth at {{ u_E }}.

  Both streams come from the same wind without loss, and the mouths are at one level. In the tunnel, count only wall
  friction; neglect its bends and mouths, and the kinetic energy of its air. The air, inside and out, has a density of
  {{ rho }} and a viscosity of {{ mu }}.
figure:
  alt: A U-shaped tunnel joins two openings in the ground, over which the wind blows at different speeds.
  size: [300, 100]
  draw:
    - ground 14,38 64,38
    - ground 76,38 224,38
    - ground 236,38 286,38
    - pipe 70,38 70,78 230,78 230,38 width=12 fill=white
    - arrow 45,26 95,26 "{{ u_W }}"
    - arrow 205,26 255,26 "{{ u_E }}"
    - text 58,60 left "west"
    - text 242,60 right "east"
    - text 150,62 "{{ L }}, bore {{ d }}"
given:
  u_W: {value: 0.30 m/s, vary: 0.20 to 0.80 by 0.05}
  u_E: {value: 0.50 m/s, vary: 0.20 to 0.80 by 0.05}
  d: {value: 100 mm, vary: 90 to 130 by 10}
  L: {value: 20 m, vary: 15 to 35 by 1}
  rho: 1.20 kg/m^3
  mu: 18.1 uPa*s
solver:
  way:
    why: The pressure is lower under the faster stream, and the tunnel's air moves towards it.
    cases: {eastwards: u_E > u_W, westwards: otherwise}
  dp:
    finds: the difference in pressure between the mouths
    why: By Bernoulli's equation ([[eq:bernoulli]]), $p + \rho u^2/2$ is the same above both mouths.
    is: rho * abs(u_E**2 - u_W**2) / 2
    unit: Pa
  u:
    why: Try laminar flow. With $f = 16/Re$, the balance $\Delta p/\rho = 2 f L u^2/d$ gives the velocity directly.
    is: dp * d**2 / (32 * mu * L)
    unit: m/s
  Re:
    finds: the Reynolds number
    why: The Reynolds number is below 2100, which confirms it.
    is: d * u * rho / mu
  t:
    finds: the time to change the air
    why: The air is changed once in the time that it takes to travel the tunnel at its mean velocity.
    is: L / u
    unit: min
require:
  - apart(u_E, u_W, 0.2)
  - Re < 1800
parts:
  a:
    ask: Which way does the air move in the tunnel?
    kind: choice
    answer: way
    options:
      eastwards: In at the west mouth and out at the east
      westwards: In at the east mouth and out at the west
    hints:
      - Apply Bernoulli's equation ([[eq:bernoulli]]) to the wind above the two mouths.
  b:
    ask: Find the mean velocity of the air in the tunnel.
    answer: u
    points: 2
    hints:
      - The difference in pressure between the mouths is all spent on friction in the tunnel.
      - Assume laminar flow ([[eq:laminar-friction]]), and check the Reynolds number afterwards.
  c:
    ask: How long does it take to change the air, that is, for one tunnel-volume to pass through?
    answer: t
    hints:
      - How long does the air take to travel the tunnel?
mistakes:
  - with: {u: u / 4}
    say: $64/Re$ is Darcy's friction factor. The loss $2 f L u^2/d$ takes Fanning's, $16/Re$.
  - part: a
    gives: eastwards
    say: A wind that slides over a mouth does not blow into it. What does its speed do to its pressure?
  - part: a
    gives: westwards
    say: A wind that slides over a mouth does not blow into it. What does its speed do to its pressure?
  - with: {u: sqrt(dp * d / (0.01 * rho * L))}
    say: That assumes a friction factor typical of turbulent flow. Check the Reynolds number.
