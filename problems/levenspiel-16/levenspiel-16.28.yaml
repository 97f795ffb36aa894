format: 1
id: levenspiel-16.28
title: Does a rain shower cool on the way down?
source:
  work: levenspiel
  item: Problem 16.28
  adapted: The drops' speed, the properties and the least difference that skin can feel are supplied.
topics: [mixed-heat-problems]
booklet: [heat-mechanisms, falling-particles]
difficulty: 2
statement: |
  A guest at a spa complains that the water from its rain shower is colder at his feet than further up. Its jets shoot
  the drops straight down, already at about their terminal velocity. They are {{ d }} across, and are at {{ T_0 }} when
  they are {{ z }} above the floor. The air is still, and at {{ T_a }}.

  Treat each drop as a sphere at one temperature, of density {{ rho_w }} and specific heat {{ C }}, that keeps to the
  terminal velocity from Haider and Levenspiel's explicit equation. Use Ranz and Marshall's law for a falling particle,
  and ignore evaporation and radiation. The air has a density of {{ rho }}, a viscosity of {{ mu }}, a conductivity of
  {{ k }} and a Prandtl number of {{ Pr }}.
given:
  d: {value: 2 mm, vary: 1.0 to 2.6 by 0.1}
  T_0: {value: 50 degC, vary: 38 to 50 by 1}
  z: {value: 1 m, vary: 0.8 to 1.8 by 0.1}
  T_a: {value: 25 degC, vary: 20 to 28 by 1}
  rho_w: 988 kg/m^3
  C: 4180 J/(kg*K)
  rho: 1.185 kg/m^3
  mu: 18.4 uPa*s
  k: 0.0263 W/(m*K)
  Pr: 0.70
  dT_min: 1 delta_degC
solver:
  u_t:
    why: The terminal velocity, from the explicit equation.
    is: particles.terminal_velocity(d, rho_w, rho, mu, 1)
    unit: m/s
    spread: 2%
  Re:
    why: The drop's Reynolds number.
    is: d * u_t * rho / mu
  h:
    why: The film coefficient.
    is: convection.single_particle(Re, Pr) * k / d
    unit: W/(m^2*K)
  t:
    finds: the time of the fall
    why: The time of the fall.
    is: z / u_t
    unit: s
  L:
    finds: the drop's volume over its area
    why: A sphere's volume over its area.
    is: d / 6
    unit: mm
  dT:
    finds: the cooling of a drop
    why: The drop cools as a lump, by [[eq:lumped]], and closes this much of its gap from the air.
    is: (T_0 - T_a) * (1 - exp(-h * t / (rho_w * C * L)))
    unit: delta_degC
  felt:
    why: >
      Compare with what skin can feel. The verdict leaves out evaporation, which would cool a real drop several times as
      much, perhaps enough to be felt.
    cases: {real: dT > dT_min, imagined: otherwise}
require:
  - apart(dT, dT_min, 0.1)
parts:
  a:
    ask: Find the drops' terminal velocity.
    answer: u_t
    hints:
      - Find the dimensionless size from [[eq:dimensionless-size]], and then use [[eq:dimensionless-velocity]].
  b:
    ask: Find their film coefficient.
    answer: h
    hints:
      - Use [[eq:ranz-marshall]], with the properties of the air.
  c:
    ask: By how much do they cool in that last {{ z }}?
    answer: dT
    points: 2
    hints:
      - The velocity also gives the time for which the film acts. Then use [[eq:lumped]].
  d:
    ask: If skin can just feel a difference of {{ dT_min }}, is this cooling enough to be felt?
    kind: choice
    answer: felt
    shuffle: false
    options: {real: It can be felt, imagined: It cannot be felt}
mistakes:
  - with: {t: sqrt(2 * z / g)}
    when: apart(t, sqrt(2 * z / g), 0.08)
    say: That lets the drop fall freely from rest. It is already moving at its terminal velocity.
  - with: {dT: (T_0 - T_a) - dT}
    say: That is the gap that remains between drop and air, not the cooling.
