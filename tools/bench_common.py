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

    def __str__(self) -> str:
        def figure(value: float) -> str:
            return f"{value:.{0 if value >= 100 else 1 if value >= 10 else 2}f} {self.unit}"

        if not self.peer_name:
            return f"| {self.work} | {figure(self.own) if self.unit else self.own} | | |"
        ratio = f"{self.own / self.peer:.2f}"
        cells = [self.work, figure(self.own), f"{self.peer_name}: {figure(self.peer)}", ratio]
        return f"| {' | '.join(cells)} |"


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


def cost_of(arguments: list[str]) -> Cost:
    """GNU time reads the peak, which in a child of Python would be Python's own."""
    began = time.perf_counter()
    command = ["/usr/bin/time", "--format=%M", *PROGRAM, *arguments]
    run = subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=False)
    return Cost((time.perf_counter() - began) * 1e3, int(run.stderr.split()[-1]) / 1024, run.returncode)


def costs_in_turn(commands: list[list[str]], rounds: int = 5) -> list[Cost]:
    """The median run of each. They take turns, as a shared machine changes speed from second to second."""
    turns = [[cost_of(command) for command in commands] for _ in range(rounds)]
    return [
        sorted(runs, key=lambda cost: cost.milliseconds)[rounds // 2] for runs in zip(*turns, strict=True)
    ]
