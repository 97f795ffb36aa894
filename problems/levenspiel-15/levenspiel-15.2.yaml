format: 1
id: levenspiel-15.2
title: More gas through the same packing
source:
  work: levenspiel
  item: Problem 15.2
  adapted: The new length is that which holds the same packing.
topics: [regenerators]
difficulty: 3
statement: |
  A tile works has a pair of regenerators {{ L0 }} long and {{ A0 }} in cross-section, packed to a voidage of
  {{ eps }} with glass balls {{ d }} across. Hot and cold gases each pass at a superficial velocity of {{ u0 }}. To
  serve more kilns, the same balls are moved into two shorter shells of {{ n }} times the diameter, and the flows are
  raised so that **the velocity stays the same**.

  The glass has a density of {{ rho_s }}, a specific heat of {{ C_s }} and a conductivity of {{ k_s }}. Both gases
  have a density of {{ rho }}, a viscosity of {{ mu }}, a specific heat of {{ C_g }} and a conductivity of {{ k_g }}.
  For the film use $Nu = 2 + 1.8 \, Re^{1/2} Pr^{1/3}$. Use the dispersion model, even if the beds are on the short
  side for it, and answer for the new beds.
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
    - dim 90,96 230,96 below "new length, $L$"
given:
  L0: {value: 54.5 m, vary: 12 to 27 by 1.5}
  A0: 1 m^2
  d: {value: 50 mm, vary: 20 to 35 by 5}
  eps: {value: 0.40, vary: 0.38 to 0.44 by 0.02}
  u0: {value: 4.0 m/s, vary: 0.7 to 1.4 by 0.1}
  n: {value: 2.0, vary: 1.3 to 2.2 by 0.1}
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
    finds: the new length
    why: The cross-section grows as the square of the diameter, and the same packing fills it to a smaller length.
    is: L0 / n**2
    unit: m
  G:
    finds: the superficial mass velocity
    why: The superficial mass velocity is unchanged.
    is: rho * u0
    unit: kg/(m^2*s)
  t_hat:
    finds: the characteristic time
    why: >
      The characteristic time, [[eq:characteristic-time]], is the heat capacity of the bed over the heat flow of the
      gas.
    is: rho_s * (1 - eps) * C_s * L / (G * C_g)
    unit: min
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
    unit: min
  sigma_sw:
    finds: the spread in the shorter blow
    why: >
      In a shorter blow the front spreads less: its variance is in proportion to the time ([[eq:switching]]).
    is: M * sqrt(t_hat * t_sw)
    unit: min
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
  - v_d > 0.06 * M**2 and v_s > 0.06 * M**2
  - M > 0.18
  - Nu < 82
parts:
  a:
    ask: Find the characteristic time, $\hat{t}$.
    answer: t_hat
    hints:
      - The same packing fills a wider shell to a smaller length. Then use [[eq:characteristic-time]].
  b:
    ask: Find the relative spread of the temperature front, $M = \sigma / \hat{t}$.
    answer: M
    hints:
      - Find the film coefficient, then the three terms of $M^2$ in [[eq:dispersion]].
  c:
    ask: Find the efficiency of cocurrent working, switched at $\hat{t}$.
    answer: eta_co
    tolerance: {abs: 0.7 %}
    physical: 0 to 100
    points: 2
    hints:
      - Periodic working loses more than a single blow does ([[eq:dispersion-cocurrent]]).
  d:
    ask: Find the efficiency of counterflow, switched at $\hat{t}$.
    answer: eta_1
    tolerance: {abs: 0.7 %}
    physical: 0 to 100
    hints:
      - Find $P$ and $Q$ from [[eq:switching]], and read [[chart:regenerators.counterflow]].
  e:
    ask: Find the efficiency of counterflow, switched at {{ r }} times $\hat{t}$.
    answer: eta_2
    tolerance: {abs: 0.7 %}
    physical: 0 to 100
    points: 2
    hints:
      - For a shorter blow, scale the front's spread to the switching time before you find $P$ and $Q$.
  f:
    ask: Find the film coefficient between gas and packing.
    answer: h
    hints:
      - The Reynolds number takes the superficial mass velocity in the bed ([[eq:bed-film]]).
mistakes:
  - with: {L: L0 / n}
    say: The cross-section goes as the square of the diameter.
  - with: {M: M**2}
    say: The three terms add up to $M^2$. Take the square root.
  - with: {Re: Re / eps}
    say: The correlation takes the superficial velocity, not the velocity in the gaps.
  - with: {sigma_sw: M * t_hat}
    say: That is the spread after the whole characteristic time. In a shorter blow the front spreads less.
  - with: {G: G / n**2}
    say: The flows are raised, so the velocity is the same as before.
  - with: {L: L0}
    say: The same packing fills the wider shell to a smaller length.
  - with: {M: sqrt(v_d) + sqrt(v_f) + sqrt(v_s)}
    say: It is the variances that add, not the standard deviations.
