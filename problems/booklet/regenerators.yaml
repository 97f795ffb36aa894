format: 1
title: Regenerators
number: 15
order: 150
text: |
  Hot and cold gases with equal $\dot{m} C_g$ take turns in a bed, each for a switching time $t_{sw}$. The efficiency
  $\eta$ is a gas's mean change in temperature over the difference between the two inlets. A bed of mass $W$, length $L$
  and voidage $\epsilon$, with a superficial mass velocity $G = \rho u_0$, has the characteristic time

  [characteristic-time]
  $$\hat{t} = \frac{W C_s}{\dot{m} C_g} = \frac{\rho_s (1 - \epsilon) C_s L}{G C_g}$$

  In a wheel, $W$ is the mass that lies in one stream, and $t_{sw}$ the time that a channel spends there.

  ## Packed beds with a flat front

  In cocurrent working both gases enter at the same end, and

  [flat-front-cocurrent, regenerators.flat_front_cocurrent]
  $$\eta = 2 - \frac{\hat{t}}{t_{sw}} \quad (\hat{t} / 2 \le t_{sw} \le \hat{t}) \qquad \eta = \frac{\hat{t}}{t_{sw}} \quad (t_{sw} \ge \hat{t})$$

  In counterflow they enter at opposite ends, and

  [flat-front-counterflow, regenerators.flat_front_counterflow]
  $$\eta = 1 \quad (t_{sw} \le \hat{t}) \qquad \eta = \frac{\hat{t}}{t_{sw}} \quad (t_{sw} \ge \hat{t})$$

  ## Packed beds with dispersion

  The front reaches the outlet as an S-shaped curve, centred on $\hat{t}$, with a standard deviation $\sigma$. For spheres
  of diameter $d$, the three terms below come from dispersion of the gas, the film, and conduction in the solid.

  [dispersion]
  $$M^2 = \frac{\sigma^2}{\hat{t}^2} = \frac{d}{L} + \frac{G C_g d}{3 (1 - \epsilon) h L} + \frac{G C_g d^2}{30 (1 - \epsilon) k_s L}$$

  The film coefficient $h$ is that of a coarse packed bed.

  [bed-film]
  $$Nu = 2 + 1.8 \, Re^{1/2} Pr^{1/3} \qquad Nu = \frac{h d}{k_g} \qquad Re = \frac{d G}{\mu} \qquad Pr = \frac{C_g \mu}{k_g}$$

  The model holds for $M$ up to 0.4. One pass that lasts $\hat{t}$ has the first efficiency below. Cocurrent beds do best
  when switched at $\hat{t}$, and then have the second.

  [dispersion-cocurrent, regenerators.single_pass, regenerators.cocurrent]
  $$\eta = 1 - 0.4 M \qquad \eta = 1 - 0.8 M$$

  For counterflow with $t_{sw}$ up to $\hat{t}$, use [[chart:regenerators.counterflow]]
  or its equation:

  [switching]
  $$\sigma_{sw} = \sigma \sqrt{\frac{t_{sw}}{\hat{t}}} \qquad P = \frac{\hat{t} - t_{sw}}{2 \sigma_{sw}} \qquad Q = \frac{t_{sw}}{\sigma_{sw}}$$

  [dispersion-counterflow, regenerators.counterflow]
  $$\eta = 1 - \frac{1}{Q} \left( \sqrt{\frac{2}{\pi}} \, e^{-P^2 / 2} - P \, \text{erfc} \frac{P}{\sqrt{2}} \right)$$

  [erfc] The complementary error function, erfc $x$
  | $x$ | +0.0 | +0.1 | +0.2 | +0.3 | +0.4 | +0.5 | +0.6 | +0.7 | +0.8 | +0.9 |
  | 0 | 1.0000 | 0.8875 | 0.7773 | 0.6714 | 0.5716 | 0.4795 | 0.3961 | 0.3222 | 0.2579 | 0.2031 |
  | 1 | 0.1573 | 0.1198 | 0.0897 | 0.0660 | 0.0477 | 0.0339 | 0.0237 | 0.0162 | 0.0109 | 0.0072 |
  | 2 | 0.0047 | 0.0030 | 0.0019 | 0.0011 | 0.0007 | 0.0004 | 0.0002 | 0.0001 | 0.0001 | 0.0000 |

  ## Well-mixed beds

  The solid, as in a fluidised bed, is all at one temperature, and the gas leaves at that temperature. One pass (on the
  left) and a steady cycle (on the right) give

  [well-mixed-regenerator, regenerators.well_mixed]
  $$\eta = \frac{\hat{t}}{t_{sw}} \left( 1 - e^{-t_{sw} / \hat{t}} \right) \qquad \eta = \frac{\hat{t}}{t_{sw}} \tanh \frac{t_{sw}}{2 \hat{t}}$$
charts: [regenerators.counterflow]
