"""Reading the statements out of an annual report in PDF, beside pdftotext."""

import html
import statistics
import subprocess
import time
from collections.abc import Iterator
from pathlib import Path

from bench_common import PROGRAM, ROOT, Line, json_of

PAGES = 50
FORMS = ROOT / "tests/samples/new-full.csv"
SENTENCE = "Společnost během roku rozšířila výrobu, splácela úvěry a udržela si všechny hlavní odběratele. "


def report(folder: Path) -> Path:
    """LibreOffice prints full forms on a few pages, amid pages of prose that each have a small table."""
    new_page = '<p style="page-break-before: always">'
    figures = "".join(
        f"<tr><td>Středisko {n}<td align=right>{n} 120<td align=right>{n} 340" for n in range(1, 7)
    )
    prose = f"{new_page}{SENTENCE * 30}</p><table width=100%>{figures}</table>"
    forms = f"{new_page}Účetní závěrka</p><table width=100% cellspacing=0>"
    for line in FORMS.read_text(encoding="utf-8-sig").splitlines():
        cells = [html.escape(cell) for cell in line.split(";")]
        if not any(cells[1:]):
            forms += f"<tr><td colspan=7>{cells[0]}"
            continue
        forms += f"<tr><td>{cells[0]}<td width=40%>{cells[1]}"
        forms += "".join(f"<td width=9% align=right>{cell}" for cell in cells[2:])
    source = folder / "report.html"
    style = "<meta charset=utf-8><style>p { font-size: 10pt } td { font-size: 6pt }</style>"
    source.write_text(
        f"<html>{style}{prose * 20}{forms}</table>{prose * (PAGES - 24)}</html>", encoding="utf-8"
    )
    convert = ["soffice", "--headless", "--convert-to", "pdf:writer_web_pdf_Export", "--outdir", str(folder)]
    subprocess.run([*convert, str(source)], check=True, capture_output=True)
    return source.with_suffix(".pdf")


def milliseconds(command: list[str]) -> float:
    began = time.perf_counter()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    return (time.perf_counter() - began) * 1e3


def lines(folder: Path) -> Iterator[Line]:
    pdf = report(folder)
    read, typed = (json_of("calc", "statements", f"--table=periods={file}") for file in (pdf, FORMS))
    if read["results"] != typed["results"]:
        raise ValueError("the PDF is misread")
    peer = ["pdftotext", "-layout", str(pdf), "-"]
    pages = subprocess.check_output(peer).count(b"\f")
    commands = [[*PROGRAM, "calc", "statements", f"--table=periods={pdf}"], peer]
    turns = [[milliseconds(command) for command in commands] for _ in range(15)]
    own, other = (statistics.median(times) for times in zip(*turns, strict=True))
    yield Line(f"Statements from a PDF of {pages} pages", own, "`pdftotext -layout`", other, "ms")
