"""Lists and the arrays of NumPy, pandas, Polars and Arrow as one type, copied only if need be."""

from collections.abc import Iterable, Mapping, Set
from dataclasses import dataclass, replace
from importlib import import_module
from importlib.util import find_spec
from itertools import chain
from types import NoneType
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from ._values import Kind, Rational, numpy_ticks, to_python

Array: TypeAlias = NDArray[Any]
Mask: TypeAlias = NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class Column:
    """One value for each row.

    With a `kind`, `values` are 64-bit numbers that count `unit`. Without, they are objects.
    Where `missing` is set, the value means nothing.
    """

    name: str
    values: Array
    kind: Kind | None = None
    unit: Rational = 1
    missing: Mask | None = None

    def __len__(self) -> int:
        return len(self.values)

    def without(self, missing: Any) -> "Column":
        """Returns the column with these rows missing too."""
        mask = np.asarray(missing, dtype=bool)
        if not mask.any():
            return self
        return replace(self, missing=mask if self.missing is None else mask | self.missing)

    def cells(self) -> list[Any]:
        """Returns `values` as a list, with None for the missing."""
        if self.missing is None:
            return list(self.values.tolist())
        return list(np.where(self.missing, np.array(None), self.values).tolist())

    def item(self, row: int) -> Any:
        """Returns one value as a Python object."""
        if self.missing is not None and self.missing[row]:
            return None
        value = self.values.item(row)
        return value if self.kind is None else to_python(self.kind, value * self.unit)


def read_column(name: str, data: Any, rows: int | None = None) -> Column:
    """Reads a column, which must have `rows` values if that is given."""
    column = _read(name, data)
    if rows is not None and len(column) != rows:
        raise ValueError(
            f"{name} has length {len(column)}, but there are {rows} rows; "
            "every column needs one value for each row"
        )
    return column


def library_of(data: Any) -> str:
    """Names the library that `data` comes from, without importing any."""
    for ancestor in type(data).__mro__:
        library = ancestor.__module__.partition(".")[0]
        if library in ("numpy", "pandas", "polars", "pyarrow"):
            return library
    return ""


def category_places(data: Any) -> Any:
    """Replaces categories that have an order of their own by their places in it."""
    library, dtype = library_of(data), getattr(data, "dtype", None)
    if library == "pandas" and getattr(dtype, "ordered", False):
        return np.ma.masked_equal(import_module("pandas").Categorical(data).codes, -1)
    if library == "polars" and type(dtype).__name__ == "Enum":
        return data.to_physical()
    if library == "pandas" and hasattr(dtype, "pyarrow_dtype"):
        data = import_module("pyarrow").array(data)
    elif library == "" and _exports_arrow(data):
        data = _to_arrow(data)
    if library_of(data) == "pyarrow" and getattr(getattr(data, "type", None), "ordered", False):
        return _dictionary_places(data)
    return data


def _dictionary_places(data: Any) -> Any:
    """The places of an ordered Arrow dictionary. A null category is missing, not a place."""
    arrow, chunks = import_module("pyarrow"), _chunks(data)
    lists = [_from_arrow("order", chunk.dictionary).cells() for chunk in chunks]
    place = _common_order([[name for name in names if name is not None] for names in lists])
    places = [
        arrow.array(map(place.get, names), "int64").take(chunk.indices)
        for chunk, names in zip(chunks, lists, strict=True)
    ]
    return arrow.chunked_array(places, "int64")


def _common_order(lists: list[list[Any]]) -> dict[Any, int]:
    """Numbers the categories in the order of every chunk, each of which may list only some."""
    for first in [], max(lists, key=len, default=[]):
        place = {name: at for at, name in enumerate(dict.fromkeys(chain(first, *lists)))}
        if all(names == sorted(names, key=place.__getitem__) for names in lists):
            return place
    raise ValueError("order has chunks whose ordered categories differ; give them one dictionary")


def _read(name: str, data: Any) -> Column:
    library = library_of(data)
    shape = getattr(data, "shape", None)
    if isinstance(shape, tuple) and len(shape) != 1:
        raise TypeError(f"{name} must be one column of values, but it has the shape {shape}")
    if library == "numpy":
        return _from_numpy(name, data)
    if library == "pandas" and hasattr(data, "to_numpy"):
        return _from_pandas(name, data)
    if library == "polars" and shape:
        return _from_polars(name, data)
    if _exports_arrow(data):
        return _from_arrow(name, _to_arrow(data))
    if isinstance(data, Iterable) and not isinstance(data, (str, bytes, Mapping, Set)):
        return _from_list(name, data if isinstance(data, list) else list(data))
    raise TypeError(
        f"{name} must be a column of values, such as a list, an array or a Series, "
        f"not {type(data).__name__}"
    )


def _from_list(name: str, values: list[Any]) -> Column:
    # NumPy would round a mix of types to floats, so only pure lists take the quick way.
    types = set(map(type, values))
    if types in ({int, NoneType}, {float, NoneType}):
        zero = 0 if int in types else 0.0
        filled = _from_list(name, [zero if value is None else value for value in values])
        return filled.without([value is None for value in values])
    if types == {float} or types == {np.float64}:
        return Column(name, np.array(values, dtype=np.float64), Kind.NUMBER)
    if types <= {int, np.int64}:
        try:
            return Column(name, np.array(values, dtype=np.int64), Kind.NUMBER)
        except OverflowError:
            pass
    return Column(name, np.fromiter(values, dtype=object, count=len(values)))


def _from_numpy(name: str, array: Array) -> Column:
    if isinstance(array, np.ma.MaskedArray):
        return _from_numpy(name, array.data).without(np.ma.getmaskarray(array))
    dtype = array.dtype
    if dtype.kind in "Mm":
        array = _flat(array, dtype.newbyteorder("="))
        try:
            kind, unit, ticks = numpy_ticks(array)
        except TypeError:
            return _from_list(name, list(array))
        return Column(name, ticks, kind, unit).without(np.isnat(array))
    if dtype.kind == "f" and dtype.itemsize <= 8:
        return Column(name, _flat(array, np.float64), Kind.NUMBER)
    if dtype.kind == "u" and dtype.itemsize == 8 and int(array.max(initial=0)) < 2**63:
        return Column(name, _flat(array, np.uint64).view(np.int64), Kind.NUMBER)
    if dtype.kind in "iu" and np.can_cast(dtype, np.int64):
        return Column(name, _flat(array, np.int64), Kind.NUMBER)
    return Column(name, array.astype(object, copy=False))


def _flat(array: Array, dtype: Any) -> Array:
    flat: Array = np.require(array, dtype, ["C_CONTIGUOUS", "ALIGNED", "ENSUREARRAY"])
    return flat


def _from_pandas(name: str, data: Any) -> Column:
    if hasattr(data, "to_flat_index"):
        data = data.to_flat_index()
    series = import_module("pandas").Series(data, dtype=data.dtype, copy=False)
    dtype = series.dtype
    if hasattr(dtype, "pyarrow_dtype"):
        return _from_arrow(name, import_module("pyarrow").array(series.array))
    if getattr(dtype, "tz", None) is not None:
        return replace(_from_pandas(name, series.dt.tz_convert(None)), kind=Kind.AWARE)
    if isinstance(dtype, np.dtype):
        values = series.to_numpy()
    elif dtype.kind in "iuf" and hasattr(dtype, "numpy_dtype"):
        values = series.to_numpy(dtype=dtype.numpy_dtype, na_value=0)
    else:
        values = series.astype(object).to_numpy()
    # In pandas, NaN is how a column of floats marks an empty cell.
    return _from_numpy(name, values).without(series.isna())


def _from_polars(name: str, series: Any) -> Column:
    polars, dtype = import_module("polars"), series.dtype
    if dtype == polars.Time:
        return replace(_from_polars(name, series.to_physical()), kind=Kind.CLOCK)
    if dtype.is_temporal():
        column = _from_numpy(name, series.to_numpy())
        return replace(column, kind=Kind.AWARE) if getattr(dtype, "time_zone", None) else column
    if not (dtype.is_integer() or dtype.is_float()) or str(dtype).endswith("128"):
        return _from_list(name, series.to_list())
    if series.null_count() == 0:
        return _from_numpy(name, series.to_numpy())
    return _from_numpy(name, series.fill_null(0).to_numpy()).without(series.is_null().to_numpy())


def _exports_arrow(data: Any) -> bool:
    is_arrow = hasattr(data, "__arrow_c_array__") or hasattr(data, "__arrow_c_stream__")
    return is_arrow and find_spec("pyarrow") is not None


def _to_arrow(data: Any) -> Any:
    arrow = import_module("pyarrow")
    if isinstance(data, (arrow.Array, arrow.ChunkedArray)):
        return data
    return (arrow.array if hasattr(data, "__arrow_c_array__") else arrow.chunked_array)(data)


def _chunks(data: Any) -> list[Any]:
    return list(getattr(data, "chunks", [data]))


def _from_arrow(name: str, data: Any) -> Column:
    arrow = import_module("pyarrow")
    types, dtype = arrow.types, data.type
    if types.is_dictionary(dtype) or types.is_run_end_encoded(dtype):
        return _from_encoded(name, data)
    if types.is_time(dtype):
        ticks = data.cast(arrow.time64("ns")).cast(arrow.int64())
        return replace(_from_arrow(name, ticks), kind=Kind.CLOCK)
    if types.is_timestamp(dtype) or types.is_date(dtype) or types.is_duration(dtype):
        column = _from_numpy(name, np.asarray(data))
        return replace(column, kind=Kind.AWARE) if getattr(dtype, "tz", None) else column
    if not (types.is_integer(dtype) or types.is_floating(dtype)):
        return _from_list(name, data.to_pylist())
    if data.null_count == 0:
        return _from_numpy(name, np.asarray(data))
    filled = data.fill_null(0) if types.is_integer(dtype) else data
    return _from_numpy(name, np.asarray(filled)).without(data.is_null())


def _from_encoded(name: str, data: Any) -> Column:
    """Expands a dictionary or runs in NumPy, since Arrow does that for some types only."""
    arrow = import_module("pyarrow")
    # The first entry is a null, which a row without an index takes.
    entries, places, count = [arrow.nulls(1, data.type.value_type)], [np.empty(0, np.int64)], 1
    for chunk in _chunks(data):
        if arrow.types.is_dictionary(data.type):
            own, indices = chunk.dictionary, np.asarray(chunk.indices.cast("int64").fill_null(-1))
        else:
            rows = np.arange(chunk.offset, chunk.offset + len(chunk))
            own, indices = chunk.values, np.searchsorted(chunk.run_ends, rows, side="right")
        places.append(np.where(indices < 0, 0, indices + count))
        entries.append(own)
        count += len(own)
    table, rows = _from_arrow(name, arrow.chunked_array(entries)), np.concatenate(places)
    column = replace(table, values=table.values[rows], missing=None)
    return column if table.missing is None else column.without(table.missing[rows])
