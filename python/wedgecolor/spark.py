"""`color`, `lanes`, `split` and `thin` on a Spark DataFrame, with the extra `wedgecolor[spark]`.

The results are the same for any partitioning. Each group goes to one task, so it must fit in the
memory of one executor. The options and the columns' types are checked at once, the values when
Spark runs the job.
"""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from . import _color, _schedule
from ._columns import Array
from ._gap import Gap
from ._options import Ends, LaneModel, Model, Pick, Rule, Shape
from ._spark_frame import plan, with_labels
from ._spark_thin import kept_rows

if TYPE_CHECKING:
    from pyspark.sql import DataFrame

__all__ = ["color", "lanes", "split", "thin"]


def color(
    df: "DataFrame",
    *coordinates: str,
    order: str | Sequence[str],
    by: str | Sequence[str] | None = None,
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
        balance: As in `wedgecolor.color`.
        distinct: As in `wedgecolor.color`.
        conflict_free: As in `wedgecolor.color`.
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
        "balance": balance,
        "distinct": distinct,
        "conflict_free": conflict_free,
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
    gap: Gap = 0,
    max_lanes: int | None = None,
    together: str | None = None,
    keep: str | None = None,
    model: LaneModel = "offline",
    ends: Ends = "half-open",
    color_column: str | None = None,
) -> "DataFrame":
    """Adds a column that packs the intervals of each group into the fewest lanes.

    Args:
        df: The rows.
        start: The name of the column of starts.
        end: The name of the column of ends. A null end means that the row is still running.
        by: As in `color`.
        order: The column or columns that stand for the order of the rows in `wedgecolor.lanes`,
            which settles ties. Next come the coordinates, and then a hash of the row. Online it is
            the order of arrival, and required.
        gap: As in `wedgecolor.lanes`.
        max_lanes: As in `wedgecolor.lanes`.
        together: The name of a column, as in `wedgecolor.lanes`.
        keep: The name of a column of text or numbers, as in `wedgecolor.lanes`. The lanes then
            have its type.
        model: As in `wedgecolor.lanes`.
        ends: As in `wedgecolor.lanes`.
        color_column: The name of the new column, by default "lane". With `keep`, the default is to
            fill in that column.

    Returns:
        The rows of `df`, in no set order, with the new column. It is null for a row that
        `max_lanes` left out.
    """
    if model == "online" and order is None:
        raise TypeError("online, order must name the columns by which the rows arrive")
    options: dict[str, Any] = {"gap": gap, "max_lanes": max_lanes, "model": model, "ends": ends}
    columns = {"together": together, "keep": keep}
    task = plan(df, _schedule.lanes, [start, end], order, by, columns, **options)
    return with_labels(df, task, color_column or keep or "lane")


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
    pick: Pick | None = None,
    seed: int | None = None,
    prefer: str | None = None,
    together: str | None = None,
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
        pick: As in `wedgecolor.thin`.
        seed: As in `wedgecolor.thin`.
        prefer: The name of a column, as in `wedgecolor.thin`.
        together: The name of a column, as in `wedgecolor.thin`. An item may span groups.
        by: As in `color`.
        order: As in `lanes`.
        ends: As in `wedgecolor.thin`.

    Returns:
        The rows that are kept, in no set order.
    """
    options: dict[str, Any] = {"depth": depth, "pick": pick, "seed": seed, "ends": ends}
    columns = {"prefer": prefer, "together": together}
    return kept_rows(df, plan(df, _schedule.thin, [start, end], order, by, columns, **options))


def _colors(*coordinates: Any, **options: Any) -> Array:
    return _color.color(*coordinates, **options).labels
