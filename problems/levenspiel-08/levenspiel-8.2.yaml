format: 1
id: levenspiel-8.2
title: Sizing a powder by watching it sink
source: {work: levenspiel, item: Problem 8.2}
topics: [falling-particles]
difficulty: 1
statement: |
  A supplier of powders for 3D printing checks a batch of tiny {{ metal }} spheres (density {{ metal.rho }}) by
  filming single ones as they sink through still water. One falls steadily at {{ u_t }}. The water has a density of
  {{ rho }} and a viscosity of {{ mu }}.
given:
  metal:
    value: copper
    choose:
      copper: {text: copper, rho: 8954 kg/m^3}
      steel: {text: stainless steel, rho: 7900 kg/m^3}
      titanium: {text: titanium, rho: 4510 kg/m^3}
      aluminium: {text: aluminium, rho: 2700 kg/m^3}
      tungsten: {text: tungsten, rho: 19300 kg/m^3}
      silver: {text: silver, rho: 10524 kg/m^3}
  u_t: {value: 1 mm/s, vary: 0.2 to 2 by 0.01}
  rho: 998 kg/m^3
  mu: 1.0 mPa*s
solver:
  d:
    why: >
      So slow a fall suggests creeping flow, in which the drag, $3 \pi \mu d u_t$, balances the weight less the
      buoyancy ([[eq:stokes]]).
    is: sqrt(18 * mu * u_t / ((metal.rho - rho) * g))
    unit: um
  Re:
    finds: the Reynolds number
    why: This is far below 1, so Stokes's law does apply.
    is: d * u_t * rho / mu
require:
  - Re < 0.04
parts:
  a:
    ask: Find the diameter of the sphere.
    answer: d
    points: 2
    hints:
      - The fall is very slow. Assume a kind of flow, find the size, and then check the Reynolds number.
      - Try Stokes's law, [[eq:stokes]].
  b:
    ask: Find its Reynolds number.
    answer: Re
    hints:
      - The density in the Reynolds number is the water's.
mistakes:
  - with: {d: sqrt(18 * mu * u_t / (metal.rho * g))}
    say: Allow for buoyancy, by using the difference of the densities.
  - with: {d: d / 2}
    say: That is the radius.
  - with: {d: 3 * 0.44 * rho * u_t**2 / (4 * g * (metal.rho - rho))}
    say: That takes the drag coefficient of a fast sphere, 0.44. Check the Reynolds number that your size gives.
