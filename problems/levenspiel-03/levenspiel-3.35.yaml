format: 1
id: levenspiel-3.35
title: Can the sight glass be trusted?
source:
  work: levenspiel
  item: Problem 3.35
  adapted: >
    Both sketches are lost. We supply a wide drum below the neck, the places of the taps, and the least safe level.
topics: [compressible-flow]
difficulty: 3
statement: |
  The safety valve on a tall, wide steam drum has blown. Steam rises from the boiling water, up a neck of {{ D }}
  bore, and out to the atmosphere through a rounded vent {{ d }} across. The drum is at $p_0$ = {{ state.p }} absolute
  and {{ state.T }}, where the water has a density of $\rho_w$ = {{ state.rho_l }} and the steam $\rho_0$ =
  {{ state.rho_g }}, with $k$ = {{ k }}. Use the ideal-gas nozzle equations, with $M/(RT_0)$ replaced by the steam's
  own $\rho_0/p_0$.

  The sight glass shows water {{ h }} above its lower tap, which opens into the still bottom of the drum. Its upper
  tap is flush with the wall of the neck. The steam is at rest in the drum, and speeds up into the neck without
  friction or change of density. Ignore bubbles in the water, and take the fluids in the glass to have the same
  densities as those in the drum. The emergency feed must be started if the true level is less than {{ h_min }} above
  the lower tap.
figure:
  alt: A wide drum with a neck and a vent on top, and a sight glass joining the neck to the bottom of the drum.
  size: [300, 150]
  draw:
    - line 112,14 112,20 125,26 125,52 170,66 170,142 40,142 40,66 85,52 85,26 98,20 98,14
    - text 105,112 "water, level unknown"
    - text 105,82 "steam, {{ state.p }}"
    - arrow 105,58 105,34
    - arrow 105,18 105,2
    - text 94,10 left "vent {{ d }}"
    - text 81,38 left "neck {{ D }}"
    - line 125,38 210,38 210,56
    - line 170,137 210,137
    - rect 206,56 214,137 fill=white
    - rect 206,78 214,137 fill=light
    - dim 226,78 226,137 right "{{ h }}"
    - text 218,60 right "sight glass"
given:
  state:
    value: high
    choose:
      low: {text: low, p: 10 MPa, T: 311 degC, rho_l: 688 kg/m^3, rho_g: 55.5 kg/m^3}
      middle: {text: middle, p: 12 MPa, T: 325 degC, rho_l: 655 kg/m^3, rho_g: 70.1 kg/m^3}
      high: {text: high, p: 15 MPa, T: 342 degC, rho_l: 603 kg/m^3, rho_g: 96.7 kg/m^3}
  D: {value: 1 m, vary: 0.8 to 1.2 by 0.05}
  d: {value: 0.35 m, vary: 0.22 to 0.38 by 0.01}
  h: {value: 7 m, vary: 5 to 8 by 0.5}
  h_min: 3 m
  k: 1.26
solver:
  G_star:
    why: >
      The drum is far above atmospheric pressure, so the vent is choked. Use [[eq:choked-nozzle]], with the steam's
      own density.
    finds: the flux through a choked nozzle
    is: sqrt(k * state.p * state.rho_g * (2 / (k + 1))**((k + 1) / (k - 1)))
    unit: kg/(m^2*s)
    symbol: G^*
  u:
    why: The same mass flow passes up the neck, which is wider than the vent.
    is: G_star * (d / D)**2 / state.rho_g
    unit: m/s
  dp:
    why: By [[eq:bernoulli]], the moving steam at the upper tap is at a lower pressure than still steam would be.
    finds: the suction at the upper tap
    is: state.rho_g * u**2 / 2
    unit: kPa
  dh:
    why: This suction draws water up the glass, where it takes the place of steam.
    finds: the difference in level
    is: dp / ((state.rho_l - state.rho_g) * g)
    unit: m
  z:
    why: The true level. If the suction could hold up the whole column, the reading shows no water in the drum at all.
    finds: the true level
    is: max(h - dh, qty("0 m"))
    unit: m
  action:
    why: Compare the true level with the least that is safe.
    cases: {feed: z < h_min, wait: otherwise}
require:
  - qty("1 m") < dh < h - qty("0.5 m")
  - apart(z, h_min, 0.15)
parts:
  a:
    ask: Find the velocity of the steam in the neck.
    answer: u
    points: 2
    hints:
      - The vent fixes the mass flow, and so the velocity in the neck.
      - Compare the ratio of the pressures across the vent with the critical one, in [[eq:choked-nozzle]].
  b:
    ask: Find the size of the difference in pressure that this velocity makes at the upper tap.
    answer: dp
    hints:
      - Apply [[eq:bernoulli]] to the steam, from the drum to the neck.
  c:
    ask: What difference in level between the glass and the drum can that hold up? Allow for the weight of the steam.
    answer: dh
    hints:
      - The drum and the glass form a manometer, with still steam over one arm and moving steam over the other.
  d:
    ask: Find the true height of water above the lower tap. Answer 0 if there may be none.
    answer: z
    tolerance: {span: dh, rel: 3%}
    hints:
      - The water stands higher in the arm that has the lower pressure over it.
  e:
    ask: What should the operator do?
    kind: choice
    answer: action
    options:
      feed: Start the emergency feed.
      wait: Leave it off, as there is enough water for now.
mistakes:
  - with: {dh: dp / (state.rho_l * g)}
    say: Steam this dense has weight. The manometer works on the difference of the two densities.
  - with: {z: h + dh}
    say: Moving steam is at a lower pressure than still steam, so the water in the glass is drawn up.
  - with: {G_star: sqrt(k * state.p * state.rho_g)}
    say: >
      That sends the gas through at the density and speed of sound that it has at rest. It expands and cools on its
      way to the throat.
  - with: {G_star: sqrt(2 * state.rho_g * (state.p - p_atm))}
    say: That is Bernoulli's equation for a liquid. At this ratio of pressures the vent is choked.
  - with: {z: h}
    say: That is the reading of the glass, which the moving steam has falsified.
