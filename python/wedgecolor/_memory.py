"""`MemoryError` from the compiled module, where an allocation that fails ends the process.

Allocations fail under a limit on memory, such as `ulimit -v` or that of a Spark worker. A call that
might reach one runs in a forked child, which has the same memory and the same limit, and sends its
result back. So no kernel has to know its own needs, and no call that fits is refused.
"""

import errno
import faulthandler
import mmap
import os
import pickle
import signal
import sys
import warnings
from collections.abc import Callable
from contextlib import suppress
from typing import Any, NoReturn, TypeVar

if sys.platform == "linux":
    import resource

_Result = TypeVar("_Result")

# Far more than any kernel takes. Too high a figure only costs a fork.
_BYTES_PER_ROW = 4096
_BYTES_PER_CALL = 16 << 20


def guarded(call: Callable[[], _Result], rows: int | None = None) -> _Result:
    """Runs `call`, which must change nothing. Give `rows` if its memory grows only as they do."""
    if sys.platform != "linux" or not _is_limited():
        return call()
    if rows is not None and _has_room(_BYTES_PER_CALL + _BYTES_PER_ROW * rows):
        return call()
    return _in_child(call)


def _is_limited() -> bool:
    limits = resource.getrlimit(resource.RLIMIT_AS), resource.getrlimit(resource.RLIMIT_DATA)
    return any(soft != resource.RLIM_INFINITY for soft, _ in limits)


def _has_room(size: int) -> bool:
    try:
        mmap.mmap(-1, size, flags=mmap.MAP_PRIVATE).close()
    except OSError:
        return False
    return True


def _in_child(call: Callable[[], _Result]) -> _Result:
    parent = os.getpid()
    read_end, write_end = os.pipe()
    with open(read_end, "rb") as answers:
        with open(write_end, "wb") as pipe:
            child = _fork()
            if child == 0:
                _serve(call, pipe, parent)
        if child is None:
            return call()
        try:
            outcome: _Result | BaseException = pickle.load(answers)
        except (EOFError, pickle.UnpicklingError):
            outcome = MemoryError("out of memory; raise the limit, or pass fewer rows at a time")
        finally:
            # After Ctrl-C the child still runs. A program that ignores SIGCHLD has none left.
            with suppress(ProcessLookupError, ChildProcessError):
                os.kill(child, signal.SIGKILL)
                os.waitpid(child, 0)
    if isinstance(outcome, BaseException):
        raise outcome
    return outcome


def _fork() -> int | None:
    """Like `os.fork`, but None if the system allows no more processes."""
    try:
        with warnings.catch_warnings():
            # The warning is about the locks of other threads, and the child takes none of them.
            warnings.simplefilter("ignore")
            return os.fork()
    except OSError as error:
        if error.errno == errno.ENOMEM:
            raise MemoryError("out of memory") from None
        return None


def _serve(call: Callable[[], Any], pipe: Any, parent: int) -> NoReturn:
    """The child's whole life. If memory runs out, it ends without a word or a core dump."""
    try:
        faulthandler.disable()
        signal.signal(signal.SIGABRT, signal.SIG_DFL)
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        os.dup2(os.open(os.devnull, os.O_WRONLY), 2)
        # A search attends to signals, and must not outlive its caller.
        signal.set_wakeup_fd(-1)
        signal.signal(signal.SIGALRM, lambda *_: os.getppid() == parent or os._exit(1))
        signal.setitimer(signal.ITIMER_REAL, 1, 1)
        try:
            outcome = call()
        except (Exception, KeyboardInterrupt) as error:
            outcome = error
        except BaseException as panic:
            # The class of a Rust panic cannot be pickled.
            outcome = RuntimeError(str(panic))
        pickle.dump(outcome, pipe, pickle.HIGHEST_PROTOCOL)
        pipe.flush()
    finally:
        os._exit(0)
