class PantryError(Exception):
    """Something is wrong with the stock."""


class Empty(PantryError, LookupError):
    pass
