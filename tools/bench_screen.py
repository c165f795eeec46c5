"""The workbench in a pseudo-terminal, beside VisiData and sc."""

import statistics
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path

from bench_common import PROGRAM, Line, json_of
from terminal import Terminal

DOWN, RIGHT, NUDGE_DOWN, NUDGE_UP, UNDO = "\x1b[B", "\x1b[C", "\x1b[18~", "\x1b[19~", "\x1a"
LOAN = ["loan", "principal=3000000", "rate=5", "years=30", "upfront_fee=5000", "periodic_fee=100"]


def key_ms(terminal: Terminal, keys: list[str], count: int, quiet: float = 0.03) -> float:
    times = [terminal.press(keys[index % len(keys)], quiet) for index in range(count)]
    return statistics.median(seconds for seconds in times if seconds) * 1e3


def start_ms(command: list[str], text: str) -> float:
    def once() -> float:
        with Terminal(command) as terminal:
            return terminal.wait_for(text)

    return statistics.median(once() for _ in range(21)) * 1e3


def nudge_ms(sheet: str) -> float:
    """Nudges the first input that moves a result."""
    with Terminal([*PROGRAM, "--sheet", sheet]) as terminal:
        terminal.wait_for("F1")
        for move in ["", *[RIGHT + DOWN] * 3, *[DOWN] * 6, "\t", *[RIGHT] * 3, "\t", *[RIGHT] * 3]:
            before = terminal.text().count("▲") + terminal.text().count("▼")
            terminal.press(move + NUDGE_UP)
            if terminal.text().count("▲") + terminal.text().count("▼") > before:
                return key_ms(terminal, [NUDGE_DOWN, NUDGE_UP], 16, quiet=0.015)
    raise LookupError(f"no input of {sheet} moves a result")


def lines(folder: Path) -> Iterator[Line]:
    session, table, cells = (str(folder / name) for name in ("loan.ron", "loan.csv", "loan.sc"))
    subprocess.run([*PROGRAM, "calc", *LOAN, "--save", session], stdout=subprocess.DEVNULL, check=True)
    schedule = json_of("calc", *LOAN)["results"]["schedule"]
    rows = [[f"{float(figure):.2f}" for figure in row.values()] for row in schedule]
    Path(table).write_text("\n".join(",".join(row) for row in [list(schedule[0]), *rows]))
    lets = (
        f"let {name}{index} = {cell}\n"
        for index, row in enumerate(rows)
        for name, cell in zip("ABCDEF", row, strict=True)
    )
    Path(cells).write_text("".join(lets))

    # Without a URL, VisiData does not go online for a message of the day.
    with Terminal(["vd", "--motd-url=", table]) as visidata:
        visidata.wait_for("3000000")
        visidata.settle(1.0, 0.05)
        peer_key, peer_memory = key_ms(visidata, ["j"], 60), visidata.peak_mib()
    with Terminal([*PROGRAM, session]) as own:
        own.wait_for("APR")
        own.press(DOWN + "5.")
        key, memory = key_ms(own, ["7", "\x7f"], 100), own.peak_mib()
        # The recovery file is written first.
        time.sleep(2)
        before = own.context_switches()
        time.sleep(5)
        wakeups = own.context_switches() - before
    yield Line(
        "Key to finished screen on that loan, 120×36", key, "VisiData's cursor move", peer_key, "ms", 0.15
    )
    yield Line("Peak memory", memory, "VisiData", peer_memory, "MiB", 0.4)
    start, peer_start = start_ms([*PROGRAM, session], "APR"), start_ms(["sc", cells], "3000000")
    yield Line("Start to first screen, opening that loan", start, "sc", peer_start, "ms", 2)
    yield Line("Wake-ups in 5 s of idling", wakeups, "one", 1, "times", 0)

    times = {sheet["id"]: nudge_ms(sheet["id"]) for sheet in json_of("list")}
    slowest = max(times, key=lambda sheet: times[sheet])
    yield Line(
        f"Key to screen on the slowest example (`{slowest}`)",
        times[slowest],
        "`loan`",
        times["loan"],
        "ms",
        4,
    )
