format: 1
id: levenspiel-5.35
title: Iron ore over the mountains
source: {work: levenspiel, item: Problem 5.35}
topics: [non-newtonian]
difficulty: 3
statement: |
  A smooth pipeline of {{ d }} bore carries {{ M }} of powdered iron ore, steadily all year round, from a mine to the
  sea. The slurry is {{ w }} ore by mass; the ore's density is {{ rho_s }} and the water's {{ rho_w }}. It is a
  power-law fluid with $n$ = {{ n }} and $K$ = {{ K }}. The line runs at even gradients between these points.

  | Point | Mine | Valley | Summit | Brink | Foot | Port |
  | Distance along the pipe | 0 | {{ x1 }} | {{ x2 }} | 270 km | {{ x4 }} | {{ x5 }} |
  | Height | {{ z0 }} | {{ z1 }} | {{ z2 }} | 800 m | {{ z4 }} | {{ z5 }} |

  Two pumping stations, the first at the mine, give equal heads. They have {{ N }} motors in all, each drawing
  {{ P_m }}. The slurry enters each station at atmospheric pressure, and just crosses the summit at atmospheric
  pressure. Beyond the summit the pipe is kept full by holding the flow back at the port, and nowhere else. Neglect
  kinetic energy and fittings.
figure:
  alt: The line falls from the mine to a valley, climbs to a summit, and descends by a steep step to the port.
  size: [330, 112]
  draw:
    - line 24,32 122,74 164,22 213,46 220,82 304,100 thick
    - dot 24,32 above "mine"
    - dot 122,74 below "valley"
    - dot 164,22 above "summit"
    - dot 213,46 right "brink"
    - dot 220,82 left "foot"
    - dot 304,100 above "port"
    - text 24,102 right "not to scale"
given:
  d: {value: 0.508 m, vary: [0.457, 0.508, 0.559]}
  M: {value: 12000000 t/year, vary: 10000000 to 16000000 by 500000, symbol: '\dot{m}_s'}
  w: {value: 66.5 percent, vary: 63 to 68 by 0.5}
  rho_s: 5000 kg/m^3
  rho_w: 1000 kg/m^3
  n: 0.2
  K: {value: 0.75 Pa*s^n, vary: 0.60 to 0.90 by 0.05}
  x1: {value: 140 km, vary: 90 to 150 by 10}
  x2: {value: 200 km, vary: 180 to 230 by 10}
  x4: 280 km
  x5: 400 km
  z0: {value: 1000 m, vary: 900 to 1000 by 25}
  z1: {value: 400 m, vary: 50 to 450 by 50}
  z2: {value: 1120 m, vary: 1080 to 1280 by 20}
  z4: {value: 300 m, vary: 150 to 450 by 50}
  z5: 0 m
  N: 12
  P_m: {value: 932 kW, vary: 600 to 950 by 25}
  eff_r: {value: 75 percent, vary: 65 to 85 by 5, symbol: \eta_r}
solver:
  rho:
    why: The volumes of ore and water in a kilogram of slurry add up.
    is: 1 / (w / rho_s + (1 - w) / rho_w)
    unit: kg/m^3
    finds: the slurry's density
  mdot:
    why: The mass flow of slurry.
    is: M / w
    unit: kg/s
    finds: the mass flow of slurry
  u:
    why: The mean velocity.
    is: 4 * mdot / (rho * pi * d**2)
    unit: m/s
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
  i:
    why: The head lost to friction for each unit of length.
    is: 2 * f * u**2 / (g * d)
    unit: m/km
  H:
    why: The pumps need only bring the slurry to the summit. This is the head of both stations together.
    is: z2 - z0 + i * x2
    unit: m
    finds: the head of the pumps
  eff:
    why: Compare the power given to the slurry with that drawn by the motors.
    symbol: \eta_p
    is: mdot * g * H / (N * P_m)
    unit: percent
  h1:
    why: The pressure head in the valley, with the first station's half of the head behind it.
    is: z0 + H / 2 - i * x1 - z1
    unit: m
    finds: the head in the valley
  x:
    why: On the climb, this head is spent on height and friction. The second station stands where it runs out.
    is: x1 + h1 / ((z2 - z1) / (x2 - x1) + i)
    unit: km
  h4:
    why: Beyond the summit, the pressure head is the fall less the friction. First take the foot.
    is: z2 - z4 - i * (x4 - x2)
    unit: m
    finds: the head at the foot
  h5:
    why: The same at the port.
    is: z2 - z5 - i * (x5 - x2)
    unit: m
    finds: the head at the port
  place:
    why: >
      The pressure varies linearly along each stretch, so it peaks at a corner. The pumps' outlets, with half of $H$,
      are below the valley's pressure.
    cases: {valley: h1 > h4 and h1 > h5, foot: h4 > h5, port: otherwise}
  p_max:
    why: The greatest pressure head, as a gauge pressure.
    is: rho * g * max(h1, h4, h5)
    unit: MPa
  P_r:
    why: A turbine at the port could take the head that is left there.
    is: eff_r * mdot * g * h5
    unit: MW
require:
  - Re_gen > 11000 and Re_gen < 50000
  - z2 - i * (qty("270 km") - x2) > qty("830 m")
  - h1 > 0.55 * H
  - h1 + h4 + h5 - max(h1, h4, h5) - min(h1, h4, h5) < 0.96 * max(h1, h4, h5)
  - eff < 0.8
  - z2 - z0 > 0.15 * H
parts:
  a:
    ask: Find the head of slurry lost to friction in each kilometre.
    answer: i
    points: 2
    hints:
      - The ore is only part of the mass that flows, and it is the volumes per kilogram that add.
      - >
        Let the generalised Reynolds number decide the regime, then use the curve for your $n$ on
        [[chart:rheology.power_law_friction]].
  b:
    ask: Find the efficiency of the pumping system, as the power given to the slurry over the power drawn.
    answer: eff
    hints:
      - How far along the line do the pumps have to bring the slurry?
  c:
    ask: Find the distance along the pipe from the mine to the second station.
    answer: x
    tolerance: 3 km
    hints:
      - >
        Draw the height of the pipe against distance. Add the line of total head, which falls at the friction gradient
        and jumps at each station.
      - That line touches the pipe at the inlet of the second station and at the summit.
  d:
    ask: Where is the pressure highest?
    answer: place
    kind: choice
    shuffle: false
    options:
      mine: Just after the first station
      valley: In the valley
      foot: At the foot
      port: At the port
    hints:
      - The height of the line of total head above the pipe is the pressure head. Compare the low corners.
  e:
    ask: Find the highest gauge pressure in the line.
    answer: p_max
    basis: gauge
    hints:
      - Turn the greatest head into a pressure with the slurry's density.
  f:
    ask: >
      A turbine that is {{ eff_r }} efficient could hold the flow back at the port, discharging at atmospheric
      pressure. Find the power that it would recover.
    answer: P_r
    hints:
      - The turbine can take only the head that friction has left at the port.
  g:
    ask: Find the generalised Reynolds number of the flow.
    answer: Re_gen
    hints:
      - Use [[eq:generalised-reynolds]], with the density and velocity of the whole slurry.
mistakes:
  - with: {mdot: M}
    say: The pipe carries the water as well as the ore.
  - with: {H: i * x2}
    say: The summit is higher than the mine, so the pumps must lift the slurry too.
  - with: {h5: z2 - z5}
    say: Friction takes part of the fall from the summit to the port.
  - with: {H: z2 - z0 + i * x5}
    say: The pumps need only reach the summit. Beyond it, the fall pays for the friction.
  - with: {x: x2 / 2}
    say: Equal heads do not mean equal distances. The second station stands where the first one's head runs out.
  - with: {h5: z0 - z5 - i * x5}
    say: The slurry is pumped over the summit, so the fall to the port starts there and not at the mine.
  - with: {Re_gen: d**n * u**(2 - n) * rho / (8**(n - 1) * K)}
    say: The generalised Reynolds number also has the factor $[4n/(1 + 3n)]^n$.
  - with: {f: pipes.colebrook(Re_gen), p_max: rho * g * H / 2, place: "'mine'"}
    when: (z0 - z1) / x1 < 2 * pipes.colebrook(Re_gen) * u**2 / (g * d)
    say: That reads the friction factor of a Newtonian fluid. In turbulent flow it depends on the flow index too.
