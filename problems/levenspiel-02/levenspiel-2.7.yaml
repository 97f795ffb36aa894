format: 1
id: levenspiel-2.7
title: A hose that weeps
source: {work: levenspiel, item: Problem 2.7}
topics: [pipe-flow]
difficulty: 2
statement: |
  To keep a new concrete slab damp while it cures, a builder lays {{ L }} of porous hose across it, plugs one end and
  joins the other to a tap. The hose is {{ d_o }} across outside and {{ d_i }} inside. Straight, round pores of
  diameter {{ d }} run through the wall, so each is as long as the wall is thick. There are {{ n }} pores in each
  {{ A }} of the outer surface.

  The water inside is at {{ dp }} gauge all along the hose. It has a density of {{ rho }} and a viscosity of
  {{ mu }}. Count only wall friction in the pores.
figure:
  alt: The hose in cross-section, with pores running straight through its wall.
  size: [260, 104]
  draw:
    - circle 100,52 r=42 fill=mid
    - circle 100,52 r=27 fill=white
    - line 100,25 100,10 thick
    - line 100,79 100,94 thick
    - line 119,33 130,22 thick
    - line 81,33 70,22 thick
    - line 119,71 130,82 thick
    - line 81,71 70,82 thick
    - dim 73,52 127,52 above "{{ d_i }}"
    - dim 48,10 48,94 left "{{ d_o }}"
    - leader 126,26 165,20 "pore, {{ d }}"
given:
  L: {value: 15 m, vary: 10 to 30 by 1}
  d_i: {value: 20 mm, vary: [16, 18, 20]}
  d_o: {value: 30 mm, vary: 24 to 32 by 2}
  d: {value: 10 um, vary: 8 to 14 by 1}
  n: {value: 100, vary: 50 to 150 by 10}
  A: 1 cm^2
  dp: {value: 100 kPa, vary: 60 to 200 by 10}
  rho: 998 kg/m^3
  mu: 1.00 mPa*s
solver:
  N:
    finds: the number of pores
    why: Count the pores on the whole outer surface.
    is: n * pi * d_o * L / A
  L_p:
    finds: the length of a pore
    why: Each pore is as long as the wall is thick.
    is: (d_o - d_i) / 2
    unit: mm
  u:
    why: >
      So fine a pore should run laminar. With $f = 16/Re$, the balance $\Delta p/\rho = 2 f L_p u^2/d$ gives the
      velocity directly.
    is: dp * d**2 / (32 * mu * L_p)
    unit: mm/s
  Re:
    finds: the Reynolds number
    why: The Reynolds number is far below 2100, which confirms it.
    is: d * u * rho / mu
  Q:
    finds: the seepage from the whole hose
    why: The pores work side by side, so their flows add.
    is: N * u * pi * d**2 / 4
    unit: L/h
parts:
  a:
    ask: Find the mean velocity in a pore.
    answer: u
    points: 2
    hints:
      - Each pore is a tiny pipe with the whole pressure difference across it.
      - Assume laminar flow ([[eq:laminar-friction]]), and check the Reynolds number afterwards.
  b:
    ask: At what rate does water seep from the whole hose?
    answer: Q
    points: 2
    hints:
      - The pores work side by side. Count them from the area of the outer surface.
mistakes:
  - with: {L_p: d_o - d_i}
    say: The wall's thickness is half the difference of the two diameters.
  - with: {N: n * pi * d_i * L / A}
    say: The pores are counted on the outer surface.
  - with: {u: 2 * u}
    say: That is the velocity on the axis of a pore. The mean is wanted.
  - with: {L_p: L}
    say: The water is held back in the pores, whose length is the wall's thickness, not the hose's length.
  - with: {u: u / 4}
    say: 64/Re is Darcy's friction factor. The loss $2fLu^2/d$ takes Fanning's, 16/Re.
