"""Under a limit on memory, a batch call gives its usual result or raises `MemoryError`."""

import subprocess
import sys

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the limits")

# Leaves the call ever more room, and prints how it ended each time.
PROGRAM = """
import pathlib, re, resource, sys
import numpy as np
import wedgecolor as wc

start = np.random.default_rng(1).integers(0, 10**9, 300_000)
end, tenant = start + 10**5, start % 4
call, limit = compile(sys.argv[1], "call", "eval"), getattr(resource, sys.argv[2])
field = {"RLIMIT_AS": "VmSize", "RLIMIT_DATA": "VmData"}[sys.argv[2]]
usual, results = resource.getrlimit(limit), []
for mebibytes in 0, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 256:
    status = pathlib.Path("/proc/self/status").read_text()
    used = int(re.search(field + r":\\s*(\\d+)", status)[1]) << 10
    resource.setrlimit(limit, (used + (mebibytes << 20), usual[1]))
    try:
        results.append(eval(call))
    except MemoryError:
        print("MemoryError")
    except ValueError as error:
        print(error)
    resource.setrlimit(limit, usual)
for result in results:
    print("same" if np.array_equal(result, eval(call)) else "other")
    assert not isinstance(result, np.ndarray) or result.flags.writeable
"""


def endings(call: str, limit: str = "RLIMIT_AS") -> set[str]:
    program = [sys.executable, "-X", "faulthandler", "-W", "error", "-c", PROGRAM, call, limit]
    done = subprocess.run(program, capture_output=True, text=True, check=False)
    assert (done.returncode, done.stderr) == (0, "")
    return set(done.stdout.splitlines())


@pytest.mark.parametrize(
    "call",
    [
        "wc.color(start, end).labels",
        "wc.color(start, end, by=tenant, order=end).labels",
        "wc.color(start, -end, shape='wedges', model='online', n_colors=4).labels",
        "wc.check(start, end, labels=tenant).largest_monochromatic",
        "wc.color(start, end, balance=True).labels",
        "wc.color(start, end, distinct=4).labels",
        "wc.load(start, end, labels=tenant).peak",
        "wc.lanes(start, end)",
        "wc.split(start, end, parts=3)",
        "wc.thin(start, end, depth=5)",
        "wc.thin(start, end, depth=5, together=tenant, prefer=end)",
        "wc.solve(start[:4000], end[:4000], shape='wedges', points=True, n_colors=2).labels",
        "len(wc.edges(start[:40_000], end[:40_000]))",
        "wc.duel(n_colors=3, threshold=300, shape='wedges').labels",
        "wc.color(start[:40_000], end[:40_000]).to_svg() > ''",
    ],
)
def test_a_call_fits_or_raises(call: str) -> None:
    assert endings(call) == {"MemoryError", "same"}


def test_a_limit_on_data_is_a_limit_too() -> None:
    assert endings("wc.lanes(start, end)", "RLIMIT_DATA") == {"MemoryError", "same"}


def test_other_errors_stay_what_they_are() -> None:
    bad_row = "row 0: the start is after the end; swap them or drop the row"
    assert endings("wc.lanes(end, start)") - {"MemoryError"} == {bad_row}
