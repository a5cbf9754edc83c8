"""An adversary against an online colorer."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any, SupportsIndex, TypeAlias

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._game import read_contest
from ._memory import guarded
from ._options import Adversary, Model, OnlineShape, Rule, choice, optional_count, seconds

Player: TypeAlias = Callable[[int, int], SupportsIndex | Mapping[int, int] | None]


@dataclass(frozen=True, eq=False)
class Play:
    """What `duel` returns: the rows and colors, up to the row that broke the threshold.

    Attributes:
        forced: Always true, since a duel that the adversary does not win raises an error.
        rows: The number of rows.
        largest_monochromatic: The most rows in a range that lacks two colors.
        adversary: The adversary that won. It is never "auto".
        coordinates: The columns start and end, or x and y. For a built-in rule they are ranks.
        labels: Each row's color. Semi-online, a row still waiting has -1.
        colored_at: Semi-online, the row whose arrival gave each row its color, or -1. Else None.
    """

    forced: bool
    rows: int
    largest_monochromatic: int
    adversary: Adversary
    coordinates: tuple[NDArray[np.int64], NDArray[np.int64]] = field(repr=False)
    labels: NDArray[np.int32] = field(repr=False)
    colored_at: NDArray[np.int32] | None = field(repr=False)


def duel(
    player: Rule | Player = "bounded",
    *,
    n_colors: int,
    threshold: int,
    shape: OnlineShape = "intervals",
    adversary: Adversary = "auto",
    model: Model = "online",
    max_rows: int | None = None,
    time_limit: float | None = 60,
) -> Play:
    """Lets an adversary feed rows to an online colorer until a range of `threshold` has one color.

    The checker verifies the win. An exception in the player ends the duel, and is raised as it is.

    Args:
        player: The name of a built-in rule, or a function. That is called with each row's two
            coordinates, and returns its color. Semi-online it may instead return None, or a
            mapping from the numbers of waiting rows to their colors.
        n_colors: The player may use the colors from 0 to one less than this.
        threshold: The adversary wins with a range of this many rows that lacks two colors.
        shape: The rows are intervals, or points with respect to wedges.
        adversary: "pair" is for 2 colors, "square" for 3 on wedges, and "vector" for any duel.
            "auto" takes the best of these. "optimal" solves the game first.
        model: "online", or "semi-online", where rows may wait for their colors.
        max_rows: The rows after which to give up. By default, 5 million.
        time_limit: The seconds that "optimal" may take to solve the game, or None for no limit.

    Returns:
        The play.

    Raises:
        ValueError: An option is wrong, or the player gave a color that it may not give.
        TypeError: The player's answer is no color.
        LimitError: The rows, the time or the 64 bits of a coordinate ran out first.

    Example:
        >>> duel(lambda start, end: 0, n_colors=2, threshold=3).rows
        3
    """
    if not (isinstance(player, str) or callable(player)):
        raise TypeError(f"player must be the name of a rule or a function, not {player!r}")
    play = partial(
        _native.duel,
        player if isinstance(player, str) else partial(_answer, player, model == "semi-online"),
        read_contest(shape, n_colors, threshold),
        choice("adversary", adversary),
        choice("model", model),
        optional_count("max_rows", max_rows, 1),
        seconds(time_limit),
    )
    # A function has to run in this process, since it may keep a state.
    largest, winner, columns, labels, at = guarded(play) if isinstance(player, str) else play()
    return Play(True, len(labels), largest, winner, columns, labels, at)


def _answer(player: Player, may_wait: bool, row: int, *coordinates: int) -> list[tuple[int, int]]:
    """Asks the player, and returns the rows that it colors with their colors."""
    answer = player(*coordinates)
    if may_wait and answer is None:
        return []
    if may_wait and isinstance(answer, Mapping):
        return [(_number(row, "row", at), _number(row, "color", answer[at])) for at in answer]
    return [(row, _number(row, "color", answer))]


def _number(row: int, what: str, value: Any) -> int:
    if isinstance(value, (int, np.bool_)) or hasattr(value, "__index__"):
        if 0 <= int(value) < 2**32:
            return int(value)
        raise ValueError(f"at row {row}, the opponent answered {value}, which is no {what}")
    raise TypeError(f"at row {row}, the opponent answered {value!r}; a {what} is a whole number")
