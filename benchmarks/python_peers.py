"""Times `wedgecolor.lanes` beside two other Python packages, and prints a Markdown table.

    pip install . --group benchmark
    python benchmarks/python_peers.py

Every contestant runs on one thread, in a process of its own, and is handed its own type of column
before the clock starts. A time is the best of several calls.
"""

import argparse
import multiprocessing
import os
import time
from collections.abc import Callable
from dataclasses import dataclass
from multiprocessing.connection import Connection
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Integers: TypeAlias = NDArray[np.int64]
Call: TypeAlias = Callable[[], Any]

WORKLOADS = ["depth 1", "depth 5", "depth 100", "equal lengths", "nested", "sorted"]
SPACING = 100
TARGET = 2.0


def workload(name: str, rows: int) -> tuple[Integers, Integers]:
    """Returns half-open intervals. They are in random order, but for "sorted"."""
    random = np.random.default_rng(1)
    if name == "nested":
        start = random.permutation(rows)
        return start, 2 * rows - start
    start = random.integers(0, rows * SPACING, rows)
    if name == "equal lengths":
        return start, start + 5 * SPACING
    if name == "sorted":
        start.sort()
    mean_depth = int(name.split()[1]) if name.startswith("depth") else 5
    return start, start + random.integers(1, 2 * mean_depth * SPACING, rows)


def ours(start: Integers, end: Integers) -> Call:
    """Prepares `wedgecolor.lanes`."""
    import wedgecolor as wc

    return lambda: wc.lanes(start, end)


def sweep_line(start: Integers, end: Integers) -> Call:
    """Prepares `sweep_line_assignment` of polars-array-algorithms."""
    import polars as pl
    from polars_array_algorithms import sweep_line_assignment

    frame = pl.DataFrame({"start": start, "end": end})
    return lambda: frame.select(sweep_line_assignment("start", "end")).to_series()


def disjoint_bins(start: Integers, end: Integers) -> Call:
    """Prepares `disjoint_bins` of IRanges."""
    from iranges import IRanges

    ranges = IRanges(start, end - start)
    return lambda: ranges.disjoint_bins()


CONTESTANTS = {
    "wc.lanes": ours,
    "sweep_line_assignment": sweep_line,
    "disjoint_bins": disjoint_bins,
}


@dataclass(frozen=True)
class Result:
    """The best time, and the lanes used. Without lanes, the time is the cap that was passed."""

    seconds: float
    lanes: int | None

    def __str__(self) -> str:
        return f"{self.seconds * 1000:.0f} ms" if self.lanes else f"over {self.seconds:g} s"


def contest(contestant: str, name: str, rows: int, repeats: int, pipe: Connection) -> None:
    """Runs in the child: says when it is ready, then sends the result of each call."""
    call = CONTESTANTS[contestant](*workload(name, rows))
    pipe.send(None)
    for _ in range(repeats):
        began = time.perf_counter()
        lanes = call()
        seconds = time.perf_counter() - began
        pipe.send((seconds, int(np.ptp(np.asarray(lanes))) + 1))


def measure(contestant: str, name: str, options: argparse.Namespace) -> Result:
    """Times one contestant on one workload, and stops it if a call passes the cap."""
    context = multiprocessing.get_context("spawn")
    receiver, sender = context.Pipe(duplex=False)
    arguments = (contestant, name, options.rows, options.repeats, sender)
    child = context.Process(target=contest, args=arguments)
    child.start()
    sender.close()
    receiver.recv()
    results: list[Result] = []
    while len(results) < options.repeats and receiver.poll(options.cap):
        results.append(Result(*receiver.recv()))
    child.kill()
    child.join()
    return min(results, key=lambda result: result.seconds, default=Result(options.cap, None))


def main() -> None:
    """Prints one line for each workload, and then the worst against the target."""
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--rows", type=int, default=1_000_000)
    parser.add_argument("--repeats", type=int, default=7)
    parser.add_argument("--cap", type=float, default=10, help="seconds allowed for one call")
    options = parser.parse_args()
    os.environ.update(POLARS_MAX_THREADS="1", RAYON_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")

    names = " | ".join(f"`{name}`" for name in CONTESTANTS)
    print(f"| {options.rows:,} rows | {names} | times as fast as the faster peer |")
    print("| --- | ---: | ---: | ---: | ---: |")
    speedups = {}
    for name in WORKLOADS:
        own, *peers = (measure(contestant, name, options) for contestant in CONTESTANTS)
        if own.lanes is None or any(peer.lanes not in (None, own.lanes) for peer in peers):
            raise SystemExit(f"{name}: the numbers of lanes differ: {[own, *peers]}")
        speedups[name] = min(peer.seconds for peer in peers) / own.seconds
        print(f"| {name} | {own} | {peers[0]} | {peers[1]} | {speedups[name]:.1f} |", flush=True)
    worst = min(speedups, key=speedups.__getitem__)
    verdict = "met" if speedups[worst] >= TARGET else "missed"
    print(f"\nWorst: {speedups[worst]:.1f} on {worst}. The target of {TARGET:g} is {verdict}.")


if __name__ == "__main__":
    main()
