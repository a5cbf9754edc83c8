"""`color` and `check`, for every shape."""

import itertools
import multiprocessing
import pickle
import sys
import threading
from typing import Any

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest

import wedgecolor as wc
from oracle import FAMILIES, Capsule, in_range, random_columns

START, END = random_columns(["start", "end"], 90, seed=1)
TENANT = [["a", "b", None][row * 7 % 3] for row in range(90)]


@pytest.mark.parametrize(("shape", "points", "names"), FAMILIES)
@pytest.mark.parametrize("asked", [{}, {"n_colors": 2}, {"n_colors": 7}, {"threshold": 9}])
def test_no_range_on_a_grid_breaks_the_guarantee(
    shape: Any, points: bool, names: list[str], asked: dict[str, Any]
) -> None:
    columns = random_columns(names, 40, seed=2, span=7)
    coloring = wc.color(*columns, shape=shape, points=points, **asked)
    assert coloring.n_colors == len(set(coloring.labels)) <= asked.get("n_colors", 6)
    assert coloring.threshold <= asked.get("threshold", 9 if asked else 2)
    assert coloring.counts.sum() == 40

    dual = next(other for s, p, other in FAMILIES if (s, p) == (shape, not points))
    for where in itertools.product(range(-1, 8), repeat=len(dual)):
        inside = [
            label
            for label, *row in zip(coloring.labels, *columns, strict=True)
            if in_range(row, where, shape, points, "half-open")
        ]
        arrived = inside if coloring.model == "offline" else inside[: coloring.threshold]
        assert len(inside) < coloring.threshold or len(set(arrived)) > 1

    options: dict[str, Any] = {"shape": shape, "points": points, "threshold": coloring.threshold}
    report = wc.check(*columns, labels=coloring.labels, **options)
    assert report
    assert (report.rows, report.n_colors, report.witness) == (40, coloring.n_colors, None)


def test_no_rows() -> None:
    coloring = wc.color([], [], by=[], order=[])
    assert (coloring.labels.tolist(), coloring.n_colors, coloring.threshold) == ([], 0, 2)
    assert wc.check([], [], labels=[]).largest_monochromatic == 0
    assert wc.lanes([], [], gap=np.timedelta64(1, "s")).tolist() == []
    assert wc.split([], [], parts=2).tolist() == wc.thin([], [], depth=1).tolist() == []


@pytest.mark.parametrize(
    "by",
    [
        TENANT,
        np.array([{"a": 0.5, "b": 1.5, None: np.nan}[name] for name in TENANT]),
        pd.Series(TENANT),
        pd.Series(TENANT, dtype="category"),
        pl.Series(TENANT, dtype=pl.Categorical),
        pa.array(TENANT).dictionary_encode(),
        [(name, 1) for name in TENANT],
        [TENANT, np.zeros(90)],
        pd.DataFrame({"tenant": TENANT, "region": 1}),
        pl.DataFrame({"tenant": TENANT, "region": 1}),
        pa.table({"tenant": TENANT}),
        pd.MultiIndex.from_arrays([TENANT, [1] * 90]),
    ],
)
def test_each_group_is_a_problem_of_its_own(by: Any) -> None:
    labels = wc.color(START, END, by=by).labels
    for name in set(TENANT):
        rows = [row for row, tenant in enumerate(TENANT) if tenant == name]
        alone = wc.color(np.take(START, rows), np.take(END, rows))
        assert labels[rows].tolist() == alone.labels.tolist()


@pytest.mark.parametrize("spell", [int, float, "{:02}".format, lambda n: np.datetime64(n, "D")])
def test_order_is_the_order_of_arrival(spell: Any) -> None:
    (keys,) = random_columns(["x"], 90, seed=3)
    arrival = np.argsort(keys, kind="stable")
    labels = wc.color(START, END, order=list(map(spell, keys))).labels
    in_order = wc.color(np.take(START, arrival), np.take(END, arrival))
    assert labels[arrival].tolist() == in_order.labels.tolist()
    assert wc.check(START, END, labels=labels, order=keys).proper


SIZES = ["small", "medium", "large"]


def sizes(values: list[Any], categories: list[Any], dtype: Any = None) -> Any:
    indices = pa.array(map(categories.index, values), pa.int8())
    return pa.DictionaryArray.from_arrays(indices, pa.array(categories, dtype), ordered=True)


@pytest.mark.parametrize(
    "wrap",
    [
        lambda v: pd.Series(pd.Categorical(v, SIZES, ordered=True)),
        lambda v: pl.Series(v, dtype=pl.Enum(SIZES)),
        lambda v: pa.chunked_array([pa.array(pd.Categorical(v, SIZES, ordered=True))]),
        lambda v: pd.Series(pd.arrays.ArrowExtensionArray(sizes(v, SIZES))),
        lambda v: pd.Index(pd.arrays.ArrowExtensionArray(sizes(v, SIZES))),
        lambda v: pd.arrays.ArrowExtensionArray(sizes(v, SIZES, pa.string_view())),
        lambda v: pa.chunked_array([sizes([], SIZES[1:]), sizes(v, SIZES)]),
        lambda v: Capsule(sizes(v, SIZES)),
    ],
)
def test_ordered_categories_arrive_in_their_own_order(wrap: Any) -> None:
    (keys,) = random_columns(["x"], 90, seed=3, span=3)
    labels = wc.color(START, END, order=wrap([SIZES[key] for key in keys])).labels
    assert labels.tolist() == wc.color(START, END, order=keys).labels.tolist()


def test_categories_without_one_order_are_refused() -> None:
    clash = pa.chunked_array([sizes(SIZES[:1], SIZES), sizes(SIZES[:1], SIZES[::-1])])
    with pytest.raises(ValueError, match="give them one dictionary"):
        wc.color([0, 1], [2, 3], order=clash)
    with pytest.raises(ValueError, match="row 1: order is missing"):
        wc.color([0, 1], [2, 3], order=sizes(["a", None], ["a", None]))


@pytest.mark.parametrize("model", ["quasi-online", "online"])
def test_a_number_of_rows_may_be_as_large_as_maxsize(model: Any) -> None:
    labels = wc.color(START, END, threshold=sys.maxsize, model=model).labels
    assert wc.check(START, END, labels=labels, threshold=sys.maxsize).proper
    assert wc.thin([0, 0], [1, 1], depth=sys.maxsize).all()


def test_a_semi_online_coloring_can_be_checked() -> None:
    (x,) = random_columns(["x"], 60, seed=4, span=1000)
    options: dict[str, Any] = {"points": True, "model": "semi-online"}
    coloring = wc.color(x, n_colors=2, **options)
    assert coloring.colored_at is not None
    assert -1 in coloring.labels
    assert ((coloring.labels == -1) == (coloring.colored_at == -1)).all()
    options |= {"labels": coloring.labels, "threshold": 4}
    assert wc.check(x, colored_at=coloring.colored_at, **options).n_colors == 2
    assert wc.check(x, colored_at=coloring.colored_at, **options).proper
    assert not wc.check(x, colored_at=[59] * 60, **options).proper


def test_results_can_be_pickled() -> None:
    coloring = wc.color(START, END, by=TENANT)
    assert pickle.loads(pickle.dumps(coloring)).labels.tolist() == coloring.labels.tolist()
    report = wc.check(START, END, labels=[0] * 90)
    assert pickle.loads(pickle.dumps(report)) == report


def test_other_threads_run_meanwhile() -> None:
    start = np.random.default_rng(0).integers(0, 10**9, 500_000)
    end, events, go = start + 10**4, [], threading.Event()

    def bystander() -> None:
        go.wait()
        events.append("bystander")

    # With this interval, the GIL changes hands only if it is released.
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        thread = threading.Thread(target=bystander)
        thread.start()
        go.set()
        wc.color(start, end)
        events.append("color")
        thread.join()
    finally:
        sys.setswitchinterval(interval)
    assert events == ["bystander", "color"]


def grouped_labels() -> list[int]:
    start = np.arange(50_000)
    return list(wc.color(start, start + 9, by=start % 5).labels.tolist())


@pytest.mark.skipif(sys.platform != "linux", reason="forks")
@pytest.mark.filterwarnings("ignore:.*fork")
def test_groups_work_after_a_fork() -> None:
    expected = grouped_labels()
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(grouped_labels).get(timeout=60) == expected
