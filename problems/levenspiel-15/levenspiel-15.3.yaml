format: 1
id: levenspiel-15.3
title: Timing the valves at a copper smelter
source:
  work: levenspiel
  item: Problem 15.3
  adapted: The flow of gas is supplied.
topics: [regenerators]
difficulty: 2
statement: |
  A copper smelter warms air at 100 °C with waste gas at 800 °C, in two pebble beds that change places at every
  switch. Both gases enter at the same end (cocurrent working), and each flows at {{ mdot }}. Each bed is {{ L }} long
  and {{ D }} in diameter, and holds round pebbles {{ d }} across at a voidage of {{ eps }}. Hot and cold blows last
  equally long.

  The stone has a density of {{ rho_s }}, a specific heat of {{ C_s }} and a conductivity of {{ k_s }}. Both gases
  have a viscosity of {{ mu }}, a specific heat of {{ C_g }} and a conductivity of {{ k_g }}. For the film use
  $Nu = 2 + 1.8 \, Re^{1/2} Pr^{1/3}$.
figure:
  alt: >
    Two packed beds side by side. Hot gas warms one while cold gas is warmed by the other, flowing the same way; then
    they change places.
  size: [320, 112]
  draw:
    - rect 90,18 230,44 fill=dots
    - rect 90,60 230,86 fill=dots
    - arrow 30,31 88,31 "hot gas"
    - arrow 232,31 290,31
    - arrow 30,73 88,73 "cold gas"
    - arrow 232,73 290,73
    - text 160,9 "shown in cocurrent flow; the beds take turns"
    - dim 90,96 230,96 below "{{ L }}"
given:
  L: {value: 30 m, vary: 10 to 20 by 1}
  D: {value: 4.0 m, vary: 3.5 to 5.0 by 0.5}
  d: {value: 6 cm, vary: 4 to 7 by 0.5}
  eps: 0.40
  mdot: {value: 20 kg/s, vary: 9 to 20 by 1}
  rho_s: 3900 kg/m^3
  C_s: 1000 J/(kg*K)
  k_s: {value: 0.5 W/(m*K), vary: 0.4 to 1.0 by 0.1}
  mu: 0.030 mPa*s
  C_g: 1020 J/(kg*K)
  k_g: 0.05 W/(m*K)
  r1: {value: 0.6, vary: 0.58 to 0.84 by 0.02}
  t1:
    value: 7.2 h
    is: r1 * rho_s * (1 - eps) * C_s * L * pi * D**2 / (4 * mdot * C_g)
    unit: h
    round: 0.1
  r2: {value: 1.5, vary: 1.2 to 2.2 by 0.05}
  t2:
    value: 18 h
    is: r2 * rho_s * (1 - eps) * C_s * L * pi * D**2 / (4 * mdot * C_g)
    unit: h
    round: 0.1
solver:
  G:
    finds: the superficial mass velocity
    why: The superficial mass velocity.
    is: 4 * mdot / (pi * D**2)
    unit: kg/(m^2*s)
  t_hat:
    finds: the characteristic time
    why: >
      The characteristic time, [[eq:characteristic-time]], is the heat capacity of the bed over the heat flow of the
      gas.
    is: rho_s * (1 - eps) * C_s * L / (G * C_g)
    unit: h
    symbol: \hat{t}
  Re:
    why: The Reynolds number, on the superficial mass velocity.
    is: d * G / mu
  Pr:
    why: The Prandtl number of the gas.
    is: C_g * mu / k_g
  Nu:
    why: The correlation gives the Nusselt number.
    is: convection.packed_bed(Re, Pr)
  h:
    why: The film coefficient, from $Nu = h d / k_g$.
    is: Nu * k_g / d
    unit: W/(m^2*K)
  v_d:
    finds: the variance from dispersion of the gas
    why: Three things spread the front, and their variances add ([[eq:dispersion]]). First, dispersion of the gas.
    is: d / L
  v_f:
    finds: the variance from the film
    why: Second, the resistance of the film.
    is: G * C_g * d / (3 * (1 - eps) * h * L)
  v_s:
    finds: the variance from conduction in the solid
    why: Third, conduction into the solid.
    is: G * C_g * d**2 / (30 * (1 - eps) * k_s * L)
  M:
    finds: the relative spread of the front
    why: The front's standard deviation, as a share of the characteristic time.
    is: sqrt(v_d + v_f + v_s)
  eta_co:
    finds: the cocurrent efficiency
    why: Cocurrent beds do best when switched at the characteristic time. Each blow then loses both tails of the front.
    is: regenerators.cocurrent(M)
    unit: percent
  eta_0:
    finds: the flat-front efficiency
    why: A sharp front just reaches the outlet as the valves turn, so nothing is lost.
    is: regenerators.flat_front_cocurrent(1)
    unit: percent
  eta_1:
    finds: the efficiency when switched early
    why: >
      Switched early, the bed still holds a stretch from the blow before last. For the time $\hat{t} - t_1$ each gas
      leaves as it came.
    is: regenerators.flat_front_cocurrent(t1 / t_hat)
    unit: percent
  eta_2:
    finds: the efficiency when switched late
    why: Switched late, the front breaks through, and the rest of the blow is wasted.
    is: regenerators.flat_front_cocurrent(t2 / t_hat)
    unit: percent
require:
  - M < 0.36
  - t_hat < qty("24 h")
  - v_d > 0.06 * M**2
  - Nu < 82
parts:
  a:
    ask: Find the best switching time.
    answer: t_hat
    hints:
      - The best switching time is the time that a sharp front takes to cross the bed ([[eq:characteristic-time]]).
  b:
    ask: Find the efficiency at that switching time, by the dispersion model.
    answer: eta_co
    tolerance: {abs: 0.7 %}
    physical: 0 to 100
    points: 2
    hints:
      - Find the film coefficient, then the three terms of $M^2$ in [[eq:dispersion]].
  c:
    ask: Find the efficiency at that switching time, by the flat-front model.
    answer: eta_0
    tolerance: {abs: 1.2 %}
    physical: 0 to 100
    same_for_all: A flat front loses nothing here, which is the contrast with the dispersion model.
    hints:
      - Where is a sharp front at the moment when the valves turn?
  d:
    ask: Find the flat-front efficiency if each blow lasts {{ t1 }}.
    answer: eta_1
    tolerance: {abs: 1.2 %}
    physical: 0 to 100
    hints:
      - >
        In cocurrent working, switching too early wastes heat just as switching too late does
        ([[eq:flat-front-cocurrent]]).
  e:
    ask: Find the flat-front efficiency if each blow lasts {{ t2 }}.
    answer: eta_2
    tolerance: {abs: 1.2 %}
    physical: 0 to 100
    hints:
      - What does the gas do once the front has broken through?
  f:
    ask: Find the relative spread of the temperature front, $M = \sigma / \hat{t}$, by the dispersion model.
    answer: M
  g:
    ask: Find the film coefficient between gas and packing.
    answer: h
    hints:
      - The Reynolds number takes the superficial mass velocity in the bed ([[eq:bed-film]]).
mistakes:
  - with: {t_hat: t_hat / (1 - eps)}
    say: Only the share $1 - \epsilon$ of the bed is solid.
  - with: {eta_1: 1}
    say: Early switching costs nothing only in counterflow.
    keep: true
  - with: {Re: Re / eps}
    say: The correlation takes the superficial velocity, not the velocity in the gaps.
  - with: {eta_1: t1 / t_hat}
    say: >
      That is the share of the bed that the front crosses. Follow the gas that leaves, or use the cocurrent formula
      for early switching.
  - with: {eta_2: 2 - t_hat / t2}
    say: That formula is for a blow shorter than the characteristic time. This one is longer.
  - with: {M: sqrt(v_d) + sqrt(v_f) + sqrt(v_s)}
    say: It is the variances that add, not the standard deviations.
