"""Exact answers about the rows at hand: their best coloring, and their hypergraph."""

from itertools import pairwise

import numpy as np

from . import _native
from ._color import Coloring, read_request
from ._memory import guarded
from ._options import (
    ColumnLike,
    Distinct,
    Ends,
    Model,
    Shape,
    choice,
    optional_count,
    read_strength,
    seconds,
)
from ._table import Family, read_table


def solve(
    *coordinates: ColumnLike,
    threshold: int | None = None,
    n_colors: int | None = None,
    distinct: Distinct | None = None,
    shape: Shape = "intervals",
    points: bool = False,
    model: Model | None = None,
    ends: Ends = "half-open",
    by: ColumnLike | None = None,
    order: ColumnLike | None = None,
    time_limit: float | None = None,
) -> Coloring | None:
    """Finds the best coloring of these very rows by exact search, or proves that there is none.

    The problem is NP-hard in general. Ctrl-C interrupts the search.

    Args:
        *coordinates: As in `color`.
        threshold: The threshold to keep. Alone, it gets the fewest colors possible. If `n_colors`
            is left out too, it is 2.
        n_colors: The most colors to use. Alone, it gets the lowest threshold possible.
        distinct: As in `check`. If it equals `n_colors`, the lowest threshold is the depth that
            ensures all colors.
        shape: As in `color`.
        points: As in `color`.
        model: "quasi-online" or "offline". The default is as in `color`.
        ends: As in `color`.
        by: As in `color`.
        order: As in `color`.
        time_limit: The seconds after which to give up. By default, never.

    Returns:
        A coloring that the checker has verified, or None if `n_colors` and `threshold` cannot both
        hold on these rows.

    Raises:
        LimitError: The time ran out, or the formula would be too large.

    Example:
        >>> solve([0, 1, 2], [4, 5, 3], n_colors=2).threshold
        2
    """
    request = read_request(n_colors, threshold, model, None, False, read_strength(distinct, False))
    limit = seconds(time_limit)
    table = read_table(Family.named(shape, points, ends), coordinates, by, order)
    found = guarded(lambda: _native.solve(table, request, limit))
    return None if found is None else Coloring(*found, None, table)


def edges(
    *coordinates: ColumnLike,
    minimal: int | None = None,
    shape: Shape = "intervals",
    points: bool = False,
    model: Model = "offline",
    ends: Ends = "half-open",
    by: ColumnLike | None = None,
    order: ColumnLike | None = None,
) -> list[list[int]]:
    """Lists the hypergraph: every set of rows that one range selects.

    Args:
        *coordinates: As in `color`.
        minimal: List only the edges of this many rows or more that contain no other such edge.
            A coloring has this threshold exactly if each of them holds two colors.
        shape: As in `color`.
        points: As in `color`.
        model: "offline" lists the edges of the whole set, the other models those of every prefix.
        ends: As in `color`.
        by: As in `color`.
        order: As in `color`.

    Returns:
        The edges in lexicographic order, each as ascending row numbers.

    Raises:
        LimitError: The edges would hold more than 50 million row numbers.

    Example:
        >>> edges([0, 2, 6], [4, 8, 9])
        [[], [0], [0, 1], [1], [1, 2], [2]]
    """
    minimal = optional_count("minimal", minimal, 2)
    if choice("model", model) == "online" and order is not None:
        raise ValueError('online, rows arrive as given; leave out order, or use "quasi-online"')
    table = read_table(Family.named(shape, points, ends), coordinates, by, order)
    members, sizes = guarded(lambda: _native.edges(table, model, minimal))
    rows, limits = members.tolist(), [0, *np.cumsum(sizes).tolist()]
    return [rows[first:past] for first, past in pairwise(limits)]
