"""What a user does with the packages: install, trade, open a session, join a class, uninstall."""

import json
import shutil
import subprocess
import sys
import tomllib
from collections.abc import Callable
from pathlib import Path
from time import perf_counter, sleep
from typing import Final, TypeVar

from PySide6.QtGui import QColor, QImage
from wine import Wine
from workshop import ROOT, SITE, emptied, run

T = TypeVar("T")

_PATIENCE: Final = 180  # seconds
_MARKET: Final = ("--seed", "1", "--start", "2026-12-21 09:00")
_THEME: Final = tomllib.loads((ROOT / "resources/themes/dark.toml").read_text("utf-8"))
_IMPORT_ALL: Final = """
import engine, importlib, pkgutil, terminal
for top in engine, terminal:
    for module in pkgutil.walk_packages(top.__path__, top.__name__ + '.'):
        module.name.endswith('__main__') or importlib.import_module(module.name)
"""
_COUNT_ORDERS: Final = """
import pathlib, sys, engine, engine.recording
with engine.recording.Store(pathlib.Path(sys.argv[1])) as store:
    commands = [entry.command for _, entry in store.entries() if entry.origin == 'user']
    print(sum(isinstance(command, engine.NewOrder) for command in commands))
"""


def expect(holds: object, what: str, printed: str = "") -> None:
    if not holds:
        sys.exit(f"{printed}\nFAIL  {what}")
    print(f"pass  {what}", flush=True)


def wait_for(find: Callable[[], T | None], what: str) -> T:
    deadline = perf_counter() + _PATIENCE
    while not (found := find()):
        if perf_counter() > deadline:
            sys.exit(f"FAIL  waited {_PATIENCE} seconds for {what}")
        sleep(1)
    return found


def orders_in(session: Path) -> int:
    """Those that a person entered, as this checkout reads the file."""
    return int(run(sys.executable, "-c", _COUNT_ORDERS, session, cwd=ROOT))


def buy_button(picture: Path) -> tuple[int, int] | None:
    """The ticket's is the only wide block of the buyers' red on the screen."""
    run("import", "-window", "root", picture)
    image, red = QImage(str(picture)), QColor(_THEME["red"]).rgb()
    for y in range(image.height() - 4):
        for x in range(0, image.width() - 120, 20):
            # Taller than the red outline of the ticket's BUY.
            if all(image.pixel(x + across, y + across % 4) == red for across in range(0, 120, 5)):
                return x + 60, y + 10
    return None


class Tour:
    def __init__(self, folder: Path) -> None:
        self.packages, self.pictures = folder / "packages", emptied(folder / "pictures")
        self.wine = Wine(folder, "package")
        self.files = emptied(self.wine.prefix / "drive_c" / "研修 files")
        self.home = self.files / "home"
        self.wine.environment["KITAHAMA_HOME"] = "C:\\研修 files\\home"

    def take(self) -> None:
        try:
            self._unzip()
            program = self._install()
            self._use_the_command(program)
            self._trade(program)
            self._join_a_class(program)
            expect(not (self.home / "errors.log").exists(), "nothing was logged as an error")
            self._uninstall(program)
        finally:
            self.wine.stop()
        print(f"Pictures are in {self.pictures}")

    def _unzip(self) -> None:
        shutil.unpack_archive(next(self.packages.glob("*.zip")), self.files)
        program = self.files / "Kitahama"
        before = set(program.rglob("*"))
        status, printed = self.wine.run(program / "python.exe", "-c", _IMPORT_ALL)
        expect(not status, "every module imports, from the zip in a Japanese folder", printed)
        status, printed = self.wine.run(program / "kitahama.com", "--version")
        expect(printed.startswith("kitahama "), "--version", printed)
        expect(set(program.rglob("*")) == before, "it writes nothing into its own folder")

    def _install(self) -> Path:
        status, printed = self.wine.run(next(self.packages.glob("*-setup.exe")), "/S")
        users = self.wine.prefix / "drive_c" / "users"
        found = list(users.glob("*/AppData/Local/Programs/Kitahama/Kitahama.exe"))
        expect(not status and found, "it installs into the user's own folder", printed)
        expect(list(users.glob("*/AppData/Roaming/**/Kitahama.lnk")), "it is in the Start menu")
        return found[0].parent

    def _use_the_command(self, program: Path) -> None:
        drills = program / SITE / "resources" / "drills"
        status, printed = self.wine.run(program / "kitahama.com", "run", "0*.yaml", cwd=drills)
        passed = printed.count("PASS ") == len(list(drills.glob("0*.yaml"))) > 0
        expect(passed and not status, "run 0*.yaml plays the first drills", printed)
        status, printed = self.wine.run(program / "kitahama.com", "run", "無い.yaml")
        expect(status == 2 and "無い.yaml" in printed, "a missing file exits with 2", printed)

    def _trade(self, program: Path) -> None:
        self._buy("window", self.wine.start(program / "Kitahama.exe", *_MARKET))
        (recorded,) = self.home.rglob("*.kitahama")
        expect(orders_in(recorded) == 1, "the window takes a click, and records the order")
        session = Path(shutil.copy(recorded, self.files / "朝 1.kitahama"))
        # Windows reads a user's own file types too. Wine 8 reads only the machine's.
        for key in (".kitahama", "Kitahama.Session"):
            self.wine.run(
                "reg", "copy", rf"HKCU\Software\Classes\{key}", rf"HKCR\{key}", "/s", "/f"
            )
        opened = self.wine.start("start", "/wait", session.name, cwd=self.files)
        wait_for(Path(f"{session}-lock").exists, "the session to open")
        self._buy("session", opened)
        expect(orders_in(session) == 2, "a double click opens a session, which goes on")

    def _join_a_class(self, program: Path) -> None:
        session = self.files / "class.kitahama"
        serve = ("serve", *_MARKET, "--class-port", "0", "--save", str(session))
        command = (sys.executable, "-m", "terminal", *serve)
        with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE) as host:
            try:
                assert host.stdout
                ready = json.loads(host.stdout.readline())
                seat = ("--join", f"127.0.0.1:{ready['class_port']}", "--code", ready["code"])
                self._buy("class", self.wine.start(program / "Kitahama.exe", *seat, "--name", "北"))
            finally:
                host.terminate()
        expect(orders_in(session) == 1, "it joins a class hosted on Linux, and trades there")

    def _buy(self, name: str, terminal: subprocess.Popen[str]) -> None:
        """Clicks the ticket's button, takes a picture, and quits."""
        picture = self.pictures / f"{name}.png"
        wait_for(lambda: buy_button(picture), f"the window; see {picture}")
        sleep(5)  # for the panels to settle in their places
        x, y = wait_for(lambda: buy_button(picture), f"the window; see {picture}")
        run("xdotool", "mousemove", str(x), str(y), "sleep", "0.5", "click", "1", "sleep", "3")
        run("import", "-window", "root", picture)
        run("xdotool", "key", "ctrl+q")
        wait_for(lambda: terminal.poll() is not None, f"Ctrl+Q to close it; see {picture}")
        if terminal.returncode:
            sys.exit(f"{terminal.communicate()[0]}\nFAIL  it exited with {terminal.returncode}")

    def _uninstall(self, program: Path) -> None:
        (own := program / "mine.kitahama").touch()
        self.wine.run(program / "Uninstall.exe", "/S")
        self.wine.wait()
        left = list(program.iterdir())
        expect(left == [own], "uninstalling leaves only the user's own file", str(left))
        status, printed = self.wine.run("reg", "query", r"HKCU\Software\Classes\.kitahama")
        expect(status, "and takes the double click away", printed)
