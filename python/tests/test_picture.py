"""A coloring draws itself."""

import datetime as dt
from decimal import Decimal
from typing import Any
from xml.etree import ElementTree

import numpy as np
import pytest

import wedgecolor as wc
from oracle import FAMILIES, random_columns


def words(svg: str | None) -> str:
    assert svg is not None
    root = ElementTree.fromstring(svg)
    assert root.tag.endswith("svg")
    return " ".join(root.itertext())


@pytest.mark.parametrize(("shape", "points", "names"), FAMILIES)
def test_every_shape_draws_itself(shape: Any, points: bool, names: list[str]) -> None:
    coloring = wc.color(*random_columns(names, 30, seed=13), shape=shape, points=points)
    assert "Threshold 2 holds" in words(coloring._repr_svg_())


@pytest.mark.parametrize(
    ("start", "end", "shown"),
    [
        (dt.date(2026, 1, 1), dt.date(2026, 1, 9), "2026-01"),
        (dt.time(9, 30), dt.time(17), "12:00"),
        (dt.timedelta(0), dt.timedelta(minutes=10), "600"),
        (Decimal("0.1"), 0.9, "0.9"),
        (-(10**400), 10**400, "2 intervals"),
    ],
)
def test_axes_show_the_values(start: Any, end: Any, shown: str) -> None:
    assert shown in words(wc.color([start, start], [end, None]).to_svg())


def test_groups_and_titles_stay_text() -> None:
    coloring = wc.color([0, 1], [5, 6], by=["<b>&", "plain"], order=[2, 1])
    text = words(coloring.to_svg(title="<i>"))
    assert all(name in text for name in ["<b>&", "plain", "<i>"])
    page = coloring.to_html()
    assert page.lower().startswith("<!doctype html>")
    assert "<b>&" not in page


def test_semi_online_in_groups_and_in_order() -> None:
    x, by, order = random_columns(["x", "y", "z"], 60, seed=14, span=6)
    coloring = wc.color(x, points=True, model="semi-online", n_colors=2, by=by, order=order)
    assert "Threshold 4 holds" in words(coloring.to_svg())


def test_no_rows() -> None:
    assert words(wc.color([], []).to_svg()) == words(wc.color([], [], by=[]).to_svg())


def test_too_many_rows_fall_back_to_text() -> None:
    coloring = wc.color(np.arange(60_000), points=True)
    assert coloring._repr_svg_() is None
    with pytest.raises(ValueError, match="too many for one picture"):
        coloring.to_svg()
