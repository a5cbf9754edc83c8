"""The rules for the values along one axis, and the errors that name a row."""

import math
from fractions import Fraction
from typing import Any

from ._values import Exact, Kind, exact, is_infinite, plain


def infinities_of(name: str) -> tuple[float, ...]:
    """Returns the infinite values that a column may hold. A point or an apex takes none."""
    if name in ("start", "end", "order"):
        return -math.inf, math.inf
    return (math.inf,) if name == "top" else ()


class AxisReader:
    """Reads values one at a time, and holds them to the kind of those before."""

    __slots__ = ("inclusive", "kind")

    def __init__(self, inclusive: bool, kind: Kind | None = None) -> None:
        self.inclusive = inclusive
        self.kind = kind

    def read(self, value: Any, name: str, row: int) -> Exact:
        """Returns the exact number of the coordinate `name` in `row`."""
        try:
            return self._read(plain(value), name)
        except TypeError as error:
            raise TypeError(f"row {row}: {name} {error}") from None
        except ValueError as error:
            raise ValueError(f"row {row}: {name} {error}") from None

    def _read(self, value: Any, name: str) -> Exact:
        if value is None:
            if name == "end":
                return math.inf
            raise ValueError("is missing; drop the row or fill it in")
        kind, number = exact(value)
        if kind is None:
            if number not in infinities_of(name):
                raise ValueError("is infinite where a finite value is needed; correct or drop it")
            return number
        if self.kind is not None and kind is not self.kind:
            joined = self.kind.join(kind)
            if joined is None:
                raise TypeError(
                    f"is {kind.value}, which cannot be compared with {self.kind.value}; "
                    "convert the values to one type"
                )
            kind = joined
        self.kind = kind
        return _whole(kind, number) if self.inclusive else number

    def after(self, end: Exact) -> Exact:
        """Returns the first value that an inclusive end leaves out."""
        unit = self.kind and self.kind.whole_unit
        return end if unit is None or is_infinite(end) else int(end) + unit


def _whole(kind: Kind, number: Exact) -> int:
    unit = kind.whole_unit
    if unit is None or Fraction(number) % unit:
        raise ValueError(
            'is not a whole number or a date, as ends="inclusive" needs; try ends="closed"'
        )
    return int(number)
