format: 1
id: levenspiel-11.8
title: Scraping toffee from a hot wall
source: {work: levenspiel, item: Problem 11.8}
topics: [unsteady-conduction, derivations]
difficulty: 2
statement: |
  Thick toffee is warmed in a steam-jacketed barrel. Turning blades sweep each spot on the wall clean every {{ t }},
  and leave fresh toffee at the bulk temperature in its place. Between sweeps that toffee lies still against the wall,
  whose temperature is steady. The toffee has a conductivity of {{ k }}, a density of {{ rho }} and a specific heat of
  {{ C }}.
figure:
  alt: Blades turn inside a jacketed barrel and scrape its wall.
  size: [300, 104]
  draw:
    - circle 120,52 r=48 fill=hatch
    - circle 120,52 r=39 fill=light
    - line 90,28 150,76 thick
    - dot 120,52
    - leader 165,38 200,26 right "steam jacket"
    - leader 140,50 200,52 right "toffee"
    - leader 143,71 200,78 right "blade"
given:
  t: {value: 0.5 s, vary: 0.2 to 1.5 by 0.05}
  k: {value: 0.50 W/(m*K), vary: 0.28 to 0.54 by 0.02}
  rho: {value: 1200 kg/m^3, vary: 1150 to 1400 by 25}
  C: {value: 3600 J/(kg*K), vary: 2400 to 3700 by 100}
solver:
  alpha:
    why: The toffee's thermal diffusivity.
    is: k / (rho * C)
    unit: mm^2/s
  h:
    finds: the mean coefficient
    why: The heat taken up between sweeps, divided by the area, the time and the temperature difference.
    is: 2 * k / sqrt(pi * alpha * t)
    unit: W/(m^2*K)
symbols:
  k: {means: the conductivity, unit: W/(m*K)}
  rho: {means: the density, unit: kg/m^3}
  C: {means: the specific heat, unit: J/(kg*K), also: [c, Cp, cp]}
  t: {means: the time between sweeps, unit: s}
parts:
  a:
    ask: Find the mean coefficient $h$ between wall and toffee, for any time $t$ between sweeps.
    kind: expression
    in: [k, rho, C, t]
    answer: 2 * sqrt(k * rho * C / (pi * t))
    unit: W/(m^2*K)
    points: 2
    why: |
      Each fresh layer is a semi-infinite solid whose face is suddenly brought to the wall's temperature. Average its
      flux over one stay, and put in $\alpha = k / (\rho C)$.

      $$h = \frac{1}{t \, \Delta T} \int_0^t \frac{k \, \Delta T}{\sqrt{\pi \alpha s}} \, ds = \frac{2 k}{\sqrt{\pi \alpha t}}$$
    hints:
      - How far can heat soak in between sweeps? Compare that with any likely size of barrel.
      - >
        The toffee behaves as a semi-infinite solid ([[eq:semi-infinite]]). Its flux falls as it warms, and you need
        the mean over the time between sweeps.
  b:
    ask: Find its value in this barrel.
    answer: h
    points: 2
mistakes:
  - with: {h: h / 2}
    say: That is the coefficient just before the next sweep. Take the mean over the whole interval.
  - part: a
    gives: sqrt(k * rho * C / (pi * t))
    say: That is the coefficient just before the next sweep. Take the mean over the whole interval.
  - with: {h: k / sqrt(alpha * t)}
    say: >
      That estimates the heated depth as $\sqrt{\alpha t}$. Use the exact flux into a semi-infinite solid, and average
      it.
  - part: a
    gives: sqrt(k * rho * C / t)
    say: >
      That estimates the heated depth as $\sqrt{\alpha t}$. Use the exact flux into a semi-infinite solid, and average
      it.
  - with: {h: h / sqrt(2)}
    say: That is the coefficient halfway between sweeps. It is far higher just after one, so average it over the time.
  - with: {h: h / sqrt(pi)}
    say: The $\pi$ belongs under the root.
