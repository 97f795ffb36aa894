format: 1
id: levenspiel-11.13
title: Cooling catalyst in a standpipe
source: {work: levenspiel, item: Problem 11.13}
topics: [unsteady-conduction]
difficulty: 1
statement: |
  Catalyst powder leaves a dryer at {{ T0 }} and creeps down a standpipe, {{ H }} tall and {{ d }} in bore, as a
  packed plug moving at {{ u }}. A jacket holds the wall at {{ T_w }}. In bulk the powder has a thermal diffusivity of
  {{ alpha }}. There is no resistance between powder and wall, and no conduction along the pipe.
figure:
  alt: Powder moves down a jacketed standpipe.
  size: [300, 120]
  draw:
    - rect 122,24 178,100 fill=light
    - rect 138,18 162,106 fill=dots
    - arrow 150,2 150,17
    - text 158,8 right "{{ T0 }}, {{ u }}"
    - arrow 150,106 150,119
    - dim 110,24 110,100 left "{{ H }}"
    - leader 170,48 198,48 right "wall at {{ T_w }}"
    - leader 155,76 198,76 right "bore {{ d }}"
given:
  T0: {value: 300 degC, vary: 240 to 420 by 10}
  H: {value: 8 m, vary: 4 to 10 by 0.5}
  d: {value: 40 mm, vary: 35 to 70 by 5}
  u: {value: 16 mm/s, vary: 10 to 30 by 2}
  T_w: {value: 100 degC, vary: 40 to 120 by 10}
  alpha: {value: 0.20 mm^2/s, vary: 0.16 to 0.30 by 0.02}
solver:
  t:
    finds: the time in the pipe
    why: Each slice of the plug cools as a long cylinder for as long as it is in the pipe.
    is: H / u
    unit: s
  Fo:
    why: A long cylinder's volume over its area is $d/4$.
    is: alpha * t / (d / 4)**2
  thetabar:
    finds: the share still to come in the mean
    why: The share of the cooling still to come in the mean, at an infinite Biot number.
    is: transient.mean_temperature('cylinder', Fo)
    spread: 0.01
  T_m:
    why: Turn that share into a temperature.
    is: T_w + thetabar * (T0 - T_w)
    unit: degC
require:
  - Fo > 0.4
  - Fo < 1.5
parts:
  a:
    ask: Find the Fourier number of the leaving powder, based on volume over area.
    answer: Fo
    hints:
      - >
        Ride down with a slice of powder: it is a long cylinder whose surface is suddenly cooled. Its length for the
        Fourier number is in [[table:lengths]].
  b:
    ask: Find the mean temperature of the leaving powder.
    answer: T_m
    tolerance: {span: T0 - T_w}
    points: 2
    hints:
      - With no resistance at the wall, the Biot number is infinite. Use [[chart:transient.cylinder_mean]].
mistakes:
  - with: {Fo: Fo / 4, thetabar: "transient.mean_temperature('cylinder', 4 * Fo)"}
    say: That is based on the radius. For a long cylinder the volume over the area is half of the radius.
  - with: {thetabar: exp(-1.446 * Fo)}
    say: The first term of the series has a coefficient in front of its exponential. Do not leave it out.
