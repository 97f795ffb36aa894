format: 1
id: levenspiel-11.7
title: Warming char beads as they fall
source:
  work: levenspiel
  item: Problem 11.7
  adapted: The coefficient of radiation (for an emissivity of 0.9) and the gas's properties are supplied.
topics: [unsteady-conduction]
difficulty: 3
statement: |
  A laboratory feeds its gasifier with porous char beads, spheres {{ d }} across. They enter the top of a wide,
  upright tube at {{ T0 }}, already at their terminal velocity, and fall singly through still nitrogen. Gas and wall
  are at {{ T_g }}. The beads must leave with a mean temperature of {{ T_m }}.

  The char has a density of {{ rho_s }}, a specific heat of {{ C_s }} and a conductivity of {{ k_s }}. The gas has a
  density of {{ rho }}, a viscosity of {{ mu }}, a specific heat of {{ C_g }} and a conductivity of {{ k_g }}. For
  convection use $Nu = 2 + 0.6 \, Re^{1/2} Pr^{1/3}$; radiation from the wall adds a steady {{ h_r }}. Find the
  terminal velocity $u$ from

  $$d^* = d \left( \frac{\rho \, (\rho_s - \rho) \, g}{\mu^2} \right)^{1/3} \qquad u^* = \left( \frac{18}{(d^*)^2} + \frac{0.591}{\sqrt{d^*}} \right)^{-1} \qquad Re = \frac{d u \rho}{\mu} = d^* u^*$$
given:
  d: {value: 3.0 mm, vary: 1.6 to 3.2 by 0.1}
  T0: {value: 0 degC, vary: 0 to 30 by 5}
  T_g: 500 degC
  T_m: {value: 300 degC, vary: 290 to 430 by 10}
  rho_s: {value: 550 kg/m^3, vary: 450 to 700 by 25}
  C_s: 1415 J/(kg*K)
  k_s: {value: 0.18 W/(m*K), vary: 0.16 to 0.26 by 0.02}
  rho: 0.442 kg/m^3
  mu: 0.0339 mPa*s
  C_g: 1105 J/(kg*K)
  k_g: 0.0558 W/(m*K)
  h_r: 55 W/(m^2*K)
solver:
  d_star:
    why: The dimensionless size of a bead.
    is: d * (rho * (rho_s - rho) * g / mu**2)**(1/3)
    symbol: d^*
  u_star:
    finds: the dimensionless velocity
    why: Its dimensionless terminal velocity.
    is: 1 / (18 / d_star**2 + 0.591 / sqrt(d_star))
    symbol: u^*
  Re:
    why: Their product is the Reynolds number.
    is: d_star * u_star
  u:
    why: The terminal velocity.
    is: Re * mu / (rho * d)
    unit: m/s
  Pr:
    why: The Prandtl number of the gas.
    is: C_g * mu / k_g
  Nu:
    why: The correlation gives the Nusselt number.
    is: convection.single_particle(Re, Pr)
  h:
    why: Convection and radiation act in parallel.
    is: Nu * k_g / d + h_r
    unit: W/(m^2*K)
  L:
    finds: the volume over the area
    why: A sphere's volume over its area. The Biot and Fourier numbers are based on this.
    is: d / 6
    unit: mm
  Bi:
    why: The Biot number, [[eq:biot]], is above 0.1, so both the film and conduction inside count.
    is: h * L / k_s
  thetabar:
    finds: the share still to come in the mean
    why: The share of the heating still to come at the foot of the tube.
    is: (T_g - T_m) / (T_g - T0)
  Fo:
    why: Use the table or chart of a sphere's mean temperature.
    is: transient.fourier_for_mean('sphere', thetabar, Bi)
    spread: 3%
  t:
    why: The time of the fall.
    is: Fo * L**2 * rho_s * C_s / k_s
    unit: s
  H:
    why: The distance fallen in that time.
    is: u * t
    unit: m
  theta_s:
    finds: the share still to come at the surface
    why: The share still to come at the surface. It can also be found from $S$ in [[table:transient.first_terms]].
    is: transient.temperature('sphere', Fo, Bi, 1)
    spread: 0.005
  T_s:
    why: The surface runs ahead of the mean.
    is: T_g - theta_s * (T_g - T0)
    unit: degC
  theta_c:
    finds: the share still to come at the centre
    why: The share still to come at the centre, at the same Biot and Fourier numbers.
    is: transient.temperature('sphere', Fo, Bi, 0)
    spread: 0.01
  T_c:
    why: The centre lags behind.
    is: T_g - theta_c * (T_g - T0)
    unit: degC
require:
  - Fo > 1.7
  - H < qty("25 m")
parts:
  a:
    ask: Find the terminal velocity.
    answer: u
    hints:
      - Work through the three formulas in turn. The last gives the velocity from the Reynolds number.
  b:
    ask: Find the whole coefficient between a bead and its surroundings.
    answer: h
    hints:
      - The terminal velocity fixes the convection, and radiation acts in parallel with it.
  c:
    ask: Find the length of tube needed.
    answer: H
    points: 2
    hints:
      - >
        Find the Biot number, and then the time that the mean temperature needs ([[chart:transient.sphere_mean]]). The
        velocity turns that into a length.
  d:
    ask: Find the surface temperature of a bead as it leaves.
    answer: T_s
    tolerance: {span: T_g - T0}
    hints:
      - The Fourier number from (c) gives the surface and the centre too ([[eq:first-term]]).
  e:
    ask: Find the temperature at its centre as it leaves.
    answer: T_c
    tolerance: {span: T_g - T0}
mistakes:
  - with: {h: h - h_r}
    say: Add the wall's radiation to the convection coefficient.
  - with: {h: 1 / (1 / (h - h_r) + 1 / h_r)}
    say: Convection and radiation act side by side, so their coefficients add, not their resistances.
  - with: {u_star: d_star**2 / 18}
    say: That is Stokes's law, which holds only for a Reynolds number below 1. Keep both terms.
