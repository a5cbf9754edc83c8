"""`color`, `lanes`, `split` and `thin` on a Spark DataFrame, with the extra `wedgecolor[spark]`.

The results are the same for any partitioning. Each group goes to one task, so it must fit in the
memory of one executor. The options and the columns' types are checked at once, the values when
Spark runs the job.
"""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from . import _color, _schedule
from ._columns import Array
from ._options import Ends, Model, Rule, Shape
from ._spark_frame import plan, where_chosen, with_labels

if TYPE_CHECKING:
    from datetime import timedelta
    from decimal import Decimal
    from fractions import Fraction

    from pyspark.sql import DataFrame

__all__ = ["color", "lanes", "split", "thin"]


def color(
    df: "DataFrame",
    *coordinates: str,
    order: str | Sequence[str],
    by: str | Sequence[str] | None = None,
    threshold: int | None = None,
    n_colors: int | None = None,
    shape: Shape = "intervals",
    points: bool = False,
    model: Model | None = None,
    rule: Rule | None = None,
    ends: Ends = "half-open",
    color_column: str = "color",
) -> "DataFrame":
    """Adds a column of colors to a Spark DataFrame, the same for any partitioning.

    Args:
        df: The rows.
        *coordinates: The names of the coordinate columns, in the order of `wedgecolor.color`.
        order: The column or columns whose ascending order is the order of arrival. Ties go by the
            coordinates, and then by a hash of the row.
        by: The column or columns that form the groups. Without it, all rows are one group.
        threshold: As in `wedgecolor.color`.
        n_colors: As in `wedgecolor.color`.
        shape: As in `wedgecolor.color`.
        points: As in `wedgecolor.color`.
        model: As in `wedgecolor.color`.
        rule: As in `wedgecolor.color`.
        ends: As in `wedgecolor.color`.
        color_column: The name of the new column.

    Returns:
        The rows of `df`, in no set order, with the new column. Semi-online, it is null for a row
        still waiting.
    """
    if order is None:
        raise TypeError("order must name one or more columns, not None")
    options: dict[str, Any] = {
        "threshold": threshold,
        "n_colors": n_colors,
        "shape": shape,
        "points": points,
        "model": model,
        "rule": rule,
        "ends": ends,
    }
    return with_labels(df, plan(df, _colors, coordinates, order, by, **options), color_column)


def lanes(
    df: "DataFrame",
    start: str,
    end: str,
    *,
    by: str | Sequence[str] | None = None,
    order: str | Sequence[str] | None = None,
    gap: "float | Decimal | Fraction | timedelta" = 0,
    max_lanes: int | None = None,
    ends: Ends = "half-open",
    color_column: str = "lane",
) -> "DataFrame":
    """Adds a column that packs the intervals of each group into the fewest lanes.

    Args:
        df: The rows.
        start: The name of the column of starts.
        end: The name of the column of ends. A null end means that the row is still running.
        by: As in `color`.
        order: The column or columns that stand for the order of the rows in `wedgecolor.lanes`,
            which settles ties. Next come the coordinates, and then a hash of the row.
        gap: As in `wedgecolor.lanes`.
        max_lanes: As in `wedgecolor.lanes`.
        ends: As in `wedgecolor.lanes`.
        color_column: The name of the new column.

    Returns:
        The rows of `df`, in no set order, with the new column. It is null for a row that
        `max_lanes` left out.
    """
    options: dict[str, Any] = {"gap": gap, "max_lanes": max_lanes, "ends": ends}
    task = plan(df, _schedule.lanes, [start, end], order, by, **options)
    return with_labels(df, task, color_column)


def split(
    df: "DataFrame",
    start: str,
    end: str,
    *,
    parts: int,
    by: str | Sequence[str] | None = None,
    order: str | Sequence[str] | None = None,
    ends: Ends = "half-open",
    color_column: str = "part",
) -> "DataFrame":
    """Adds a column that divides each group into parts whose depths differ by at most 1.

    Args:
        df: The rows.
        start: As in `lanes`.
        end: As in `lanes`.
        parts: As in `wedgecolor.split`.
        by: As in `color`.
        order: As in `lanes`.
        ends: As in `wedgecolor.split`.
        color_column: The name of the new column.

    Returns:
        The rows of `df`, in no set order, with the new column.
    """
    task = plan(df, _schedule.split, [start, end], order, by, parts=parts, ends=ends)
    return with_labels(df, task, color_column)


def thin(
    df: "DataFrame",
    start: str,
    end: str,
    *,
    depth: int,
    by: str | Sequence[str] | None = None,
    order: str | Sequence[str] | None = None,
    ends: Ends = "half-open",
) -> "DataFrame":
    """Drops rows, so that every point of a group keeps `depth` of them, or all that it had.

    Args:
        df: The rows.
        start: As in `lanes`.
        end: As in `lanes`.
        depth: As in `wedgecolor.thin`.
        by: As in `color`.
        order: As in `lanes`.
        ends: As in `wedgecolor.thin`.

    Returns:
        The rows that are kept, in no set order.
    """
    task = plan(df, _schedule.thin, [start, end], order, by, depth=depth, ends=ends)
    return where_chosen(df, task)


def _colors(*coordinates: Any, **options: Any) -> Array:
    return _color.color(*coordinates, **options).labels
