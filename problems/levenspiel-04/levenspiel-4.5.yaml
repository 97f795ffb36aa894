format: 1
id: levenspiel-4.5
title: After tightening the flange
source: {work: levenspiel, item: Problem 4.5}
topics: [vacuum-flow]
difficulty: 2
statement: |
  The insulating jacket of a large liquid-nitrogen store is being pumped through a small port. Its log shows the
  pressure falling from {{ p1 }} to {{ p2 }} in {{ t1 }}; in the end it levelled off at {{ p3 }}, because of a leak. A
  technician then tightened a flange, and in the next {{ t2 }} the pressure fell from {{ p3 }} to {{ p4 }}.

  Take the pumping speed at the jacket as constant, and the leak as one steady throughput before the repair and a
  smaller one after it.
given:
  p3: {value: 100 mPa, vary: 80 to 160 by 10}
  p1: {value: 300 mPa, vary: 300 to 500 by 20}
  left: {value: 0.5, vary: 0.3 to 0.55 by 0.05}
  p2: {is: p3 + left * (p1 - p3), unit: mPa, round: 5}
  t1: {value: 24 h, vary: 12 to 28 by 2}
  t2: {value: 24 h, vary: 18 to 36 by 2}
  leak_left: {value: 0.2, vary: 0.2 to 0.6 by 0.02}
  p4: {is: p3 * (leak_left + (1 - leak_left) * ((p2 - p3) / (p1 - p3))**(t2 / t1)), unit: mPa, round: 1}
solver:
  tau:
    why: >
      By [[eq:pump-down]], the excess over the limiting pressure dies away with the time constant $\tau = V/S_0$. In
      the first record the limit is $p_3$.
    finds: the time constant
    is: t1 / ln((p1 - p3) / (p2 - p3))
    unit: h
  r:
    why: The repair changes neither $V$ nor $S_0$. This fraction of the new excess is left at the end of the second record.
    finds: the fraction of the excess that is left
    is: exp(-t2 / tau)
  p_lim:
    why: So $p_4 - p_\infty = r \, (p_3 - p_\infty)$. Solve for the new limit.
    finds: the new limiting pressure
    is: (p4 - r * p3) / (1 - r)
    symbol: p_\infty
    unit: mPa
parts:
  a:
    ask: Find the time constant of the system, which is its volume divided by the pumping speed at the jacket.
    answer: tau
    hints:
      - >
        It is the excess over the limiting pressure that decays exponentially, not the pressure itself:
        [[eq:pump-down]].
  b:
    ask: Find the pressure at which it will now level off.
    answer: p_lim
    tolerance: 3%
    points: 2
    hints:
      - Sealing a leak moves the limit, but leaves the time constant as it was.
      - Write the same equation for the second record, with the new limit as its one unknown.
mistakes:
  - with: {tau: t1 / ln(p1 / p2)}
    say: That holds with no leak. Measure both pressures from the limit at which the system levelled off.
  - with: {p_lim: p4}
    say: The pressure was still falling when that reading was taken.
  - with: {r: (p2 - p3) / (p1 - p3)}
    when: apart(p_lim, (p4 - p3 * (p2 - p3) / (p1 - p3)) / (1 - (p2 - p3) / (p1 - p3)), 0.04)
    say: That takes the first record's fraction for the second, but the two records last for different times.
  - with: {tau: tau * ln(10), r: exp(-t2 * ln(10) / tau)}
    say: The pump-down law has the natural logarithm, not that to base 10.
