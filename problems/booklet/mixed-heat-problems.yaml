format: 1
title: Heat problems that join several ideas
number: 16
order: 160
text: |
  Start from a heat balance on one well-chosen piece: a bed, a plate, a drop. An ideal fluidised bed is at one
  temperature, at which both its gas and its fine solids leave.

  ## A body at one temperature

  A body is one lump if it is stirred, or if $Bi = h L / k$ is below about 0.1. Here $L = V/A$: half the thickness of a
  strip, or $d/6$ for a sphere. In a fluid at $T_f$, and making heat at the rate $\dot{q}$, it tends to $T_\infty$:

  [lumped]
  $$\frac{T - T_\infty}{T_0 - T_\infty} = \exp \left( -\frac{h A t}{W C} \right) \qquad T_\infty = T_f + \frac{\dot{q}}{h A} \qquad \frac{W}{A} = \rho L$$

  A stream in a pipe follows the same law, with $U A / (\dot{m} C)$ in the exponent. Friction makes heat in it at the rate
  $\dot{m} \, \Sigma F$.

  ## Exchangers joined together

  The efficiency $P$ of a stream is its change of temperature over the gap between the two inlets, and $R$ is its
  $\dot{m} C$ over the other's. For units 1, 2, … that two streams pass through in opposite orders,

  [exchangers-in-series]
  $$\frac{1 - R P}{1 - P} = \frac{1 - R P_1}{1 - P_1} \cdot \frac{1 - R P_2}{1 - P_2} \ldots$$

  [exchangers-in-series-balanced]
  $$\frac{P}{1 - P} = \frac{P_1}{1 - P_1} + \frac{P_2}{1 - P_2} + \ldots \quad (R = 1)$$

  A **go-between** stream that circulates through two exchangers takes up in one just what it gives out in the other. A
  **heat pipe** is a go-between at one temperature, so the resistances $1/(U A)$ at its two ends add.

  ## Drops that fall and freeze

  A sphere of liquid at its melting point, $\Delta T$ above its surroundings, gives up its latent heat $\lambda$ through
  a growing shell of conductivity $k$. If the shell stores no heat, it freezes in the time given by **Plank's equation**,
  whose last term is negligible for a metal:

  [plank, droplets.freezing_time]
  $$t = \frac{\rho \lambda}{\Delta T} \left( \frac{d}{6 h} + \frac{d^2}{24 k} \right)$$

  A drop that falls from rest, with the drag coefficient that it will have at its terminal velocity $u_t$, has

  [fall-from-rest, droplets.fall_distance]
  $$\tau = \frac{g t}{u_t} \qquad u = u_t \tanh \tau \qquad z = \frac{u_t^2}{g} \ln \cosh \tau$$

  Its film coefficient grows as it speeds up. With $Re_t$ at the terminal velocity, and $s$ the mean of $\sqrt{u / u_t}$
  over the time of the fall, the Nusselt number of [[eq:ranz-marshall]] has the mean

  [mean-film]
  $$\overline{Nu} = 2 + 0.6 \, s \, Re_t^{1/2} Pr^{1/3}$$

  [mean-root-speed, droplets.mean_root_speed]
  $$s = \frac{1}{\tau} \left( \frac{1}{2} \ln \frac{1 + w}{1 - w} - \arctan w \right) \qquad w = \sqrt{\tanh \tau}$$

  Angles are in radians.
