"""What a picture needs besides the keys: the values that its axes show."""

from fractions import Fraction

import numpy as np

from . import _native
from ._table import Table
from ._values import SECOND, Exact, Kind, is_infinite

_SCALES = {Kind.DATE: "time", Kind.NAIVE: "time", Kind.AWARE: "time", Kind.CLOCK: "clock"}
_FARTHEST = 10**300


def legends(table: Table) -> tuple[list[tuple[str, list[float]]], list[str]]:
    """Returns each column's scale and positions, and the name of each group."""
    if len(table) > _native.MAX_PICTURE_ROWS:
        raise ValueError(
            f"{len(table)} rows are too many for one picture, which holds "
            f"{_native.MAX_PICTURE_ROWS}; color a part of the rows and draw that"
        )
    columns = [
        (
            _SCALES.get(axis.kind, "number"),
            [_position(axis.kind, axis.value(key)) for key in keys.tolist()],
        )
        for axis in table.axes
        for keys in axis.keys
    ]
    if table.groups is None:
        return columns, [""]
    _, first_rows = np.unique(table.groups.ids, return_index=True)
    return columns, [str(table.groups.name(row)) for row in first_rows.tolist()]


def _position(kind: Kind, number: Exact) -> float:
    """Rounds a number to what the drawing takes. Durations are drawn in seconds."""
    if is_infinite(number):
        return float(number)
    if kind is Kind.DURATION:
        number = Fraction(number) / SECOND
    if kind in _SCALES:
        return int(number)
    if isinstance(number, int) and abs(number) < 2**120:
        return number
    return float(max(-_FARTHEST, min(number, _FARTHEST)))
