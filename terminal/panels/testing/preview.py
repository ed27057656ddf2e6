"""The window that shows an order sheet before anything is sent, and then how each row went."""

from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QDialog

from engine.basics.clock import stamp
from engine.sheets.programme import SheetProgramme
from engine.sheets.reading import OrderSheet
from engine.sheets.running import RowResult
from terminal.common.sending import danger_of
from terminal.look.words import say_fault, tr
from terminal.panels.testing import evidence
from terminal.panels.testing.sheet_rows import ShownRow, columns
from terminal.widgets.basics import STRETCH, button, check_box, column, label, row, set_text
from terminal.widgets.table import Table
from terminal.workspace import Workspace


class Rehearsed(NamedTuple):
    sheet: OrderSheet
    cautious: list[RowResult]  # with doubtful rows held back
    agreed: list[RowResult]


class OrderPreview(QDialog):
    """Offers to send every row that could be read: a tester may want the rejections too.

    The terminal can be worked beside it, to look at the books between two rows.
    """

    def __init__(
        self, window: Workspace, rehearsed: Rehearsed, ask_columns: Callable[[], object]
    ) -> None:
        super().__init__(window)
        self.main, self.rehearsed, sheet = window, rehearsed, rehearsed.sheet
        self.is_test = sheet.is_test
        self.programme = SheetProgramme(window.host, sheet)
        self.queue: list[ShownRow] = []  # the rows to play
        self._followed = 0, False  # how many were played, and whether more were to come
        window.host.stage(self.programme)
        self.summary, self.clock, self.remark = label(role="heading"), label(), label(wrap=True)
        self.remark.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.remark.setMinimumHeight(2 * self.fontMetrics().height())
        self.only_marked = check_box(tr("Show only rows that need a look"))
        doubtful = sum(bool(result.doubt) for result in rehearsed.agreed)
        self.agree = check_box(tr("Send the held-back rows too ({count:,})", count=doubtful))
        self.lines = self._lines(rehearsed.cautious)
        self.table = Table(columns(self.lines), self._shown, tr("No row needs a look."))
        self.remap = button(tr("Columns…"), ask_columns)
        self.cancel = button(tr("Cancel"), self._stop_or_close)
        self.step = button(tr("Send the next row"), lambda: self._send(1))
        self.send = button("", lambda: self._send(self.left), "accent")
        self.report = button(
            tr("Export the evidence…"), lambda: evidence.ask(window, self), "accent"
        )
        said = map(say_fault, sheet.notes[:3])
        notes = [label(note[:1].upper() + note[1:], "dim", wrap=True) for note in said]
        buttons = (self.remap, self.cancel, self.step, self.send, self.report)
        self.setLayout(
            column(
                row(self.summary, STRETCH, self.agree, self.only_marked, spacing=16),
                *notes,
                self.table,
                self.remark,
                row(self.clock, STRETCH, *buttons),
                margin=12,
                spacing=8,
            )
        )
        # No button may move under the pointer when another changes its words.
        unit = window.font().pixelSize()
        for control, width in ((self.send, 24), (self.report, 24), (self.cancel, 9)):
            control.setMinimumWidth(width * unit)
        self.agree.setVisible(bool(doubtful))
        self.only_marked.toggled.connect(self.table.refresh)
        self.agree.toggled.connect(self._replan)
        self.table.picked.connect(self._explain)
        window.bridge.frame.connect(self._follow)
        self.finished.connect(self._finish)
        window.bridge.loaded.connect(self.reject)  # The rehearsal was of another market.
        window.closed.connect(self.reject)
        self.setWindowTitle(tr("Orders from {file}", file=sheet.origin))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        tallest = window.height() // (3 if self.is_test else 1)
        height = min((13 + 2 * len(self.lines)) * unit, 36 * unit, tallest) + 2 * len(notes) * unit
        self.resize(min(120 * unit, window.width() - 2 * unit), height)
        corner = window.geometry().bottomLeft()  # Low, so that the ladder stays in sight.
        self.move(corner.x() + unit, max(window.y(), corner.y() - height - 4 * unit))
        self._replan()
        QTimer.singleShot(0, self, self._point_at_trouble)  # It scrolls only once it has its size.

    @property
    def played(self) -> int:
        return len(self.programme.results)

    @property
    def left(self) -> int:
        return len(self.queue) - self.played

    @property
    def running(self) -> bool:
        return bool(self.programme.due)

    def _lines(self, plans: list[RowResult]) -> list[ShownRow]:
        above = ["", *(plan.row.case for plan in plans)]
        return [
            ShownRow(plan, danger_of(self.main.settings, plan.stakes), plan.row.case != case)
            for plan, case in zip(plans, above, strict=False)
        ]

    def _shown(self) -> list[ShownRow]:
        if self.only_marked.isChecked():
            return [line for line in self.lines if line.is_marked]
        return self.lines

    def _replan(self) -> None:
        agreed = self.agree.isChecked()
        self.lines = self._lines(self.rehearsed.agreed if agreed else self.rehearsed.cautious)
        self.queue = [line for line in self.lines if line.plan.moment]
        self.programme.choose(line.plan.row for line in self.queue)
        counts = Counter(line.status for line in self.lines)
        summary = tr(
            "Ready: {good:,}. With a warning: {warning:,}. Bad rows: {bad:,}.",
            good=counts["ready"],
            warning=counts["warning"],
            bad=counts["bad"],
        )
        held = tr("Held back: {count:,}.", count=counts["held"]) if counts["held"] else ""
        set_text(self.summary, f"{summary} {held}".strip())
        self._show_controls()
        self._point_at_trouble()

    def _point_at_trouble(self) -> None:
        self._point_at(next((line for line in self.lines if line.is_marked), None))

    def _show_controls(self) -> None:
        now = self.main.seat.now
        end = self.queue[-1].plan.moment if self.left else None
        if end and end > now:
            text = tr("Sending moves the clock to {time}.", time=stamp(end))
            set_text(self.clock, text, "warning")
        else:
            set_text(self.clock, tr("The clock stands while you look."), "dim")
        if self.played:
            self.send.setText(tr("Send the other {count:,}", count=self.left))
        elif self.left < len(self.lines):
            self.send.setText(tr("Send {count:,} and leave out the rest", count=self.left))
        else:
            self.send.setText(tr("Send all {count:,}", count=self.left))
        is_over = bool(self.played) and not self.left
        for control in (self.step, self.send):
            control.setEnabled(bool(self.left) and not self.running)
        self.send.setVisible(not is_over)
        for choice in (self.agree, self.remap):
            choice.setEnabled(not self.played)
        self.report.setVisible(is_over)
        idle = tr("Close") if self.played else tr("Cancel")
        self.cancel.setText(tr("Stop sending") if self.running else idle)
        self.table.refresh()

    def _send(self, rows: int) -> None:
        self.programme.play_to(self.played + rows)
        self.main.host.tick(0)
        self._follow()

    def _follow(self) -> None:
        if (self.played, self.running) == self._followed:
            return
        for place in range(self._followed[0], self.played):
            self.queue[place].done = self.programme.results[place]
        self._followed = self.played, self.running
        if not self.left and not self.is_test:
            self.accept()
            return
        self._show_controls()
        if self.running or not self.played:
            set_text(self.summary, tr("Rows sent: {sent:,}.", sent=self.played))
            return
        set_text(self.summary, *self._score())
        latest = self.queue[self.played - 1]
        failed = (line for line in self.queue if line.status == "failed")
        self._point_at(latest if self.left else next(failed, latest))
        if symbol := getattr(latest.plan.row.request, "symbol", None):
            self.main.seat.choose(symbol)

    def _point_at(self, line: ShownRow | None) -> None:
        self.table.clearSelection()  # A selected row would lose its green or red.
        rows = self.table.rows
        if (place := next((n for n, r in enumerate(rows.rows()) if r is line), None)) is not None:
            for shown in (min(place + 2, rows.rowCount() - 1), place):
                self.table.scrollTo(rows.index(shown, 0))
        self._explain(line)

    def _score(self) -> tuple[str, str]:
        counts = Counter(line.status for line in self.queue[: self.played])
        complete = self.played == len(self.lines)
        if not self.is_test:
            text = tr(
                "Orders sent: {sent:,} of {count:,}. Rejected by the exchange: {rejected:,}.",
                sent=self.played,
                count=len(self.queue),
                rejected=counts["rejected"],
            )
            return text, "good" if not self.left and not counts["rejected"] else "warning"
        text = tr(
            "Rows sent: {sent:,} of {count:,}. Passed: {passed:,}. Failed: {failed:,}.",
            sent=self.played,
            count=len(self.lines),
            passed=counts["passed"],
            failed=counts["failed"],
        )
        return text, "bad" if counts["failed"] else "good" if complete else ""

    def _explain(self, line: ShownRow | None) -> None:
        if line is None:
            self.remark.clear()
            return
        case = line.plan.row.case and tr("Case: {title}", title=line.plan.row.case)
        remark = " | ".join(filter(None, (line.remark, line.plan.row.note, case)))
        text = tr("Line {line}: {remark}", line=line.plan.row.line, remark=remark) if remark else ""
        set_text(self.remark, text, line.tone or "")

    def _stop_or_close(self) -> None:
        if self.running:
            self._send(0)
        else:
            self.reject()

    def _finish(self) -> None:
        self.finished.disconnect(self._finish)
        self.main.bridge.frame.disconnect(self._follow)
        self.main.host.end(self.programme)
        if self.played:
            self.main.notify(*self._score())
