format: 1
id: levenspiel-15.8
title: An ideal heat wheel
source:
  work: levenspiel
  item: Problem 15.8
  adapted: The direction of flow and the part on a slower wheel are ours.
topics: [regenerators]
difficulty: 2
statement: |
  A forge recovers heat with a slowly turning wheel. The wheel is {{ D }} in diameter and {{ b }} thick, and is a
  honeycomb of voidage {{ eps }}, made of a steel with a density of {{ rho_s }} and a specific heat of {{ C_s }}. Flue
  gas at {{ T_h }} crosses one half of it, and air at {{ T_c }} crosses the other half in the opposite direction. Each
  flows at {{ ndot }} and has a molar heat capacity of {{ C_g }}.

  Assume plug flow, and no resistance between the gas and the metal beside it. Assume too that no heat is conducted
  from one place in the metal to another.
figure:
  alt: A wheel seen from the side. Flue gas crosses its upper half and air crosses its lower half the other way.
  size: [320, 116]
  draw:
    - rect 135,8 185,92 fill=hatch
    - line 105,50 215,50 dashed
    - text 219,50 right "axis"
    - arrow 30,30 132,30 "flue gas, {{ T_h }}"
    - arrow 188,30 290,30
    - arrow 290,76 188,76 "air, {{ T_c }}"
    - arrow 132,76 30,76
    - dim 135,100 185,100 below "{{ b }}"
given:
  D: {value: 1.0 m, vary: 0.8 to 1.6 by 0.1}
  b: {value: 0.73 m, vary: 0.40 to 0.85 by 0.03}
  eps: {value: 0.80, vary: 0.74 to 0.88 by 0.02}
  rho_s: 7700 kg/m^3
  C_s: 500 J/(kg*K)
  ndot: {value: 6000 mol/min, vary: 3000 to 9000 by 500}
  C_g: 30 J/(mol*K)
  T_h: {value: 1000 degC, vary: 600 to 1000 by 25}
  T_c: {value: 0 degC, vary: 0 to 40 by 5}
  r: {value: 1.6, vary: 1.2 to 2.6 by 0.1}
  omega2:
    value: 0.25 rpm
    is: 8 * ndot * C_g / (r * rho_s * (1 - eps) * D**2 * b * C_s)
    unit: rpm
    figures: 2
solver:
  W:
    why: The mass of metal in the wheel.
    is: rho_s * (1 - eps) * pi * D**2 * b / 4
    unit: kg
  t_hat:
    finds: the characteristic time of half of the wheel
    why: Each stream meets half of the metal at a time. This is the characteristic time of that half.
    is: W / 2 * C_s / (ndot * C_g)
    unit: s
    symbol: \hat{t}
  t_rev:
    finds: the time of one turn
    why: >
      With these assumptions the front is flat. It stays within the wheel so long as a channel spends no more than
      $\hat{t}$ in each stream, and one turn takes in both streams.
    is: 2 * t_hat
    unit: s
  omega:
    finds: the speed of rotation
    why: One turn, of $2 \pi$ radians, in that time. In turns a minute, this is 60 s over the time of a turn.
    is: 2 * pi / t_rev
    unit: rpm
  eta:
    finds: the greatest efficiency
    why: The front never spills out.
    is: regenerators.flat_front_counterflow(1)
    unit: percent
  T_ho:
    finds: the flue gas's outlet temperature
    why: So the flue gas gives up all that it could.
    is: T_h - eta * (T_h - T_c)
    unit: degC
  T_co:
    finds: the air's outlet temperature
    why: The air, with an equal heat flow, gains as much.
    is: T_c + eta * (T_h - T_c)
    unit: degC
  t_sw:
    finds: the time in one stream
    why: At the slower speed, a channel spends half a turn, $\pi$ radians, in each stream.
    is: pi / omega2
    unit: s
  eta_2:
    finds: the efficiency at the stated speed
    why: The front now breaks through, and the rest of each half turn is wasted.
    is: regenerators.flat_front_counterflow(t_sw / t_hat)
    unit: percent
require:
  - apart(eta_2, 0.5, 0.04)
parts:
  a:
    ask: Find the longest time that one turn may take, if the wheel is to have its greatest efficiency.
    answer: t_rev
    points: 2
    hints:
      - >
        Follow one channel round: it is a small packed bed with a flat front, switched twice in each turn.
      - Only half of the metal is in each stream at any moment ([[eq:characteristic-time]]).
  b:
    ask: What speed of rotation is that?
    answer: omega
  c:
    ask: Find the temperature of the leaving flue gas at that speed.
    answer: T_ho
    tolerance: {span: T_h - T_c}
    same_for_all: An ideal wheel with equal heat flows exchanges the two inlet temperatures.
    hints:
      - Does the front ever reach the far face of the wheel at this speed?
  d:
    ask: Find the temperature of the leaving air at that speed.
    answer: T_co
    tolerance: {span: T_h - T_c}
    same_for_all: An ideal wheel with equal heat flows exchanges the two inlet temperatures.
  e:
    ask: A slipping belt slows the wheel to {{ omega2 }}. Find its efficiency.
    answer: eta_2
    physical: 0 to 100
    hints:
      - >
        Compare the time that a channel now spends in one stream with the characteristic time
        ([[eq:flat-front-counterflow]]).
mistakes:
  - with: {t_hat: 2 * t_hat}
    say: Each stream meets only half of the wheel at a time.
  - with: {t_rev: t_hat}
    say: One turn holds a hot blow and a cold blow.
  - with: {W: W * eps / (1 - eps)}
    say: The metal is the share $1 - \epsilon$ of the wheel.
  - with: {eta: 0.5}
    say: >
      That is for metal at one temperature from face to face. Here none is conducted, so a sharp front moves along
      each channel.
  - with: {t_sw: 2 * t_sw}
    say: A channel spends only half of each turn in one stream.
