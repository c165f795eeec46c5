#!/usr/bin/python3
"""Times LibreOffice Calc on a 360-payment loan with its APR, and prints the milliseconds.

Debian's python3-uno works only with the system's own Python.
"""

import os
import statistics
import subprocess
import tempfile
import time
from contextlib import suppress
from typing import Any

import uno

UnoObject = Any


def connect(pipe: str) -> UnoObject:
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    for _ in range(600):
        with suppress(Exception):
            context = resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
            return context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
        time.sleep(0.1)
    raise TimeoutError("LibreOffice did not start")


def edit_ms(sheet: UnoObject) -> float:
    """An edit that nothing depends on costs only the trip through the bridge, and is taken off."""
    rate, apr, idle, blank = (sheet.getCellRangeByName(name) for name in ("B1", "D1", "H1", "H2"))

    def seconds(edited: UnoObject, read: UnoObject, step: int) -> float:
        began = time.perf_counter()
        edited.setValue(0.03 + step / 1e4)
        read.getValue()
        return time.perf_counter() - began

    turns = [(seconds(rate, apr, step), seconds(idle, blank, step)) for step in range(600)]
    edit, bridge = map(statistics.median, zip(*turns, strict=True))
    return float(edit - bridge) * 1e3


def measure(desktop: UnoObject) -> float:
    hidden = uno.createUnoStruct("com.sun.star.beans.PropertyValue", "Hidden", 0, True, 0)
    document = desktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, (hidden,))
    sheet = document.Sheets.getByIndex(0)
    rows = [
        ("3000000", "0.05", "=ROUND(PMT(B1/12;360;-A1);2)", "=(1+IRR(C2:C362;0.004))^12-1"),
        ("", "", "=-A1+5000", "=A1"),
    ]
    for row in range(3, 363):
        rows.append((f"=ROUND(D{row - 1}*$B$1/12;2)", f"=C{row}-A{row}", "=$C$1", f"=D{row - 1}-B{row}"))
    sheet.getCellRangeByName("A1:D362").setFormulaArray(tuple(rows))
    milliseconds = edit_ms(sheet)
    document.close(True)
    return milliseconds


def main() -> None:
    pipe = f"peer{os.getpid()}"
    with tempfile.TemporaryDirectory() as profile:
        options = [f"-env:UserInstallation=file://{profile}", f"--accept=pipe,name={pipe};urp;"]
        with subprocess.Popen(["soffice", "--headless", "--norestore", *options], stderr=subprocess.DEVNULL):
            desktop = connect(pipe)
            try:
                print(measure(desktop))
            finally:
                # The bridge may close before the call returns.
                with suppress(Exception):
                    desktop.terminate()


if __name__ == "__main__":
    main()
