"""What the parts of the benchmark share: the program, running it, and a line of the result."""

import json
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
PROGRAM = [str(ROOT / "target/release/rozvaha"), "--lang", "en"]

Json = Any


@dataclass
class Line:
    work: str
    own: float
    peer_name: str
    peer: float
    unit: str
    most: float
    """The greatest ratio of `own` to `peer` that meets the target."""

    def holds(self) -> bool:
        return self.own <= self.most * self.peer

    def __str__(self) -> str:
        def figure(value: float) -> str:
            return f"{value:.{0 if value >= 100 or value == 0 else 1 if value >= 10 else 2}f} {self.unit}"

        ratio = f"{self.own / self.peer:.2f}" + ("" if self.holds() else " (missed)")
        cells = [self.work, figure(self.own), f"{self.peer_name}: {figure(self.peer)}", ratio]
        return f"| {' | '.join(cells)} | ≤ {self.most:.2g} |"


def json_of(*arguments: str) -> Json:
    return json.loads(subprocess.check_output([*PROGRAM, *arguments, "--format", "json"]))


def example(sheet: str, fields: list[Json]) -> Json:
    inputs = json.loads((ROOT / f"assets/examples/{sheet}.json").read_text())
    for field in fields:
        shared = ROOT / f"assets/examples/shared/{field['key']}.json"
        if field["key"] not in inputs and shared.exists():
            inputs[field["key"]] = json.loads(shared.read_text())
    return inputs


@dataclass
class Cost:
    milliseconds: float
    mib: float
    exit_code: int


def cost_of(*arguments: str, runs: int = 3) -> Cost:
    """The best of a few runs. GNU time reads the peak, which Python's own size would hide."""
    costs = []
    for _ in range(runs):
        began = time.perf_counter()
        command = ["/usr/bin/time", "--format=%M", *PROGRAM, *arguments]
        run = subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=False)
        milliseconds = (time.perf_counter() - began) * 1e3
        costs.append(Cost(milliseconds, int(run.stderr.split()[-1]) / 1024, run.returncode))
    return min(costs, key=lambda cost: cost.milliseconds)
