format: 1
id: goswami-46.2
title: A Reynolds number for purée in a slit
source: {work: goswami, item: "Lecture 46, derivation"}
topics: [non-newtonian, derivations]
difficulty: 3
statement: |
  A baby-food maker would like to keep the Newtonian friction law for its plate heaters, although its purée follows
  the power law, with consistency $K$ and flow index $n$. The purée, of density $\rho$, is in laminar flow between wide,
  level plates a distance $2 \delta$ apart. When the pressure falls by $\Delta p$ over a length $L$, the shear stress
  at the wall is $\tau_w = \Delta p \, \delta/L$ and the mean velocity is

  $$v = \frac{n \, \delta}{2n + 1} \left( \frac{\Delta p \, \delta}{K L} \right)^{1/n}$$

  A Newtonian liquid would have $\tau_w = \mu \, (3v/\delta)$ and $Re = 4 \delta v \rho/\mu$. Define the purée's
  effective viscosity $\mu_e$ by the first of these, and its generalised Reynolds number by putting $\mu_e$ into the
  second.
figure:
  alt: Purée flows along the gap between two parallel plates.
  size: [300, 80]
  draw:
    - rect 70,14 260,48 fill=light
    - ground 260,14 70,14
    - ground 70,48 260,48
    - arrow 140,35 190,35 "$v$"
    - dim 60,14 60,48 left "$2 \delta$"
    - dim 70,62 260,62 below "$L$"
symbols:
  n: {means: the flow index, range: 0.3 to 0.8}
  K: {means: the consistency, unit: Pa*s^n}
  v: {means: the mean velocity, unit: m/s, also: [u]}
  delta: {means: half the gap, unit: m, range: 0.2 to 0.6}
  rho: {means: the density, unit: kg/m^3}
  Re: {means: the generalised Reynolds number, range: 10 to 500}
parts:
  a:
    ask: Find the shear stress $\tau_w$ at the wall in terms of the mean velocity.
    kind: expression
    in: [K, n, v, delta]
    answer: K * ((2 * n + 1) * v / (n * delta))**n
    unit: Pa
    why: |
      The bracket in the mean velocity is $\tau_w/K$. Make it the subject, and raise both sides to the power $n$.

      $$\left( \frac{\tau_w}{K} \right)^{1/n} = \frac{2n + 1}{n} \, \frac{v}{\delta}$$
    hints:
      - Look for the wall stress inside the equation for the mean velocity.
  b:
    ask: Find the effective viscosity $\mu_e$.
    kind: expression
    in: [K, n, v, delta]
    answer: K * ((2 * n + 1) / (3 * n))**n * (3 * v / delta)**(n - 1)
    unit: Pa*s
    why: |
      Divide the wall stress by $3v/\delta$. With $n = 1$ the result is $K$, as it must be for a Newtonian liquid.

      $$\tau_w = K \left( \frac{2n + 1}{3n} \right)^n \left( \frac{3v}{\delta} \right)^n$$
    follows: {a: 1}
    hints:
      - Divide your wall stress by the Newtonian shear rate. Check the result with $n = 1$ and $K = \mu$.
  c:
    ask: Find the generalised Reynolds number $Re$.
    kind: expression
    in: [K, n, v, delta, rho]
    answer: 4 * rho * v**(2 - n) * delta**n / (3**(n - 1) * K * ((2 * n + 1) / (3 * n))**n)
    points: 2
    why: Put $\mu_e$ into $4 \delta v \rho/\mu_e$, and gather the powers of $v$ and of $\delta$.
    follows: {b: -1}
    hints:
      - Put your effective viscosity into the Newtonian form, and gather the powers.
  d:
    ask: Find the Fanning friction factor, $f = 2 \tau_w/(\rho v^2)$, in terms of that Reynolds number alone.
    kind: expression
    in: [Re]
    answer: 24 / Re
    why: |
      Write the wall stress with the effective viscosity. The Newtonian law comes back, whatever the flow index.

      $$f = \frac{2}{\rho v^2} \, \frac{3 \mu_e v}{\delta} = \frac{6 \mu_e}{\rho v \delta}$$
    follows: {a: 1, c: 1}
    hints:
      - Write the wall stress with the effective viscosity before you put it into $f$.
mistakes:
  - part: a
    gives: K * (3 * v / delta)**n
    say: The shear rate at the wall is $3v/\delta$ only for a Newtonian liquid.
  - part: b
    gives: K * ((2 * n + 1) * v / (n * delta))**(n - 1)
    say: That divides the wall stress by the true shear rate at the wall. The definition divides it by $3v/\delta$.
  - part: d
    gives: 16 / Re
    say: That holds for a round pipe. A slit has its own constant.
  - part: d
    gives: 96 / Re
    say: That is Darcy's friction factor, which is four times Fanning's.
