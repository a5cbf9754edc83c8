"""The driver's side of `wedgecolor.spark`: the one path from a DataFrame to its labeled rows."""

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

from ._columns import Array
from ._spark_task import LABEL, TIE, Task

if TYPE_CHECKING:
    from pyspark.sql import Column, DataFrame

# The beginnings of the names of Spark's types.
_NESTED = ("array", "map", "struct", "variant")
_UNORDERED = ("string", "char", "varchar", "binary", "boolean", *_NESTED)


def plan(
    df: "DataFrame",
    function: Callable[..., Array],
    coordinates: Sequence[str],
    order: Any,
    by: Any,
    columns: Mapping[str, str | None] | None = None,
    **options: Any,
) -> Task:
    """Checks all that can be checked without reading a row.

    `columns` has the keywords of `function` that name a column. Whatever is None is left out.
    """
    if not hasattr(df, "sparkSession"):
        raise TypeError(
            f"df must be a Spark DataFrame, not {type(df).__module__}.{type(df).__name__}; "
            "for other data, pass the columns to the function of this name in wedgecolor"
        )
    given = {keyword: name for keyword, name in (columns or {}).items() if name is not None}
    task = Task(
        function,
        options,
        columns={keyword: _find_one(df, keyword, name) for keyword, name in given.items()},
        coordinates=_find(df, "coordinates", coordinates),
        order=[] if order is None else _find(df, "order", order),
        by=[] if by is None else _find(df, "by", by),
    )
    # The function knows its own options best.
    function(*([] for _ in coordinates), **{keyword: [] for keyword in given}, **options)
    for name in [*coordinates, given.get("prefer")]:
        _refuse(df, name, _UNORDERED, "a number, date or timestamp")
    _refuse(df, given.get("together"), _NESTED, "text or a number")
    not_lanes = ("binary", "boolean", "date", "time", "interval", "void", *_NESTED)
    _refuse(df, given.get("keep"), not_lanes, "text or a number")
    return task


def by_place(df: "DataFrame") -> "DataFrame":
    """Names each column by its place, as a `Task` does."""
    return df.toDF(*map(str, range(len(df.columns))))


def run(rows: "DataFrame", task: Task) -> "DataFrame":
    """Adds the column `LABEL` to rows whose columns go by their place."""
    from pyspark.sql import types

    keep = task.columns.get("keep")
    dtype = types.IntegerType() if keep is None else rows.schema[keep].dataType
    schema = types.StructType([*rows.schema, types.StructField(LABEL, dtype)])
    groups = rows.withColumn(TIE, hash_of(rows, rows.columns)).groupBy(*task.by)
    # Spark counts a function's parameters, and would count `self` in a method.
    return groups.applyInArrow(lambda table: task.label_group(table), schema)


def with_labels(df: "DataFrame", task: Task, name: str) -> "DataFrame":
    """Returns the rows with their labels in a new column, or in that of `keep` if it is named."""
    keep = task.columns.get("keep")
    if keep is not None and name == df.columns[int(keep)]:
        labeled = run(by_place(df), task)
        return labeled.withColumn(keep, labeled[LABEL]).drop(LABEL).toDF(*df.columns)
    if name.lower() in (column.lower() for column in df.columns):
        raise ValueError(f"there is a column {name!r} already; choose another color_column")
    return run(by_place(df), task).toDF(*df.columns, name)


def hash_of(rows: "DataFrame", names: Sequence[str]) -> "Column":
    """Hashes these columns of each row."""
    from pyspark.sql import functions

    return functions.xxhash64(*(_hash(rows[name], rows.schema[name].dataType) for name in names))


def _hash(value: "Column", dtype: Any) -> "Column":
    """Hashes a value so that any two which can be told apart differ, but for chance.

    Spark's own hash skips nulls, flattens what is nested, and refuses maps and variants. It also
    takes -0.0 for 0.0, and texts that a collation calls equal for each other.
    """
    from pyspark.sql import functions, types

    if isinstance(dtype, types.MapType):
        entry = types.StructType().add("key", dtype.keyType).add("value", dtype.valueType)
        return _hash(functions.map_entries(value), types.ArrayType(entry))
    if isinstance(dtype, types.ArrayType):
        parts = [functions.transform(value, lambda item: _hash(item, dtype.elementType))]
    elif isinstance(dtype, types.StructType):
        # Fields may share a name, so they too go by their place.
        fields = [types.StructField(str(at), field.dataType) for at, field in enumerate(dtype)]
        renamed = value.cast(types.StructType(fields))
        parts = [_hash(renamed[field.name], field.dataType) for field in fields]
    elif isinstance(dtype, types.VariantType):
        parts = [functions.to_json(value), functions.schema_of_variant(value)]
    elif isinstance(dtype, (types.FloatType, types.DoubleType)):
        parts = [value.cast("string")]
    else:
        parts = [value.cast("binary") if isinstance(dtype, types.StringType) else value]
    return functions.xxhash64(*parts, value.isNull())


def _find(df: "DataFrame", option: str, names: Any) -> list[str]:
    names = [names] if isinstance(names, str) else names
    if not (isinstance(names, Sequence) and names and all(isinstance(n, str) for n in names)):
        raise TypeError(f"{option} must name one or more columns, not {names!r}")
    for name in names:
        if df.columns.count(name) != 1:
            raise ValueError(f"{option}: {name!r} must name exactly one of {df.columns}")
    return [str(df.columns.index(name)) for name in names]


def _find_one(df: "DataFrame", option: str, name: Any) -> str:
    if not isinstance(name, str):
        raise TypeError(f"{option} must name one column, not {name!r}")
    return _find(df, option, name)[0]


def _refuse(df: "DataFrame", name: str | None, dtypes: tuple[str, ...], wanted: str) -> None:
    for column, dtype in df.dtypes:
        if column == name and dtype.startswith(dtypes):
            raise TypeError(f"{name!r} is of type {dtype}; cast it to {wanted}")
