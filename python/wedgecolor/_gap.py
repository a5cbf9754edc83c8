"""The gap between the rows of a lane, in the keys of an axis."""

import math
from bisect import bisect_left
from datetime import timedelta
from decimal import Decimal
from fractions import Fraction
from typing import Any, TypeAlias

import numpy as np

from ._axes import Axis, Floats, Ranks, Ticks
from ._columns import Array
from ._values import Exact, Kind, exact, is_infinite, plain

Gap: TypeAlias = "float | Decimal | Fraction | timedelta | np.number[Any] | np.timedelta64"


def read_gap(gap: Any, axis: Axis) -> tuple[Axis, int | Array | None]:
    """Returns the axis to use, and a number of keys or, for each key, the first allowed after."""
    length = gap_length(gap, axis.kind if len(axis.keys[0]) > 0 else None)
    if length == 0:
        return axis, None
    if isinstance(axis, Ticks):
        return axis, min(math.ceil(length / axis.unit), 2**64)
    if isinstance(axis, Floats):
        values, keys = np.unique(np.concatenate(axis.keys), return_inverse=True)
        axis = Ranks(np.split(keys.astype(np.int64), 2), Kind.NUMBER, values)
    return axis, _first_allowed(axis.values, length)


def gap_length(gap: Any, starts: Kind | None) -> Fraction:
    """Returns the exact length of a gap, which must suit the kind of the starts, if known."""
    try:
        kind, number = exact(plain(gap))
    except (TypeError, ValueError) as error:
        raise type(error)(f"gap must be a number or a timedelta, not {gap!r}") from None
    if number < 0 or is_infinite(number):
        raise ValueError(f"gap must be finite and not negative, not {gap!r}")
    wanted = Kind.NUMBER if starts is Kind.NUMBER else Kind.DURATION
    if number != 0 and kind is not wanted and starts is not None:
        example = "number" if wanted is Kind.NUMBER else "timedelta"
        raise TypeError(f"gap must be a {example} where start is {starts.value}, not {gap!r}")
    return Fraction(as_printed(number))


def as_printed(number: Exact) -> Exact:
    """Reads 0.1 as one tenth, so that 0.1 and 0.3 are 0.2 apart, as they are in a file."""
    if isinstance(number, float) and math.isfinite(number) and not number.is_integer():
        return Decimal(repr(number))
    return number


def _first_allowed(values: Array, length: Fraction) -> Array:
    low, high = _bracket(values, length)
    numbers = values.tolist()
    for key in np.flatnonzero(low < high).tolist():
        if not is_infinite(numbers[key]):
            target: Exact = Fraction(as_printed(numbers[key])) + length
            low[key] = bisect_left(numbers, target, low[key], high[key], key=as_printed)
    return low


def _bracket(values: Array, length: Fraction) -> tuple[Array, Array]:
    """Bounds each answer from both sides. Among floats, rounding leaves few of them open."""
    following = np.arange(1, len(values) + 1, dtype=np.int64)
    if values.dtype == object or length > 1e300:
        return following, np.full_like(following, len(values))
    finite = np.clip(values, -1e300, 1e300)
    targets = finite + float(length)
    error = 4 * np.spacing(np.abs(finite) + float(length))
    is_huge = finite != values
    low = np.where(is_huge, 0, np.searchsorted(values, targets - error))
    high = np.where(is_huge, len(values), np.searchsorted(values, targets + error))
    return np.maximum(low, following), high
