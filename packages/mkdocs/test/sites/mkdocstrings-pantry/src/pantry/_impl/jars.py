from dataclasses import dataclass, field
from enum import Enum


class Lid(Enum):
    """How a jar closes."""

    SCREW = "screw"
    """It turns."""
    CORK = "cork"


@dataclass
class Jar:
    """A jar with one thing in it.

    Attributes:
        label: What is written on it.
        grams (int): The weight.
    """

    label: str
    grams: int = 0
    """The weight, without the jar."""
    lid: Lid = Lid.SCREW
    notes: list[str] = field(default_factory=list)
