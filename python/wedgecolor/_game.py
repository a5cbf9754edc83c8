"""How long an online colorer can last: by search, and by proof."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from . import _native
from ._memory import guarded
from ._options import OnlineShape, choice, count, optional_count, seconds


@dataclass(frozen=True)
class GameValue:
    """What `game` returns.

    Attributes:
        rows: The fewest rows with which an adversary beats every online colorer, or None if a limit
            ended the search.
        at_least: The lower bound on that number that the search has established.
        at_most: The upper bound, or None if it is beyond 64 bits.
    """

    rows: int | None
    at_least: int
    at_most: int | None


def game(
    *,
    n_colors: int,
    threshold: int,
    shape: OnlineShape = "intervals",
    time_limit: float | None = None,
    memory_limit: int | None = None,
) -> GameValue:
    """Finds by search the fewest rows with which an adversary beats every online colorer.

    The time is exponential in the answer. It covers up to 8 colors and 64 rows. Ctrl-C interrupts.

    Args:
        n_colors: The number of colors that the colorer has.
        threshold: The adversary wins with a range of this many rows of one color.
        shape: The rows are intervals, or points with respect to wedges.
        time_limit: The seconds after which to give up. By default, never.
        memory_limit: The mebibytes that the tables of positions may take. By default, 2048.

    Returns:
        The value, or the bounds on it if a limit ended the search.

    Example:
        >>> game(n_colors=3, threshold=2).rows
        5
    """
    contest, limit = read_contest(shape, n_colors, threshold), seconds(time_limit)
    mebibytes = optional_count("memory_limit", memory_limit, 1)
    return GameValue(*guarded(lambda: _native.game(contest, limit, mebibytes)))


def read_contest(shape: OnlineShape, n_colors: int, threshold: int) -> tuple[str, int, int]:
    """Returns the terms of a game or a duel, as the compiled module takes them."""
    return choice("shape", shape), count("n_colors", n_colors, 2), count("threshold", threshold, 2)


@dataclass(frozen=True, repr=False)
class Bounds:
    """What `bounds` returns. It has either `rows`, or `safe` and `forced`; the rest is None.

    Attributes:
        rows: The number of rows, as given.
        colors: The number of colors: as given, or else the fewest that are proved to be enough.
        threshold: The threshold: as given, or else the lowest that is proved to be kept.
        safe: The rule keeps the threshold on any this many rows.
        forced: Some this many rows beat every online colorer.
    """

    rows: int | None
    colors: int
    threshold: int
    safe: int | None
    forced: int | None

    @property
    def n_colors(self) -> int:
        """`colors`, under the name that it has in the rest of the package."""
        return self.colors

    def __repr__(self) -> str:
        # Python refuses to print an int of more than 4,300 digits, but not a Decimal.
        known = {name: value for name, value in vars(self).items() if value is not None}
        return f"Bounds({', '.join(f'{name}={Decimal(value)}' for name, value in known.items())})"


def bounds(
    *,
    rows: int | None = None,
    n_colors: int | None = None,
    threshold: int | None = None,
    shape: OnlineShape = "intervals",
    rule: Literal["bounded", "runs"] = "bounded",
) -> Bounds:
    """Tells what is proved about online coloring: rows, colors or threshold, given the other two.

    Args:
        rows: The number of rows.
        n_colors: The number of colors.
        threshold: Any range with this many rows must hold two colors.
        shape: The rows are intervals, or points with respect to wedges.
        rule: The rule whose figures to give. "runs" is for intervals.

    Returns:
        The two numbers given, and what is proved about the third, exactly.

    Raises:
        LimitError: The bound would have more than about 30,000 digits.

    Example:
        >>> bounds(n_colors=3, threshold=10, shape="wedges")
        Bounds(colors=3, threshold=10, safe=99, forced=100)
    """
    rows = optional_count("rows", rows, 0)
    colors, threshold, digits = _native.bounds(
        choice("shape", shape),
        choice("rule", rule),
        rows,
        optional_count("n_colors", n_colors, 2),
        optional_count("threshold", threshold, 2),
    )
    safe, forced = (None, None) if digits is None else (int(Decimal(text)) for text in digits)
    return Bounds(rows, colors, threshold, safe, forced)
