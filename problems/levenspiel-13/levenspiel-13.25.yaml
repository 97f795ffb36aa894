format: 1
id: levenspiel-13.25
title: Raising steam from a batch of stand oil
source: {work: levenspiel, item: Problem 13.25}
topics: [recuperators]
difficulty: 2
statement: |
  A maker of printing inks cooks linseed oil in batches of {{ W }} (specific heat {{ C }}). Each must then be cooled
  from {{ T0 }} to {{ T_end }} in {{ t }}, in the same stirred, lagged kettle. Water at its boiling point is fed to a
  coil in the kettle, and boils there, so that the whole coil is at {{ T_b }}. The overall coefficient is {{ U }}, and
  the latent heat of the water is {{ lam }}.
figure:
  alt: A stirred kettle of oil, cooled by water that boils in a coil.
  size: [340, 112]
  draw:
    - tank 120,26 220,104 level=40
    - arrow 92,14 134,14 134,50
    - line 134,50 134,86
    - coil 134,86 206,86 width=16
    - arrow 206,86 206,14 248,14
    - line 170,18 170,62
    - line 160,62 180,62 thick
    - text 89,16 left "water, {{ T_b }}"
    - text 251,16 right "steam, {{ T_b }}"
    - text 226,76 right "oil, {{ W }} // from {{ T0 }}"
given:
  W: {value: 1000 kg, vary: 600 to 2500 by 100}
  C: {value: 3000 J/(kg*K), vary: 2400 to 3000 by 100}
  T0: {value: 300 degC, vary: 250 to 310 by 5}
  T_end: {value: 120 degC, vary: 110 to 140 by 5}
  T_b: 100 degC
  t: {value: 2.0 h, vary: 1.0 to 3.0 by 0.25}
  U: {value: 1000 W/(m^2*K), vary: 600 to 1100 by 50}
  lam: 2290 kJ/kg
solver:
  A:
    finds: the area of the coil
    why: >
      The coil stays at one temperature, so $W C \, dT/dt = -U A (T - T_b)$. Integrate over the run and solve for the
      area.
    is: W * C / (U * t) * ln((T0 - T_b) / (T_end - T_b))
    unit: m^2
  Q:
    finds: the heat that the oil gives up
    why: The heat that the oil gives up.
    is: W * C * (T0 - T_end)
    unit: MJ
    diagram:
      hot: "T0, T_end"
      cold: "T_b"
      note: The oil from the start of the run to its end, above the boiling water.
  W_s:
    finds: the mass of steam
    why: The water arrives at its boiling point, so all of that heat makes steam.
    is: Q / lam
    unit: kg
parts:
  a:
    ask: What area must the coil have?
    answer: A
    points: 2
    hints:
      - The gap between the oil and the boiling water decays exponentially with time.
      - Use [[eq:batch]] with [[table:batch]], and solve for the area.
  b:
    ask: What mass of steam does one batch raise?
    answer: W_s
    hints:
      - The steam follows from a heat balance alone.
mistakes:
  - with: {A: W * C * (T0 - T_end) / (U * t * ((T0 - T_b) + (T_end - T_b)) / 2)}
    say: The oil spends most of the run near its final temperature, so the arithmetic mean overstates the driving force.
  - with: {Q: W * C * (T0 - T_b)}
    say: The oil is not cooled all the way to the temperature of the coil.
