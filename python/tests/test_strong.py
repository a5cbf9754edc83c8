"""`distinct=` and `conflict_free=`, against the command."""

import json
from typing import Any

import pytest

import wedgecolor as wc
from command import column, run
from oracle import FAMILIES, random_columns


@pytest.mark.parametrize(("shape", "points", "names"), FAMILIES)
def test_conflict_free_colors_are_those_of_the_command(
    command: str, shape: Any, points: bool, names: list[str]
) -> None:
    columns = random_columns(names, 40, seed=1)
    options: dict[str, Any] = {"shape": shape, "points": points, "conflict_free": True}
    labels = wc.color(*columns, **options).labels
    assert labels.tolist() == column(
        run(command, "color", dict(zip(names, columns, strict=True)), options), "color"
    )
    assert wc.check(*columns, labels=labels, **options)
    assert not wc.check(*columns, labels=[0] * 40, **options)


@pytest.mark.parametrize("more", [{}, {"balance": True, "n_colors": 9}, {"model": "offline"}])
def test_distinct_colors_are_those_of_the_command(command: str, more: dict[str, Any]) -> None:
    start, end = random_columns(["start", "end"], 80, seed=2)
    labels = wc.color(start, end, distinct=4, **more).labels
    output = run(command, "color", {"start": start, "end": end}, {"distinct": 4, **more})
    assert labels.tolist() == column(output, "color")
    assert wc.check(start, end, labels=labels, distinct=4, model=more.get("model"))


@pytest.mark.parametrize("distinct", [2, 3, "all"])
def test_a_report_has_the_fields_of_the_command(command: str, distinct: Any) -> None:
    start, end, labels = random_columns(["start", "end", "color"], 30, seed=3, span=5)
    report = wc.check(start, end, labels=labels, distinct=distinct)
    table = {"start": start, "end": end, "color": labels}
    verdict = json.loads(run(command, "check", table, {"distinct": distinct, "json": True}))
    assert (report.proper, report.largest_lacking) == (
        verdict["proper"],
        verdict["largest_lacking"],
    )
    if distinct == "all":
        assert report.witness is not None
        assert [row + 1 for row in report.witness.clash or ()] == verdict["witness"]["clash"]


def test_a_sorted_stream_and_the_solver_take_distinct() -> None:
    online = wc.Online(rule="sorted", distinct=3)
    assert [online.add(start, 9) for start in range(4)] == [0, 1, 2, 0]
    solved = wc.solve([0, 2, 0], [4, 6, 6], n_colors=3, distinct=3)
    assert solved is not None
    assert sorted(solved.labels) == [0, 1, 2]
    assert wc.solve([0, 2, 0], [4, 6, 6], n_colors=2, threshold=3, distinct=3) is None


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"distinct": "all"}, "lanes"),
        ({"distinct": "any"}, '"all"'),
        ({"distinct": 1}, "at least 2"),
        ({"distinct": 3, "n_colors": 2}, "takes 3 colors"),
        ({"distinct": 3, "model": "online"}, "solve"),
        ({"distinct": 3, "conflict_free": True}, "one of them"),
        ({"conflict_free": True, "threshold": 3}, "no threshold"),
    ],
)
def test_refusals_give_the_way_out(options: dict[str, Any], words: str) -> None:
    with pytest.raises(ValueError, match=words):
        wc.color([0, 0, 0], [1, 1, 1], **options)


def test_too_many_ranges_are_a_limit() -> None:
    with pytest.raises(wc.LimitError, match="fewer rows"):
        wc.check(range(800), labels=range(800), points=True, conflict_free=True)
