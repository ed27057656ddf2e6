"""A running Osaka Exchange for any Python test, with a FIX port.

The market runs in a process of its own. So this imports nothing named `engine`, `terminal` or
`resources`, which are names that your own project may have.
"""

import json
import subprocess
import sys
from contextlib import ExitStack, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Final, Self

__all__ = ["Market", "MarketError"]

_LAUNCHER: Final = Path(__file__).with_name("__main__.py")
_FILES: Final = ("market_file", "rules", "bars_file")
_CLOSING_SECONDS: Final = 30


class MarketError(Exception):
    """The market could not start, a step could not be read, or what was awaited did not come."""


class Market:
    """It starts when it is first used. `setup` takes the fields of a scenario's set-up."""

    def __init__(
        self,
        start: object = "2026-12-21 09:00",
        *,
        paused: bool = False,
        save: str | Path | None = None,
        **setup: object,
    ) -> None:
        files: dict[str, object] = {
            name: Path(str(setup[name])).absolute() for name in _FILES if name in setup
        }
        self._scenario: dict[str, object] = {"start": start, **setup, **files, "steps": []}
        self._flags = ["--paused"] * paused + ([f"--save={save}"] if save else [])
        self._cleaning = ExitStack()
        self._process: subprocess.Popen[bytes] | None = None

    def __enter__(self) -> Self:
        self._running()
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    @property
    def fix_port(self) -> int:
        """On 127.0.0.1, with no password."""
        self._running()
        return self._fix_port

    def do(self, command: str, /, **fields: object) -> list[dict[str, Any]]:
        """Returns its records. A rejection is one of them, and no error."""
        return self._play({"do": command, **fields})

    def show(self, view: str, /, **fields: object) -> list[dict[str, Any]]:
        return self._play({"show": view, **fields})

    def wait_for(self, record: str, /, within: float = 5, **fields: object) -> dict[str, Any]:
        """The first such record, or `fix` message, that no earlier call has returned."""
        return self._play({"await": record, "within": within, **fields})[0]

    def close(self) -> None:
        self._cleaning.close()

    def _running(self) -> subprocess.Popen[bytes]:
        if not self._process:
            folder = Path(self._cleaning.enter_context(TemporaryDirectory()))
            scenario, self._errors = folder / "market.json", folder / "errors.txt"
            scenario.write_text(json.dumps(self._scenario, default=str), "utf-8")
            serve = ["serve", str(scenario), "--control", "--fix-port=0", *self._flags]
            self._process = subprocess.Popen(
                [sys.executable, "-P", _LAUNCHER, *serve],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._cleaning.enter_context(self._errors.open("wb")),
            )
            self._cleaning.callback(_stop, self._process)
            self._fix_port: int = self._answer(self._process)["fix_port"]
        if self._process.returncode is not None:
            raise MarketError("The market is closed.")
        return self._process

    def _play(self, step: dict[str, object]) -> list[dict[str, Any]]:
        process = self._running()
        assert process.stdin
        with suppress(OSError):  # If it has ended, its missing answer says why.
            process.stdin.write(json.dumps(step, default=str).encode() + b"\n")
            process.stdin.flush()
        if "error" in (answer := self._answer(process)):
            raise MarketError(answer["error"])
        return list(answer["records"])

    def _answer(self, process: subprocess.Popen[bytes]) -> dict[str, Any]:
        assert process.stdout
        if line := process.stdout.readline():
            return dict(json.loads(line))
        process.wait()
        cause = self._errors.read_text("utf-8", "replace").strip()
        self.close()
        raise MarketError(cause or "The market has ended.")


def _stop(process: subprocess.Popen[bytes]) -> None:
    """It ends by itself when its input does, and only then is a saved session whole."""
    try:
        process.communicate(timeout=_CLOSING_SECONDS)
    except subprocess.TimeoutExpired:
        process.kill()
        process.communicate()
