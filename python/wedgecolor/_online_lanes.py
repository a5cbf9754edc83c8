"""Giving lanes to intervals one at a time."""

import math
from decimal import Decimal
from fractions import Fraction
from typing import Any

from . import _native
from ._gap import Gap, as_printed, gap_length
from ._options import Ends, optional_count
from ._reader import AxisReader
from ._table import Family
from ._values import Exact, Kind, is_infinite


class OnlineLanes:
    """Gives each interval, at once and for good, the lowest lane that is free for all its length.

    The options are those of `lanes`, whose model "online" gives the same lanes. If starts never
    fall, the lanes are the fewest possible. `copy.copy` gives lanes that go on by themselves.

    Example:
        >>> cpus = OnlineLanes(max_lanes=2)
        >>> cpus.add(5, 9), cpus.add(3, 6), cpus.add(0, 5), cpus.add(4, 7)
        (0, 1, 0, -1)
    """

    def __init__(
        self, *, gap: Gap = 0, max_lanes: int | None = None, ends: Ends = "half-open"
    ) -> None:
        self._family = Family.named("intervals", False, ends)
        self._gap, self._length = gap, gap_length(gap, None)
        self._kind: Kind | None = None
        # `add` moves an end past its unit and the gap, to where the next row may start.
        is_moved = self._family.inclusive or self._length > 0
        limit = optional_count("max_lanes", max_lanes, 1)
        self._lanes = _native.OnlineLanes("half-open" if is_moved else ends, limit)

    def add(self, start: Any, end: Any) -> int:
        """Returns the lane of the next row, or -1 if it fits none within `max_lanes`.

        Raises:
            ValueError: A value is wrong. The lanes are left as they were.
            TypeError: A value has the wrong type. The lanes are left as they were.
        """
        reader, row = AxisReader(self._family.inclusive, self._kind), self.rows
        first, last = reader.read(start, "start", row), reader.read(end, "end", row)
        if self._family.inclusive and first <= last:
            last = reader.after(last)
        if self._length > 0:
            if reader.kind is not self._kind:
                gap_length(self._gap, reader.kind)
            first, last = self._with_gap(as_printed(first), as_printed(last))
        lane = self._lanes.add(_for_native(first), _for_native(last))
        self._kind = reader.kind
        return lane

    def _with_gap(self, start: Exact, end: Exact) -> tuple[Exact, Exact]:
        covers_something = start < end or (start == end and self._family.ends == "closed")
        if not covers_something:
            return start, end
        return start, math.inf if is_infinite(end) else Fraction(end) + self._length

    @property
    def rows(self) -> int:
        """The number of rows so far, with or without a lane."""
        return self._lanes.rows

    @property
    def n_lanes(self) -> int:
        """The number of lanes in use."""
        return self._lanes.n_lanes

    @property
    def depth(self) -> int:
        """The most rows that overlap at one point, gaps included. Reading it sorts all rows."""
        return self._lanes.depth

    def __copy__(self) -> "OnlineLanes":
        twin = object.__new__(type(self))
        vars(twin).update(vars(self), _lanes=self._lanes.copy())
        return twin

    def __deepcopy__(self, memo: object) -> "OnlineLanes":
        return self.__copy__()

    def __repr__(self) -> str:
        return f"<OnlineLanes: {self.rows} rows, {self.n_lanes} lanes>"


def _for_native(number: Exact) -> float | Fraction:
    return Fraction(number) if isinstance(number, Decimal) else number
