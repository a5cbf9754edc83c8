"""`lanes`, `split` and `thin`."""

import datetime as dt
import math
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np
import pandas as pd
import pytest

import wedgecolor as wc
from oracle import depth_at, random_columns

START, END = random_columns(["start", "end"], 80, seed=6, span=200)
END = [start + 1 + (end - start) // 8 for start, end in zip(START, END, strict=True)]
POINTS = range(230)


@pytest.mark.parametrize("gap", [0, 1, 7])
def test_lanes_are_the_fewest(gap: int) -> None:
    lanes, blocked = wc.lanes(START, END, gap=gap), [end + gap for end in END]
    assert lanes.max() + 1 == max(depth_at(x, START, blocked, [True] * 80) for x in POINTS)
    assert all(depth_at(x, START, blocked, lanes == lane) <= 1 for x in POINTS for lane in {*lanes})


@pytest.mark.parametrize("ends", ["half-open", "closed", "open"])
@pytest.mark.parametrize(
    ("value", "length"),
    [
        (lambda n: n, lambda n: n - 0.5),
        (lambda n: n / 10, lambda n: n / 10),
        (lambda n: (n - 100) / 10, lambda n: Decimal(n) / 10),
        (lambda n: n * 2.0**1000, lambda n: n * 2**1000),
        (lambda n: Fraction(n, 3), lambda n: Fraction(n, 3)),
        (lambda n: 2**63 - 1 - max(END) + n, np.int8),
        (lambda n: 2**64 + n, float),
        (lambda n: dt.date(2026, 1, 1) + dt.timedelta(n), dt.timedelta),
        (lambda n: np.datetime64(n, "D"), lambda n: dt.timedelta(hours=24 * n - 1)),
        (lambda n: np.datetime64(n, "ns"), pd.Timedelta),
    ],
)
def test_a_gap_is_exact_on_any_axis(value: Any, length: Any, ends: Any) -> None:
    start, end = np.array(list(map(value, START))), np.array(list(map(value, END)))
    for gap in (1, 2, 7):
        expected = wc.lanes(START, END, gap=gap).tolist()
        assert wc.lanes(start, end, gap=length(gap), ends=ends).tolist() == expected


def test_gaps_at_the_limits() -> None:
    low, high = -(2**63), 2**63 - 1
    rows = [low, high], [low, high]
    assert wc.lanes(*rows, gap=2**64 - 1, ends="closed").tolist() == [0, 0]
    assert wc.lanes(*rows, gap=10**400, ends="closed").tolist() == [0, 1]
    assert wc.lanes([0.0, 2.0**60], [2.0**60, 2.0**61], gap=1e-9).tolist() == [0, 1]
    assert wc.lanes([-math.inf, 1.0, 9.0], [0.5, math.inf, 9.5], gap=0.5).tolist() == [0, 0, 1]


@pytest.mark.parametrize("base", [0, 10**30])
def test_a_gap_follows_the_unit_of_an_inclusive_end(base: int) -> None:
    start, end = [base, base + 5], [base + 2, base + 9]
    assert wc.lanes(start, end, gap=2, ends="inclusive").tolist() == [0, 0]
    assert wc.lanes(start, end, gap=3, ends="inclusive").tolist() == [0, 1]


def test_max_lanes_leaves_out_the_fewest() -> None:
    assert wc.lanes([0, 1, 4], [9, 3, 6], max_lanes=1).tolist() == [-1, 0, 0]


@pytest.mark.parametrize("parts", [1, 2, 3, 4])
def test_parts_are_balanced(parts: int) -> None:
    labels = wc.split(START, END, parts=parts)
    assert set(labels) == set(range(parts))
    for x in POINTS:
        depths = [depth_at(x, START, END, labels == part) for part in range(parts)]
        assert max(depths) - min(depths) <= 1


def test_thin_keeps_the_depth() -> None:
    kept = wc.thin(START, END, depth=2)
    assert kept.dtype == bool
    assert not kept.all()
    for x in POINTS:
        assert depth_at(x, START, END, kept) >= min(2, depth_at(x, START, END, [True] * 80))


def test_groups() -> None:
    rows, by = ([0, 0, 0], [5, 5, 6]), ["a", "b", "a"]
    assert wc.lanes(*rows, by=by).tolist() == [0, 0, 1]
    assert wc.thin(*rows, depth=1, by=by).tolist() == [False, True, True]
    parts = wc.split(*rows, parts=2, by=by)
    assert parts[0] != parts[2]
