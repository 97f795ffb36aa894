format: 1
title: Unsteady heating and cooling of solids
order: 110
text: |
  A solid, all at $T_0$, is put into a fluid at $T_f$. The share of the change that is **still to come** is $\theta$ at
  a point, and $\bar{\theta}$ in the mean temperature. The heat that has passed is $\rho C V \, (T_f - T_0)(1 - \bar{\theta})$.

  $$\theta = \frac{T - T_f}{T_0 - T_f} \qquad \alpha = \frac{k}{\rho C} \qquad Bi = \frac{h L}{k} \qquad Fo = \frac{\alpha t}{L^2} \qquad L = \frac{V}{A}$$

  **Here the length is volume over area.** Many books use the radius $R$, and their charts then need other numbers:

  | Shape | $L$ | $Bi$ on the radius | $Fo$ on the radius | One term serves for |
  | Slab, open on both faces | half the thickness | $Bi$ | $Fo$ | $Fo > 0.2$ |
  | Long cylinder | $R/2$ | $2 \, Bi$ | $Fo / 4$ | $Fo > 0.8$ |
  | Sphere | $R/3$ | $3 \, Bi$ | $Fo / 9$ | $Fo > 1.7$ |

  If $Bi$ is below about 0.1, the solid is nearly one lump, and $\theta = \exp(-Bi \, Fo) = \exp(-h t / (\rho C L))$. With no
  resistance at the surface, $Bi$ is infinite. In general, with $f_i$ equal to 1 at the centre,

  $$\theta = \sum_i C_i \, f_i \, e^{-\beta_i Fo} \qquad (Fo, \, Bi \text{ on } V/A)$$

  $$\bar{\theta} = \sum_i D_i \, e^{-\beta_i Fo} \qquad (Fo, \, Bi \text{ on } V/A)$$

  The charts show the whole sums. Once one term serves, the table is more accurate than a chart:

  $$\theta_{centre} = C \, e^{-\beta Fo} \qquad \theta_{surface} = S \, e^{-\beta Fo} \qquad \bar{\theta} = D \, e^{-\beta Fo}$$

  A block is the crossing of three slabs, and a short cylinder that of a long cylinder and a slab. Find $\theta$ or
  $\bar{\theta}$ for each, with its own $L$, $Bi$ and $Fo$, and **multiply** them.

  ## Short times

  Until the change nears its centre, a solid behaves as if it were semi-infinite. With no surface resistance, the share
  to come at a depth $x$, the flux through the surface at the time $t$, and the heat that has passed by then are

  $$\theta = \text{erf} \frac{x}{2 \sqrt{\alpha t}} \qquad \frac{\dot{q}}{A} = \frac{k \, (T_f - T_0)}{\sqrt{\pi \alpha t}} \qquad \frac{Q}{A} = 2 k \, (T_f - T_0) \sqrt{\frac{t}{\pi \alpha}}$$

  So such a slab has $\bar{\theta} = 1 - 2 \sqrt{Fo / \pi}$ until $Fo$ is about 0.2.
charts:
  - transient.first_terms
  - transient.slab_centre
  - transient.slab_mean
  - transient.cylinder_centre
  - transient.cylinder_mean
  - transient.sphere_centre
  - transient.sphere_mean
