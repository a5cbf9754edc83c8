"""`Online`."""

import copy
import datetime as dt
from decimal import Decimal
from typing import Any

import pytest

import wedgecolor as wc
from oracle import FAMILIES, random_columns


@pytest.mark.parametrize(("shape", "points", "names"), FAMILIES[:4])
@pytest.mark.parametrize("ends", ["half-open", "closed", "open", "inclusive"])
@pytest.mark.parametrize(
    "asked",
    [{}, {"threshold": 3}, {"n_colors": 2}, {"n_colors": 5}, {"rule": "greedy"}, {"rule": "grow"}],
)
def test_it_gives_the_colors_of_the_online_model(
    shape: Any, points: bool, names: list[str], ends: Any, asked: dict[str, Any]
) -> None:
    columns = random_columns(names, 80, seed=7, span=60)
    options: dict[str, Any] = {"shape": shape, "points": points, "ends": ends}
    coloring = wc.color(*columns, model="online", **options, **asked)
    online = wc.Online(**options, **asked)
    assert [online.add(*row) for row in zip(*columns, strict=True)] == coloring.labels.tolist()
    assert (online.n_colors, online.threshold) == (coloring.n_colors, coloring.threshold)
    assert (online.rows, online.counts.tolist()) == (80, coloring.counts.tolist())
    assert wc.check(*columns, labels=coloring.labels, threshold=online.threshold, **options)


def test_the_rule_runs_takes_three_colors_on_intervals() -> None:
    start, end = random_columns(["start", "end"], 80, seed=7, span=60)
    coloring = wc.color(start, end, model="online", rule="runs")
    online = wc.Online(rule="runs")
    assert [online.add(*row) for row in zip(start, end, strict=True)] == coloring.labels.tolist()
    assert coloring.n_colors == 3
    assert wc.check(start, end, labels=coloring.labels, threshold=online.threshold)


def test_types_may_change_along_the_stream() -> None:
    spellings: list[Any] = [int, float, Decimal]
    rows = list(zip(*random_columns(["start", "end"], 60, seed=8), strict=True))
    plain, mixed = wc.Online(), wc.Online()
    for number, row in enumerate(rows):
        assert mixed.add(*map(spellings[number % 3], row)) == plain.add(*row)


def test_a_refused_row_changes_nothing() -> None:
    online = wc.Online(n_colors=2, rule="sorted")
    with pytest.raises(ValueError, match="row 0: the start is after the end"):
        online.add(dt.date(2026, 1, 2), dt.date(2026, 1, 1))
    assert online.add(5, None) == 0
    with pytest.raises(ValueError, match="row 1: it starts before the previous row"):
        online.add(4, 9)
    with pytest.raises(ValueError, match="row 1: end is NaN"):
        online.add(6, float("nan"))
    with pytest.raises(TypeError, match=r"row 1: start is a date, which cannot .* a number"):
        online.add(dt.date(2026, 1, 1), None)
    with pytest.raises(TypeError, match=r"\(start, end\) as positional arguments, but got 1"):
        online.add((6, 9))
    assert (online.add(6, 9), online.rows) == (1, 2)


def test_an_inclusive_end_may_not_precede_its_start() -> None:
    with pytest.raises(ValueError, match="row 0: the start is after the end"):
        wc.Online(ends="inclusive").add(5, 4)


def test_it_stops_before_it_breaks_the_threshold() -> None:
    online = wc.Online(n_colors=2, threshold=2)
    assert {online.add(0, 4), online.add(3, 7)} == {0, 1}
    with pytest.raises(ValueError, match=r"row 2: .*allow more colors"):
        online.add(2, 5)


@pytest.mark.parametrize("duplicate", [copy.copy, copy.deepcopy])
def test_a_copy_goes_on_by_itself(duplicate: Any) -> None:
    online = wc.Online()
    online.add(0, 5)
    twin = duplicate(online)
    assert twin.add(1, 6) == 1
    assert (online.rows, twin.rows) == (1, 2)
