"""The class that this terminal hosts, on the market that it shows."""

from secrets import randbelow
from socket import socket
from typing import Final

from PySide6.QtCore import QObject, Signal
from PySide6.QtNetwork import QAbstractSocket, QNetworkInterface

from engine.classroom.link import Address
from engine.classroom.seating import SEEDS, with_desks
from engine.classroom.server import Classroom
from engine.host import Past
from engine.host.ports import LOOPBACK, made_up_code
from terminal import __version__
from terminal.workspace import Application

EVERYWHERE: Final = "0.0.0.0"


def addresses_for(listen: str, port: int) -> list[Address]:
    """What a trainee should type. The system lists this computer's own: nothing is sent."""
    if listen not in (EVERYWHERE, "::"):
        return [Address(listen, port)]
    own = (
        address.toString()
        for address in QNetworkInterface.allAddresses()
        if address.protocol() == QAbstractSocket.NetworkLayerProtocol.IPv4Protocol
        and not address.isLoopback()
    )
    return [Address(host, port) for host in own] or [Address(LOOPBACK, port)]


class Hosting(QObject):
    changed = Signal()

    def __init__(self, terminal: Application, past: Past) -> None:
        super().__init__(terminal)
        self.terminal, self._past = terminal, past
        self.classroom: Classroom | None = None
        self.addresses: list[Address] = []
        self.listen = LOOPBACK
        terminal.before_quitting.append(self._close)
        terminal.has_guests = lambda: bool(self.classroom and self.classroom.lines)

    def new_market(self, desks: int) -> None:
        """With so many desks for trainees, beside the instructor's."""
        terminal = self.terminal
        terminal.rules = with_desks(terminal.rules, desks + 1)
        terminal.new_market(seed=randbelow(SEEDS))
        terminal.host.set_clock(paused=True)  # until everyone has come

    def open(self, port: socket, code: str | None = None) -> None:
        terminal = self.terminal
        self.listen, number = port.getsockname()[:2]
        self.addresses = addresses_for(self.listen, number)
        codes = code or made_up_code(), made_up_code(12)
        self.classroom = Classroom(terminal.host, __version__, *codes, self._past)
        terminal.spawn(self.classroom.listen(port))
        # A session opens at its busiest desk, which is a trainee's if it was a class.
        theirs = {member.desk for member in self.classroom.roster.trainees}
        for seat in (window.seat for window in terminal.windows if window.seat.desk in theirs):
            seat.sit_at(next((desk for desk in seat.rules.desks if desk not in theirs), seat.desk))
        self.changed.emit()

    def close(self) -> None:
        self.terminal.spawn(self._close())

    async def _close(self) -> None:
        classroom, self.classroom = self.classroom, None
        if classroom:
            self.changed.emit()
            await classroom.close()
