"""Lanes, balanced parts and thinning, for intervals."""

from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._gap import Gap, read_gap
from ._items import KeptLanes, named_items, numbered_items, preferences
from ._options import (
    ColumnLike,
    Ends,
    LaneModel,
    Pick,
    choice,
    count,
    optional_choice,
    optional_count,
)
from ._table import Family, Table, read_table


def lanes(
    start: ColumnLike,
    end: ColumnLike,
    *,
    gap: Gap = 0,
    max_lanes: int | None = None,
    together: ColumnLike | None = None,
    keep: ColumnLike | None = None,
    model: LaneModel = "offline",
    ends: Ends = "half-open",
    by: ColumnLike | None = None,
) -> NDArray[Any]:
    """Packs intervals into the fewest lanes, so that no two in a lane overlap.

    With `keep` or online, the lanes need not be the fewest, nor the rows left out.

    Args:
        start: Where each interval starts.
        end: Where it ends. A missing end means that it is still running.
        gap: The least distance from an end to the next start in its lane. For dates and times it
            is a timedelta.
        max_lanes: The most lanes to use. As many rows or items as possible get one.
        together: Rows of a group with one value here are one item. They share a lane, from their
            first start to their last end. A row with a missing value or "" is its own item.
        keep: The lane of each row that has one, and a missing value, "" or -1 for the others.
            Those get a lane in use in their group that fits, else the lowest unused number.
        model: With "online", the rows get the lanes that `OnlineLanes` gives them in their order.
        ends: As in `color`.
        by: As in `color`.

    Returns:
        Each row's lane as an int32 from 0, or -1 for a row that `max_lanes` left out. If `keep` has
        names, an array of objects: those names, new numbers as text, and None for no lane.

    Raises:
        ValueError: Two rows clash in the lane that they keep, or an item keeps two lanes.

    Example:
        >>> lanes([0, 3, 6], [5, 8, 9]).tolist()
        [0, 1, 0]
        >>> lanes([0, 3, 6], [5, 8, 9], keep=["attic", None, None]).tolist()
        ['attic', '0', 'attic']
    """
    max_lanes, model_name = optional_count("max_lanes", max_lanes, 1), choice("model", model)
    table = _intervals(start, end, ends, by)
    axis, step = read_gap(gap, table.axes[0])
    items = None if together is None else numbered_items(together, len(table))
    kept = None if keep is None else KeptLanes(keep, len(table))
    numbers = None if kept is None else kept.numbers
    table = replace(table, axes=[axis])
    found = table.run(_native.lanes, step, max_lanes, items, numbers, model_name)
    return found if kept is None else kept.filled(found)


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
    return _intervals(start, end, ends, by).run(_native.split, parts)


def thin(
    start: ColumnLike,
    end: ColumnLike,
    *,
    depth: int,
    pick: Pick | None = None,
    seed: int | None = None,
    prefer: ColumnLike | None = None,
    together: ColumnLike | None = None,
    ends: Ends = "half-open",
    by: ColumnLike | None = None,
) -> NDArray[np.bool_]:
    """Drops intervals such that every point keeps `depth` of them, or all that it had.

    Args:
        start: Where each interval starts.
        end: Where it ends. A missing end means that it is still running.
        depth: The depth to keep.
        pick: "fewest" keeps the fewest rows, which favors long rows, and later rows on a tie.
            "random" keeps a fair sample: rows are taken in a random order, and one is kept if some
            point of it still lacks rows. The default is "fewest", unless one of the next three
            options is given.
        seed: Chooses the random order, the same on every machine. The default is 0.
        prefer: Rows with greater values here are taken first. An item goes by its greatest value.
        together: Rows with one value here, in any group, are one item, which is kept or dropped
            whole. A row with a missing value or "" is its own item.
        ends: As in `color`.
        by: As in `color`.

    Returns:
        A mask that is true for the rows to keep.

    Example:
        >>> thin([0, 2, 4], [9, 5, 12], depth=1).tolist()
        [True, False, True]
        >>> thin([0, 0, 20], [9, 9, 29], depth=1, together=[7, 8, 8], prefer=[0, 0, 1]).tolist()
        [False, True, True]
    """
    depth, seed = count("depth", depth, 1), optional_count("seed", seed, 0)
    table = _intervals(start, end, ends, by)
    values = None if prefer is None else preferences(prefer, len(table))
    items = None if together is None else named_items(together, len(table))
    return table.run(_native.thin, depth, optional_choice("pick", pick), seed, values, items)


def _intervals(start: ColumnLike, end: ColumnLike, ends: Ends, by: ColumnLike | None) -> Table:
    return read_table(Family.named("intervals", False, ends), [start, end], by)
