format: 1
id: levenspiel-11.6
title: A power cut at the sludge burner
source:
  work: levenspiel
  item: Problem 11.6
  adapted: The room temperature is supplied, and the faces reach it at once instead of in an hour.
topics: [unsteady-conduction]
difficulty: 2
statement: |
  A power cut stops the fan of a sewage works' fluidised burner, and the sand, at {{ T0 }}, settles into a layer
  {{ H }} deep and {{ D }} across. Its thermal diffusivity is {{ alpha }}. The side wall is well insulated. Take the
  top and bottom faces of the layer to fall at once to {{ T_a }} and stay there. The fuel will light again by itself
  only in sand at {{ T_i }} or more.

  There are two ways to restart. In a *gentle* start a trickle of air leaves the layer undisturbed, and the fire
  spreads from the hottest sand. In a *full* start the fan at once fluidises the bed and mixes it completely.
figure:
  alt: A settled layer of sand, insulated at the side, loses heat from its top and bottom.
  size: [300, 104]
  draw:
    - rect 70,32 230,72 fill=dots
    - rect 60,20 70,84 fill=hatch
    - rect 230,20 240,84 fill=hatch
    - arrow 110,30 110,10
    - arrow 110,74 110,94
    - text 165,22 "face at {{ T_a }}"
    - text 165,83 "face at {{ T_a }}"
    - dim 250,32 250,72 right "{{ H }}"
given:
  T0: {value: 850 degC, vary: 800 to 950 by 10}
  H: {value: 1.0 m, vary: 0.6 to 1.4 by 0.1}
  D: {value: 4 m, vary: 3 to 6 by 0.5}
  alpha: {value: 1.00 mm^2/s, vary: 0.50 to 1.20 by 0.05}
  T_a: {value: 20 degC, vary: 90 to 150 by 10}
  T_i: {value: 600 degC, vary: 590 to 720 by 10}
solver:
  L:
    finds: the volume over the area
    why: >
      No heat leaves through the side, so the layer is a slab that cools from both faces. Its $V/A$ is half its depth.
    is: H / 2
    unit: m
  theta:
    finds: the share still to come
    why: The share of the cooling still to come at the ignition temperature.
    is: (T_i - T_a) / (T0 - T_a)
  Fo_a:
    finds: the Fourier number for a gentle start
    why: A gentle start needs only the mid-plane to be hot enough. The Biot number is infinite.
    is: transient.fourier_for_centre('slab', theta)
    spread: 4%
  t_a:
    finds: the time for a gentle start
    why: Turn the Fourier number into a time.
    is: Fo_a * L**2 / alpha
    unit: h
  Fo_b:
    finds: the Fourier number for a full start
    why: >
      Mixing brings all the sand to its mean temperature. Up to a Fourier number of 0.2, the form for short times,
      $\bar{\theta} = 1 - 2 \sqrt{Fo / \pi}$, gives the same as the series.
    is: transient.fourier_for_mean('slab', theta)
    spread: 6%
  t_b:
    finds: the time for a full start
    why: Turn that into a time.
    is: Fo_b * L**2 / alpha
    unit: h
  merits:
    why: >
      The middle is always hotter than the mean, so a gentle start works for longer, but the fire then takes time to
      spread, and unstirred sand may overheat and fuse. A full start is quick and even, but if it fails it has thrown
      the hot core away.
    all_of:
      patient: otherwise
      quick: otherwise
require:
  - 0.69 < theta < 0.74
parts:
  a:
    ask: How long may the power stay off, if a gentle start is to work?
    answer: t_a
    points: 2
    hints:
      - Through which faces does the layer lose heat? That settles its shape, and its length in [[table:lengths]].
      - A gentle start depends on the hottest point in the layer.
  b:
    ask: How long may it stay off, if a full start is to work?
    answer: t_b
    points: 2
    hints:
      - What temperature has the sand once it is mixed? The time is short, so one term of the series may not serve.
  c:
    ask: Which of these are true?
    kind: choices
    answer: merits
    options:
      patient: A gentle start can cope with the longer stoppage
      quick: A full start, if it lights, brings the whole bed back to work sooner
      even: A gentle start runs less risk of local overheating
      retry: A failed full start leaves the hot core intact for a gentle one
    hints:
      - Think of where the heat lies in the settled layer, and of what mixing does to it.
mistakes:
  - with: {L: H}
    say: The layer cools through both faces, so $L$ is half its depth.
  - with: {theta: 1 - theta}
    say: The charts show the share of the cooling still to come, not the share already made.
  - with: {Fo_b: Fo_a}
    say: Fluidising mixes the cold faces into the hot core, so the mean temperature decides.
    keep: true
  - with: {Fo_b: ln(0.8106 / theta) / 2.467}
    say: One term of the series is not enough so early. Use the chart, or the form for short times.
  - with: {theta: (T_i - qty("0 degC")) / (T0 - qty("0 degC"))}
    say: Measure both temperatures from that of the faces, not from 0 °C.
