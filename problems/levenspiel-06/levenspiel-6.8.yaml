format: 1
id: levenspiel-6.8
title: Gas that slips along the wall
source: {work: levenspiel, item: Problem 6.8}
topics: [packed-beds]
difficulty: 2
statement: |
  Spheres pack loosely against a wall, so some of the gas in a narrow adsorber tube bypasses the middle. Model a
  tube whose bore is {{ N }} sphere diameters as two beds side by side: a ring one sphere diameter thick at the wall,
  with a voidage of {{ eps_w }}, and a core with a voidage of {{ eps_c }}. Both have the same pressure gradient, and
  Ergun's equation holds in each, with no extra drag from the wall itself.

  Compare two limits: *creeping* flow, with tiny spheres and very slow gas, and *fast* flow, with large spheres and a
  very high Reynolds number.
figure:
  alt: The tube in cross-section, with a core and a thin ring at the wall.
  size: [300, 100]
  draw:
    - circle 70,50 r=45 fill=light
    - circle 70,50 r=34 fill=dots
    - leader 104,30 145,20 right "wall ring, $d_p$ thick // $\epsilon$ = {{ eps_w }}"
    - leader 80,58 145,72 right "core, $\epsilon$ = {{ eps_c }}"
given:
  N: {value: 8, vary: 6 to 16 by 1}
  eps_w: {value: 0.5, vary: 0.45 to 0.54 by 0.01}
  eps_c: {value: 0.36, vary: 0.35 to 0.40 by 0.01}
solver:
  r_v:
    why: >
      In creeping flow only the viscous term of [[eq:ergun]] counts. At one pressure gradient it makes $u_0$
      proportional to $\epsilon^3/(1 - \epsilon)^2$.
    is: (eps_w / eps_c)**3 * ((1 - eps_c) / (1 - eps_w))**2
  r_i:
    why: In fast flow only the inertial term counts. It makes $u_0^2$ proportional to $\epsilon^3/(1 - \epsilon)$.
    is: sqrt((eps_w / eps_c)**3 * (1 - eps_c) / (1 - eps_w))
  a_w:
    why: The ring's share of the cross-section. It takes one sphere diameter from each side of the bore.
    is: 1 - ((N - 2) / N)**2
    finds: the ring's share of the cross-section
  x_v:
    why: Each zone carries its superficial velocity times its area.
    is: r_v * a_w / (r_v * a_w + 1 - a_w)
    unit: percent
  x_i:
    why: Likewise in fast flow.
    is: r_i * a_w / (r_i * a_w + 1 - a_w)
    unit: percent
parts:
  a:
    ask: "In creeping flow, find the ratio of the superficial velocity in the ring to that in the core."
    answer: r_v
    hints:
      - Which term of [[eq:ergun]] is left as the velocity and the size become very small?
      - Write that term for each zone, and set the two equal.
  b:
    ask: Find the same ratio in fast flow.
    answer: r_i
    hints:
      - Now the other term rules. Note the power of the velocity in it.
  c:
    ask: What percentage of the gas goes through the ring in creeping flow?
    answer: x_v
    hints:
      - Each zone carries its superficial velocity times its whole area. What is the core's diameter?
  d:
    ask: What percentage goes through it in fast flow?
    answer: x_i
    hints:
      - The areas are as before; only the ratio of the velocities changes.
mistakes:
  - with: {r_i: r_i**2}
    say: The inertial term has the square of the velocity, so take a square root.
  - with: {a_w: 1 - ((N - 1) / N)**2}
    say: The ring takes a sphere diameter from both sides of the core.
  - with: {r_v: r_v * eps_c / eps_w, r_i: r_i * eps_c / eps_w}
    say: That compares the velocities in the gaps. Superficial velocities are wanted.
  - with:
      x_v: r_v * a_w * eps_w / (r_v * a_w * eps_w + (1 - a_w) * eps_c)
      x_i: r_i * a_w * eps_w / (r_i * a_w * eps_w + (1 - a_w) * eps_c)
    say: A superficial velocity goes with the whole area of its zone, not just the open part.
  - with: {x_v: a_w, x_i: a_w}
    say: That is the ring's share of the area. The gas also moves faster there.
  - with: {x_v: r_v / (r_v + 1), x_i: r_i / (r_i + 1)}
    when: N > 7
    say: The two zones have different areas. Weight each velocity by its own.
  - with: {r_v: (eps_w / eps_c)**3, r_i: (eps_w / eps_c)**1.5}
    say: Ergun's equation has the solid's share, $1 - \epsilon$, in it as well as $\epsilon^3$.
