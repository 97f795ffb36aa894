format: 1
id: levenspiel-5.17
title: Loading an ore carrier
source:
  work: levenspiel
  item: Problem 5.17
  adapted: The drawing is lost; the pipe's length and the lift are ours.
topics: [non-newtonian]
difficulty: 2
statement: |
  A port loads powdered iron ore into ships as a dense slurry, with no cranes and no dust. The slurry is drawn from
  an open sump and pumped at {{ u }} along a smooth pipe of {{ d }} bore, equivalent with its entrance and bends to
  {{ L }} of straight pipe. It pours into the hold from an open end {{ z }} above the surface in the sump. Count the
  jet's kinetic energy as $u^2/2$.

  The slurry is a power-law fluid with $n$ = {{ n }}, $K$ = {{ K }} and a density of {{ rho }}. Pump and motor
  together are {{ eff }} efficient.
figure:
  alt: A pump draws slurry from a sump below the quay and delivers it above a ship's hold.
  size: [330, 122]
  draw:
    - tank 62,72 122,116 level=86
    - ground 122,72 215,72
    - poly 228,44 322,44 308,96 242,96 fill=light
    - text 275,70 "ship"
    - pipe 98,108 98,58 196,58 196,18 256,18 width=6
    - pump 146,58
    - arrow 260,20 274,38
    - text 146,32 "{{ L }}, bore {{ d }}"
    - line 42,18 192,18 dashed
    - line 42,86 62,86 dashed
    - dim 48,18 48,86 left "{{ z }}"
given:
  u: {value: 2 m/s, vary: 3.6 to 5 by 0.1}
  d: {value: 0.3 m, vary: 0.20 to 0.40 by 0.05}
  L: {value: 400 m, vary: 80 to 240 by 10}
  z: {value: 15 m, vary: 6 to 14 by 0.5}
  n: {value: 0.15, vary: [0.15, 0.2]}
  K: {value: 3 Pa*s^n, vary: 4 to 7 by 0.2}
  rho: {value: 3000 kg/m^3, vary: 2500 to 3000 by 100}
  eff: {value: 33 percent, vary: 30 to 54 by 3, symbol: \eta_p}
solver:
  Re_gen:
    why: The generalised Reynolds number ([[eq:generalised-reynolds]]) tells which friction law holds.
    is: d**n * u**(2 - n) * rho / (8**(n - 1) * K) * (4 * n / (1 + 3 * n))**n
    finds: the generalised Reynolds number
  f:
    why: >
      Above 4000 the flow is turbulent. Read the Fanning factor from the power-law chart, or solve the Dodge-Metzner
      equation.
    is: rheology.dodge_metzner(Re_gen, n)
    spread: 4%
    finds: the friction factor
  F:
    why: The frictional loss for each kilogram.
    symbol: \Sigma F
    is: 2 * f * L * u**2 / d
    unit: J/kg
    finds: the frictional loss
  W:
    why: Both ends are open to the air. The pump lifts the slurry, gives it speed and overcomes friction.
    is: g * z + u**2 / 2 + F
    unit: J/kg
    finds: the work on each kilogram
  mdot:
    why: The mass flow.
    is: rho * u * pi * d**2 / 4
    unit: kg/s
  P:
    why: The motor draws more than the slurry receives.
    is: mdot * W / eff
    unit: kW
require:
  - Re_gen > 11000 and Re_gen < 50000
  - u**2 / 2 > 0.045 * W
  - apart(pipes.colebrook(Re_gen), 4 * f, 0.06)
parts:
  a:
    ask: Find the generalised Reynolds number.
    answer: Re_gen
    hints:
      - A power-law fluid has no one viscosity, so use [[eq:generalised-reynolds]], in SI units.
  b:
    ask: Find the frictional loss for each kilogram of slurry.
    answer: F
    hints:
      - >
        Let the generalised Reynolds number decide the regime, then use the curve for your $n$ on
        [[chart:rheology.power_law_friction]].
  c:
    ask: Find the power that the motor draws.
    answer: P
    points: 2
    hints:
      - Write [[eq:wall-stress]] from the surface in the sump to the open end of the pipe.
mistakes:
  - with: {W: u**2 / 2 + F}
    say: The pump must also lift the slurry from the sump to the outlet.
  - with: {eff: 1}
    say: That counts only the work that reaches the fluid. Divide by the efficiency.
  - with: {Re_gen: d**n * u**(2 - n) * rho / (8**(n - 1) * K)}
    say: The generalised Reynolds number also has the factor $[4n/(1 + 3n)]^n$.
  - with: {Re_gen: 'd * u * rho / (K * qty("1 s")**(1 - n))', f: 16 / Re_gen}
    say: That uses $K$ as if it were a viscosity. A power-law fluid needs the generalised Reynolds number.
  - with: {W: F}
    say: The pump must also lift the slurry and give it speed.
