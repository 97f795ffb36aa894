format: 1
id: levenspiel-2.13
title: How far can the fire main reach?
source:
  work: levenspiel
  item: Problem 2.13
  adapted: The drawing is lost. We supplied the head, a flush entrance and two elbows.
topics: [pipe-flow]
difficulty: 2
statement: |
  A timber yard's fire main must deliver {{ Q }} by gravity from a wide, open tank, and discharge it into the air
  {{ h }} below the tank's surface. The steel pipe has a bore of {{ d }} and a roughness of {{ eps }}. The line has a
  flush entrance (equivalent to 16 diameters of pipe), two elbows (30 diameters each) and a wide-open globe valve (300
  diameters). The cold water has a density of {{ rho }} and a viscosity of {{ mu }}.
figure:
  alt: A pipe leaves a tank, turns down and then level again, and passes through a globe valve to a free outlet.
  size: [320, 112]
  draw:
    - tank 14,8 90,56 level=18
    - surface 50,18
    - pipe 90,46 125,46 125,96 240,96 width=7
    - valve 190,96
    - text 190,78 "globe valve"
    - arrow 244,96 262,96
    - line 92,18 282,18 dashed
    - line 265,96 282,96 dashed
    - dim 276,18 276,96 right "{{ h }}"
    - text 116,80 left "bore {{ d }}"
given:
  d: {value: 205 mm, vary: [205, 257, 281, 307, 337]}
  speed: {value: 6 m/s, vary: 5.0 to 6.4 by 0.1}
  Q: {value: 0.2 m^3/s, is: speed * pi * d**2 / 4, unit: m^3/s, round: 0.005}
  h: {value: 25 m, vary: 15 to 26 by 0.2}
  eps: 0.046 mm
  rho: 1000 kg/m^3
  mu: 1.31 mPa*s
solver:
  u:
    finds: the velocity
    why: The velocity in the pipe.
    is: 4 * Q / (pi * d**2)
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
    finds: the frictional loss
    why: The surface and the jet are both at atmospheric pressure. Friction may take what the jet does not carry off.
    is: g * h - u**2 / 2
    unit: J/kg
    symbol: \Sigma F
  L_eq:
    finds: the equivalent length of the whole line
    why: Solve $\Sigma F = 2 f L u^2/d$ for the equivalent length of the whole line.
    is: F * d / (2 * f * u**2)
    unit: m
  L_fit:
    finds: the equivalent length of the fittings
    why: The entrance (16 diameters), two elbows (30 each) and the valve (300) use up part of that.
    is: (16 + 2 * 30 + 300) * d
    unit: m
  L:
    why: The rest may be straight pipe.
    is: L_eq - L_fit
    unit: m
require:
  - L > 0.35 * L_eq
  - L > 2 * h
  - u**2 / 2 > 0.075 * F
  - apart(f, 0.004, 0.07)
parts:
  a:
    ask: To what length of pipe are the entrance and the fittings together equivalent?
    answer: L_fit
    hints:
      - Add up the diameters for all four items, then turn them into metres.
  b:
    ask: What is the greatest length of straight pipe that the line may have?
    answer: L
    points: 3
    hints:
      - >-
        Write the energy balance ([[eq:pipe-balance]]) from the tank's surface to the jet, which carries kinetic energy
        away.
      - >-
        The flow is known, so the friction factor needs no trial and error. Find the equivalent length that the fall can
        drive, then take away the share of the fittings.
mistakes:
  - with: {L: L_eq}
    say: That is the equivalent length of the whole line. The fittings use up part of it.
  - with: {F: g * h}
    say: The jet carries off kinetic energy, so friction cannot have the whole fall.
  - with: {L_fit: (16 + 30 + 300) * d}
    say: There are two elbows.
