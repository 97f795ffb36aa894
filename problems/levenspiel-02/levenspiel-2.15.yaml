format: 1
id: levenspiel-2.15
title: Storing the wind in a hill loch
source: {work: levenspiel, item: Problem 2.15}
topics: [pipe-flow]
difficulty: 2
statement: |
  An island stores spare wind power by pumping water from a low loch to one that lies {{ h }} higher. On windy
  nights a reversible machine draws {{ P_in }} of electricity and sends {{ Q }} up a pipe whose equivalent length,
  with all its losses, is {{ L }}. On calm days the same flow runs back down the same pipe, with the same frictional
  loss, and the machine works as a turbine. It is {{ eta }} efficient in each direction. Take the density of water as
  {{ rho }}.
figure:
  alt: A pipe with a reversible pump-turbine joins a low lake to a high one.
  size: [330, 110]
  draw:
    - tank 10,68 75,104 level=78
    - tank 215,8 275,42 level=18
    - line 77,78 294,78 dashed
    - pipe 75,95 135,95 200,34 215,34 width=6
    - pump 108,95
    - text 112,62 "pump or // turbine"
    - line 277,18 294,18 dashed
    - dim 288,18 288,78 right "{{ h }}"
given:
  h: {value: 153 m, vary: 90 to 260 by 5}
  Q: {value: 0.10 m^3/s, vary: 0.06 to 0.30 by 0.01}
  eta: {value: 75 percent, vary: 70 to 88 by 1}
  L: {value: 780 m, vary: 600 to 1200 by 20}
  rho: 1000 kg/m^3
  loss_share: {value: 0.2, vary: 0.14 to 0.28 by 0.01}
  P_in: {value: 240 kW, is: rho * Q * g * h * (1 + loss_share) / eta, unit: kW, round: 5}
solver:
  mdot:
    finds: the mass flow
    why: The mass flow is the same in both directions.
    is: rho * Q
    unit: kg/s
  W_up:
    finds: the work on each kilogram going up
    why: Going up, each kilogram receives only part of the electrical energy.
    is: eta * P_in / mdot
    unit: J/kg
  F:
    why: From surface to surface, what is not spent on the lift is lost to friction.
    is: W_up - g * h
    unit: J/kg
    symbol: \Sigma F
  W_down:
    finds: the work from each kilogram coming down
    why: Coming down, friction takes its share again before the water reaches the turbine.
    is: g * h - F
    unit: J/kg
  P_out:
    finds: the power generated
    why: The machine turns only part of that work into electricity.
    is: eta * mdot * W_down
    unit: kW
require:
  - F > 0.1 * g * h
parts:
  a:
    ask: Find the frictional loss for each kilogram on one trip through the pipe.
    answer: F
    points: 2
    tolerance: {span: W_up, rel: 0.7%}
    hints:
      - >-
        Write the energy balance ([[eq:pipe-balance]]) for the way up, from surface to surface. You do not need the
        bore.
      - Only part of the electricity reaches the water ([[eq:machine-efficiency]]).
  b:
    ask: Find the electrical power generated on a calm day.
    answer: P_out
    points: 2
    hints:
      - Write a second balance for the way down. Friction opposes the flow in both directions.
mistakes:
  - with: {W_down: g * h}
    say: The water loses energy to friction on the way down too.
  - with: {P_out: mdot * W_down}
    say: That is the power that the water gives to the machine. Less comes out as electricity.
  - with: {W_up: P_in / mdot}
    say: Only part of the electricity reaches the water when the machine pumps.
  - with: {W_down: g * h + F}
    say: Friction opposes the flow on the way down too, so it takes from the fall.
  - with: {P_out: eta**2 * P_in}
    say: That allows for the machine twice but not for the pipe, whose friction takes its share each way.
