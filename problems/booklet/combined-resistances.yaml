format: 1
title: Combining resistances to heat
number: 10
order: 100
text: |
  An overall coefficient is defined by $\dot{q} = U A \, \Delta T$. Steps in **series** carry the same heat, and their
  resistances add. Paths in **parallel** share the same temperature difference, and their coefficients add. From one fluid
  to another through a flat wall, and through the wall of a tube,

  [overall-coefficient]
  $$\frac{1}{U} = \frac{1}{h_1} + \frac{\Delta x}{k} + \frac{1}{h_2} \qquad \frac{1}{U A} = \frac{1}{h_1 A_1} + \frac{\ln (r_2 / r_1)}{2 \pi k L} + \frac{1}{h_2 A_2}$$

  Each layer of scale adds one more term. Radiation joins in as a coefficient, with absolute temperatures; for a small grey
  body in large surroundings, $\mathcal{F}$ is the body's emissivity. Where the air and the surroundings are at one
  temperature, a wall that loses heat to both has

  [radiation-coefficient]
  $$h_r = \sigma \mathcal{F} \, \frac{T_1^4 - T_2^4}{T_1 - T_2} \qquad \frac{1}{U} = \frac{\Delta x}{k} + \frac{1}{h_c + h_r}$$

  Both $h_c$ and $h_r$ may depend on the surface's temperature: guess it, and repeat until the heat that arrives equals
  the heat that leaves. Where the air and the surroundings differ in temperature, write each flow with its own difference.
