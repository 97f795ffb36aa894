format: 1
id: levenspiel-5.33
title: Water that makes the round trip
source:
  work: levenspiel
  item: Problem 5.33
  adapted: The outward leg has the slurry of Example 5.2, and the return pipe is taken as commercial steel.
topics: [non-newtonian]
booklet: [pipe-flow]
difficulty: 3
statement: |
  A desert coal mine cannot spare the water that carries its coal away, so the water is filtered out at the power
  station and pumped home again. Each of the two level pipelines is {{ L }} long and {{ d }} in bore.

  **Outward**, the slurry moves at {{ u }}. It is {{ w }} coal by mass, the coal's density being {{ rho_s }}, and is a
  power-law fluid with $n$ = {{ n }} and $K$ = {{ K }}. Treat this pipe as smooth.

  **Homeward**, clear water moves at {{ u_w }}, in steel pipe of roughness {{ eps }}. The water's density is
  {{ rho_w }} and its viscosity {{ mu }}.

  All pumps are {{ eff }} efficient and electricity costs {{ price }}. Count only friction along the pipes, and charge
  the whole cost of both legs to the water.
given:
  L: {value: 440 km, vary: 250 to 560 by 10}
  d: {value: 0.45 m, vary: 0.35 to 0.60 by 0.05}
  u: {value: 1.7 m/s, vary: 1.5 to 2.2 by 0.1}
  w: {value: 50 percent, vary: 44 to 54 by 2}
  rho_s: 1500 kg/m^3
  rho_w: 1000 kg/m^3
  n: {value: 0.2, vary: [0.2, 0.25]}
  K: {value: 0.58 Pa*s^n, vary: 0.44 to 0.70 by 0.02}
  u_w: {value: 1 m/s, is: u * (1 - w) / (w * rho_w / rho_s + 1 - w), round: 0.05}
  eps: 0.046 mm
  mu: 1.0 mPa*s
  eff: {value: 70 percent, vary: 60 to 80 by 5, symbol: \eta_p}
  price: {value: 0.03 USD/kWh, vary: 0.03 to 0.12 by 0.01, symbol: c}
solver:
  rho:
    why: The volumes of coal and water in a kilogram of slurry add up.
    is: 1 / (w / rho_s + (1 - w) / rho_w)
    unit: kg/m^3
    finds: the slurry's density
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
  m_s:
    why: The mass of slurry that goes out with each cubic metre of water.
    is: rho_w / (1 - w)
    unit: kg/m^3
    finds: the mass of slurry for each cubic metre of water
  C_out:
    why: The outward cost is that of pumping all this slurry.
    is: price * m_s * F / eff
    unit: USD/m^3
  Re_w:
    why: On the way home the fluid is Newtonian.
    is: d * u_w * rho_w / mu
    finds: the water's Reynolds number
  f_w:
    why: The flow is turbulent. Read the Newtonian chart, or solve Colebrook's equation.
    is: pipes.colebrook(Re_w, eps / d)
    spread: 3%
    finds: the water's friction factor
  C_home:
    why: The cost of the frictional loss of a cubic metre of clear water.
    is: price * rho_w * 2 * f_w * L * u_w**2 / (d * eff)
    unit: USD/m^3
  C:
    why: Add the two legs.
    is: C_out + C_home
    unit: USD/m^3
require:
  - Re_gen > 10000
parts:
  a:
    ask: Find the cost of the outward leg for each cubic metre of water.
    answer: C_out
    points: 2
    hints:
      - >
        Let the generalised Reynolds number decide the regime, then use the curve for your $n$ on
        [[chart:rheology.power_law_friction]].
      - On the way out, each cubic metre of water takes its load of coal with it.
  b:
    ask: Find the cost of bringing each cubic metre of water home.
    answer: C_home
    points: 2
    hints:
      - >
        Clear water is Newtonian, and this pipe is rough: use [[chart:pipes.friction]].
  c:
    ask: Find the cost of the round trip for each cubic metre of water.
    answer: C
  d:
    ask: Find the generalised Reynolds number of the outward flow.
    answer: Re_gen
    hints:
      - With a share by mass, it is the volumes per kilogram that add. Then use [[eq:generalised-reynolds]].
mistakes:
  - with: {m_s: rho}
    say: That is the cost for a cubic metre of slurry, only part of which is water.
  - with: {eff: 1}
    say: That counts only the work that reaches the fluid. Divide by the efficiency.
  - with: {Re_gen: d**n * u**(2 - n) * rho / (8**(n - 1) * K)}
    say: The generalised Reynolds number also has the factor $[4n/(1 + 3n)]^n$.
  - with: {Re_gen: 'd * u * rho / (K * qty("1 s")**(1 - n))', f: 16 / Re_gen}
    say: That uses $K$ as if it were a viscosity. A power-law fluid needs the generalised Reynolds number.
  - with: {rho: w * rho_s + (1 - w) * rho_w, m_s: (w * rho_s + (1 - w) * rho_w) / (1 - w)}
    say: That takes the coal's share as one by volume. It is by mass.
  - with: {m_s: rho_w}
    say: The pumps move the coal as well as the water, and the water is charged for both.
  - with: {f_w: 0.004}
    when: f_w < 0.00375
    say: That keeps a guess of the water's friction factor. Find it from the Reynolds number and the roughness.
