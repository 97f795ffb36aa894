format: 1
id: levenspiel-5.1
title: Ketchup at a standstill
source: {work: levenspiel, item: Problem 5.1}
topics: [non-newtonian]
difficulty: 1
statement: |
  At the end of a shift, the pump that feeds a bottling line is slowly turned down. It pushes ketchup, a Bingham
  plastic with a yield stress of {{ tau0 }} and a plastic viscosity of {{ eta }}, through a level pipe {{ L }} long
  and {{ d }} in bore. The ketchup comes to rest while the gauges still show a difference in pressure.
given:
  tau0: {value: 14 Pa, vary: 12 to 22 by 1}
  eta: 0.08 Pa*s
  L: {value: 10 m, vary: 5 to 30 by 1}
  d: {value: 100 mm, vary: [40, 50, 65, 80, 100, 125]}
solver:
  force:
    why: >
      Flow stops when the stress at the wall, the greatest in the pipe, falls to the yield stress. The wall then holds
      this force.
    symbol: F
    is: tau0 * pi * d * L
    unit: N
    finds: the force that the wall holds
  dp:
    why: The difference in pressure acts on the cross-section, and balances that force.
    is: force / (pi * d**2 / 4)
    unit: kPa
parts:
  a:
    ask: Find the pressure drop along the pipe at which the flow just stops.
    answer: dp
    hints:
      - Where in the pipe is the shear stress greatest, and what is it there as the flow stops?
      - Treat all the ketchup in the pipe as one solid plug, and balance the forces on it.
mistakes:
  - with: {dp: dp / 2}
    say: The balance gives $4 \tau_0 L/d$ with the diameter. The factor 2 goes with the radius.
  - with: {dp: tau0 * L / d}
    say: The pressure acts on $\pi d^2/4$, not on $\pi d^2$.
  - with: {dp: 4 * dp / 3}
    say: >
      That comes from Buckingham's equation without its last term, which cannot be dropped when the plug fills the
      pipe. Balance the forces on the plug.
  - with: {dp: tau0}
    say: The yield stress acts on the pipe's wall and the pressure on its cross-section. The two areas differ.
