format: 1
id: levenspiel-2.23
title: A fan for the boatyard
source: {work: levenspiel, item: Problem 2.23}
topics: [pipe-flow]
difficulty: 2
statement: |
  To clear resin fumes, a boatyard's fan draws still air from the workshop and blows it outdoors at {{ u }} through
  a level galvanised duct, {{ L }} long and {{ d }} in bore, with a roughness of {{ eps }}. Indoors and out, the air
  is at {{ T }} and {{ p }}; its molar mass is {{ M }} and its viscosity {{ mu }}. The fan is {{ eta_f }} efficient, a
  figure that includes the entrance loss, and its motor is {{ eta_m }} efficient.
figure:
  alt: A fan at the mouth of a level duct draws in still air and blows it out of the far end.
  size: [320, 80]
  draw:
    - pipe 70,34 240,34 width=32 fill=white
    - poly 80,20 90,20 80,48 90,48 fill=mid
    - text 85,9 "fan"
    - text 60,34 left "still air"
    - dim 160,18 160,50 right "{{ d }}"
    - dim 70,60 240,60 below "{{ L }}"
    - arrow 244,34 268,34
    - text 271,34 right "{{ u }}"
given:
  u: {value: 10 m/s, vary: 9 to 16 by 0.5}
  d: {value: 1.0 m, vary: [0.10, 0.12, 0.14, 0.28, 0.30, 0.35, 0.40, 0.45]}
  L: {value: 10 m, vary: 10 to 30 by 1}
  eta_f: {value: 20 percent, vary: 20 to 60 by 5}
  eta_m: {value: 90 percent, vary: 80 to 92 by 2}
  T: 20 degC
  p: 100 kPa
  M: 28.9 g/mol
  mu: 18.1 uPa*s
  eps: 0.15 mm
solver:
  rho:
    finds: the density of the air
    why: The pressure hardly changes, so the air may be treated as incompressible at this density.
    is: p * M / (R_gas * T)
    unit: kg/m^3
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
    why: The frictional loss along the duct.
    is: 2 * f * L * u**2 / d
    unit: J/kg
    symbol: \Sigma F
  W:
    finds: the work on each kilogram
    why: From the still air to the jet the pressure is unchanged. The fan pays for the kinetic energy and the friction.
    is: u**2 / 2 + F
    unit: J/kg
  mdot:
    finds: the mass flow
    why: The mass flow.
    is: rho * u * pi * d**2 / 4
    unit: kg/s
  P:
    why: The losses of the fan and of the motor come one after the other.
    is: mdot * W / (eta_f * eta_m)
    unit: kW
require:
  - apart(f, 0.004, 0.07) and apart(f, 0.005, 0.07)
parts:
  a:
    ask: How much work must each kilogram of air receive?
    answer: W
    points: 2
    hints:
      - Start the energy balance ([[eq:pipe-balance]]) in the still air of the workshop, and end it in the jet.
      - >-
        The pressure hardly changes, so use one density, from the ideal gas law. Find the Reynolds number and the
        relative roughness, then the Fanning factor from [[chart:pipes.friction]] or [[eq:colebrook]].
  b:
    ask: Find the electrical power that the motor draws.
    answer: P
    points: 2
    hints:
      - Multiply by the mass flow. The losses of the fan and of the motor come one after the other.
  c:
    ask: Find the Fanning friction factor in the duct.
    answer: f
    hints:
      - Read [[chart:pipes.friction]] at the duct's Reynolds number and relative roughness.
mistakes:
  - with: {W: F}
    say: The air starts at rest. Its kinetic energy is a large part of the work.
  - with: {P: mdot * W / eta_f}
    say: That is the power in the fan's shaft. The motor has losses too.
