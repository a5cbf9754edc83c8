"""Labels and witnesses."""

import datetime as dt
from decimal import Decimal
from typing import Any

import numpy as np
import pandas as pd
import pytest

import wedgecolor as wc
from oracle import FAMILIES, in_range, random_columns

NOON = dt.datetime(2026, 3, 29, 12)
SCALES = {
    "whole": lambda n: n - 4,
    "float": lambda n: (n - 4) / 10,
    "neighboring floats": lambda n: 1 + n * 2.0**-52,
    "extreme": lambda n: 2**63 - 8 + n,
    "huge": lambda n: 10**400 + n,
    "decimal": lambda n: Decimal(n) / 1000,
    "naive": lambda n: NOON + dt.timedelta(seconds=n),
    "aware": lambda n: NOON.replace(tzinfo=dt.timezone.utc) + dt.timedelta(hours=n),
    "duration": lambda n: dt.timedelta(minutes=n),
}


@pytest.mark.parametrize(("shape", "points", "names"), FAMILIES)
@pytest.mark.parametrize("scale", SCALES)
def test_a_witness_holds_exactly_its_rows(
    shape: Any, points: bool, names: list[str], scale: str
) -> None:
    for seed in range(9):
        ends: Any = "half-open" if points else ["half-open", "closed", "open"][seed % 3]
        columns = [list(map(SCALES[scale], c)) for c in random_columns(names, 25, seed, span=8)]
        labels = [row % 7 == 6 for row in range(25)]
        report = wc.check(*columns, labels=labels, shape=shape, points=points, ends=ends)
        assert not report
        assert report.witness is not None
        where = list(report.witness.range.values())
        inside = [
            number
            for number, row in enumerate(zip(*columns, strict=True))
            if number <= report.witness.after_row and in_range(row, where, shape, points, ends)
        ]
        assert report.witness.rows == inside
        assert len(inside) == report.largest_monochromatic
        assert len({labels[row] for row in inside}) == 1


@pytest.mark.parametrize(
    "value",
    [
        dt.date(2026, 1, 5),
        NOON,
        dt.time(9, 30),
        dt.timedelta(hours=2),
        np.datetime64("2026-01-05T00:00:00.000000001"),
        Decimal("0.1"),
        -2.5,
    ],
)
def test_a_witness_speaks_the_type_of_the_rows(value: Any) -> None:
    witness = wc.check([value, value], [None, None], labels=["a", "a"]).witness
    assert witness == wc.Witness(group=None, after_row=1, rows=[0, 1], range={"x": value})
    assert type(witness.range["x"]) is type(value)


@pytest.mark.parametrize("nothing", [None, "", -1, float("nan"), pd.NA, pd.NaT])
def test_a_missing_label_is_no_color(nothing: Any) -> None:
    report = wc.check([0, 0], [1, 1], labels=[5, nothing])
    assert (report.proper, report.n_colors) == (False, 1)


@pytest.mark.parametrize("labels", [[0, 2**32], [-2, -3], [2**70, 0], ["0", 0], [(1, 2), (1, 3)]])
def test_distinct_labels_stay_distinct(labels: list[Any]) -> None:
    assert wc.check([0, 0], [1, 1], labels=labels).proper


def test_a_witness_names_its_group() -> None:
    rows, labels = ([0, 0, 0], [1, 1, 1]), [0, 0, 0]
    cases: list[tuple[Any, Any]] = [
        (np.array(["x", "y", "y"]), "y"),
        ([[1, 2, 2], ["p", "q", "q"]], (2, "q")),
        (np.array([0, 1, 1], dtype="datetime64[D]"), dt.date(1970, 1, 2)),
    ]
    for by, group in cases:
        witness = wc.check(*rows, labels=labels, by=by).witness
        assert witness is not None
        assert (witness.group, witness.rows) == (group, [1, 2])


def test_offline_looks_at_the_whole_set_only() -> None:
    rows, labels = ([0, 4, 2], [6, 9, 8]), [0, 0, 1]
    assert wc.check(*rows, labels=labels, model="offline").proper
    assert not wc.check(*rows, labels=labels).proper
