"""Two streams that exchange heat through a wall.

Pick either stream. Its efficiency P is its change of temperature over the gap between the two inlets, its NTU is
U A / (ṁ C), and R is its ṁ C over that of the other stream, whose efficiency is then R P.

`ht` holds most of these relations, but its forms divide by zero at R = 0 or lose their figures beside R = 1. The
forms here hold for every R from zero upwards.
"""

from grader.physics.exchangers.crossflows import Mixing, crossflow, crossflow_correction
from grader.physics.exchangers.shells import shell_and_tube, shell_and_tube_correction
from grader.physics.exchangers.simple import (
    batch_time,
    bayonet_mean_difference,
    both_mixed,
    cocurrent,
    countercurrent,
    countercurrent_ntu,
    plug_through_mixed,
)

__all__ = [
    "Mixing",
    "batch_time",
    "bayonet_mean_difference",
    "both_mixed",
    "cocurrent",
    "countercurrent",
    "countercurrent_ntu",
    "crossflow",
    "crossflow_correction",
    "plug_through_mixed",
    "shell_and_tube",
    "shell_and_tube_correction",
]
