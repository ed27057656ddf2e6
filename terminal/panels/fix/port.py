"""The terminal's one FIX port, for all its windows."""

import asyncio
from socket import socket

from PySide6.QtCore import QObject

from engine.fix.acceptor import Acceptor
from engine.fix.session import PortOptions
from engine.host.ports import LOOPBACK, listening, made_up_code, password
from terminal.workspace import Application


class Port(QObject):
    def __init__(self, terminal: Application) -> None:
        super().__init__(terminal)
        options, self._host = terminal.options, terminal.host
        self.address: str = getattr(options, "listen", LOOPBACK)
        self.password = password(self.address, getattr(options, "code", None), made_up_code())
        self._options = PortOptions.of(options)
        self.number: int | None = None  # while it is open
        self.acceptor: Acceptor | None = None  # from the first opening on
        self._socket: socket | None = None
        self._starting: set[asyncio.Task[None]] = set()
        self._terminal = terminal
        terminal.ending.connect(self.close)
        terminal.fix_guard_changed.connect(self._review)

    def open(self, number: int) -> None:
        """Raises InputError."""
        self.acceptor = self.acceptor or Acceptor(self._host, self.password, self._options)
        self.acceptor.guard = self._terminal.fix_guard
        self._socket = listening(self.address, number)
        self.number = self._socket.getsockname()[1]
        task = asyncio.ensure_future(self._listen(self.acceptor, self._socket))
        self._starting.add(task)
        task.add_done_callback(self._starting.discard)

    def _review(self) -> None:
        if self.acceptor:
            self.acceptor.guard = self._terminal.fix_guard
            self.acceptor.review()

    async def _listen(self, acceptor: Acceptor, bound: socket) -> None:
        """It may be closed again before, or while, this runs."""
        if bound is not self._socket:
            bound.close()
            return
        await acceptor.listen(bound)
        if not self._socket:
            acceptor.shut()

    def close(self) -> None:
        if self.acceptor and self._socket:
            self.number = self._socket = None
            self.acceptor.shut()
