"""The arguments that describe the rows, in the form that the compiled module reads."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Concatenate, ParamSpec, TypeVar

import numpy as np

from . import _native
from ._axes import Axis, read_axis
from ._columns import Array, category_places, read_column
from ._memory import guarded
from ._names import Groups
from ._options import choice, flag
from ._values import plain

_Options = ParamSpec("_Options")
_Result = TypeVar("_Result")


@dataclass(frozen=True)
class Family:
    """What the rows are, and the names of the coordinates of a row and of a range."""

    shape: str
    points: bool
    ends: str
    names: list[str]
    range_names: list[str]

    @classmethod
    def named(cls, shape: str, points: bool, ends: str) -> "Family":
        """Looks up the options `shape`, `points` and `ends`."""
        options = choice("shape", shape), flag("points", points), choice("ends", ends)
        return cls(*options, *_native.coordinate_names(*options))

    @property
    def has_ends(self) -> bool:
        """Whether the first two coordinates are a start and an end."""
        return self.names[0] == "start"

    @property
    def inclusive(self) -> bool:
        """Whether the whole unit of the end counts."""
        return self.has_ends and self.ends == "inclusive"

    def expect(self, count: int) -> None:
        """Fails unless `count` is the number of coordinates."""
        if count != len(self.names):
            raise TypeError(
                f"shape={self.shape!r} with points={self.points} takes the coordinates "
                f"({', '.join(self.names)}) as positional arguments, but got {count}"
            )


@dataclass(frozen=True, eq=False)
class Table:
    """Rows, their groups and their order. A start and an end share the first axis."""

    family: Family
    axes: list[Axis]
    groups: Groups | None
    order: Array | None

    def __len__(self) -> int:
        return len(self.axes[0].keys[0])

    @property
    def columns(self) -> list[Array]:
        """The keys of each coordinate."""
        return [keys for axis in self.axes for keys in axis.keys]

    @property
    def group_ids(self) -> Array | None:
        """The number of each row's group."""
        return None if self.groups is None else self.groups.ids

    def run(
        self,
        kernel: Callable[Concatenate["Table", _Options], _Result],
        *options: _Options.args,
        **keywords: _Options.kwargs,
    ) -> _Result:
        """Calls a function of the compiled module on the table. It may raise `MemoryError`."""
        return guarded(lambda: kernel(self, *options, **keywords), len(self))


def read_table(family: Family, data: Sequence[Any], by: Any, order: Any = None) -> Table:
    """Reads the coordinates, `by` and `order`."""
    family.expect(len(data))
    columns = [read_column(family.names[0], data[0])]
    rows = len(columns[0])
    columns += [read_column(family.names[at], data[at], rows) for at in range(1, len(data))]
    shared = 2 if family.has_ends else 1
    axes = [read_axis(columns[:shared], family.inclusive)]
    axes += [read_axis([column]) for column in columns[shared:]]
    groups = None if by is None else Groups(by, rows)
    return Table(family, axes, groups, None if order is None else _read_order(order, rows))


def _read_order(order: Any, rows: int) -> Array:
    column = read_column("order", category_places(order), rows)
    if column.kind is None and isinstance(plain(column.item(0)) if rows else None, str):
        cells = list(map(plain, column.cells()))
        for row, cell in enumerate(cells):
            if not isinstance(cell, str):
                raise TypeError(f"row {row}: order is {cell!r}, but in row 0 it is text")
        rank = {text: place for place, text in enumerate(sorted(set(cells)))}
        return np.fromiter(map(rank.__getitem__, cells), np.int64, rows)
    return read_axis([column]).keys[0]
