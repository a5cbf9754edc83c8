"""Coloring a table of rows."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._load import Load
from ._options import (
    ColumnLike,
    Ends,
    Model,
    Rule,
    Shape,
    flag,
    optional_choice,
    optional_count,
    read_strength,
)
from ._picture import legends
from ._table import Family, Table, read_table


@dataclass(frozen=True, eq=False)
class Coloring:
    """What `color` returns. In a notebook it draws itself.

    Attributes:
        labels: Each row's color, from 0. Semi-online, a row still waiting has -1.
        n_colors: How many colors were used.
        threshold: Every range with this many rows or more holds two colors.
        model: The model under which the threshold holds.
        colored_at: Semi-online, the row whose arrival gave each row its color, or -1. Else None.
        load: With `balance`, how even it came out. Else None; `load` measures any coloring.
    """

    labels: NDArray[np.int32]
    n_colors: int
    threshold: int
    model: Model
    colored_at: NDArray[np.int32] | None = field(repr=False)
    _table: Table = field(repr=False)
    load: Load | None = field(default=None, repr=False)

    @property
    def counts(self) -> NDArray[np.intp]:
        """The number of rows of each color."""
        return np.bincount(self.labels[self.labels >= 0])

    def to_svg(self, *, title: str = "") -> str:
        """Draws the colored rows as an SVG image, with a panel for each group.

        Raises:
            ValueError: There are too many rows or groups for one picture.
        """
        return self._table.run(_native.draw, self, *legends(self._table), title, False)

    def to_html(self, *, title: str = "") -> str:
        """Like `to_svg`, as a self-contained web page with a slider that replays the arrivals."""
        return self._table.run(_native.draw, self, *legends(self._table), title, True)

    def _repr_svg_(self) -> str | None:
        try:
            return self.to_svg()
        except ValueError:
            # The notebook then shows the text form.
            return None


def color(
    *coordinates: ColumnLike,
    threshold: int | None = None,
    n_colors: int | None = None,
    balance: bool = False,
    distinct: int | None = None,
    conflict_free: bool = False,
    shape: Shape = "intervals",
    points: bool = False,
    model: Model | None = None,
    rule: Rule | None = None,
    ends: Ends = "half-open",
    by: ColumnLike | None = None,
    order: ColumnLike | None = None,
) -> Coloring:
    """Colors the rows so that no range with `threshold` or more of them has just one color.

    Args:
        *coordinates: One column each: start and end for intervals, x and y for wedges; start, end
            and top for bottomless rectangles; x, y and z for octants. Points have x, y and z as
            far as the shape needs. A missing end means that the row is still running.
        threshold: The threshold to keep. Alone, it gets the fewest colors that guarantee it.
            If `n_colors` is left out too, it is 2.
        n_colors: The most colors to use. Alone, it gets the lowest threshold that they guarantee.
        balance: Whether to give the colors nearly equal shares of the intervals at every point.
            Without it, one color can have nearly all. The threshold is proved, and evenness is
            measured. Online, it needs `n_colors` or the rule "sorted".
        distinct: Every range gets this many colors J, or as many as it has rows, so it survives
            the loss of J - 1. Intervals and bottomless rectangles take at most 4J - 4 colors;
            intervals take J under the model "offline" or the rule "sorted".
        conflict_free: Every range with rows gets a color that occurs just once in it. It takes
            O(log n) colors, and neither a threshold nor an online model.
        shape: The shape of the rows, or with `points` the shape of the ranges.
        points: Whether the rows are points.
        model: When colors are chosen. The default, "quasi-online", keeps the threshold after
            every arrival. Bottomless rectangles and octants are always "offline".
        rule: The rule for the online models. "sorted" is for starts that never fall, and "runs"
            gets the lowest proved threshold out of 3 colors on intervals.
        ends: What start and end mean. "half-open" covers start <= t < end.
        by: A column, a list of columns or a data frame. Each group is a problem of its own.
        order: Rows arrive in ascending order of this column, ties in the order given.

    Returns:
        The colors in the order of the rows given, with their guarantee.

    Raises:
        ValueError: A value or option is wrong, or `n_colors` and `threshold` cannot both hold.
            Also if `distinct` or `conflict_free` takes more than `n_colors` on these rows.
        LimitError: `distinct` is so large that the pairs of rows that must differ would not fit.
        TypeError: A value or option has the wrong type.

    Example:
        >>> coloring = color([0, 2, 4], [8, 9, 12], n_colors=2)
        >>> coloring.n_colors, coloring.threshold
        (2, 3)
    """
    strength = read_strength(distinct, conflict_free)
    request = read_request(n_colors, threshold, model, rule, balance, strength)
    table = read_table(Family.named(shape, points, ends), coordinates, by, order)
    labels, colors, kept, kept_under, colored_at, load = table.run(_native.color, request)
    return Coloring(labels, colors, kept, kept_under, colored_at, table, load and Load(*load))


def read_request(
    n_colors: int | None,
    threshold: int | None,
    model: Model | None,
    rule: Rule | None,
    balance: bool,
    strength: tuple[int | None, bool],
) -> tuple[int | None, int | None, str | None, str | None, bool, tuple[int | None, bool]]:
    """Returns what is asked of a coloring, as the compiled module takes it."""
    return (
        optional_count("n_colors", n_colors, 2),
        optional_count("threshold", threshold, 2),
        optional_choice("model", model),
        optional_choice("rule", rule),
        flag("balance", balance),
        strength,
    )
