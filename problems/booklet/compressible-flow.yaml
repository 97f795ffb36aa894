format: 1
title: Compressible flow of gases
number: 3
order: 30
text: |
  The gas is ideal, with molar mass $M$ (in kg/mol) and ratio of specific heats $k$. Pressures and temperatures are
  absolute. The speed of sound, the Mach number and the mass flux are

  [sound-speed]
  $$c = \sqrt{\frac{k R T}{M}} \qquad Ma = \frac{u}{c} \qquad G = \frac{\dot{m}}{A} = \rho u = p \, Ma \sqrt{\frac{k M}{R T}}$$

  Along a pipe of one bore $G$ does not change, so at one viscosity neither do $Re$ and the **Fanning** factor $f$.
  The pipe's resistance is $N$, with any fittings counted as extra length. Gas brought to rest is $Y$ times as hot as
  when moving.

  [pipe-resistance]
  $$Re = \frac{G d}{\mu} \qquad N = \frac{4 f L}{d} \qquad Y = 1 + \frac{k - 1}{2} Ma^2$$

  ## Isothermal pipe, from inlet 1 to outlet 2

  [isothermal-pipe, compressible.isothermal_outlet_pressure]
  $$\frac{M (p_1^2 - p_2^2)}{G^2 R T} = N + 2 \ln \frac{p_1}{p_2}$$

  The logarithm is the gain in kinetic energy. The pipe chokes when $Ma_2$ reaches $1/\sqrt{k}$. The flow is then as
  great as it can be, and $p_2$ can fall no further than

  [isothermal-choking]
  $$p_{ch} = G \sqrt{\frac{R T}{M}}$$

  ## Rounded nozzle, from tank 0 to throat 1

  The flow is adiabatic and frictionless.

  [nozzle, compressible.nozzle_flux_ratio]
  $$\frac{T_0}{T_1} = Y_1 \qquad Y_1 = \left( \frac{p_0}{p_1} \right)^{(k - 1)/k}$$

  The throat is at the outside pressure $p_3$, unless $r = p_3/p_0$ is below $r^*$. The nozzle is then *choked*:
  $Ma_1 = 1$, $p_1 = r^* p_0$, and the flux is $G^*$ however low $p_3$ may be.

  [choked-nozzle, compressible.critical_pressure_ratio, compressible.nozzle_flux_ratio, compressible.discharge, compressible.pipe_resistance]
  $$r^* = \left( \frac{2}{k + 1} \right)^{k/(k - 1)} \qquad G^* = p_0 \sqrt{\frac{k M}{R T_0} \left( \frac{2}{k + 1} \right)^{(k + 1)/(k - 1)}}$$

  [choked-nozzle] The choked nozzle
  | $k$ | 1.2 | 1.32 | 1.4 | 1.66 |
  | $r^*$ | 0.564 | 0.542 | 0.528 | 0.488 |
  | $G^* \sqrt{R T_0 / M} / p_0$ | 0.649 | 0.671 | 0.685 | 0.725 |

  Any smaller flux is written as a fraction $\phi = G/G^*$ of the choked flux:

  [flux-ratio, compressible.nozzle_flux_ratio, compressible.inlet_mach, compressible.discharge, compressible.choked_discharge, compressible.pipe_resistance]
  $$\phi = Ma_1 \left( \frac{k + 1}{2 Y_1} \right)^{(k + 1)/(2k - 2)}$$

  ## Adiabatic pipe, from inlet 1 to outlet 2

  The pipe chokes when $Ma_2 = 1$. The resistance that would bring gas from $Ma$ to that point is

  [choking-resistance, compressible.choking_resistance, compressible.choked_discharge, compressible.discharge, compressible.pipe_resistance]
  $$N^* = \frac{1 - Ma^2}{k \, Ma^2} + \frac{k + 1}{2k} \ln \frac{(k + 1) Ma^2}{2Y}$$

  [adiabatic-pipe, compressible.discharge, compressible.pipe_resistance]
  $$N = N^*(Ma_1) - N^*(Ma_2) \qquad \frac{p_2}{p_1} = \frac{Ma_1}{Ma_2} \sqrt{\frac{Y_1}{Y_2}} \qquad \frac{T_2}{T_1} = \frac{Y_1}{Y_2}$$

  ## Tank, rounded entrance and adiabatic pipe

  The entrance is a nozzle whose throat is the pipe's inlet. The pipe is choked if $p_3$ is below $\phi r^* p_0$, and
  that is then the pressure just inside its outlet. Otherwise $p_2 = p_3$, and

  [outlet-mach, compressible.discharge, compressible.pipe_resistance]
  $$Ma_2^2 \, Y_2 = \frac{k + 1}{2} \left( \frac{\phi \, r^*}{r} \right)^2$$

  The charts solve these equations together: any two of $r$, $N$ and $\phi$ give the third. Those for $k$ = 1.4 give
  $\phi$ to within 3% for $k$ down to 1.3. To solve without them, guess $Ma_1$, work out $\phi$, $Ma_2$ and $N$ in turn,
  and repeat until $N$ is that of the pipe.
charts: [compressible.discharge, compressible.discharge_by_resistance, compressible.discharge_at_low_k]
