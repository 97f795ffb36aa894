format: 1
id: levenspiel-9.1
title: Three finishes for a weather station
source:
  work: levenspiel
  item: Problem 9.1
  adapted: Further finishes, the limits of each class, and the last part with its data are ours.
topics: [heat-mechanisms]
booklet: [properties]
difficulty: 1
statement: |
  Three finishes are on offer for the box that houses a mountain weather station. The catalogue gives each one's
  absorptivity for sunlight and its emissivity near room temperature.

  | Finish | Absorptivity for sunlight | Emissivity |
  | 1. {{ A }} | {{ A.alpha }} | {{ A.eps }} |
  | 2. {{ B }} | {{ B.alpha }} | {{ B.eps }} |
  | 3. {{ C }} | {{ C.alpha }} | {{ C.eps }} |

  Count a surface as nearly black if it absorbs at least 0.9 of both sunlight and room-temperature radiation. Failing
  that, count it as grey if the two shares that it absorbs differ by less than 0.1.
given:
  A:
    value: black
    choose:
      black: {text: Matt black paint, alpha: 0.97, eps: 0.97}
      soot: {text: Lampblack, alpha: 0.96, eps: 0.95}
      primer: {text: Zinc-rich primer, alpha: 0.72, eps: 0.75}
      galvanised: {text: Weathered galvanising, alpha: 0.89, eps: 0.25}
      brick: {text: Brick-red paint, alpha: 0.72, eps: 0.93}
  B:
    value: white
    choose:
      white: {text: Gloss white paint, alpha: 0.18, eps: 0.94}
      cream: {text: Cream enamel, alpha: 0.32, eps: 0.91}
      epoxy: {text: Carbon-filled epoxy, alpha: 0.95, eps: 0.92}
      bronze: {text: Bronze paint, alpha: 0.48, eps: 0.52}
      steel: {text: Polished stainless steel, alpha: 0.37, eps: 0.16}
  C:
    value: aluminium
    choose:
      aluminium: {text: Aluminium paint, alpha: 0.55, eps: 0.59}
      flake: {text: Iron-flake paint, alpha: 0.66, eps: 0.62}
      bitumen: {text: Bitumen paint, alpha: 0.93, eps: 0.92}
      copper: {text: Polished copper, alpha: 0.18, eps: 0.03}
      lime: {text: Limewash, alpha: 0.25, eps: 0.91}
  G: {value: 900 W/m^2, vary: 600 to 1050 by 25}
  T1: {value: 30 degC, vary: 20 to 55 by 1}
  T2: {value: 20 degC, vary: 0 to 20 by 1}
solver:
  kind_1:
    why: >
      A surface's absorptivity for room-temperature radiation equals its emissivity at that temperature, so compare
      the two columns. The subscripts A, B and C stand for finishes 1, 2 and 3.
    cases:
      black: min(A.alpha, A.eps) >= 0.9
      grey: abs(A.alpha - A.eps) < 0.1
      neither: otherwise
  kind_2:
    why: The same test for the second finish.
    cases:
      black: min(B.alpha, B.eps) >= 0.9
      grey: abs(B.alpha - B.eps) < 0.1
      neither: otherwise
  kind_3:
    why: And for the third.
    cases:
      black: min(C.alpha, C.eps) >= 0.9
      grey: abs(C.alpha - C.eps) < 0.1
      neither: otherwise
  q_sun:
    finds: the sunlight absorbed
    why: The lid absorbs sunlight according to its solar absorptivity.
    is: B.alpha * G
    unit: W/m^2
  q_out:
    finds: the net exchange with the surroundings
    why: Its exchange with the surroundings is all at long wavelengths, where the emissivity applies.
    is: B.eps * sigma_sb * (T1**4 - T2**4)
    unit: W/m^2
  q:
    finds: the net gain
    why: The net gain is the difference.
    is: q_sun - q_out
    unit: W/m^2
require:
  - kind_1 != kind_2 or kind_2 != kind_3
  - q > 0.3 * q_sun
  - T1 - T2 >= qty("5 delta_degC")
  - (1 - B.eps) * q_out > 0.03 * B.eps * q
parts:
  a:
    ask: How would you class finish 1?
    kind: choice
    answer: kind_1
    options:
      black: Nearly a blackbody
      grey: Grey, but not black
      neither: Neither black nor grey
    shuffle: false
    hints:
      - >
        At any one temperature, a surface absorbs as well as it emits. Which column tells you how it absorbs
        room-temperature radiation?
  b:
    ask: How would you class finish 2?
    kind: choice
    answer: kind_2
    options:
      black: Nearly a blackbody
      grey: Grey, but not black
      neither: Neither black nor grey
    shuffle: false
  c:
    ask: How would you class finish 3?
    kind: choice
    answer: kind_3
    options:
      black: Nearly a blackbody
      grey: Grey, but not black
      neither: Neither black nor grey
    shuffle: false
  d:
    ask: >
      The lid has finish 2 and is at {{ T1 }}. Sunlight of {{ G }} falls on it, and its surroundings radiate as a
      blackbody at {{ T2 }}. Find its net gain by radiation, for each square metre.
    answer: q
    points: 2
    hints:
      - Sunlight and the glow of the surroundings lie at very different wavelengths. Treat them separately.
      - The exchange with the surroundings follows [[eq:radiation]], with absolute temperatures.
mistakes:
  - with: {q_sun: B.eps * G}
    when: apart(B.eps, B.alpha, 0.05)
    say: Sunlight is absorbed according to the solar absorptivity, not the emissivity.
  - with: {q_out: sigma_sb * (B.eps * T1**4 - B.alpha * T2**4)}
    when: apart(B.eps, B.alpha, 0.05)
    say: >
      The surroundings radiate at long wavelengths, so the lid absorbs their radiation according to its emissivity,
      not its solar absorptivity.
  - with: {q_out: B.alpha * sigma_sb * (T1**4 - T2**4)}
    when: apart(B.eps, B.alpha, 0.15)
    say: The solar absorptivity is for sunlight alone. The exchange with the surroundings takes the emissivity.
  - with: {q_out: sigma_sb * (B.eps * T1**4 - T2**4)}
    when: B.eps < 0.85
    say: >
      The lid absorbs only part of what its surroundings radiate: the share that its emissivity gives.
