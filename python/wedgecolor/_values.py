"""Single values as exact numbers, and back. Times count nanoseconds, and dates start at 1970."""

import datetime as dt
import math
import numbers
from decimal import Decimal
from enum import Enum
from fractions import Fraction
from typing import Any, NamedTuple, TypeAlias

import numpy as np

# Python compares these types with each other without rounding.
Exact: TypeAlias = int | float | Decimal | Fraction
Rational: TypeAlias = int | Fraction

SECOND = 10**9
DAY = 86_400 * SECOND
_EPOCH = dt.datetime(1970, 1, 1)
_UTC_EPOCH = _EPOCH.replace(tzinfo=dt.timezone.utc)
_MICROSECOND = dt.timedelta(microseconds=1)
_LARGEST_EXPONENT = 10_000
_NUMPY_UNITS: dict[str, Rational] = {
    "W": 7 * DAY,
    "D": DAY,
    "h": 3600 * SECOND,
    "m": 60 * SECOND,
    "s": SECOND,
    "ms": 10**6,
    "us": 10**3,
    "ns": 1,
    "ps": Fraction(1, 10**3),
    "fs": Fraction(1, 10**6),
    "as": Fraction(1, 10**9),
}


class Kind(Enum):
    """What a value stands for."""

    NUMBER = "a number"
    DATE = "a date"
    NAIVE = "a timestamp without a time zone"
    AWARE = "a timestamp with a time zone"
    DURATION = "a duration"
    CLOCK = "a time of day"

    def join(self, other: "Kind") -> "Kind | None":
        """Returns the kind of an axis that holds both, or None if they cannot be compared."""
        if self is other:
            return self
        return Kind.NAIVE if {self, other} == {Kind.DATE, Kind.NAIVE} else None

    @property
    def whole_unit(self) -> int | None:
        """The unit that an inclusive end covers, if there is one."""
        return {Kind.NUMBER: 1, Kind.DATE: DAY, Kind.NAIVE: DAY}.get(self)


class Time(NamedTuple):
    """A cell of a column of times, which no standard type could hold for every unit."""

    kind: Kind
    nanoseconds: Rational


def plain(value: Any) -> Any:
    """Unwraps an Arrow scalar, and turns every library's marker for "missing" into None."""
    if hasattr(value, "as_py"):
        return _from_scalar(value)
    if isinstance(value, (np.datetime64, np.timedelta64)):
        return None if np.isnat(value) else value
    return None if type(value).__name__ in ("NAType", "NaTType", "MaskedConstant") else value


def _from_scalar(scalar: Any) -> Any:
    """Takes a time by its ticks, since `datetime` has no nanoseconds and no year past 9999."""
    if not getattr(scalar, "is_valid", True):
        return None
    name = type(scalar).__name__
    if name in ("DictionaryScalar", "RunEndEncodedScalar"):
        return plain(scalar.value)
    if name in ("Date32Scalar", "Date64Scalar"):
        return Time(Kind.DATE, scalar.value * (DAY if name == "Date32Scalar" else 10**6))
    if name == "TimestampScalar":
        kind = Kind.NAIVE if scalar.type.tz is None else Kind.AWARE
    elif name in ("Time32Scalar", "Time64Scalar"):
        kind = Kind.CLOCK
    elif name == "DurationScalar":
        kind = Kind.DURATION
    else:
        return plain(scalar.as_py())
    return Time(kind, scalar.value * _NUMPY_UNITS[scalar.type.unit])


def is_infinite(number: Exact) -> bool:
    """Unlike `math.isinf`, takes numbers too large for a float."""
    return isinstance(number, float) and math.isinf(number)


def exact(value: Any) -> tuple[Kind | None, Exact]:
    """Returns a value's kind and number. The infinities have no kind, as they fit any axis.

    An error's message is the rest of a sentence that starts with the value's name.
    """
    if type(value) is int:
        return Kind.NUMBER, value
    if isinstance(value, Time):
        return value
    if isinstance(value, (float, np.floating, Decimal)):
        return _exact_real(value)
    if isinstance(value, (np.datetime64, np.timedelta64)):
        kind, unit, ticks = numpy_ticks(np.asarray(value))
        return kind, int(ticks) * unit
    if isinstance(value, (dt.date, dt.timedelta, dt.time)):
        return _exact_time(value)
    if isinstance(value, numbers.Integral) and not isinstance(value, bool):
        return Kind.NUMBER, int(value)
    if isinstance(value, Fraction):
        return Kind.NUMBER, value
    if isinstance(value, (str, bytes)):
        raise TypeError(f"is the text {value[:40]!r}; parse it as a number or a date first")
    raise TypeError(f"is of type {type(value).__name__}, not a number, date or time")


def _exact_real(value: "float | np.floating[Any] | Decimal") -> tuple[Kind | None, Exact]:
    if value.is_nan() if isinstance(value, Decimal) else value != value:
        raise ValueError("is NaN; drop the row, or use None or inf for an end still running")
    if value in (math.inf, -math.inf):
        return None, float(value)
    if isinstance(value, np.longdouble):
        return Kind.NUMBER, Fraction(*value.as_integer_ratio())
    if not isinstance(value, Decimal):
        return Kind.NUMBER, float(value)
    if abs(value.adjusted()) > _LARGEST_EXPONENT:
        raise ValueError(f"has an exponent beyond {_LARGEST_EXPONENT}; scale the values")
    return Kind.NUMBER, value


def _exact_time(value: dt.date | dt.timedelta | dt.time) -> tuple[Kind, Exact]:
    # The pandas subclasses hold nanoseconds, which the standard arithmetic would drop.
    if hasattr(value, "to_timedelta64"):
        return Kind.DURATION, exact(value.to_timedelta64())[1]
    if isinstance(value, dt.timedelta):
        return Kind.DURATION, value // _MICROSECOND * 1000
    if isinstance(value, dt.time):
        if value.tzinfo is not None:
            raise TypeError("is a time of day with a time zone; combine it with its date")
        return Kind.CLOCK, _exact_time(dt.datetime.combine(_EPOCH, value))[1]
    if not isinstance(value, dt.datetime):
        return Kind.DATE, (value.toordinal() - _EPOCH.toordinal()) * DAY
    kind, epoch = (Kind.NAIVE, _EPOCH) if value.utcoffset() is None else (Kind.AWARE, _UTC_EPOCH)
    if hasattr(value, "to_datetime64"):
        return kind, exact(value.to_datetime64())[1]
    return kind, (value - epoch) // _MICROSECOND * 1000


def numpy_ticks(times: "np.ndarray[Any, Any]") -> tuple[Kind, Rational, "np.ndarray[Any, Any]"]:
    """Returns the kind, the nanoseconds in one tick, and the ticks of NumPy's times."""
    name, multiple = np.datetime_data(times.dtype)
    if times.dtype.kind == "M" and name not in _NUMPY_UNITS:
        return numpy_ticks(times.astype("datetime64[D]"))
    if name not in _NUMPY_UNITS:
        raise TypeError(f"is a {times.dtype}, which has no fixed length; use days or less")
    unit = _NUMPY_UNITS[name] * multiple
    if times.dtype.kind == "m":
        return Kind.DURATION, unit, times.view(np.int64)
    return Kind.NAIVE if unit % DAY else Kind.DATE, unit, times.view(np.int64)


def to_python(kind: Kind, number: Exact) -> Any:
    """Returns the most familiar value that `exact` maps to `number`.

    A time that neither `datetime` nor NumPy can hold stays a number of nanoseconds.
    """
    if isinstance(number, Fraction) and number.denominator == 1:
        number = number.numerator
    if kind is Kind.NUMBER or not isinstance(number, int):
        return number
    if number % 1000 == 0:
        try:
            return _standard_time(kind, number // 1000 * _MICROSECOND)
        except OverflowError:
            return number
    if abs(number) >= 2**63:
        return number
    is_length = kind in (Kind.DURATION, Kind.CLOCK)
    return np.timedelta64(number, "ns") if is_length else np.datetime64(number, "ns")


def _standard_time(kind: Kind, length: dt.timedelta) -> Any:
    if kind is Kind.DURATION or (kind is Kind.CLOCK and length.days != 0):
        return length
    if kind is Kind.AWARE:
        return _UTC_EPOCH + length
    moment = _EPOCH + length
    if kind is Kind.CLOCK:
        return moment.time()
    return moment.date() if kind is Kind.DATE and moment.time() == dt.time() else moment


def between(kind: Kind, low: Exact, high: Exact) -> Exact:
    """Returns a round number strictly between two others, which may be infinite."""
    if low == high:
        return low
    for step in (1,) if kind is Kind.NUMBER else (DAY, SECOND, 1000, 1):
        if not is_infinite(low):
            candidate = (Fraction(low) // step + 1) * step
        else:
            candidate = 0 if is_infinite(high) else (math.ceil(Fraction(high) / step) - 1) * step
        if candidate < high:
            return candidate
    middle = (Fraction(low) + Fraction(high)) / 2
    if kind is Kind.NUMBER and abs(middle) < 2**53 and low < float(middle) < high:
        return float(middle)
    return middle
