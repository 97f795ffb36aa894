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
  | $x$ | +0.00 | +0.02 | +0.04 | +0.06 | +0.08 | +0.10 | +0.12 | +0.14 | +0.16 | +0.18 |
  | 0.0 | 1.00000 | 0.97744 | 0.95489 | 0.93238 | 0.90992 | 0.88754 | 0.86524 | 0.84305 | 0.82099 | 0.79906 |
  | 0.2 | 0.77730 | 0.75570 | 0.73430 | 0.71310 | 0.69212 | 0.67137 | 0.65087 | 0.63064 | 0.61067 | 0.59099 |
  | 0.4 | 0.57161 | 0.55253 | 0.53377 | 0.51534 | 0.49725 | 0.47950 | 0.46210 | 0.44506 | 0.42838 | 0.41208 |
  | 0.6 | 0.39614 | 0.38059 | 0.36541 | 0.35062 | 0.33622 | 0.32220 | 0.30857 | 0.29532 | 0.28246 | 0.26999 |
  | 0.8 | 0.25790 | 0.24619 | 0.23486 | 0.22390 | 0.21331 | 0.20309 | 0.19323 | 0.18373 | 0.17458 | 0.16577 |
  | 1.0 | 0.15730 | 0.14916 | 0.14135 | 0.13386 | 0.12667 | 0.11979 | 0.11321 | 0.10692 | 0.10090 | 0.09516 |
  | 1.2 | 0.08969 | 0.08447 | 0.07949 | 0.07476 | 0.07027 | 0.06599 | 0.06193 | 0.05809 | 0.05444 | 0.05098 |
  | 1.4 | 0.04771 | 0.04462 | 0.04170 | 0.03895 | 0.03635 | 0.03389 | 0.03159 | 0.02941 | 0.02737 | 0.02545 |
  | 1.6 | 0.02365 | 0.02196 | 0.02038 | 0.01890 | 0.01751 | 0.01621 | 0.01500 | 0.01387 | 0.01281 | 0.01183 |
  | 1.8 | 0.01091 | 0.01006 | 0.00926 | 0.00853 | 0.00784 | 0.00721 | 0.00662 | 0.00608 | 0.00557 | 0.00511 |
  | 2.0 | 0.00468 | 0.00428 | 0.00391 | 0.00358 | 0.00327 | 0.00298 | 0.00272 | 0.00247 | 0.00225 | 0.00205 |
  | 2.2 | 0.00186 | 0.00169 | 0.00154 | 0.00139 | 0.00126 | 0.00114 | 0.00103 | 0.00094 | 0.00085 | 0.00076 |
  | 2.4 | 0.00069 | 0.00062 | 0.00056 | 0.00050 | 0.00045 | 0.00041 | 0.00037 | 0.00033 | 0.00029 | 0.00026 |

  ## Well-mixed beds

  The solid, as in a fluidised bed, is all at one temperature, and the gas leaves at that temperature. One pass (on the
  left) and a steady cycle (on the right) give

  [well-mixed-regenerator, regenerators.well_mixed]
  $$\eta = \frac{\hat{t}}{t_{sw}} \left( 1 - e^{-t_{sw} / \hat{t}} \right) \qquad \eta = \frac{\hat{t}}{t_{sw}} \tanh \frac{t_{sw}}{2 \hat{t}}$$
charts: [regenerators.counterflow]
