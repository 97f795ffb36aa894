"""What was handed in."""

from dataclasses import dataclass


@dataclass(frozen=True)
class MachineReading:
    """How a box was read from print or handwriting. Unless it is sure and the answer right, a person decides."""

    sure: bool
    why: str
    """What the person deciding should know, such as "Handwritten, and may be struck out."."""
    picture: bytes = b""
    """The box, as a PNG."""
