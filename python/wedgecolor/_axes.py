"""Columns that share an axis, as machine numbers in exactly the order of their values.

An axis takes the first of three forms that rounds nothing: `Ticks`, `Floats` or `Ranks`. The first
two give up on anything unusual. So `Ranks` sees every bad value, and raises every error.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import TypeAlias

import numpy as np

from ._columns import Array, Column
from ._reader import AxisReader, infinities_of
from ._values import Exact, Kind, Rational, Time

_NO_END = 2**63 - 1


@dataclass(frozen=True, eq=False)
class Ticks:
    """Whole multiples of `unit`. If some row is still running, the largest key is infinity."""

    keys: list[Array]
    kind: Kind
    unit: Rational
    running: bool

    def value(self, key: int) -> Exact:
        """Returns the number that a key stands for."""
        return math.inf if self.running and key == _NO_END else key * self.unit


@dataclass(frozen=True, eq=False)
class Floats:
    """64-bit floats, none of them NaN."""

    keys: list[Array]
    kind: Kind = Kind.NUMBER

    def value(self, key: float) -> Exact:
        """Returns the number that a key stands for."""
        return key


@dataclass(frozen=True, eq=False)
class Ranks:
    """Places in `values`, which are distinct and ascending."""

    keys: list[Array]
    kind: Kind
    values: Array

    def value(self, key: int) -> Exact:
        """Returns the number that a key stands for."""
        value: Exact = self.values.item(key)
        return value


Axis: TypeAlias = Ticks | Floats | Ranks


def read_axis(columns: Sequence[Column], inclusive: bool = False) -> Axis:
    """Puts one column, or a start and an end, on an axis."""
    kind = _common_kind(columns)
    axis: Axis | None = None
    if kind is not None and all(column.values.dtype == np.int64 for column in columns):
        axis = _ticks(columns, kind, inclusive)
    elif kind is Kind.NUMBER and not inclusive:
        axis = _floats(columns)
    return axis or _ranks(columns, inclusive)


def _common_kind(columns: Sequence[Column]) -> Kind | None:
    if any(column.missing is not None and column.name != "end" for column in columns):
        return None
    first, last = columns[0].kind, columns[-1].kind
    return first and last and first.join(last)


def _ticks(columns: Sequence[Column], kind: Kind, inclusive: bool) -> Ticks | None:
    unit = kind.whole_unit if inclusive else min(column.unit for column in columns)
    if unit is None:
        return None
    keys = []
    for column in columns:
        values = _rescaled(_filled(column, 0), Fraction(column.unit) / unit)
        if values is None:
            return None
        keys.append(values)
    running = columns[-1].missing
    if running is not None:
        if max(values.max() for values in keys) == _NO_END:
            return None
        keys[-1] = np.where(running, _NO_END, keys[-1])
    return Ticks(keys, kind, unit, running is not None)


def _rescaled(values: Array, factor: Fraction) -> Array | None:
    if factor == 1:
        return values
    if max(_magnitude(values), 1) * factor.numerator >= 2**63 or factor.denominator >= 2**63:
        return None
    scaled: Array = values * factor.numerator
    return None if (scaled % factor.denominator).any() else scaled // factor.denominator


def _floats(columns: Sequence[Column]) -> Floats | None:
    keys = []
    for column in columns:
        if column.values.dtype == np.int64 and _magnitude(column.values) > 2**53:
            return None
        values = _filled(column, math.inf).astype(np.float64, copy=False)
        extremes, allowed = (
            (values.min(initial=0), values.max(initial=0)),
            infinities_of(column.name),
        )
        if not all(math.isfinite(value) or value in allowed for value in extremes):
            return None
        keys.append(values)
    return Floats(keys)


def _ranks(columns: Sequence[Column], inclusive: bool) -> Ranks:
    reader = AxisReader(inclusive)
    numbers = [_numbers(column, reader) for column in columns]
    distinct = set[Exact]().union(*numbers)
    if inclusive:
        # Then one more than an end's key is the key of the next whole unit.
        distinct.update(map(reader.after, numbers[-1]))
    values = sorted(distinct)
    rank = {value: place for place, value in enumerate(values)}
    keys = [np.fromiter(map(rank.__getitem__, each), np.int64, len(each)) for each in numbers]
    return Ranks(keys, reader.kind or Kind.NUMBER, np.array(values, dtype=object))


def _numbers(column: Column, reader: AxisReader) -> list[Exact]:
    cells = column.cells()
    if (kind := column.kind) and kind is not Kind.NUMBER:
        cells = [None if cell is None else Time(kind, cell * column.unit) for cell in cells]
    return [reader.read(cell, column.name, row) for row, cell in enumerate(cells)]


def _filled(column: Column, filler: float) -> Array:
    if column.missing is None:
        return column.values
    return np.where(column.missing, filler, column.values)


def _magnitude(values: Array) -> int:
    return max(-int(values.min(initial=0)), int(values.max(initial=0)))
