"""Columns whose values only have to be told apart: groups and labels."""

from decimal import Decimal
from typing import Any

import numpy as np

from ._columns import Array, Column, library_of, read_column
from ._values import Time, plain, to_python


def name_of(value: Any) -> Any:
    """Returns None for any missing value, NaN included, and else the value."""
    if isinstance(value, tuple):
        return tuple(map(name_of, value))
    value = plain(value)
    if isinstance(value, Time):
        return to_python(*value)
    return None if isinstance(value, (float, np.floating, Decimal)) and value != value else value


def number_names(what: str, cells: list[Any]) -> tuple[Array, list[Any]]:
    """Numbers the distinct values in order of appearance. Returns the numbers and the values."""
    try:
        distinct = dict.fromkeys(cells)
    except TypeError:
        row = next(row for row, cell in enumerate(cells) if not _can_hash(cell))
        raise TypeError(
            f"row {row}: {what} is of type {type(cells[row]).__name__}, which cannot be hashed; "
            "use text, numbers or tuples of them"
        ) from None
    names: dict[Any, int] = {}
    numbers = {cell: names.setdefault(name_of(cell), len(names)) for cell in distinct}
    return np.fromiter(map(numbers.__getitem__, cells), np.uint32, len(cells)), list(names)


def _can_hash(value: Any) -> bool:
    try:
        hash(value)
    except TypeError:
        return False
    return True


class Groups:
    """The groups that `by` makes, numbered in order of appearance."""

    def __init__(self, by: Any, rows: int) -> None:
        self._columns = [read_column("by", column, rows) for column in _columns_of(by)]
        if not self._columns:
            raise ValueError("by has no columns; leave it out to have one group")
        cells = [column.cells() for column in self._columns]
        self.ids, _ = number_names(
            "by", cells[0] if len(cells) == 1 else list(zip(*cells, strict=True))
        )

    def name(self, row: int) -> Any:
        """Returns the group of a row: its value of `by`, or a tuple for several columns."""
        names = tuple(name_of(column.item(row)) for column in self._columns)
        return names[0] if len(names) == 1 else names


def _columns_of(by: Any) -> list[Any]:
    library = library_of(by)
    if library == "pandas" and hasattr(by, "columns"):
        return [column for _, column in by.items()]
    if library == "polars" and hasattr(by, "get_columns"):
        return list(by.get_columns())
    if library == "pyarrow" and hasattr(by, "columns"):
        return list(by.columns)
    # A list of tuples is one column, whose values are the tuples.
    if isinstance(by, (list, tuple)) and by and all(map(_is_column, by)):
        return list(by)
    return [by]


def _is_column(data: Any) -> bool:
    return isinstance(data, list) or (
        bool(library_of(data)) and hasattr(data, "__len__") and not isinstance(data, np.generic)
    )


def read_labels(column: Column) -> Array:
    """Numbers the labels from 0, with -1 for a row that has none."""
    values = column.values
    is_whole = column.missing is None and values.dtype == np.int64
    if is_whole and values.min(initial=0) >= -1 and values.max(initial=0) < 2**16:
        return values.astype(np.int32)
    numbers, names = number_names(column.name, column.cells())
    is_label = np.array([name not in (None, "", -1) for name in names], dtype=bool)
    labels: Array = np.where(is_label[numbers], numbers.view(np.int32), np.int32(-1))
    return labels
