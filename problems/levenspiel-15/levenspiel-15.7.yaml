format: 1
id: levenspiel-15.7
title: River cobbles in a cement works
source: {work: levenspiel, item: Problem 15.7}
topics: [regenerators]
difficulty: 3
statement: |
  A cement works passes heat from its exhaust to its fresh air through two towers, each {{ L }} high and {{ D }} in
  diameter, filled with round river cobbles {{ d }} across at a voidage of {{ eps }}. Each gas has a superficial mass
  velocity of {{ G }}.

  The stone has a density of {{ rho_s }}, a specific heat of {{ C_s }} and a conductivity of {{ k_s }}. Both gases
  have a viscosity of {{ mu }}, a specific heat of {{ C_g }} and a conductivity of {{ k_g }}. For the film use
  $Nu = 2 + 1.8 \, Re^{1/2} Pr^{1/3}$. Use the dispersion model, even if the beds are on the short side for it.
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
    - dim 90,96 230,96 below "{{ L }} high (drawn lying down)"
given:
  L: {value: 32 m, vary: 26 to 44 by 2}
  D: 3 m
  d: {value: 8 cm, vary: 5 to 9 by 0.5}
  eps: 0.40
  G: {value: 3.6 kg/(m^2*s), vary: 1.6 to 4.0 by 0.2}
  rho_s: {value: 2280 kg/m^3, vary: 2200 to 2800 by 40}
  C_s: 1000 J/(kg*K)
  k_s: {value: 0.5 W/(m*K), vary: 0.5 to 1.4 by 0.1}
  mu: 0.018 mPa*s
  C_g: 1013 J/(kg*K)
  k_g: 0.026 W/(m*K)
  r: {value: 0.6, vary: 0.60 to 0.76 by 0.02}
  t_sw:
    value: 2 h
    is: r * rho_s * (1 - eps) * C_s * L / (G * C_g)
    unit: h
    round: 0.1
solver:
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
  s_d:
    finds: the share of dispersion
    why: Each share is its term over the sum. Dispersion hardly counts.
    is: v_d / (v_d + v_f + v_s)
    unit: percent
  s_f:
    why: The film's share.
    is: v_f / (v_d + v_f + v_s)
    unit: percent
  s_s:
    why: The share of conduction in the cobbles.
    is: v_s / (v_d + v_f + v_s)
    unit: percent
  t_hat:
    finds: the characteristic time
    why: >
      The characteristic time, [[eq:characteristic-time]], is the heat capacity of the bed over the heat flow of the
      gas.
    is: rho_s * (1 - eps) * C_s * L / (G * C_g)
    unit: h
    symbol: \hat{t}
  eta_co:
    finds: the cocurrent efficiency
    why: Cocurrent beds do best when switched at the characteristic time. Each blow then loses both tails of the front.
    is: regenerators.cocurrent(M)
    unit: percent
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
  - M < 0.39
parts:
  a:
    ask: What share of the variance of the temperature front comes from dispersion of the gas?
    answer: s_d
    hints:
      - Find the film coefficient, then the three terms of $M^2$ in [[eq:dispersion]]. Each term is a variance.
  b:
    ask: What share comes from the resistance of the film?
    answer: s_f
  c:
    ask: What share comes from conduction inside the cobbles?
    answer: s_s
  d:
    ask: Find the best switching time for cocurrent working.
    answer: t_hat
    hints:
      - The best switching time is the time that the front takes to cross the bed ([[eq:characteristic-time]]).
  e:
    ask: Find the efficiency of cocurrent working at that switching time.
    answer: eta_co
    tolerance: {abs: 0.7 %}
    physical: 0 to 100
    points: 2
    hints:
      - Periodic working loses more than a single blow does ([[eq:dispersion-cocurrent]]).
  f:
    ask: Find the efficiency of counterflow, with a switch every {{ t_sw }}.
    answer: eta_2
    tolerance: {abs: 0.7 %}
    physical: 0 to 100
    points: 2
    hints:
      - >
        For a shorter blow, scale the front's spread to the switching time before you find $P$ and $Q$
        ([[eq:switching]]).
mistakes:
  - with: {t_hat: t_hat / (1 - eps)}
    say: Only the share $1 - \epsilon$ of the bed is solid.
  - with: {s_d: sqrt(v_d) / M, s_f: sqrt(v_f) / M, s_s: sqrt(v_s) / M}
    say: It is the variances that add, so compare the terms of $M^2$ and not their roots.
  - with: {Re: Re / eps}
    say: The correlation takes the superficial velocity, not the velocity in the gaps.
  - with: {sigma_sw: M * t_hat}
    say: That is the spread after the whole characteristic time. In a shorter blow the front spreads less.
  - with: {M: sqrt(v_d) + sqrt(v_f) + sqrt(v_s)}
    say: It is the variances that add, not the standard deviations.
  - with:
      s_d: sqrt(v_d) / (sqrt(v_d) + sqrt(v_f) + sqrt(v_s))
      s_f: sqrt(v_f) / (sqrt(v_d) + sqrt(v_f) + sqrt(v_s))
      s_s: sqrt(v_s) / (sqrt(v_d) + sqrt(v_f) + sqrt(v_s))
    say: It is the variances that add, so compare the terms of $M^2$ and not their roots.
