"""Lanes, balanced parts and thinning, for intervals."""

from dataclasses import replace
from datetime import timedelta
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._gap import read_gap
from ._options import ColumnLike, Ends, count, optional_count
from ._table import Family, Table, read_table


def lanes(
    start: ColumnLike,
    end: ColumnLike,
    *,
    gap: "float | Decimal | Fraction | timedelta | np.number[Any] | np.timedelta64" = 0,
    max_lanes: int | None = None,
    ends: Ends = "half-open",
    by: ColumnLike | None = None,
) -> NDArray[np.int32]:
    """Packs intervals into the fewest lanes, so that no two in a lane overlap.

    Args:
        start: Where each interval starts.
        end: Where it ends. A missing end means that it is still running.
        gap: The least distance from an end to the next start in its lane. For dates and times it
            is a timedelta.
        max_lanes: The most lanes to use. As many rows as possible get one.
        ends: As in `color`.
        by: As in `color`.

    Returns:
        Each row's lane, from 0, or -1 for a row that `max_lanes` left out.

    Example:
        >>> lanes([0, 3, 6], [5, 8, 9]).tolist()
        [0, 1, 0]
    """
    max_lanes = optional_count("max_lanes", max_lanes, 1)
    table = _intervals(start, end, ends, by)
    axis, step = read_gap(gap, table.axes[0])
    return _native.lanes(replace(table, axes=[axis]), step, max_lanes)


def split(
    start: ColumnLike,
    end: ColumnLike,
    *,
    parts: int,
    ends: Ends = "half-open",
    by: ColumnLike | None = None,
) -> NDArray[np.int32]:
    """Divides intervals into parts whose depths differ by at most 1 at every point.

    Args:
        start: Where each interval starts.
        end: Where it ends. A missing end means that it is still running.
        parts: The number of parts.
        ends: As in `color`.
        by: As in `color`.

    Returns:
        Each row's part, from 0.

    Example:
        >>> np.bincount(split([0, 1, 2, 3], [9, 9, 9, 9], parts=2)).tolist()
        [2, 2]
    """
    parts = count("parts", parts, 1)
    return _native.split(_intervals(start, end, ends, by), parts)


def thin(
    start: ColumnLike,
    end: ColumnLike,
    *,
    depth: int,
    ends: Ends = "half-open",
    by: ColumnLike | None = None,
) -> NDArray[np.bool_]:
    """Keeps the fewest intervals such that every point keeps `depth` of them, or all that it had.

    Args:
        start: Where each interval starts.
        end: Where it ends. A missing end means that it is still running.
        depth: The depth to keep.
        ends: As in `color`.
        by: As in `color`.

    Returns:
        A mask that is true for the rows to keep.

    Example:
        >>> thin([0, 2, 4], [9, 5, 12], depth=1).tolist()
        [True, False, True]
    """
    depth = count("depth", depth, 1)
    return _native.thin(_intervals(start, end, ends, by), depth)


def _intervals(start: ColumnLike, end: ColumnLike, ends: Ends, by: ColumnLike | None) -> Table:
    return read_table(Family.named("intervals", False, ends), [start, end], by)
