"""Physical constants, to the figures that the sheets print."""

GRAVITY = 9.81
GAS_CONSTANT = 8.314
ATMOSPHERE = 101_325.0
STEFAN_BOLTZMANN = 5.67e-8
ICE_POINT = 273.15
