"""The parts of the Windows build that need neither Wine nor a download."""

import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest
from PySide6.QtGui import QImage

ROOT = Path(__file__).parent.parent


@pytest.fixture
def build(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "packaging")
    return import_module("build")


def test_the_icon_holds_the_drawing_in_each_size(qapp, build):
    icon = build.icon()
    assert icon[:6] == bytes([0, 0, 1, 0, 6, 0])
    for place, size in enumerate((16, 24, 32, 48, 64, 256)):
        entry = icon[6 + 16 * place :][:16]
        length, start = (int.from_bytes(entry[at : at + 4], "little") for at in (8, 12))
        picture = QImage.fromData(icon[start : start + length])
        assert (entry[0], picture.width()) == (size % 256, size)
        assert picture.pixelColor(size * 23 // 32, size * 26 // 32).name() == "#f4737c"


def test_the_uninstaller_names_each_file_before_its_folder(build, tmp_path):
    (tmp_path / "Lib").mkdir()
    (tmp_path / "Lib" / "a$b.py").touch()
    assert build.removal(tmp_path).splitlines() == [
        r'Delete "$INSTDIR\Lib\a$$b.py"',
        r'RMDir "$INSTDIR\Lib"',
    ]


def test_the_package_keeps_every_part_of_qt_that_the_terminal_loads(build):
    script = """
import importlib, pkgutil, sys, terminal
for module in pkgutil.walk_packages(terminal.__path__, "terminal."):
    module.name.endswith("__main__") or importlib.import_module(module.name)
print(*(name[8:] for name in sys.modules if name.startswith("PySide6.Qt")))
"""
    loaded = subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True).split()
    assert "QtWidgets" in loaded and set(loaded) <= build.contents.qt_modules(ROOT)
