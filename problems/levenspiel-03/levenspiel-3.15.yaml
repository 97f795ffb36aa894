format: 1
id: levenspiel-3.15
title: A dosing orifice that runs fast
source:
  work: levenspiel
  item: Problem 3.15
  adapted: The source asks openly for a remedy and a sketch. We ask for the size of two remedies, and about a third.
topics: [compressible-flow]
difficulty: 2
statement: |
  A cold store doses its ripening room with gas from a large tank at {{ T0 }}. The gas runs along {{ L }} of pipe,
  {{ D }} in bore, to an end cap with a hole of {{ d }}, which is choked. The pipe is lagged, so the gas reaches the
  hole at the tank's temperature. The flow turns out to be {{ excess }} more than is wanted, and there is no spare cap
  to drill. The gas is ideal, and the hole stays choked whatever you do.
figure:
  alt: A pipe leads from a tank to a cap with a tiny hole.
  size: [330, 76]
  draw:
    - rect 8,8 88,68 fill=light "gas // {{ T0 }}"
    - pipe 86,38 236,38
    - arrow 240,38 260,38
    - text 264,38 right "{{ d }} hole"
    - text 164,24 "{{ L }} long, {{ D }} bore"
    - rect 233,31 237,37 fill=dark
    - rect 233,39 237,45 fill=dark
given:
  T0: {value: -20 degC, vary: -40 to 5 by 1}
  excess: {value: 8 percent, vary: 6 to 16 by 0.5, symbol: x}
  L: {value: 2 m, vary: 1 to 4 by 0.5}
  D: {value: 30 mm, vary: 25 to 40 by 5}
  d: {value: 0.5 mm, vary: 0.4 to 0.8 by 0.1}
solver:
  T:
    why: >
      By [[eq:choked-nozzle]] the flux goes as $p_0/\sqrt{T_0}$. It must be divided by $1 + x$, where $x$ is the
      excess, so multiply the absolute temperature by the square of that.
    finds: the new temperature
    is: T0 * (1 + excess)**2
    unit: degC
  cut:
    why: >
      At a fixed temperature the flow is in proportion to the absolute pressure, which must therefore fall by this
      share.
    finds: the change in pressure
    is: 1 - 1 / (1 + excess)
    unit: percent
    symbol: y
  phi:
    why: The flux in the pipe is only this fraction of that in the hole. Friction goes as its square.
    finds: the flux as a fraction of a choked nozzle's
    is: (d / D)**2
  verdict:
    why: The gas in the pipe is almost still, so no sensible length of pipe lowers the pressure at the hole.
    cases: {useless: otherwise}
parts:
  a:
    ask: >
      You could strip off the lagging and change the temperature of the gas on its way to the hole, leaving the
      pressure alone. What temperature would give the right flow?
    answer: T
    tolerance: 1 K
    points: 2
    hints:
      - See in [[eq:choked-nozzle]] how the flux through a choked hole depends on the absolute temperature.
  b:
    ask: >
      You could instead change only the tank's absolute pressure. By what percentage of its present value? Give the
      size of the change.
    answer: cut
    hints:
      - The excess is a share of the wanted flow. The change is asked for as a share of the present pressure.
  c:
    ask: A colleague would rather make the lagged pipe twice as long. What would that do to the flow?
    kind: choice
    answer: verdict
    options:
      useless: Next to nothing.
      root: Cut it by about 30%.
      half: Halve it.
      some: Cut it by between 5% and 10%.
    hints:
      - How fast does the gas move in the pipe, beside its speed in the hole?
mistakes:
  - with: {T: T0 * (1 + excess)}
    say: The flux goes with the square root of the absolute temperature.
  - with: {cut: excess}
    say: The excess is a share of the wanted flow, but the cut is a share of the present one.
  - part: c
    gives: root
    say: That would hold if the pipe's friction set the flow. Compare the area of the pipe with that of the hole.
  - with: {T: T0 / (1 + excess)**2}
    say: That cools the gas. Colder gas is denser, and more of it passes through a choked hole.
  - with: {T: T0 / (1 - excess)**2}
    say: >
      The excess is a share of the wanted flow, so divide the flow by one plus the excess; do not multiply it by one
      minus.
  - with: {cut: 1 - 1 / (1 + excess)**2}
    say: A choked flow goes with the absolute pressure itself, not with its square root.
  - part: c
    gives: half
    say: The hole sets the flow. Compare the area of the pipe with that of the hole.
