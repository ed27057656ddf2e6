import sys

import pytest

from engine.basics.errors import InputError
from terminal.cli import qt_libraries
from terminal.cli.display import check_display

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux can lack these")


@pytest.fixture(autouse=True)
def no_display(monkeypatch):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)


@pytest.mark.parametrize("platform", ["", "xcb"])
def test_no_display_points_to_run(monkeypatch, platform):
    monkeypatch.setenv("QT_QPA_PLATFORM", platform)
    with pytest.raises(InputError, match=r"no display.*kitahama run"):
        check_display()


def test_a_display_that_cannot_be_opened_points_to_run(monkeypatch):
    monkeypatch.setenv("DISPLAY", "nonsense")
    monkeypatch.setattr(qt_libraries, "_loads", lambda file: True)
    with pytest.raises(InputError, match=r"nonsense cannot be opened.*kitahama run"):
        check_display()


@pytest.mark.parametrize(
    ("manager", "remedy"),
    [
        ("apt-get", "sudo apt-get update && sudo apt-get install -y libxcb-icccm4\n"),
        ("dnf", "sudo dnf install -y 'libxcb-icccm.so.4()(64bit)'\n"),
        ("pacman", "sudo pacman -S --needed --noconfirm xcb-util-wm\n"),
        ("nix", "libxcb-icccm.so.4. Install their packages."),
    ],
)
def test_the_library_that_is_really_missing_is_named(monkeypatch, manager, remedy):
    monkeypatch.setenv("DISPLAY", "nonsense")
    monkeypatch.setattr(qt_libraries, "_loads", lambda file: "icccm" not in file)
    monkeypatch.setattr(qt_libraries, "is_root", lambda: False)
    monkeypatch.setattr("shutil.which", lambda name: name == manager)
    with pytest.raises(InputError) as caught:
        check_display()
    assert str(caught.value).endswith(remedy)


def test_only_x11_needs_the_x11_libraries(monkeypatch):
    monkeypatch.setattr(qt_libraries, "_loads", lambda file: "xcb-cursor" not in file)
    assert qt_libraries.missing_libraries("offscreen") == []
    assert [found.debian for found in qt_libraries.missing_libraries("xcb")] == ["libxcb-cursor0"]
