"""Python and the command give the same answers for the same rows."""

import datetime as dt
import json
from typing import Any

import pytest

import wedgecolor as wc
from command import column, run
from oracle import FAMILIES, random_columns

ROWS = 300
TENANT, ARRIVAL = random_columns(["x", "y"], ROWS, seed=9, span=4)
PAIR = [row // 2 if row % 7 else None for row in range(ROWS)]


@pytest.mark.parametrize(("shape", "points", "names"), FAMILIES)
@pytest.mark.parametrize("asked", [{}, {"n_colors": 2}, {"n_colors": 8}, {"threshold": 4}])
def test_color(
    command: str, shape: Any, points: bool, names: list[str], asked: dict[str, Any]
) -> None:
    columns = random_columns(names, ROWS, seed=10, span=150)
    table = dict(zip(names, columns, strict=True)) | {"tenant": TENANT, "arrival": ARRIVAL}
    models = ["offline", "quasi-online", "semi-online", "online"]
    for model in models if shape in ("intervals", "wedges") else models[:1]:
        options: dict[str, Any] = {"shape": shape, "points": points, "model": model, **asked}
        for named in [{}, {"by": "tenant"}, {"by": "tenant", "order": "arrival"}]:
            if model != "online" or "order" not in named:
                given: dict[str, Any] = {option: table[name] for option, name in named.items()}
                expected = column(run(command, "color", table, options | named), "color")
                assert wc.color(*columns, **options, **given).labels.tolist() == expected


@pytest.mark.parametrize(
    ("spell", "ends", "gap", "gap_flag"),
    [
        (int, "half-open", 3, "3"),
        (lambda n: 2**64 - 151 + n, "inclusive", 3, "3"),
        (lambda n: n / 10, "closed", 0.3, "0.3"),
        (lambda n: n / 7, "open", 1, "1"),
        (lambda n: dt.date(2026, 1, 1) + dt.timedelta(n), "inclusive", dt.timedelta(2), "2d"),
    ],
)
def test_intervals(command: str, spell: Any, ends: Any, gap: Any, gap_flag: str) -> None:
    start, end = (list(map(spell, c)) for c in random_columns(["start", "end"], ROWS, 11, 150))
    end[::25] = [None] * len(end[::25])
    table = {"start": start, "end": end, "id": range(ROWS), "color": TENANT, "pair": PAIR}

    def answer(verb: str, name: str, **options: Any) -> list[int]:
        return column(run(command, verb, table, {"ends": ends, **options}), name)

    rows: Any = start, end
    assert wc.color(*rows, ends=ends).labels.tolist() == answer("color", "c", color_column="c")
    assert wc.lanes(*rows, gap=gap, ends=ends).tolist() == answer("lanes", "lane", gap=gap_flag)
    assert wc.lanes(*rows, max_lanes=9, ends=ends).tolist() == answer("lanes", "lane", max_lanes=9)
    assert wc.split(*rows, parts=3, ends=ends).tolist() == answer("split", "part", parts=3)
    assert wc.thin(*rows, depth=4, ends=ends).nonzero()[0].tolist() == answer("thin", "id", depth=4)

    online = wc.OnlineLanes(gap=gap, max_lanes=60, ends=ends)
    streamed = answer("lanes", "lane", model="online", gap=gap_flag, max_lanes=60)
    assert list(map(online.add, start, end)) == streamed
    items = wc.lanes(*rows, together=PAIR, ends=ends)
    assert items.tolist() == answer("lanes", "lane", together="pair")
    table["plan"] = plan = [lane if row % 3 else None for row, lane in enumerate(items.tolist())]
    filled = answer("lanes", "plan", keep=True, color_column="plan", together="pair")
    assert wc.lanes(*rows, keep=plan, together=PAIR, ends=ends).tolist() == filled
    for named in [{}, {"together": "pair", "by": "color"}, {"prefer": "color"}]:
        given: dict[str, Any] = {option: table[name] for option, name in named.items()}
        kept = wc.thin(*rows, depth=4, seed=3, ends=ends, **given)
        assert kept.nonzero()[0].tolist() == answer("thin", "id", depth=4, seed=3, **named)

    expected = json.loads(run(command, "check", table, {"ends": ends, "json": True}))
    report = wc.check(*rows, labels=TENANT, ends=ends)
    assert report.witness is not None
    assert report.largest_monochromatic == expected["largest_monochromatic"]
    assert [row + 1 for row in report.witness.rows] == expected["witness"]["rows"]
