"""A demo as it is shown: scene by scene, and a scene that lasts, moment by moment."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Final

from engine.messages.commands import Clock, Wait
from engine.messages.events import Auctioned, Event, Halted, MarginCalled, Mismatched, Rejected
from engine.scenario.reading import Do, Expect
from engine.training.lessons import PANELS, Demo, Move, Scene, Text
from engine.training.stage import OnRecord, Opener, Stage

_JUMP_SECONDS: Final = 5  # A jump of the clock is shown for as long as a wait of so many.
_FRAMES_A_SECOND: Final = 10
_WORTH_EXPLAINING: Final = (Auctioned, Halted, MarginCalled, Mismatched, Rejected)


class Showing:
    """Place -1 is the briefing. What the presenter does during a scene is undone after it."""

    def __init__(self, demo: Demo, opener: Opener, on_record: OnRecord | None = None) -> None:
        self.demo = demo
        self.stage = Stage(demo, opener, on_record)
        self._scenes: list[list[Event]] = []  # the events of each that has been played
        self._checkpoints = [self.stage.checkpoint()]
        self._to_come: list[tuple[float, Move]] = []  # of a scene that lasts, with their times
        self._shown = 0.0  # seconds of it
        self._disturbed = False  # by the presenter, while it lasted

    @property
    def place(self) -> int:
        return len(self._scenes) - 1

    @property
    def scene(self) -> Scene | None:
        return self.demo.scenes[self.place] if self._scenes else None

    @property
    def events(self) -> list[Event]:
        return [event for scene in self._scenes for event in scene]

    @property
    def narration(self) -> Text:
        if not (scene := self.scene):
            return self.demo.briefing
        return scene.meanwhile if self.is_playing and scene.meanwhile else scene.say

    @property
    def picture(self) -> tuple[str, ...]:
        """The briefing has the first scene's."""
        scene = self.scene or self.demo.scenes[0]
        return scene.picture or PANELS[scene.light or "ladder"]

    @property
    def explained(self) -> Event | None:
        """A scene that lights the Why panel has it explain the latest thing of note."""
        scene = self.scene
        if not scene or scene.light != "why" or self.is_playing:
            return None
        noted = (event for event in reversed(self.events) if isinstance(event, _WORTH_EXPLAINING))
        shown = scene.contract  # Its family has auctions at the same moment.
        return next((e for e in noted if not isinstance(e, Auctioned) or e.symbol == shown), None)

    @property
    def is_playing(self) -> bool:
        return bool(self._to_come)

    @property
    def at_end(self) -> bool:
        return len(self._scenes) == len(self.demo.scenes) and not self.is_playing

    def forward(self, paced: bool = False) -> None:
        """If `paced`, a scene that lasts is left to `play_due`. One that is playing is finished."""
        if self.is_playing:
            self._play(len(self._to_come))
        elif not self.at_end:
            if self._disturbed:
                self.back()
                self.forward()
            self.stage.rewind(self._checkpoints[-1])
            scene = self.demo.scenes[self.place + 1]
            if paced and scene.lasts:
                self._to_come, self._shown = list(_timed(scene)), 0
            self._scenes.append([] if self._to_come else self.stage.play(scene.steps))
            self._checkpoints.append(self.stage.checkpoint())
            if self.let_pass(0):
                self.play_due()

    def let_pass(self, seconds: float) -> bool:
        """So much real time has passed. True if that makes a part of the scene due."""
        self._shown += seconds
        return bool(self._to_come) and self._to_come[0][0] <= self._shown

    def play_due(self) -> None:
        """It never hurries: a slow computer shows the scene for longer."""
        due = self._to_come[0][0]
        self._shown = min(self._shown, due + 1 / _FRAMES_A_SECOND)
        self._play(sum(time == due for time, _ in self._to_come))

    def back(self) -> None:
        if self._scenes:
            del self._scenes[-1], self._checkpoints[-1]
            self._to_come, self._disturbed = [], False
            self.stage.rewind(self._checkpoints[-1])

    def _play(self, count: int) -> None:
        moves, self._to_come = self._to_come[:count], self._to_come[count:]
        self._disturbed |= self.stage.checkpoint() != self._checkpoints[-1]
        self._scenes[-1] += self.stage.play(move for _, move in moves)
        self._checkpoints[-1] = self.stage.checkpoint()


def _timed(scene: Scene) -> Iterator[tuple[float, Move]]:
    """Each step with the second at which it is shown. Waits are cut up, so that the market moves.

    Expectations would see only the last piece. They are checked when the demo is opened.
    """
    total, passed = sum(map(_length, scene.steps)) or 1, 0.0
    for move in scene.steps:
        length = scene.lasts * _length(move) / total
        if isinstance(move, Do) and isinstance(move.command, Wait):
            pieces = max(1, round(length * _FRAMES_A_SECOND))
            piece = Decimal(int(1000 * move.command.seconds / pieces)) / 1000
            for number in range(1, pieces + 1):
                seconds = piece if number < pieces else move.command.seconds - piece * (pieces - 1)
                yield passed + length * number / pieces, Do(move.line, Wait(seconds))
        elif not isinstance(move, Expect):
            yield passed + length, move
        passed += length


def _length(move: Move) -> float:
    command = move.command if isinstance(move, Do) else None
    if isinstance(command, Wait):
        return float(max(command.seconds, Decimal(0)))
    return _JUMP_SECONDS * isinstance(command, Clock)
