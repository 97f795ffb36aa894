format: 1
id: levenspiel-16.27
title: A tower for making round shot
source:
  work: levenspiel
  item: Problem 16.27
  adapted: The properties, and the way in which a drop falls and loses heat, are supplied.
topics: [mixed-heat-problems]
booklet: [heat-mechanisms, falling-particles]
difficulty: 3
statement: |
  A maker of fishing weights wants a tower in which to make {{ metal }} shot, {{ d }} across. Drops leave a sieve from
  rest, at their melting point of {{ metal.T }}, and fall through still air at {{ T_a }}. They must be solid right
  through when they land. The metal has a density of {{ metal.rho }} and a latent heat of {{ metal.lam }}, and conducts
  so well that a drop stays at one temperature.

  The drops are spheres. Find their terminal velocity from Haider and Levenspiel's explicit equation, and let them
  gather speed with the drag coefficient that they would have at that velocity. At each moment the film follows Ranz
  and Marshall's law for a falling particle; ignore radiation. Throughout, give the air a density of {{ rho }}, a
  viscosity of {{ mu }}, a conductivity of {{ k }} and a Prandtl number of {{ Pr }}.
given:
  metal:
    value: lead
    choose:
      lead: {text: lead, T: 327 degC, rho: 11393 kg/m^3, lam: 24.74 kJ/kg}
      bismuth: {text: bismuth, T: 271 degC, rho: 9800 kg/m^3, lam: 52.0 kJ/kg}
      tin: {text: tin, T: 232 degC, rho: 7300 kg/m^3, lam: 59.2 kJ/kg}
  d: {value: 4.8 mm, vary: 1.5 to 4.8 by 0.1}
  T_a: {value: 20 degC, vary: 10 to 30 by 2}
  rho: 1.205 kg/m^3
  mu: 18.1 uPa*s
  k: 0.0259 W/(m*K)
  Pr: 0.70
solver:
  u_t:
    why: The terminal velocity, from the explicit equation.
    is: particles.terminal_velocity(d, metal.rho, rho, mu, 1)
    unit: m/s
    spread: 2%
  Re_t:
    finds: the Reynolds number
    why: The Reynolds number at that velocity.
    is: d * u_t * rho / mu
  E:
    finds: the latent heat behind each square metre
    why: The latent heat behind each square metre of a drop's surface. A sphere's $V/A$ is $d/6$.
    is: metal.rho * metal.lam * d / 6
    unit: kJ/m^2
  t:
    finds: the time to freeze
    why: >
      The film must carry that heat away in the time of the fall. Guess the time, find the mean coefficient as in the
      next three steps, and repeat.
    solve: h * (metal.T - T_a) * t == E
    between: [0.01 s, 100 s]
    unit: s
  tau:
    finds: the scaled time
    why: That time, on the scale on which the drop gathers speed.
    is: g * t / u_t
  s:
    finds: the mean root of the speed
    why: The mean of $\sqrt{u / u_t}$ over the fall.
    is: droplets.mean_root_speed(tau)
  h:
    finds: the mean film coefficient
    why: Ranz and Marshall's coefficient, as a mean over the fall.
    is: (2 + 0.6 * s * sqrt(Re_t) * Pr**(1/3)) * k / d
    unit: W/(m^2*K)
  z:
    finds: the height of the tower
    why: The distance fallen from rest in that time.
    is: droplets.fall_distance(t, u_t)
    unit: m
require:
  - z < qty("90 m")
  - apart(z, g * t**2 / 2, 0.08)
parts:
  a:
    ask: Find the drops' terminal velocity.
    answer: u_t
    hints:
      - Find the dimensionless size from [[eq:dimensionless-size]], and then use [[eq:dimensionless-velocity]].
  b:
    ask: How long does a drop take to freeze as it falls?
    answer: t
    tolerance: 3%
    points: 3
    hints:
      - A drop stays at its melting point until all of its latent heat has gone.
      - >
        It spends much of the fall well below its terminal velocity. Guess the time, and find the mean film from
        [[eq:mean-film]] and [[eq:mean-root-speed]].
  c:
    ask: How tall must the tower be?
    answer: z
    tolerance: 4%
    hints:
      - 'The drop starts from rest: see [[eq:fall-from-rest]].'
mistakes:
  - with: {s: 1}
    say: That is the film at the terminal velocity. The drop starts from rest, so its mean coefficient is lower.
  - with: {s: 1, z: u_t * t}
    say: >
      That has the drop at its terminal velocity all the way. It starts from rest, which lowers both its film and its
      speed.
