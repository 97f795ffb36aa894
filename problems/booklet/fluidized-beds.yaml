format: 1
title: Fluidised beds
number: 7
order: 70
text: |
  A bed has depth $L_m$ and voidage $\epsilon_m$ when settled, $L_{mf}$ and $\epsilon_{mf}$ at minimum fluidisation,
  and $L_f$ and $\epsilon_f$ in faster flow. The volume of solid does not change.

  [bed-expansion]
  $$L_m (1 - \epsilon_m) = L_{mf} (1 - \epsilon_{mf}) = L_f (1 - \epsilon_f)$$

  The bed fluidises when friction carries its weight, less buoyancy. Faster flow leaves this pressure drop unchanged.
  Beside that of a solid, $\rho_s$, the density $\rho$ of a gas can be dropped here.

  [bed-weight]
  $$\Delta p_{fr} = L (1 - \epsilon) \, |\rho_s - \rho| \, g$$

  Setting this equal to Ergun's pressure drop gives the **minimum fluidising velocity** $u_{mf}$. It is a superficial
  velocity (volume flow over the whole cross-section), and $d_p = \phi \, d_{sph}$ is the sphericity times the diameter
  of a sphere of the particle's volume.

  [minimum-fluidising, beds.minimum_fluidising_velocity]
  $$\frac{150 (1 - \epsilon_{mf}) \mu u_{mf}}{\epsilon_{mf}^3 d_p^2} + \frac{1.75 \rho u_{mf}^2}{\epsilon_{mf}^3 d_p} = |\rho_s - \rho| \, g$$

  With $Re_{mf} = d_p u_{mf} \rho / \mu$ and the Archimedes number $Ar$, the same quadratic is

  [archimedes, beds.minimum_fluidising_reynolds, beds.minimum_fluidising_velocity]
  $$\frac{1.75}{\epsilon_{mf}^3} Re_{mf}^2 + \frac{150 (1 - \epsilon_{mf})}{\epsilon_{mf}^3} Re_{mf} = Ar \qquad Ar = \frac{d_p^3 \, \rho \, |\rho_s - \rho| \, g}{\mu^2}$$

  Keep both terms. Only where $\epsilon_{mf}$ or $\phi$ is unknown, use **Chitester's estimate**, forming both numbers
  with the screen size in place of $d_p$.

  [chitester, beds.chitester_reynolds]
  $$Re_{mf} = \sqrt{28.7^2 + 0.0494 \, Ar} - 28.7$$
