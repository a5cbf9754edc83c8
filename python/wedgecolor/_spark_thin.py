"""Thinning in Spark, where an item may have rows in several groups, and so in several tasks.

An item's place in the random order depends only on the seed, its name and its greatest `prefer`.
So once each row knows that value, the groups agree on the order without meeting. Afterward an item
is kept whole if any group has kept it.
"""

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ._columns import Array
from ._schedule import thin
from ._spark_frame import by_place, hash_of, run
from ._spark_task import LABEL, Task

if TYPE_CHECKING:
    from pyspark.sql import Column, DataFrame


def kept_rows(df: "DataFrame", task: Task) -> "DataFrame":
    """Runs a task of `thin`, and returns the rows that it keeps."""
    from pyspark.sql import functions

    rows = by_place(df)
    places, columns = rows.columns, dict(task.columns)
    items_span_tasks = bool(task.by) and "together" in columns
    if items_span_tasks:
        rows = rows.withColumn("item", _item(rows, columns["together"]))
        columns["together"] = "item"
    if items_span_tasks and "prefer" in columns:
        rows = rows.withColumn("prefer", _greatest_in_item(rows, columns["prefer"], task))
        columns["prefer"] = "prefer"
    is_random = task.options["pick"] == "random" or task.options["seed"] is not None or columns
    if task.by and is_random:
        rows = rows.withColumn("group", hash_of(rows, task.by))
        task = replace(task, function=_thin_group, columns=columns | {"group": "group"})
    labeled = run(rows, task)
    if items_span_tasks:
        labeled = labeled.withColumn(LABEL, _greatest_in_item(labeled, LABEL, task))
    return labeled.where(functions.col(LABEL) == 1).select(*places).toDF(*df.columns)


def _item(rows: "DataFrame", place: str) -> "Column":
    """The name of each row's item, or null for a row that stands alone."""
    from pyspark.sql import functions, types

    name, dtype = rows[place], rows.schema[place].dataType
    if isinstance(dtype, (types.StringType, types.BinaryType)):
        # As bytes, texts are equal only if they are the same, whatever their collation.
        return functions.when(functions.length(name) > 0, name.cast("binary"))
    if isinstance(dtype, (types.FloatType, types.DoubleType)):
        return functions.when(~functions.isnan(name), name)
    return name


def _greatest_in_item(rows: "DataFrame", name: str, task: Task) -> "Column":
    """The greatest value of a column in each row's item. A null stays, for the task to refuse."""
    from pyspark.sql import Window, functions

    value, is_alone = rows[name], rows["item"].isNull()
    # Without the second key, all rows that stand alone would go to one executor.
    item = Window.partitionBy("item", functions.when(is_alone, hash_of(rows, task.coordinates)))
    greatest = functions.max(value).over(item)
    return functions.when(is_alone | value.isNull(), value).otherwise(greatest)


def _thin_group(start: Any, end: Any, group: Any, **options: Any) -> Array:
    """Thins one group at random.

    A row without a name goes by its number, so left to themselves all groups would draw alike.
    """
    salt = group[0].as_py() % 2**64
    if "together" in options:
        names = enumerate(options["together"].to_pylist())
        options["together"] = [
            b"\xff%d %d" % (salt, row) if name is None else name for row, name in names
        ]
    else:
        options["seed"] = int(options["seed"] or 0) ^ salt
    return thin(start, end, **options)
