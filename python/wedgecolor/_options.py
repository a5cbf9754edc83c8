"""The types of the options, and checks that name the option at fault."""

import math
from collections.abc import Iterable
from numbers import Integral, Real
from typing import Any, Literal, Protocol, TypeAlias

import numpy as np

Shape: TypeAlias = Literal["intervals", "wedges", "bottomless", "octants"]
OnlineShape: TypeAlias = Literal["intervals", "wedges"]
Adversary: TypeAlias = Literal["auto", "pair", "square", "vector", "optimal"]
Model: TypeAlias = Literal["online", "semi-online", "quasi-online", "offline"]
Rule: TypeAlias = Literal["bounded", "greedy", "grow", "sorted", "runs"]
LaneModel: TypeAlias = Literal["offline", "online"]
Pick: TypeAlias = Literal["fewest", "random"]
Distinct: TypeAlias = int | Literal["all"]
Ends: TypeAlias = Literal["half-open", "closed", "open", "inclusive"]


class ArrowArray(Protocol):
    """Anything that exports one Arrow array."""

    def __arrow_c_array__(self, requested_schema: Any = None) -> Any: ...


class ArrowStream(Protocol):
    """Anything that exports Arrow data in chunks."""

    def __arrow_c_stream__(self, requested_schema: Any = None) -> Any: ...


ColumnLike: TypeAlias = Iterable[Any] | ArrowArray | ArrowStream

# The core takes seeds and numbers of rows in 64 bits, and numbers of colors, lanes and parts in 32.
_BITS = {"threshold": 63, "depth": 63, "seed": 64, "rows": 64, "max_rows": 63, "minimal": 63}


def count(name: str, value: object, least: int) -> int:
    """Returns a whole-number option as an int that the compiled module can take."""
    if isinstance(value, bool) or not isinstance(value, Integral):
        raise TypeError(f"{name} must be a whole number, not {value!r}")
    number = int(value)
    if number < least:
        raise ValueError(f"{name} must be at least {least}, not {number}")
    if number >= 2 ** _BITS.get(name, 32):
        raise ValueError(f"{name} is too large: {number}")
    return number


def optional_count(name: str, value: object, least: int) -> int | None:
    """Like `count`, for an option that may be left out."""
    return None if value is None else count(name, value, least)


def seconds(time_limit: object) -> float:
    """Returns a time limit, which is infinite if it was left out."""
    if time_limit is None:
        return math.inf
    if isinstance(time_limit, bool) or not isinstance(time_limit, Real):
        raise TypeError(f"time_limit must be a number of seconds, not {time_limit!r}")
    if not float(time_limit) > 0:
        raise ValueError(f"time_limit must be above 0, not {time_limit}")
    return float(time_limit)


def choice(name: str, value: str) -> str:
    """Returns an option that is a name. The core knows which names there are."""
    if not isinstance(value, str):
        raise TypeError(f"{name} must be a string, not {value!r}")
    return value


def optional_choice(name: str, value: str | None) -> str | None:
    """Like `choice`, for an option that may be left out."""
    return None if value is None else choice(name, value)


def flag(name: str, value: object) -> bool:
    """Returns an option that is true or false."""
    if not isinstance(value, (bool, np.bool_)):
        raise TypeError(f"{name} must be True or False, not {value!r}")
    return bool(value)


def read_strength(distinct: Distinct | None, conflict_free: bool) -> tuple[int | None, bool]:
    """Returns what a range must hold, as the compiled module takes it: 0 stands for "all"."""
    if flag("conflict_free", conflict_free) and distinct is not None:
        raise ValueError("distinct and conflict_free are two guarantees; ask for one of them")
    if not isinstance(distinct, str):
        return optional_count("distinct", distinct, 2), bool(conflict_free)
    if distinct != "all":
        raise ValueError(f'distinct must be a whole number or "all", not {distinct!r}')
    return 0, False
