format: 1
id: levenspiel-2.22
title: Acid over the pass
source: {work: levenspiel, item: Problem 2.22}
topics: [pipe-flow]
difficulty: 3
statement: |
  A smelter sends {{ Q }} of strong sulphuric acid (density {{ rho }}, viscosity {{ mu }}) to a fertiliser works
  {{ L }} away by pipe. The pipe is {{ d_o }} across outside, with a wall {{ w }} thick and a roughness of {{ eps }}.
  It climbs evenly from the smelter, at an altitude of {{ z1 }}, to a pass at {{ z2 }}, {{ L1 }} along the line. Then
  it falls evenly to the works at {{ z3 }}.

  The only pump is at the smelter. It takes acid at atmospheric pressure and, with its motor, is {{ eta }} efficient.
  A valve at the works is throttled so that the lowest pressure in the line is just atmospheric. Take one standard
  atmosphere at every altitude, and neglect kinetic energy and all other fittings.
figure:
  alt: The pipeline in profile, from a pump up to a pass and down to a valve at a lower level.
  size: [340, 116]
  draw:
    - pipe 30,58 55,58 140,24 275,80 310,80 width=5
    - pump 42,58 r=9
    - valve 294,80
    - text 42,32 "smelter // {{ z1 }}"
    - text 140,11 "pass, {{ z2 }}"
    - text 296,54 "works // {{ z3 }}"
    - line 140,30 140,80 dashed
    - dim 42,76 140,76 above "{{ L1 }}"
    - dim 42,98 294,98 below "{{ L }}"
given:
  Q: {value: 40 m^3/h, vary: 42 to 60 by 1}
  L: {value: 142 km, vary: 20 to 36 by 1}
  L1: {value: 50 km, vary: 6 to 16 by 1}
  z1: {value: 360 m, vary: 380 to 410 by 5}
  z2: {value: 450 m, vary: 430 to 450 by 5}
  z3: {value: 265 m, vary: 320 to 380 by 5}
  eta: {value: 33 percent, vary: 30 to 60 by 3}
  d_o: 219 mm
  w: 9.52 mm
  eps: 0.046 mm
  rho: 1800 kg/m^3
  mu: 29 mPa*s
solver:
  d:
    finds: the bore
    why: The bore is the outside diameter less two walls.
    is: d_o - 2 * w
    unit: mm
  u:
    finds: the velocity
    why: The velocity in the line.
    is: 4 * Q / (pi * d**2)
    unit: m/s
  Re:
    finds: the Reynolds number
    why: The Reynolds number is above 4000, so the flow is turbulent, though not by much.
    is: d * u * rho / mu
  f:
    finds: the friction factor
    why: Find the Fanning factor from the chart or Colebrook's equation.
    is: pipes.colebrook(Re, eps / d)
    spread: 3%
    negligible: {smooth wall: "At so low a Reynolds number, a wide steel pipe is hydraulically smooth."}
  F1:
    finds: the frictional loss up to the pass
    why: The frictional loss from the smelter to the pass.
    is: 2 * f * L1 * u**2 / d
    unit: J/kg
    symbol: \Sigma F_{12}
  F2:
    finds: the frictional loss beyond the pass
    why: The frictional loss from the pass to the works.
    is: 2 * f * (L - L1) * u**2 / d
    unit: J/kg
    symbol: \Sigma F_{23}
  E_fall:
    finds: the energy of the fall beyond the pass
    why: To see where the pressure is lowest, compare that loss with what the fall from the pass gives.
    is: g * (z2 - z3)
    unit: J/kg
  p1:
    finds: the pressure at the pump
    why: >-
      The fall gives more than friction takes, so the pressure rises again beyond the pass. It is lowest, and so
      atmospheric, at the pass. The pump must bring the acid there against gravity and friction.
    is: p_atm + rho * (g * (z2 - z1) + F1)
    unit: MPa
  p3:
    finds: the pressure at the valve
    why: From the pass to the valve, what friction leaves of the fall appears as pressure.
    is: p_atm + rho * (E_fall - F2)
    unit: MPa
  highest:
    why: The pressure changes evenly along each slope, so it is highest at one end of the line.
    cases: {pump: p1 > p3, valve: otherwise}
  P:
    finds: the electrical power
    why: The pump raises the acid from atmospheric pressure, and its motor draws more than the acid receives.
    is: Q * (p1 - p_atm) / eta
    unit: kW
require:
  - E_fall > 1.4 * F2
  - apart(p1, p3, 0.15)
parts:
  a:
    ask: Find the absolute pressure at the pump's outlet.
    answer: p1
    basis: absolute
    points: 2
    hints:
      - Sketch how the pressure changes along each slope. Where is it lowest?
      - Write the energy balance ([[eq:pipe-balance]]) from the pump's outlet to the place where you know the pressure.
  b:
    ask: Find the absolute pressure at the works, just upstream of the valve.
    answer: p3
    basis: absolute
    points: 2
    hints:
      - Start from the place where the pressure is atmospheric. The fall adds pressure, and friction takes it away.
  c:
    ask: Where is the pressure highest?
    kind: choice
    answer: highest
    options:
      pump: At the pump's outlet
      top: At the pass
      slope: Part of the way down from the pass
      valve: Just upstream of the valve
    shuffle: false
    hints:
      - Along an even slope the pressure changes evenly.
  d:
    ask: Find the electrical power that the pump draws.
    answer: P
    hints:
      - The pump takes in acid at atmospheric pressure, and supplies only the rise.
mistakes:
  - with: {d: d_o}
    say: The acid flows in the bore. Take two wall thicknesses off the outside diameter.
  - with: {p1: p_atm + rho * (g * (z3 - z1) + F1 + F2)}
    say: A balance from end to end with an open outlet leaves the pass under vacuum. The pump must reach the pass.
  - with: {p1: p_atm + rho * (g * (z3 - z1) + F1 + F2), p3: p_atm}
    say: With the outlet at atmospheric pressure, the pass would be under vacuum. The valve holds the pressure up.
  - with: {F1: 2 * f * L * u**2 / d}
    say: The pump has only to reach the pass, so count the friction of that length alone.
  - with: {p1: p1 - p_atm, p3: p3 - p_atm, P: Q * p1 / eta}
    say: Those are gauge pressures. Add the atmosphere.
