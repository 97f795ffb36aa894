format: 1
id: levenspiel-11.1
title: Checking a warming time for plastic balls
source:
  work: levenspiel
  item: Problem 11.1
  adapted: The plastic's properties are the middles of the ranges that the book gives.
topics: [unsteady-conduction]
difficulty: 2
statement: |
  Solid PVC balls, {{ d }} across, are warmed before printing by passing them at {{ u }} through air at 100 °C. The
  oven's maker says that their mean temperature completes 90% of its rise in {{ t_c }}.

  The PVC has a conductivity of {{ k_s }}, a density of {{ rho_s }} and a specific heat of {{ C_s }}. The air has a
  density of {{ rho }}, a viscosity of {{ mu }}, a specific heat of {{ C_g }} and a conductivity of {{ k_g }}. Use
  $Nu = 2 + 0.6 \, Re^{1/2} Pr^{1/3}$, and leave out radiation.
given:
  d: {value: 10 mm, vary: 5 to 20 by 1}
  u: {value: 1.0 m/s, vary: 0.6 to 3.0 by 0.2}
  k_s: {value: 0.165 W/(m*K), vary: 0.140 to 0.190 by 0.005}
  rho_s: {value: 1395 kg/m^3, vary: 1250 to 1550 by 25}
  C_s: 1050 J/(kg*K)
  rho: 0.946 kg/m^3
  mu: 0.0219 mPa*s
  C_g: 1009 J/(kg*K)
  k_g: 0.0321 W/(m*K)
  boast: {value: 1, vary: [0.6, 0.66, 0.74, 0.91, 0.92, 1.08, 1.09, 1.3, 1.45]}
  Bi_true:
    is: convection.single_particle(d * u * rho / mu, C_g * mu / k_g) * k_g / (6 * k_s)
  t_c:
    value: 170 s
    is: boast * transient.fourier_for_mean('sphere', 0.1, Bi_true) * (d / 6)**2 * rho_s * C_s / k_s
    unit: s
    figures: 2
solver:
  Re:
    why: The Reynolds number of a ball.
    is: d * u * rho / mu
  Pr:
    why: The Prandtl number of the air.
    is: C_g * mu / k_g
  Nu:
    why: The correlation gives the Nusselt number.
    is: convection.single_particle(Re, Pr)
  h:
    why: The film coefficient, from $Nu = h d / k_g$.
    is: Nu * k_g / d
    unit: W/(m^2*K)
  L:
    finds: the volume over the area
    why: A sphere's volume over its area. The Biot and Fourier numbers are based on this.
    is: d / 6
    unit: mm
  Bi:
    why: The Biot number, [[eq:biot]], is above 0.1, so both the film and conduction inside count.
    is: h * L / k_s
  Fo:
    why: A tenth of the change is still to come. Use the chart or table of a sphere's mean temperature.
    is: transient.fourier_for_mean('sphere', 0.1, Bi)
    spread: 4%
  t:
    finds: the time of warming
    why: Turn the Fourier number into a time.
    is: Fo * L**2 * rho_s * C_s / k_s
    unit: s
  verdict:
    why: Compare the maker's figure with this.
    cases:
      sound: abs(t_c - t) / t < 0.15
      short: t_c < t
      long: otherwise
parts:
  a:
    ask: Find the film coefficient.
    answer: h
    hints:
      - The Reynolds, Prandtl and Nusselt numbers all take the air's properties.
  b:
    ask: Find the Biot number, based on volume over area.
    answer: Bi
    hints:
      - The Biot number takes the solid's conductivity, and the length in [[table:lengths]].
  c:
    ask: Find the time in which the mean temperature completes 90% of its rise.
    answer: t
    points: 2
    hints:
      - Let the Biot number decide whether the ball may be treated as one lump.
      - Enter [[chart:transient.sphere_mean]] with the share of the rise that is still to come.
  d:
    ask: How does the maker's figure compare with that time?
    kind: choice
    answer: verdict
    options:
      sound: It is within 15%
      short: It is more than 15% too short
      long: It is more than 15% too long
    shuffle: false
