format: 1
id: levenspiel-8.9
title: Will the lightest dummy blow away?
source:
  work: levenspiel
  item: Problem 8.9
  adapted: The air velocity is given here, rounded from the source's problem on fluidising the same heap.
topics: [falling-particles]
difficulty: 2
statement: |
  For a storm scene, a film crew blows air up through a heap of floppy stunt dummies in a wide, open-topped cylinder. Above
  the heap the air rises at {{ u0 }}. The lightest dummy has a mass of {{ m }}, a density of {{ rho_s }} and a sphericity of
  {{ phi }}. The air has a density of {{ rho }} and a viscosity of {{ mu }}. Use the drag curves.
given:
  u0: {value: 7.5 m/s, vary: 7 to 22 by 0.5}
  m: {value: 25 kg, vary: 4 to 30 by 1}
  rho_s: {value: 800 kg/m^3, vary: 200 to 900 by 50}
  phi: {value: 0.22, vary: 0.2 to 0.34 by 0.02}
  rho: 1.205 kg/m^3
  mu: 18.1 uPa*s
solver:
  d_sph:
    finds: the equal-volume diameter
    why: The diameter of a sphere of the same volume.
    is: (6 * m / (pi * rho_s))**(1 / 3)
    unit: m
  u_t:
    finds: the terminal velocity
    why: The drag balances the weight less the buoyancy. Guess the speed, find $Re$ and $C_D$ as below, and repeat.
    solve: u_t == sqrt(4 * g * d_sph * (rho_s - rho) / (3 * rho * C_D))
    between: [1 m/s, 200 m/s]
    unit: m/s
  Re:
    why: The Reynolds number at that speed.
    is: d_sph * u_t * rho / mu
  C_D:
    finds: the drag coefficient
    why: The drag curve for this sphericity is level here, so the coefficient hardly depends on the guess.
    is: particles.drag_coefficient(Re, phi)
    spread: 12%
  fate:
    why: A body is carried off only by air that rises faster than its terminal velocity.
    cases: {away: u0 > u_t, back: otherwise}
require:
  - apart(u0, u_t, 0.15)
parts:
  a:
    ask: Find the diameter of the sphere that has this dummy's volume.
    answer: d_sph
    hints:
      - The mass and the density give the volume.
  b:
    ask: Find the dummy's terminal velocity.
    answer: u_t
    points: 2
    hints:
      - >
        At so high a Reynolds number, the drag coefficient depends on the sphericity alone. Read it from
        [[chart:particles.drag]], and use [[eq:terminal-velocity]].
  c:
    ask: It is tossed clear of the heap. What happens next?
    kind: choice
    answer: fate
    shuffle: false
    options: {away: The air carries it out of the top., back: It falls back onto the heap.}
    hints:
      - Compare the speed of the air with that at which the dummy would fall through still air.
mistakes:
  - with: {C_D: 4 / 3 * (2.335 - 1.745 * phi)**2}
    say: The explicit equation does not hold for a sphericity below 0.5. Use the drag curves.
  - with: {C_D: C_D / phi}
    say: Use the equal-volume diameter itself. Multiplying it by the sphericity belongs to packed beds.
