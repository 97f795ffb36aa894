format: 1
id: levenspiel-3.11
title: The vent on an autoclave
source:
  work: levenspiel
  item: Problem 3.11
  adapted: The source names no gas; we take air, and also ask for the pressure at which choking starts.
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 2
statement: |
  A composites workshop lets down its autoclave through {{ L }} of steel pipe, {{ d }} in bore, with a rounded
  entrance and a roughness of {{ eps }}. The autoclave holds air ($k$ = {{ k }}) at {{ p0 }}, and the yard outside is
  at {{ p3 }}, both absolute. The neighbours complain of a shriek, and the foreman blames a sonic jet. Take the flow
  as adiabatic and completely turbulent.
figure:
  alt: An autoclave vents through a straight pipe.
  size: [330, 76]
  draw:
    - rect 8,8 88,68 fill=light "air // {{ p0 }}"
    - pipe 86,38 236,38
    - curve 87,34 81,32.5 78,27
    - curve 87,42 81,43.5 78,49
    - arrow 240,38 260,38
    - text 264,38 right "{{ p3 }}"
    - text 164,24 "{{ L }} long, {{ d }} bore"
given:
  L: {value: 5 m, vary: 0.5 to 4 by 0.1}
  d: {value: 15 mm, vary: [10, 12, 15, 20, 25]}
  p0: {value: 3.5 atm, vary: 1.6 to 4.5 by 0.1}
  p3: 1 atm
  eps: 0.046 mm
  k: 1.4
solver:
  r_star:
    why: A bare nozzle chokes at this ratio of pressures.
    finds: the critical ratio of pressures
    is: compressible.critical_pressure_ratio(k)
    symbol: r^*
  f:
    why: In complete turbulence the Fanning factor depends on the relative roughness alone.
    finds: the friction factor
    is: pipes.fully_rough(eps / d)
    spread: 3%
  N:
    why: The resistance of the pipe.
    finds: the resistance of the pipe
    is: 4 * f * L / d
  phi_ch:
    why: The greatest $\phi$ that this resistance allows, from the level part of its curve on the chart.
    finds: the greatest fraction of a bare nozzle's flux
    is: compressible.choked_discharge(N, k)
    spread: 2%
  p0_min:
    why: >
      The gas is sonic at the outlet when the pressure there is $\phi_{ch} r^*$ times the autoclave's. Choking starts
      when that equals the yard's pressure.
    finds: the least pressure that chokes the pipe
    is: p3 / (phi_ch * r_star)
    unit: atm
    symbol: p_{\mathrm{min}}
  p_ch:
    why: At the autoclave's present pressure, a sonic outlet would be at the following pressure.
    finds: the pressure at which the pipe would choke
    is: phi_ch * r_star * p0
    unit: kPa
  regime:
    why: The pipe is choked if the pressure outside is lower than that.
    cases: {choked: p3 < p_ch, free: otherwise}
require:
  - apart(p3, p_ch, 0.12)
  - N < 4
parts:
  a:
    ask: Find the pipe's resistance, $N = 4fL/d$.
    answer: N
    hints:
      - >
        In complete turbulence, $f$ comes from the level part of [[chart:pipes.friction]]: it needs only the relative
        roughness.
  b:
    ask: Find the least absolute pressure in the autoclave at which this pipe is choked.
    answer: p0_min
    basis: absolute
    points: 2
    hints:
      - >
        Follow the curve for your $N$ on [[chart:compressible.discharge]] to the dashed line, and read the pressure
        ratio there.
  c:
    ask: Is the flow choked at present?
    kind: choice
    answer: regime
    options:
      choked: Yes. The gas leaves at the speed of sound, above the pressure outside.
      free: No. The gas leaves more slowly than sound, at the pressure outside.
    hints:
      - Compare the autoclave's pressure with the least that chokes the pipe.
mistakes:
  - with: {p0_min: p3 / r_star, p_ch: r_star * p0}
    say: That is the pressure that chokes a bare nozzle. Friction in the pipe means that more is needed.
    keep: true
  - with: {p0_min: 'p0_min * (1 + (k - 1) / 2 * compressible.inlet_mach(phi_ch, k)**2)**(k / (1 - k))'}
    say: That is the pressure just inside the pipe. The autoclave's is higher, since the air speeds up in the entrance.
  - with: {p0_min: 'p3 * sqrt(1 + N + ln(1 + N + ln(1 + N + ln(2 + N))))'}
    say: >-
      That uses the isothermal pipe equation right from the autoclave. The flow is adiabatic, and the entrance costs
      pressure too.
