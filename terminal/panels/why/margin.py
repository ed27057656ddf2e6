"""An account's margin worked through: its scenarios as a picture, each step, and a what-if."""

from collections import Counter
from decimal import Decimal
from typing import Final

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QGridLayout, QSizePolicy, QWidget

from engine.basics.prices import grouped
from engine.messages.events import Event, MarginCalled, Notice, Rejected
from engine.views.margin import FURTHEST_MOVE, MarginWorking, WhatIf, margin_working, what_if
from terminal.client.seat import Seat
from terminal.common.panel import Panel
from terminal.look.theme import colour
from terminal.look.words import later, say, tr
from terminal.widgets.basics import column, label, one_line, set_text
from terminal.widgets.inputs import Choice, NumberEdit

_BARS: Final = 41
_ROWS: Final = {
    "received": later("Received"),
    "maintenance": later("Maintenance"),
    "buying_power": later("Buying power"),
    "call": later("Call at the day's end"),
}


def customer_of(seat: Seat, event: Event | None) -> str:
    """The account whose margin explains an event, if there is one."""
    match event:
        case MarginCalled():
            return event.customer
        case Notice(topic="account" | "deposit" | "close_out", subject=str(customer)):
            return customer
        case Rejected(reason="insufficient_margin" | "margin_call"):
            amended = seat.blotter.rows.get(event.id or "") if event.command == "amend" else None
            return getattr(amended.order if amended else event.sent, "customer", None) or ""
    return ""


class LossChart(QWidget):
    """How many scenarios end at each profit or loss. Those that make the margin are marked."""

    def __init__(self) -> None:
        super().__init__()
        self.losses: tuple[int, ...] = ()
        self.counted, self.mean = 1, 0
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return QSize(100, 8 * self.font().pixelSize())

    def show_losses(self, working: MarginWorking | None) -> None:
        if working:
            self.losses, self.counted, self.mean = working.losses, working.counted, working.mean
        self.setVisible(working is not None and len(set(working.losses)) > 1)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        worst, best = max(0, self.losses[0]), min(0, self.losses[-1])
        line, width = self.fontMetrics().height(), self.width()
        floor = self.height() - line - 2

        def share(loss: float) -> float:
            return (worst - loss) / (worst - best)

        bars = [min(_BARS - 1, int(_BARS * share(loss))) for loss in self.losses]
        every, marked = Counter(bars), Counter(bars[: self.counted])
        with QPainter(self) as painter:
            for counts, tone in ((every, "dim"), (marked, "warning")):
                for bar, count in counts.items():  # By its root, or the tail would not be seen.
                    height = (floor - line) * (count / max(every.values())) ** 0.5
                    box = QRectF(bar * width / _BARS, floor - height, width / _BARS - 1, height)
                    painter.fillRect(box, colour(tone))
            painter.fillRect(
                QRectF(share(self.mean) * width, line, 1, floor - line), colour("warning")
            )
            painter.setPen(colour("warning"))
            words = tr("Mean of the worst {count}: {yen:+,}", count=self.counted, yen=-self.mean)
            painter.drawText(QRectF(0, 0, width, line), Qt.AlignmentFlag.AlignLeft, words)
            painter.setPen(colour("dim"))
            foot = QRectF(0, floor + 2, width, line)
            painter.drawText(foot, Qt.AlignmentFlag.AlignLeft, f"{-worst:+,}")
            painter.drawText(foot, Qt.AlignmentFlag.AlignRight, f"{-best:+,}")
            if 0.3 < share(0) < 0.7:
                zero = QRectF(share(0) * width - line, floor + 2, 2 * line, line)
                painter.drawText(zero, Qt.AlignmentFlag.AlignCenter, "0")


class WhatIfForm(QWidget):
    def __init__(self, seat: Seat) -> None:
        super().__init__()
        self.seat, self.contract = seat, Choice(text=str)
        self.contract.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.percent, self.qty = (NumberEdit(text, _step) for text in ("-5", "0"))
        self.problem = label(tone="warning", wrap=True)
        self.cells = {name: (label(), label()) for name in _ROWS}
        asked, answers = QGridLayout(), QGridLayout()
        fields = {
            tr("Contract"): self.contract,
            tr("Buys (+) or sells (-) lots"): self.qty,
            tr("Then the market moves, %"): self.percent,
        }
        for place, (text, field) in enumerate(fields.items()):
            asked.addWidget(one_line(text, "dim"), place, 0, 1, 2 if place else 1)
            asked.addWidget(field, place, 2 if place else 1, 1, 1 if place else 2)
        for place in range(3):
            asked.setColumnStretch(place, 1)
        lines = [(one_line(), label(tr("Now"), "dim"), label(tr("Then"), "dim"))]
        lines += [(one_line(tr(text), "dim"), *self.cells[name]) for name, text in _ROWS.items()]
        for place, cells in enumerate(lines):
            for across, cell in enumerate(cells):
                answers.addWidget(cell, place, across)
                if across:
                    cell.setAlignment(Qt.AlignmentFlag.AlignRight)
        answers.setColumnStretch(0, 1)
        answers.setHorizontalSpacing(14)
        for grid in (asked, answers):
            grid.setVerticalSpacing(2)
        heading = label(tr("What if"), role="heading")
        self.setLayout(column(heading, asked, answers, self.problem, spacing=4))

    def show_account(self, customer: str, held: tuple[str, ...]) -> None:
        """The contracts on offer are those that it holds, and the one on screen."""
        self.contract.set_values(dict.fromkeys((*held, self.seat.symbol)))
        symbol, percent, qty = self.contract.value(), self.percent.number(), self.qty.lots()
        is_valid = percent is not None and abs(percent) <= FURTHEST_MOVE and isinstance(qty, int)
        now = self.seat.look(what_if, customer, symbol)
        then: WhatIf | None = None
        if is_valid:
            then = self.seat.look(what_if, customer, symbol, float(percent or 0), int(qty or 0))
        for name, cells in self.cells.items():
            for cell, figures in zip(cells, (now, then), strict=True):
                yen = getattr(figures, name) if figures else 0
                is_bad = yen > 0 if name == "call" else yen < 0
                set_text(cell, grouped(round(yen)) if figures else "", "bad" if is_bad else "")
        text = tr("Give whole lots, and a move of at most {most}%.", most=FURTHEST_MOVE)
        self.problem.setText("" if is_valid else text)


def _step(value: Decimal | None, steps: int) -> Decimal:
    return (value or Decimal(0)) // 1 + steps


class MarginSteps(Panel):
    refresh_seconds = 1.0

    def __init__(self, seat: Seat) -> None:
        super().__init__(seat)
        self.customer = ""
        self.heading, self.steps = label(role="heading", wrap=True), label(wrap=True)
        self.chart, self.worst = LossChart(), label(tone="dim", wrap=True)
        self.what_if = WhatIfForm(seat)
        self.chart.hide()
        self.setLayout(
            column(self.heading, self.chart, self.worst, self.steps, self.what_if, spacing=4)
        )
        self.what_if.contract.activated.connect(self.refresh)
        for edit in (self.what_if.percent, self.what_if.qty):
            edit.textChanged.connect(self.refresh)

    def show_account(self, customer: str) -> None:
        """With none, it is hidden."""
        if customer != self.customer:
            self.customer = customer
            self.refresh()
        self.setVisible(bool(customer))

    def refresh(self) -> None:
        working = self.seat.look(margin_working, self.customer) if self.customer else None
        self.what_if.setVisible(working is not None)
        self.chart.show_losses(working)
        self.worst.setVisible(not self.chart.isHidden())
        if not working:
            self.heading.clear()
            self.steps.clear()
            return
        self.heading.setText(tr("The margin of {customer} now", customer=working.account.customer))
        self.worst.setText(_worst_text(working))
        steps = enumerate(working.steps, 1)
        self.steps.setText("\n".join(f"({number})  {say(step)}" for number, step in steps))
        self.what_if.show_account(self.customer, working.symbols)


def _worst_text(working: MarginWorking) -> str:
    lines = (
        "  ".join([*(f"{code} {move:+.1f}%" for code, move in case.moves), f"{-case.loss:+,}"])
        for case in working.worst
    )
    return "\n".join([tr("The worst scenarios, in yen:"), *lines])
