format: 1
id: levenspiel-15.4
title: Counterflow pebble beds at a lime works
source:
  work: levenspiel
  item: Problem 15.4
  adapted: The flow of gas is supplied.
topics: [regenerators]
difficulty: 3
statement: |
  A lime works warms air at 100 °C with kiln gas at 800 °C, in two pebble beds that change places at every switch. The
  gases enter at opposite ends (counterflow), and each flows at {{ mdot }}. Each bed is {{ L }} long and {{ D }} in
  diameter, and holds round pebbles {{ d }} across at a voidage of {{ eps }}. Hot and cold blows last equally long.

  The stone has a density of {{ rho_s }}, a specific heat of {{ C_s }} and a conductivity of {{ k_s }}. Both gases
  have a viscosity of {{ mu }}, a specific heat of {{ C_g }} and a conductivity of {{ k_g }}. For the film use
  $Nu = 2 + 1.8 \, Re^{1/2} Pr^{1/3}$.
  For the dispersion model use [[eq:switching]], with [[chart:regenerators.counterflow]] or
  [[eq:dispersion-counterflow]].
figure:
  alt: >
    Two packed beds side by side. Hot gas warms one while cold gas is warmed by the other, flowing the opposite way;
    then they change places.
  size: [320, 112]
  draw:
    - rect 90,18 230,44 fill=dots
    - rect 90,60 230,86 fill=dots
    - arrow 30,31 88,31 "hot gas"
    - arrow 232,31 290,31
    - arrow 290,73 232,73 "cold gas"
    - arrow 88,73 30,73
    - text 160,9 "shown in counterflow; the beds take turns"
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
  r1: {value: 0.6, vary: 0.58 to 0.78 by 0.02}
  t1:
    value: 7.2 h
    is: r1 * rho_s * (1 - eps) * C_s * L * pi * D**2 / (4 * mdot * C_g)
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
  eta_1:
    finds: the counterflow efficiency at the characteristic time
    why: >
      In counterflow at the characteristic time, $P = 0$ and $1/Q = M$. That is the result for cocurrent flow again,
      whose 0.8 is $\sqrt{2/\pi}$ rounded.
    is: regenerators.counterflow(0, 1 / M)
    unit: percent
    spread: 0.5%
  eta_f1:
    finds: the flat-front efficiency at the characteristic time
    why: A sharp front just reaches the end of the bed as the valves turn, so nothing is lost.
    is: regenerators.flat_front_counterflow(1)
    unit: percent
  sigma_sw:
    finds: the spread in the shorter blow
    why: >
      In a shorter blow the front spreads less: its variance is in proportion to the time ([[eq:switching]]).
    is: M * sqrt(t_hat * t1)
    unit: h
  P:
    finds: the front's margin from the ends
    why: How far the front stops short of each end of the bed, in standard deviations.
    is: (t_hat - t1) / (2 * sigma_sw)
  Q:
    finds: the length of a blow in standard deviations
    why: The length of a blow, in standard deviations.
    is: t1 / sigma_sw
  eta_2:
    finds: the counterflow efficiency in the shorter blow
    why: Read the counterflow chart at $P$ and $1/Q$, or use its equation.
    is: regenerators.counterflow(P, Q)
    unit: percent
    spread: 0.7%
  eta_f2:
    finds: the flat-front efficiency in the shorter blow
    why: A sharp front now shuttles to and fro inside the bed, and never spills out.
    is: regenerators.flat_front_counterflow(t1 / t_hat)
    unit: percent
require:
  - M < 0.32
  - M > 0.17
  - t_hat < qty("24 h")
  - v_d > 0.06 * M**2
  - Nu < 82
parts:
  a:
    ask: Find the characteristic time, $\hat{t}$.
    answer: t_hat
    hints:
      - Divide the heat capacity of one bed by the heat flow of one gas ([[eq:characteristic-time]]).
  b:
    ask: Find the efficiency when switching at $\hat{t}$, by the dispersion model.
    answer: eta_1
    tolerance: {abs: 0.7 %}
    physical: 0 to 100
    points: 2
    hints:
      - Find the film coefficient, then the three terms of $M^2$ in [[eq:dispersion]].
  c:
    ask: Find it by the flat-front model.
    answer: eta_f1
    tolerance: {abs: 1.2 %}
    physical: 0 to 100
    same_for_all: A flat front loses nothing here, which is the contrast with the dispersion model.
    hints:
      - Where is a sharp front at the moment when the valves turn?
  d:
    ask: Find the efficiency if each blow lasts {{ t1 }}, by the dispersion model.
    answer: eta_2
    tolerance: {abs: 0.7 %}
    physical: 0 to 100
    points: 2
    hints:
      - >
        For a shorter blow, scale the front's spread to the switching time before you find $P$ and $Q$
        ([[eq:switching]]).
  e:
    ask: Find it, for blows of {{ t1 }}, by the flat-front model.
    answer: eta_f2
    tolerance: {abs: 1.2 %}
    physical: 0 to 100
    same_for_all: In counterflow a flat front loses nothing by early switching, unlike in cocurrent working.
    hints:
      - Sketch where a sharp front goes in one blow, and then in the next.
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
  - with: {M: M**2}
    say: The three terms add up to $M^2$. Take the square root.
  - with: {eta_f2: 2 - t_hat / t1}
    say: That is for cocurrent working. In counterflow the front turns back before it spills.
    keep: true
  - with: {Re: Re / eps}
    say: The correlation takes the superficial velocity, not the velocity in the gaps.
  - with: {sigma_sw: M * t_hat}
    say: That is the spread after the whole characteristic time. In a shorter blow the front spreads less.
  - with: {eta_f2: t1 / t_hat}
    say: That is the share of the bed that is used. The efficiency concerns the temperature of the gas that leaves.
  - with: {M: sqrt(v_d) + sqrt(v_f) + sqrt(v_s)}
    say: It is the variances that add, not the standard deviations.
