"""What a user does with the packages: install, trade, train, certify, read, and uninstall."""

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
from workshop import ROOT, SITE, emptied, remove, run

T = TypeVar("T")

_PATIENCE: Final = 300  # seconds
_MARKET: Final = ("--seed", "1", "--start", "2026-12-21 09:00")
_THEME: Final = tomllib.loads((ROOT / "resources/themes/dark.toml").read_text("utf-8"))
_INSTALLED: Final = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\Kitahama"
_IMPORT_ALL: Final = """
import engine, importlib, kitahama, pkgutil, terminal
for top in engine, terminal:
    for module in pkgutil.walk_packages(top.__path__, top.__name__ + '.'):
        module.name.endswith('__main__') or importlib.import_module(module.name)
"""
_LOAD_PICTURES: Final = r"""
import re
from PySide6.QtGui import QImage
from terminal.manual import pages
for page in pages.folder().rglob('*.md'):
    for name in re.findall(r'!\[[^]]*]\(([^)]+)\)', page.read_text('utf-8')):
        print('lost' if QImage(page.parent / name).isNull() else 'shown', name)
"""
_ACCOUNT: Final = """
start: 2026-12-21 09:00
reference: {NK225F-202703: 65000}
steps:
  - {do: open_account, by: ALPHA, customer: 見本-1, cash: 10000000}
  - {do: order, by: BRAVO, id: s, symbol: NK225F-202703, side: sell, qty: 99, price: 65000}
  - {do: order, by: ALPHA, id: few, symbol: NK225F-202703, side: buy, qty: 1, price: 65000,
      account: customer, customer: 見本-1}
  - {expect: trade, buy: few}
  - {do: order, by: ALPHA, id: many, symbol: NK225F-202703, side: buy, qty: 50, price: 65000,
      account: customer, customer: 見本-1}
  - {expect: rejected, id: many, reason: insufficient_margin}
"""
_COUNT: Final = """
import pathlib, sys, engine.recording
with engine.recording.Store(pathlib.Path(sys.argv[1])) as store:
    commands = [entry.command for _, entry in store.entries() if entry.origin == 'user']
    print(sum(type(command).__name__ == sys.argv[2] for command in commands))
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


def commands_in(session: Path, kind: str = "NewOrder") -> int:
    """Those that a person gave, as this checkout reads the file."""
    return int(run(sys.executable, "-c", _COUNT, session, kind, cwd=ROOT))


def is_shown(title: str) -> bool:
    search = ("xdotool", "search", "--onlyvisible", "--name", f"^{title}")
    return not subprocess.run(search, capture_output=True).returncode


def has_the_keys() -> bool:
    """A key that is pressed sooner is lost."""
    asked = ("xdotool", "getwindowfocus", "getwindowname")
    return subprocess.run(asked, capture_output=True).stdout.startswith(b"Kitahama")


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
        self.home, self.installer = self.files / "home", next(self.packages.glob("*-setup.exe"))
        self.firewall = self.wine.prefix / "drive_c" / "netsh.log"
        remove(self.firewall)
        self.wine.environment["KITAHAMA_HOME"] = "C:\\研修 files\\home"

    def take(self) -> None:
        try:
            self.wine.run("reg", "delete", _INSTALLED, "/f")  # A tour that failed has left it.
            self._unzip()
            self._fail_to_install()
            program = self._install()
            self._use_the_command(program)
            self._trade(program)
            self._keep_an_account(program)
            self._sit_a_shift(program)
            self._certify(program)
            self._read_the_manual(program)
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

    def _fail_to_install(self) -> None:
        blocked = emptied(self.wine.prefix / "drive_c" / "blocked")
        (blocked / "file").touch()
        (blocked / "python.exe").mkdir()
        for place, what in (("\\file\\Kitahama", "its folder"), ("", "one of its files")):
            status, _ = self.wine.run(self.installer, "/S", f"/D=C:\\blocked{place}")
            expect(status == 3, f"a silent install that cannot write {what} exits with 3")
        remove(blocked)

    def _rules(self) -> int:
        """How many the firewall would have by now. Under Wine, everyone is an administrator."""
        asked = self.firewall.read_text("latin-1") if self.firewall.exists() else ""
        return asked.rpartition("delete rule")[2].count("add rule")

    def _install(self) -> Path:
        status, printed = self.wine.run(self.installer, "/S")
        users = self.wine.prefix / "drive_c" / "users"
        found = list(users.glob("*/AppData/Local/Programs/Kitahama/Kitahama.exe"))
        expect(not status and found, "it installs into the user's own folder", printed)
        expect(list(users.glob("*/AppData/Roaming/**/Kitahama.lnk")), "it is in the Start menu")
        expect(not self.firewall.exists(), "it leaves the firewall alone unless it is asked")
        self.firewall.mkdir()  # so that the stand-in for netsh fails
        status, _ = self.wine.run(self.installer, "/S", "/FIREWALL")
        expect(status == 4, "it exits with 4 if the firewall refuses the rule")
        self.firewall.rmdir()
        status, _ = self.wine.run(self.installer, "/S", "/FIREWALL")
        expect(not status and self._rules() == 2, "/FIREWALL lets both programs through")
        status, _ = self.wine.run(self.installer, "/S")
        expect(not status and self._rules() == 2, "an upgrade keeps them, and adds no more")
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
        expect(commands_in(recorded) == 1, "the window takes a click, and records the order")
        session = Path(shutil.copy(recorded, self.files / "朝 1.kitahama"))
        # Windows reads a user's own file types too. Wine 8 reads only the machine's.
        for key in (".kitahama", "Kitahama.Session"):
            self.wine.run(
                "reg", "copy", rf"HKCU\Software\Classes\{key}", rf"HKCR\{key}", "/s", "/f"
            )
        opened = self.wine.start("start", "/wait", session.name, cwd=self.files)
        wait_for(Path(f"{session}-lock").exists, "the session to open")
        self._buy("session", opened)
        expect(commands_in(session) == 2, "a double click opens a session, which goes on")

    def _keep_an_account(self, program: Path) -> None:
        (self.files / "口座.yaml").write_text(_ACCOUNT, "utf-8")
        status, printed = self._command(program, "run", "口座.yaml", "--save", "口座.kitahama")
        expect(not status, "an account buys what its cash allows, and no more", printed)
        terminal = self._open("account", program, "口座.kitahama")
        self._press("account", "ctrl+shift+a")
        self._quit("account", terminal)

    def _sit_a_shift(self, program: Path) -> None:
        shutil.copy(program / SITE / "resources/shifts/1-quiet-morning.yaml", self.files / "1.yaml")
        status, printed = self._command(program, "run", "1.yaml", "--seed", "1")
        expect(not status and "PASS" in printed, "the model operator passes a shift", printed)
        before = set(self.home.rglob("*.kitahama"))
        terminal = self._open("shift", program, "1.yaml")
        self._press("shift", "F12")
        self._quit("shift", terminal, "Tab", "space")  # It asks first.
        new = set(self.home.rglob("*.kitahama")) - before
        expect(any(commands_in(one, "BeginShift") for one in new), "F12 begins one in the window")

    def _certify(self, program: Path) -> None:
        status, printed = self._command(program, "certify", "--report", "報告.html", "--example")
        is_written = (self.files / "報告.html").exists()
        expect(not status and is_written, "certify passes the example system", printed)

    def _read_the_manual(self, program: Path) -> None:
        status, printed = self.wine.run(program / "python.exe", "-c", _LOAD_PICTURES)
        is_whole = not status and "shown " in printed and "lost " not in printed
        expect(is_whole, "every picture of the manual is there, and can be read", printed)
        terminal = self._open("manual", program, *_MARKET, "--paused")
        run("xdotool", "key", "ctrl+shift+p")  # It finds the menu's item, wherever that stands.
        wait_for(lambda: is_shown("Find a command"), "the box that finds a command")
        self._press("manual", *"manual", "Return", pause=0.5)
        wait_for(lambda: is_shown("Manual"), "Help > Manual")
        self._press("manual", "Down", pause=10)  # to a page with a picture
        self._press("quitting", "Escape")
        self._quit("manual", terminal)
        print("pass  Help > Manual opens", flush=True)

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
        expect(commands_in(session) == 1, "it joins a class hosted on Linux, and trades there")

    def _command(self, program: Path, *arguments: str) -> tuple[int, str]:
        return self.wine.run(program / "kitahama.com", *arguments, cwd=self.files)

    def _open(self, name: str, program: Path, *arguments: str) -> subprocess.Popen[str]:
        terminal = self.wine.start(program / "Kitahama.exe", *arguments, cwd=self.files)
        self._ticket(name)
        return terminal

    def _ticket(self, name: str) -> tuple[int, int]:
        picture = self.pictures / f"{name}.png"
        wait_for(lambda: buy_button(picture), f"the window; see {picture}")
        wait_for(has_the_keys, f"the window to take the focus; see {picture}")
        run("xdotool", "key", "ctrl+shift+p")  # A window that answers has finished starting.
        wait_for(lambda: is_shown("Find a command"), f"the window to answer; see {picture}")
        self._press(name, "Escape")
        wait_for(lambda: not is_shown("Find a command"), f"Esc to be heard; see {picture}")
        return wait_for(lambda: buy_button(picture), f"the window; see {picture}")

    def _press(self, name: str, *keys: str, pause: float = 3) -> None:
        """And takes a picture."""
        for key in keys:
            run("xdotool", "key", key, "sleep", str(pause))
        run("import", "-window", "root", self.pictures / f"{name}.png")

    def _buy(self, name: str, terminal: subprocess.Popen[str]) -> None:
        x, y = self._ticket(name)
        run("xdotool", "mousemove", str(x), str(y), "sleep", "0.5", "click", "1", "sleep", "3")
        self._press(name)
        self._quit(name, terminal)

    def _quit(self, name: str, terminal: subprocess.Popen[str], *answer: str) -> None:
        self._press("quitting", "ctrl+q", *answer)
        wait_for(lambda: terminal.poll() is not None, f"Ctrl+Q to close the {name}")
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
        expect(not self._rules(), "and the firewall's rules")
