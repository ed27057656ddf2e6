"""The class that this terminal hosts, on the market that it shows."""

from pathlib import Path
from socket import socket
from typing import Final

from PySide6.QtCore import QObject, Signal
from PySide6.QtNetwork import QAbstractSocket, QNetworkInterface

from engine.basics.errors import InputError
from engine.classroom import wire
from engine.classroom.lessons import to_set
from engine.classroom.link import Address
from engine.classroom.seating import SEEDS, limit_desks, with_desks
from engine.classroom.server import Classroom
from engine.host.ports import LOOPBACK, made_up_code
from engine.recording import Recording
from engine.training.demos.programme import DemoProgramme
from terminal import __version__
from terminal.look.words import say_fault
from terminal.panels.replay.rewind import Rewind
from terminal.panels.training.trainer import Trainer
from terminal.widgets.dialogs import attempt
from terminal.workspace import Application

EVERYWHERE: Final = "0.0.0.0"


def addresses_for(listen: str, port: int) -> list[Address]:
    """What a trainee should type. The system lists this computer's own: nothing is sent."""
    if listen not in (EVERYWHERE, "::"):
        return [Address(listen, port)]
    own = [a for a in QNetworkInterface.allAddresses() if not (a.isLoopback() or a.isLinkLocal())]
    is_old = QAbstractSocket.NetworkLayerProtocol.IPv4Protocol
    shown = [address for address in own if address.protocol() == is_old]
    if listen == "::":  # It serves both.
        shown += [address for address in own if address not in shown]
    return [Address(address.toString(), port) for address in shown] or [Address(LOOPBACK, port)]


class ClassHosting(QObject):
    changed = Signal()

    def __init__(self, terminal: Application, rewind: Rewind, trainer: Trainer) -> None:
        super().__init__(terminal)
        self.terminal, self.trainer = terminal, trainer
        self._past, self._autosave = rewind.past, rewind.recording
        self.classroom: Classroom | None = None
        self.addresses: list[Address] = []
        self.listen = LOOPBACK
        self._own_market: Path | None = None  # the class's recording, which a demo sets aside
        self._shown: object = None  # the demo that the seats follow
        terminal.before_quitting.append(self._close)
        terminal.has_guests = lambda: bool(self.classroom and self.classroom.lines)
        self._autosave.changed.connect(self._note_market)
        trainer.changed.connect(self._follow_demo)
        terminal.market_started.connect(lambda: self.classroom and self.limit_trainees())

    def new_market(self, desks: int) -> None:
        """With so many desks for trainees, beside the instructor's."""
        terminal = self.terminal
        terminal.rules, terminal.seeds = with_desks(terminal.rules, desks + 1), SEEDS
        terminal.new_market()
        terminal.host.set_clock(paused=True)  # until everyone has come
        self.limit_trainees()

    def limit_trainees(self) -> None:
        own = {window.seat.desk for window in self.terminal.windows}
        theirs = self.classroom.roster.people if self.classroom else {}
        limit_desks(self.terminal.host, but=own.difference(theirs))

    def open(self, port: socket, code: str | None = None) -> None:
        terminal = self.terminal
        self.listen, number = port.getsockname()[:2]
        self.addresses = addresses_for(self.listen, number)
        codes = code or made_up_code(), made_up_code(12)
        self.classroom = classroom = Classroom(terminal.host, __version__, *codes, self._past)
        terminal.spawn(classroom.listen(port))
        # Any later market has room for this class, and a seed that no seat can find.
        desks = len(terminal.bridge.connection.rules.desks)
        terminal.rules, terminal.seeds = with_desks(terminal.rules, desks), SEEDS
        terminal.fix_guard = classroom.fix
        terminal.fix_guard_changed.emit()
        classroom.teaching.on_fix_change = terminal.fix_guard_changed.emit
        if (lesson := classroom.roster.terms.lesson) and lesson.form == "demo":
            classroom.instruct(wire.SetLesson())  # It was being shown when the host stopped.
        # A session opens at its busiest desk, which is a trainee's if it was a class.
        theirs = classroom.roster.people
        for seat in (window.seat for window in terminal.windows if window.seat.desk in theirs):
            seat.sit_at(next((desk for desk in seat.rules.desks if desk not in theirs), seat.desk))
        self._note_market()
        self.changed.emit()

    def close(self) -> None:
        self.terminal.spawn(self._close())

    async def _close(self) -> None:
        classroom, self.classroom = self.classroom, None
        if classroom:
            self.terminal.fix_guard = None
            self.terminal.fix_guard_changed.emit()
            self.changed.emit()
            await classroom.close()

    # A demo.

    def show_demo(self, path: Path) -> None:
        """Raises InputError."""
        self.terminal.host.set_clock(paused=True)
        self._past.go_live()
        self.trainer.open(path)

    def end_demo(self) -> None:
        """The class's market is as it was left, and paused."""

        def resume() -> None:
            assert self._own_market
            self._autosave.adopt(Recording.open(self._own_market))

        if self._shown and not (self._own_market and attempt(self.terminal.windows[0], resume)):
            self.terminal.new_market()

    def _note_market(self) -> None:
        host = self.terminal.host
        if not any(isinstance(programme, DemoProgramme) for programme in host.programmes):
            self._own_market = host.recording.store.path if host.recording else None

    def _follow_demo(self) -> None:
        """Each seat plays it for itself, in its own language, and turns with the instructor."""
        classroom, showing = self.classroom, self.trainer.showing
        shown, self._shown = self._shown, showing if classroom else None
        self.trainer.way_out = self.end_demo if self._shown else self.terminal.new_market
        if not classroom:
            return
        if shown and not showing:
            classroom.instruct(wire.SetLesson())
        elif showing and showing is not shown:
            try:
                lesson = to_set(showing.demo.scenario.path)
            except InputError as error:
                self.terminal.windows[0].notify(say_fault(error), "warning")
                return
            classroom.instruct(lesson.model_copy(update={"seed": showing.demo.seed}))
        if showing:
            classroom.instruct(wire.TurnScene(place=showing.place))
