"""Plain definitions to test against, and seeded rows with many ties."""

import random
from collections.abc import Sequence
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]

# Shape, points, and the names of a row's coordinates.
FAMILIES: list[tuple[Any, bool, list[str]]] = [
    ("intervals", False, ["start", "end"]),
    ("intervals", True, ["x"]),
    ("wedges", False, ["x", "y"]),
    ("wedges", True, ["x", "y"]),
    ("bottomless", False, ["start", "end", "top"]),
    ("bottomless", True, ["x", "y"]),
    ("octants", False, ["x", "y", "z"]),
    ("octants", True, ["x", "y", "z"]),
]


def random_columns(names: Sequence[str], rows: int, seed: int, span: int = 20) -> list[list[int]]:
    """Returns whole coordinates below `span`, with no start after its end."""
    draw = random.Random(seed)
    table = [[draw.randrange(span) for _ in names] for _ in range(rows)]
    if names[0] == "start":
        table = [[*sorted(row[:2]), *row[2:]] for row in table]
    return [[row[column] for row in table] for column in range(len(names))]


def contains(shape: Sequence[Any], point: Sequence[Any], has_ends: bool, ends: str) -> bool:
    """Whether the point lies in the shape."""
    if not has_ends:
        return all(inner < apex for inner, apex in zip(point, shape, strict=True))
    start, end, x = shape[0], shape[1], point[0]
    across = {"half-open": start <= x < end, "closed": start <= x <= end, "open": start < x < end}
    return bool(across[ends] and (len(shape) == 2 or point[1] < shape[2]))


def in_range(row: Sequence[Any], where: Sequence[Any], shape: str, points: bool, ends: str) -> bool:
    """Whether the row is in the range at `where`."""
    has_ends = shape in ("intervals", "bottomless")
    return contains(where, row, has_ends, ends) if points else contains(row, where, has_ends, ends)


def depth_at(point: int, start: Sequence[int], end: Sequence[int], chosen: Any) -> int:
    """Counts the chosen half-open intervals that hold the point."""
    return sum(1 for s, e, keep in zip(start, end, chosen, strict=True) if keep and s <= point < e)


class Capsule:
    """An Arrow array from some other library."""

    def __init__(self, array: Any) -> None:
        self.array = array

    def __arrow_c_array__(self, requested_schema: Any = None) -> Any:
        return self.array.__arrow_c_array__(requested_schema)
