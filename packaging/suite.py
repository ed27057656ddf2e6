"""The project's tests, on the Python and the trimmed Qt of the Windows package."""

import os
import tomllib
from pathlib import Path
from typing import Final

from wine import Wine
from workshop import ROOT, SITE, copy_source, link_copy, pip_install, remove

_NOT_FOR_TESTS: Final = ("import-linter", "mypy", "ruff", "types-", "sortedcontainers-stubs")
# It needs Qt's translation compiler, which the package leaves out.
_LEFT_OUT: Final = "tests/test_translations.py::test_the_compiled_file_is_that_of_the_source"


def parts_of_suite() -> list[str]:
    """The engine's by folder and the screen's by file, so that a crash costs few results."""
    files = [path.relative_to(ROOT) for path in ROOT.glob("tests/**/test_*.py")]
    parts = {Path(*file.parts[:3]) if file.parts[1] == "engine" else file for file in files}
    return sorted(part.as_posix() for part in parts)


def _test_python(folder: Path) -> Path:
    """The package without Kitahama, which the tests take from the source, and with pytest."""
    link_copy(folder / "Kitahama", home := folder / "test-python")
    own = [home / SITE / name for name in ("engine", "terminal", "resources")]
    remove(*own, *home.glob("*._pth"), *(home / SITE).glob("kitahama-*"))
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    tools = project["optional-dependencies"]["dev"]
    pip_install(folder, home / SITE, *(t for t in tools if not t.startswith(_NOT_FOR_TESTS)))
    return home / "python.exe"


def run_suite(folder: Path, parts: list[str]) -> bool:
    """Prints each part's last line, and keeps the rest in a log."""
    os.nice(10)  # They take long.
    wine, python = Wine(folder, "tests"), _test_python(folder)
    source, passed = copy_source(folder / "test-source"), True
    (logs := folder / "logs").mkdir(exist_ok=True)
    for part in parts or parts_of_suite():
        pytest = (python, "-m", "pytest", "-q", "--tb=short", "--deselect", _LEFT_OUT, part)
        status, printed = wine.run(*pytest, cwd=source, QT_QPA_PLATFORM="windows")
        log = logs / f"{'-'.join(Path(part.partition('::')[0]).with_suffix('').parts)}.txt"
        log.write_text(printed, "utf-8")
        summary = printed.strip().rpartition("\n")[2]
        print(
            f"FAIL  {part}: {summary} ({log})" if status else f"pass  {part}: {summary}", flush=True
        )
        passed &= not status
    return passed
