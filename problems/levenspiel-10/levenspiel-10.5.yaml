format: 1
id: levenspiel-10.5
title: Is the duct worth wrapping?
source: {work: levenspiel, item: Problem 10.5}
topics: [combined-resistances]
booklet: [heat-mechanisms, properties]
difficulty: 3
statement: |
  A level duct of bright tinplate, {{ d }} in diameter and of emissivity {{ eps1 }}, carries warm air through the
  cellar of a theatre. The metal stays at {{ T1 }}, wrapped or not; the cellar's still air and its walls are at
  {{ T0 }}. The stage carpenter offers to glue on a layer of board {{ x }} thick, of conductivity {{ k }}, and to
  finish it with a paint of emissivity {{ eps2 }}.

  Natural convection is laminar, with $h_c = 1.3 \, (\Delta T / d)^{1/4}$ in SI units, where $d$ is the outside
  diameter.
figure:
  alt: Sections of the bare duct and of the duct wrapped in painted board.
  size: [320, 110]
  draw:
    - circle 70,46 r=32 fill=white "{{ T1 }}"
    - text 70,98 "bare, $\epsilon_1$ = {{ eps1 }}"
    - circle 200,46 r=39 fill=mid
    - circle 200,46 r=32 fill=white "{{ T1 }}"
    - text 200,98 "painted, $\epsilon_2$ = {{ eps2 }}"
    - leader 233,32 250,20 right "board, {{ x }}"
    - text 275,62 "cellar // {{ T0 }}"
given:
  d: {value: 300 mm, vary: 200 to 450 by 25}
  eps1: {value: 0.05, vary: 0.04 to 0.10 by 0.01}
  T1: {value: 75 degC, vary: 50 to 95 by 5}
  T0: {value: 5 degC, vary: 2 to 16 by 1}
  x: {value: 1.6 mm, vary: [1, 1.5, 2, 2.5, 3, 12, 16, 20, 25]}
  k: {value: 0.15 W/(m*K), vary: 0.06 to 0.16 by 0.01}
  eps2: {value: 0.55, vary: 0.45 to 0.90 by 0.05}
solver:
  h_c1:
    finds: the bare duct's convection coefficient
    why: Convection from the bare duct.
    is: convection.air_pipe_laminar(T1 - T0, d)
    unit: W/(m^2*K)
  h_r1:
    finds: the bare duct's radiation coefficient
    why: Bright metal hardly radiates.
    is: radiation.coefficient(T1, T0, eps1)
    unit: W/(m^2*K)
  q1:
    finds: the bare duct's loss
    why: The two act in parallel on each metre of duct.
    is: (h_c1 + h_r1) * pi * d * (T1 - T0)
    unit: W/m
  d2:
    finds: the diameter over the board
    why: The diameter over the board.
    is: d + 2 * x
    unit: mm
  R:
    finds: the board's resistance
    why: The resistance of one metre's length of the board.
    is: conduction.tube_wall(d / 2, d2 / 2, k, qty("1 m"))
    unit: K/W
  T2:
    why: >
      What crosses the board leaves its surface. Guess the surface temperature, find the two coefficients below, and
      repeat.
    solve: (T1 - T2) / R == (h_c2 + h_r2) * pi * d2 * qty("1 m") * (T2 - T0)
    between: [T0, T1]
    unit: degC
  h_c2:
    finds: the wrapped duct's convection coefficient
    why: Convection from the paint.
    is: convection.air_pipe_laminar(T2 - T0, d2)
    unit: W/(m^2*K)
  h_r2:
    finds: the wrapped duct's radiation coefficient
    why: The paint radiates far better than the metal did.
    is: radiation.coefficient(T2, T0, eps2)
    unit: W/(m^2*K)
  q2:
    finds: the wrapped duct's loss
    why: The loss from each metre of wrapped duct.
    is: (h_c2 + h_r2) * pi * d2 * (T2 - T0)
    unit: W/m
  verdict:
    why: The board's resistance works one way and the paint's emissivity the other.
    cases:
      saves: q2 < q1
      wastes: otherwise
  change:
    finds: the percentage change
    why: The change, as a share of the bare duct's loss.
    is: abs(q2 - q1) / q1
    unit: percent
    symbol: s
require:
  - change > 0.1
  - apart(h_c1, h_c2, 0.03)
parts:
  a:
    ask: Find the heat lost by each metre of the bare duct.
    answer: q1
    hints:
      - Count radiation as well as convection ([[eq:radiation-coefficient]]).
  b:
    ask: Find the temperature of the paint on the wrapped duct.
    answer: T2
    tolerance: {span: T1 - T0}
    points: 2
    hints:
      - The board is in series with two parallel paths, whose coefficients depend on the unknown surface temperature.
      - >
        Guess that temperature, and correct it until the heat that crosses the board equals the heat that leaves the
        paint.
  c:
    ask: Find the heat lost by each metre of the wrapped duct.
    answer: q2
  d:
    ask: What does the wrapping do to the loss?
    kind: choice
    answer: verdict
    options:
      saves: It lowers the loss
      wastes: It raises the loss
    shuffle: false
    hints:
      - >
        The wrapping changes two things: it adds a resistance, and it alters the emissivity.
  e:
    ask: Find the size of that change, as a percentage of the bare duct's loss.
    answer: change
    tolerance: {rel: 4%, abs: 1.5 %}
  f:
    ask: Find the convection coefficient on the wrapped duct.
    answer: h_c2
    hints:
      - It depends on the paint's temperature and on the new diameter.
mistakes:
  - with: {h_r1: 0 * h_r1, h_r2: 0 * h_r2}
    say: >
      Radiation cannot be left out: the paint changes it greatly.
  - with: {eps2: eps1}
    say: It is the outermost surface that radiates, and that is now the paint.
  - with: {T2: T1}
    say: The board has a resistance, so the paint is cooler than the metal.
  - with: {change: abs(q2 - q1) / q2}
    say: Take the change as a share of the bare duct's loss, not the wrapped one's.
  - with: {h_c2: h_c1}
    say: That keeps the bare duct's convection coefficient. The wrapped surface is cooler, so find it afresh.
  - with: {d2: d, R: 'conduction.tube_wall(d / 2, d / 2 + x, k, qty("1 m"))'}
    when: x > 0.025 * d
    say: The outside of the board is larger than the bare duct. Use the diameter over the board.
  - with: {d2: d, R: x / (k * pi * d * qty("1 m"))}
    when: x > 0.025 * d
    say: That treats the board as a flat wall of the bare duct's area. The area grows outwards.
