"""The array types that every model shares."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

__all__ = ["ArrayLike", "BoolArray", "Figure", "FloatArray", "Mark", "floats", "priced"]

FloatArray = NDArray[np.float64]
BoolArray = NDArray[np.bool_]
Figure = float | FloatArray  # one number, or one for each case
Mark = bool | BoolArray  # one yes or no, or one for each case


def floats(value: ArrayLike) -> FloatArray:
    return np.asarray(value, dtype=np.float64)


def priced(quantity: ArrayLike, price: ArrayLike) -> FloatArray:
    """A price of NaN is not known. It spoils only the cases that buy some."""
    return np.where(floats(quantity) == 0, 0, floats(quantity) * floats(price))
