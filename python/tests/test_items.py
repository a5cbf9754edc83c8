"""Items, kept lanes, online lanes and random thinning."""

import copy
import datetime as dt
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import wedgecolor as wc
from oracle import depth_at, random_columns

START, END = random_columns(["start", "end"], 120, seed=7, span=200)
END = [start + (end - start) // 4 for start, end in zip(START, END, strict=True)]
NAMES = [row // 2 for row in range(120)]


@pytest.mark.parametrize(
    "together",
    [
        ["a", "b", "a", None, "", ""],
        [1.0, 2.0, 1.0, np.nan, np.nan, np.nan],
        pd.array([1, 2, 1, None, None, None]),
        pl.Series(["a", "b", "a", None, None, None]),
        pa.array([dt.date(2026, 1, day) if day else None for day in (1, 2, 1, 0, 0, 0)]),
    ],
)
def test_items_share_a_lane_and_rows_without_one_stand_alone(together: Any) -> None:
    rows = [0, 3, 7, 10, 12, 14], [2, 5, 9, 11, 13, 15]
    assert wc.lanes(*rows, together=together).tolist() == [0, 1, 0, 0, 0, 0]
    same = [0] * 6, [1] * 6
    kept = wc.thin(*same, depth=1, together=together, prefer=[9, 0, 0, 0, 0, 0])
    assert kept.tolist() == [True, False, True, False, False, False]
    assert wc.thin(*same, depth=1, together=together, prefer=range(6)).sum() == 1


def test_items_of_lanes_end_with_their_group_and_those_of_thin_do_not() -> None:
    rows = [0, 0, 0], [5, 5, 5]
    options: dict[str, Any] = {"together": ["a", "b", "b"], "by": [1, 1, 2]}
    assert wc.lanes(*rows, **options).tolist() == [0, 1, 0]
    assert wc.thin(*rows, depth=1, prefer=[1, 0, 0], **options).all()


@pytest.mark.parametrize(
    ("keep", "expected"),
    [
        ([7, None, None, None], [7, 0, 7, 1]),
        (np.array([0, -1, -1, -1]), [0, 1, 0, 2]),
        (pd.Series([1.0, None, None, None]), [1, 0, 1, 2]),
        (["attic", "", None, "0"], ["attic", "1", "attic", "0"]),
        (["1.0", None, "01", "0"], ["1.0", "2", "01", "0"]),
        ([2**40, None, None, None], [2**40, 0, 2**40, 1]),
        ([None] * 4, [0, 1, 0, 2]),
    ],
)
def test_kept_lanes_stay(keep: Any, expected: Any) -> None:
    lanes = wc.lanes([0, 1, 6, 2], [5, 8, 9, 7], keep=keep)
    assert lanes.tolist() == expected
    assert lanes.dtype == (np.int32 if expected[0] in (0, 1, 7) else object)


def test_a_row_that_fits_no_kept_lane_can_be_left_out() -> None:
    assert wc.lanes([0, 1], [5, 8], keep=[3, None], max_lanes=1).tolist() == [3, -1]
    assert wc.lanes([0, 1], [5, 8], keep=["a", None], max_lanes=1).tolist() == ["a", None]


def test_kept_rows_that_cannot_stay_are_named() -> None:
    with pytest.raises(ValueError, match="rows 0 and 2 keep the same lane"):
        wc.lanes([0, 0, 4], [5, 5, 9], keep=["a", "b", "a"])
    with pytest.raises(ValueError, match="rows 0 and 1 belong together"):
        wc.lanes([0, 7], [5, 9], keep=[0, 1], together=["trip", "trip"])


@pytest.mark.parametrize("ends", ["half-open", "closed", "open", "inclusive"])
@pytest.mark.parametrize("gap", [0, 3])
@pytest.mark.parametrize("limit", [None, 4])
def test_online_lanes_are_the_lowest_free(ends: Any, gap: Any, limit: Any) -> None:
    holds_end = ends in ("closed", "inclusive")
    reach = gap + (ends == "inclusive" or (holds_end and not gap))
    placed: list[tuple[int, int, int]] = []
    expected = []
    for start, end in zip(START, END, strict=True):
        if start == end and not holds_end:
            expected.append(0)
            continue
        taken = {lane for a, b, lane in placed if a < end + reach and start < b + reach}
        expected.append(next((lane for lane in range(limit or 999) if lane not in taken), -1))
        placed.append((start, end, expected[-1]))
    options: dict[str, Any] = {"gap": gap, "max_lanes": limit, "ends": ends}
    online = wc.OnlineLanes(**options)
    assert list(map(online.add, START, END)) == expected
    assert wc.lanes(START, END, model="online", **options).tolist() == expected
    assert (online.rows, online.n_lanes) == (120, max(expected) + 1)
    assert online.depth == wc.lanes(START, END, gap=gap, ends=ends).max() + 1


@pytest.mark.parametrize(
    ("value", "length"),
    [
        (lambda n: n / 10, lambda n: n / 10),
        (lambda n: Decimal(n) / 10, lambda n: Fraction(n, 10)),
        (lambda n: dt.date(2026, 1, 1) + dt.timedelta(n), dt.timedelta),
        (lambda n: np.datetime64(n, "ns"), pd.Timedelta),
    ],
)
def test_an_online_gap_is_exact_on_any_axis(value: Any, length: Any) -> None:
    online = wc.OnlineLanes(gap=length(2))
    found = [online.add(value(start), value(end)) for start, end in zip(START, END, strict=True)]
    assert found == wc.lanes(START, END, gap=2, model="online").tolist()


def test_a_refused_row_and_a_copy_leave_online_lanes_as_they_were() -> None:
    online = wc.OnlineLanes(gap=1)
    with pytest.raises(TypeError, match="gap must be a timedelta"):
        online.add(dt.date(2026, 1, 1), None)
    with pytest.raises(ValueError, match="row 0: the start is after the end"):
        online.add(5, 4.5)
    assert online.add(0, None) == 0
    assert [copy.copy(online).add(7, 8), online.add(7, 8), online.rows] == [1, 1, 2]


@pytest.mark.parametrize("options", [{"pick": "random"}, {"together": NAMES}, {"prefer": END}])
def test_a_random_pick_holds_the_floor(options: Any) -> None:
    samples = [wc.thin(START, END, depth=2, seed=seed, **options) for seed in (0, 1, 2**64 - 1)]
    assert (samples[0] == wc.thin(START, END, depth=2, **options)).all()
    assert len({kept.tobytes() for kept in samples}) > 1 or "prefer" in options
    for kept in samples:
        assert not kept.all()
        for x in range(200):
            assert depth_at(x, START, END, kept) >= min(2, depth_at(x, START, END, [True] * 120))


def test_the_sample_of_named_items_depends_on_neither_order_nor_type() -> None:
    kept = wc.thin(START, END, depth=2, together=NAMES)
    assert (kept[::2] == kept[1::2]).all()
    assert (wc.thin(START[::-1], END[::-1], depth=2, together=NAMES[::-1])[::-1] == kept).all()
    for convert in (str, float, Decimal, lambda name: b"%d" % name):
        assert (wc.thin(START, END, depth=2, together=list(map(convert, NAMES))) == kept).all()


@pytest.mark.parametrize("prefer", [[-0.5, 2.5, -3.0], [1, 2**70, 0], pd.to_timedelta([1, 2, 0])])
def test_greater_values_go_first(prefer: Any) -> None:
    assert wc.thin([0] * 3, [1] * 3, depth=1, prefer=prefer).tolist() == [False, True, False]


@pytest.mark.parametrize(
    ("call", "options", "message"),
    [
        (wc.thin, {"depth": 1, "pick": "best"}, "use one of fewest, random"),
        (wc.thin, {"depth": 1, "pick": "fewest", "seed": 1}, "need the pick random"),
        (wc.thin, {"depth": 1, "seed": -1}, "seed must be at least 0"),
        (wc.thin, {"depth": 1, "prefer": [1, None]}, "row 1: prefer is missing"),
        (wc.thin, {"depth": 1, "together": [1]}, "together has length 1"),
        (wc.lanes, {"keep": [1]}, "keep has length 1"),
        (wc.lanes, {"model": "online", "keep": [0, 1]}, "need the offline model"),
        (wc.lanes, {"model": "quasi-online"}, "offline and online only"),
    ],
)
def test_options_that_do_not_fit_are_refused(call: Any, options: Any, message: Any) -> None:
    with pytest.raises(ValueError, match=message):
        call([0, 1], [2, 3], **options)
