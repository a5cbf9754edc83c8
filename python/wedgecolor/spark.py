"""Coloring the groups of a Spark DataFrame. It needs the extra `wedgecolor[spark]`."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from . import _color
from ._options import Ends, Model, Rule, Shape

if TYPE_CHECKING:
    from pyspark.sql import Column, DataFrame

__all__ = ["color"]

_TIE = "tie"
_COLOR = "color"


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

    Each group is colored by one task, so it must fit in the memory of one executor. The options
    and the columns' types are checked at once, the values when Spark runs the job.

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
    _expect_frame(df)
    if color_column.lower() in (name.lower() for name in df.columns):
        raise ValueError(f"there is a column {color_column!r} already; choose another color_column")
    job = _Job(
        coordinates=_find(df, "coordinates", coordinates),
        order=_find(df, "order", order),
        by=[] if by is None else _find(df, "by", by),
        options={
            "threshold": threshold,
            "n_colors": n_colors,
            "shape": shape,
            "points": points,
            "model": model,
            "rule": rule,
            "ends": ends,
        },
    )
    _color.color(*([] for _ in coordinates), **job.options)
    _expect_coordinate_types(df, coordinates)
    return _run(df, job).toDF(*df.columns, color_column)


@dataclass(frozen=True)
class _Job:
    """What a task needs. Columns go by their place, since Spark gives a dot in a name a meaning."""

    coordinates: list[str]
    order: list[str]
    by: list[str]
    options: dict[str, Any]

    def color_group(self, table: Any) -> Any:
        import pyarrow as pa

        keys = dict.fromkeys([*self.order, *self.coordinates, _TIE])
        table = table.sort_by([(key, "ascending") for key in keys]).drop_columns(_TIE)
        try:
            if any(table[key].is_null(nan_is_null=True).to_numpy().any() for key in self.order):
                raise ValueError("order is missing or NaN in some row; drop it or fill it in")
            labels = _color.color(*(table[key] for key in self.coordinates), **self.options).labels
        except (TypeError, ValueError) as error:
            group = ", ".join(repr(table[key][0].as_py()) for key in self.by)
            place = f"in the group {group}, " if self.by else ""
            raise type(error)(f"{place}counting rows in order of arrival: {error}") from None
        return table.append_column(_COLOR, pa.array(labels, mask=labels < 0))


def _run(df: "DataFrame", job: _Job) -> "DataFrame":
    from pyspark.sql import types

    rows = df.toDF(*map(str, range(len(df.columns))))
    schema = types.StructType([*rows.schema, types.StructField(_COLOR, types.IntegerType())])
    groups = rows.withColumn(_TIE, _row_hash(rows)).groupBy(*job.by)
    # Spark counts a function's parameters, and would count `self` in a method.
    return groups.applyInArrow(lambda table: job.color_group(table), schema)


def _row_hash(rows: "DataFrame") -> "Column":
    from pyspark.sql import functions

    parts = []
    for name, dtype in rows.dtypes:
        # Spark hashes neither maps nor variants, and skips nulls.
        is_opaque = "map<" in dtype or "variant" in dtype
        parts += [rows[name].cast("string") if is_opaque else rows[name], rows[name].isNull()]
    return functions.xxhash64(*parts)


def _expect_frame(df: Any) -> None:
    if not hasattr(df, "sparkSession"):
        raise TypeError(
            f"df must be a Spark DataFrame, not {type(df).__module__}.{type(df).__name__}; "
            "for other data, pass the columns to wedgecolor.color"
        )


def _find(df: "DataFrame", option: str, names: Any) -> list[str]:
    names = [names] if isinstance(names, str) else names
    if not (isinstance(names, Sequence) and names and all(isinstance(n, str) for n in names)):
        raise TypeError(f"{option} must name one or more columns, not {names!r}")
    for name in names:
        if df.columns.count(name) != 1:
            raise ValueError(f"{option}: {name!r} must name exactly one of {df.columns}")
    return [str(df.columns.index(name)) for name in names]


def _expect_coordinate_types(df: "DataFrame", names: Sequence[str]) -> None:
    unordered = ("string", "char", "varchar", "binary", "boolean", "array", "map", "struct")
    for name, dtype in df.dtypes:
        if name in names and dtype.startswith(unordered):
            raise TypeError(f"{name!r} is of type {dtype}; cast it to a number, date or timestamp")
