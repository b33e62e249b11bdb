"""Measures the figures of docs/kernel.md: scripts/with-tools python -m harness.latency"""

import random
import statistics
import time

from jupyter_client.manager import KernelManager

from harness.client import Client
from harness.installation import installed

RUNS = 20
SETUP = "phi = a->ab,b->ac,c->a"
BUSY_CELLS = {
    "an empty loop": "while True: pass",
    "a loop that prints": "while True: print('x')",
    "a loop of decisions": "while True: iwip(phi^300)",
}


def first_answer() -> float:
    """From asking Jupyter for a kernel to the reply to a first cell."""
    manager = KernelManager(kernel_name="iwip")
    started = time.perf_counter()
    manager.start_kernel()
    client = manager.blocking_client()
    client.start_channels(hb=False)
    reply = client.execute("%iwip a->ab,b->ac,c->a", reply=True, timeout=30)
    took = time.perf_counter() - started
    assert reply["content"]["status"] == "ok", reply
    client.stop_channels()
    manager.shutdown_kernel()
    return took


def interruption(client: Client, cell: str, after: float) -> float:
    """From sending the interrupt to the reply of the cell."""
    request = client.jupyter.execute(cell)
    time.sleep(after)
    started = time.perf_counter()
    client.send("interrupt_request", {}, "control")
    reply = next(client.about(request, "shell"))
    took = time.perf_counter() - started
    assert reply["content"].get("ename") == "Interrupted", reply
    client.published(request)
    return took


def report(what: str, seconds: list[float]) -> None:
    print(f"{what}: median {statistics.median(seconds) * 1000:.1f} ms, worst {max(seconds) * 1000:.1f} ms")


def main() -> None:
    with installed():
        report("start to first answer", [first_answer() for _ in range(RUNS)])
        manager = KernelManager(kernel_name="iwip")
        manager.start_kernel()
        with Client(manager) as client:
            client.value(SETUP)
            moments = random.Random(1)
            for what, cell in BUSY_CELLS.items():
                report(
                    f"interrupting {what}", [interruption(client, cell, moments.uniform(0.1, 1)) for _ in range(RUNS)]
                )
        manager.shutdown_kernel()


if __name__ == "__main__":
    main()
