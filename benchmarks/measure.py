"""The measurements behind the table of docs/speed.md."""

import json
import os
import statistics
import subprocess
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from harness.installation import ROOT

PEER_VERSION = "0.1.6"
PATIENCE = 300  # seconds, for one Go benchmark
Command = list[str | Path]


def on_one_core() -> None:
    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})


@dataclass
class PeerGroup:
    seconds: list[float]
    verdicts: int  # as bits, the first map's lowest


class Peer:
    """sage-train-track, installed in a scratch directory."""

    def __init__(self, scratch: Path) -> None:
        self.home = scratch / "peer"
        pip: Command = ["sage", "-python", "-m", "pip", "install", "--quiet", "--no-deps", "--no-build-isolation"]
        subprocess.run([*pip, "--target", self.home, f"train-track=={PEER_VERSION}"], check=True)

    def decide(self, maps: list[str]) -> PeerGroup:
        answer = subprocess.check_output(
            ["sage", "-python", ROOT / "benchmarks/peer.py"],
            input=json.dumps(maps),
            text=True,
            env={**os.environ, "PYTHONPATH": str(self.home)},
            preexec_fn=on_one_core,
        )
        results = json.loads(answer)
        return PeerGroup([r["seconds"] for r in results], sum(r["verdict"] << i for i, r in enumerate(results)))

    @staticmethod
    def import_time() -> float:
        timed = "import time; t = time.perf_counter(); import sage.all; print(time.perf_counter() - t)"
        return statistics.median(float(subprocess.check_output(["sage", "-python", "-c", timed])) for _ in range(5))


class GoBenchmarks:
    """The Go benchmarks of this directory, each run in a process of its own."""

    def __init__(self, scratch: Path) -> None:
        self.program = scratch / "benchmarks"
        subprocess.run(["go", "test", "-c", "-o", self.program, "./benchmarks"], cwd=ROOT, check=True)

    def run(self, family: str, name: str) -> dict[str, float]:
        """Returns the metrics by their units."""
        pattern = f"^Benchmark{family}$/^{name.replace(' ', '_')}$"
        # Started straight from Python, the program would inherit Python's figure for peak memory.
        command: Command = ["timeout", str(PATIENCE), self.program, "-test.cpu=1", f"-test.bench={pattern}"]
        run = subprocess.run(command, cwd=ROOT / "benchmarks", capture_output=True, text=True, preexec_fn=on_one_core)
        if run.returncode != 0:
            raise SystemExit(f"{family}/{name} failed, or took more than {PATIENCE} s:\n{run.stdout}{run.stderr}")
        figures = next(line for line in run.stdout.splitlines() if line.startswith("Benchmark")).split()[2:]
        return dict(zip(figures[1::2], map(float, figures[::2]), strict=True))


def workers(command: Callable[[Path], Command], scratch: Path) -> tuple[float, float]:
    """Returns the median wall times of one worker and of two, in alternate runs whose outputs must be the same.

    The command writes to the path that it is given, or to standard output.
    """
    times: dict[int, list[float]] = {1: [], 2: []}
    outputs = set()
    out = scratch / "out"
    for count in [1, 2] * 3:
        out.unlink(missing_ok=True)
        started = time.perf_counter()
        run = subprocess.run([*command(out), "--workers", str(count)], check=True, capture_output=True)
        times[count].append(time.perf_counter() - started)
        outputs.add(out.read_bytes() if out.exists() else run.stdout)
    if len(outputs) > 1:
        raise SystemExit(f"the output of {command(out)} depends on the workers")
    return statistics.median(times[1]), statistics.median(times[2])
