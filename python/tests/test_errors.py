"""Wrong input gets a ValueError or a TypeError that says where it is."""

import datetime as dt
import math
from decimal import Decimal
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import wedgecolor as wc

DAY = dt.date(2026, 1, 1)
NAIVE = pd.to_datetime(["2026-01-01 09:00", "2026-01-02 09:00"])
CALLS = [
    wc.color,
    partial(wc.check, labels=[0, 1]),
    wc.lanes,
    partial(wc.split, parts=2),
    partial(wc.thin, depth=1),
]


@pytest.mark.parametrize("call", CALLS)
@pytest.mark.parametrize(
    ("start", "end", "error", "message"),
    [
        ([0, 1], [2], ValueError, "end has length 1, but there are 2 rows"),
        ([0, 5], [2, 4], ValueError, "row 1: the start is after the end"),
        ([0, math.nan], [2, 4], ValueError, "row 1: start is NaN"),
        ([0, 1], np.array([2, math.nan]), ValueError, "row 1: end is NaN"),
        ([0, 1], pl.Series([2.0, math.nan]), ValueError, "row 1: end is NaN"),
        ([0, 1], pa.array([None, math.nan]), ValueError, "row 1: end is NaN"),
        ([0, 1], [2, Decimal("sNaN")], ValueError, "row 1: end is NaN"),
        ([0, 1], [2, Decimal("1e999999999")], ValueError, "row 1: end has an exponent"),
        ([0, None], [2, 4], ValueError, "row 1: start is missing"),
        (pd.Series([0, None]), [2, 4], ValueError, "row 1: start is missing"),
        (pl.Series([0, None]), [2, 4], ValueError, "row 1: start is missing"),
        (np.array([0, "NaT"], "M8[s]"), NAIVE, ValueError, "row 1: start is missing"),
        ([0, "1"], [2, 4], TypeError, "row 1: start is the text '1'"),
        (np.array(["0", "1"]), [2, 4], TypeError, "row 0: start is the text '0'"),
        ([0, True], [2, 4], TypeError, "row 1: start is of type bool"),
        (np.array([0, 1j]), [2, 4], TypeError, "row 0: start is of type complex"),
        ([[0, 1], [2, 3]], [2, 4], TypeError, "row 0: start is of type list"),
        ([0, DAY], [2, 4], TypeError, "row 1: start is a date, which cannot be compared"),
        (NAIVE, [2, 4], TypeError, "row 0: end is a number, which cannot be compared"),
        (NAIVE, NAIVE.tz_localize("UTC"), TypeError, "row 0: end is a timestamp with a time zone"),
        (np.array([0, 1], "m8[M]"), [2, 4], TypeError, "row 0: start .* no fixed length"),
        (np.zeros((2, 2)), [2, 4], TypeError, r"start must be one column .* shape \(2, 2\)"),
        (pd.DataFrame({"a": [0, 1]}), [2, 4], TypeError, "start must be one column"),
        ("start", "end", TypeError, "start must be a column of values"),
        (pl.col("start"), [2, 4], TypeError, "start must be a column of values"),
        ({0, 1}, [2, 4], TypeError, "start must be a column of values"),
        ([0, 1], 4, TypeError, "end must be a column of values"),
        ([0, 1], None, TypeError, "end must be a column of values"),
    ],
)
def test_bad_rows(call: Any, start: Any, end: Any, error: type[Exception], message: str) -> None:
    with pytest.raises(error, match=message):
        call(start, end)


@pytest.mark.parametrize(
    ("call", "options", "error", "message"),
    [
        (wc.color, {"shape": "disks"}, ValueError, 'unknown shape "disks"; use one of intervals'),
        (wc.color, {"model": "batch"}, ValueError, 'unknown model "batch"'),
        (wc.color, {"model": "online", "rule": "best"}, ValueError, 'unknown rule "best"'),
        (wc.color, {"ends": "left"}, ValueError, '"left"; use one of half-open'),
        (wc.color, {"shape": None}, TypeError, "shape must be a string"),
        (wc.color, {"model": 3}, TypeError, "model must be a string"),
        (wc.color, {"points": "no"}, TypeError, "points must be True or False"),
        (wc.color, {"colors": 3}, TypeError, "colors"),
        (wc.color, {"rule": "greedy"}, ValueError, "online"),
        (wc.color, {"threshold": 1}, ValueError, "threshold must be at least 2"),
        (wc.color, {"threshold": 2.5}, TypeError, "threshold must be a whole number"),
        (wc.color, {"n_colors": -3}, ValueError, "n_colors must be at least 2"),
        (wc.color, {"n_colors": 10**7}, ValueError, "colors must be at most"),
        (wc.color, {"n_colors": 10**30}, ValueError, "n_colors is too large"),
        (wc.color, {"n_colors": 2, "threshold": 2}, ValueError, "3 colors at threshold 2"),
        (wc.color, {"shape": "octants"}, TypeError, r"\(x, y, z\) .* but got 2"),
        (wc.color, {"by": "tenant"}, TypeError, "by must be a column of values"),
        (wc.color, {"by": [1]}, ValueError, "by has length 1"),
        (wc.color, {"by": [1, {}]}, TypeError, "row 1: by is of type dict"),
        (wc.color, {"order": [1, None]}, ValueError, "row 1: order is missing"),
        (wc.color, {"order": ["a", 1]}, TypeError, "row 1: order is 1"),
        (wc.color, {"order": [2, 1], "model": "online"}, ValueError, "no other order"),
        (wc.check, {"labels": [0]}, ValueError, "labels has length 1"),
        (wc.check, {"labels": [0, []]}, TypeError, "row 1: labels is of type list"),
        (wc.check, {"labels": [0, 1], "colored_at": [0, 2]}, ValueError, "row 1: colored_at"),
        (wc.check, {"labels": [0, 1], "colored_at": [0, 0]}, ValueError, "row 1: colored_at"),
        (wc.lanes, {"gap": -1}, ValueError, "gap must be finite and not negative"),
        (wc.lanes, {"gap": math.nan}, ValueError, "gap must be a number"),
        (wc.lanes, {"gap": "15m"}, TypeError, "gap must be a number or a timedelta"),
        (wc.lanes, {"gap": dt.timedelta(1)}, TypeError, "gap must be a number where"),
        (wc.lanes, {"max_lanes": 0}, ValueError, "max_lanes must be at least 1"),
        (wc.split, {"parts": 0}, ValueError, "parts must be at least 1"),
        (wc.split, {"parts": 2**32 - 1}, ValueError, "parts must be at most"),
        (wc.thin, {"depth": True}, TypeError, "depth must be a whole number"),
    ],
)
def test_bad_options(
    call: Any, options: dict[str, Any], error: type[Exception], message: str
) -> None:
    with pytest.raises(error, match=message):
        call([0, 1], [2, 4], **options)


def test_a_gap_between_times_needs_a_unit() -> None:
    with pytest.raises(TypeError, match="gap must be a timedelta"):
        wc.lanes(NAIVE, NAIVE, gap=5)


@pytest.mark.parametrize("values", [[0.0, 1.5], pd.to_datetime([0, 1], unit="s")])
def test_inclusive_ends_need_whole_units(values: Any) -> None:
    with pytest.raises(ValueError, match="row 1: start is not a whole number or a date"):
        wc.color(values, values, ends="inclusive")


def test_only_an_end_may_be_missing() -> None:
    with pytest.raises(ValueError, match="row 1: y is missing"):
        wc.color([0, 1], [0, None], shape="wedges")


def test_rows_keep_their_numbers_in_groups() -> None:
    with pytest.raises(ValueError, match="row 2: it starts before"):
        wc.color([5, 0, 4], [9, 9, 9], by=[0, 1, 0], model="online", rule="sorted")


def test_shapes_without_an_online_model() -> None:
    with pytest.raises(ValueError, match="offline"):
        wc.Online(shape="octants")


@pytest.mark.parametrize("infinity", [math.inf, -math.inf])
@pytest.mark.parametrize("points", [False, True])
def test_points_and_apexes_are_finite(infinity: float, points: bool) -> None:
    for y in [0.0, infinity], [Decimal(0), infinity]:
        with pytest.raises(ValueError, match="row 1: y is infinite"):
            wc.check([0, 0], y, labels=[0, 0], shape="wedges", points=points)
    online = wc.Online(shape="wedges", points=points)
    online.add(0.0, 0.0)
    with pytest.raises(ValueError, match="row 1: x is infinite"):
        online.add(infinity, 0.0)


def test_a_top_may_be_infinite_upward_only() -> None:
    assert not wc.check([0, 0], [1, 1], [math.inf] * 2, labels=[0, 0], shape="bottomless")
    with pytest.raises(ValueError, match="row 0: top is infinite"):
        wc.color([0], [1], [-math.inf], shape="bottomless")
