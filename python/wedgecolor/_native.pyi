from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any, TypeAlias, final

import numpy as np
from numpy.typing import NDArray

from ._color import Coloring
from ._options import Adversary, Model
from ._table import Table

__all__ = [
    "MAX_PICTURE_ROWS",
    "LimitError",
    "OnlineLanes",
    "Stream",
    "__version__",
    "bounds",
    "check",
    "color",
    "coordinate_names",
    "draw",
    "duel",
    "edges",
    "game",
    "lanes",
    "load",
    "solve",
    "split",
    "thin",
]
__version__: str
MAX_PICTURE_ROWS: int

_Labels: TypeAlias = NDArray[np.int32]
_Contest: TypeAlias = tuple[str, int, int]
_Column: TypeAlias = NDArray[np.int64]
_Strength: TypeAlias = tuple[int | None, bool]
_Request: TypeAlias = tuple[int | None, int | None, str | None, str | None, bool, _Strength]
_Load: TypeAlias = tuple[int, int, int]
_Witness: TypeAlias = tuple[int, list[int], list[tuple[Any, ...]], tuple[int, int] | None]

def coordinate_names(shape: str, points: bool, ends: str) -> tuple[list[str], list[str]]: ...
def color(
    table: Table, request: _Request
) -> tuple[_Labels, int, int, Model, _Labels | None, _Load | None]: ...
def load(table: Table, labels: _Labels) -> _Load: ...
def check(
    table: Table,
    labels: _Labels,
    threshold: int | None,
    strength: _Strength,
    model: str | None,
    colored_at: _Labels | None,
) -> tuple[bool, int, int, int | None, _Witness | None]: ...
def lanes(
    table: Table,
    gap: int | NDArray[np.int64] | None,
    max_lanes: int | None,
    together: _Labels | None,
    keep: _Labels | None,
    model: str,
) -> _Labels: ...
def split(table: Table, parts: int) -> _Labels: ...
def thin(
    table: Table,
    depth: int,
    pick: str | None,
    seed: int | None,
    prefer: NDArray[np.int64] | None,
    together: tuple[NDArray[np.uint32], list[bytes]] | None,
) -> NDArray[np.bool_]: ...
def draw(
    table: Table,
    coloring: Coloring,
    columns: list[tuple[str, list[float]]],
    group_names: list[str],
    title: str,
    as_page: bool,
) -> str: ...
def solve(
    table: Table, request: _Request, time_limit: float
) -> tuple[_Labels, int, int, Model] | None: ...
def edges(
    table: Table, model: str, minimal: int | None
) -> tuple[NDArray[np.uint32], NDArray[np.uintp]]: ...
def game(
    contest: _Contest, time_limit: float, mebibytes: int | None
) -> tuple[int | None, int, int | None]: ...
def bounds(
    shape: str, rule: str, rows: int | None, colors: int | None, threshold: int | None
) -> tuple[int, int, tuple[str, str] | None]: ...
def duel(
    player: str | Callable[[int, int, int], list[tuple[int, int]]],
    contest: _Contest,
    adversary: str,
    model: str,
    max_rows: int | None,
    time_limit: float,
) -> tuple[int, Adversary, tuple[_Column, _Column], _Labels, _Labels | None]: ...

class LimitError(RuntimeError): ...

@final
class OnlineLanes:
    def __new__(cls, ends: str, max_lanes: int | None) -> OnlineLanes: ...
    def add(self, start: float | Fraction, end: float | Fraction) -> int: ...
    def copy(self) -> OnlineLanes: ...
    @property
    def rows(self) -> int: ...
    @property
    def n_lanes(self) -> int: ...
    @property
    def depth(self) -> int: ...

@final
class Stream:
    def __new__(cls, shape: str, points: bool, ends: str, request: _Request) -> Stream: ...
    def add(self, coordinates: Sequence[float | Fraction]) -> int: ...
    def copy(self) -> Stream: ...
    @property
    def rows(self) -> int: ...
    @property
    def n_colors(self) -> int: ...
    @property
    def threshold(self) -> int: ...
    @property
    def load(self) -> _Load | None: ...
    @property
    def counts(self) -> list[int]: ...
