#!/usr/bin/env python3
"""Measures rozvaha beside its peers in one run, and prints the table of docs/performance.md.

That page lists what must be installed. It fails only if something broke.
"""

import argparse
import json
import os
import statistics
import subprocess
import sys
import tempfile
import timeit
from collections.abc import Iterator
from pathlib import Path

import pyxirr

import bench_import
import bench_scale
import bench_screen
import bench_whatif
from bench_common import ROOT, Line


def engine_lines(_folder: Path) -> Iterator[Line]:
    # A shared machine changes speed from minute to minute, so the two take turns.
    engine, peer = ["cargo", "bench", "--quiet", "--bench", "engine"], [str(ROOT / "tools/calc_peer.py")]
    rounds = [
        [json.loads(subprocess.check_output(run, cwd=ROOT)) for run in (engine, peer)] for _ in range(9)
    ]
    own = {key: statistics.median_low(figures[key] for figures, _ in rounds) for key in rounds[0][0]}
    calc = statistics.median(milliseconds for _, milliseconds in rounds)
    yield Line("Recompute a 360-payment loan with APR", own["loan_ms"], "LibreOffice Calc", calc, "ms")
    yield Line("The same", own["loan_ms"], "a bare decimal loop", own["bare_loan_ms"], "ms")

    flows = [float(amount) for amount in own["flows"]]
    if abs(pyxirr.irr(flows) - own["irr"]) > 1e-9:
        raise ValueError("pyxirr finds another rate")
    turns = (timeit.repeat(lambda: pyxirr.irr(flows), number=1, repeat=1001) for _ in rounds)
    one_rate = statistics.median(map(statistics.median, turns)) * 1e3
    yield Line("All IRRs of 361 flows", own["irr_ms"], "pyxirr finding one", one_rate, "ms")


def main() -> int:
    parts = {
        "engine": engine_lines,
        "whatif": bench_whatif.lines,
        "screen": bench_screen.lines,
        "scale": bench_scale.lines,
        "import": bench_import.lines,
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=parts, help="run one part")
    only = parser.parse_args().only
    subprocess.run(["cargo", "build", "--quiet", "--release", "--locked"], cwd=ROOT, check=True)
    with tempfile.TemporaryDirectory() as folder:
        # No program reads or leaves anything in the user's home folder.
        os.environ["ROZVAHA_HOME"] = os.environ["XDG_CONFIG_HOME"] = os.environ["XDG_DATA_HOME"] = folder
        lines = [line for name, part in parts.items() if only in (None, name) for line in part(Path(folder))]
    print("| Work | rozvaha | Set against | Ratio |\n|---|---|---|---|", *lines, sep="\n")
    return 0


if __name__ == "__main__":
    sys.exit(main())
