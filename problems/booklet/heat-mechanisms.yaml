format: 1
title: Conduction, convection and radiation
number: 9
order: 90
text: |
  ## Steady conduction

  A wall of conductivity $k$ passes heat at the rate $\dot{q} = \Delta T / R$. For a flat wall, a tube and a hollow sphere,

  [wall-resistance, conduction.flat_wall, conduction.tube_wall, conduction.spherical_shell]
  $$R = \frac{\Delta x}{k A} \qquad R = \frac{\ln (r_2 / r_1)}{2 \pi k L} \qquad R = \frac{r_2 - r_1}{4 \pi k r_1 r_2}$$

  ## Forced convection

  A film passes $\dot{q} = h A \, \Delta T$. Below, $Nu = h d / k$, $Re = d u \rho / \mu$ and $Pr = C_p \mu / k$, all with
  the fluid's properties; $\mu_w$ is its viscosity at the wall. In a pipe of length $L$ and bore $d$, the
  first law below is for $Re$ above 10 000 and $Pr$ from about 0.7 to 700, and the second for $Re$ from 2100 to 10 000.
  The factor with $d_{coil}$, the diameter of a coil, is 1 for a straight pipe.

  [turbulent-film, convection.pipe_turbulent]
  $$Nu = 0.023 \, Re^{0.8} Pr^{1/3} \left( 1 + (d/L)^{0.7} \right) \left( 1 + \frac{3.5 \, d}{d_{coil}} \right) \left( \frac{\mu}{\mu_w} \right)^{0.14}$$

  [transition-film, convection.pipe_transition]
  $$Nu = 0.116 \left( Re^{2/3} - 125 \right) Pr^{1/3} \left( 1 + (d/L)^{2/3} \right) \left( \frac{\mu}{\mu_w} \right)^{0.14}$$

  In laminar flow ($Re$ below 2100) with the wall at one temperature, and with $Gz = Re \, Pr \, d / L$,

  [laminar-film, convection.pipe_laminar]
  $$Nu = \left( 3.66 + \frac{0.0668 \, Gz}{1 + 0.04 \, Gz^{2/3}} \right) \left( \frac{\mu}{\mu_w} \right)^{0.14} \quad (Gz < 100)$$

  [laminar-film, convection.pipe_laminar]
  $$Nu = 1.86 \, Gz^{1/3} \left( \frac{\mu}{\mu_w} \right)^{0.14} \quad (Gz > 100)$$

  With a uniform flux at the wall instead, a long pipe has $Nu = 4.36$.

  A lone sphere that falls through a fluid, or is fluidised, follows **Ranz and Marshall's equation** up to
  $Re = 7 \times 10^4$, with $u$ its speed through the fluid and $d$ its diameter.

  [ranz-marshall, convection.single_particle]
  $$Nu = 2 + 0.6 \, Re^{1/2} Pr^{1/3}$$

  Other surfaces have the laws below. Each of $Nu$ and $Re$ is based on the diameter.

  [forced-convection, convection.annulus, convection.cylinder_in_gas, convection.cylinder_in_liquid, convection.sphere_in_gas, convection.packed_bed, convection.fine_bed_in_gas, convection.fine_bed_in_liquid] Forced convection at other surfaces
  | Surface | Law | Range of $Re$ |
  | Inner wall of an annulus, on $d_o - d_i$ | $Nu = 0.02 \, Re^{0.8} Pr^{1/3} (d_o / d_i)^{0.53}$ | above 10 000 |
  | Cylinder across a liquid | $Nu = \left( 0.35 + 0.56 \, Re^{0.52} \right) Pr^{0.3}$ | 0.1 to 300 |
  | Cylinder across a gas | $Nu = A \, Re^n Pr^{0.3}$ | see below |
  | Sphere held in a gas | $Nu = 0.4 \, Re^{0.6} Pr^{1/3}$ | 325 to 70 000 |
  | Coarse packed bed | $Nu = 2 + 1.8 \, Re^{1/2} Pr^{1/3}$ | above 100 (gas) or 10 (liquid) |
  | Fine packed bed, gas | $Nu = 0.012 \, Re^{1.6} Pr^{1/3}$ | below 100 |
  | Fine packed bed, liquid | $Nu = 0.16 \, Re^{1.6} Pr^{1/3}$ | below 10 |

  In a bed, $u$ is the superficial velocity and $d$ the particle's diameter. Below $Re = 325$, a held sphere follows
  [[eq:ranz-marshall]]. For a cylinder or a held sphere, take the properties midway between the surface's
  temperature and the fluid's.

  [cylinder-in-gas, convection.cylinder_in_gas] Constants for a cylinder across a gas
  | $Re$ | 1 to 4 | 4 to 40 | 40 to 4000 | 4000 to 40 000 | 40 000 to 250 000 |
  | $A$ | 0.960 | 0.885 | 0.663 | 0.19 | 0.0257 |
  | $n$ | 0.330 | 0.385 | 0.466 | 0.618 | 0.805 |

  For a surface immersed in a fluidised bed, in SI units, use the first law below if $Re$ at minimum fluidisation is under
  12.5, and otherwise the second, in which $Nu = h d_p / k_g$ and $Ar = d_p^3 \rho_g (\rho_s - \rho_g) g / \mu^2$.

  [immersed-surface, convection.immersed_in_fine_bed, convection.immersed_in_coarse_bed]
  $$h = 25 \, \rho_s^{0.2} \, k_g^{0.6} \, d_p^{-0.36} \qquad Nu = 0.7 \left( d_p^{0.5} Ar^{0.39} + Ar^{0.15} \right)$$

  A vapour of latent heat $\lambda$ condenses as a laminar film on an upright surface of height $L$, which is $\Delta T$
  below the boiling point. With the liquid's properties,

  [condensation, convection.condensing_film]
  $$h = 0.943 \left( \frac{k^3 \rho^2 g \lambda}{\mu L \, \Delta T} \right)^{1/4}$$

  ## Natural convection

  Here $Ra = Pr \, L^3 \rho^2 g \beta \, \Delta T / \mu^2$, with properties midway between the surface's temperature and
  the fluid's, and $\beta = 1/T$ for a gas. The length, in $Nu$ too, is the height, diameter or side. The laminar laws
  hold down to $Ra = 10^4$ for an upright surface, $10^3$ for a pipe or sphere, and about $10^5$ for a level face; the
  laws for a level face hold up to $3 \times 10^{10}$. The forms for room air are in SI units, and are rough: where a
  problem gives one, use it.

  [natural-convection, convection.natural_vertical, convection.natural_round, convection.natural_hot_face_up, convection.natural_cold_face_up, convection.air_tall_wall, convection.air_pipe_laminar, convection.air_pipe_turbulent, convection.air_cold_face_up] Natural convection
  | Surface | Law | In room air |
  | Upright, laminar | $Nu = 0.55 \, Ra^{1/4}, \quad (Ra < 10^9)$ | $h = 1.4 \, (\Delta T / L)^{1/4}$ |
  | Upright, turbulent | $Nu = 0.13 \, Ra^{1/3}, \quad (Ra > 10^9)$ | $h = 1.3 \, \Delta T^{1/3}$ |
  | Level pipe or sphere, laminar | $Nu = 0.53 \, Ra^{1/4}, \quad (Ra < 10^9)$ | $h = 1.3 \, (\Delta T / d)^{1/4}$ |
  | Level pipe or sphere, turbulent | $Nu = 0.13 \, Ra^{1/3}, \quad (Ra > 10^9)$ | $h = 1.2 \, \Delta T^{1/3}$ |
  | Hot face up or cold face down, laminar | $Nu = 0.54 \, Ra^{1/4}, \quad (Ra < 2 \times 10^7)$ | $h = 1.3 \, (\Delta T / L)^{1/4}$ |
  | The same, turbulent | $Nu = 0.14 \, Ra^{1/3}, \quad (Ra > 2 \times 10^7)$ | $h = 1.5 \, \Delta T^{1/3}$ |
  | Cold face up or hot face down | $Nu = 0.27 \, Ra^{1/4}$ | $h = 0.64 \, (\Delta T / L)^{1/4}$ |

  ## Radiation

  Temperatures are absolute. A surface of emissivity $\epsilon$ emits $\epsilon \sigma T^4$, and absorbs the share $\alpha$
  of what strikes it. For radiation from a source at its own temperature, $\alpha = \epsilon$. A *grey* surface has
  $\alpha = \epsilon$ for every source, and a *black* one has both equal to 1. Between two grey surfaces,

  [radiation, radiation.coefficient]
  $$\dot{q} = \sigma A_1 \mathcal{F} \, (T_1^4 - T_2^4) \qquad h_r = \sigma \mathcal{F} \, \frac{T_1^4 - T_2^4}{T_1 - T_2}$$

  [grey-surfaces, radiation.grey_factor]
  $$\frac{1}{\mathcal{F}} = \frac{1}{F} + \left( \frac{1}{\epsilon_1} - 1 \right) + \frac{A_1}{A_2} \left( \frac{1}{\epsilon_2} - 1 \right)$$

  The view factor $F$ is the share of what leaves surface 1 that goes straight to surface 2, and $A_1 F_{12} = A_2 F_{21}$.
  A small body in large surroundings has $\mathcal{F} = \epsilon_1$. Where insulated, reradiating walls join the two
  surfaces, $\bar{F}$ takes the place of $F$:

  [reradiating, radiation.reradiating]
  $$\bar{F} = \frac{A_2 - A_1 F^2}{A_1 + A_2 - 2 A_1 F}$$

  Two close, flat surfaces with $n$ thin shields of emissivity $\epsilon_s$ between them have

  [shields, radiation.shielded]
  $$\frac{1}{\mathcal{F}} = \frac{1}{\epsilon_1} + \frac{1}{\epsilon_2} - 1 + n \left( \frac{2}{\epsilon_s} - 1 \right)$$

  ## View factors

  Let a rectangle's sides be $B$ and $C$ times its distance, and write

  [radiation.facing_rectangles, radiation.patch_facing_rectangle]
  $$b = \sqrt{1 + B^2} \qquad c = \sqrt{1 + C^2}$$

  From an equal rectangle that faces it squarely (also on [[chart:radiation.facing_rectangles]]),

  [facing-rectangles, radiation.facing_rectangles]
  $$F = \frac{2}{\pi B C} \left( \ln \frac{b \, c}{\sqrt{1 + B^2 + C^2}} + B c \arctan \frac{B}{c} + C b \arctan \frac{C}{b} - B \arctan B - C \arctan C \right)$$

  From a small parallel patch, and from a small sphere, opposite one of its corners,

  [facing-corner, radiation.patch_facing_rectangle, radiation.sphere_facing_rectangle]
  $$F = \frac{1}{2 \pi} \left( \frac{B}{b} \arctan \frac{C}{b} + \frac{C}{c} \arctan \frac{B}{c} \right) \qquad F = \frac{1}{4 \pi} \arcsin \frac{B C}{\sqrt{(1 + B^2)(1 + C^2)}}$$

  From a small patch of floor opposite one end of a wall, where the patch's distance and the wall's height are $B$ and $C$
  times the wall's length,

  [beside-wall, radiation.patch_beside_wall]
  $$F = \frac{1}{2 \pi} \left( \arctan \frac{1}{B} - \frac{B}{\sqrt{B^2 + C^2}} \arctan \frac{1}{\sqrt{B^2 + C^2}} \right)$$

  From one rectangle to another at right angles to it, where their widths are $B$ and $C$ times their common edge (also
  on [[chart:radiation.perpendicular_rectangles]]),

  [perpendicular-rectangles, radiation.perpendicular_rectangles]
  $$F = \frac{w(B) + w(C) - w \left( \sqrt{B^2 + C^2} \right)}{\pi B} \qquad w(x) = x \arctan \frac{1}{x} + \frac{x^2 \ln x^2 + (1 - x^2) \ln (1 + x^2)}{4}$$

  Angles are in radians.
charts: [radiation.facing_rectangles, radiation.perpendicular_rectangles]
