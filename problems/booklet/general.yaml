format: 1
title: Constants and conventions
order: 0
text: |
  | Quantity | Value |
  | Acceleration of gravity, $g$ | 9.81 m/s² |
  | Gas constant, $R$ | 8.314 J/(mol·K) |
  | Standard atmosphere | 101.325 kPa = 760 torr = 14.696 psi |
  | Stefan-Boltzmann constant, $\sigma$ | 5.67 × 10⁻⁸ W/(m²·K⁴) |
  | Ice point | 0 °C = 273.15 K |
  | Tonne (t), bar, kilowatt-hour | 1000 kg, 100 kPa, 3.6 MJ |
  | Inch, foot, mile, pound | 25.4 mm, 0.3048 m, 1609.3 m, 0.4536 kg |

  Pressures are absolute unless they are called gauge. Gases are ideal, with density $\rho = pM/(RT)$, where $M$ is
  the molar mass. A value given in a problem takes the place of any given here.
