"""Test > Certify an order system: the prompt, the answer to it, and each case's result."""

from collections.abc import Callable
from pathlib import Path
from typing import Final, get_args

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QLayout, QLineEdit, QWidget

from engine.certification.beliefs import number_in
from engine.certification.programme import CaseRow
from engine.certification.prompts import QUESTIONS, BelievedStatus, Prompt
from engine.certification.suite import suite_path
from engine.messages.commands import DescribeTest
from terminal.common.forms import form_layout
from terminal.common.panel import Panel
from terminal.look.words import language, later, say, tr, word
from terminal.panels.fix.certifying import Certifying
from terminal.widgets.basics import STRETCH, button, column, label, one_line, row, set_text
from terminal.widgets.dialogs import attempt, choose_file, confirm
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column
from terminal.workspace import Workspace

_RESULTS: Final = {
    "passed": (later("Passed"), "good"),
    "failed": (later("Failed"), "bad"),
    "not_run": (later("Not run"), "dim"),
}


class CertificationPanel(Panel):
    shows_orders = False

    def __init__(
        self, window: Workspace, certifying: Certifying, write_report: Callable[[], object]
    ) -> None:
        super().__init__(window.seat)
        self._window, self._certifying = window, certifying
        self._asked: Prompt | None = None
        self._picked: CaseRow | None = None
        self.head = [QLineEdit(maxLength=200) for _ in DescribeTest._fields]
        names = tr("System under test"), tr("Build"), tr("Tester"), tr("Approver")
        self.core = button(tr("Core suite"), lambda: self.start(suite_path("core")), "accent")
        full = button(tr("Full suite"), lambda: self.start(suite_path("full")))
        own = button(tr("Your own…"), self._choose_suite)
        about = tr("You follow the prompts in your own order system, over FIX, in a new market.")
        self.setup = _holding(
            label(about, wrap=True),
            form_layout(*zip(names, self.head, strict=True)),
            row(self.core, full, own),
        )
        self.prompt = label(role="heading", wrap=True)
        self.prompt.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.prompt.setMinimumHeight(5 * self.prompt.fontMetrics().height())
        self.status = QComboBox()
        for status in get_args(BelievedStatus):
            self.status.addItem(word(status), status)
        self.numbers = {
            name: QLineEdit(maxLength=20) for name in ("filled", "open", "average", "net")
        }
        hints = tr("Lots filled"), tr("Lots open"), tr("Average price"), tr("Net position")
        for edit, hint in zip(self.numbers.values(), hints, strict=True):
            edit.setPlaceholderText(hint)
            edit.setAccessibleName(hint)
            edit.returnPressed.connect(self._answer)
        self.answer = button(tr("Answer"), self._answer, "accent")
        self.skip = button(tr("Skip the case"), certifying.skip)
        filled, left, average, net = self.numbers.values()
        self.asking = _holding(
            self.prompt,
            row(self.status, filled, left),
            row(average, net, self.answer),
            row(self.skip, STRETCH, button(tr("Stop"), self._stop)),
        )
        columns: list[Column[CaseRow]] = [
            Column("Result", self._result, 6, tone=lambda r: _RESULTS[r.result][1]),
            Column("Case", lambda r: r.case.title.to(language()), 30),
        ]
        self.cases = Table(columns, self._rows, tr("No certification has begun."))
        self.cases.picked.connect(self._pick)
        self.detail, self.score = label(wrap=True), one_line()
        self.report = button(tr("Write the report…"), write_report)
        last = row(self.score, self.report)
        last.setStretch(0, 1)
        layout = column(self.setup, self.asking, self.cases, self.detail, last, margin=4)
        layout.setStretchFactor(self.cases, 1)
        self.setLayout(layout)
        certifying.changed.connect(self.refresh)

    def _rows(self) -> list[CaseRow]:
        return self._certifying.programme.rows if self._certifying.programme else []

    def _result(self, case: CaseRow) -> str:
        programme = self._certifying.programme
        return "▶" if programme and programme.current is case else tr(_RESULTS[case.result][0])

    def refresh(self) -> None:
        certifying, rows = self._certifying, self._rows()
        programme, is_running = certifying.programme, certifying.is_running
        self.setup.setVisible(not is_running)
        self.asking.setVisible(is_running)
        self.cases.refresh()
        self._show_prompt(certifying.prompt)
        passed, failed = (sum(r.result == result for r in rows) for result in ("passed", "failed"))
        text = tr(
            "{passed} of {count} passed, {failed} failed",
            passed=passed,
            count=len(rows),
            failed=failed,
        )
        set_text(
            self.score,
            text if rows else "",
            "bad" if failed else "good" if passed == len(rows) else "dim",
        )
        has_market = bool(programme and programme.has_market)
        self.report.setEnabled(has_market and not is_running)
        shown = self._picked or next((r for r in reversed(rows) if r.cause), None)
        lines = (*shown.asked, shown.cause) if shown and shown.cause else ()
        set_text(self.detail, " ".join(map(say, lines)), "bad")

    def _show_prompt(self, prompt: Prompt | None) -> None:
        programme, port = self._certifying.programme, self._certifying.port
        action = prompt.action if prompt else ""
        self.skip.setEnabled(bool(prompt))
        self.answer.setEnabled(action in QUESTIONS)
        self.status.setEnabled(action == "state")
        for name, edit in self.numbers.items():
            edit.setEnabled(action in QUESTIONS and (name == "net") != (action == "state"))
        sentences = [*map(say, prompt.for_person(programme.desk))] if prompt and programme else []
        if action.endswith("logon"):
            sentences.append(tr("The port is {place}.", place=f"{port.address}:{port.number}"))
            sentences += [tr("The password is {code}.", code=port.password)] * bool(port.password)
        self.prompt.setText(" ".join(sentences) or tr("Wait, and send nothing."))
        if prompt is not self._asked:
            self._asked = prompt
            self.status.setCurrentIndex(-1)  # The last answer must not pass for this one.
            for edit in self.numbers.values():
                edit.clear()
            if action in QUESTIONS:  # Figures that are meant for here must not reach the ladder.
                (self.status if action == "state" else self.numbers["net"]).setFocus()
            else:
                self.cases.setFocus()
            if prompt and prompt.side and prompt.symbol:
                self.seat.choose(prompt.symbol)
            if programme and programme.current:
                self.cases.scrollTo(
                    self.cases.rows.index(programme.rows.index(programme.current), 0)
                )

    def _answer(self) -> None:
        """A slip of the hand is caught here, since an answer is taken once."""
        typed = {name: e.text().strip() for name, e in self.numbers.items() if e.isEnabled()}
        needed = [text for name, text in typed.items() if text or name != "average"]
        has_status = self.status.currentData() or not self.status.isEnabled()
        if has_status and None not in map(number_in, needed):
            self._certifying.answer(typed | {"status": self.status.currentData()})
        else:
            self.seat.notify(tr("Fill in what your system shows, in figures."), "warning")

    def _pick(self, case: CaseRow) -> None:
        self._picked = case
        self.refresh()

    def start(self, path: Path) -> None:
        def begin() -> None:
            heading = DescribeTest(*(edit.text().strip() or None for edit in self.head))
            self._certifying.start(path, self.seat.desk, heading)
            self._picked = None
            self.refresh()

        self._window.before_leaving(lambda: attempt(self, begin))

    def _choose_suite(self) -> None:
        choose_file(self, tr("Open a suite"), ["YAML (*.yaml *.yml)"], self.start)

    def _stop(self) -> None:
        text = tr("The cases that are left will count as not run.")
        confirm(self, tr("Stop"), text, self._certifying.stop)


def _holding(*parts: QWidget | QLayout) -> QWidget:
    holder = QWidget()
    holder.setLayout(column(*parts))
    return holder
