#!/usr/bin/env python3
"""Compares `rozvaha eval` with LibreOffice Calc on generated calls. Needs `soffice` on the path.

A difference is settled from the function's definition. Exits with 1 if one has no explanation.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from collections import Counter
from datetime import date
from decimal import Decimal
from pathlib import Path
from xml.etree import ElementTree

from function_calls import Call, Scalar, calls
from function_referee import agree, explanation, serial

AGREED, UNEXPLAINED = "agreed", "UNEXPLAINED"
DATED = ("DATE", "EDATE", "EOMONTH")
NAMESPACES = {name: f"urn:oasis:names:tc:opendocument:xmlns:{name}:1.0" for name in ("office", "table")}
NAMESPACES["of"] = "urn:oasis:names:tc:opendocument:xmlns:of:1.2"
CELL_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"


def spreadsheet(batch: list[Call]) -> str:
    """A flat OpenDocument file whose first sheet holds the calls, and whose second their lists."""
    listed: list[Decimal] = []

    def as_range(items: list[Scalar]) -> str:
        listed.extend(map(serial, items))
        return f"[lists.A{len(listed) - len(items) + 1}:.A{len(listed)}]"

    def written(call: Call) -> str:
        return call.written(as_range).replace("STDEV.S", "COM.MICROSOFT.STDEV.S")

    def table(name: str, cells: list[str]) -> str:
        rows = "".join(f"<table:table-row><table:table-cell {cell}/></table:table-row>" for cell in cells)
        return f'<table:table table:name="{name}">{rows}</table:table>'

    tables = table("calls", [f'table:formula="of:=N({written(call)})"' for call in batch])
    tables += table("lists", [f'office:value-type="float" office:value="{value}"' for value in listed])
    declared = " ".join(f'xmlns:{name}="{uri}"' for name, uri in NAMESPACES.items())
    return (
        f'<?xml version="1.0"?><office:document {declared} office:version="1.2" '
        'office:mimetype="application/vnd.oasis.opendocument.spreadsheet">'
        f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body></office:document>"
    )


def by_calc(batch: list[Call]) -> list[Decimal | None]:
    """Each call's value in LibreOffice; None for an error."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "calls.fods").write_text(spreadsheet(batch), encoding="utf-8")
        profile = f"-env:UserInstallation={(folder / 'profile').as_uri()}"
        convert = ["soffice", profile, "--headless", "--convert-to", "fods", "--outdir", "out", "calls.fods"]
        subprocess.run(convert, cwd=folder, check=True, capture_output=True)
        cells = ElementTree.parse(folder / "out/calls.fods").findall(".//*[@table:formula]", NAMESPACES)
    value = f"{{{NAMESPACES['office']}}}value"
    return [None if cell.get(CELL_TYPE) == "error" else Decimal(cell.attrib[value]) for cell in cells]


def by_rozvaha(program: Path, call: Call) -> Decimal | None:
    command = [str(program), "eval", "--lang", "en", "--format", "json", str(call)]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode in (1, 2):
        return None
    value = json.loads(done.stdout)["value"]
    return serial(date.fromisoformat(value)) if call.function in DATED else Decimal(value)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path, help="the rozvaha binary")
    parser.add_argument("--rounds", type=int, default=30, help="each calls every function")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--keep", type=Path, metavar="FILE", help="write the calls, values and verdicts here")
    options = parser.parse_args()

    batch = calls(options.rounds, options.seed)
    verdicts: Counter[str] = Counter()
    kept = []
    for call, theirs in zip(batch, by_calc(batch), strict=True):
        ours = by_rozvaha(options.program, call)
        verdict = AGREED if agree(ours, theirs) else explanation(call, ours, theirs) or UNEXPLAINED
        verdicts[verdict] += 1
        if verdict == UNEXPLAINED:
            print(f"{call}\n    rozvaha {ours}, Calc {theirs}")
        else:
            value = theirs if verdict == AGREED else ours
            kept.append(f"{call}\t{'none' if value is None else f'{value:f}'}\t{verdict}\n")
    for verdict, count in verdicts.most_common():
        print(f"{count:6}  {verdict}")
    if options.keep:
        options.keep.write_text("".join(kept), encoding="utf-8")
    return int(UNEXPLAINED in verdicts)


if __name__ == "__main__":
    sys.exit(main())
