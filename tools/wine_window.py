"""Starts the Windows program as Explorer does, in a console window of its own, and uses it by keyboard.

Wine's console does not interpret escape codes, so the checks read files, the clipboard and exit codes.
"""

import os
import shutil
import subprocess
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from dist_build import MINGW, Unmet, output_of, require

PATIENCE = 60
HUNG_UP = 129

# Wine's console sends no event when it closes, so this does what Windows does: it starts CtrlRoutine in the
# program, which it finds by its hidden window.
CLOSER = """
#include <windows.h>
int main(void) {
    DWORD id = 0;
    GetWindowThreadProcessId(FindWindowA("rozvaha-logoff", NULL), &id);
    void *routine = GetProcAddress(GetModuleHandleA("kernelbase"), "CtrlRoutine");
    HANDLE process = OpenProcess(PROCESS_ALL_ACCESS, FALSE, id);
    return !routine || !CreateRemoteThread(process, NULL, 0, routine, (void *)CTRL_CLOSE_EVENT, 0, NULL);
}
"""


def wait_for(what: str, is_reached: Callable[[], object]) -> None:
    deadline = time.monotonic() + PATIENCE
    while not is_reached():
        if time.monotonic() > deadline:
            raise Unmet(f"waited in vain until {what}")
        time.sleep(0.2)


def quietly(*command: str) -> str:
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=PATIENCE).stdout


def clipboard() -> str:
    return quietly("xclip", "-selection", "clipboard", "-out")


def press(*keys: str) -> None:
    output_of("xdotool", "key", "--delay", "60", *keys)


@contextmanager
def display() -> Iterator[None]:
    with subprocess.Popen(["Xvfb", "-displayfd", "1", "-nolisten", "tcp"], stdout=subprocess.PIPE) as server:
        try:
            os.environ["DISPLAY"] = f":{int(server.stdout.readline() if server.stdout else b'')}"
            yield
        finally:
            subprocess.run(["wineserver", "--kill"])
            server.terminate()


def start(program: Path, *arguments: str) -> subprocess.Popen[bytes]:
    """The process ends with the program's own exit code."""
    windows = ("xdotool", "search", "--onlyvisible", "--class", "conhost")
    wait_for("the last window has closed", lambda: not quietly(*windows))
    process = subprocess.Popen(
        ["wine", "start", "/wait", f"Z:{program}", *arguments], stdin=subprocess.DEVNULL
    )
    wait_for("a window opens", lambda: quietly(*windows))
    output_of("xdotool", "windowfocus", "--sync", quietly(*windows).split()[0])
    # Nothing tells when the program begins to read keys.
    time.sleep(5)
    return process


def holds(folder: Path, text: str) -> bool:
    return any(text in path.read_text("utf-8") for path in folder.glob("*.ron"))


def check_error(program: Path) -> None:
    process = start(program, "missing.xlsx")
    if process.poll() is not None:
        raise Unmet("the window closed on an error")
    press("space")
    if process.wait(PATIENCE) != 2:
        raise Unmet(f"an error ended with {process.returncode}")
    print("ok: an error stays until a key")


def check_work(program: Path, home: Path) -> None:
    process = start(program)
    press(*"4242", "Return", "Up", "ctrl+c")
    wait_for("a copy reaches the clipboard", lambda: clipboard() == "4242")
    subprocess.run(["xclip", "-selection", "clipboard", "-in"], input=b"5353", check=True)
    time.sleep(2)
    press("ctrl+v", "ctrl+s", "a", "Return")
    wait_for("a paste is saved", lambda: holds(home / "sessions", "5353"))
    print("ok: copy, paste and save")
    end_with("a logoff", ["wineboot", "--end-session", "--shutdown"], process, home)


def check_closing(program: Path, home: Path) -> None:
    closer = home / "close.exe"
    subprocess.run([MINGW, "-xc", "-", "-o", closer], input=CLOSER, text=True, check=True)
    end_with("closing the window", [str(closer)], start(program), home)


def end_with(ending: str, command: list[str], process: subprocess.Popen[bytes], home: Path) -> None:
    """The exit code shows that the program ended by itself, and so had the time that it needed."""
    press(*"6464", "Return")
    output_of("wine", *command)
    if process.wait(PATIENCE) != HUNG_UP or not holds(home / "state/recovery", "6464"):
        raise Unmet(f"{ending} ended with {process.returncode}, or lost the work")
    shutil.rmtree(home / "state")
    print(f"ok: {ending} keeps the work")


def check_window(program: Path, folder: Path) -> None:
    for tool, source in [("Xvfb", "xvfb"), ("xdotool", "xdotool"), ("xclip", "xclip")]:
        require(tool, f"Debian's {source}")
    os.environ["ROZVAHA_HOME"] = f"Z:{folder}"
    # The server that is running has no display.
    subprocess.run(["wineserver", "--wait"], check=True)
    with display():
        check_error(program)
        check_work(program, folder)
        check_closing(program, folder)
