"""Drives a program through a pseudo-terminal, and times what it draws."""

import fcntl
import os
import pty
import select
import signal
import struct
import termios
import time
from pathlib import Path
from typing import Self

import pyte


class Terminal:
    def __init__(self, command: list[str], columns: int = 120, rows: int = 36) -> None:
        self.screen = pyte.Screen(columns, rows)
        self.stream = pyte.ByteStream(self.screen)
        self.pid, self.master = pty.fork()
        if self.pid == 0:
            fcntl.ioctl(0, termios.TIOCSWINSZ, struct.pack("HHHH", rows, columns, 0, 0))
            # The clock starts when the parent lets go, so that forking Python counts for no program.
            os.kill(os.getpid(), signal.SIGSTOP)
            os.execvpe(command[0], command, {**os.environ, "TERM": "xterm-256color"})
        os.waitpid(self.pid, os.WUNTRACED)
        self.started = time.perf_counter()
        os.kill(self.pid, signal.SIGCONT)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        os.kill(self.pid, signal.SIGKILL)
        os.waitpid(self.pid, 0)
        os.close(self.master)

    def settle(self, patience: float, quiet: float) -> float | None:
        """Reads until the output pauses for `quiet` seconds; returns when its last byte came."""
        last, output = None, b""
        while select.select([self.master], [], [], quiet if last else patience)[0]:
            chunk = os.read(self.master, 1 << 16)
            last, output = time.perf_counter(), output + chunk
            if b"\x1b[6n" in chunk:
                os.write(self.master, b"\x1b[1;1R")
        self.stream.feed(output)
        return last

    def press(self, keys: str, quiet: float = 0.03) -> float | None:
        """The seconds until the screen stopped changing; None if nothing was drawn."""
        began = time.perf_counter()
        os.write(self.master, keys.encode())
        last = self.settle(1.0, quiet)
        return last - began if last else None

    def text(self) -> str:
        return "\n".join(self.screen.display)

    def wait_for(self, text: str) -> float:
        """The seconds from the start until `text` was on the screen."""
        while time.perf_counter() < self.started + 60:
            last = self.settle(0.2, 0.02)
            if last and text in self.text():
                return last - self.started
        raise TimeoutError(f"no {text!r} in\n{self.text()}")

    def peak_mib(self) -> float:
        return status_figure(Path(f"/proc/{self.pid}/status"), "VmHWM") / 1024

    def context_switches(self) -> int:
        threads = Path(f"/proc/{self.pid}/task").glob("*/status")
        return sum(status_figure(thread, "ctxt_switches") for thread in threads)


def status_figure(status: Path, name: str) -> int:
    """The sum of the lines of a /proc status file whose names end in `name`."""
    return sum(int(line.split()[1]) for line in status.read_text().splitlines() if f"{name}:" in line)
