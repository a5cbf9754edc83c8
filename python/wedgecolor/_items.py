"""The columns `together`, `keep` and `prefer`, in the form that the compiled module reads."""

import re
from decimal import Decimal
from numbers import Real
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._axes import read_axis
from ._columns import Array, category_places, read_column
from ._names import number_names
from ._values import Kind, to_python

# Lanes that have names go by numbers from here on, which no new lane can reach.
_FIRST_NAMED_LANE = 2**30
_LANE_NUMBER = re.compile(r"([0-9]{1,10})(\.0*)?")


def _distinct(name: str, data: Any, rows: int) -> tuple[Array, list[Any]]:
    """Returns the place of each row's value among the distinct ones, and those."""
    column = read_column(name, data, rows)
    places, values = number_names(name, column.cells())
    if (kind := column.kind) is not None and kind is not Kind.NUMBER:
        values = [None if tick is None else to_python(kind, tick * column.unit) for tick in values]
    return places, values


def _text(value: Any) -> str:
    """Returns a value as a file would have it. Equal whole numbers agree, whatever their type."""
    if value is None:
        return ""
    if isinstance(value, (Real, Decimal)) and not isinstance(value, bool):
        number: Any = value
        if abs(number) < 2**128 and number == int(number):
            return str(int(number))
    return str(value)


def numbered_items(together: Any, rows: int) -> NDArray[np.int32]:
    """Returns a number for each row's item, or -1 for a row that stands alone."""
    places, names = _distinct("together", together, rows)
    numbers = [-1 if name in (None, "", b"") else at for at, name in enumerate(names)]
    items: NDArray[np.int32] = np.array(numbers, dtype=np.int32)[places]
    return items


def named_items(together: Any, rows: int) -> tuple[Array, list[bytes]]:
    """Like `_distinct`, with each name as the bytes from which its random place is derived."""
    places, names = _distinct("together", together, rows)
    return places, [
        name if isinstance(name, bytes) else _text(name).encode(errors="surrogatepass")
        for name in names
    ]


def preferences(prefer: Any, rows: int) -> NDArray[np.int64]:
    """Returns whole numbers in the order of the values."""
    keys = read_axis([read_column("prefer", category_places(prefer), rows)]).keys[0]
    return keys if keys.dtype == np.int64 else np.unique(keys, return_inverse=True)[1]


class KeptLanes:
    """The lanes that rows keep, as numbers, and the way back to their names."""

    def __init__(self, keep: Any, rows: int) -> None:
        self._places, self._names = _distinct("keep", keep, rows)
        self._numbers = [_lane_number(name, at) for at, name in enumerate(self._names)]
        self.numbers: NDArray[np.int32] = np.array(self._numbers, dtype=np.int32)[self._places]

    def filled(self, lanes: NDArray[np.int32]) -> Array:
        """Returns the lanes of all rows, under the names that were kept."""
        kept = [pair for pair in zip(self._numbers, self._names, strict=True) if pair[0] != -1]
        is_text = any(isinstance(name, str) for _, name in kept)
        if not is_text and all(number < _FIRST_NAMED_LANE for number, _ in kept):
            return lanes
        # A number that is spelled in several ways goes by the first, and each kept cell by its own.
        names = {-1: None} | dict(reversed(kept))
        filled = np.empty(len(lanes), dtype=object)
        places = self._places.tolist()
        for row, lane in enumerate(lanes.tolist()):
            if self._numbers[places[row]] != -1:
                filled[row] = self._names[places[row]]
            else:
                filled[row] = names.get(lane, str(lane) if is_text else lane)
        return filled


def _lane_number(name: Any, place: int) -> int:
    text = _text(name).strip()
    if not text or (text == "-1" and not isinstance(name, str)):
        return -1
    digits = _LANE_NUMBER.fullmatch(text)
    if digits and int(digits[1]) < _FIRST_NAMED_LANE:
        return int(digits[1])
    return _FIRST_NAMED_LANE + place
