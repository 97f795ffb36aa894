format: 1
title: Falling particles
number: 8
order: 80
text: |
  A body of volume $V$, surface $S$ and density $\rho_s$ moves at speed $u$ through a fluid of density $\rho$. Its
  size is the diameter of the sphere of equal volume, and its drag is based on that sphere's frontal area.

  [drag]
  $$d_{sph} = \left( \frac{6 V}{\pi} \right)^{1/3} \qquad \phi = \frac{\pi d_{sph}^2}{S} \qquad F_D = C_D \, \frac{\pi d_{sph}^2}{4} \, \frac{\rho u^2}{2} \qquad Re = \frac{d_{sph} u \rho}{\mu}$$

  At the **terminal velocity** the drag balances the weight less the buoyancy. For a sphere with $Re$ well below 1,
  $C_D = 24/Re$, which gives **Stokes's law**, the second equation here.

  [terminal-velocity, stokes]
  $$u_t = \sqrt{\frac{4 g \, d_{sph} |\rho_s - \rho|}{3 \rho \, C_D}} \qquad u_{Stokes} = \frac{|\rho_s - \rho| \, g \, d_{sph}^2}{18 \mu}$$

  Haider and Levenspiel give two fits, which can differ by 15%: use the one that the problem names. Neither follows
  the sudden fall in the drag of a smooth sphere near $Re = 3 \times 10^5$, the drag crisis.

  ## The explicit equation

  For a sphericity $\phi$ from 0.5 to 1, find $d^*$, then $u^*$, then $u_t$.

  [dimensionless-size, particles.terminal_velocity]
  $$d^* = d_{sph} \left( \frac{g \rho |\rho_s - \rho|}{\mu^2} \right)^{1/3} \qquad u_t = u^* \left( \frac{g \mu |\rho_s - \rho|}{\rho^2} \right)^{1/3}$$

  [dimensionless-velocity, particles.dimensionless_velocity, particles.terminal_velocity]
  $$u^* = \left[ \frac{18}{(d^*)^2} + \frac{2.335 - 1.745 \phi}{\sqrt{d^*}} \right]^{-1}$$

  ## The drag curves

  These reach lower sphericities. At high $Re$ they level off at $C_D = C$.

  [drag-coefficient, particles.drag_coefficient]
  $$C_D = \frac{24}{Re} \left( 1 + A \, Re^B \right) + \frac{C}{1 + D / Re}$$

  [particles.drag_coefficient]
  $$\ln A = 2.3288 - 6.4581 \phi + 2.4486 \phi^2 \qquad B = 0.0964 + 0.5565 \phi$$

  [particles.drag_coefficient]
  $$\ln C = 4.905 - 13.8944 \phi + 18.4222 \phi^2 - 10.2599 \phi^3$$

  [particles.drag_coefficient]
  $$\ln D = 1.4681 + 12.2584 \phi - 20.7322 \phi^2 + 15.8855 \phi^3$$
charts: [particles.terminal_velocity, particles.drag]
