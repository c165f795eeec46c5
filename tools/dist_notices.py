"""The licences that must go with a built program: its own, and those of all that is linked into it."""

import json
import re
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

from dist_build import ROOT, Platform, Unmet, output_of, sysroot

LICENCE_FILE = re.compile(r"(licen[cs]e|copying|copyright|notice)(?!.*\.(a|rs)$)", re.IGNORECASE)

# These crates are published without their licence's text. Another crate has the same one.
BORROWED = {
    "alloc-stdlib": ("alloc-no-stdlib", "LICENSE"),
    "clipboard-win": ("error-code", "LICENSE"),
    "fluent-langneg": ("fluent-bundle", "LICENSE-APACHE"),
    "intl_pluralrules": ("fluent-bundle", "LICENSE-APACHE"),
    "winapi-x86_64-pc-windows-gnu": ("winapi", "LICENSE-MIT"),
}

PREFACE = """rozvaha contains the software below, unchanged, under the licences that follow.
The source of each crate is published on crates.io under its name and version. rozvaha's own source is in the
release's source archive. RUST-LIBRARY.html has the notices of Rust's standard library.
"""


@dataclass(frozen=True)
class Crate:
    name: str
    version: str
    licence: str | None
    folder: Path

    def __str__(self) -> str:
        return f"{self.name} {self.version}" + (f" ({self.licence})" if self.licence else "")


def linked_crates(platform: Platform) -> list[Crate]:
    """By `cargo tree`, as `cargo metadata` also lists what only the tests turn on."""
    tree = ["cargo", "tree", "--locked", "--edges=normal,no-proc-macro", "--prefix=none"]
    linked = {tuple(line.split()[:2]) for line in output_of(*tree, "--target", platform.triple).splitlines()}
    metadata = json.loads(output_of("cargo", "metadata", "--locked", "--format-version=1"))
    return [
        Crate(own["name"], own["version"], own["license"], Path(own["manifest_path"]).parent)
        for own in metadata["packages"]
        if own["source"] and (own["name"], f"v{own['version']}") in linked
    ]


def licence_files(crate: Crate, crates: list[Crate]) -> list[Path]:
    """Also those in its folders, which cover fonts and tables that it embeds."""
    files = sorted(
        path for path in crate.folder.rglob("*") if path.is_file() and LICENCE_FILE.search(path.name)
    )
    if not files and crate.name in BORROWED:
        lender, name = BORROWED[crate.name]
        files = [other.folder / name for other in crates if other.name == lender][:1]
    if not files:
        raise Unmet(f"{crate} has no licence file; name one in BORROWED in tools/dist_notices.py")
    return files


def c_runtime(platform: Platform) -> list[tuple[str, Path]]:
    """What the linker adds. Microsoft's and Apple's libraries ask for no notice."""
    if platform.system == "Linux":
        version = output_of("dpkg-query", "--show", "--showformat=${Version}", "libc6-dev:amd64")
        system = re.findall(r'PRETTY_NAME="(.*)"', Path("/etc/os-release").read_text())[0]
        title = (
            f"The GNU C Library, linked statically. Its source is the package glibc {version} of {system}.\n"
            "To link another version of it, build rozvaha's source with `tools/dist linux-x86_64`."
        )
        files = ["/usr/share/doc/libc6/copyright", "/usr/share/common-licenses/LGPL-2.1"]
        return [(title, Path(file)) for file in files]
    if platform.triple.endswith("windows-gnu"):
        return [("The MinGW-w64 runtime", Path("/usr/share/doc/mingw-w64-common/copyright"))]
    return []


def notices(platform: Platform) -> dict[str, bytes]:
    """The files by their names. A text that several crates share is given once."""
    crates = linked_crates(platform)
    sources = [(str(crate), path) for crate in crates for path in licence_files(crate, crates)]
    holders = defaultdict(list)
    for title, path in sources + c_runtime(platform):
        holders[path.read_text("utf-8", errors="replace").strip("\n")].append(title)
    rule = "=" * 79
    sections = ["\n".join([rule, *titles, rule, "", text, ""]) for text, titles in holders.items()]
    return {
        "LICENSE": (ROOT / "LICENSE").read_bytes(),
        "THIRD-PARTY.txt": "\n".join([PREFACE, *sections]).encode(),
        "RUST-LIBRARY.html": (sysroot() / "share/doc/rust/COPYRIGHT-library.html").read_bytes(),
    }
