"""Measuring how evenly a coloring of intervals spreads its rows."""

from dataclasses import dataclass

from . import _native
from ._columns import read_column
from ._names import read_labels
from ._options import ColumnLike, Ends
from ._table import Family, read_table


@dataclass(frozen=True)
class Load:
    """What `load` returns.

    Attributes:
        depth: The most rows at one point, those without a color included.
        peak: The most rows of one color at one point.
        excess: The most by which a group's peak exceeds its depth divided by the number of colors
            in all groups, rounded up. At 0, no coloring with that many colors has a lower peak.
    """

    depth: int
    peak: int
    excess: int


def load(
    start: ColumnLike,
    end: ColumnLike,
    *,
    labels: ColumnLike,
    ends: Ends = "half-open",
    by: ColumnLike | None = None,
) -> Load:
    """Measures how many intervals of one color meet at a point, at worst.

    Args:
        start: The starts.
        end: The ends. A missing end means that the row is still running.
        labels: As in `check`.
        ends: As in `color`.
        by: As in `color`.

    Example:
        >>> load([0, 1, 2, 3], [9, 9, 9, 9], labels=["a", "a", "a", "b"])
        Load(depth=4, peak=3, excess=1)
    """
    table = read_table(Family.named("intervals", False, ends), [start, end], by)
    return Load(*table.run(_native.load, read_labels(read_column("labels", labels, len(table)))))
