format: 1
id: levenspiel-2.3
title: Acid for the pickling line
source: {work: levenspiel, item: Problem 2.3}
topics: [pipe-flow]
difficulty: 2
statement: |
  A steelworks pumps {{ mdot }} of sulphuric acid (density {{ rho }}, viscosity {{ mu }}) from a store to the header
  tank of its pickling line. Both tanks are vented to the air. The pipe, no longer new, has a bore of {{ d }} and a
  roughness of {{ eps }}; with all its fittings, entrance and exit, it is equivalent to {{ L }} of straight pipe.

  The pipe leaves the store {{ h1 }} below the acid's surface. It enters the header tank at a point {{ h2 }} higher
  than the surface in the store, and {{ h3 }} of acid stands above that point. The pump and its motor together are
  {{ eta }} efficient.
figure:
  alt: A pump draws from the foot of a low tank and delivers below the surface of a high one.
  size: [330, 130]
  draw:
    - tank 50,72 115,124 level=82
    - tank 215,6 275,52 level=16
    - pipe 115,114 185,114 185,42 215,42 width=6
    - pump 150,114
    - line 34,82 50,82 dashed
    - line 34,114 112,114 dashed
    - dim 40,82 40,114 left "{{ h1 }}"
    - line 117,82 292,82 dashed
    - line 218,42 292,42 dashed
    - line 275,16 292,16 dashed
    - dim 286,42 286,82 right "{{ h2 }}"
    - dim 286,16 286,42 right "{{ h3 }}"
    - text 82,62 "store"
    - text 210,14 left "header tank"
given:
  mdot: {value: 3 kg/s, vary: 2.4 to 5.0 by 0.2}
  d: {value: 50 mm, vary: [40, 50, 65]}
  L: {value: 600 m, vary: 200 to 800 by 50}
  h1: {value: 7 m, vary: 4 to 8 by 1}
  h2: {value: 13 m, vary: 8 to 20 by 1}
  h3: {value: 2 m, vary: 3 to 5 by 0.5}
  eta: {value: 50 percent, vary: 40 to 70 by 5}
  eps: {value: 0.046 mm, vary: 0.20 to 0.40 by 0.05}
  rho: 1650 kg/m^3
  mu: 8.6 mPa*s
solver:
  u:
    finds: the velocity
    why: The velocity follows from the mass flow.
    is: 4 * mdot / (rho * pi * d**2)
    unit: m/s
  Re:
    finds: the Reynolds number
    why: The Reynolds number tells which friction law holds.
    is: d * u * rho / mu
  f:
    finds: the friction factor
    why: The flow is turbulent. Find the Fanning factor from the chart or Colebrook's equation.
    is: pipes.colebrook(Re, eps / d)
    spread: 3%
  F:
    why: The equivalent length covers every loss in the line.
    is: 2 * f * L * u**2 / d
    unit: J/kg
    symbol: \Sigma F
  dz:
    finds: the lift from surface to surface
    why: >
      Take the balance from surface to surface, where the acid is at rest and at atmospheric pressure. The depth at
      which the pipe leaves the store does not enter.
    is: h2 + h3
    unit: m
  P:
    why: The pump pays for the lift and the friction, and its motor draws more than that.
    is: mdot * (g * dz + F) / eta
    unit: kW
require:
  - Re > 5000
  - F < 2 * g * dz
  - g * h3 > 0.07 * (g * dz + F)
parts:
  a:
    ask: Find the frictional loss for each kilogram of acid.
    answer: F
    points: 2
    hints:
      - Turn the mass flow into a velocity.
      - >-
        Find the Reynolds number and the relative roughness, then the Fanning factor from [[chart:pipes.friction]] or
        [[eq:colebrook]].
  b:
    ask: Find the electrical power that the motor draws.
    answer: P
    points: 2
    hints:
      - Put the two ends of your energy balance ([[eq:pipe-balance]]) on the two free surfaces.
mistakes:
  - with: {dz: dz + h1}
    say: The acid above the store's outlet pushes as much as that extra climb costs. Go from surface to surface.
  - with: {dz: h2}
    say: The pump must also push against the acid that stands above the inlet of the header tank.
  - with: {P: P * eta}
    say: That is the power that reaches the acid. The motor draws more.
  - with: {dz: h2 - h1}
    say: That mixes the pipe's ends with the surfaces. The lift runs from one free surface to the other.
  - with: {dz: h2 + h1}
    when: abs(h1 - h3) * g > 0.06 * (g * dz + F)
    say: That is the climb of the pipe itself. The lift runs from one free surface to the other.
