#!/usr/bin/env python3
"""Edits the inputs of every worksheet's live workbook, lets LibreOffice recompute, and compares with rozvaha.

Each round moves the money and percent inputs by up to a share of their values. The edited workbook is then
read beside a plain export of the edited session, cell by cell. A cell may show an error, as it does once a
guard fails, but never another number. Needs LibreOffice and openpyxl. Exits with 1 on a wrong number.
"""

import argparse
import json
import random
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import openpyxl

from bench_common import ROOT

Json = Any
Sheet = Any
NUMBER = re.compile(r"-?\d+(\.\d+)?%?")


@dataclass
class Trial:
    name: str
    edited: Path
    plain: Path
    is_small: bool


def run(program: str, *arguments: str | Path) -> str:
    done = subprocess.run(
        [program, "--lang", "en", *map(str, arguments)], capture_output=True, text=True, check=False
    )
    return done.stdout


def moved(text: Json, kind: str, share: float, dice: random.Random) -> Json:
    """Keeps the places that money and percents have in practice, so that ties in rounding do occur."""
    if isinstance(text, list):
        return [moved(item, kind, share, dice) for item in text]
    if kind not in ("money", "percent", "named") or not NUMBER.fullmatch(str(text)):
        return text
    figure = float(str(text).rstrip("%")) * (1 + dice.uniform(-share, share))
    return f"{figure:.2f}" + ("%" if str(text).endswith("%") else "")


def moved_inputs(inputs: Json, fields: list[Json], share: float, dice: random.Random) -> Json:
    new = dict(inputs)
    for field in (field for field in fields if field["key"] in inputs):
        own = inputs[field["key"]]
        if "columns" in field:
            new[field["key"]] = [moved_inputs(row, field["columns"], share, dice) for row in own]
        else:
            new[field["key"]] = moved(
                own, "named" if field["key"] == "formula" else field["kind"], share, dice
            )
    return new


def in_english(record: dict[str, Json]) -> Json:
    return record["en"] if set(record) == {"cs", "en"} else record


def sessions(
    program: str, folder: Path, share: float, dice: random.Random
) -> Iterator[tuple[str, Path, Path]]:
    """Each worksheet's example and each sample, as it is and with its inputs moved."""
    for sheet in (entry["id"] for entry in json.loads(run(program, "list", "--format", "json"))):
        fields = json.loads(run(program, "describe", sheet, "--format", "json"))["inputs"]
        inputs = json.loads((ROOT / f"assets/examples/{sheet}.json").read_text(), object_hook=in_english)
        for key in (field["key"] for field in fields if field["key"] not in inputs):
            shared = ROOT / f"assets/examples/shared/{key}.json"
            inputs |= {key: json.loads(shared.read_text(), object_hook=in_english)} if shared.exists() else {}
        files = [folder / f"{sheet}.ron", folder / f"{sheet}-{share}.ron"]
        for file, own in zip(files, (inputs, moved_inputs(inputs, fields, share, dice)), strict=True):
            page = f'(sheet: "{sheet}", inputs: {json.dumps(own, ensure_ascii=False)})'
            file.write_text(f"(format: 1, pages: [{page}])")
        yield sheet, files[0], files[1]
    for sample in sorted((ROOT / "saves").glob("*.ron")):

        def figure(found: re.Match[str]) -> str:
            return f'"{found[1]}": "{moved(found[2], "money", share, dice)}"'

        file = folder / f"{sample.stem}-{share}.ron"
        keys = r"formula|amount|rate|principal|\w*_price|\w*_costs?|\w*_rate|growth"
        file.write_text(re.sub(rf'"({keys})": "([^"]*)"', figure, sample.read_text()))
        yield sample.name, sample, file


def prepare(program: str, folder: Path, name: str, files: tuple[Path, Path], share: float) -> Trial:
    live, plain, marked = (folder / f"{name}-{share}-{part}.xlsx" for part in ("live", "plain", "marked"))
    run(program, "report", files[0], "-o", live)
    run(program, "report", files[1], "-o", plain, "--values-only")
    run(program, "report", files[1], "-o", marked)
    book, right = openpyxl.load_workbook(live), openpyxl.load_workbook(marked)
    for sheet in (sheet for sheet in book.worksheets[1:] if sheet.title in right):
        for (title, key), cell in keyed(sheet).items():
            new = keyed(right[sheet.title]).get((title, key))
            is_typed = isinstance(cell.value, int | float) and cell.fill.patternType is not None
            if is_typed and new is not None and isinstance(new.value, int | float):
                cell.value = new.value
    book.save(live)
    return Trial(name, live, plain, share <= 0.03)


def keyed(sheet: Sheet) -> dict[tuple[str, tuple[int, int]], Any]:
    """The cells by their table's title and their place in it, as warnings and charts move tables."""
    if not hasattr(sheet, "keyed"):
        sheet.keyed, title, top = {}, "", 0
        for row in sheet.iter_rows():
            if row[0].font.sz == 12 and row[0].value:
                title, top = str(row[0].value), row[0].row
                title += "'" * sum(key[0].rstrip("'") == title and key[1] == (0, 0) for key in sheet.keyed)
            elif all(cell.value is None for cell in row):
                title = ""
            sheet.keyed |= {(title, (cell.row - top, cell.column - 1)): cell for cell in row if title}
    cells: dict[tuple[str, tuple[int, int]], Any] = sheet.keyed
    return cells


def differences(trial: Trial, recomputed: Path) -> tuple[list[str], list[str], int]:
    """The cells with a wrong number, those with an error, and how many were compared."""
    book, plain = (openpyxl.load_workbook(path, data_only=True) for path in (recomputed, trial.plain))
    wrong, errors, count = [], [], 0
    for sheet in (
        sheet for sheet in plain.worksheets[1:] if sheet.sheet_state == "visible" and sheet.title in book
    ):
        if "Inputs have changed" in "".join(str(cell.value) for cell in book[sheet.title]["A"][1:3]):
            continue
        expected = keyed(sheet)
        for key, cell in keyed(book[sheet.title]).items():
            found, right = cell.value, expected[key].value if key in expected else None
            place = f"{sheet.title}!{cell.coordinate}: {found} for {right}"
            if isinstance(found, str) and found.startswith("#") and right not in (None, "—"):
                errors.append(
                    f"{place} {' '.join(str(own.value or '') for own in book[sheet.title]['A'][1:3])[:150]}"
                )
            elif isinstance(found, int | float) and key[1][1] + (right is not None) > 0:
                count += 1
                if not isinstance(right, int | float) or abs(found - right) > 1e-6 + 1e-9 * abs(right):
                    wrong.append(place)
            elif found == "—" and isinstance(right, int | float):
                wrong.append(place)
    return wrong, errors, count


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="only these worksheets and samples")
    parser.add_argument("--program", default=str(ROOT / "target/release/rozvaha"))
    parser.add_argument("--shares", type=float, nargs="+", default=[0.03, 0.6])
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder, dice = Path(name), random.Random(options.seed)
        trials = [
            prepare(options.program, folder, sheet, (before, after), share)
            for share in options.shares
            for sheet, before, after in sessions(options.program, folder, share, dice)
            if sheet in options.names or not options.names
        ]
        office = ["soffice", f"-env:UserInstallation={(folder / 'profile').as_uri()}", "--headless"]
        converting = [
            "--convert-to",
            "xlsx",
            "--outdir",
            str(folder / "out"),
            *(str(own.edited) for own in trials),
        ]
        subprocess.run([*office, *converting], capture_output=True, check=True)
        live, all_wrong, compared = 0, 0, 0
        for trial in trials:
            wrong, errors, count = differences(trial, folder / "out" / trial.edited.name)
            live += trial.is_small and not wrong and not errors
            all_wrong, compared = all_wrong + len(wrong), compared + count
            if wrong:
                print(f"WRONG {trial.edited.stem}: {len(wrong)} cells, {wrong[:3]}")
            if errors and trial.is_small:
                print(f"guarded {trial.name}: {len(errors)} cells, {errors[0]}")
    small = sum(trial.is_small for trial in trials)
    print(f"{compared} numbers compared, {all_wrong} wrong; {live} of {small} fully live after small edits")
    return 1 if all_wrong else 0


if __name__ == "__main__":
    sys.exit(main())
