format: 1
title: Laminar flow in slits
number: 17
order: 170
text: |
  A slit is the gap between two fixed, parallel plates that are much wider than the gap. Here $\delta$ is **half** the
  gap, $u$ is the mean velocity, and $\Delta p$ is the pressure lost to friction over a length $L$ of fully developed
  laminar flow. For a Newtonian liquid,

  [slit]
  $$\Delta p = \frac{3 \mu L u}{\delta^2}$$

  For a power-law liquid, with consistency $K$ and flow index $n$,

  [power-law-slit]
  $$u = \frac{n \, \delta}{2n + 1} \left( \frac{\Delta p \, \delta}{K L} \right)^{1/n}$$
