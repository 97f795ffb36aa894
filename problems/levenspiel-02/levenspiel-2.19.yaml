format: 1
id: levenspiel-2.19
title: The bubble that fires a droplet
source:
  work: levenspiel
  item: Problem 2.19
  adapted: >
    The printed drop of 15 µg is some forty times the liquid ahead of the heater, and would take more energy than the
    pulse holds; we use 150 ng. We supplied the liquid's properties and the flow model.
topics: [pipe-flow]
difficulty: 2
statement: |
  A laboratory robot spots reagent onto glass slides from a nozzle {{ d }} in bore. A tiny heater, {{ L }} from the
  open end, flashes a little liquid into a bubble. The bubble drives out a droplet of {{ m }} in {{ t }} and then
  collapses; this happens {{ rate }} times a second. The reagent has a density of {{ rho }} and a viscosity of
  {{ mu }}.

  For a rough estimate, treat the flow as steady while a droplet is leaving. The liquid starts from rest at the
  bubble, suffers the wall friction of fully developed flow between the heater and the open end, and leaves as a
  jet with a flat profile, carrying $u^2/2$ for each kilogram. Neglect surface tension and any entrance loss.
figure:
  alt: A vapour bubble over a heater pushes the liquid ahead of it out of a short nozzle.
  size: [300, 100]
  draw:
    - pipe 60,42 200,42 width=36 fill=light
    - ellipse 105,28 145,58 fill=white
    - rect 110,60 140,65 fill=dark
    - text 104,72 left "heater"
    - leader 122,34 100,12 "bubble"
    - dim 125,78 200,78 below "{{ L }}"
    - dim 50,24 50,60 left "{{ d }}"
    - circle 228,42 r=11 fill=light
    - arrow 244,42 274,42 "$u$"
given:
  d: {value: 100 um, vary: 60 to 110 by 5}
  L: {value: 50 um, vary: 50 to 120 by 10}
  t: {value: 3 us, vary: 2.5 to 5.0 by 0.5}
  rho: {value: 1000 kg/m^3, vary: 1000 to 1080 by 20}
  mu: {value: 1.0 mPa*s, vary: 1.0 to 4.0 by 0.2}
  speed: {value: 6.4 m/s, vary: 4.0 to 10.0 by 0.2}
  m: {value: 150 ng, is: rho * speed * t * pi * d**2 / 4, unit: ng, round: 5}
  rate: {value: 4000, vary: 2000 to 6000 by 500}
solver:
  u:
    why: The whole droplet passes the open end during one firing.
    is: 4 * m / (rho * pi * d**2 * t)
    unit: m/s
  Re:
    finds: the Reynolds number
    why: The Reynolds number tells which friction law holds.
    is: d * u * rho / mu
  f:
    finds: the friction factor
    why: The Reynolds number is below 2100, so the flow is laminar.
    is: 16 / Re
  dp_f:
    finds: the pressure lost to friction
    why: The pressure lost to friction between the heater and the open end.
    is: 2 * f * rho * L * u**2 / d
    unit: kPa
  dp_k:
    finds: the pressure that speeds the liquid up
    why: The pressure that it takes to bring the liquid up to speed.
    is: rho * u**2 / 2
    unit: kPa
  p:
    finds: the pressure in the bubble
    why: The jet is at atmospheric pressure, so the bubble's gauge pressure pays for both.
    is: dp_k + dp_f
    unit: kPa
parts:
  a:
    ask: Find the speed at which the liquid leaves.
    answer: u
    hints:
      - The nozzle is idle for most of the time. Use the time that one droplet takes to leave.
      - A nanogram is 10⁻¹² kg.
  b:
    ask: Find the pressure lost to wall friction.
    answer: dp_f
    hints:
      - Find the Reynolds number before you choose a friction law.
  c:
    ask: Estimate the gauge pressure in the bubble.
    answer: p
    basis: gauge
    points: 2
    hints:
      - Write the energy balance ([[eq:pipe-balance]]) from the bubble, where the liquid is at rest, to the jet.
mistakes:
  - with: {t: 'qty("1 s") / rate'}
    say: That averages the flow over the idle time too. Each droplet leaves in one short burst.
  - with: {dp_k: 0 * dp_k}
    say: In so short a nozzle, much of the pressure goes into the jet's kinetic energy.
