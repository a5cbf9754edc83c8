"""Checking any coloring against the exact geometry."""

import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from . import _native
from ._axes import Axis
from ._columns import Array, read_column
from ._names import name_of, read_labels
from ._options import (
    ColumnLike,
    Distinct,
    Ends,
    Model,
    Shape,
    count,
    optional_choice,
    read_strength,
)
from ._table import Family, Table, read_table
from ._values import between, to_python


@dataclass(frozen=True)
class Witness:
    """A range that falls short. It is a largest one, except under `conflict_free`.

    Attributes:
        group: Its value of `by`, a tuple for several columns, or None without groups.
        after_row: The last row that had arrived.
        rows: Exactly the rows in the range among those that had arrived, ascending.
        range: The point or shape, by the names of its coordinates.
        clash: With `distinct="all"`, two of its rows that have the same color. Else None.
    """

    group: Any
    after_row: int
    rows: list[int]
    range: dict[str, Any]
    clash: tuple[int, int] | None = field(default=None, repr=False)


@dataclass(frozen=True)
class Report:
    """What `check` returns. It is true if the threshold holds.

    Attributes:
        proper: Whether the threshold holds.
        rows: The number of rows.
        n_colors: The number of distinct labels.
        largest_monochromatic: The most rows in any range that lacks two colors.
        witness: A range that falls short, or None if the threshold holds.
        largest_lacking: With `distinct`, the most rows in any range that falls short. Else None.
    """

    proper: bool
    rows: int
    n_colors: int
    largest_monochromatic: int
    witness: Witness | None
    largest_lacking: int | None = field(default=None, repr=False)

    def __bool__(self) -> bool:
        return self.proper


def check(
    *coordinates: ColumnLike,
    labels: ColumnLike,
    threshold: int = 2,
    distinct: Distinct | None = None,
    conflict_free: bool = False,
    shape: Shape = "intervals",
    points: bool = False,
    model: Model | None = None,
    ends: Ends = "half-open",
    by: ColumnLike | None = None,
    order: ColumnLike | None = None,
    colored_at: ColumnLike | None = None,
) -> Report:
    """Checks that every range with `threshold` or more rows holds two colors.

    Args:
        *coordinates: As in `color`.
        labels: Each row's color, as any hashable value. A missing value, "" or -1 is no color.
        threshold: The threshold to check.
        distinct: Such a range must hold this many colors, or as many as it has rows. With "all",
            no two of its rows may share a color, which finds a double booking.
        conflict_free: Check instead that every range with rows has a color that occurs just once
            in it. It takes no threshold.
        shape: As in `color`.
        points: As in `color`.
        model: "offline" checks the whole set only, the other models every prefix.
        ends: As in `color`.
        by: As in `color`.
        order: As in `color`.
        colored_at: For "semi-online", the row whose arrival gave each row its color.

    Returns:
        The verdict, with a witness if the threshold is broken.

    Raises:
        LimitError: For `distinct` or `conflict_free` on points, wedges or octants, the ranges are
            too many to list.

    Example:
        >>> report = check([0, 2, 9], [5, 7, 12], labels=["red", "red", "blue"])
        >>> report.proper, report.witness.rows
        (False, [0, 1])
    """
    strength, threshold = read_strength(distinct, conflict_free), count("threshold", threshold, 2)
    given = None if threshold == 2 else threshold
    table = read_table(Family.named(shape, points, ends), coordinates, by, order)
    colors = read_labels(read_column("labels", labels, len(table)))
    moments = None if colored_at is None else _read_colored_at(colored_at, len(table))
    proper, n_colors, largest, lacking, found = table.run(
        _native.check, colors, given, strength, optional_choice("model", model), moments
    )
    witness = found and _witness(table, *found)
    return Report(proper, len(table), n_colors, largest, witness, lacking)


def _read_colored_at(data: ColumnLike, rows: int) -> Array:
    cells = map(name_of, read_column("colored_at", data, rows).cells())
    moments = [-1 if cell is None else cell for cell in cells]
    for row, moment in enumerate(moments):
        is_number = isinstance(moment, (int, float, np.integer))
        if not (is_number and -1 <= moment < rows and moment % 1 == 0):
            raise ValueError(f"row {row}: colored_at is {moment!r}, which is not a row's number")
    return np.array(moments, dtype=np.int32)


def _witness(
    table: Table,
    after_row: int,
    rows: list[int],
    places: list[tuple[Any, ...]],
    clash: tuple[int, int] | None,
) -> Witness:
    names = table.family.range_names
    axes = [table.axes[0], *table.axes] if names[0] == "start" else table.axes
    values = [_coordinate(axis, place) for axis, place in zip(axes, places, strict=True)]
    group = None if table.groups is None else table.groups.name(rows[0])
    return Witness(group, after_row, rows, dict(zip(names, values, strict=True)), clash)


def _coordinate(axis: Axis, place: tuple[Any, ...]) -> Any:
    """Picks a value between two keys, or at them if they are equal. None is unbounded."""
    low = -math.inf if place[0] is None else axis.value(place[0])
    high = math.inf if place[1] is None else axis.value(place[1])
    return to_python(axis.kind, between(axis.kind, low, high))
