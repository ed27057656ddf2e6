"""Runs Kitahama from a checkout, with nothing but Python installed.

python start.py [ARGS]        as the `kitahama` command
python start.py test [ARGS]   the tests; ARGS go to pytest
"""

import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

if sys.version_info < (3, 11):  # noqa: UP036 (an older Python deserves a plain answer)
    sys.exit(f"Kitahama needs Python 3.11 or later, and this is {sys.version.split()[0]}.")

import tomllib

from terminal.cli.qt_libraries import (
    advice,
    install_command,
    is_root,
    missing_libraries,
    qt_platform,
)

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def succeeds(*command: object) -> bool:
    """Set-up talks on standard error, which leaves standard output to `run --events`."""
    return subprocess.call([str(word) for word in command], stdout=sys.stderr) == 0


def install_packages(testing: bool) -> None:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    wanted = project["dependencies"] + (project["optional-dependencies"]["dev"] if testing else [])
    constraints, stamp = ROOT / "constraints.txt", VENV / "installed.txt"
    terms = {str(ROOT), *constraints.read_text("utf-8").splitlines(), *wanted}
    installed = stamp.read_text("utf-8").splitlines() if stamp.exists() and PYTHON.exists() else []
    if terms.issubset(installed):
        return
    print(f"Setting up {VENV}. This happens once.", file=sys.stderr)
    print(f"pip installs there, with what they need: {', '.join(wanted)}", file=sys.stderr)
    if str(ROOT) not in installed and not succeeds(sys.executable, "-m", "venv", "--clear", VENV):
        sys.exit(f"Could not make {VENV}. On Debian or Ubuntu: sudo apt-get install python3-venv")
    pip = (PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check")
    if not succeeds(*pip, "--constraint", constraints, *wanted):
        sys.exit("Could not install the packages. Mend what pip reports above, and start again.")
    stamp.write_text("\n".join(sorted(terms)) + "\n", "utf-8")


def may_install() -> bool:
    """With no terminal to ask on, as on a build server, only if that takes no password."""
    if not (sys.stdin and sys.stdin.isatty() and sys.stderr.isatty()):
        return is_root() or succeeds("sudo", "-n", "true")
    print("Run it now? [y/N] ", end="", file=sys.stderr, flush=True)
    return sys.stdin.readline().strip().lower() in ("y", "yes")


def install_qt_libraries(platform: str) -> None:
    if not (missing := missing_libraries(platform)):
        return
    command = install_command(missing)
    if command and (is_root() or shutil.which("sudo")):
        print(f"Qt needs system libraries. This installs them:\n\n  {command}\n", file=sys.stderr)
        if may_install():
            succeeds("env", "DEBIAN_FRONTEND=noninteractive", "sh", "-c", command)
    if missing := missing_libraries(platform):
        sys.exit(advice(missing))


def main(arguments: list[str]) -> int:
    testing = arguments[:1] == ["test"]
    if testing:
        os.chdir(ROOT)
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
        # Or each process that a test starts would compile the whole program again.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        arguments = [
            "pytest",
            *(arguments[1:] or ["--numprocesses", "auto", "--maxprocesses", "4"]),
        ]
    else:
        arguments = ["terminal", *arguments]
    windowless = not testing and arguments[1:2] in (
        ["run"],
        ["report"],
        ["--version"],
        ["--help"],
        ["-h"],
    )
    if qt_platform() and not windowless:
        install_qt_libraries(qt_platform())
    install_packages(testing)
    os.environ["PYTHONPATH"] = str(ROOT)
    command = [str(PYTHON), "-P", "-m", *arguments]
    if os.name != "nt":  # On Windows, exec would hand the prompt back at once.
        os.execv(PYTHON, command)
    signal.signal(signal.SIGINT, lambda *_: None)  # Ctrl-C is the child's, to stop in good order.
    return subprocess.call(command)


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
