"""`start.py` installs nothing on the system unannounced."""

import io
import sys

import pytest

import start
from terminal.cli.qt_libraries import Library


@pytest.mark.parametrize(
    ("terminal", "typed", "installs"),
    [(True, "y\n", True), (True, "\n", False), (True, "", False), (False, "", True)],
)
def test_it_says_what_it_will_install_and_asks_if_it_can(monkeypatch, terminal, typed, installs):
    class Stream(io.StringIO):
        def isatty(self):
            return terminal

    ran, missing = [], [Library("libEGL.so.1", "libegl1", "libglvnd")]
    monkeypatch.setattr(sys, "stdin", Stream(typed))
    monkeypatch.setattr(sys, "stderr", said := Stream())
    monkeypatch.setattr(start, "is_root", lambda: True)
    monkeypatch.setattr(start, "install_command", lambda missing: "install libegl1")
    monkeypatch.setattr(start, "missing_libraries", lambda platform: [] if ran else missing)
    monkeypatch.setattr(start, "succeeds", lambda *words: ran.append((said.getvalue(), words[-1])))
    if installs:
        start.install_qt_libraries("xcb")
        ((before, command),) = ran
        assert command == "install libegl1" and command in before
    else:
        with pytest.raises(SystemExit, match="libEGL"):
            start.install_qt_libraries("xcb")
        assert not ran
    assert ("[y/N]" in said.getvalue()) == terminal
