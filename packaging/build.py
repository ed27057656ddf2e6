"""Builds Kitahama for Windows, on Linux: an installer for one user, and a zip."""

import shutil
import struct
from pathlib import Path
from typing import Final

import contents
from PySide6.QtCore import QBuffer, QSize
from PySide6.QtGui import QImageReader, QImageWriter
from workshop import (
    HERE,
    MINGW,
    PYTHON,
    PYTHON_DLL,
    ROOT,
    SITE,
    build_python,
    conda,
    copy_source,
    emptied,
    parser_for,
    pip_install,
    require,
    run,
)

ICON_SIZES: Final = (16, 24, 32, 48, 64, 256)
# pip reads "only on Windows" by the system that it runs on, and so would leave these out.
_ONLY_ON_WINDOWS: Final = ("tzdata", "colorama")


def icon() -> bytes:
    """An .ico file: a table of sizes, and then a PNG for each."""
    table, pictures = struct.pack("<3H", 0, 1, len(ICON_SIZES)), b""
    for size in ICON_SIZES:
        drawing, png = QImageReader(str(ROOT / "resources" / "icon.svg")), QBuffer()
        drawing.setScaledSize(QSize(size, size))
        if not QImageWriter(png, b"png").write(drawing.read()):
            raise SystemExit(f"The icon cannot be drawn: {drawing.errorString()}")
        start = 6 + 16 * len(ICON_SIZES) + len(pictures)
        table += struct.pack("<4B2H2I", size % 256, size % 256, 0, 0, 1, 32, png.size(), start)
        pictures += png.data().data()
    return table + pictures


def add_libraries(folder: Path, scratch: Path, program: Path) -> str:
    """Kitahama, and all that pyproject.toml says it needs. Returns its version."""
    python, source = build_python(folder), copy_source(scratch / "source")
    run(python, "-m", "pip", "wheel", "--no-deps", "--wheel-dir", scratch, source)
    (wheel,) = scratch.glob("*.whl")
    pip_install(folder, program / SITE, wheel, *_ONLY_ON_WINDOWS)
    contents.trim(program / SITE)
    # The folder may be read-only, and a zip keeps no exact times to check bytecode by.
    unchecked = ("--invalidation-mode", "unchecked-hash")
    run(python, "-I", "-m", "compileall", "-q", *unchecked, "-s", program, program / "Lib")
    return wheel.name.split("-")[1]


def add_launchers(scratch: Path, program: Path, version: str) -> None:
    numbers = ",".join(part for part in version.split(".") if part.isdigit())
    described = (f"-DNUMBERS={numbers}", "-I", HERE, HERE / "launcher.rc", "launcher.o")
    run(f"{MINGW}windres", *described, cwd=scratch)
    # Python counts on more stack than the linker's default, to stop deep recursion in time.
    flags = ("-O2", "-s", "-municode", "-Wl,--stack,8388608", f'-DPYTHON_DLL="{PYTHON_DLL}"')
    sources = (HERE / "launcher.c", scratch / "launcher.o")
    # A prompt tries .com before .exe, so `kitahama` there is the one that can print.
    for name, kind in (("Kitahama.exe", "-mwindows"), ("kitahama.com", "-mconsole")):
        run(f"{MINGW}gcc", *flags, kind, *sources, "-o", program / name)


def removal(program: Path) -> str:
    """The uninstaller's commands: every file by name, and each folder after what is in it."""
    lines = []
    for path in sorted(program.rglob("*"), reverse=True):
        name = "\\".join(path.relative_to(program).parts).replace("$", "$$")
        lines.append(f'{"RMDir" if path.is_dir() else "Delete"} "$INSTDIR\\{name}"\n')
    return "".join(lines)


def make_installer(scratch: Path, program: Path, version: str, output: Path) -> None:
    (scratch / "removal.nsh").write_text(removal(program), "utf-8")
    names = {
        "VERSION": version,
        "PROGRAM": program,
        "ICON": scratch / "kitahama.ico",
        "REMOVAL": scratch / "removal.nsh",
        "OUTPUT": output,
    }
    defined = [f"-D{name}={value}" for name, value in names.items()]
    run("makensis", "-V2", "-WX", "-INPUTCHARSET", "UTF8", *defined, HERE / "installer.nsi")


def main() -> None:
    folder = parser_for(__doc__).parse_args().folder
    require("git", "micromamba", "makensis", f"{MINGW}gcc", f"{MINGW}windres", f"{MINGW}objdump")
    scratch, packages = emptied(folder / "scratch"), emptied(folder / "packages")
    program = emptied(folder / "Kitahama")
    print("Gathering Python and the libraries", flush=True)
    python = conda(folder, f"python={PYTHON}", "win-64")
    contents.add_python(python, program)
    contents.add_licences(python, program)
    version = add_libraries(folder, scratch, program)
    (scratch / "kitahama.ico").write_bytes(icon())
    add_launchers(scratch, program, version)
    print("Compressing", flush=True)
    shutil.make_archive(str(packages / f"Kitahama-{version}"), "zip", folder, program.name)
    make_installer(scratch, program, version, packages / f"Kitahama-{version}-setup.exe")
    for package in sorted(packages.iterdir()):
        print(f"{package.stat().st_size / 1e6:.0f} MB  {package}")


if __name__ == "__main__":
    main()
