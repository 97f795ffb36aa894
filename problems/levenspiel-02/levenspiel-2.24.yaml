format: 1
id: levenspiel-2.24
title: Standing the duct on end
source: {work: levenspiel, item: Problem 2.24}
topics: [pipe-flow]
difficulty: 2
statement: |
  At an indoor climbing wall, a fan takes still air from floor level and blows it at {{ u }} up a vertical galvanised
  duct, {{ L }} tall and {{ d }} in bore, which is open at the top. The duct's roughness is {{ eps }}. The air, in the
  duct and around it, has a density of {{ rho }} and a viscosity of {{ mu }}. The fan is {{ eta_f }} efficient, a
  figure that includes the entrance loss, and its motor is {{ eta_m }} efficient.
figure:
  alt: A vertical duct stands in still air, with a fan at its foot.
  size: [240, 130]
  draw:
    - pipe 120,30 120,116 width=30 fill=white
    - poly 107,102 107,111 133,102 133,111 fill=mid
    - text 141,106 right "fan"
    - arrow 120,27 120,6
    - text 127,14 right "{{ u }}"
    - dim 92,30 92,116 left "{{ L }}"
    - text 141,52 right "bore {{ d }}"
    - text 141,78 right "still air all round"
given:
  u: {value: 10 m/s, vary: 10 to 16 by 0.5}
  d: {value: 1.0 m, vary: [0.10, 0.12, 0.14, 0.28, 0.30, 0.35, 0.40]}
  L: {value: 10 m, vary: 14 to 24 by 1}
  eta_f: {value: 20 percent, vary: 20 to 60 by 5}
  eta_m: {value: 90 percent, vary: 80 to 92 by 2}
  rho: 1.186 kg/m^3
  mu: 18.1 uPa*s
  eps: 0.15 mm
solver:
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
  mdot:
    finds: the mass flow
    why: The mass flow.
    is: rho * u * pi * d**2 / 4
    unit: kg/s
  P_a:
    finds: the power with both ends at one pressure
    why: If both ends were at one pressure, the fan would pay for the lift, the kinetic energy and the friction.
    is: mdot * (g * L + u**2 / 2 + F) / (eta_f * eta_m)
    unit: kW
  dp:
    finds: the fall in the still air's pressure
    why: But the still air outside has weight too, so its pressure falls with height.
    is: rho * g * L
    unit: Pa
  P:
    finds: the true power
    why: The jet leaves at that lower pressure. In the balance, the fall in pressure cancels the lift exactly.
    is: mdot * (g * L - dp / rho + u**2 / 2 + F) / (eta_f * eta_m)
    unit: kW
  downwards:
    why: >
      Going down, the air gains from the fall just what it costs to push into the higher pressure at the floor. Air
      floats in air, so the duct's direction makes no difference, and nothing is to be had free.
    cases: {same: otherwise}
require:
  - L > 38 * d
  - apart(f, 0.004, 0.07) and apart(f, 0.005, 0.07)
parts:
  a:
    ask: >
      Estimate the motor's electrical power, supposing that the pressure is the same at the two ends of the duct.
      Do not neglect the air's potential energy.
    answer: P_a
    points: 2
    hints:
      - >-
        Write the energy balance ([[eq:pipe-balance]]) from the still air at the floor to the jet, with no change in
        pressure.
      - >-
        Find the Reynolds number and the relative roughness, then the Fanning factor from [[chart:pipes.friction]] or
        [[eq:colebrook]].
  b:
    ask: By how much is the pressure of the still air really lower at the top than at the foot?
    answer: dp
    hints:
      - The air around the duct is a fluid at rest.
  c:
    ask: Find the motor's electrical power when you allow for this.
    answer: P
    hints:
      - The jet leaves at the pressure of the air around the outlet. Put that into the balance.
  d:
    ask: The duct is turned over, so that the fan blows down it at the same speed. What does the motor then need?
    kind: choice
    answer: downwards
    options:
      same: The same power as for blowing upwards
      less: Less power than for blowing upwards, but still some
      more: More power than for blowing upwards
      free: None, since the falling air could drive it as a generator
    hints:
      - Write the balance again, and see what becomes of the terms for height and for pressure.
  e:
    ask: Find the Fanning friction factor in the duct.
    answer: f
    hints:
      - Read [[chart:pipes.friction]] at the duct's Reynolds number and relative roughness.
mistakes:
  - with: {P: P_a}
    say: The lower pressure at the top helps the flow. Put it into the balance.
  - part: d
    gives: free
    say: That would be a perpetual-motion machine. The air must leave against the higher pressure at the floor.
  - with: {P: P + 2 * mdot * dp / (rho * eta_f * eta_m)}
    say: The pressure is lower at the top, which helps the flow. Check the sign of that term.
  - part: d
    gives: less
    say: The fall helps, but the air must now leave against the higher pressure at the floor.
