"""Optional tones for a fill, a refusal and a halt, through the system's own player."""

import sys
import wave
from math import pi, sin
from pathlib import Path
from shutil import which
from struct import pack
from typing import Final

from PySide6.QtCore import QObject, QProcess
from PySide6.QtWidgets import QApplication

from terminal.look.home import data_folder
from terminal.shell.notices import Announcer
from terminal.workspace import Application, Workspace

# Each note's pitch in hertz and length in seconds.
_TUNES: Final = {
    "fill": ((880, 0.06), (1320, 0.1)),
    "refusal": ((220, 0.12), (175, 0.2)),
    "halt": ((660, 0.15), (495, 0.15), (660, 0.15), (495, 0.15)),
}
_RATE: Final = 22_050
_LOUDNESS: Final = 9_000  # of 32,767
_PLAYERS: Final = ("afplay", "paplay", "pw-play", "aplay")


def _write(path: Path, name: str) -> None:
    samples: list[int] = []
    for pitch, seconds in _TUNES[name]:
        length = round(seconds * _RATE)
        # Each note swells and fades, or it would click.
        shape = (sin(pi * n / length) * sin(2 * pi * pitch * n / _RATE) for n in range(length))
        samples += (round(_LOUDNESS * height) for height in shape)
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as file, wave.open(file, "wb") as sound:
        sound.setparams((1, 2, _RATE, len(samples), "NONE", ""))
        sound.writeframes(pack(f"={len(samples)}h", *samples))


class Speaker(QObject):
    """One for all windows, so that a halt sounds once."""

    def __init__(self, terminal: Application) -> None:
        super().__init__(terminal)
        self._settings = terminal.settings
        self._written: set[str] = set()
        self._players = {name: QProcess(self) for name in _TUNES}
        terminal.quitting.connect(self._stop)

    def play(self, name: str) -> None:
        if not self._settings.sounds:
            return
        path = data_folder() / "sounds" / f"{name}.wav"
        try:
            if name not in self._written:
                _write(path, name)
                self._written.add(name)
            self._start(name, path)
        except (OSError, RuntimeError):  # no folder to write in, no player or no sound card
            QApplication.beep()

    def _start(self, name: str, path: Path) -> None:
        if sys.platform == "win32":
            import winsound

            winsound.PlaySound(str(path), winsound.SND_FILENAME | winsound.SND_ASYNC)
        elif not (program := next(filter(None, map(which, _PLAYERS)), None)):
            QApplication.beep()
        elif self._players[name].state() == QProcess.ProcessState.NotRunning:
            self._players[name].start(program, [str(path)])

    def _stop(self) -> None:
        for player in self._players.values():
            player.kill()
            player.waitForFinished()


def install(window: Workspace, announcer: Announcer, speaker: Speaker) -> None:
    settings, menu = window.settings, window.menus["settings"]

    def toggle() -> None:
        settings.sounds = not settings.sounds
        speaker.play("fill")

    action = window.offer("sounds", toggle)
    action.setCheckable(True)
    menu.aboutToShow.connect(lambda: action.setChecked(settings.sounds))
    announcer.alerted.connect(speaker.play)
