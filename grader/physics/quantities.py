"""Floats that carry their SI unit in their type, so that lint can prove the dimensions of a call.

Any other unit is written in place: `Annotated[float, "kg/(m^2*s)"]`. A unit may use another parameter as a power,
as `Consistency` does.
"""

from collections.abc import Sequence
from typing import Annotated

Number = Annotated[float, ""]
Numbers = Annotated[Sequence[float], ""]
Length = Annotated[float, "m"]
Area = Annotated[float, "m^2"]
Volume = Annotated[float, "m^3"]
Time = Annotated[float, "s"]
Mass = Annotated[float, "kg"]
Speed = Annotated[float, "m/s"]
Force = Annotated[float, "N"]
Pressure = Annotated[float, "Pa"]
Density = Annotated[float, "kg/m^3"]
Viscosity = Annotated[float, "Pa*s"]
Consistency = Annotated[float, "Pa*s^n"]
MolarMass = Annotated[float, "kg/mol"]
VolumeFlow = Annotated[float, "m^3/s"]
MassFlow = Annotated[float, "kg/s"]
MassFlux = Annotated[float, "kg/(m^2*s)"]
Energy = Annotated[float, "J"]
SpecificEnergy = Annotated[float, "J/kg"]
Power = Annotated[float, "W"]
Temperature = Annotated[float, "K"]
TemperatureDifference = Annotated[float, "delta_degC"]
SpecificHeat = Annotated[float, "J/(kg*K)"]
Conductivity = Annotated[float, "W/(m*K)"]
Diffusivity = Annotated[float, "m^2/s"]
FilmCoefficient = Annotated[float, "W/(m^2*K)"]
