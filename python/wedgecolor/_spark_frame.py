"""The driver's side of `wedgecolor.spark`: the one path from a DataFrame to its labeled rows."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

from ._columns import Array
from ._spark_task import LABEL, TIE, Task

if TYPE_CHECKING:
    from pyspark.sql import Column, DataFrame


def plan(
    df: "DataFrame",
    function: Callable[..., Array],
    coordinates: Sequence[str],
    order: Any,
    by: Any,
    **options: Any,
) -> Task:
    """Checks all that can be checked without reading a row. `order` and `by` may be None."""
    if not hasattr(df, "sparkSession"):
        raise TypeError(
            f"df must be a Spark DataFrame, not {type(df).__module__}.{type(df).__name__}; "
            "for other data, pass the columns to the function of this name in wedgecolor"
        )
    task = Task(
        function,
        options,
        coordinates=_find(df, "coordinates", coordinates),
        order=[] if order is None else _find(df, "order", order),
        by=[] if by is None else _find(df, "by", by),
    )
    # The function knows its own options best.
    function(*([] for _ in coordinates), **options)
    _expect_coordinate_types(df, coordinates)
    return task


def with_labels(df: "DataFrame", task: Task, name: str) -> "DataFrame":
    """Returns the rows with their labels in a new column."""
    if name.lower() in (column.lower() for column in df.columns):
        raise ValueError(f"there is a column {name!r} already; choose another color_column")
    return _run(df, task).toDF(*df.columns, name)


def where_chosen(df: "DataFrame", task: Task) -> "DataFrame":
    """Returns the rows whose label is true."""
    labeled = _run(df, task)
    return labeled.where(labeled[LABEL] == 1).drop(LABEL).toDF(*df.columns)


def _run(df: "DataFrame", task: Task) -> "DataFrame":
    from pyspark.sql import functions, types

    rows = df.toDF(*map(str, range(len(df.columns))))
    schema = types.StructType([*rows.schema, types.StructField(LABEL, types.IntegerType())])
    tie = functions.xxhash64(*(_hash(rows[field.name], field.dataType) for field in rows.schema))
    groups = rows.withColumn(TIE, tie).groupBy(*task.by)
    # Spark counts a function's parameters, and would count `self` in a method.
    return groups.applyInArrow(lambda table: task.label_group(table), schema)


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


def _expect_coordinate_types(df: "DataFrame", names: Sequence[str]) -> None:
    unordered = ("string", "char", "varchar", "binary", "boolean", "array", "map", "struct")
    for name, dtype in df.dtypes:
        if name in names and dtype.startswith(unordered):
            raise TypeError(f"{name!r} is of type {dtype}; cast it to a number, date or timestamp")
