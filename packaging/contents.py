"""What goes into the Windows package: Python, as much of Qt as is used, and their licences."""

import json
import re
import shutil
from collections.abc import Iterable
from pathlib import Path
from typing import Final

from workshop import PYTHON_DLL, imports_of, remove

_UNUSED_PYTHON: Final = (
    *("test", "idlelib", "tkinter", "turtledemo", "ensurepip", "venv", "site-packages"),
    *("__pycache__", "_tkinter.pyd", "_test*.pyd", "_ctypes_test.pyd", "xxlimited*", "*.ico"),
    "_wmi.pyd",  # With it, `platform` asks a system service, which can take seconds.
)
_UNUSED_LIBRARIES: Final = ("numpy/**/tests", "pyqtgraph/examples", "**/*.pyi", "**/*.lib")
# pyqtgraph imports these whatever it is asked to draw.
_QT_OF_PYQTGRAPH: Final = ("QtOpenGL", "QtOpenGLWidgets", "QtSvg", "QtTest")
_QT_PARTS: Final = (
    "plugins/platforms/qwindows.dll",
    "plugins/platforms/qoffscreen.dll",
    "plugins/imageformats/qsvg.dll",  # for the icon
    "translations/qtbase_ja.qm",
)
# Qt's wheels name these licences, but do not hold their texts.
_GNU_TEXTS: Final = [Path("/usr/share/common-licenses", name) for name in ("LGPL-3", "GPL-3")]
_QT_NOTICE: Final = """\
Qt and Qt for Python (PySide6) are copyright The Qt Company Ltd. and other contributors, and are
used under the GNU Lesser General Public License, version 3. Their libraries are unchanged, in
Lib\\site-packages\\PySide6 and shiboken6, where you may replace them. Their source code is at
https://code.qt.io. The list of what others wrote in them, with each part's licence, is in
Lib\\site-packages\\pyside6_essentials-*.dist-info\\sboms.
"""


def add_python(environment: Path, program: Path) -> None:
    """From a conda environment, into the plain layout that needs no activation."""
    for name in ("Lib", "DLLs"):
        unused = shutil.ignore_patterns(*_UNUSED_PYTHON)
        shutil.copytree(environment / name, program / name, ignore=unused)
    for pattern in ("python.exe", "python3*.dll", "vcruntime140.dll", "vcruntime140_1.dll"):
        for file in environment.glob(pattern):
            shutil.copy(file, program)
    binaries = [program / PYTHON_DLL, *program.glob("DLLs/*.pyd")]
    for library in needed_by(binaries, (environment / "Library" / "bin").glob("*.dll")):
        shutil.copy(library, program)
    # This file shuts out any other Python on the PC, and its environment variables.
    (program / PYTHON_DLL).with_suffix("._pth").write_text("Lib\nDLLs\nLib\\site-packages\n")


def needed_by(binaries: Iterable[Path], libraries: Iterable[Path]) -> set[Path]:
    """Those of the libraries that the binaries load, at first hand or not."""
    left = {path.name.lower(): path for path in libraries if not _is_of_windows(path)}
    needed, unread = set(), list(binaries)
    while unread:
        found = [left.pop(name) for name in imports_of(unread.pop()) if name in left]
        needed.update(found)
        unread += found
    return needed


def _is_of_windows(library: Path) -> bool:
    return library.name.startswith(("api-ms-", "ucrtbase"))


def qt_modules(site: Path) -> set[str]:
    sources = "\n".join(path.read_text("utf-8") for path in site.glob("terminal/**/*.py"))
    imports = re.findall(r"^\s*(?:from|import) PySide6\b.*", sources, re.MULTILINE)
    return {*re.findall(r"\bQt[A-Z]\w+", "\n".join(imports)), *_QT_OF_PYQTGRAPH}


def trim(site: Path) -> None:
    qt = site / "PySide6"
    kept = {qt / part for part in _QT_PARTS} | {qt / f"{name}.pyd" for name in qt_modules(site)}
    kept |= needed_by([path for path in kept if path.suffix != ".qm"], qt.glob("*.dll"))
    kept |= {*qt.glob("*.py"), *qt.glob("support/*.py")}
    remove(*(path for path in list(qt.rglob("*")) if path.is_file() and path not in kept))
    for folder in sorted(qt.rglob("*"), reverse=True):
        if folder.is_dir() and not any(folder.iterdir()):
            folder.rmdir()
    remove(*(path for pattern in _UNUSED_LIBRARIES for path in list(site.glob(pattern))))
    remove(*site.glob("*.dist-info/direct_url.json"))  # It names the folder of the build.


def add_licences(environment: Path, program: Path) -> None:
    """Of what no wheel brings its own for. The About box lists these beside the wheels'."""
    folder = program / "licences"
    folder.mkdir()
    texts = [_QT_NOTICE, *(path.read_text("utf-8") for path in _GNU_TEXTS)]
    (folder / "Qt.txt").write_text("\n\n".join(texts), "utf-8")
    shipped = {path.name for path in program.glob("*.dll")}
    for record in environment.glob("conda-meta/*.json"):
        package = json.loads(record.read_text("utf-8"))
        if shipped.isdisjoint(Path(name).name for name in package["files"]):
            continue
        files = sorted(Path(package["extracted_package_dir"]).glob("info/licenses/*"))
        plain = [path for path in files if path.suffix.lower() not in (".rtf", ".docx")]
        texts = [package["license"], *(path.read_text("utf-8", "replace") for path in plain)]
        name = f"{package['name']} {package['version']}.txt"
        (folder / name).write_text("\n\n".join(texts), "utf-8")
