"""The folder in which the Windows package is built and tried, and the programs that do it."""

import os
import re
import shutil
import subprocess
import sys
from argparse import ArgumentParser
from pathlib import Path
from typing import Final

from platformdirs import user_cache_path

HERE: Final = Path(__file__).resolve().parent
ROOT: Final = HERE.parent
PYTHON: Final = "3.13"
PYTHON_DLL: Final = f"python{PYTHON.replace('.', '')}.dll"
MINGW: Final = "x86_64-w64-mingw32-"
SITE: Final = Path("Lib", "site-packages")


def parser_for(description: str | None) -> ArgumentParser:
    parser = ArgumentParser(description=description)
    parser.add_argument(
        "--folder",
        type=lambda text: Path(text).resolve(),
        default=user_cache_path("kitahama-windows"),
        help="for the packages and all that goes into them (default: %(default)s)",
    )
    return parser


def require(*programs: str) -> None:
    if missing := [name for name in programs if not shutil.which(name)]:
        sys.exit(f"Not found: {', '.join(missing)}. docs/windows.md says what to install.")


def run(*command: str | Path, cwd: Path | None = None) -> str:
    """What it printed. A failure ends the build with that."""
    done = subprocess.run(
        command, cwd=cwd, stdin=subprocess.DEVNULL, capture_output=True, text=True, errors="replace"
    )
    if done.returncode:
        sys.exit(f"{done.stdout}{done.stderr}Failed: {' '.join(map(str, command))}")
    return done.stdout


def remove(*paths: Path) -> None:
    for path in paths:
        if path.is_dir():
            shutil.rmtree(path)
        else:
            path.unlink(missing_ok=True)


def emptied(folder: Path) -> Path:
    remove(folder)
    folder.mkdir(parents=True)
    return folder


def copy_source(to: Path) -> Path:
    """The checkout as it stands, without what git ignores."""
    emptied(to)
    listed = run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT)
    for name in listed.split("\0"):
        if (ROOT / name).is_file():
            (to / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(ROOT / name, to / name)
    return to


def conda(folder: Path, package: str, platform: str = "") -> Path:
    """An environment with one package of conda-forge's, kept for the next time."""
    place = folder / "conda" / f"{package.replace('=', '-')}-{platform or 'here'}"
    if not (ready := place / "ready").exists():
        remove(place)
        target = ("--platform", platform) if platform else ()
        channel = ("--override-channels", "--channel", "conda-forge")
        run("micromamba", "create", "--yes", *channel, *target, "--prefix", place, package)
        ready.touch()
    return place


def build_python(folder: Path) -> Path:
    """This system's Python of the package's version, as pip and the bytecode go by that."""
    return conda(folder, f"python={PYTHON}") / "bin" / "python"


def pip_install(folder: Path, site: Path, *wanted: str | Path) -> None:
    """Windows wheels, in the tested versions."""
    windows = ("--platform", "win_amd64", "--only-binary", ":all:", "--no-compile")
    places = ("--target", site, "--constraint", ROOT / "constraints.txt")
    run(build_python(folder), "-m", "pip", "install", *windows, *places, *wanted)
    remove(site / "bin")


def imports_of(binary: Path) -> dict[str, list[str]]:
    """Each library that a Windows binary needs, in lower case, and the functions it takes."""
    found = re.findall(r"DLL Name: (\S+)\n.*\n((?:.+\n)*)", run(f"{MINGW}objdump", "-p", binary))
    return {
        library.lower(): re.findall(r"\s([A-Za-z_?]\S*)$", functions, re.MULTILINE)
        for library, functions in found
    }


def link_copy(source: Path, to: Path) -> None:
    remove(to)
    shutil.copytree(source, to, copy_function=os.link)
