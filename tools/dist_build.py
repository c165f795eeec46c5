"""The platforms of a release, and how this machine compiles for each."""

import os
import platform as host
import shutil
import subprocess
import sys
import tomllib
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal

ROOT = Path(__file__).resolve().parent.parent
TARGET = Path(os.environ.get("CARGO_TARGET_DIR", ROOT / "target")).resolve()
MINGW = "x86_64-w64-mingw32-gcc"
OLDEST_MACOS = "11.0"

# Apple's SDK may not be used off a Mac. The linker only needs the names that sys-locale takes from it.
CORE_FOUNDATION = """--- !tapi-tbd
tbd-version: 4
targets: [ x86_64-macos, arm64-macos ]
install-name: /System/Library/Frameworks/CoreFoundation.framework/Versions/A/CoreFoundation
exports:
  - targets: [ x86_64-macos, arm64-macos ]
    symbols: [ _CFArrayGetCount, _CFArrayGetValueAtIndex, _CFLocaleCopyPreferredLanguages, _CFRelease,
               _CFStringGetBytes, _CFStringGetLength ]
...
"""


class Unmet(Exception):
    """Something that a release needs is missing or wrong."""


@dataclass(frozen=True)
class Platform:
    name: str
    system: Literal["Linux", "Windows", "Darwin"]
    triple: str
    wheel_tags: tuple[str, ...]

    @property
    def program(self) -> str:
        return "rozvaha.exe" if self.system == "Windows" else "rozvaha"

    def is_native(self) -> bool:
        machine = {"AMD64": "x86_64", "arm64": "aarch64"}.get(host.machine(), host.machine())
        return host.system() == self.system and self.triple.startswith(machine)


WINDOWS = Platform(
    "windows-x86_64",
    "Windows",
    "x86_64-pc-windows-msvc" if host.system() == "Windows" else "x86_64-pc-windows-gnu",
    ("win_amd64",),
)
PLATFORMS = [
    Platform(
        "linux-x86_64", "Linux", "x86_64-unknown-linux-gnu", ("manylinux2014_x86_64", "musllinux_1_1_x86_64")
    ),
    WINDOWS,
    Platform("macos-arm64", "Darwin", "aarch64-apple-darwin", ("macosx_11_0_arm64",)),
    Platform("macos-x86_64", "Darwin", "x86_64-apple-darwin", ("macosx_11_0_x86_64",)),
]


@dataclass(frozen=True)
class Package:
    name: str
    version: str
    description: str
    licence: str

    @property
    def stem(self) -> str:
        return f"{self.name}-{self.version}"


@cache
def package() -> Package:
    own = tomllib.loads((ROOT / "Cargo.toml").read_text("utf-8"))["package"]
    return Package(own["name"], own["version"], own["description"], own["license"])


def output_of(*command: str | Path, folder: Path = ROOT) -> str:
    return subprocess.run(command, cwd=folder, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


@cache
def sysroot() -> Path:
    return Path(output_of("rustc", "--print", "sysroot").strip())


def require(program: str, source: str) -> None:
    if not shutil.which(program):
        raise Unmet(f"{program} is not on the PATH; install {source}")


def cargo(platform: Platform, action: str, *arguments: str, variables: dict[str, str] | None = None) -> None:
    """Runs `cargo ACTION` for a platform, with the standard library built from source if it has none."""
    command = ["cargo", action, "--locked", "--target", platform.triple]
    environment = {**os.environ, **(variables or {})}
    if not (sysroot() / "lib/rustlib" / platform.triple).is_dir():
        if not (sysroot() / "lib/rustlib/src").is_dir():
            raise Unmet(f"the toolchain lacks this target; run `rustup target add {platform.triple}`")
        command.append("-Zbuild-std")
        environment["RUSTC_BOOTSTRAP"] = "1"
    if platform.triple.endswith("windows-gnu"):
        require(MINGW, "Debian's gcc-mingw-w64-x86-64-win32")
    subprocess.run([*command, *arguments], cwd=ROOT, env=environment, check=True)


def build(platform: Platform) -> Path:
    """A program that needs no library but the system's own, and on Linux none."""
    if host.system() not in ("Linux", platform.system):
        raise Unmet(f"{host.system()} cannot build this; name the platforms to build")
    action, variables = "build", {}
    flags = [f"--remap-path-prefix={Path.home()}=~", f"--remap-path-prefix={ROOT}=."]
    if platform.system == "Darwin":
        variables["MACOSX_DEPLOYMENT_TARGET"] = OLDEST_MACOS
    else:
        flags.append("-Ctarget-feature=+crt-static")
    if platform.system == "Linux":
        # The system's compiler, so that the C library is the one that the notices name.
        flags.append("-Clinker=cc")
    if platform.system == "Darwin" and host.system() != "Darwin":
        require("cargo-zigbuild", "tools/requirements-dist.txt")
        stub = TARGET / "frameworks/CoreFoundation.framework/CoreFoundation.tbd"
        stub.parent.mkdir(parents=True, exist_ok=True)
        stub.write_text(CORE_FOUNDATION)
        flags.append(f"-Lframework={stub.parent.parent}")
        action, variables["CARGO_ZIGBUILD_PYTHON_PATH"] = "zigbuild", sys.executable
    variables["CARGO_ENCODED_RUSTFLAGS"] = "\x1f".join(flags)
    cargo(platform, action, "--release", "--bin", "rozvaha", variables=variables)
    return TARGET / platform.triple / "release" / platform.program
