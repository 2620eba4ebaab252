"""Shelves."""

import typing as t
from abc import ABC, abstractmethod
from collections.abc import Generator
from typing import Annotated, Literal, Optional, overload

from ._impl.jars import Jar
from .errors import Empty

type Stock[K: str] = dict[K, Jar]
"""Jars by their labels."""

DEFAULTS = {"tag": "<b>", "sizes": (1, 2), "pick": lambda jar, *, n=1: jar.grams * -n}
"""What a new shelf starts with."""


class Store(ABC):
    """Holds jars."""

    @abstractmethod
    def count(self) -> int:
        """Count the jars."""

    def clear(self):
        """Take all jars out."""


class Shelf[T](Store):
    """A board on the wall. See [`restock`][pantry.restock].

    Type Parameters:
        T: The kind of label.

    Note:
        It *may* sag.

    Warning: Mind your head
        It is low.
    """

    limit: t.ClassVar[int] = 12
    """The most jars."""

    def __init__(self, width: float, *jars: Jar, wood: Literal["oak", "pine"] = "oak") -> None:
        """Put up a shelf.

        Args:
            width: In metres.
            *jars: What stands on it.
            wood: The material.
        """
        self.width: float = width
        """In metres."""
        self._jars = list(jars)

    @property
    def is_full(self) -> bool:
        """Whether no more jars fit."""
        return len(self._jars) >= self.limit

    @overload
    def take(self, key: int) -> Jar: ...
    @overload
    def take(self, key: str, /, strict: bool = ...) -> Optional[Jar]: ...
    def take(self, key, /, strict=True):
        """Take a jar down.

        Args:
            key (int | str): Its place, or its label.

                A label is faster.
            strict: Whether to fail.

        Returns:
            (Jar): The jar.

        Raises:
            Empty: If there is none.

        Examples:
            Take the first:

            >>> shelf.take(0)
            Jar('salt')
        """

    @classmethod
    async def order(cls, count: Annotated[int, "positive"], **extras: t.Any) -> "Shelf":
        """Order a shelf.

        Keyword Args:
            colour (str): The paint.

        Warns:
            UserWarning: If it is late.

        Returns:
            shelf: The new one.
        """

    def count(self) -> int:
        return len(self._jars)

    def _dust(self):
        """Wipe it."""

    def __len__(self):
        """The number of jars."""


def restock(shelf: Shelf, labels: t.Sequence[str] = ("salt", "rice"), *, dry_run: bool = False) -> Generator[Jar, int, None]:
    """Fill a shelf.

    ## Order

    Jars come by label.

    Args:
        shelf: The shelf.
        labels: What to buy.

    Yields:
        Each new jar.

    Receives:
        grams: How much to put in.
    """
