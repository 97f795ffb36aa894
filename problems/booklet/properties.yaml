format: 1
title: Properties of materials
number: 18
order: 200
text: |
  Use these tables only where a problem gives no value of its own, and interpolate between their rows. The Prandtl
  number is $Pr = C_p \mu / k$, and the thermal diffusivity is $\alpha = k / (\rho C)$. Air has a molar mass of
  28.9 g/mol. Do not interpolate a gas's density: it goes as the pressure over the absolute temperature.
charts: [properties.liquids, properties.gases, properties.solids, properties.surfaces]
