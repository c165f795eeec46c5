"""The workbench in a pseudo-terminal, beside VisiData and sc."""

import json
import re
import shutil
import statistics
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path

from bench_common import PROGRAM, ROOT, Json, Line, example, json_of
from terminal import Terminal

DOWN, NUDGE_DOWN, NUDGE_UP = "\x1b[B", "\x1b[18~", "\x1b[19~"
LOAN = ["loan", "principal=3000000", "rate=5", "years=30", "upfront_fee=5000", "periodic_fee=100"]


def key_ms(terminal: Terminal, keys: list[str], count: int, quiet: float = 0.03) -> float:
    times = [terminal.press(keys[index % len(keys)], quiet) for index in range(count)]
    return statistics.median(seconds for seconds in times if seconds) * 1e3


def start_ms(terminal: Terminal, text: str) -> float:
    with terminal:
        return terminal.wait_for(text) * 1e3


def numeric_paths(fields: list[Json], inputs: Json) -> Iterator[str]:
    """The filled-in cells of an example that hold an amount or a rate."""
    for field in (field for field in fields if inputs.get(field["key"])):
        key, given = field["key"], inputs[field["key"]]
        if "columns" in field:
            for row in (len(given), 1):
                yield from (f"{key}.{row}.{path}" for path in numeric_paths(field["columns"], given[row - 1]))
        elif field["kind"] in ("money", "number", "percent"):
            yield f"{key}.1" if "per_row_of" in field else key


def nudge_ms(sheet: str, folder: Path) -> float:
    """Nudges the first input of the example that moves a result on the screen."""
    fields, file = json_of("describe", sheet)["inputs"], folder / "example.ron"
    inputs = example(sheet, fields)
    for path in numeric_paths(fields, inputs):
        page = f'(sheet: "{sheet}", inputs: {json.dumps(inputs, ensure_ascii=False).replace("null", "None")})'
        file.write_text(f'(format: 1, cursor: (page: "{sheet}", input: "{path}"), pages: [{page}])')
        with workbench(file) as terminal:
            terminal.wait_for("F1")
            arrows = len(re.findall("[▲▼]", terminal.text()))
            terminal.press(NUDGE_UP)
            if len(re.findall("[▲▼]", terminal.text())) > arrows:
                return key_ms(terminal, [NUDGE_DOWN, NUDGE_UP], 20, quiet=0.015)
    raise LookupError(f"no input of {sheet} moves a result")


def plan_line(loan: Path) -> Line:
    """Nudges the wages of a ten-year plan, which its valuation and its overview follow."""
    sample = loan.parent / "firm-plan.ron"
    text = (ROOT / "saves/firm-plan.ron").read_text()
    # The plan's own page needs neither of the other two, so the key is pressed on one that links to both.
    link = '{"name": "%s", "formula": "%s"}'
    rows = [
        ("wages", "0.035"),
        ("value", "=valuation.equity_value"),
        ("z", "=firm-overview.trends.14.altman"),
    ]
    page = f'(sheet: "scratchpad", inputs: {{"rows": [{", ".join(link % row for row in rows)}]}}),'
    text = text.replace('"wage_growth": "3.5%"', '"wage_growth": "=wages"').replace(
        "pages: [", f"pages: [{page}"
    )
    cursor = 'cursor: (page: "scratchpad", input: "rows.1.formula")'
    sample.write_text(re.sub(r"cursor: \([^)]*\)", cursor, text))
    return linked_line("Key to screen on a ten-year plan with its overview and valuation", sample, loan)


def study_line(loan: Path) -> Line:
    """Nudges the resale price of a project that links to three other worksheets."""
    sample, text = loan.parent / "investment-study.ron", (ROOT / "saves/investment-study.ron").read_text()
    sample.write_text(re.sub(r"cursor: \([^)]*\)", 'cursor: (page: "project", input: "salvage_price")', text))
    return linked_line("Key to screen on the linked sample `investment-study.ron`", sample, loan)


def linked_line(work: str, sample: Path, loan: Path) -> Line:
    with workbench(loan) as peer, workbench(sample) as own:
        peer.wait_for("APR")
        peer.press(DOWN + "5.")
        own.wait_for("F1")
        turns = [
            (key_ms(own, [NUDGE_UP, NUDGE_DOWN], 10), key_ms(peer, ["7", "\x7f"], 10)) for _ in range(15)
        ]
    key, peer_key = map(statistics.median, zip(*turns, strict=True))
    return Line(work, key, "that loan", peer_key, "ms")


def workbench(session: Path) -> Terminal:
    """Each run is killed, and the next must not be offered its unsaved work."""
    shutil.rmtree(session.parent / "state/recovery", ignore_errors=True)
    return Terminal([*PROGRAM, str(session)])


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
    with Terminal(["vd", "--motd-url=", table]) as visidata, workbench(Path(session)) as own:
        visidata.wait_for("3000000")
        visidata.settle(1.0, 0.05)
        own.wait_for("APR")
        own.press(DOWN + "5.")
        turns = [(key_ms(own, ["7", "\x7f"], 10), key_ms(visidata, ["j"], 10)) for _ in range(15)]
        key, peer_key = map(statistics.median, zip(*turns, strict=True))
        memory, peer_memory = own.peak_mib(), visidata.peak_mib()
        # The recovery file is written first.
        time.sleep(2)
        before = own.context_switches()
        time.sleep(5)
        wakeups = own.context_switches() - before
    yield Line("Key to finished screen on that loan, 120×36", key, "VisiData's cursor move", peer_key, "ms")
    yield Line("Peak memory", memory, "VisiData", peer_memory, "MiB")
    turns = [
        (start_ms(workbench(Path(session)), "APR"), start_ms(Terminal(["sc", cells]), "3000000"))
        for _ in range(21)
    ]
    start, peer_start = map(statistics.median, zip(*turns, strict=True))
    yield Line("Start to first screen, opening that loan", start, "sc", peer_start, "ms")
    yield Line("Wake-ups in 5 s of idling", wakeups, "", 0, "")

    yield study_line(Path(session))
    yield plan_line(Path(session))

    times = {sheet["id"]: nudge_ms(sheet["id"], folder) for sheet in json_of("list")}
    slowest = max(times, key=lambda sheet: times[sheet])
    yield Line(
        f"Key to screen on the slowest example (`{slowest}`)", times[slowest], "`loan`", times["loan"], "ms"
    )
