format: 1
id: levenspiel-16.16
title: Freezing beads in a drop tube
source:
  work: levenspiel
  item: Problem 16.16
  adapted: >
    The gas's pressure and properties and the drops' emissivity are supplied. The material is called a ceramic, since the
    conductivity given is far below that of silicon.
topics: [mixed-heat-problems]
booklet: [heat-mechanisms, falling-particles]
difficulty: 3
statement: |
  Grinding beads are made by letting drops of molten ceramic, {{ d }} across, fall down a tube of still {{ gas }} at
  1 atm. Gas and tube are at {{ T_g }}. The drops start {{ dT_l }} above their melting point of {{ T_m }}, and must be
  {{ dT_s }} below it at the bottom.

  The ceramic has a density of {{ rho_s }} and a latent heat of {{ lam }}. Its specific heat is {{ C_l }} as a liquid
  and {{ C_s }} as a solid, whose conductivity is {{ k_s }}. For the gas take a density of {{ gas.rho }}, a viscosity
  of {{ gas.mu }}, a conductivity of {{ gas.k }} and a specific heat of {{ gas.C }}. Make a first estimate, as follows.

  - The drops are spheres, and fall all the way at the terminal velocity from Haider and Levenspiel's explicit equation.
  - Convection follows Ranz and Marshall's law for a falling particle. Drops and tube are black; find the coefficient of radiation at the melting point, and keep it constant.
  - Freezing follows Plank's equation. Before and after it, a drop cools as one lump.
given:
  d: {value: 1 mm, vary: 0.7 to 2.0 by 0.1}
  gas:
    value: hydrogen
    choose:
      hydrogen: {text: hydrogen, rho: 0.0657 kg/m^3, mu: 10.3 uPa*s, k: 0.220 W/(m*K), C: 14480 J/(kg*K)}
      helium: {text: helium, rho: 0.131 kg/m^3, mu: 23.2 uPa*s, k: 0.181 W/(m*K), C: 5193 J/(kg*K)}
  T_g: 100 degC
  dT_l: {value: 10 delta_degC, vary: 50 to 100 by 10}
  T_m: {value: 1412 degC, vary: 1300 to 1600 by 20}
  dT_s: {value: 10 delta_degC, vary: 60 to 120 by 10}
  rho_s: {value: 2300 kg/m^3, vary: 2300 to 3100 by 100}
  lam: {value: 1100 kJ/kg, vary: 500 to 900 by 50}
  C_l: 1010 J/(kg*K)
  C_s: 713 J/(kg*K)
  k_s: {value: 1 W/(m*K), vary: 1 to 2 by 0.25}
solver:
  u_t:
    why: The terminal velocity, from the explicit equation.
    is: particles.terminal_velocity(d, rho_s, gas.rho, gas.mu, 1)
    unit: m/s
    spread: 2%
  Re:
    finds: the Reynolds number
    why: The drop's Reynolds number.
    is: d * u_t * gas.rho / gas.mu
  Pr:
    finds: the Prandtl number
    why: The gas's Prandtl number.
    is: gas.C * gas.mu / gas.k
  h_c:
    finds: the coefficient of convection
    why: The coefficient of convection.
    is: convection.single_particle(Re, Pr) * gas.k / d
    unit: W/(m^2*K)
  h_r:
    finds: the coefficient of radiation
    why: The coefficient of radiation from a black drop at its melting point.
    is: radiation.coefficient(T_m, T_g, 1)
    unit: W/(m^2*K)
  h:
    finds: the whole coefficient
    why: The two act side by side.
    is: h_c + h_r
    unit: W/(m^2*K)
  t_f:
    finds: the time to freeze
    why: The latent heat must cross the frozen shell as well as the surface.
    is: droplets.freezing_time(d, rho_s, lam, T_m - T_g, h, k_s)
    unit: s
  H_c:
    finds: the heat given up before and after freezing
    why: Besides its latent heat, each kilogram gives up heat as a liquid and then as a solid.
    is: C_l * dT_l + C_s * dT_s
    unit: kJ/kg
  t_c:
    finds: the time to cool before and after freezing
    why: >
      The two short spells of cooling both take place close to the melting point, so the gap to the gas stays at
      $T_m - T_g$. The heat to be lost, $\rho_s V H_c$, then equals $h A (T_m - T_g) t_c$, and a sphere's $V/A$ is $d/6$.
      Taking the drop as one lump is rough, but these spells are the lesser part of the time.
    is: rho_s * d * H_c / (6 * h * (T_m - T_g))
    unit: s
  t:
    finds: the time of the fall
    why: The whole time of the fall.
    is: t_f + t_c
    unit: s
  L:
    finds: the length of the tube
    why: >
      The length at the terminal velocity. A real drop starts from rest and comes nowhere near that speed in so short a
      time, so this first estimate may be ten times too long.
    is: u_t * t
    unit: m
parts:
  a:
    ask: Find the drops' terminal velocity.
    answer: u_t
    hints:
      - Find the dimensionless size from [[eq:dimensionless-size]], and then use [[eq:dimensionless-velocity]].
  b:
    ask: Find the coefficient at their surface, for convection and radiation together.
    answer: h
    hints:
      - Add the coefficient from [[eq:ranz-marshall]] to that from [[eq:radiation-coefficient]].
  c:
    ask: For how long must a drop fall?
    answer: t
    points: 2
    hints:
      - 'Most of the heat is latent. The frozen shell adds a resistance of its own: see [[eq:plank]].'
      - Add the short times in which the liquid and the solid cool, by [[eq:lumped]].
  d: {ask: How long must the tube be?, answer: L}
  e:
    ask: Apart from its latent heat, how much heat does each kilogram of ceramic give up?
    answer: H_c
    hints:
      - The liquid and the solid each have their own specific heat.
mistakes:
  - with: {h: h_c}
    say: At this temperature radiation carries a good share of the heat.
  - with: {t: t_f}
    say: That is the time to freeze alone. The drop must also cool before and after it freezes.
