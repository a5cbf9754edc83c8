"""Color overlapping rows so that no crowded spot has just one color.

>>> import wedgecolor as wc
>>> start, end = [0, 2, 4], [5, 7, 9]
>>> coloring = wc.color(start, end, threshold=2)
>>> wc.check(start, end, labels=coloring.labels, threshold=2).proper
True

A column is a list, or a NumPy, pandas, Polars or Arrow array, of numbers, dates or times.
Values are compared exactly, and rows are numbered from 0.
"""

from . import spark
from ._check import Report, Witness, check
from ._color import Coloring, color
from ._duel import Play, duel
from ._game import Bounds, GameValue, bounds, game
from ._load import Load, load
from ._native import LimitError, __version__
from ._online import Online
from ._online_lanes import OnlineLanes
from ._schedule import lanes, split, thin
from ._solve import edges, solve

__all__ = [
    "Bounds",
    "Coloring",
    "GameValue",
    "LimitError",
    "Load",
    "Online",
    "OnlineLanes",
    "Play",
    "Report",
    "Witness",
    "__version__",
    "bounds",
    "check",
    "color",
    "duel",
    "edges",
    "game",
    "lanes",
    "load",
    "solve",
    "spark",
    "split",
    "thin",
]
