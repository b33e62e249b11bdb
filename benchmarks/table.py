"""Times iwip beside sage-train-track, and prints the tables of docs/speed.md. It needs Linux, two cores and Sage."""

import argparse
import json
import os
import platform
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from measure import PEER_VERSION, Command, GoBenchmarks, Peer, PeerGroup, workers

from harness.installation import ROOT, installed
from harness.latency import first_answer

Row = list[str]
NANO = 1e-9
EXPERIMENT = "--rank 3 --lengths 10,100,1000 --samples 300 --seed 1"
COPIES = 50  # of the corpus, in the file that is given to the workers


def figure(x: float) -> str:
    """Three significant digits, with no exponent."""
    return f"{float(f'{x:.3g}'):,g}"


def duration(seconds: float) -> str:
    return f"{figure(seconds)} s" if seconds >= 1 else f"{figure(seconds * 1000)} ms"


def size(count: float) -> str:
    return f"{figure(count / 2**20)} MiB"


def row(measure: str, measured: str, value: float, target: str) -> Row:
    """The target is "≥ x" or "≤ x"."""
    sign, bound = target.split()
    met = value >= float(bound.replace(",", "")) if sign == "≥" else value <= float(bound.replace(",", ""))
    print(f"{measure}: {measured}", file=sys.stderr)
    return [measure, measured, figure(value), target, "yes" if met else "**no**"]


def times(measure: str, first: float, second: float, target: str) -> Row:
    return row(measure, f"{duration(first)} / {duration(second)}", first / second, target)


def corpus() -> dict[str, list[str]]:
    groups = defaultdict(list)
    for line in (ROOT / "testdata/corpus/speed.jsonl").read_text().splitlines():
        case = json.loads(line)
        groups[case["group"]].append(case["map"])
    return groups


def compare(go: GoBenchmarks, peer: Peer) -> Iterator[tuple[str, PeerGroup, float]]:
    """Runs each group on the two sides in turn, so that a drift in the machine's speed meets both."""
    for group, maps in corpus().items():
        print(group, file=sys.stderr)
        theirs, ours = peer.decide(maps), go.run("Corpus", group)
        if theirs.verdicts != ours["verdicts"]:
            raise SystemExit(f"the verdicts differ in the group {group}")
        yield group, theirs, ours["total-ns"] * NANO


def corpus_rows(ratios: dict[str, float]) -> Iterator[Row]:
    slowest = min(ratios, key=lambda group: ratios[group])
    yield row("Corpus, peer / iwip", "geometric mean", statistics.geometric_mean(ratios.values()), "≥ 1,000")
    yield row("Corpus, the least ratio", slowest, ratios[slowest], "≥ 200")


def long_rows(go: GoBenchmarks, peer_median: dict[str, float]) -> Iterator[Row]:
    def median(family: str, name: str) -> float:
        return go.run(family, name)["median-ns"] * NANO

    thousand = median("Walk", "rank 3, 1000 moves")
    yield times("Rank 3: 1,000 moves / peer's 20 moves", thousand, peer_median["rank 3, 20 moves"], "≤ 0.25")

    longest = go.run("Walk", "rank 3, 10000 moves")
    ten_thousand = longest["median-ns"] * NANO
    yield times("Rank 3: 10,000 moves / 1,000 moves", ten_thousand, thousand, "≤ 150")
    yield row("Rank 3, 10,000 moves: peak memory / 2 GiB", size(longest["peak-B"]), longest["peak-B"] / 2**31, "≤ 1")

    short, long = go.run("Typed", "100000 letters"), go.run("Typed", "1000000 letters")
    yield times("Typed: 10⁶ / 10⁵ letters, time", long["median-ns"] * NANO, short["median-ns"] * NANO, "≤ 15")
    for what, unit in {"peak memory": "peak-B", "memory allocated": "B/op"}.items():
        measured = f"{size(long[unit])} / {size(short[unit])}"
        yield row(f"Typed: 10⁶ / 10⁵ letters, {what}", measured, long[unit] / short[unit], "≤ 15")

    wide = median("Walk", "rank 30, 300 moves")
    yield times("Rank 30, 300 moves / peer's rank 10, 40 moves", wide, peer_median["rank 10, 40 moves"], "≤ 1")

    twist = go.run("Twist", "power 10000")["slowest-ns"] * NANO
    yield times("Conjugate by a twist's 10,000th power / 10,000 moves", twist, ten_thousand, "≤ 1")


def program_rows(iwip: Path, scratch: Path) -> Iterator[Row]:
    maps = scratch / "maps.txt"
    maps.write_text("".join(text + "\n" for group in corpus().values() for text in group) * COPIES)

    def file(_: Path) -> Command:
        return [iwip, "decide", "--json", "--file", maps]

    def experiment(out: Path) -> Command:
        return [iwip, "experiment", *EXPERIMENT.split(), "--out", out]

    yield times("`--file`: one worker / two", *workers(file, scratch), "≥ 1.8")
    yield times("Experiment: one worker / two", *workers(experiment, scratch), "≥ 1.8")
    start = statistics.median(first_answer() for _ in range(11))
    yield times("Kernel's start to first answer / `import sage.all`", start, Peer.import_time(), "≤ 0.1")


def hardware() -> str:
    model = re.search(r"model name\s*: (.*)", Path("/proc/cpuinfo").read_text())
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    go = subprocess.check_output(["go", "env", "GOVERSION"], cwd=ROOT, text=True).strip()
    sage = subprocess.check_output(["sage", "--version"], text=True).split(",")[0].replace("version ", "")
    return (
        f"{model[1] if model else platform.machine()}, {len(os.sched_getaffinity(0))} cores, {memory / 2**30:.0f} GiB, "
        f"Linux; {go}; train-track {PEER_VERSION} under {sage}."
    )


def markdown(titles: Row, rows: list[Row]) -> str:
    return "\n".join(f"| {' | '.join(cells)} |" for cells in [titles, ["---"] * len(titles), *rows])


def tables(iwip: Path, scratch: Path) -> str:
    go = GoBenchmarks(scratch)
    groups = list(compare(go, Peer(scratch)))
    ratios = {name: sum(theirs.seconds) / ours for name, theirs, ours in groups}
    medians = {name: statistics.median(theirs.seconds) for name, theirs, _ in groups}
    targets = [*corpus_rows(ratios), *long_rows(go, medians), *program_rows(iwip, scratch)]
    totals = [[name, duration(sum(peer.seconds)), duration(ours), figure(ratios[name])] for name, peer, ours in groups]
    return "\n\n".join(
        [
            markdown(["Measure", "Measured", "Ratio", "Target", "Met"], targets),
            markdown(["Group of 8 maps", "Peer", "iwip", "Ratio"], totals),
            hardware(),
        ]
    )


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument("--write", action="store_true", help="also put the tables in docs/speed.md")
    write = parser.parse_args().write
    if sys.platform != "linux" or len(os.sched_getaffinity(0)) < 2 or not shutil.which("sage"):
        parser.error("this needs Linux, two cores, and sage on the PATH (Debian: apt install sagemath python3-pip)")
    with installed() as iwip, tempfile.TemporaryDirectory() as scratch:
        text = tables(iwip, Path(scratch))
    print(text)
    if write:
        page = ROOT / "docs/speed.md"
        before, _, after = re.split(r"<!-- /?tables -->", page.read_text(encoding="utf-8"))
        page.write_text(f"{before}<!-- tables -->\n{text}\n<!-- /tables -->{after}", encoding="utf-8")


if __name__ == "__main__":
    main()
