format: 1
id: levenspiel-11.10
title: Is the pudding safe?
source: {work: levenspiel, item: Problem 11.10}
topics: [unsteady-conduction]
difficulty: 2
statement: |
  Suet puddings, cylinders {{ d }} across and {{ H }} long, start at {{ T0 }} and hang for {{ t }} in a hot-air
  pressure cooker at {{ T_f }}. The coefficient on all their surfaces is {{ h }}. They are safe once every part has
  reached {{ T_safe }}.

  The mixture has a density of {{ rho }} and a mass fraction of water $x$ = {{ x }}. Estimate its specific heat as
  $4184 \, x + 800 \, (1 - x)$ J/(kg·K), and its conductivity as $0.56 \, x + 0.25 \, (1 - x)$ W/(m·K).
figure:
  alt: A short cylinder with its length and diameter marked.
  size: [300, 92]
  draw:
    - poly 92,12 208,12 208,62 92,62 87,59.7 83.5,54.7 81,46.6 80,37 81,27.4 83.5,19.3 87,14.3 fill=light
    - ellipse 196,12 220,62 fill=white
    - dim 92,74 208,74 below "{{ H }}"
    - dim 232,12 232,62 right "{{ d }}"
given:
  d: {value: 5.0 cm, vary: 4.0 to 7.0 by 0.5}
  H: {value: 10 cm, vary: 7 to 13 by 1}
  T0: {value: 20 degC, vary: 5 to 25 by 5}
  t: {value: 3 h, vary: 1.5 to 3.5 by 0.25}
  T_f: {value: 115 degC, vary: 120 to 140 by 5}
  h: {value: 7.6 W/(m^2*K), vary: 6.0 to 12.0 by 0.4}
  T_safe: 105 degC
  rho: 1050 kg/m^3
  x: {value: 0.73, vary: 0.45 to 0.77 by 0.02}
solver:
  C:
    why: The specific heat, from the water content.
    is: qty("4184 J/(kg*K)") * x + qty("800 J/(kg*K)") * (1 - x)
    unit: J/(kg*K)
  k:
    why: And the conductivity.
    is: qty("0.56 W/(m*K)") * x + qty("0.25 W/(m*K)") * (1 - x)
    unit: W/(m*K)
  alpha:
    why: The thermal diffusivity.
    is: k / (rho * C)
    unit: mm^2/s
  Bi_r:
    finds: the long cylinder's Biot number
    why: A short cylinder is where a long cylinder crosses a slab. For the long cylinder, $V/A = d/4$.
    is: h * (d / 4) / k
  Fo_r:
    finds: the long cylinder's Fourier number
    why: Its Fourier number.
    is: alpha * t / (d / 4)**2
  theta_r:
    finds: the long cylinder's share still to come
    why: The share of the change still to come on its axis.
    is: transient.temperature('cylinder', Fo_r, Bi_r)
    spread: 0.01
  Bi_z:
    finds: the slab's Biot number
    why: For the slab between the ends, $V/A = H/2$.
    is: h * (H / 2) / k
  Fo_z:
    finds: the slab's Fourier number
    why: Its Fourier number.
    is: alpha * t / (H / 2)**2
  theta_z:
    finds: the slab's share still to come
    why: The share still to come at its mid-plane.
    is: transient.temperature('slab', Fo_z, Bi_z)
    spread: 0.015
  T_c:
    why: The centre is the coldest point, and its share is the product of the two.
    is: T_f - theta_r * theta_z * (T_f - T0)
    unit: degC
  verdict:
    why: Compare it with the safe temperature.
    cases:
      safe: T_c >= T_safe
      unsafe: otherwise
require:
  - abs(T_c - T_safe) > qty("3 delta_degC")
  - theta_r * theta_z > 0.13
parts:
  a:
    ask: Find the mixture's thermal diffusivity.
    answer: alpha
    hints:
      - Work out the specific heat and the conductivity first ([[eq:fourier]]).
  b:
    ask: Find the lowest temperature in a pudding when the time is up.
    answer: T_c
    tolerance: {span: T_f - T0}
    points: 3
    hints:
      - Where is the coldest point, and through which faces does heat reach it?
      - >
        Combine a long cylinder with a slab, each with its own length from [[table:lengths]], and multiply their
        shares still to come.
  c:
    ask: Are the puddings safe by then?
    kind: choice
    answer: verdict
    options:
      safe: Yes
      unsafe: No
    shuffle: false
mistakes:
  - with: {theta_z: 1}
    when: theta_r * (1 - theta_z) > 0.03
    say: Heat enters through the ends too. Multiply by the share for a slab as thick as the pudding is long.
  - with: {T_c: T0 + (1 - theta_r) * (1 - theta_z) * (T_f - T0)}
    say: It is the shares still to come that multiply, not the shares already made.
