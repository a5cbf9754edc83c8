"""The lab gives the command's answers, plays Python functions, and can be interrupted."""

import itertools
import json
import pickle
import signal
import subprocess
import sys
import time
from decimal import Decimal
from pathlib import Path
from typing import Any

import numpy as np
import pytest

import wedgecolor as wc
from command import column, flags, run
from oracle import FAMILIES, random_columns

TENANT, ARRIVAL = random_columns(["x", "y"], 24, seed=9, span=2)
REQUESTS: list[dict[str, Any]] = [{}, {"n_colors": 2}, {"threshold": 3}]
LISTINGS: list[dict[str, Any]] = [{}, {"minimal": 2}]
# These points have no quasi-online coloring with 2 colors at threshold 3.
HARD = [5, 0, 9, 1, 2, 8, 3, 4, 6, 7]


def answer(command: str, verb: str, options: dict[str, Any], *more: str) -> Any:
    arguments = [command, verb, "--json", *flags(options), *more]
    done = subprocess.run(arguments, capture_output=True, text=True, check=False)
    assert done.returncode in (0, 3), done.stderr
    return json.loads(done.stdout, parse_int=Decimal)


def assert_has(result: Any, fields: dict[str, Any]) -> None:
    assert fields
    assert {name: getattr(result, name) for name in fields} == fields


@pytest.mark.parametrize(("shape", "points", "names"), FAMILIES)
def test_solve_and_edges(command: str, shape: Any, points: bool, names: list[str]) -> None:
    columns = random_columns(names, 24, seed=10, span=12)
    table = dict(zip(names, columns, strict=True)) | {"tenant": TENANT, "arrival": ARRIVAL}
    models = ["offline", "quasi-online"] if shape in ("intervals", "wedges") else ["offline"]
    for model, named in itertools.product(models, [{}, {"by": "tenant", "order": "arrival"}]):
        options: dict[str, Any] = {"shape": shape, "points": points, "model": model}
        given: dict[str, Any] = options | {option: table[name] for option, name in named.items()}
        for asked in REQUESTS:
            coloring = wc.solve(*columns, **given, **asked)
            assert coloring is not None
            expected = column(run(command, "solve", table, options | named | asked), "color")
            assert coloring.labels.tolist() == expected
            assert (coloring.n_colors, coloring.model) == (len(set(expected)), model)
            assert wc.check(*columns, labels=expected, threshold=coloring.threshold, **given)
        for asked in LISTINGS:
            listed = run(command, "edges", table, options | named | asked | {"json": True})
            edges = wc.edges(*columns, **given, **asked)
            assert [[row + 1 for row in edge] for edge in edges] == json.loads(listed)


def test_solve_proves_that_there_is_no_coloring() -> None:
    assert wc.solve(HARD, points=True, n_colors=2, threshold=3) is None
    coloring = wc.solve(HARD, points=True, n_colors=2)
    assert coloring is not None
    assert (coloring.threshold, coloring.model) == (4, "quasi-online")
    assert coloring.to_svg().startswith("<svg")


def test_no_rows() -> None:
    coloring = wc.solve([], [])
    assert coloring is not None
    assert (coloring.labels.tolist(), coloring.n_colors) == ([], 0)
    assert (wc.edges([], []), wc.edges([], [], minimal=2)) == ([[]], [])


@pytest.mark.parametrize("shape", ["intervals", "wedges"])
@pytest.mark.parametrize(
    "options",
    [
        {"n_colors": 2, "threshold": 4},
        {"n_colors": 3, "threshold": 2},
        {"n_colors": 9, "threshold": 2},
        {"n_colors": 9, "threshold": 99},
        {"n_colors": 3, "threshold": 6, "memory_limit": 1},
    ],
)
def test_game(command: str, shape: Any, options: dict[str, Any]) -> None:
    value = wc.game(shape=shape, **options)
    assert_has(value, answer(command, "game", options | {"shape": shape}))
    assert value.rows is None or value.at_least == value.rows == value.at_most


@pytest.mark.parametrize("subject", [{}, {"shape": "wedges"}, {"rule": "runs"}])
@pytest.mark.parametrize(
    "options",
    [
        {"n_colors": 3, "threshold": 10},
        {"n_colors": 100, "threshold": 900},
        {"rows": 0, "n_colors": 2},
        {"rows": 2**64 - 1, "n_colors": 8},
        {"rows": 10**6, "threshold": 3},
    ],
)
def test_bounds(command: str, subject: dict[str, Any], options: dict[str, Any]) -> None:
    bounds = wc.bounds(**subject, **options)
    fields = answer(command, "bounds", subject | options)
    assert_has(bounds, fields | options)
    assert all(f"{name}={value}" in repr(bounds) for name, value in fields.items())


@pytest.mark.parametrize(
    ("rule", "options"),
    [
        ("bounded", {"n_colors": 3, "threshold": 10, "shape": "wedges"}),
        ("bounded", {"n_colors": 2, "threshold": 40}),
        ("runs", {"n_colors": 3, "threshold": 4}),
        ("greedy", {"n_colors": 4, "threshold": 3}),
        ("greedy", {"n_colors": 3, "threshold": 2, "adversary": "optimal"}),
        ("bounded", {"n_colors": 3, "threshold": 3, "model": "semi-online"}),
    ],
)
def test_duel(command: str, tmp_path: Path, rule: Any, options: dict[str, Any]) -> None:
    play, saved = wc.duel(rule, **options), tmp_path / "play.csv"
    assert_has(play, answer(command, "duel", options | {"rule": rule, "output": saved}))
    names = ["x", "y", "color"] if "shape" in options else ["start", "end", "color"]
    expected = [column(saved.read_text(), name) for name in names]
    assert [values.tolist() for values in (*play.coordinates, play.labels)] == expected


@pytest.mark.parametrize("shape", ["intervals", "wedges"])
@pytest.mark.parametrize("adversary", ["auto", "optimal"])
def test_a_function_plays_like_a_program(command: str, shape: Any, adversary: str) -> None:
    rows: dict[str, Any] = {"shape": shape, "points": shape == "wedges"}
    options: dict[str, Any] = {
        "n_colors": 3,
        "threshold": 2,
        "shape": shape,
        "adversary": adversary,
    }
    online = wc.Online(n_colors=3, **rows)
    play = wc.duel(online.add, **options)
    program = [command, "color", *flags(rows | {"model": "online", "n_colors": 3})]
    assert_has(play, answer(command, "duel", options, "--", *program))
    assert online.rows == play.rows
    assert not wc.check(*play.coordinates, labels=play.labels, **rows)


def test_semi_online_rows_may_wait() -> None:
    arrived: list[tuple[int, int]] = []

    def in_pairs(start: int, end: int) -> dict[int, int] | None:
        arrived.append((start, end))
        return None if len(arrived) % 2 else {len(arrived) - 2: 0, len(arrived) - 1: 1}

    play = wc.duel(in_pairs, n_colors=2, threshold=3, model="semi-online")
    assert list(zip(*play.coordinates, strict=True)) == arrived[: play.rows]
    assert play.colored_at is not None
    assert (play.labels[:2].tolist(), play.colored_at[:2].tolist()) == ([0, 1], [1, 1])
    report = wc.check(
        *play.coordinates, labels=play.labels, colored_at=play.colored_at, model="semi-online"
    )
    assert report.largest_monochromatic == play.largest_monochromatic == 3


@pytest.mark.parametrize("adversary", ["pair", "vector", "optimal"])
@pytest.mark.parametrize("error", [KeyError("mine"), StopIteration(), KeyboardInterrupt()])
def test_an_exception_in_the_player_comes_back(adversary: Any, error: BaseException) -> None:
    def player(start: int, end: int) -> int:
        # The lab may be used from within a duel.
        assert wc.game(n_colors=2, threshold=2).rows == 3
        raise error

    with pytest.raises(type(error)) as raised:
        wc.duel(player, n_colors=2, threshold=3, adversary=adversary)
    assert raised.value is error
    assert raised.traceback[-1].name == "player"
    assert wc.duel(lambda start, end: np.uint8(1), n_colors=2, threshold=3).rows == 3


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        ("duel(lambda *row: 2, **TWO)", ValueError, "row 0.*color 2, but the colors are 0 to 1"),
        ("duel(lambda *row: -1, **TWO)", ValueError, "row 0.*-1, which is no color"),
        ("duel(lambda *row: None, **TWO)", TypeError, "row 0.*None; a color is a whole number"),
        ("duel(lambda *row: 1.0, **TWO)", TypeError, "1.0; a color is a whole number"),
        (
            "duel(lambda *row: {4: 0}, model='semi-online', **TWO)",
            ValueError,
            "row 4, which is not",
        ),
        ("duel(7, **TWO)", TypeError, "the name of a rule or a function"),
        ("duel('best', **TWO)", ValueError, "unknown rule"),
        ("duel('grow', n_colors=2, threshold=9)", ValueError, "raise n_colors"),
        ("duel(adversary='best', **TWO)", ValueError, "unknown adversary.*optimal"),
        ("duel(shape='octants', **TWO)", ValueError, '"intervals" or "wedges"'),
        ("duel(max_rows=3, **TWO)", wc.LimitError, "raise max_rows"),
        (
            "duel(n_colors=3, threshold=6, adversary='optimal', time_limit=1e-9)",
            wc.LimitError,
            "time",
        ),
        ("game(time_limit=0, **TWO)", ValueError, "time_limit must be above 0"),
        ("game(time_limit='1', **TWO)", TypeError, "time_limit must be a number"),
        ("bounds(n_colors=2)", TypeError, "exactly two of rows, n_colors and threshold"),
        ("bounds(rule='greedy', **TWO)", ValueError, "bounded and runs"),
        ("bounds(rows=2**64, n_colors=2)", ValueError, "rows is too large"),
        ("bounds(n_colors=1000, threshold=1000)", wc.LimitError, "lower n_colors or threshold"),
        ("solve([0], [1], model='online')", ValueError, "offline and quasi-online"),
        ("solve([0, 9], [1, 2])", ValueError, "row 1: the start is after the end"),
        ("solve(HARD, points=True, time_limit=1e-9, **TWO)", wc.LimitError, "raise time_limit"),
        ("edges([0], [1], model='online', order=[0])", ValueError, "leave out order"),
        ("edges(range(9999), range(9999, 19998))", wc.LimitError, "minimal=2"),
    ],
)
def test_errors(call: str, error: type[Exception], message: str) -> None:
    with pytest.raises(error, match=message) as raised:
        eval(f"wc.{call}", {"wc": wc, "TWO": {"n_colors": 2, "threshold": 3}, "HARD": HARD})
    assert type(pickle.loads(pickle.dumps(raised.value))) is error


SEARCH = """
import resource, signal, sys
import numpy as np
import wedgecolor as wc

signal.signal(signal.SIGINT, signal.default_int_handler)
if sys.argv[2] == "limited":
    resource.setrlimit(resource.RLIMIT_AS, (2**40, resource.getrlimit(resource.RLIMIT_AS)[1]))
x, y = np.random.default_rng(0).random((2, 30_000))
HARD = {"shape": "octants", "points": True, "n_colors": 4, "threshold": 2}
try:
    print("started", flush=True)
    eval(sys.argv[1])
except KeyboardInterrupt:
    print("interrupted", wc.game(n_colors=2, threshold=2).rows)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="sends a signal, and sets a limit")
@pytest.mark.parametrize(
    ("call", "memory"),
    [
        ("wc.game(n_colors=4, threshold=6)", "free"),
        ("wc.game(n_colors=4, threshold=6)", "limited"),
        ("wc.duel(max, n_colors=4, threshold=6, adversary='optimal', time_limit=None)", "free"),
        ("wc.duel('greedy', n_colors=9, threshold=9, max_rows=10**8)", "free"),
        ("wc.solve(x, y, -x - y, order=x, **HARD)", "free"),
    ],
)
def test_ctrl_c_interrupts(call: str, memory: str) -> None:
    arguments = [sys.executable, "-c", SEARCH, call, memory]
    with subprocess.Popen(arguments, stdout=subprocess.PIPE, text=True) as process:
        try:
            assert process.stdout is not None
            assert process.stdout.readline() == "started\n"
            time.sleep(1)
            process.send_signal(signal.SIGINT)
            assert process.communicate(timeout=30)[0] == "interrupted 3\n"
        finally:
            process.kill()
