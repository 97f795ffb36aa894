format: 1
title: Newtonian flow in pipes
order: 20
text: |
  Between an upstream point 1 and a downstream point 2, for each kilogram of fluid,

  $$g \, \Delta z + \Delta \left( \frac{u^2}{2 \alpha} \right) + \frac{\Delta p}{\rho} + W_s + \Sigma F = 0 \qquad \Sigma F = \frac{2 f L u^2}{d}$$

  Here $W_s$ is the work done *by* the fluid, $f$ is the **Fanning** friction factor, and $\alpha$ is 1/2 in laminar
  flow and 1 in turbulent flow. With $Re = d u \rho / \mu$ and wall roughness $\epsilon$,

  $$f = \frac{16}{Re} \quad (Re < 2100)$$

  $$\frac{1}{\sqrt{f}} = -4 \log_{10} \left( \frac{\epsilon / d}{3.7} + \frac{1.255}{Re \sqrt{f}} \right) \quad (Re > 4000)$$
charts: [pipes.friction, pipes.friction_from_loss]
