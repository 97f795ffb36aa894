format: 1
title: Packed beds
number: 6
order: 60
text: |
  A particle of volume $V$ and surface $S$ has an equal-volume diameter $d_{sph}$, a sphericity $\phi$, and an
  effective size $d_p$ for flow through a bed. For a mixture, with volume fractions $x_i$, use the mean $\bar{d}_p$.

  [particle-size]
  $$d_{sph} = \left( \frac{6 V}{\pi} \right)^{1/3} \qquad \phi = \frac{\pi d_{sph}^2}{S} \qquad d_p = \phi \, d_{sph} \qquad \frac{1}{\bar{d}_p} = \sum \frac{x_i}{d_{p,i}}$$

  For irregular grains that are neither long nor flat, $d_{sph}$ is the screen size: the mean of the openings of the
  sieve that passes them and the sieve that holds them.

  The **superficial** velocity $u_0$ is the volume flow over the whole cross-section. In a bed of voidage $\epsilon$
  the fluid moves through the gaps at $u_0/\epsilon$. **Ergun's equation** gives the loss over a length $L$; keep both
  its viscous and its inertial term unless told otherwise.

  [ergun, beds.ergun_pressure_drop]
  $$\Delta p_{fr} = \frac{150 (1 - \epsilon)^2 \mu u_0 L}{\epsilon^3 d_p^2} + \frac{1.75 (1 - \epsilon) \rho u_0^2 L}{\epsilon^3 d_p}$$

  With $Re_p = d_p u_0 \rho / \mu$, the same equation is

  [ergun-friction, beds.ergun_friction]
  $$\Delta p_{fr} = f_f \, \frac{1 - \epsilon}{\epsilon^3} \, \frac{\rho u_0^2 L}{d_p} \qquad f_f = \frac{150 (1 - \epsilon)}{Re_p} + 1.75$$

  From inlet 1 to outlet 2, with $z$ measured upwards, $p_1 - p_2 = \Delta p_{fr} + \rho g (z_2 - z_1)$. The weight of
  a gas, and changes in kinetic energy, are neglected.

  For a gas at one temperature, take both $\rho$ and $u_0$ at the mean of $p_1$ and $p_2$. This holds however large the
  drop, and in terms of the mass flux $G = \rho u_0$, which is the same all through the bed, it gives

  [ergun-gas]
  $$\frac{M \, (p_1^2 - p_2^2)}{2 R T} = \frac{150 (1 - \epsilon)^2 \mu G L}{\epsilon^3 d_p^2} + \frac{1.75 (1 - \epsilon) G^2 L}{\epsilon^3 d_p}$$

  A one-stage adiabatic **compressor** of efficiency $\eta$ (1 if ideal), taking a molar flow $\dot{n}$ of gas with
  $k = C_p/C_v$ from $T_{in}$ and $p_{in}$ to $p_{out}$, draws the power

  [compressor-power]
  $$P = \frac{k}{k - 1} \, \frac{\dot{n} R T_{in}}{\eta} \left[ \left( \frac{p_{out}}{p_{in}} \right)^{(k - 1)/k} - 1 \right]$$
