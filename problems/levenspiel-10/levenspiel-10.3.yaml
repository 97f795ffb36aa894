format: 1
id: levenspiel-10.3
title: A beacon adrift near Mars
source: {work: levenspiel, item: Problem 10.3}
topics: [combined-resistances]
booklet: [heat-mechanisms, properties]
difficulty: 2
statement: |
  A spent radio beacon, a hollow ball with a skin of {{ skin }}, tumbles along near the orbit of Mars, {{ r }} from
  the centre of the Sun. The skin absorbs {{ skin.alpha }} of the sunlight that strikes it, and has an emissivity of
  {{ skin.eps }} at its own temperature, which is uniform. No heat comes from within or from any planet, and space
  sends back nothing. Take the Sun as a blackbody of radius {{ R_s }} at {{ T_s }}.
figure:
  alt: Parallel sunlight falls on a ball, which radiates in every direction.
  size: [300, 96]
  draw:
    - arrow 40,32 150,32 "sunlight"
    - arrow 40,48 150,48
    - arrow 40,64 150,64
    - circle 200,48 r=20 fill=light "$T$"
    - arrow 223,48 245,48 dashed
    - arrow 216,32 232,16 dashed
    - arrow 216,64 232,80 dashed
    - arrow 200,25 200,5 dashed
    - arrow 200,71 200,91 dashed
    - arrow 184,32 168,16 dashed
    - arrow 184,64 168,80 dashed
    - text 250,48 right "emission"
given:
  skin:
    value: steel
    choose:
      steel: {text: polished stainless steel, alpha: 0.37, eps: 0.16}
      paint: {text: aluminium paint, alpha: 0.55, eps: 0.59}
      white: {text: white paint, alpha: 0.18, eps: 0.94}
      copper: {text: polished copper, alpha: 0.18, eps: 0.03}
      foil: {text: bright aluminium, alpha: 0.15, eps: 0.05}
      zinc: {text: dull zinc, alpha: 0.89, eps: 0.25}
      titanium: {text: blasted titanium, alpha: 0.62, eps: 0.35}
  r: {value: 228000000 km, vary: 190000000 to 270000000 by 2000000}
  R_s: 695000 km
  T_s: {value: 6150 K, vary: 5750 to 6150 by 50}
solver:
  G:
    why: The Sun's output spreads over a sphere of radius $r$.
    is: sigma_sb * T_s**4 * (R_s / r)**2
    unit: W/m^2
  q:
    finds: the sunlight absorbed for each square metre of skin
    why: >
      The ball catches sunlight on a disc, $\pi R^2$, but emits from its whole skin, $4 \pi R^2$. Each square metre of
      skin must shed this much.
    is: skin.alpha * G / 4
    unit: W/m^2
  T:
    why: At steady state it emits just what it absorbs.
    is: (q / (skin.eps * sigma_sb))**(1/4)
    unit: K
parts:
  a:
    ask: Find the flux of sunlight at the beacon.
    answer: G
    hints:
      - All that leaves the Sun passes through an imaginary sphere as large as the orbit.
  b:
    ask: Find the beacon's steady temperature.
    answer: T
    tolerance: 2.5 K
    points: 2
    hints:
      - Balance the sunlight absorbed against the radiation emitted. The size of the ball cancels.
      - The area that catches sunlight is not the area that emits.
mistakes:
  - with: {q: 4 * q}
    say: Sunlight is caught over the ball's shadow, but the whole skin emits.
  - with: {q: 2 * q}
    say: >
      The lit half is tilted to the rays: use the area of the ball's shadow.
  - with: {q: skin.eps * G / 4}
    say: The skin is not grey, so its absorptivity for sunlight and its emissivity do not cancel.
