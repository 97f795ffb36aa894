format: 1
id: levenspiel-3.23
title: A wider oxygen feed
source: {work: levenspiel, item: Problem 3.23}
topics: [compressible-flow]
booklet: [pipe-flow]
difficulty: 2
statement: |
  An effluent plant draws oxygen ($k$ = {{ k }}) from a tank at {{ p0 }} into an oxidation vessel at {{ p3 }}, through
  a steel pipe {{ L }} long and {{ d_a }} in bore. To get more, the engineer swaps it for one of {{ d_b }} bore and
  the same length. Both have a rounded entrance and a roughness of {{ eps }}, and the state in the tank and the
  vessel's pressure stay the same. Take the flow as adiabatic and completely turbulent. Pressures are absolute.
figure:
  alt: A tank feeds a vessel through a short pipe.
  size: [330, 76]
  draw:
    - rect 8,8 88,68 fill=light "oxygen // {{ p0 }}"
    - rect 242,8 322,68 fill=light "{{ p3 }}"
    - pipe 86,38 244,38
    - curve 87,34 81,32.5 78,27
    - curve 87,42 81,43.5 78,49
    - arrow 150,52 180,52
    - text 164,19 "old bore {{ d_a }} // new bore {{ d_b }}"
given:
  p0: {value: 300 kPa, vary: 280 to 420 by 10}
  p3: {value: 240 kPa, vary: 180 to 260 by 10}
  L: {value: 1187.5 mm, vary: 900 to 3000 by 50}
  d_a: {value: 7.6 mm, vary: [5.5, 6.2, 7.6, 9.2]}
  d_b: {value: 15.2 mm, vary: [12.5, 13.9, 15.2, 15.8, 18.9, 20.9]}
  eps: 0.046 mm
  k: 1.4
solver:
  r:
    why: The pressure beyond the outlet, as a fraction of that in the tank.
    finds: the ratio of the pressures
    is: p3 / p0
  f_a:
    why: In complete turbulence the Fanning factor depends on the relative roughness alone.
    finds: the friction factor in the old pipe
    is: pipes.fully_rough(eps / d_a)
    spread: 3%
  N_a:
    why: The resistance of the old pipe.
    finds: the resistance in the old pipe
    is: 4 * f_a * L / d_a
  phi_a:
    why: Read $\phi = G/G^*$ from the discharge chart at this $r$ and $N$, or solve the equations behind it.
    finds: the fraction of the choked flux in the old pipe
    is: compressible.discharge(r, N_a, k)
    spread: 2%
  f_b:
    why: The wider pipe is relatively smoother.
    finds: the friction factor in the new pipe
    is: pipes.fully_rough(eps / d_b)
    spread: 3%
  N_b:
    why: The resistance of the new pipe.
    finds: the resistance in the new pipe
    is: 4 * f_b * L / d_b
  phi_b:
    why: Read the chart again, at the same pressure ratio and the new resistance.
    finds: the fraction of the choked flux in the new pipe
    is: compressible.discharge(r, N_b, k)
    spread: 2%
  gain:
    why: The mass flow is $\phi G^*$ times the area, and $G^*$ does not change, so the flows are in this ratio.
    finds: the ratio of the two flows
    is: phi_b / phi_a * (d_b / d_a)**2
    symbol: x
  rise:
    why: The rise as a share of the old flow is the ratio of the flows, less one.
    finds: the percentage rise
    is: gain - 1
    unit: percent
    symbol: \Delta x
require:
  - 0.68 < r < 0.86
parts:
  a:
    ask: Find the resistance, $N = 4fL/d$, of the new pipe.
    answer: N_b
    hints:
      - >
        In complete turbulence, $f$ comes from the level part of [[chart:pipes.friction]]: it needs only the relative
        roughness.
  b:
    ask: Find the ratio of the new mass flow to the old.
    answer: gain
    points: 2
    hints:
      - 'Three things change with the bore: the area, $L/d$ and the relative roughness.'
      - Read $\phi$ for each pipe from [[chart:compressible.discharge]], at the same pressure ratio.
  c:
    ask: By what percentage does the mass flow rise?
    answer: rise
    hints:
      - 'A rise is counted from the old flow: a ratio of 1 is no rise at all.'
  d:
    ask: Find the mass flux in the new pipe as a fraction of that through a bare choked nozzle on the same tank.
    answer: phi_b
    physical: 0 to 1
    hints:
      - This is $\phi$. Check on which side of the chart's dashed line your point lies.
mistakes:
  - with: {gain: (d_b / d_a)**2}
    say: That allows only for the greater area. The wider pipe has less resistance too.
  - with: {gain: phi_b / phi_a}
    say: That is the ratio of the fluxes. The area has grown as well.
  - with: {f_b: f_a}
    say: The relative roughness is smaller in the wider pipe, and so is its friction factor.
  - with: {rise: gain}
    when: gain < 8
    say: That is the new flow as a percentage of the old. The rise is 100 points less.
