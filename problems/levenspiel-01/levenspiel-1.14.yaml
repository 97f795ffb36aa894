format: 1
id: levenspiel-1.14
title: To cool a compressor, or to lag it?
source: {work: levenspiel, item: Problem 1.14}
topics: [energy-balances]
difficulty: 2
statement: |
  A bottle-blowing plant takes in air at {{ T1 }} and {{ p1 }}, and needs it at {{ p2 }}; both pressures are absolute.
  One supplier offers a machine so well cooled that the compression is isothermal, and another a machine in which it
  is adiabatic. Take both as reversible, and the air as an ideal gas with a molar mass of {{ M }} and $k$ = {{ k }}.
  Neglect kinetic energy, and count work done on the air as positive.
given:
  T1: {value: 20 degC, vary: 5 to 35 by 1}
  p1: 1 bar
  p2: {value: 10 bar, vary: 3 to 16 by 0.25}
  M: 28.9 g/mol
  k: 1.4
solver:
  W_ad:
    finds: the adiabatic work
    why: >-
      The work done on the air is $\int dp/\rho$. On a reversible adiabatic path $p/\rho^k$ is constant, which leads to
      [[eq:adiabatic-work]].
    is: k / (k - 1) * R_gas * T1 / M * ((p2 / p1)**((k - 1) / k) - 1)
    unit: kJ/kg
  W_iso:
    finds: the isothermal work
    why: At a constant temperature $1/\rho = RT/(Mp)$, and the integral is a logarithm ([[eq:isothermal-work]]).
    is: R_gas * T1 / M * ln(p2 / p1)
    unit: kJ/kg
  ratio:
    finds: the ratio of the powers
    why: For equal flows of air, the powers are in the ratio of these works.
    is: W_ad / W_iso
    symbol: r
  better:
    why: Cooling keeps the air dense, so there is less volume to push at every pressure.
    cases: {isothermal: ratio > 1, adiabatic: otherwise}
parts:
  a:
    ask: Find the work done on each kilogram of air in the adiabatic machine.
    answer: W_ad
    hints:
      - In both machines the work is $\int dp/\rho$. They differ in how the density follows the pressure.
      - Use [[eq:adiabatic-work]], with the absolute temperature and the molar mass in kg/mol.
  b:
    ask: Find the work done on each kilogram in the isothermal machine.
    answer: W_iso
    hints:
      - At one temperature, the ideal gas law turns the integral into [[eq:isothermal-work]].
  c:
    ask: Find the ratio of the adiabatic machine's power to the isothermal machine's.
    answer: ratio
    hints:
      - Both machines handle the same mass of air.
  d:
    ask: Which machine needs less power?
    kind: choice
    answer: better
    options: {isothermal: The isothermal one, adiabatic: The adiabatic one, same: They need the same}
    same_for_all: Cooling saves work at every ratio of pressures, which is the lesson.
mistakes:
  - with: {W_ad: W_ad / k}
    say: That is the work on a gas shut in a cylinder. A flowing gas must also be pushed in and out.
  - with: {W_iso: W_iso / ln(10)}
    say: The integral of $dp/p$ is the natural logarithm, not that to base 10.
  - with: {W_ad: R_gas * T1 / M * (p2 / p1 - 1)}
    say: That is $\Delta p/\rho$ at the inlet density, as for a liquid. The air grows denser as it is compressed.
  - with: {W_iso: R_gas * T1 / M * (p2 / p1 - 1)}
    say: That is $\Delta p/\rho$ at the inlet density, as for a liquid. The air grows denser as it is compressed.
