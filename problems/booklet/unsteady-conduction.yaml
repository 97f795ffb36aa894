format: 1
title: Unsteady heating and cooling of solids
number: 11
order: 110
text: |
  A solid, all at $T_0$, is put into a fluid at $T_f$. The share of the change that is **still to come** is $\theta$ at
  a point, and $\bar{\theta}$ in the mean temperature. The heat that has passed is $\rho C V \, (T_f - T_0)(1 - \bar{\theta})$.
  The **Biot number** is $Bi$, and the **Fourier number** $Fo$.

  [biot, fourier]
  $$\theta = \frac{T - T_f}{T_0 - T_f} \qquad \alpha = \frac{k}{\rho C} \qquad Bi = \frac{h L}{k} \qquad Fo = \frac{\alpha t}{L^2} \qquad L = \frac{V}{A}$$

  **Here the length is volume over area.** Many books use the radius $R$, and their charts then need other numbers:

  [lengths] The length for each shape
  | Shape | $L$ | $Bi$ on the radius | $Fo$ on the radius | One term serves for |
  | Slab, open on both faces | half the thickness | $Bi$ | $Fo$ | $Fo > 0.2$ |
  | Long cylinder | $R/2$ | $2 \, Bi$ | $Fo / 4$ | $Fo > 0.8$ |
  | Sphere | $R/3$ | $3 \, Bi$ | $Fo / 9$ | $Fo > 1.7$ |

  If $Bi$ is below about 0.1, the solid is nearly one lump, and $\theta = \exp(-Bi \, Fo) = \exp(-h t / (\rho C L))$. With no
  resistance at the surface, $Bi$ is infinite. In general ([[table:lengths]] and [[table:roots]]), with $f_i$ equal to 1
  at the centre,

  [series, transient.temperature, transient.fourier_for_centre]
  $$\theta = \sum_i C_i \, f_i \, e^{-\beta_i Fo} \qquad (Fo, \, Bi \text{ on } V/A)$$

  [mean-series, transient.mean_temperature, transient.fourier_for_mean]
  $$\bar{\theta} = \sum_i D_i \, e^{-\beta_i Fo} \qquad (Fo, \, Bi \text{ on } V/A)$$

  Each term comes from one root $\lambda_i$, in radians, of the equation for its shape.

  [roots] The roots of each series
  | Shape | Equation | $\beta$ | $C$ | $D$ | $f$ at the surface |
  | Slab | $\lambda \tan \lambda = Bi$ | $\lambda^2$ | $4 \sin \lambda / (2 \lambda + \sin 2 \lambda)$ | $C \sin \lambda / \lambda$ | $\cos \lambda$ |
  | Cylinder | $\lambda J_1 / J_0 = 2 \, Bi$ | $\lambda^2 / 4$ | $2 J_1 / (\lambda J_0^2 + \lambda J_1^2)$ | $2 C J_1 / \lambda$ | $J_0$ |
  | Sphere | $1 - \lambda / \tan \lambda = 3 \, Bi$ | $\lambda^2 / 9$ | $4 s / (2 \lambda - \sin 2 \lambda)$ | $3 C s / \lambda^3$ | $\sin \lambda / \lambda$ |

  Here $s = \sin \lambda - \lambda \cos \lambda$, and $J_0$ and $J_1$ are the Bessel functions of $\lambda$. With $z = \lambda^2 / 4$,

  [bessel]
  $$J_0 = 1 - z + \frac{z^2}{(2!)^2} - \frac{z^3}{(3!)^2} + \ldots \qquad J_1 = \frac{\lambda}{2} \left( 1 - \frac{z}{2!} + \frac{z^2}{2! \, 3!} - \frac{z^3}{3! \, 4!} + \ldots \right)$$

  The charts show the whole sums. Once one term serves, [[table:transient.first_terms]] is more accurate than a chart:

  [first-term]
  $$\theta_{centre} = C \, e^{-\beta Fo} \qquad \theta_{surface} = S \, e^{-\beta Fo} \qquad \bar{\theta} = D \, e^{-\beta Fo}$$

  A block is the crossing of three slabs, and a short cylinder that of a long cylinder and a slab. Find $\theta$ or
  $\bar{\theta}$ for each, with its own $L$, $Bi$ and $Fo$, and **multiply** them.

  ## Short times

  Until the change nears its centre, a solid behaves as if it were semi-infinite. With no surface resistance, the share
  to come at a depth $x$, the flux through the surface at the time $t$, and the heat that has passed by then are

  [semi-infinite]
  $$\theta = \text{erf} \frac{x}{2 \sqrt{\alpha t}} \qquad \frac{\dot{q}}{A} = \frac{k \, (T_f - T_0)}{\sqrt{\pi \alpha t}} \qquad \frac{Q}{A} = 2 k \, (T_f - T_0) \sqrt{\frac{t}{\pi \alpha}}$$

  So such a slab has $\bar{\theta} = 1 - 2 \sqrt{Fo / \pi}$ until $Fo$ is about 0.2.

  [erf] The error function, erf $x$
  | $x$ | +0.0 | +0.1 | +0.2 | +0.3 | +0.4 | +0.5 | +0.6 | +0.7 | +0.8 | +0.9 |
  | 0 | 0.0000 | 0.1125 | 0.2227 | 0.3286 | 0.4284 | 0.5205 | 0.6039 | 0.6778 | 0.7421 | 0.7969 |
  | 1 | 0.8427 | 0.8802 | 0.9103 | 0.9340 | 0.9523 | 0.9661 | 0.9763 | 0.9838 | 0.9891 | 0.9928 |
  | 2 | 0.9953 | 0.9970 | 0.9981 | 0.9989 | 0.9993 | 0.9996 | 0.9998 | 0.9999 | 0.9999 | 1.0000 |

  ## Coefficients straight from the root

  The equations of [[table:roots]] turn $S = C f$ at the surface, and $D$, into forms that need only $\lambda$ and $Bi$.
  They hold for every term; [[table:lengths]] says when the first is enough.

  [surface-coefficient, transient.temperature, transient.mean_temperature, transient.fourier_for_mean]
  $$S_{slab} = \frac{2 \, Bi}{\lambda^2 + Bi^2 + Bi} \qquad S_{cylinder} = \frac{4 \, Bi}{\lambda^2 + 4 \, Bi^2} \qquad S_{sphere} = \frac{6 \, Bi}{\lambda^2 + 9 \, Bi^2 - 3 \, Bi}$$

  [mean-coefficient, transient.mean_temperature, transient.fourier_for_mean]
  $$D_{slab} = \frac{Bi \, S_{slab}}{\lambda^2} \qquad D_{cylinder} = \frac{4 \, Bi \, S_{cylinder}}{\lambda^2} \qquad D_{sphere} = \frac{9 \, Bi \, S_{sphere}}{\lambda^2}$$
charts:
  - transient.first_terms
  - transient.slab_centre
  - transient.slab_mean
  - transient.cylinder_centre
  - transient.cylinder_mean
  - transient.sphere_centre
  - transient.sphere_mean
