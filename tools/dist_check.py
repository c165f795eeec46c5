"""Runs a release's files as a user gets them, outside the checkout."""

import shutil
import sys
import tempfile
from pathlib import Path

from dist_build import Platform, Unmet, output_of, package

# Between them these need the labels, the samples and the exercises, which the program must carry in itself.
EXPECTED = [
    (["--version"], f"rozvaha {package().version}"),
    (["--lang", "en", "calc", "loan", "principal=2000000", "rate=4.7", "years=10"], "20 921"),
    (["--lang", "cs", "report", "pekarna"], "Kč"),
    (["--lang", "en", "lab", "list"], "loan"),
]


def check_program(command: list[str | Path], folder: Path) -> None:
    for arguments, expected in EXPECTED:
        printed = output_of(*command, *arguments, folder=folder)
        if expected not in " ".join(printed.split()):
            raise Unmet(f"`{command[-1]} {' '.join(arguments)}` did not print `{expected}`:\n{printed}")


def unpack(archive: Path, platform: Platform, folder: Path) -> Path:
    shutil.unpack_archive(archive, folder)
    return folder / f"{package().stem}-{platform.name}" / platform.program


def check(platform: Platform, archive: Path, wheel: Path) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        check_program([unpack(archive, platform, folder)], folder)
        output_of(sys.executable, "-m", "venv", folder / "venv")
        scripts = folder / "venv" / ("Scripts" if platform.system == "Windows" else "bin")
        output_of(scripts / "python", "-m", "pip", "install", "--no-index", wheel)
        check_program([scripts / platform.program], folder)
    print(f"{archive.name} and {wheel.name} run")
