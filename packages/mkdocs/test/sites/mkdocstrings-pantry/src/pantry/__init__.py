"""Keep track of what is on the shelf.

Start with a [`Shelf`][pantry.Shelf].

# Units

All weights are in grams.

Modules:
    tools: Things to measure with.

Attributes:
    VERSION: The release.
"""

import json
from decimal import Decimal

from pantry._impl.jars import Jar, Lid
from pantry.errors import *
from pantry.shelf import Shelf, restock

__all__ = ["Shelf", "Jar", "restock", "VERSION", "PantryError"]

VERSION: str = "1.0"
"""The release."""
