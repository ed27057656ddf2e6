"""A certification whose prompts a person follows, for all windows."""

import asyncio
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from engine.certification.programme import Certification
from engine.certification.prompts import Belief, CaseSkipped, Prompt
from engine.certification.suite import read_suite
from engine.fix.dialect import USUAL_PORT
from engine.messages.commands import DescribeTest
from terminal.panels.fix.port import Port
from terminal.workspace import Application


class Certifying(QObject):
    changed = Signal()
    is_person = True

    def __init__(self, terminal: Application, port: Port) -> None:
        super().__init__(terminal)
        self.port, self._terminal = port, terminal
        self.programme: Certification | None = None
        self.prompt: Prompt | None = None  # that waits
        self._answer: asyncio.Future[Belief] | None = None
        terminal.under_way.append(self._title)
        terminal.ending.connect(self.stop)

    @property
    def is_running(self) -> bool:
        return self.programme in self._terminal.host.programmes

    def _title(self) -> str:
        return self.programme.suite.market.title if self.programme and self.is_running else ""

    def start(self, path: Path, desk: str, heading: DescribeTest) -> None:
        """In a market of its own. Raises InputError, and then changes nothing."""
        host, suite = self._terminal.host, read_suite(path)
        programme = Certification(host, suite, desk, heading)
        if self.port.number is None:
            self.port.open(USUAL_PORT)
        assert self.port.acceptor
        self.programme = programme
        host.stage(programme)
        run = programme.run(self.port.acceptor, self, suite.cases)
        self._terminal.spawn(run).add_done_callback(lambda _: self.changed.emit())

    def stop(self) -> None:
        if self.programme:
            self._terminal.host.end(self.programme)

    async def ask(self, prompt: Prompt) -> Belief:
        self.prompt, self._answer = prompt, (answer := asyncio.Future[Belief]())
        self.changed.emit()
        try:
            return await answer
        finally:
            if self._answer is answer:
                self.prompt = self._answer = None
                self.changed.emit()

    def answer(self, belief: Belief) -> None:
        if self._answer and not self._answer.done():
            self._answer.set_result(belief)

    def skip(self) -> None:
        if self._answer and not self._answer.done():
            self._answer.set_exception(CaseSkipped())
