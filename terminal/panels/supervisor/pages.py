"""The console's pages for the auction market."""

from functools import partial

from PySide6.QtWidgets import QGridLayout, QGroupBox, QWidget

from engine.blotter.orders import OrderState
from engine.host.staging import staging as staged
from engine.messages import commands
from engine.views import desk
from terminal.client.seat import Seat
from terminal.common.columns import order_columns, position_columns
from terminal.common.forms import CommandForm, form_layout
from terminal.common.panel import TablePanel
from terminal.look.words import title, tr
from terminal.panels.supervisor.cues import CUES, LENGTHS, Cue, EventLength
from terminal.widgets.basics import STRETCH, button, column, label, set_text
from terminal.widgets.inputs import Choice
from terminal.widgets.pages import page_of
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column


class _Cues(QGroupBox):
    def __init__(self, seat: Seat, length: EventLength) -> None:
        super().__init__()
        self._seat, self._length = seat, length
        self.takes = Choice(map(str, LENGTHS), lambda seconds: tr(LENGTHS[int(seconds)]))
        self.takes.activated.connect(lambda: length.choose(int(self.takes.value())))
        seat.symbol_changed.connect(self._entitle)
        for signal in (length.changed, seat.bridge.loaded):
            signal.connect(self._show_length)
        self._entitle()
        self._show_length()

    def _show_length(self) -> None:
        unfolds = bool((now := self._seat.oversee(staged)) and now.unfolds)
        self.takes.setEnabled(unfolds)
        self.takes.set_value(str(self._length.seconds if unfolds else 0))

    def _entitle(self) -> None:
        self.setTitle(tr("Stage an event in {symbol}", symbol=self._seat.symbol))


def _cues(seat: Seat, length: EventLength) -> QGroupBox:
    box, grid = _Cues(seat, length), QGridLayout()
    outcome = label(wrap=True)
    seat.bridge.loaded.connect(outcome.clear)

    def stage(cue: Cue) -> None:
        cue.stage(seat, length, partial(set_text, outcome))

    for place, cue in enumerate(CUES):
        grid.addWidget(button(tr(cue.text), partial(stage, cue)), *divmod(place, 2))
    note = label(
        tr("The crowd sends real orders, and the exchange answers by its ordinary rules."),
        "dim",
        wrap=True,
    )
    box.setLayout(
        column(note, form_layout((tr("Takes"), box.takes)), grid, outcome, STRETCH, margin=8)
    )
    return box


class _MoodForm(CommandForm):
    def __init__(self, seat: Seat) -> None:
        super().__init__(seat, commands.SetMood, tr("The crowd's mood"), tr("Set"))
        seat.bridge.loaded.connect(self._show_mood)
        self._show_mood()

    def _show_mood(self) -> None:
        self.seat.supervising.ask(staged).if_found(lambda now: self.set("mood", now.mood))


def staging(seat: Seat, length: EventLength) -> QWidget:
    shock = tr(
        "Related underlyings move too. It takes 30 seconds unless you give a time. With 0 the "
        "crowd panics, and runs into the DCB."
    )
    return page_of(
        _cues(seat, length),
        CommandForm(
            seat,
            commands.Shock,
            tr("Shock an underlying"),
            tr("Shock"),
            shock,
            initial={"percent": "-3"},
        ),
        _MoodForm(seat),
        CommandForm(seat, commands.SetIndex, tr("Move an underlying"), tr("Set")),
        CommandForm(seat, commands.Announce, tr("Announce to every desk"), tr("Announce")),
    )


def halts_and_prices(seat: Seat) -> QWidget:
    no_symbol, no_product = {"symbol": ""}, {"product": ""}
    return page_of(
        CommandForm(
            seat, commands.Suspend, tr("Suspend a contract"), tr("Suspend"), fixed=no_product
        ),
        CommandForm(seat, commands.Resume, tr("Resume a contract"), tr("Resume"), fixed=no_product),
        CommandForm(
            seat, commands.Suspend, tr("Suspend a product"), tr("Suspend"), fixed=no_symbol
        ),
        CommandForm(seat, commands.Resume, tr("Resume a product"), tr("Resume"), fixed=no_symbol),
        CommandForm(seat, commands.SetReference, tr("Reference price"), tr("Set")),
        CommandForm(seat, commands.SetSettlement, tr("Today's settlement price"), tr("Set")),
        CommandForm(
            seat,
            commands.SetMargin,
            tr("Customers' margin for a lot"),
            tr("Set"),
            tr("In yen, in place of the scenarios. 0 ends it."),
            products=lambda product: product.kind == "future",
        ),
    )


def desks_and_faults(seat: Seat) -> QWidget:
    slow = tr("The desk's commands reach the exchange this much later. 0 ends the fault.")
    return page_of(
        CommandForm(
            seat,
            commands.SetLine,
            tr("Take a desk's line down"),
            tr("Take down"),
            fixed={"down": "true"},
        ),
        CommandForm(
            seat,
            commands.SetLine,
            tr("Restore a desk's line"),
            tr("Restore"),
            fixed={"down": "false"},
        ),
        CommandForm(
            seat,
            commands.DelayAcks,
            tr("Delay acknowledgements"),
            tr("Set"),
            slow,
            initial={"seconds": "5"},
        ),
        CommandForm(
            seat, commands.CancelAll, tr("Cancel all of a desk's orders"), tr("Cancel all")
        ),
    )


def orders(seat: Seat) -> QWidget:
    def open_rows() -> list[OrderState]:
        rows = (seat.supervisor or seat.bridge).blotter.rows
        return [row for row in rows.values() if row.remaining]

    columns: list[Column[OrderState]] = [
        Column("Desk", lambda r: r.order.by, 9),
        *order_columns(seat),
        Column("Open", lambda r: r.remaining, 6, number=True),
        Column("Status", lambda r: title(r.status)),
        Column("J-NET with", lambda r: getattr(r.order, "counterparty", None)),
    ]
    return TablePanel(seat, Table(columns, open_rows, tr("No desk has an open order.")))


def positions(seat: Seat) -> QWidget:
    columns: list[Column[desk.PositionRow]] = [
        Column("Desk", lambda h: h.by, 9),
        *position_columns(),
    ]
    table = Table(
        columns,
        lambda: seat.oversee(desk.positions),
        tr("No desk has traded yet."),
        key=lambda h: (h.by, h.account, h.symbol),
    )
    return TablePanel(seat, table)
