"""The dialog that shows a list of orders, row by row, before anything is sent."""

from collections import Counter
from datetime import datetime
from functools import partial
from typing import Final

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QProgressBar, QWidget

from engine.basics.clock import stamp
from engine.basics.errors import about
from engine.basics.terms import account_name
from engine.files.rehearsal import Verdict
from terminal.look.settings import Settings
from terminal.look.words import (
    account_text,
    field_title,
    language,
    later,
    say,
    say_fault,
    title,
    tr,
)
from terminal.panels.common.sending import danger_of
from terminal.widgets.basics import STRETCH, button, check_box, column, label, row, set_text
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column

# By tone.
_STATUS: Final = {"good": later("Ready"), "warning": later("Warning"), "bad": later("Bad row")}


def _tone(settings: Settings, verdict: Verdict) -> str:
    if verdict.row.fault:
        return "bad"
    is_marked = verdict.rejected or verdict.late or danger_of(settings, verdict.stakes)
    return "warning" if is_marked else "good"


def _remark(settings: Settings, verdict: Verdict) -> str:
    if fault := verdict.row.fault:
        # In English, a field's own name is its heading in the file.
        name = field_title(fault.field) if fault.field and language() == "ja" else fault.field
        return say_fault(about(name, fault.cause) if name else fault.cause)
    remarks = [tr("Its time has passed, so it is sent at once.")] * verdict.late
    if verdict.rejected:
        why = verdict.rejected.why
        remarks.append(tr("Would be rejected: {why} [{rule}]", why=say(why), rule=why.rule))
    elif reason := danger_of(settings, verdict.stakes):
        remarks.append(reason)
    return " ".join(remarks)


def _field(heading: str, name: str, width: int, number: bool = False) -> Column[Verdict]:
    """As it was understood; in a bad row, as it was typed."""

    def value(verdict: Verdict) -> object:
        if (order := verdict.row.order) is None:
            return verdict.row.texts.get(name)
        match name:
            case "side":
                return title(order.side)
            case "price" if order.price is None:
                return title("market")
            case "tif" if order.until:
                return f"{order.tif or ''} {order.until}".strip()
            case "account":
                return account_text(account_name(order.account, order.customer))
        return getattr(order, name)

    def tone(verdict: Verdict) -> str | None:
        if fault := verdict.row.fault:
            return "bad" if fault.field == name else "dim"
        return verdict.row.order.side if verdict.row.order and name == "side" else None

    return Column(heading, value, width, number, tone)


def _columns(settings: Settings, verdicts: list[Verdict]) -> list[Column[Verdict]]:
    """An optional column is there only if some row fills it."""
    tone = partial(_tone, settings)
    filled = {name for verdict in verdicts for name, text in verdict.row.texts.items() if text}
    optional: list[tuple[set[str], Column[Verdict]]] = [
        ({"time"}, Column("Time", lambda verdict: verdict.moment, 14)),
        ({"tif", "until"}, _field(later("Condition"), "tif", 14 if "until" in filled else 4)),
        (
            {"account", "customer"},
            _field(later("Account"), "account", 18 if "customer" in filled else 8),
        ),
        ({"give_up_to"}, _field(later("Give up to"), "give_up_to", 8)),
        ({"low_latency"}, _field(later("Low latency"), "low_latency", 4)),
    ]
    return [
        Column("Line", lambda verdict: verdict.row.line, 4, number=True),
        Column("Status", lambda verdict: tr(_STATUS[tone(verdict)]), 7, tone=tone),
        _field(later("Desk"), "by", 8),
        _field(later("Id"), "id", 7),
        _field(later("Contract"), "symbol", 25),
        _field(later("Side"), "side", 4),
        _field(later("Lots"), "qty", 5, number=True),
        _field(later("Price"), "price", 8, number=True),
        *(shown for names, shown in optional if names & filled),
        Column("Remark", partial(_remark, settings), 16, tone=tone),
    ]


class OrderPreview(QDialog):
    """Offers to send every row that could be read: a tester may want the rejections too."""

    send_asked = Signal()

    def __init__(
        self, parent: QWidget, settings: Settings, name: str, verdicts: list[Verdict], now: datetime
    ) -> None:
        super().__init__(parent)
        self._settings = settings
        tones = [_tone(settings, verdict) for verdict in verdicts]
        counts = Counter(tones)
        marked = [verdict for verdict, tone in zip(verdicts, tones, strict=True) if tone != "good"]
        self.only_marked = check_box(tr("Show only warnings and bad rows"))
        self.only_marked.setEnabled(bool(marked))
        self.table = Table(
            _columns(settings, verdicts),
            lambda: marked if self.only_marked.isChecked() else verdicts,
            "",
        )
        self.only_marked.toggled.connect(self.table.refresh)
        self.table.picked.connect(self._explain)
        self.table.refresh()
        self.remark = label(wrap=True)
        self.remark.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.remark.setMinimumHeight(2 * self.fontMetrics().height())
        if marked:
            self._explain(marked[0])
        summary = tr(
            "Ready: {good:,}. With a warning: {warning:,}. Bad rows: {bad:,}.",
            good=counts["good"],
            warning=counts["warning"],
            bad=counts["bad"],
        )
        end = max((verdict.moment for verdict in verdicts if verdict.moment), default=now)
        self.clock = (
            label(tr("Sending moves the clock to {time}.", time=stamp(end)), "warning")
            if end > now
            else label(tr("The clock stands while you look."), "dim")
        )
        sound = len(verdicts) - counts["bad"]
        self.send = button(
            tr("Send {count:,} and leave out the bad rows", count=sound)
            if counts["bad"]
            else tr("Send all {count:,}", count=sound),
            self.send_asked.emit,
            "accent" if sound else "",
        )
        self.send.setEnabled(sound > 0)
        top = row(label(summary, role="heading"), STRETCH, self.only_marked)
        self.cancel = button(tr("Cancel"), self.reject)
        self._bar = QProgressBar(maximum=sound, textVisible=False)
        self._bar.hide()
        bottom = row(self.clock, STRETCH, self._bar, self.cancel, self.send)
        self.setLayout(column(top, self.table, self.remark, bottom, margin=12, spacing=8))
        self.setWindowTitle(tr("Orders from {file}", file=name))
        self.setWindowModality(Qt.WindowModality.ApplicationModal)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        unit = parent.font().pixelSize()
        self.resize(min(104 * unit, parent.width() - 2 * unit), min(40 * unit, parent.height()))

    def show_progress(self, sent: int) -> None:
        self.send.hide()
        self.cancel.setText(tr("Stop sending"))
        self._bar.setValue(sent)
        self._bar.show()

    def _explain(self, verdict: Verdict) -> None:
        remark = _remark(self._settings, verdict)
        text = tr("Line {line}: {remark}", line=verdict.row.line, remark=remark) if remark else ""
        set_text(self.remark, text, _tone(self._settings, verdict))
