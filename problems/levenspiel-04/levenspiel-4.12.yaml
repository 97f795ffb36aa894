format: 1
id: levenspiel-4.12
title: A wider line for a longer run
source: {work: levenspiel, item: Problem 4.12}
topics: [vacuum-flow]
difficulty: 3
statement: |
  A plant puts a metal film on headlamp reflectors in several identical chambers, each with an identical pump on a
  line of {{ d }} bore. The slow stage of every batch takes a chamber from {{ p_start }} to {{ p_end }}. With a line
  {{ L1 }} long this takes {{ t1 }}, and with one {{ L2 }} long it takes {{ t2 }}. The pumps are to move to the
  basement, on new lines {{ L3 }} long, and the stage must then take only {{ t1 }}.

  The gas is air at 20 °C, the chambers are far wider than the lines, and the pumps' speed is constant. Take the
  lowest pressure that a chamber could ever reach as {{ p_lim }}, whatever its line.
figure:
  alt: Three identical chambers are joined to identical pumps by a short line, a longer line and the long line now planned.
  size: [320, 104]
  draw:
    - rect 8,6 58,30 fill=light "chamber"
    - pipe 58,20 128,20 width=6 "{{ L1 }}"
    - pump 138,20 r=10 right "{{ t1 }}"
    - rect 8,40 58,64 fill=light "chamber"
    - pipe 58,54 168,54 width=6 "{{ L2 }}"
    - pump 178,54 r=10 right "{{ t2 }}"
    - rect 8,74 58,98 fill=light "chamber"
    - pipe 58,88 248,88 width=6 "{{ L3 }}"
    - pump 258,88 r=10 right "planned"
given:
  p_start: 100 mPa
  p_end: 1 mPa
  p_lim: {value: 0.36 mPa, vary: 0.20 to 0.60 by 0.02}
  d: {value: 50 mm, vary: 40 to 70 by 5}
  L1: {value: 1 m, vary: [1.0, 1.2, 1.5]}
  L2: {value: 2 m, vary: [2.0, 2.5, 3.0]}
  L3: {value: 8 m, vary: 5 to 12 by 0.5}
  t1: {value: 42 min, vary: 24 to 60 by 1}
  line_share: {value: 0.5, vary: 0.35 to 0.60 by 0.05}
  t2: {is: t1 * (1 + line_share * (L2 - L1) / L1), unit: min, round: 1}
solver:
  pd:
    why: Even at the start $p \, d$ is below 0.01 Pa·m, and the pressure soon falls far lower, so the flow is molecular.
    finds: the product of pressure and bore
    is: p_start * d
    unit: Pa*m
    symbol: (p d)
  R1:
    why: The resistance of the shortest line, without its entrance.
    finds: the resistance of the shortest line
    is: 1 / vacuum.molecular_pipe(d, L1)
    unit: s/m^3
  R2:
    why: The same for the other line now in use.
    finds: the resistance of the longer line
    is: 1 / vacuum.molecular_pipe(d, L2)
    unit: s/m^3
  R_tot:
    why: >
      The volume and the pressures are the same, so the time is proportional to the whole resistance, $1/S_0$. The
      extra time is due to $R_2 - R_1$. That fixes the whole resistance with the shortest line.
    finds: the whole resistance
    is: (R2 - R1) * t1 / (t2 - t1)
    unit: s/m^3
  C_or:
    why: The conductance of a line's entrance, in molecular flow.
    finds: the conductance of the entrance
    is: vacuum.molecular_orifice(d)
    unit: m^3/s
  R_or:
    why: Its resistance is the reciprocal.
    finds: the resistance of the entrance
    is: 1 / C_or
    unit: s/m^3
  S_p:
    why: What the line and its entrance leave of the whole is the pump's resistance.
    finds: the pump's speed
    is: 1 / (R_tot - R1 - R_or)
    unit: L/s
  d_new:
    why: For the same time, the new line and its entrance must resist just as much as the shortest line and its entrance.
    finds: the new bore
    solve: 1 / vacuum.molecular_orifice(d_new) + 1 / vacuum.molecular_pipe(d_new, L3) == R_or + R1
    between: [5 mm, 1000 mm]
    unit: mm
    negligible:
      "1 / vacuum.molecular_orifice(d_new)": >
        Left out of both lines, the entrance moves the bore by about 1%. Part (a) is where it shows.
require:
  - R_or * S_p > 0.04
parts:
  a:
    ask: Find the speed of one pump.
    answer: S_p
    tolerance: 3%
    hints:
      - >
        Work out $p \, d$ where the pressure is highest, to see which kind of flow this is: [[section:vacuum-flow]]
        gives the limits.
      - >
        The time is in proportion to the sum of the resistances of the entrance, the line and the pump. What causes
        the difference between the two times?
  b:
    ask: Find the bore that the new lines need.
    answer: d_new
    tolerance: 2.5%
    points: 2
    hints:
      - To keep the time, keep the sum of the resistances. The pump's part of it does not change.
mistakes:
  - with: {d_new: d * (L3 / L1)**0.25}
    say: The fourth power of the bore belongs to laminar flow. Molecular conductance goes with the cube.
  - with: {S_p: 1 / R_tot}
    say: That is the speed at the chamber. Take away the resistances of the line and its entrance.
  - with: {R_or: 0 * R_or}
    when: R_or * S_p > 0.04
    say: That leaves out the resistance of the entrance from the vessel into the pipe.
