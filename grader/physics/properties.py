"""Properties of common fluids and solids in SI units, with temperatures in °C. Gases are at one atmosphere.

The figures follow Levenspiel's appendix A.21 and table 9.4. Misprints are mended, and old values that stand well off
modern ones are replaced or left out.
"""

from dataclasses import dataclass


@dataclass(frozen=True)
class Fluid:
    name: str
    celsius: float
    density: float
    specific_heat: float
    viscosity: float
    conductivity: float

    @property
    def prandtl(self) -> float:
        return self.specific_heat * self.viscosity / self.conductivity


@dataclass(frozen=True)
class Solid:
    name: str
    density: float
    specific_heat: float
    conductivity: float

    @property
    def diffusivity(self) -> float:
        return self.conductivity / (self.density * self.specific_heat)


@dataclass(frozen=True)
class Surface:
    name: str
    solar_absorptivity: float
    emissivity: float
    """Near room temperature."""


WATER = (
    Fluid("Water", 0, 1000, 4216, 1.79e-3, 0.552),
    Fluid("Water", 10, 1000, 4195, 1.31e-3, 0.579),
    Fluid("Water", 20, 998, 4184, 1.00e-3, 0.598),
    Fluid("Water", 30, 996, 4180, 0.801e-3, 0.614),
    Fluid("Water", 40, 992, 4178, 0.654e-3, 0.628),
    Fluid("Water", 60, 983, 4183, 0.469e-3, 0.651),
    Fluid("Water", 80, 972, 4195, 0.355e-3, 0.669),
    Fluid("Water", 100, 958, 4216, 0.282e-3, 0.680),
    Fluid("Water", 200, 865, 4505, 0.139e-3, 0.665),
    Fluid("Water", 300, 712, 5728, 0.086e-3, 0.540),
)

LIQUIDS = (
    Fluid("Ammonia", 20, 612, 4798, 0.138e-3, 0.485),
    Fluid("Carbon dioxide", 20, 772, 4260, 0.0703e-3, 0.0872),
    Fluid("Ethylene glycol", 20, 1116, 2382, 21.4e-3, 0.249),
    Fluid("Glycerine", 20, 1264, 2387, 1.49, 0.286),
    Fluid("Mercury", 20, 13550, 139, 1.545e-3, 8.4),
    Fluid("Refrigerant R-12", 20, 1330, 963, 0.202e-3, 0.072),
    Fluid("Sulphur dioxide", 20, 1386, 1365, 0.290e-3, 0.199),
)

AIR = (
    Fluid("Air", 0, 1.293, 1005, 17.2e-6, 0.0244),
    Fluid("Air", 20, 1.205, 1005, 18.1e-6, 0.0259),
    Fluid("Air", 100, 0.946, 1009, 21.9e-6, 0.0321),
    Fluid("Air", 200, 0.745, 1019, 25.8e-6, 0.0392),
    Fluid("Air", 300, 0.615, 1046, 29.5e-6, 0.0460),
    Fluid("Air", 400, 0.526, 1069, 33.7e-6, 0.0520),
    Fluid("Air", 500, 0.456, 1093, 36.2e-6, 0.0574),
    Fluid("Air", 1000, 0.277, 1185, 49.0e-6, 0.0807),
)

GASES = (
    Fluid("Carbon dioxide", 0, 1.977, 816, 14.0e-6, 0.0146),
    Fluid("Carbon dioxide", 100, 1.447, 913, 18.2e-6, 0.0228),
    Fluid("Carbon dioxide", 500, 0.698, 1156, 33.9e-6, 0.0549),
    Fluid("Flue gas", 100, 0.950, 1068, 20.4e-6, 0.0313),
    Fluid("Flue gas", 500, 0.457, 1185, 34.8e-6, 0.0656),
    Fluid("Flue gas", 1000, 0.275, 1306, 48.3e-6, 0.109),
    Fluid("Hydrogen", 0, 0.0899, 14070, 8.4e-6, 0.172),
    Fluid("Hydrogen", 100, 0.0657, 14480, 10.3e-6, 0.220),
    Fluid("Hydrogen", 500, 0.0317, 14660, 16.8e-6, 0.387),
    Fluid("Nitrogen", 0, 1.250, 1030, 16.7e-6, 0.0243),
    Fluid("Nitrogen", 100, 0.916, 1034, 20.7e-6, 0.0315),
    Fluid("Nitrogen", 500, 0.442, 1105, 33.9e-6, 0.0558),
    Fluid("Nitrogen", 1000, 0.268, 1202, 47.4e-6, 0.083),
    Fluid("Oxygen", 0, 1.429, 913, 19.4e-6, 0.0247),
    Fluid("Oxygen", 100, 1.050, 934, 24.1e-6, 0.0329),
    Fluid("Oxygen", 500, 0.504, 1047, 40.0e-6, 0.0615),
    Fluid("Steam", 100, 0.598, 2080, 12.2e-6, 0.0246),
    Fluid("Steam", 500, 0.284, 2135, 28.6e-6, 0.0684),
    Fluid("Steam", 1000, 0.172, 2483, 48e-6, 0.141),
)

SOLIDS = (
    Solid("Aluminium", 2707, 896, 204),
    Solid("Copper", 8954, 385, 384),
    Solid("Iron", 7897, 452, 72.7),
    Solid("Lead", 11393, 130, 34.7),
    Solid("Silver", 10524, 235, 407),
    Solid("Stainless steel", 7820, 460, 16.3),
    Solid("Chalk", 2000, 879, 0.930),
    Solid("Coal", 1400, 1306, 0.186),
    Solid("Concrete", 2300, 1130, 1.28),
    Solid("Glass", 2500, 670, 0.744),
    Solid("Ice, at 0 °C", 920, 2100, 2.25),
    Solid("Oak, across the grain", 800, 1759, 0.207),
    Solid("PVC", 1395, 1050, 0.165),
    Solid("Rubber", 1200, 1392, 0.163),
    Solid("Sand, in bulk at a voidage of 0.42", 1500, 800, 0.33),
    Solid("Snow, packed", 560, 2093, 0.465),
)

SURFACES = (
    Surface("Aluminium, bright", 0.15, 0.05),
    Surface("Copper, polished", 0.18, 0.03),
    Surface("Galvanised iron, weathered", 0.89, 0.25),
    Surface("Stainless steel, polished", 0.37, 0.16),
    Surface("Aluminium paint", 0.55, 0.59),
    Surface("Black paint, matt", 0.97, 0.97),
    Surface("White paint, gloss", 0.18, 0.94),
    Surface("Red brick", 0.72, 0.93),
    Surface("Snow, clean", 0.28, 0.82),
)
