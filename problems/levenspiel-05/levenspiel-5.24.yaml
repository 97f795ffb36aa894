format: 1
id: levenspiel-5.24
title: A sealant in the capillary
source: {work: levenspiel, item: Problem 5.24}
topics: [non-newtonian]
difficulty: 2
statement: |
  A firm wants a flow curve for a trial sealant, a dense suspension of fine powder in a resin, of density {{ rho }}.
  A piston drives it through a level capillary {{ L }} long and {{ d }} in bore. A pressure drop of {{ dp1 }} gives
  {{ mdot1 }}, and one of {{ dp2 }} gives only {{ mdot2 }}.

  Take the sealant to follow $\tau = K \dot{\gamma}^n$, and the whole pressure drop to go to friction in the
  capillary. Keep at least three decimal places in $n$.
figure:
  alt: A piston drives the sample from a wide barrel through a fine level tube into the air.
  size: [300, 84]
  draw:
    - rect 44,12 112,72 fill=light
    - rect 44,12 54,72 fill=dark
    - arrow 12,42 42,42 "$\Delta p$"
    - pipe 112,42 250,42 width=6
    - text 181,26 "bore $d$"
    - dim 112,58 250,58 below "$L$"
    - arrow 254,42 284,42 "flow"
given:
  rho: {value: 1000 kg/m^3, vary: 1000 to 1300 by 50}
  L: {value: 100 mm, vary: 80 to 160 by 10}
  d: {value: 1 mm, vary: 0.9 to 1.5 by 0.1}
  dp1: {value: 4 MPa, vary: 3 to 6 by 0.2}
  mdot1: {value: 3535 g/h, vary: 1500 to 4500 by 100}
  fall: {value: 5, vary: [3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 320, 360, 400, 450, 500, 560, 630]}
  dp2: {value: 0.8 MPa, is: dp1 / fall}
  mdot2: {value: 35.35 g/h, is: mdot1 / 100, round: 1}
solver:
  n:
    why: >
      In one tube the wall stress is proportional to the pressure drop and the shear rate to the flow, so their ratios
      give the index.
    is: ln(dp1 / dp2) / ln(mdot1 / mdot2)
    spread: 0.002
  u:
    why: The mean velocity in the faster run.
    is: 4 * mdot1 / (rho * pi * d**2)
    unit: m/s
    finds: the mean velocity
  tau_w:
    why: A force balance on the tube gives the wall stress in that run.
    is: dp1 * d / (4 * L)
    unit: Pa
    finds: the stress at the wall
  gammadot_w:
    why: >
      The shear rate at the wall is the Newtonian $8u/d$, corrected for the shape of the profile
      ([[eq:power-law-laminar]]).
    is: 8 * u / d * (1 + 3 * n) / (4 * n)
    unit: 1/s
    finds: the shear rate at the wall
  K:
    why: The power law must pass through this point.
    is: tau_w / gammadot_w**n
    unit: Pa*s^n
  kind:
    why: An index below 1 means that the fluid thins as it is sheared faster, and one above 1 that it thickens.
    cases: {pseudoplastic: n < 1, dilatant: n > 1, newtonian: otherwise}
  Re_gen:
    why: >
      With $K$ and $n$ fitted to this run, the generalised Reynolds number takes the short form of
      [[eq:power-law-laminar]].
    is: 8 * rho * u**2 / tau_w
    finds: the generalised Reynolds number
  regime:
    why: The viscometer's equations hold only in laminar flow.
    cases: {laminar: Re_gen < 2100, turbulent: otherwise}
require:
  - n < 0.8 or n > 1.22
parts:
  a:
    ask: Find the flow index $n$.
    answer: n
    hints:
      - The ratio of the two pressure drops is the ratio of the two flows raised to the power $n$.
  b:
    ask: Find the consistency $K$, in SI units.
    answer: K
    points: 2
    hints:
      - >
        Find the stress and the true shear rate at the wall for one run ([[table:viscometers]]), and put them into the
        power law.
  c:
    ask: What kind of fluid is this?
    answer: kind
    kind: choice
    options:
      pseudoplastic: Pseudoplastic
      newtonian: Newtonian
      dilatant: Dilatant
    hints:
      - Compare your index with 1, and see [[table:flow-curves]].
  d:
    ask: Find the generalised Reynolds number of the faster run.
    answer: Re_gen
    tolerance: 3%
    hints:
      - Use [[eq:generalised-reynolds]] with your $n$ and $K$.
  e:
    ask: Was it right to analyse the runs as laminar flow?
    answer: regime
    kind: choice
    options:
      laminar: Yes, both runs are laminar.
      turbulent: No, the faster run is not laminar.
    same_for_all: The check must always pass, or the runs would not give the fluid's constants.
    hints:
      - Which run has the greater Reynolds number, and where does laminar flow end?
mistakes:
  - with: {gammadot_w: 8 * u / d}
    say: That is the intercept $K'$ of the plot against $8u/d$. The true wall shear rate has the factor $(1 + 3n)/(4n)$.
    keep: true
  - with: {tau_w: 2 * tau_w}
    say: The wall stress is $\Delta p \, d/(4L)$ with the diameter, or $\Delta p \, r/(2L)$ with the radius.
    keep: true
  - with: {n: 1 / n}
    say: The slope is upside down. The stress goes as the shear rate to the power $n$.
  - with: {Re_gen: 'd * u * rho / (K * qty("1 s")**(1 - n))'}
    say: That uses $K$ as if it were a viscosity. A power-law fluid needs the generalised Reynolds number.
  - with: {Re_gen: d * u * rho * gammadot_w / tau_w}
    say: That uses the apparent viscosity at the wall. The generalised Reynolds number is defined differently.
  - with: {Re_gen: d**n * u**(2 - n) * rho / (8**(n - 1) * K)}
    say: The generalised Reynolds number also has the factor $[4n/(1 + 3n)]^n$.
  - part: c
    gives: dilatant
    when: n < 1
    say: Check the index against 1. A dilatant fluid is one whose stress grows faster than its shear rate.
  - part: c
    gives: pseudoplastic
    when: n > 1
    say: Check the index against 1. A pseudoplastic is a fluid whose stress grows more slowly than its shear rate.
  - with: {K: K * ((1 + 3 * n) / (4 * n))**(n - 1)}
    when: n < 0.6
    say: The factor $(1 + 3n)/(4n)$ is part of the shear rate, so it is raised to the power $n$ too.
  - with: {gammadot_w: gammadot_w / 8, Re_gen: Re_gen * 8**(-n)}
    say: That takes $u/d$ where $8u/d$ belongs in the shear rate at the wall.
  - with: {u: u * rho / qty("1000 kg/m^3")}
    when: rho > qty("1040 kg/m^3")
    say: That turns the mass flow into a volume with the density of water. Use the fluid's own.
