"""Coloring rows one at a time."""

import math
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._color import read_request
from ._load import Load
from ._options import Ends, Rule, Shape, read_strength
from ._reader import AxisReader
from ._table import Family
from ._values import Kind


class Online:
    """Colors each row on arrival, for good. The threshold holds after every row.

    The options are those of `color`, whose model "online" gives the same colors. Given only
    `threshold`, colors are added as they are needed. Given only `n_colors`, the threshold stays as
    low as the rule can keep it. `copy.copy` gives a colorer that goes on by itself.

    Example:
        >>> online = Online(threshold=2)
        >>> online.add(3, 9), online.add(5, 12)
        (0, 1)
    """

    def __init__(
        self,
        *,
        threshold: int | None = None,
        n_colors: int | None = None,
        balance: bool = False,
        distinct: int | None = None,
        shape: Shape = "intervals",
        points: bool = False,
        rule: Rule | None = None,
        ends: Ends = "half-open",
    ) -> None:
        family = self._family = Family.named(shape, points, ends)
        strength = read_strength(distinct, False)
        request = read_request(n_colors, threshold, "online", rule, balance, strength)
        # The core knows the unit of machine integers only, so `add` widens inclusive ends.
        stream_ends = "half-open" if ends == "inclusive" else ends
        self._stream = _native.Stream(shape, family.points, stream_ends, request)
        axes = 1 if family.has_ends else len(family.names)
        self._kinds: tuple[Kind | None, ...] = (None,) * axes
        self._takes_numbers = False

    def add(self, *coordinates: Any) -> int:
        """Takes the coordinates of the next row and returns its color.

        Raises:
            ValueError: A value is wrong, the row breaks the promise of the rule "sorted", or it
                would break the threshold with `n_colors` colors. The colorer is left as it was.
            TypeError: A value has the wrong type. The colorer is left as it was.
        """
        self._family.expect(len(coordinates))
        if self._takes_numbers and all(map(_is_plain_number, coordinates)):
            return self._stream.add(coordinates)
        readers = [AxisReader(self._family.inclusive, kind) for kind in self._kinds]
        color = self._stream.add(self._read(coordinates, readers))
        self._kinds = tuple(reader.kind for reader in readers)
        self._takes_numbers = set(self._kinds) == {Kind.NUMBER} and not self._family.inclusive
        return color

    def _read(self, row: tuple[Any, ...], readers: list[AxisReader]) -> list[float | Fraction]:
        numbers = [
            readers[min(at, len(readers) - 1)].read(value, self._family.names[at], self.rows)
            for at, value in enumerate(row)
        ]
        if self._family.inclusive and numbers[0] <= numbers[1]:
            numbers[1] = readers[0].after(numbers[1])
        return [Fraction(number) if isinstance(number, Decimal) else number for number in numbers]

    @property
    def rows(self) -> int:
        """The number of rows so far."""
        return self._stream.rows

    @property
    def n_colors(self) -> int:
        """The number of colors used so far."""
        return self._stream.n_colors

    @property
    def threshold(self) -> int:
        """A threshold that has held after every row so far."""
        return self._stream.threshold

    @property
    def counts(self) -> NDArray[np.intp]:
        """The number of rows of each color."""
        return np.array(self._stream.counts, dtype=np.intp)

    @property
    def load(self) -> Load | None:
        """With `balance`, how even the load is so far. Else None."""
        figures = self._stream.load
        return figures and Load(*figures)

    def __copy__(self) -> "Online":
        twin = object.__new__(type(self))
        vars(twin).update(vars(self), _stream=self._stream.copy())
        return twin

    def __deepcopy__(self, memo: object) -> "Online":
        return self.__copy__()

    def __repr__(self) -> str:
        return f"<Online: {self.rows} rows, {self.n_colors} colors, threshold {self.threshold}>"


def _is_plain_number(value: Any) -> bool:
    """Whether the compiled module can take the value as it is, which saves most of a call."""
    return type(value) is int or (type(value) is float and math.isfinite(value))
