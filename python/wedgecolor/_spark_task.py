"""The executor's side of `wedgecolor.spark`: from one group in Arrow to a label for each row."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ._columns import Array

TIE = "tie"
LABEL = "label"


@dataclass(frozen=True)
class Task:
    """What to do with a group. Columns go by their place: Spark gives a dot in a name a meaning.

    Attributes:
        function: Gives each row a label. -1 and None stand for none.
        options: Its keywords that are values.
        columns: Its keywords that are columns. The labels have the type of `keep`, or are ints.
        coordinates: The columns that it takes first.
        order: The columns by which the rows arrive.
        by: The columns that form the groups.
    """

    function: Callable[..., Array]
    options: dict[str, Any]
    columns: dict[str, str]
    coordinates: list[str]
    order: list[str]
    by: list[str]

    def label_group(self, table: Any) -> Any:
        """Returns the rows as they came, with the column `LABEL` in place of `TIE`."""
        table = _in_utc(table)
        try:
            dtype = table[self.columns["keep"]].type if "keep" in self.columns else "int32"
            labels = _to_arrow(self._labels(table)).cast(dtype)
        except (TypeError, ValueError) as error:
            group = ", ".join(repr(table[key][0].as_py()) for key in self.by)
            place = f"in the group {group}, " if self.by else ""
            raise type(error)(f"{place}counting rows in order of arrival: {error}") from None
        return table.drop_columns(TIE).append_column(LABEL, labels)

    def _labels(self, table: Any) -> Array:
        from pyarrow import compute

        if any(table[key].is_null(nan_is_null=True).to_numpy().any() for key in self.order):
            raise ValueError("order is missing or NaN in some row; drop it or fill it in")
        # Only the columns that are read get sorted, which spares a copy of all the others.
        keys = dict.fromkeys([*self.order, *self.coordinates, TIE])
        arrivals = compute.sort_indices(table, [(key, "ascending") for key in keys])
        coordinates = [table[key].take(arrivals) for key in self.coordinates]
        columns = {name: _wide(table[key]).take(arrivals) for name, key in self.columns.items()}
        in_order = self.function(*coordinates, **columns, **self.options)
        labels = np.empty_like(in_order)
        labels[arrivals.to_numpy()] = in_order
        return labels


def _wide(column: Any) -> Any:
    """Sorting joins the chunks, and an ordinary Arrow array holds at most 2 GB of text."""
    is_text = str(column.type) in ("string", "binary")
    return column.cast(f"large_{column.type}") if is_text else column


def _to_arrow(labels: Array) -> Any:
    import pyarrow as pa

    return pa.array(labels, mask=None if labels.dtype == object else labels < 0)


def _in_utc(table: Any) -> Any:
    """Spark marks the timestamps that it sends with the session's zone, and wants them back in UTC.

    They are instants in both cases, so only their type changes.
    """
    for place, field in enumerate(table.schema):
        wanted = _field_in_utc(field)
        if wanted.type != field.type:
            table = table.set_column(place, wanted, table[place].cast(wanted.type))
    return table


def _type_in_utc(dtype: Any) -> Any:
    import pyarrow as pa

    if pa.types.is_timestamp(dtype) and dtype.tz is not None:
        return pa.timestamp(dtype.unit, "UTC")
    if pa.types.is_map(dtype):
        key, item = _field_in_utc(dtype.key_field), _field_in_utc(dtype.item_field)
        return pa.map_(key, item, dtype.keys_sorted)
    if pa.types.is_list(dtype):
        return pa.list_(_field_in_utc(dtype.value_field))
    if pa.types.is_struct(dtype):
        return pa.struct(map(_field_in_utc, dtype))
    return dtype


def _field_in_utc(field: Any) -> Any:
    return field.with_type(_type_in_utc(field.type))
