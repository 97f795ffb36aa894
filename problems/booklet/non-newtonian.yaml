format: 1
title: Non-Newtonian fluids
number: 5
order: 50
text: |
  A flow curve relates the shear stress $\tau$ to the shear rate $\dot{\gamma} = du/dy$. A fluid with a yield stress
  $\tau_0$ does not shear until $\tau$ exceeds it. No fluid slips at a wall.

  [flow-curves] Flow curves
  | Fluid | Flow curve | Kinds |
  | Newtonian | $\tau = \mu \dot{\gamma}$ | |
  | Bingham plastic | $\tau = \tau_0 + \eta \dot{\gamma}$ | $\eta$ is the plastic viscosity |
  | Power-law fluid | $\tau = K \dot{\gamma}^n$ | pseudoplastic if $n < 1$, dilatant if $n > 1$ |
  | General plastic | $\tau = \tau_0 + K \dot{\gamma}^n$ | shear-thinning if $n < 1$, shear-thickening if $n > 1$ |

  ## Any fluid in a pipe

  For each kilogram, with $W_s$ the work done *by* the fluid, $f$ the **Fanning** factor and $\tau_w$ the wall stress,

  [wall-stress]
  $$g \, \Delta z + \Delta \left( \frac{u^2}{2} \right) + \frac{\Delta p}{\rho} + W_s + \Sigma F = 0 \qquad \Sigma F = \frac{2 f L u^2}{d} = \frac{4 \tau_w L}{\rho d}$$

  ## Bingham plastics

  Nothing moves unless $m = \tau_0 / \tau_w$ is less than 1. Laminar flow follows **Buckingham's equation**, here in two
  forms, with $Re = d u \rho / \eta$ and the Hedström number $He = \tau_0 d^2 \rho / \eta^2$.

  [buckingham, rheology.buckingham]
  $$u = \frac{\tau_w d}{8 \eta} \left( 1 - \frac{4}{3} m + \frac{1}{3} m^4 \right) \qquad f = \frac{16}{Re} \left( 1 + \frac{He}{6 \, Re} - \frac{He^4}{3 f^3 Re^7} \right)$$

  Turbulent flow follows the line of a Newtonian fluid in a smooth pipe, whose factor we call $f_{\mathrm{smooth}}$.

  [smooth-pipe]
  $$\frac{1}{\sqrt{f}} = -4 \log_{10} \frac{1.255}{Re \sqrt{f}}$$

  A yield stress delays turbulence: the flow stays laminar for as long as the laminar factor is the greater.

  [bingham-friction, rheology.bingham]
  $$f = f_{\mathrm{laminar}} \quad (Re < 2100) \qquad f = \max(f_{\mathrm{laminar}}, \, f_{\mathrm{smooth}}) \quad (Re > 4000)$$

  ## Power-law fluids

  [generalised-reynolds]
  $$Re_{\mathrm{gen}} = \frac{d^n u^{2-n} \rho}{8^{n-1} K} \left( \frac{4n}{1 + 3n} \right)^n$$

  Below $Re_{\mathrm{gen}}$ = 2100 the flow is laminar, and

  [power-law-laminar]
  $$\dot{\gamma}_w = \frac{8u}{d} \cdot \frac{1 + 3n}{4n} \qquad \tau_w = K \dot{\gamma}_w^n \qquad f = \frac{16}{Re_{\mathrm{gen}}} \qquad Re_{\mathrm{gen}} = \frac{8 \rho u^2}{\tau_w}$$

  Above 4000, use the **Dodge-Metzner equation** for smooth pipes, provided that it gives more than the laminar factor.

  [dodge-metzner, rheology.dodge_metzner]
  $$\frac{1}{\sqrt{f}} = \frac{4}{n^{0.75}} \log_{10} \left( Re_{\mathrm{gen}} \, f^{1 - n/2} \right) - \frac{0.4}{n^{1.2}}$$

  ## General plastics

  These are also called Herschel-Bulkley fluids. In laminar flow, with $m = \tau_0 / \tau_w$,

  [general-plastic, rheology.laminar_velocity]
  $$u = \frac{n d}{2} \left( \frac{\tau_w}{K} \right)^{1/n} (1 - m)^{1 + 1/n} \left[ \frac{(1 - m)^2}{1 + 3n} + \frac{2m(1 - m)}{1 + 2n} + \frac{m^2}{1 + n} \right]$$

  In turbulent flow, use the **generalised Dodge-Metzner method**. At the actual wall stress, find the velocity $u_L$
  that laminar flow would have. Then put the local index $n'$ in place of $n$ in the Dodge-Metzner equation, with

  [local-index]
  $$\dot{\gamma}_w = \left( \frac{\tau_w - \tau_0}{K} \right)^{1/n} \qquad n' = \frac{2 u_L}{\dot{\gamma}_w d - 6 u_L} \qquad Re_{\mathrm{gen}} = \frac{8 \rho u^2}{\tau_w} \left( \frac{u_L}{u} \right)^{n'}$$

  ## Viscometers

  A bob of radius $r$ and effective length $L$ feels a torque $T$ at $N$ revolutions a second, or $\omega = 2 \pi N$.
  In a tube the flow must be laminar. Each slope is taken on a log-log plot, and equals $n$ for a power-law fluid.

  [viscometers] Viscometers
  | Instrument | Shear stress | Shear rate | Slope $n'$ |
  | Narrow gap, of width $\delta$ | $T / (2 \pi r^2 L)$ | $\omega r / \delta$ | |
  | Bob in a wide vessel | $T / (2 \pi r^2 L)$ | $2 \omega / n'$ | $T$ against $N$ |
  | Tube | $d \rho \, \Sigma F / (4L)$ | $(8u/d) (1 + 3n') / (4n')$ | $\tau_w$ against $8u/d$ |

  To fit a power law, take $n$ as the least-squares slope ([[eq:least-squares]]) of $\ln \tau$ against $\ln \dot{\gamma}$. Keep three
  decimals in $n$, since $K$ is sensitive to it. In SI units $K$ is in Pa·sⁿ, and

  [consistency, rheology.fitted_consistency]
  $$\ln K = \mathrm{mean}(\ln \tau) - n \, \mathrm{mean}(\ln \dot{\gamma})$$

  For a general plastic, put $\tau - \tau_0$ in place of $\tau$. Where $\tau_0$ has not been measured, a **Casson
  plot** of $\sqrt{\tau}$ against $\sqrt{\dot{\gamma}}$, extended straight back to zero shear rate, gives $\sqrt{\tau_0}$.
charts: [rheology.bingham_friction, rheology.power_law_friction]
