format: 1
title: Flow in vacuum systems
number: 4
order: 40
text: |
  The *throughput* $Q$, in Pa·m³/s, measures a flow of gas at one temperature; in steady flow it is the same all along
  a line. The *pumping speed* $S$ is the volumetric flow past one plane. The *conductance* $C$ belongs to the stretch
  between two planes, and $1/C$ is its resistance. Both $S$ and $C$ are in m³/s.

  [throughput]
  $$Q = \dot{n} R T = p \, S \qquad Q = C \, (p_1 - p_2)$$

  ## Conductances for air at 20 °C

  The coefficients hold in SI units only: metres, pascals and seconds. In a pipe of bore $d$ and length $L$, flow is
  molecular (Knudsen flow) where $p \, d$ < 0.01 Pa·m and laminar (Poiseuille flow) where $p \, d$ > 0.8 Pa·m. To count both kinds, add their conductances.
  Here $\bar{p}$ is the mean of the pressures at the pipe's two ends.

  [conductance, vacuum.molecular_pipe, vacuum.laminar_pipe]
  $$C_{mol} = 121.3 \, \frac{d^3}{L} \qquad C_{lam} = 1364 \, \frac{d^4 \bar{p}}{L} \qquad C_{line} = C_{mol} + C_{lam}$$

  In molecular flow, the entrance from a large vessel into a pipe acts as an orifice:

  [orifice, vacuum.molecular_orifice]
  $$C_{or} = 91 \, d^2$$

  This is also the speed of a perfect pump with a throat of bore $d$. A real pump's *speed factor* is its speed over that.

  A leak at a pinch point acts as a critical orifice once the upstream pressure is about twice the downstream one, or more:

  [leak, vacuum.critical_leak]
  $$Q = 156.2 \, d^2 p_{up}$$

  ## Vessel, line and pump

  Resistances in series add. With a pump of speed $S_p$, a vessel at $p_0$ is pumped at the speed $S_0$:

  [pumping-speed]
  $$\frac{1}{S_0} = \frac{1}{C_{or}} + \frac{1}{C_{line}} + \frac{1}{S_p} \qquad Q = S_0 \, p_0 = S_p \, p_{pump}$$

  ## Pumping down

  For a vessel of volume $V$ with a steady leak, and then for a constant $S_0$,

  [pump-down]
  $$V \frac{dp}{dt} = Q_{leak} - S_0 \, p \qquad p_\infty = \frac{Q_{leak}}{S_0} \qquad t = \frac{V}{S_0} \ln \frac{p_{start} - p_\infty}{p_{end} - p_\infty}$$

  Where the speed changes, work in intervals. With no leak, and a speed that is linear in $\ln p$ from $S_a$ at $p_a$ to
  $S_b$ at a higher pressure $p_b$, the interval takes

  [pump-down-interval, vacuum.interval_times]
  $$t = \frac{V}{S_{lm}} \ln \frac{p_b}{p_a} \qquad S_{lm} = \frac{S_a - S_b}{\ln (S_a / S_b)}$$
