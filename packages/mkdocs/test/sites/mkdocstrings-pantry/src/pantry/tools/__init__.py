"""Things to measure with.

Classes:
    Scale: Weighs things.

Functions:
    weigh(jar): Weigh a jar.
    pour: Pour it.
"""


class Scale:
    """Weighs things.

    Methods:
        tare: Set it to zero.
    """

    def tare(self):
        """Set it to zero, for [the scale][..] and for [pour][]."""


def weigh(jar, unit="g"):
    """Weigh a jar.

    Parameters
    ----------
    jar : Jar
        The jar.
    unit : {'g', 'oz'}, optional
        The unit.

    Returns
    -------
    float
        The weight.

    Notes
    -----
    The lid counts.

    Deprecated
    ----------
    1.0
        Use a scale.
    """


def pour(source, target=None):
    """Pour one jar into another.

    :param source: The full jar.
    :type source: Jar
    :param target: The empty one.
    :returns: What was spilt.
    :rtype: int
    :raises ValueError: If they are the same.
    """
