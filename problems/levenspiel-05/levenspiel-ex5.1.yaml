format: 1
id: levenspiel-ex5.1
title: Feeding grout by gravity
source: {work: levenspiel, item: Example 5.1}
topics: [non-newtonian]
difficulty: 2
statement: |
  On a tunnelling site, grout runs from the foot of an open hopper through a level pipe of {{ d }} bore and out
  into the air. With its entrance, the pipe is equivalent to {{ L }} of straight pipe. The grout is a Bingham plastic
  with a yield stress of {{ tau0 }}, a plastic viscosity of {{ eta }} and a density of {{ rho }}. The crew wants a
  mean velocity of {{ u }} in the pipe.
figure:
  alt: A level pipe leaves the foot of an open hopper and discharges into the air.
  size: [310, 100]
  draw:
    - tank 42,8 112,90 level=20
    - surface 92,20
    - pipe 112,80 242,80
    - text 177,64 "{{ L }}, bore {{ d }}"
    - arrow 246,80 264,80
    - text 267,80 right "{{ u }}"
    - line 26,20 42,20 dashed
    - line 26,80 112,80 dashed
    - dim 32,20 32,80 left "$h$"
given:
  d: {value: 100 mm, vary: 70 to 120 by 10}
  L: {value: 19.6 m, vary: 8 to 24 by 0.5}
  eta: {value: 0.02 Pa*s, vary: 0.018 to 0.036 by 0.002}
  rho: {value: 2000 kg/m^3, vary: 1700 to 2100 by 50}
  He_curve: {value: 1000000, vary: [200000, 500000, 1000000]}
  tau0: {value: 20 Pa, is: He_curve * eta**2 / (d**2 * rho)}
  u: {value: 1 m/s, vary: 0.7 to 1.5 by 0.1}
solver:
  He:
    why: The Hedström number depends only on the fluid and the bore.
    is: tau0 * d**2 * rho / eta**2
  Re:
    why: The Reynolds number is based on the plastic viscosity.
    is: d * u * rho / eta
  f:
    why: Read the chart at these two numbers. The point lies above the turbulent line, so the flow is laminar.
    is: rheology.buckingham(Re, He)
    spread: 7%
    finds: the friction factor
  h_chart:
    why: >
      Both ends are open to the air. With kinetic energy neglected, the head pays for friction alone. This is the
      chart's estimate.
    is: 2 * f * L * u**2 / (g * d)
    unit: m
  tau_w:
    why: >
      Buckingham's equation ([[eq:buckingham]]) ties the velocity to the wall stress. Try stresses above the yield
      stress until it gives the right velocity.
    solve: u == tau_w * d / (8 * eta) * (1 - 4 / 3 * (tau0 / tau_w) + (tau0 / tau_w)**4 / 3)
    between: [tau0, 100 kPa]
    unit: Pa
    finds: the stress at the wall
  h:
    why: The weight of the head balances the shear on the pipe's wall.
    is: 4 * tau_w * L / (rho * g * d)
    unit: m
  h_total:
    why: The jet also carries kinetic energy away.
    is: h + u**2 / (2 * g)
    unit: m
require:
  - qty("8 Pa") < tau0 and tau0 < qty("50 Pa")
  - Re > 4000
  - f > 1.4 * pipes.colebrook(Re)
parts:
  a:
    ask: Find the Fanning friction factor from the chart for Bingham plastics.
    answer: f
    hints:
      - >
        [[chart:rheology.bingham_friction]] needs both the Reynolds number and the Hedström number.
  b:
    ask: >
      Without relying on the chart reading, use Buckingham's equation to find the head $h$ needed. Neglect kinetic
      energy.
    answer: h
    points: 2
    hints:
      - In [[eq:buckingham]], find the wall stress by trial. It must exceed the yield stress.
      - The head balances the shear on the pipe's wall.
  c:
    ask: Find the head when the jet's kinetic energy, taken as $u^2/2$, is counted too.
    answer: h_total
    hints:
      - Turn the jet's energy for each kilogram into a head.
mistakes:
  - with: {f: pipes.colebrook(Re), tau_w: pipes.colebrook(Re) * rho * u**2 / 2}
    say: >
      A Newtonian fluid would be turbulent here, but the yield stress keeps this flow laminar. Follow the curve for
      your Hedström number.
  - with: {tau_w: tau0}
    say: That head only just starts the grout moving.
  - with: {tau_w: 8 * eta * u / d + 4 * tau0 / 3}
    when: tau0 > 0.72 * tau_w
    say: The plug fills most of the pipe, so the term in $m^4$ cannot be dropped.
  - with: {tau_w: 8 * eta * u / d}
    say: That treats the grout as Newtonian. The yield stress adds to the friction.
  - with: {f: 16 / Re * (1 + He / (6 * Re)), tau_w: 8 * eta * u / d + 4 * tau0 / 3}
    say: The plug fills most of the pipe, so the term in $m^4$ cannot be dropped.
  - with: {f: 16 / Re * (1 + He / (8 * Re)), tau_w: 8 * eta * u / d + tau0}
    say: >
      That adds the yield stress to the Newtonian wall stress. Use Buckingham's equation, which allows for the plug.
published:
  He: 1000000
  Re: 10000
  f: 0.025
  h_chart: 1 m
  h: 0.99 m
  h_total: 1.05 m
