"""Test cases that are named and judged by hand. The status bar shows the one that is running."""

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QDialog, QLineEdit, QWidget

from engine.messages.commands import AddNote, BeginCase, Command, DescribeTest, EndCase, GiveVerdict
from engine.messages.events import Event
from engine.messages.fields import fields_of
from terminal.common.forms import form_layout
from terminal.look.words import tr
from terminal.panels.replay.autosave import Autosave
from terminal.widgets.basics import STRETCH, button, column, label, row, set_text
from terminal.widgets.dialogs import ask_text, show_tool
from terminal.workspace import Application, Workspace


class RunningCase(QObject):
    """Whoever began it: the tester, a sheet or a scenario."""

    changed = Signal()

    def __init__(self, terminal: Application, autosave: Autosave) -> None:
        super().__init__(terminal)
        self.title, self.head = "", DescribeTest()
        terminal.host.follow(lambda entry: self._hear(entry.command))
        autosave.replaced.connect(self._forget)

    def _forget(self) -> None:
        self.head = DescribeTest()
        self._hear(EndCase())

    def _hear(self, command: Command) -> None:
        if isinstance(command, BeginCase | EndCase):
            self.title = getattr(command, "text", "")
            self.changed.emit()
        elif isinstance(command, DescribeTest):
            self.head = command


class Cases(QObject):
    def __init__(self, window: Workspace, running: RunningCase) -> None:
        super().__init__(window)
        self.window, self.running = window, running
        self.status = label()
        window.statusBar().insertPermanentWidget(1, self.status)
        window.offer("describe_test", self.describe)
        window.offer("begin_case", self._begin)
        window.offer("add_note", self._note)
        window.offer("pass_case", lambda: self._judge(True, ""))
        window.offer("fail_case", self._fail)
        window.offer("end_case", self._end)
        self.running.changed.connect(self._show)
        self._show()

    def _show(self) -> None:
        metrics, title = self.status.fontMetrics(), self.running.title
        short = metrics.elidedText(title, Qt.TextElideMode.ElideRight, 16 * metrics.height())
        set_text(self.status, tr("Case: {title}", title=short) + "  ")
        self.status.setVisible(bool(title))

    def describe(self) -> QDialog:
        names = tr("System under test"), tr("Build"), tr("Tester"), tr("Approver")
        edits = [QLineEdit(text or "", maxLength=200) for text in self.running.head]

        def keep() -> None:
            head = DescribeTest(*(edit.text().strip() or None for edit in edits))
            self._send(head, tr("The evidence will name them."))
            dialog.close()

        form, content = form_layout(*zip(names, edits, strict=True)), QWidget()
        content.setLayout(column(form, row(STRETCH, button(tr("OK"), keep, "accent")), margin=12))
        content.setMinimumWidth(26 * content.fontMetrics().height())
        for edit in edits:
            edit.returnPressed.connect(keep)
        dialog = show_tool(self.window, tr("The head of the evidence"), content)
        return dialog

    def _begin(self) -> None:
        def begin(text: str) -> None:
            hint = tr("The case has begun. What you send from now on is its evidence.")
            self._send(BeginCase(_checked(text)), hint)

        ask_text(self.window, tr("Begin a test case"), tr("What does this case test?"), begin)

    def _end(self) -> None:
        self._send(EndCase(), tr("The case has ended."))

    def _note(self) -> None:
        def add(text: str) -> None:
            self._send(AddNote(_checked(text)), tr("The note is in the evidence."))

        ask_text(self.window, tr("Note"), tr("A note for the evidence:"), add)

    def _fail(self) -> None:
        def fail(text: str) -> None:
            self._judge(False, _checked(text))

        ask_text(self.window, tr("Mark the case as failed"), tr("What went wrong?"), fail)

    def _judge(self, passed: bool, text: str) -> None:
        notice = (
            tr("The case is marked as passed.") if passed else tr("The case is marked as failed.")
        )
        self._send(GiveVerdict(passed, text=text or None), notice)

    def _send(self, mark: Command, notice: str) -> None:
        def answered(refusals: list[Event]) -> None:
            if self.window.bridge.live and not refusals:
                self.window.notify(notice)

        self.window.seat.send(mark, answered)


def _checked(text: str) -> str:
    if not text.strip():
        raise ValueError(tr("Write a few words."))
    return str(fields_of(AddNote)["text"].read(text))
