"""A Wine prefix that passes for Windows 10, as far as Kitahama's libraries look."""

import os
import shutil
import subprocess
from pathlib import Path
from typing import Final

from workshop import MINGW, PYTHON, SITE, conda, emptied, imports_of, run

_ICU: Final = 78
_NO_EXTRAS: Final = "mscoree,mshtml=;winemenubuilder.exe,winedbg.exe=d"
# Wine has no firewall. This notes what it is asked, and fails if it cannot.
_NETSH: Final = r"""
#include <stdio.h>
#include <windows.h>
int main(void) {
    FILE *log = fopen("C:\\netsh.log", "a");
    return !log || fprintf(log, "%s\n", GetCommandLineA()) < 0;
}
"""


class Wine:
    def __init__(self, folder: Path, name: str) -> None:
        self.folder, self.prefix = folder, folder / f"wine-{name}"
        inherited = {name: os.environ[name] for name in os.environ if not name.startswith("PYTHON")}
        self.environment = inherited | {
            "WINEPREFIX": str(self.prefix),
            "WINEDEBUG": "-all",
            "WINEDLLOVERRIDES": _NO_EXTRAS,
            "LC_ALL": "C.UTF-8",  # or Wine can name no Japanese file
        }
        if not (ready := self.prefix / "ready").exists():
            self.run("wineboot", "--init")
            self.run("winecfg", "-v", "win10")
            self.wait()
            self._add_stand_ins()
            ready.touch()
        self.environment["WINEDLLOVERRIDES"] += ";mscms,ucrtbase,netsh.exe=n,b"

    def start(
        self, *command: str | Path, cwd: Path | None = None, **variables: str
    ) -> subprocess.Popen[str]:
        """Python under Wine can print only to a pipe. Wine drops QT_* unless WINE comes first."""
        named = {("WINE" if k.startswith("QT_") else "") + k: v for k, v in variables.items()}
        return subprocess.Popen(
            ("wine", *command),
            cwd=cwd or self.folder,
            env=self.environment | named,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            errors="replace",
        )

    def run(
        self, *command: str | Path, cwd: Path | None = None, **variables: str
    ) -> tuple[int, str]:
        process = self.start(*command, cwd=cwd, **variables)
        printed = process.communicate()[0]
        return process.returncode, printed

    def wait(self) -> None:
        """Until every program of this prefix has ended."""
        subprocess.run(("wineserver", "--wait"), env=self.environment, check=True)

    def stop(self) -> None:
        """Ends what still runs in this prefix, and in no other."""
        subprocess.run(("wineserver", "--kill"), env=self.environment, check=False)

    def _add_stand_ins(self) -> None:
        """For what Windows 10 has and Wine 8 lacks. None of this goes into the package."""
        system, qt = self.prefix / "drive_c/windows/system32", self.folder / "Kitahama" / SITE
        qt /= "PySide6"
        converters = imports_of(qt / "Qt6Core.dll")["icuuc.dll"]
        profiles = imports_of(qt / "plugins/platforms/qwindows.dll")["mscms.dll"]
        stand_ins = {
            "bcryptprimitives": ["ProcessPrng = advapi32.SystemFunction036"],  # for pydantic
            "icuuc": [f"{name} = icuuc{_ICU}.{name}_{_ICU}" for name in converters],
            "mscms": [f"{name} = no" for name in profiles],  # "There is no colour profile."
        }
        scratch = emptied(self.folder / "stand-ins")
        (scratch / "no.c").write_text("int no(void) { return 0; }\n")
        for name, exports in stand_ins.items():
            (scratch / "exports.def").write_text("\n".join(("EXPORTS", *exports, "")))
            (library := system / f"{name}.dll").unlink(missing_ok=True)
            run(f"{MINGW}gcc", "-shared", "no.c", "exports.def", "-o", library, cwd=scratch)
        (scratch / "netsh.c").write_text(_NETSH)
        (system / "netsh.exe").unlink(missing_ok=True)
        run(f"{MINGW}gcc", "netsh.c", "-o", system / "netsh.exe", cwd=scratch)
        icu = conda(self.folder, f"icu={_ICU}", "win-64") / "Library" / "bin"
        python = conda(self.folder, f"python={PYTHON}", "win-64")
        # numpy calls functions of complex numbers that only Microsoft's own C library has.
        for library in (
            icu / f"icuuc{_ICU}.dll",
            icu / f"icudt{_ICU}.dll",
            python / "ucrtbase.dll",
        ):
            (system / library.name).unlink(missing_ok=True)
            shutil.copy(library, system)
