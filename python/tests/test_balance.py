"""`balance=` and `load`."""

import copy
from typing import Any, get_args

import pytest

import wedgecolor as wc
from oracle import depth_at, random_columns
from wedgecolor import _options


@pytest.mark.parametrize("model", ["quasi-online", "offline", "online", "semi-online"])
@pytest.mark.parametrize("n_colors", [2, 3, 8])
def test_a_balanced_coloring_holds_and_states_its_load(model: Any, n_colors: int) -> None:
    start, end = random_columns(["start", "end"], 200, seed=n_colors)
    coloring = wc.color(start, end, n_colors=n_colors, model=model, balance=True)
    labels = coloring.labels
    assert wc.check(start, end, labels=labels, threshold=coloring.threshold, model=model)
    depth = max(depth_at(x, start, end, [True] * 200) for x in start)
    peak = max(depth_at(x, start, end, labels == c) for x in start for c in range(n_colors))
    expected = wc.Load(depth, peak, peak + -depth // n_colors)
    assert coloring.load == wc.load(start, end, labels=labels) == expected
    assert expected.excess <= 1


def test_load_takes_any_labels_groups_and_ends() -> None:
    start, end, labels = [0, 5, 0, 0], [5, 9, 9, 9], ["a", "a", None, "b"]
    assert wc.load(start, end, labels=labels) == wc.Load(3, 1, 0)
    assert wc.load(start, end, labels=labels, ends="closed") == wc.Load(4, 2, 0)
    assert wc.load(start, end, labels=labels, ends="closed", by=[1, 1, 2, 2]) == wc.Load(2, 2, 1)
    assert wc.load([], [], labels=[]) == wc.Load(0, 0, 0)
    assert wc.color(start, end).load is None


@pytest.mark.parametrize("options", [{"n_colors": 3}, {"rule": "sorted"}])
def test_online_gives_the_colors_of_the_batch_call(options: dict[str, Any]) -> None:
    rows = sorted(zip(*random_columns(["start", "end"], 150, seed=4), strict=True))
    whole = wc.color(*zip(*rows, strict=True), model="online", balance=True, **options)
    online = wc.Online(balance=True, **options)
    labels = [online.add(*row) for row in rows[:70]]
    twin = copy.copy(online)
    assert labels + [twin.add(*row) for row in rows[70:]] == whole.labels.tolist()
    assert (twin.load, online.rows, wc.Online().load) == (whole.load, 70, None)


def test_what_cannot_be_balanced_is_refused() -> None:
    with pytest.raises(ValueError, match="number of colors"):
        wc.Online(balance=True)
    with pytest.raises(ValueError, match="intervals only"):
        wc.color([0], [1], shape="wedges", balance=True)
    with pytest.raises(TypeError, match="True or False"):
        wc.color([0], [1], balance="no")  # type: ignore[arg-type]


@pytest.mark.parametrize("option", ["shape", "model", "rule", "ends"])
def test_the_type_hints_list_the_names_that_the_core_knows(option: str) -> None:
    options: dict[str, Any] = {option: "?"}
    with pytest.raises(ValueError, match="use one of") as refusal:
        wc.color([0], [1], **options)
    known = str(refusal.value).partition("use one of ")[2].split(", ")
    assert known == list(get_args(getattr(_options, option.title())))
