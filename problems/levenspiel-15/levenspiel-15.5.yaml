format: 1
id: levenspiel-15.5
title: Hot air for a turbine-blade rig
source:
  work: levenspiel
  item: Problem 15.5
  adapted: >
    The bed's diameter and first temperature, and the size, voidage and properties of the balls, are supplied for a
    lost drawing.
topics: [regenerators]
difficulty: 3
statement: |
  A college wants to test turbine blades in short blasts of hot air. Air is drawn in at {{ T0 }}, and must cross a
  square test section, {{ a }} on a side, at {{ u }}, {{ T1 }} and one standard atmosphere. It could be heated as it
  flows, by electric heaters of {{ P_h }} each. Or it could be blown once through an insulated bed, {{ D }} in
  diameter, that has been slowly brought to {{ T1 }} beforehand. The bed would hold steel balls {{ d }} across, at a
  voidage of {{ eps }}.

  The solid has a density of {{ rho_s }}, a specific heat of {{ C_s }} and a conductivity of {{ k_s }}. Air has a
  molar mass of {{ M_a }}; throughout, give it a specific heat of {{ C_g }}, a viscosity of {{ mu }} and a
  conductivity of {{ k_g }}. For the film use $Nu = 2 + 1.8 \, Re^{1/2} Pr^{1/3}$.
figure:
  alt: Cool air passes through a hot packed bed and then through the test section.
  size: [330, 92]
  draw:
    - arrow 6,40 58,40 "{{ T0 }}"
    - pipe 180,40 280,40 width=16
    - rect 60,16 180,64 fill=dots
    - arrow 284,40 322,40
    - text 240,20 "test section"
    - text 245,62 "{{ T1 }}, {{ u }}"
    - text 120,78 "bed, {{ D }} in diameter"
given:
  T0: {value: 20 degC, vary: 10 to 25 by 5}
  a: {value: 0.30 m, vary: 0.22 to 0.36 by 0.02}
  u: {value: 30 m/s, vary: 20 to 40 by 2}
  T1: {value: 540 degC, vary: 500 to 600 by 10}
  P_h: {value: 1500 W, vary: [1500, 2000, 2500, 3000]}
  t_r: {value: 15 min, vary: 10 to 30 by 1}
  L: {value: 8 m, vary: 6 to 10 by 0.5}
  D: {value: 1.0 m, vary: 0.9 to 1.3 by 0.1}
  d: {value: 50 mm, vary: 25 to 55 by 5}
  eps: 0.40
  rho_s: 7820 kg/m^3
  C_s: 460 J/(kg*K)
  k_s: 16.3 W/(m*K)
  M_a: 28.9 g/mol
  C_g: 1046 J/(kg*K)
  mu: 0.0295 mPa*s
  k_g: 0.046 W/(m*K)
solver:
  rho:
    finds: the density of the hot air
    why: The velocity is that of the hot air, so find the density in the test section.
    is: p_atm * M_a / (R_gas * T1)
    unit: kg/m^3
  mdot:
    why: The flow of air.
    is: rho * u * a**2
    unit: kg/s
  q:
    finds: the heating power
    why: The power needed to heat it.
    is: mdot * C_g * (T1 - T0)
    unit: kW
  N:
    finds: the number of heaters
    why: Round up to whole heaters.
    is: ceil(q / P_h)
  W:
    finds: the mass of solid
    why: Behind a flat front the solid cools through the same range as the air warms, so the temperatures cancel.
    is: mdot * C_g * t_r / C_s
    unit: t
  L_f:
    finds: the length of bed
    why: The length of bed that holds this mass.
    is: 4 * W / (rho_s * (1 - eps) * pi * D**2)
    unit: m
  G:
    finds: the superficial mass velocity
    why: The superficial mass velocity.
    is: 4 * mdot / (pi * D**2)
    unit: kg/(m^2*s)
  t_hat:
    finds: the characteristic time
    why: Now the long bed. Its characteristic time is the heat capacity of the bed over the heat flow of the gas.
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
    negligible:
      v_s: Steel conducts so well that its term is about 1% of the variance.
  t_max:
    finds: the longest run
    why: The middle of the cold front leaves at $\hat{t}$, and its leading edge $2.5 \, \sigma$ sooner.
    is: t_hat * (1 - 2.5 * M)
    unit: min
require:
  - M < 0.3
  - Nu < 82
parts:
  a:
    ask: How many electric heaters would be needed?
    answer: N
    tolerance: {rel: 2%, abs: 1}
    hints:
      - Find the mass flow from the conditions in the test section, where the air is hot.
  b:
    ask: By the flat-front model, what mass of solid is needed for a run of {{ t_r }}?
    answer: W
    hints:
      - The solid gives up all the heat that the air takes during the run.
  c:
    ask: What length of bed is that?
    answer: L_f
    hints:
      - Only part of the bed's volume is solid.
  d:
    ask: >
      A bed {{ L }} long is built. Find the relative spread of its front, $M = \sigma / \hat{t}$, by the dispersion
      model.
    answer: M
    points: 2
    hints:
      - Find the mass velocity in the bed and the film coefficient, then the three terms of [[eq:dispersion]].
  e:
    ask: >
      How long a run does this bed allow? The air stays hot enough until $2.5 \, \sigma$ before the middle of the
      front arrives.
    answer: t_max
    tolerance: 4%
    points: 2
    hints:
      - The middle of the front reaches the outlet at the bed's characteristic time ([[eq:characteristic-time]]).
  f:
    ask: Find the film coefficient between gas and packing.
    answer: h
    hints:
      - The Reynolds number takes the superficial mass velocity in the bed ([[eq:bed-film]]).
mistakes:
  - with: {rho: p_atm * M_a / (R_gas * T0)}
    say: The velocity is given in the test section, where the air is hot and thin.
  - with: {L_f: L_f * (1 - eps)}
    say: Only the share $1 - \epsilon$ of the bed is solid.
  - with: {t_max: t_hat}
    say: >
      The front is not sharp: the air starts to cool well before its middle arrives.
  - with: {Re: Re / eps}
    say: The correlation takes the superficial velocity, not the velocity in the gaps.
  - with: {G: rho * u}
    say: That is the mass velocity in the test section. The bed is wider.
  - with: {t_max: t_r * (1 - 2.5 * M)}
    when: apart(t_r, t_hat, 0.08)
    say: The long bed has its own characteristic time, which is not the run asked for earlier.
  - with: {M: sqrt(v_d) + sqrt(v_f) + sqrt(v_s)}
    say: It is the variances that add, not the standard deviations.
