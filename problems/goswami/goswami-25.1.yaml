format: 1
id: goswami-25.1
title: Cider between cooling plates
source: {work: goswami, item: "Lecture 25, problem 1"}
topics: [pipe-flow]
booklet: [slits]
difficulty: 1
statement: |
  A cider maker chills fresh juice as it flows between two wide, level plates, {{ L }} long and {{ gap }} apart. The
  Reynolds number, based on the equivalent diameter, is {{ Re }}. Take the flow as fully developed throughout, with a
  density of {{ rho }} and a viscosity of {{ mu }}.
figure:
  alt: Juice flows along the gap between two parallel plates.
  size: [300, 80]
  draw:
    - rect 70,14 260,48 fill=light
    - ground 260,14 70,14
    - ground 70,48 260,48
    - arrow 140,35 190,35 "$u$"
    - dim 60,14 60,48 left "{{ gap }}"
    - dim 70,62 260,62 below "{{ L }}"
given:
  gap: {value: 10 mm, vary: 4 to 12 by 1, symbol: b}
  L: {value: 3 m, vary: 2 to 5 by 0.5}
  Re: {value: 1200, vary: 500 to 1600 by 50}
  rho: {value: 1060 kg/m^3, vary: 1040 to 1070 by 5}
  mu: {value: 1.0 mPa*s, vary: 1.0 to 2.2 by 0.1}
solver:
  delta:
    finds: the distance from the middle to a plate
    why: The equations for a slit use half the gap.
    is: gap / 2
    unit: mm
  u:
    why: >-
      The equivalent diameter of a wide slit is twice the gap, or $4 \delta$. So $Re = 4 \delta u \rho/\mu$, which fixes
      the mean velocity.
    is: Re * mu / (4 * delta * rho)
    unit: m/s
  dp:
    why: The Reynolds number is below 2100, so the law of laminar flow in a slit holds ([[eq:slit]]).
    is: 3 * mu * L * u / delta**2
    unit: Pa
parts:
  a:
    ask: Find the mean velocity of the juice.
    answer: u
    hints:
      - >-
        Find the equivalent diameter from [[eq:equivalent-diameter]]. The plates are wide, so their edges add nothing to
        the perimeter.
  b:
    ask: Find the pressure drop along the plates.
    answer: dp
    points: 2
    hints:
      - Let the Reynolds number tell you the regime, then see [[eq:slit]].
      - Keep the gap, half the gap and the equivalent diameter apart. They are three different lengths.
mistakes:
  - with: {delta: gap}
    say: In the equations for a slit, $\delta$ is half the gap.
  - with: {dp: 2 * dp / 3}
    say: $f = 16/Re$ holds only in a round pipe. In laminar flow the equivalent diameter does not carry it over to a slit.
  - with: {u: 2 * u}
    say: That takes the gap as the equivalent diameter. Work out four times the area over the wetted perimeter.
  - with: {dp: dp / 4}
    say: In the equation for the pressure drop, $\delta$ is half the gap.
  - with: {delta: gap / 4}
    say: That takes the gap as the equivalent diameter. Work out four times the area over the wetted perimeter.
  - with: {dp: 4 * dp}
    say: 96/Re is Darcy's friction factor for a slit. The loss $2fLu^2/d_e$ takes Fanning's, a quarter of it.
published:
  u: 0.056 m/s
  dp: 20.16 Pa
