format: 1
title: Newtonian flow in pipes
number: 2
order: 20
text: |
  Between an upstream point 1 and a downstream point 2, for each kilogram of fluid,

  [pipe-balance, pipe-friction]
  $$g \, \Delta z + \Delta \left( \frac{u^2}{2 \alpha} \right) + \frac{\Delta p}{\rho} + W_s + \Sigma F = 0 \qquad \Sigma F = \frac{2 f L u^2}{d}$$

  Here $W_s$ is the work done *by* the fluid, $f$ is the **Fanning** friction factor, and $\alpha$ is 1/2 in laminar
  flow and 1 in turbulent flow. With $Re = d u \rho / \mu$, laminar flow follows the **Hagen-Poiseuille** law,

  [laminar-friction, pipes.fanning]
  $$f = \frac{16}{Re} \quad (Re < 2100)$$

  Turbulent flow past a wall of roughness $\epsilon$ follows **Colebrook's equation**, drawn in [[chart:pipes.friction]]
  (the Moody chart).

  [colebrook, pipes.colebrook, pipes.fanning]
  $$\frac{1}{\sqrt{f}} = -4 \log_{10} \left( \frac{\epsilon / d}{3.7} + \frac{1.255}{Re \sqrt{f}} \right) \quad (Re > 4000)$$

  Between these limits the flow may be either, and friction is uncertain. In complete turbulence, where the curves of
  the chart lie flat, Colebrook's equation becomes

  [fully-rough, pipes.fully_rough]
  $$\frac{1}{\sqrt{f}} = 4 \log_{10} \frac{3.7}{\epsilon / d}$$

  The loss is $\rho \, \Sigma F$ as a pressure and $\Sigma F/g$ as a head. A gas may be treated in the same way, at its
  mean density, while its pressure changes little.

  [roughness] Roughness of clean pipe
  | Wall | $\epsilon$, mm |
  | Glass, plastic | 0 (smooth) |
  | Drawn tube | 0.0015 |
  | Commercial steel, wrought iron | 0.046 |
  | Asphalted cast iron | 0.12 |
  | Galvanised iron | 0.15 |
  | Cast iron | 0.26 |
  | Wooden staves | 0.2 to 1 |
  | Concrete | 0.3 to 3 |
  | Riveted steel | 1 to 10 |

  ## Fittings

  In turbulent flow each fitting loses as much as a certain length of straight pipe. Add these lengths to $L$.

  [fittings] Equivalent lengths of fittings
  | Fitting | Length, in diameters |
  | Entrance: rounded, flush, protruding (Borda) | 0, 16, 30 |
  | Elbow: 45°, long 90°, standard 90° | 15, 20, 30 |
  | Close return bend | 75 |
  | Tee: straight through, from run to branch, from branch to run | 20, 60, 90 |
  | Gate valve: fully, three-quarters, half, a quarter open | 7, 40, 200, 900 |
  | Angle valve, open | 170 |
  | Globe valve, open | 300 |

  Where the bore changes suddenly between $d$ and a larger $D$, with $u$ the turbulent velocity in the smaller pipe,

  [sudden-change]
  $$\Sigma F_{\text{widening}} = \left( 1 - \frac{d^2}{D^2} \right)^2 \frac{u^2}{2} \qquad \Sigma F_{\text{narrowing}} = 0.4 \left( 1.25 - \frac{d^2}{D^2} \right) \frac{u^2}{2}$$

  ## Ducts that are not round

  Use the equivalent diameter in place of $d$ in the Reynolds number, and in the friction of turbulent flow. The
  velocity is still the flow divided by the true area. In laminar flow $f = 16/Re$ holds only for a round pipe.

  [equivalent-diameter]
  $$d_e = \frac{4 \times \text{flow area}}{\text{wetted perimeter}}$$
charts: [pipes.friction, pipes.friction_from_loss]
