format: 1
id: levenspiel-ex11.1
title: How fast does hot sand settle to the bed's temperature?
source: {work: levenspiel, item: Example 11.1}
topics: [unsteady-conduction]
difficulty: 2
statement: |
  A foundry cools coarse reclaimed sand in a fluidised bed at {{ T_b }}. The grains, spheres {{ d }} across, pour in
  at {{ T0 }} and stay for {{ t_r }} on average. The designer has assumed that they reach the bed's temperature at
  once. Test this by finding how long a grain takes to cool to a mean temperature of {{ T1 }}.

  A grain has a density of {{ rho_s }}, a specific heat of {{ C_s }} and a conductivity of {{ k_s }}. The air rises at
  a superficial velocity of {{ u0 }}; in the bed it has a density of {{ rho }}, a viscosity of {{ mu }}, a specific
  heat of {{ C_g }} and a conductivity of {{ k_g }}. Use $Nu = 2 + 0.6 \, Re^{1/2} Pr^{1/3}$ with that velocity, and
  leave out radiation.
given:
  T_b: 500 degC
  d: {value: 600 um, vary: 1300 to 2200 by 50}
  T0: {value: 1000 degC, vary: 750 to 1100 by 25}
  T1: {value: 550 degC, vary: 525 to 600 by 5}
  t_r: {value: 3 min, vary: 3 to 12 by 0.5}
  u0: {value: 0.5 m/s, vary: 1.6 to 2.6 by 0.1}
  rho_s: 2600 kg/m^3
  C_s: 800 J/(kg*K)
  k_s: 0.33 W/(m*K)
  rho: 0.50 kg/m^3
  mu: 0.03619 mPa*s
  C_g: 1093 J/(kg*K)
  k_g: 0.05745 W/(m*K)
solver:
  Re:
    why: The Reynolds number of a grain.
    is: d * u0 * rho / mu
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
  thetabar:
    finds: the share still to come
    why: The share of the cooling that is still to come.
    is: (T1 - T_b) / (T0 - T_b)
  L:
    finds: the volume over the area
    why: A sphere's volume over its area. The Biot and Fourier numbers below are based on this.
    is: d / 6
    unit: um
  alpha:
    why: The thermal diffusivity of a grain.
    is: k_s / (rho_s * C_s)
    unit: mm^2/s
  Fo_a:
    finds: the Fourier number with no film
    why: With no film, use the chart or table of a sphere's mean temperature at an infinite Biot number.
    is: transient.fourier_for_mean('sphere', thetabar)
    spread: 5%
  t_a:
    finds: the time with no film
    why: Turn the Fourier number into a time.
    is: Fo_a * L**2 / alpha
    unit: s
  t_b:
    finds: the time with the film alone
    why: With the film alone the grain is one lump, and cools exponentially.
    is: rho_s * C_s * L / h * ln(1 / thetabar)
    unit: s
  Bi:
    why: The Biot number, [[eq:biot]], weighs the two resistances. It is well below 1, so the film matters most.
    is: h * L / k_s
  Fo:
    finds: the Fourier number with both resistances
    why: The same chart or table, at this Biot number.
    is: transient.fourier_for_mean('sphere', thetabar, Bi)
    spread: 4%
  t_c:
    why: The true time is longer than with either resistance alone.
    is: Fo * L**2 / alpha
    unit: s
  verdict:
    why: Compare it with the length of the stay.
    cases:
      fair: t_c / t_r < 0.02
      poor: otherwise
require:
  - apart(t_c / t_r, 0.02, 0.12)
  - thetabar < 0.3
  - Bi > 0.14
parts:
  a:
    ask: Find the film coefficient of a grain.
    answer: h
    hints:
      - The Reynolds, Prandtl and Nusselt numbers all take the air's properties.
  b:
    ask: Find the time if conduction inside the grain is the only resistance.
    answer: t_a
    hints:
      - No film means an infinite Biot number. The mean temperature has its own chart, [[chart:transient.sphere_mean]].
  c:
    ask: Find the time if the film is the only resistance.
    answer: t_b
    hints:
      - With no resistance inside, the grain is one lump ([[eq:lumped]]).
  d:
    ask: Find the time with both resistances.
    answer: t_c
    points: 2
    hints:
      - Find the Biot number, and use the chart or [[table:transient.first_terms]] again.
  e:
    ask: The assumption is fair if that last time is under 2% of the mean stay. Is it fair?
    kind: choice
    answer: verdict
    options:
      fair: Yes
      poor: No
    shuffle: false
mistakes:
  - with: {thetabar: 1 - thetabar}
    say: The charts show the share of the change that is still to come, not the share already made.
  - with: {t_b: 3 * t_b}
    say: A lump's length is its volume over its area, which for a sphere is a third of the radius.
  - with: {t_b: 6 * t_b}
    say: A lump's length is its volume over its area, which for a sphere is a sixth of the diameter.
published:
  h: 295 W/(m^2*K)
  t_a:
    printed: 0.11 s
    erratum: The book reads Fo = 1.7 from its chart; the series gives 1.65.
  t_b: 1.62 s
  Bi: 0.0893
  t_c:
    printed: 1.76 s
    erratum: The book reads Fo = 28 from its chart; the series gives 27.2.
