format: 1
id: levenspiel-6.12
title: A heat wheel for a bark boiler
source:
  work: levenspiel
  item: Problem 6.12
  adapted: We state the flat-front model, and make the open question of shape a comparison of pressure drops.
topics: [packed-beds]
difficulty: 2
statement: |
  A sawmill's bark boiler warms its combustion air with a heat wheel: a slowly turning disc of metal honeycomb, of mass
  {{ m }} and specific heat {{ c_s }}. Flue gas at {{ T_h }} flows along the channels in one half of the disc, and
  air at {{ T_c }} flows the opposite way through the other half. Each stream is {{ ndot }}, with a molar heat capacity
  of {{ C_p }}.

  Use the flat-front model: gas and metal reach the same temperature as soon as they meet, so a sharp temperature
  front travels along each channel. The wheel is to turn so that the front just reaches the far end of a channel as
  that channel leaves the stream.
figure:
  alt: A turning disc seen edge on, with flue gas crossing its upper half and air its lower half.
  size: [300, 100]
  draw:
    - rect 130,8 170,92 fill=hatch
    - line 40,50 260,50 dashed
    - arrow 45,32 125,32 "flue gas, {{ T_h }}"
    - arrow 175,32 255,32
    - arrow 255,78 175,78 "air, {{ T_c }}"
    - arrow 125,78 45,78
given:
  m: {value: 1000 kg, vary: 400 to 1600 by 50}
  c_s: {value: 1000 J/(kg*K), vary: 500 to 1000 by 50}
  ndot: {value: 60 mol/s, vary: 40 to 120 by 5}
  C_p: {value: 60 J/(mol*K), vary: 29 to 34 by 1}
  T_h: {value: 800 degC, vary: 400 to 800 by 50}
  T_c: {value: 0 degC, vary: 0 to 25 by 5}
  ratio: {value: 2, vary: 1.2 to 2 by 0.05, symbol: r_D}
solver:
  t_sw:
    why: >
      The front crosses the disc in the time that the gas takes to bring the heat that half the wheel can hold. Gas and
      metal change temperature by the same amount, which cancels.
    is: m / 2 * c_s / (ndot * C_p)
    unit: s
    finds: the time in one stream
  t_turn:
    why: In one turn a channel spends that long in each stream.
    is: 2 * t_sw
    unit: s
  omega:
    why: One turn, $2 \pi$ radians, in that time.
    is: 2 * pi / t_turn
    unit: rpm
  shape:
    why: >
      The heat stored depends only on the mass of metal. A wide, thin disc has slower gas and shorter channels, so it
      needs less fan power. (A real front spreads, which sets a limit on how thin the disc can be.)
    cases: {wide: otherwise}
  factor:
    why: >
      In laminar flow the pressure drop goes as velocity times length. For a fixed flow and a fixed volume of honeycomb,
      each of these goes as one over the square of the diameter.
    is: ratio**4
    symbol: r_p
parts:
  a:
    ask: How long should one turn take?
    answer: t_turn
    points: 2
    hints:
      - In one turn, all of the metal is heated once through the full difference in temperature.
      - Set that heat equal to what the flue gas gives up in the same time.
  b: {ask: Find the speed of the wheel in revolutions a minute., answer: omega}
  c:
    ask: The same mass of honeycomb could be made into a wide, thin disc or a long, narrow drum. On this model, which is better?
    kind: choice
    answer: shape
    options:
      wide: The wide disc, because it recovers as much heat for less fan power.
      long: The long drum, because it recovers as much heat for less fan power.
      store: The long drum, because it stores more heat in each turn.
      same: Neither, because both the heat recovered and the fan power are the same.
    hints:
      - What fixes the heat that the wheel can store, and what fixes the pressure drop along a channel?
  d:
    ask: >
      Two such wheels have the same mass, channel size and gas flows, but one has {{ ratio }} times the diameter of
      the other. The flow in the channels is laminar. Find the ratio of the larger pressure drop to the smaller.
    answer: factor
    hints:
      - At a fixed volume, how do the face area and the channels' length change with the diameter?
mistakes:
  - with: {t_sw: 2 * t_sw}
    say: Only half of the wheel is in each stream at a time.
  - with: {factor: ratio**2}
    say: Both the velocity and the length of the channels change with the diameter.
  - with: {t_turn: t_sw}
    say: That is the time in one stream. A turn takes a channel through both.
  - with: {factor: ratio**6}
    say: In laminar flow the pressure drop goes as the velocity, not its square.
  - part: c
    gives: store
    say: The heat stored depends on the mass of metal, which is the same for both shapes.
  - part: c
    gives: same
    say: The shape changes both the velocity of the gas and the length of the channels.
