format: 1
title: Constants and conventions
number: 0
order: 0
text: |
  [constants] Constants and conversions
  | Quantity | Value |
  | Acceleration of gravity, $g$ | 9.81 m/s² |
  | Gas constant, $R$ | 8.314 J/(mol·K) |
  | Standard atmosphere | 101.325 kPa = 760 torr = 14.696 psi |
  | Stefan-Boltzmann constant, $\sigma$ | 5.67 × 10⁻⁸ W/(m²·K⁴) |
  | Ice point | 0 °C = 273.15 K |
  | Tonne (t), bar, kilowatt-hour | 1000 kg, 100 kPa, 3.6 MJ |
  | Inch, foot, mile, pound | 25.4 mm, 0.3048 m, 1609.3 m, 0.4536 kg |
  | Mile an hour, kilogram-force, year | 0.44704 m/s, 9.80665 N, 365.25 days |

  Pressures are absolute unless they are called gauge. Gases are ideal, with density $\rho = pM/(RT)$, where $M$ is
  the molar mass. A value given in a problem takes the place of any given here.

  The **logarithmic mean** of two values of one sign lies between them. If they are equal, it is that value.

  [log-mean, log_mean]
  $$\text{log mean} = \frac{a - b}{\ln (a / b)}$$

  To **interpolate** between two rows of a table,

  [interpolation, interpolate]
  $$y = y_1 + (y_2 - y_1) \frac{x - x_1}{x_2 - x_1}$$

  The **least-squares** line $y = a + b x$ through $m$ points is given below. To
  fit a power law $y = c \, x^b$, use $\ln x$ and $\ln y$ in place of $x$ and $y$; then $c = e^a$.

  [least-squares, slope, intercept, fit_exponent, fit_coefficient]
  $$b = \frac{m \, \Sigma x y - \Sigma x \, \Sigma y}{m \, \Sigma x^2 - (\Sigma x)^2} \qquad a = \frac{\Sigma y - b \, \Sigma x}{m}$$
