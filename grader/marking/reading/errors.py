"""The one error that the readers raise."""

from typing import Literal

Reason = Literal["blank", "unreadable", "ambiguous", "wrong-dimension"]


class AnswerError(ValueError):
    """An answer that cannot be marked as typed. The message tells the student how to mend it."""

    def __init__(self, reason: Reason, message: str) -> None:
        # Pickling rebuilds an exception from `args`, so both belong there.
        super().__init__(reason, message)
        self.reason: Reason = reason

    def __str__(self) -> str:
        return str(self.args[1])


def quoted(text: str) -> str:
    """Typed text as a message shows it."""
    shown = "".join(char if char.isprintable() else " " for char in text).strip()
    return f'"{shown[:57]}..."' if len(shown) > 60 else f'"{shown}"'
