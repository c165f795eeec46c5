#!/usr/bin/env python3
"""Tests the Windows build on Linux, under Wine.

  tools/wine.py test [ARGUMENTS]   the test suite, as `cargo test` takes them
  tools/wine.py archive            the archive that tools/dist built, also in a console window of its own

Needs Debian's wine, wine64 and gcc-mingw-w64-x86-64-win32, and for the window xvfb, xdotool and xclip.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path, PureWindowsPath

from dist_build import MINGW, ROOT, TARGET, WINDOWS, Unmet, cargo, output_of, package, require
from dist_check import check_program, unpack
from wine_window import check_window

PREFIX = TARGET / "wine"

# Rust takes random numbers from a library that Wine 8 does not have.
RANDOM_NUMBERS = """
#include <windows.h>
BOOLEAN NTAPI SystemFunction036(PVOID, ULONG);
__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE data, SIZE_T size) {
    return SystemFunction036(data, size);
}
"""


def prepare() -> None:
    """A Windows of its own under target/, which asks to download nothing."""
    require("wine", "Debian's wine and wine64")
    require(MINGW, "Debian's gcc-mingw-w64-x86-64-win32")
    overrides = "mscoree,mshtml,winemenubuilder.exe="
    os.environ.update(WINEPREFIX=str(PREFIX), WINEDEBUG="-all", WINEDLLOVERRIDES=overrides, LC_ALL="C.UTF-8")
    library = PREFIX / "drive_c/windows/system32/bcryptprimitives.dll"
    if not library.parent.is_dir():
        PREFIX.mkdir(parents=True, exist_ok=True)
        subprocess.run(["wine", "wineboot", "--init"], check=True)
        subprocess.run(["wineserver", "--wait"], check=True)
    if not library.exists():
        # A debug build finds its assets by a path with no drive, so tests must stay on the checkout's.
        (PREFIX / "temp").mkdir(exist_ok=True)
        for name in ("TEMP", "TMP"):
            folder = PureWindowsPath("Z:", PREFIX, "temp")
            output_of("wine", "reg", "add", r"HKCU\Environment", "/f", "/v", name, "/d", str(folder))
        subprocess.run(["wineserver", "--wait"], check=True)
        command = [MINGW, "-shared", "-xc", "-", "-ladvapi32", "-o", str(library)]
        subprocess.run(command, input=RANDOM_NUMBERS, text=True, check=True)


def check_archive() -> None:
    archive = ROOT / f"target/dist/{package().stem}-{WINDOWS.name}.zip"
    if not archive.exists():
        raise Unmet(f"{archive} is missing; run `tools/dist {WINDOWS.name}`")
    with tempfile.TemporaryDirectory() as name:
        program = unpack(archive, WINDOWS, Path(name))
        check_program(["wine", program], Path(name))
        print("ok: the command line")
        check_window(program, Path(name))


def main() -> None:
    try:
        match sys.argv[1:]:
            case ["test", *arguments]:
                prepare()
                runner = {"CARGO_TARGET_X86_64_PC_WINDOWS_GNU_RUNNER": "wine"}
                cargo(WINDOWS, "test", *arguments, variables=runner)
            case ["archive"]:
                prepare()
                check_archive()
            case _:
                sys.exit(__doc__)
    except (Unmet, OSError, subprocess.SubprocessError) as cause:
        sys.exit(f"tools/wine.py: {cause}")


if __name__ == "__main__":
    main()
