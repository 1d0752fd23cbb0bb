"""Times the installed package beside ruptures and skchange, and prints the figures of docs/performance.md.

usage: python python/benchmark.py    (on Linux, with ruptures, skchange, numba and pandas installed)
"""

import json
import math
import resource
import subprocess
import sys
import time
from collections.abc import Callable
from typing import Any

import numpy as np

LIMIT_SECONDS = 180
TOOLS = ("Cleave", "ruptures KernelCPD", "skchange PELT", "skchange FPOP")


def series(rows: int) -> Any:
    """A new level every 1,000 rows, or four in all, with jumps of 1 to 3 in unit noise."""
    random = np.random.default_rng(1)
    levels = max(rows // 1000, 4)
    jumps = random.uniform(1, 3, levels) * random.choice([-1, 1], levels)
    return np.repeat(jumps.cumsum(), rows // levels) + random.normal(size=rows)


def search(tool: str, values: Any) -> list[int]:
    price = 2 * math.log(len(values))
    if tool == "Cleave":
        import cleave

        return cleave.segment(values, change_cost=price).change_points
    if tool == "ruptures KernelCPD":
        import ruptures

        return ruptures.KernelCPD("linear", min_size=1).fit(values).predict(pen=price)[:-1]
    from skchange import detectors

    detector = detectors.PELT(penalty=price, min_segment_length=1) if "PELT" in tool else detectors.FPOP(penalty=price)
    return list(detector.fit(values[:, None]).predict(values[:, None]))


def least(repeats: int, *calls: Callable[[], object]) -> list[float]:
    """The least processor time of each call, over all threads. They take turns, to meet the same load."""
    found = [math.inf] * len(calls)
    for _ in range(repeats):
        for number, call in enumerate(calls):
            started = time.process_time()
            call()
            found[number] = min(found[number], time.process_time() - started)
    return found


def measure(tool: str, rows: int) -> None:
    values = series(rows)
    started = time.process_time()
    points = list(map(int, search(tool, values)))
    first = time.process_time() - started
    memory = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
    (second,) = least(1, lambda: search(tool, values))
    (later,) = least(min(int(3 / second), 50), lambda: search(tool, values))
    print(json.dumps([first, min(second, later), memory, points]))


def beside_peers() -> None:
    print("| rows | package | first call | later calls | peak memory | changes |\n" + "| --- " * 6 + "|")
    for rows in 10**3, 10**5, 10**6:
        ours = None
        for tool in TOOLS:
            command = [sys.executable, __file__, tool, str(rows)]
            try:
                first, later, memory, points = json.loads(subprocess.check_output(command, timeout=LIMIT_SECONDS))
            except subprocess.TimeoutExpired:
                print(f"| {rows:,} | {tool} | stopped after {LIMIT_SECONDS} s | | | |")
                continue
            ours = points if ours is None else ours
            same = "the same" if points == ours else "others"
            print(f"| {rows:,} | {tool} | {first:.2f} s | {later * 1000:.1f} ms | {memory} MiB | {same} |", flush=True)


def overheads() -> None:
    import pandas as pd

    import cleave
    from cleave import _jvm

    values = np.repeat(np.arange(20.0) % 3, 50_000) + np.random.default_rng(1).normal(size=10**6)
    engine, copy, request = _jvm.run(
        lambda: (
            _jvm.java("dev.cleave.engine.Cleave").standard(),
            _jvm.array(values),
            _jvm.java("dev.cleave.engine.Request").segments(20),
        )
    )
    java, array = least(60, lambda: engine.segment(copy, request), lambda: cleave.segment(values, k=20))
    frame = pd.DataFrame({"value": values})
    dated = frame.set_axis(pd.date_range("2025", periods=10**6, freq="s", tz="UTC"))
    plain, timed = least(6, lambda: cleave.segment(frame, k=20), lambda: cleave.segment(dated, k=20))
    print(f"20 steps in 10^6 rows: Java {java:.4f} s, array {array:.4f} s, frame {plain:.3f} s, dated {timed:.3f} s")

    def squares(values: Any) -> Callable[[int, int], float]:
        sums, powers = ([0.0, *np.cumsum(each).tolist()] for each in (values, values**2))
        return lambda a, b: max(0.0, powers[b] - powers[a] - (sums[b] - sums[a]) ** 2 / (b - a))

    short, own = series(10**4), cleave.Penalty(squares, "superadditive")
    built_in, python = least(
        5, lambda: cleave.segment(short, change_cost=18), lambda: cleave.segment(short, change_cost=18, penalty=own)
    )
    timings = json.loads(cleave.segment(short, change_cost=18, penalty=own, timings=True).to_json())["series"][0]
    print(f"a price on 10^4 rows: l2 {built_in:.4f} s, in Python {python:.3f} s, {timings['timings']}")


if __name__ == "__main__":
    if len(sys.argv) > 1:
        measure(sys.argv[1], int(sys.argv[2]))
    else:
        beside_peers()
        overheads()
