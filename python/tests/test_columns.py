"""Every kind of column gives the colors of its plain twin, and values compare exactly."""

import datetime as dt
import itertools
import math
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from typing import Any
from zoneinfo import ZoneInfo

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import wedgecolor as wc
from oracle import Capsule, random_columns
from wedgecolor._table import Family, read_table

START, END = random_columns(["start", "end"], 60, seed=5)
RUNNING = [None if row % 9 == 4 else end for row, end in enumerate(END)]
FAR = [99 if end is None else end for end in RUNNING]
UTC = dt.timezone.utc


def each(convert: Callable[[int], Any]) -> Callable[[list[Any]], list[Any]]:
    return lambda values: [None if value is None else convert(value) for value in values]


def runs(array: Any) -> Any:
    """A slice of a run-end encoded array, with the values of `array`."""
    values = pa.concat_arrays([array[:1], array])
    return pa.RunEndEncodedArray.from_arrays(range(2, len(values) + 2), values)[2:]


NULLABLE: dict[str, Callable[[list[Any]], Any]] = {
    "list": list,
    "tuple": tuple,
    "iterator": iter,
    "floats": each(lambda n: n / 10),
    "decimals": each(lambda n: 1 + Decimal(n).scaleb(-25)),
    "fractions": each(lambda n: Fraction(n, 3)),
    "dates": each(lambda n: dt.date(9999, 12, 1 + n)),
    "times of day": each(lambda n: dt.time(n)),
    "pandas scalars": each(lambda n: pd.Timestamp(n, tz="Asia/Tokyo")),
    "pandas lengths": each(pd.Timedelta),
    "arrow scalars": lambda v: list(pa.array(v)),
    "numpy objects": lambda v: np.array(v, dtype=object),
    "numpy masked": lambda v: np.ma.masked_equal([-1 if n is None else n for n in v], -1),
    "numpy months": lambda v: np.array(v, dtype="datetime64[M]"),
    "numpy picoseconds": lambda v: np.array(v, dtype="timedelta64[ps]"),
    "pandas": lambda v: pd.Series(v, index=range(len(v), 0, -1)),
    "pandas index": pd.Index,
    "pandas objects": lambda v: pd.Series(v, dtype=object),
    "pandas Int64": lambda v: pd.array(each(lambda n: 2**63 - 20 + n)(v), dtype="Int64"),
    "pandas UInt64": lambda v: pd.Series(each(lambda n: 2**64 - 20 + n)(v), dtype="UInt64"),
    "pandas Float32": lambda v: pd.Series(v, dtype="Float32"),
    "pandas category": lambda v: pd.Series(each(lambda n: 2**60 + n)(v), dtype="category"),
    "pandas arrow": lambda v: pd.Series(each(lambda n: 2**60 + n)(v), dtype="int64[pyarrow]"),
    "pandas zoned": lambda v: pd.to_datetime(v, unit="s", utc=True).tz_convert("Europe/Paris"),
    "polars": lambda v: pl.Series(each(lambda n: 2**60 + n)(v)),
    "polars UInt64": lambda v: pl.Series(each(lambda n: 2**63 - 9 + n)(v), dtype=pl.UInt64),
    "polars Float32": lambda v: pl.Series(v).cast(pl.Float32),
    "polars Decimal": lambda v: pl.Series(v).cast(pl.Decimal(30, 2)),
    "polars Date": lambda v: pl.Series(v).cast(pl.Date),
    "polars Time": lambda v: pl.Series(v).cast(pl.Time),
    "polars Duration": lambda v: pl.Series(v).cast(pl.Duration("ns")),
    "polars zoned": lambda v: pl.Series(v).cast(pl.Datetime("ns", "Asia/Tokyo")),
    "arrow": lambda v: pa.array(each(lambda n: 2**60 + n)(v)),
    "arrow slice": lambda v: pa.array([None, 1, 2, *v])[3:],
    "arrow chunks": lambda v: pa.chunked_array([v[:7], [], v[7:]], pa.uint8()),
    "arrow float": lambda v: pa.array(v, pa.float32()),
    "arrow date": lambda v: pa.array(v, pa.date32()),
    "arrow time": lambda v: pa.array(v, pa.time32("s")),
    "arrow duration": lambda v: pa.array(v, pa.duration("ns")),
    "arrow zoned": lambda v: pa.chunked_array([v], pa.timestamp("ns", "Asia/Tokyo")),
    "arrow decimal": lambda v: pa.array(v, pa.decimal128(20, 2)),
    "arrow dictionary": lambda v: pa.array(v).dictionary_encode(),
    "arrow dictionaries": lambda v: pa.chunked_array(
        [pa.array(part, pa.time64("ns")).dictionary_encode("encode") for part in (v[:7], v[7:])]
    ),
    "arrow runs": lambda v: runs(pa.array(v, pa.time64("ns"))),
    "arrow capsule": lambda v: Capsule(pa.array(v)),
    "arrow time scalars": lambda v: list(pa.array(v, pa.time64("ns"))),
    "arrow length scalars": lambda v: list(pa.array(v, pa.duration("ns"))),
    "arrow zoned scalars": lambda v: list(pa.array(v, pa.timestamp("ns", "Asia/Tokyo"))),
    "arrow far scalars": lambda v: list(pa.array(each(lambda n: 10**8 + n)(v), pa.date32())),
    "arrow dictionary scalars": lambda v: list(pa.array(v, pa.time64("ns")).dictionary_encode()),
    "arrow run scalars": lambda v: list(runs(pa.array(v, pa.time64("ns")))),
}


@pytest.mark.parametrize("form", NULLABLE)
def test_a_column_gives_the_colors_of_a_list(form: str) -> None:
    make = NULLABLE[form]
    for end, twin in [(list[Any](END), END), (RUNNING, FAR)]:
        expected = wc.color(START, twin).labels.tolist()
        assert wc.color(make(START), make(end)).labels.tolist() == expected


def texts(values: list[Any], dtype: Any) -> Any:
    encoded = pa.array(each("{:03}".format)(values)).dictionary_encode()
    return pa.DictionaryArray.from_arrays(encoded.indices, encoded.dictionary.cast(dtype))


NAMES: dict[str, Callable[[list[Any]], Any]] = {
    **NULLABLE,
    "arrow view dictionary": lambda v: texts(v, pa.string_view()),
    "arrow large dictionary": lambda v: pa.chunked_array([texts(v, pa.large_string())]),
    "arrow text scalars": lambda v: list(texts(v, pa.string())),
    "pandas view dictionary": lambda v: pd.arrays.ArrowExtensionArray(texts(v, pa.string_view())),
    "polars categories": lambda v: pl.Series(each("{:03}".format)(v), dtype=pl.Categorical),
}


@pytest.mark.parametrize("form", NAMES)
def test_a_column_gives_the_groups_labels_and_order_of_a_list(form: str) -> None:
    make = NAMES[form]
    assert wc.lanes(START, END, by=make(RUNNING)).tolist() == wc.lanes(START, END, by=FAR).tolist()
    assert wc.check(START, END, labels=make(RUNNING)) == wc.check(START, END, labels=RUNNING)
    expected = wc.color(START, END, order=END).labels.tolist()
    assert wc.color(START, END, order=make(END)).labels.tolist() == expected


@pytest.mark.parametrize("dtype", ["i1", "u2", ">i8", ">u8", "u8", "f2", ">f8", "g", ">M8[s]"])
def test_any_numpy_layout(dtype: str) -> None:
    rows = np.array([START, END]).T[::-1].astype(dtype)[::-1]
    rows.flags.writeable = False
    assert wc.lanes(rows[:, 0], rows[:, 1]).tolist() == wc.lanes(START, END).tolist()


@pytest.mark.parametrize("dtype", ["int64", "float64", "datetime64[us]"])
@pytest.mark.parametrize(
    "wrap", [np.asarray, lambda a: pd.Series(a, copy=False), pl.Series, pa.array]
)
def test_64_bit_columns_are_not_copied(dtype: str, wrap: Any) -> None:
    data = wrap(np.arange(100).astype(dtype))
    table = read_table(Family.named("intervals", False, "half-open"), [data, data], None)
    assert all(np.shares_memory(keys, np.asarray(data)) for keys in table.columns)


ASCENDING: list[list[Any]] = [
    [
        *(-math.inf, -(10**400), -(2**63) - 1, -(2**63), -0.0, 5e-324, Decimal("0.1"), 0.1),
        *(np.float32(0.1), 1 / 3, Fraction(1, 3), 2.0**53, 2**53 + 1, 2**63 - 1, 2.0**63),
        *(np.uint64(2**63 + 1), 2**64 - 1, 2.0**64, 1.7976931348623157e308, 10**400, math.inf),
    ],
    [
        *(np.datetime64("1500-01-01"), np.datetime64(-1, "ns"), np.datetime64(0, "s")),
        *(np.datetime64(1, "ps"), pd.Timestamp(1), dt.datetime(1970, 1, 1, 0, 0, 0, 1)),
        *(dt.date(2026, 1, 1), np.datetime64(2**63 - 1, "ns"), np.datetime64("9999", "s")),
    ],
    [
        dt.datetime(2026, 10, 25, 2, 45, tzinfo=ZoneInfo("Europe/Paris")),
        dt.datetime(2026, 10, 25, 1, 0, tzinfo=UTC),
        pd.Timestamp("2026-10-25 10:00:00.000000001", tz="Asia/Tokyo"),
        dt.datetime(2026, 10, 25, 2, 15, tzinfo=ZoneInfo("Europe/Paris"), fold=1),
    ],
]


@pytest.mark.parametrize("values", ASCENDING)
@pytest.mark.parametrize("wrap", [list, np.array])
def test_values_compare_exactly(values: list[Any], wrap: Any) -> None:
    for low, high in itertools.combinations(values, 2):
        assert wc.thin(wrap([low]), wrap([high]), depth=1).tolist() == [True]
        assert wc.thin(wrap([low]), wrap([None]), depth=1).tolist() == [True]
        with pytest.raises(ValueError, match="row 0: the start is after the end"):
            wc.thin(wrap([high]), wrap([low]), depth=1)
        online = wc.Online()
        assert [online.add(low, high), online.add(low, high)] == [0, 1]
        with pytest.raises(ValueError, match="row 2: the start is after the end"):
            online.add(high, low)


@pytest.mark.parametrize(
    ("one", "same"),
    [
        (0.0, -0.0),
        (2**63, 2.0**63),
        (Decimal("0.50"), 0.5),
        (dt.time(0, 0, 1), pa.scalar(1000, pa.time32("ms"))),
        (dt.date(1970, 1, 2), pa.scalar(86_400_000, pa.date64())),
        (dt.date(2026, 1, 1), np.datetime64("2026-01-01T00:00:00.000")),
        (pd.Timestamp("2026-01-01 09:00", tz="Asia/Tokyo"), dt.datetime(2026, 1, 1, tzinfo=UTC)),
    ],
)
def test_equal_values_are_equal(one: Any, same: Any) -> None:
    for start, end in [(one, same), (same, one)]:
        assert wc.thin([start], [end], depth=1).tolist() == [False]
        assert wc.thin(pd.Series([start]), pd.Series([end]), depth=1).tolist() == [False]


def test_a_missing_end_is_later_than_the_largest_integer() -> None:
    top = 2**63 - 1
    assert wc.lanes([top, top], pa.array([None, None], pa.int64())).tolist() == [0, 1]


def test_an_empty_column_of_ends_suits_any_axis() -> None:
    start = pd.to_datetime(["2026-01-01", "2026-02-01"])
    for end in [pd.Series([np.nan] * 2), [math.inf] * 2, pl.Series([None] * 2), pa.nulls(2)]:
        assert wc.lanes(start, end).tolist() == [0, 1]


@pytest.mark.parametrize(
    "make",
    [
        list,
        each(float),
        each(lambda n: 2**63 - 20 + n),
        each(lambda n: 10**30 + n),
        each(lambda n: dt.date(2026, 1, 1 + n)),
        lambda v: pd.to_datetime(v, unit="D"),
        lambda v: pa.array(v, pa.date32()),
    ],
)
def test_an_inclusive_end_covers_its_unit(make: Any) -> None:
    start, end = np.array(START), np.array(FAR)
    labels = wc.color(make(START), make(RUNNING), ends="inclusive").labels
    assert labels.tolist() == wc.color(start, end + 1).labels.tolist()

    # Rows 2 and 3 leave a hole over the first two, unless the second starts at the next unit.
    for second, proper in [(3, True), (4, False)]:
        rows = make([0, 0, 0, second]), make([7, 7, 2, 7])
        report = wc.check(*rows, labels=[0, 0, 1, 1], ends="inclusive", model="offline")
        assert report.proper == proper
