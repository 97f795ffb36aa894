format: 1
id: goswami-46.1
title: Custard through a slot
source: {work: goswami, item: "Lecture 46, problem"}
topics: [non-newtonian]
booklet: [slits]
difficulty: 2
statement: |
  A dessert factory pumps custard of density {{ rho }} between two wide, level plates, {{ L }} long and {{ gap }}
  apart. The custard follows the power law, with $K$ = {{ K }} and $n$ = {{ n }}. Its flow is laminar and fully
  developed, at a generalised Reynolds number of {{ Re }}. With $u$ the mean velocity and $\delta$ half the gap, that
  number is

  $$Re = \frac{4 \rho \, u^{2-n} \, \delta^n}{\gamma} \qquad \gamma = 3^{n-1} K \left( \frac{2n + 1}{3n} \right)^n$$
figure:
  alt: Custard flows along the gap between two parallel plates.
  size: [300, 80]
  draw:
    - rect 70,14 260,48 fill=light
    - ground 260,14 70,14
    - ground 70,48 260,48
    - arrow 140,35 190,35 "$u$"
    - dim 60,14 60,48 left "{{ gap }}"
    - dim 70,62 260,62 below "{{ L }}"
given:
  n: {value: 0.6, vary: 0.40 to 0.70 by 0.05}
  K: {value: 30 Pa*s^n, vary: 3 to 30 by 1}
  gap: {value: 10 mm, vary: 8 to 20 by 1, symbol: b}
  L: {value: 10 m, vary: 2 to 10 by 1}
  rho: {value: 1030 kg/m^3, vary: 1030 to 1120 by 10}
  Re: {value: 500, vary: 10 to 150 by 10}
solver:
  delta:
    finds: the distance from the middle to a plate
    why: The equations for a slit use half the gap.
    is: gap / 2
    unit: mm
  gamma:
    finds: the coefficient that stands for the viscosity
    why: This coefficient takes the place of the viscosity.
    is: 3**(n - 1) * K * ((2 * n + 1) / (3 * n))**n
    unit: Pa*s^n
  u:
    why: Solve the definition of the Reynolds number for the mean velocity.
    is: (Re * gamma / (4 * rho * delta**n))**(1 / (2 - n))
    unit: m/s
  dp:
    why: >-
      Solve the equation for the mean velocity of a power-law liquid in a slit ([[eq:power-law-slit]]) for the pressure
      drop.
    is: K * L / delta * ((2 * n + 1) * u / (n * delta))**n
    unit: bar
require:
  - u < qty("3 m/s")
  - apart(u, qty("1 m/s"), 0.15)
parts:
  a:
    ask: Find the mean velocity of the custard.
    answer: u
    points: 2
    hints:
      - Work out $\gamma$ first, and keep every length in metres, since the powers are not whole numbers.
  b:
    ask: Find the pressure drop along the plates.
    answer: dp
    points: 2
    hints:
      - A slit has its own law, [[eq:power-law-slit]]. Solve it for the pressure drop.
mistakes:
  - with: {gamma: 3**(n - 1) * K * (2 * n + 1) / (3 * n)}
    say: The bracket in $\gamma$ must be raised to the power $n$.
  - with: {delta: gap}
    say: In the equations for a slit, $\delta$ is half the gap.
  - with: {dp: 2 * dp / 3}
    say: $f = 16/Re$ holds only in a round pipe. A slit has its own constant.
  - with: {dp: 3 * K * qty("1 1/s")**(n - 1) * L * u / delta**2}
    say: That is the law for a Newtonian liquid, with $K$ as its viscosity. The custard thins as it is sheared.
  - with: {dp: K * L / delta * (3 * u / delta)**n}
    say: The shear rate at the wall is $3u/\delta$ only for a Newtonian liquid.
  - with: {gamma: K}
    say: That takes $K$ itself for $\gamma$. Work out $\gamma$ from the formula given.
  - with: {gamma: 3**(n - 1) * K * ((3 * n + 1) / (4 * n))**n}
    when: n < 0.52
    say: The factor $(3n + 1)/(4n)$ belongs to a round pipe. A slit has its own.
  - with: {dp: 2 * dp}
    say: >-
      That takes the gap as the equivalent diameter in the pressure drop. Work out four times the area over the wetted
      perimeter.
  - with: {gamma: K, dp: 12 * L * rho * u**2 / (Re * delta)}
    say: That takes $K$ itself for $\gamma$. Work out $\gamma$ from the formula given.
  - with: {gamma: 3**(n - 1) * K * ((3 * n + 1) / (4 * n))**n, dp: 12 * L * rho * u**2 / (Re * delta)}
    when: n < 0.52
    say: The factor $(3n + 1)/(4n)$ belongs to a round pipe. A slit has its own.
published:
  gamma:
    printed: 23.63 Pa*s^n
    erratum: The lecture does not raise (2n + 1)/(3n) to the power n; the right value is 21.81.
  u:
    printed: 20.56 m/s
    erratum: It follows from the wrong coefficient; the right value is 19.41 m/s.
  dp:
    printed: 208.95 bar
    erratum: It follows from the wrong coefficient and velocity; the right value is 186.3 bar.
