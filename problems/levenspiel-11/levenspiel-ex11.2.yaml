format: 1
id: levenspiel-ex11.2
title: Curing a resin block in hot oil
source: {work: levenspiel, item: Example 11.2}
topics: [unsteady-conduction]
difficulty: 3
statement: |
  A block of filled resin, {{ x }} long, {{ y }} thick and {{ z }} wide, comes out of a cold store at {{ T0 }} and is
  hung in oil at {{ T_f }} for {{ t }} to cure. The resin has a conductivity of {{ k }} and a thermal diffusivity of
  {{ alpha }}; curing gives off no heat to speak of. The film coefficient is {{ h_e }} on the two small ends and
  {{ h }} on the four long faces.
figure:
  alt: A rectangular block with its three sides marked.
  size: [300, 100]
  draw:
    - poly 70,46 200,46 236,18 106,18 fill=white
    - rect 70,46 200,74 fill=light
    - poly 200,46 236,18 236,46 200,74 fill=mid
    - dim 70,84 200,84 below "{{ x }}"
    - dim 60,46 60,74 left "{{ y }}"
    - text 224,68 right "{{ z }}"
    - leader 226,36 252,26 right "end"
given:
  x: {value: 6 cm, vary: 2.6 to 3.4 by 0.2}
  y: {value: 1.0 cm, vary: 1.4 to 1.8 by 0.1}
  z: {value: 2.0 cm, vary: 1.9 to 2.4 by 0.1}
  T0: {value: 0 degC, vary: -10 to 10 by 5}
  T_f: {value: 180 degC, vary: 140 to 200 by 5}
  t: {value: 5 min, vary: 4 to 7 by 0.5}
  k: 0.5 W/(m*K)
  alpha: 0.17 mm^2/s
  h_e: {value: 150 W/(m^2*K), vary: 240 to 340 by 20}
  h: {value: 100 W/(m^2*K), vary: 50 to 80 by 5}
solver:
  Bi_x:
    finds: the Biot number between the ends
    why: >
      The block is where three slabs cross. For each, $V/A$ is half its thickness. First the slab between the two
      ends.
    is: h_e * x / (2 * k)
  Fo_x:
    finds: the Fourier number between the ends
    why: Its Fourier number.
    is: alpha * t / (x / 2)**2
  theta_x:
    finds: the centre's share for the slab between the ends
    why: The share of the change still to come at its mid-plane.
    is: transient.temperature('slab', Fo_x, Bi_x)
    spread: 0.012
  thetabar_x:
    finds: the mean share for the slab between the ends
    why: Now the share still to come in the mean temperature.
    is: transient.mean_temperature('slab', Fo_x, Bi_x)
    spread: 0.015
  Bi_y:
    finds: the Biot number across the thickness
    why: The slab across the thickness, with the coefficient of the long faces.
    is: h * y / (2 * k)
  Fo_y:
    finds: the Fourier number across the thickness
    why: Its Fourier number.
    is: alpha * t / (y / 2)**2
  theta_y:
    finds: the centre's share for the slab across the thickness
    why: The share still to come at its mid-plane.
    is: transient.temperature('slab', Fo_y, Bi_y)
    spread: 0.012
  thetabar_y:
    finds: the mean share for the slab across the thickness
    why: Now the share still to come in the mean temperature.
    is: transient.mean_temperature('slab', Fo_y, Bi_y)
    spread: 0.015
  Bi_z:
    finds: the Biot number across the width
    why: The slab across the width, with the coefficient of the long faces.
    is: h * z / (2 * k)
  Fo_z:
    finds: the Fourier number across the width
    why: Its Fourier number.
    is: alpha * t / (z / 2)**2
  theta_z:
    finds: the centre's share for the slab across the width
    why: The share still to come at its mid-plane.
    is: transient.temperature('slab', Fo_z, Bi_z)
    spread: 0.012
  thetabar_z:
    finds: the mean share for the slab across the width
    why: Now the share still to come in the mean temperature.
    is: transient.mean_temperature('slab', Fo_z, Bi_z)
    spread: 0.015
  T_c:
    finds: the temperature at the centre
    why: At the block's centre, the share still to come is the product of the three.
    is: T_f - theta_x * theta_y * theta_z * (T_f - T0)
    unit: degC
  Q_max:
    finds: the greatest heat
    why: The heat that would bring the whole block to the oil's temperature, with $\rho C = k / \alpha$.
    is: k / alpha * x * y * z * (T_f - T0)
    unit: kJ
  Q:
    finds: the heat taken up
    why: The shares of heat still to come multiply too. The rest has gone in.
    is: Q_max * (1 - thetabar_x * thetabar_y * thetabar_z)
    unit: kJ
require:
  - theta_y * theta_z * (1 - theta_x) > 0.06
parts:
  a:
    ask: Find the temperature at the centre of the block when the time is up.
    answer: T_c
    tolerance: {span: T_f - T0}
    points: 3
    hints:
      - >
        Treat the block as the crossing of three slabs, each with its own Biot and Fourier numbers
        ([[chart:transient.slab_centre]]).
      - Multiply the shares of the change that are still to come, never the shares already made.
  b:
    ask: Find the heat that the block would take up if it were left in the oil for ever.
    answer: Q_max
    hints:
      - The conductivity and the diffusivity together give $\rho C$.
  c:
    ask: Find the heat that it has taken up when the time is up.
    answer: Q
    points: 2
    hints:
      - The heat follows the mean temperature, which has its own chart, [[chart:transient.slab_mean]].
mistakes:
  - with: {Q: Q_max * (1 - thetabar_x) * (1 - thetabar_y) * (1 - thetabar_z)}
    say: It is the shares still to come that multiply, not the shares already taken up.
  - with: {Fo_x: Fo_x / 4, Fo_y: Fo_y / 4, Fo_z: Fo_z / 4, Bi_x: 2 * Bi_x, Bi_y: 2 * Bi_y, Bi_z: 2 * Bi_z}
    say: A slab that is heated on both faces has half its thickness for $L$.
  - with: {Q: Q_max - Q}
    when: apart(Q, Q_max - Q, 0.2)
    say: That is the heat still to be taken up.
  - with:
      theta_x: 1
      thetabar_x: 1
    say: Heat enters through the two ends as well. Bring in a third slab, as thick as the block is long.
  - with:
      theta_x: 1
      thetabar_x: 1
      theta_z: 1
      thetabar_z: 1
    say: That treats the block as one wide slab. Heat enters through all six faces.
  - with: {T_c: T0 + (1 - theta_x) * (1 - theta_y) * (1 - theta_z) * (T_f - T0)}
    say: It is the shares still to come that multiply, not the shares already made.
  - with: {Q: Q_max * (1 - theta_x * theta_y * theta_z)}
    say: That takes the whole block to be at the temperature of its centre. Use the mean temperature.
published:
  T_c: 151 degC
  Q_max: 6353 J
  Q: 5756 J
  thetabar_x:
    printed: 0.76
    erratum: The book misreads its chart; the series gives 0.82.
  Fo_x:
    printed: 0.055
    erratum: The book's arithmetic slips; its own figures give 0.057.
