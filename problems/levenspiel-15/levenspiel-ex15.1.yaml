format: 1
id: levenspiel-ex15.1
title: A second life for glass balls
source: {work: levenspiel, item: Example 15.1}
topics: [regenerators]
difficulty: 3
statement: |
  A bankrupt maker of garden ornaments leaves {{ N }} solid glass balls, each {{ d }} across. A brickworks buys the
  lot and shares them equally between two regenerators, each {{ A }} in cross-section, where they pack with a voidage
  of {{ eps }}. Hot and cold gases take turns in each bed, both at a superficial velocity of {{ u0 }}.

  The glass has a density of {{ rho_s }}, a specific heat of {{ C_s }} and a conductivity of {{ k_s }}. Both gases
  have a density of {{ rho }}, a viscosity of {{ mu }}, a specific heat of {{ C_g }} and a conductivity of {{ k_g }}.
  For the film use $Nu = 2 + 1.8 \, Re^{1/2} Pr^{1/3}$. Use the dispersion model.
  For counterflow use [[eq:switching]], with [[chart:regenerators.counterflow]] or [[eq:dispersion-counterflow]].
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
    - dim 90,96 230,96 below "$L$"
given:
  N: {value: 999238, vary: 200000 to 700000 by 20000}
  d: {value: 50 mm, vary: 25 to 40 by 5}
  A: {value: 1.0 m^2, vary: 1.0 to 2.0 by 0.2}
  eps: {value: 0.40, vary: 0.38 to 0.44 by 0.02}
  u0: {value: 4.0 m/s, vary: 0.6 to 1.3 by 0.1}
  r: {value: 0.75, vary: 0.60 to 0.76 by 0.02}
  rho_s: 2500 kg/m^3
  C_s: 714 J/(kg*K)
  k_s: 1.066 W/(m*K)
  rho: 1.2 kg/m^3
  mu: 0.018 mPa*s
  C_g: 1013 J/(kg*K)
  k_g: 0.026 W/(m*K)
solver:
  L:
    why: Half of the balls, with the voids between them, fill each bed.
    is: N / 2 * pi * d**3 / 6 / ((1 - eps) * A)
    unit: m
  G:
    finds: the superficial mass velocity
    why: The superficial mass velocity.
    is: rho * u0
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
  eta_1:
    finds: the counterflow efficiency at the characteristic time
    why: >
      In counterflow at the characteristic time, $P = 0$ and $1/Q = M$. That is the result for cocurrent flow again,
      whose 0.8 is $\sqrt{2/\pi}$ rounded.
    is: regenerators.counterflow(0, 1 / M)
    unit: percent
    spread: 0.5%
  t_sw:
    finds: the switching time
    why: Now the shorter blow.
    is: r * t_hat
    unit: h
  sigma_sw:
    finds: the spread in the shorter blow
    why: >
      In a shorter blow the front spreads less: its variance is in proportion to the time ([[eq:switching]]).
    is: M * sqrt(t_hat * t_sw)
    unit: h
  P:
    finds: the front's margin from the ends
    why: How far the front stops short of each end of the bed, in standard deviations.
    is: (t_hat - t_sw) / (2 * sigma_sw)
  Q:
    finds: the length of a blow in standard deviations
    why: The length of a blow, in standard deviations.
    is: t_sw / sigma_sw
  eta_2:
    finds: the counterflow efficiency in the shorter blow
    why: Read the counterflow chart at $P$ and $1/Q$, or use its equation.
    is: regenerators.counterflow(P, Q)
    unit: percent
    spread: 0.7%
require:
  - M < 0.33
  - L < qty("60 m")
  - v_d > 0.06 * M**2 and v_s > 0.06 * M**2
  - M > 0.18
  - Nu < 82
parts:
  a:
    ask: Find the length of each bed.
    answer: L
    hints:
      - Each bed holds half of the balls, and the voids between them.
  b:
    ask: Find the best switching time for cocurrent working, $\hat{t}$.
    answer: t_hat
    hints:
      - The best switching time is the time that the front takes to cross the bed ([[eq:characteristic-time]]).
  c:
    ask: Find the relative spread of the temperature front, $M = \sigma / \hat{t}$.
    answer: M
    points: 2
    hints:
      - Find the film coefficient, then the three terms of $M^2$ in [[eq:dispersion]].
  d:
    ask: Find the efficiency of cocurrent working, switched at $\hat{t}$.
    answer: eta_co
    tolerance: {abs: 0.7 %}
    physical: 0 to 100
    points: 2
    hints:
      - Periodic working loses more than a single blow does ([[eq:dispersion-cocurrent]]).
  e:
    ask: Find the efficiency of counterflow, switched at $\hat{t}$.
    answer: eta_1
    tolerance: {abs: 0.7 %}
    physical: 0 to 100
    hints:
      - Find $P$ and $Q$ from [[eq:switching]], and read [[chart:regenerators.counterflow]].
  f:
    ask: Find the efficiency of counterflow, switched at {{ r }} times $\hat{t}$.
    answer: eta_2
    tolerance: {abs: 0.7 %}
    physical: 0 to 100
    points: 2
    hints:
      - For a shorter blow, scale the front's spread to the switching time before you find $P$ and $Q$.
  g:
    ask: Find the film coefficient between gas and packing.
    answer: h
    hints:
      - The Reynolds number takes the superficial mass velocity in the bed ([[eq:bed-film]]).
mistakes:
  - with: {L: 2 * L}
    say: The balls are shared between two beds.
  - with: {M: M**2}
    say: The three terms add up to $M^2$. Take the square root.
  - with: {Re: Re / eps}
    say: The correlation takes the superficial velocity, not the velocity in the gaps.
  - with: {sigma_sw: M * t_hat}
    say: That is the spread after the whole characteristic time. In a shorter blow the front spreads less.
  - with: {M: sqrt(v_d) + sqrt(v_f) + sqrt(v_s)}
    say: It is the variances that add, not the standard deviations.
published:
  L: 54.5 m
  h: 97.06 W/(m^2*K)
  t_hat: 12000 s
  M: 0.1952
  eta_co: 84.38 percent
  eta_1: 84.38 percent
  P: 0.7396
  eta_2: 94 percent
