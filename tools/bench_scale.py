"""How time and memory grow with rows and pages, and how soon input past a limit is refused."""

import json
import sys
from collections.abc import Iterator
from datetime import date, timedelta
from pathlib import Path

from bench_common import Cost, Json, Line, costs_in_turn, example, json_of

Growth = tuple[str, Cost, Cost]


def lengthened(inputs: Json, tables: list[Json], table: Json, count: int) -> Json:
    """The example with the rows of one table repeated, under new names and later dates."""
    rows, key = inputs[table["key"]], table["key"]

    def cell(column: Json, value: Json, index: int) -> Json:
        if index >= len(rows) and column["kind"] == "text" and "picks_from" not in column:
            return f"n{index}"
        if column["kind"] == "date":
            # A worksheet with dates of its own confines those of its rows to a period.
            is_confined = any(name.endswith("_date") for name in inputs)
            return str(
                date.fromisoformat(rows[0][column["key"]])
                + timedelta(days=index % 60 if is_confined else index)
            )
        return value

    def row(index: int) -> Json:
        own = rows[index % len(rows)]
        return {c["key"]: cell(c, own[c["key"]], index) for c in table["columns"] if c["key"] in own}

    longer = json.loads(json.dumps({**inputs, key: [row(index) for index in range(count)]}))
    for other in tables:
        for column in (column for column in other["columns"] if column.get("per_row_of") == key):
            for record in (record for record in longer.get(other["key"], []) if record.get(column["key"])):
                record[column["key"]] = (record[column["key"]] * count)[:count]
    return longer


def row_growths(folder: Path) -> Iterator[Growth]:
    """Each table at the most rows up to 10 000 that its worksheet takes, against a tenth of them."""
    files = [folder / "few.json", folder / "many.json"]
    for sheet in (entry["id"] for entry in json_of("list")):
        tables = [field for field in json_of("describe", sheet)["inputs"] if "columns" in field]
        inputs = example(sheet, tables)
        for table in (table for table in tables if inputs.get(table["key"])):
            most = min(table["max_rows"], 10_000)
            for count in (most, most // 10, most // 100):
                for file, rows in zip(files, (count // 10, count), strict=True):
                    file.write_text(json.dumps(lengthened(inputs, tables, table, rows)))
                costs = costs_in_turn(
                    [["calc", sheet, "--input", str(file), "--format", "json"] for file in files]
                )
                if all(cost.exit_code == 0 for cost in costs):
                    yield f"`{sheet}`, {count} `{table['key']}`", costs[0], costs[1]
                    break
            else:
                print(f"not measured, as repeated rows are refused: {sheet} {table['key']}", file=sys.stderr)


def linked_loans(folder: Path, count: int) -> list[str]:
    def page(index: int) -> str:
        principal = f"=l{index - 1}.payment*12" if index else "1000"
        inputs = json.dumps({"principal": principal, "rate": "0.1%", "years": "1"})
        return f'Page(sheet: "loan", name: "l{index}", inputs: {inputs})'

    file = folder / f"chain-{count}.ron"
    file.write_text(f"Session(format: 1, pages: [{', '.join(map(page, range(count)))}])")
    return ["report", str(file), "--format", "json"]


def slowest_refusal(folder: Path) -> float:
    refused = {
        "large": "{" + " " * 20_000_000 + "}",
        "long": json.dumps({"flows": [{"amount": "1"}] * 100_001}),
        "longest": '{"flows": [' + "{}," * 6_000_000 + "{}]}",
        "deep": json.dumps({"rate": "=" + "(" * 1_000_000}),
    }
    commands = []
    for name, inputs in refused.items():
        (folder / f"{name}.json").write_text(inputs)
        (folder / f"{name}.ron").write_text(f'(format: 1, pages: [(sheet: "appraisal", inputs: {inputs})])')
        commands.append(["calc", "appraisal", "--input", str(folder / f"{name}.json")])
        commands.append(["report", str(folder / f"{name}.ron")])
    costs = costs_in_turn(commands)
    if any(cost.exit_code != 2 for cost in costs):
        raise ValueError(f"an input past a limit was not refused: {costs}")
    return max(cost.milliseconds for cost in costs)


def lines(folder: Path) -> Iterator[Line]:
    growths = list(row_growths(folder))
    for name, few, many in growths:
        print(
            f"{many.milliseconds / few.milliseconds:5.1f}× time {many.mib / few.mib:5.1f}× memory",
            f"{many.milliseconds:5.0f} ms  {name}",
            file=sys.stderr,
        )
    name, few, many = max(growths, key=lambda growth: growth[2].milliseconds / growth[1].milliseconds)
    yield Line(
        f"Ten times the rows, worst of {len(growths)} tables ({name})",
        many.milliseconds,
        "a tenth",
        few.milliseconds,
        "ms",
    )
    name, few, many = max(growths, key=lambda growth: growth[2].mib / growth[1].mib)
    yield Line(f"The same in memory ({name})", many.mib, "a tenth", few.mib, "MiB")
    few, many = costs_in_turn([linked_loans(folder, 100), linked_loans(folder, 1000)])
    yield Line("1000 linked worksheets", many.milliseconds, "100", few.milliseconds, "ms")
    yield Line("The same in memory", many.mib, "100", few.mib, "MiB")
    yield Line("Slowest refusal of input past a limit", slowest_refusal(folder), "", 0, "ms")
