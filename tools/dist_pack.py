"""Writes a release's files. They bear the last commit's date, so one program packs to the same bytes."""

import base64
import gzip
import hashlib
import io
import stat
import tarfile
import time
import zipfile
from dataclasses import dataclass
from pathlib import Path

from dist_build import ROOT, Platform, output_of, package

CHECKSUMS = "SHA256SUMS"


@dataclass(frozen=True)
class Member:
    name: str
    content: bytes
    mode: int = 0o644


def commit_time() -> int:
    """A source archive has no commits, but its files bear the date of one."""
    if (ROOT / ".git").exists():
        return int(output_of("git", "log", "-1", "--format=%ct"))
    return int((ROOT / "Cargo.toml").stat().st_mtime)


def write_zip(path: Path, members: list[Member]) -> Path:
    date = time.gmtime(commit_time())[:6]
    with zipfile.ZipFile(path, "w") as archive:
        for member in members:
            entry = zipfile.ZipInfo(member.name, date)
            entry.create_system, entry.external_attr = 3, (stat.S_IFREG | member.mode) << 16
            archive.writestr(entry, member.content, zipfile.ZIP_DEFLATED)
    return path


def write_tar(path: Path, members: list[Member]) -> Path:
    date = commit_time()
    with gzip.GzipFile(path, "wb", mtime=date) as packed, tarfile.open(fileobj=packed, mode="w") as archive:
        for member in members:
            entry = tarfile.TarInfo(member.name)
            entry.size, entry.mode, entry.mtime = len(member.content), member.mode, date
            archive.addfile(entry, io.BytesIO(member.content))
    return path


def write_archive(folder: Path, platform: Platform, program: Path, licences: dict[str, bytes]) -> Path:
    """One folder with the program, the licences and the manual."""
    stem = f"{package().stem}-{platform.name}"
    manual = [ROOT / "README.md", ROOT / "CHANGELOG.md", *sorted((ROOT / "docs").rglob("*.*"))]
    texts = licences | {path.relative_to(ROOT).as_posix(): path.read_bytes() for path in manual}
    members = [Member(f"{stem}/{platform.program}", program.read_bytes(), 0o755)]
    members += [Member(f"{stem}/{name}", content) for name, content in texts.items()]
    if platform.system == "Windows":
        return write_zip(folder / f"{stem}.zip", members)
    return write_tar(folder / f"{stem}.tar.gz", members)


def write_wheel(folder: Path, platform: Platform, program: Path, licences: dict[str, bytes]) -> Path:
    """The archive's own program as the wheel's only script, which an installer puts on the PATH."""
    own, info = package(), f"{package().stem}.dist-info"
    metadata = [
        "Metadata-Version: 2.4",
        f"Name: {own.name}",
        f"Version: {own.version}",
        f"Summary: {own.description}",
        f"License-Expression: {own.licence}",
        *(f"License-File: {name}" for name in licences),
    ]
    wheel = ["Wheel-Version: 1.0", "Generator: tools/dist", "Root-Is-Purelib: false"]
    wheel += [f"Tag: py3-none-{tag}" for tag in platform.wheel_tags]
    members = [
        Member(f"{own.stem}.data/scripts/{platform.program}", program.read_bytes(), 0o755),
        *(Member(f"{info}/licenses/{name}", content) for name, content in licences.items()),
        Member(f"{info}/METADATA", as_lines(metadata)),
        Member(f"{info}/WHEEL", as_lines(wheel)),
    ]
    record = [*map(record_line, members), f"{info}/RECORD,,"]
    members.append(Member(f"{info}/RECORD", as_lines(record)))
    return write_zip(folder / f"{own.stem}-py3-none-{'.'.join(platform.wheel_tags)}.whl", members)


def record_line(member: Member) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(member.content).digest()).decode().rstrip("=")
    return f"{member.name},sha256={digest},{len(member.content)}"


def as_lines(lines: list[str]) -> bytes:
    return "".join(f"{line}\n" for line in lines).encode()


def write_source(folder: Path) -> None:
    stem = f"{package().stem}-source"
    output_of("git", "archive", f"--prefix={stem}/", f"--output={folder / stem}.tar.gz", "HEAD")


def write_checksums(folder: Path, stem: str) -> str:
    """Of all this version's files in the folder, as `sha256sum --check` reads them."""
    files = sorted(folder.glob(f"{stem}-*"))
    sums = as_lines([f"{hashlib.sha256(path.read_bytes()).hexdigest()}  {path.name}" for path in files])
    (folder / CHECKSUMS).write_bytes(sums)
    return sums.decode()
