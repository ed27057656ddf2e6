"""Show me: fills in the real ticket, and frames each control and the place on the ladder."""

from decimal import Decimal

from PySide6.QtCore import QObject, QPoint, QRect, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from engine.basics.prices import grouped, units
from engine.basics.terms import Side
from engine.messages import commands
from engine.messages.commands import Amend, Command, Hold, JnetCross, JnetOrder, NewOrder
from terminal.ladder.layout import OWN_LANES
from terminal.look.theme import colour
from terminal.panels.jnet.ticket import JnetTicket
from terminal.panels.limits.panel import LimitsPanel
from terminal.panels.orders.hold_fields import kind_of
from terminal.panels.orders.ticket import Ticket
from terminal.panels.training.cues import Target, condition_of
from terminal.panels.training.office_forms import PAGES, work_form
from terminal.workspace import Workspace


class Frame(QWidget):
    """Lies over a control, which can still be worked."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.hide()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setPen(QPen(colour("warning"), 6))
            painter.drawRect(self.rect())

    def surround(self, widget: QWidget | None, part: QRect | None = None) -> None:
        if not widget or not widget.isVisible():
            self.hide()
            return
        top, part = widget.window(), part or widget.rect()
        if self.parentWidget() is not top:  # The panel may float.
            self.setParent(top)
        self.setGeometry(part.translated(widget.mapTo(top, QPoint())).adjusted(-3, -3, 3, 3))
        self.show()
        self.raise_()


class Demonstration(QObject):
    def __init__(self, window: Workspace) -> None:
        super().__init__(window)
        self.window, self.seat = window, window.seat
        self.control: QWidget | None = None
        self.spot: tuple[Side, Decimal | None] | None = None  # on the ladder
        self._frames = Frame(window), Frame(window)
        self._amending: Ticket | None = None
        window.bridge.frame.connect(self._follow)

    def show(self, command: Command, target: Target, field: str = "") -> None:
        self.control = self.spot = None
        match command:
            case _ if target == "accounts":
                self.control = self.window.show_panel("accounts")
            case commands.Oco():
                self.control = self.window.show_panel("orders")
            case NewOrder() | Hold():
                self.control = self._fill_ticket(command, target)
            case JnetOrder() | JnetCross():
                self.control = self._fill_jnet(command, target)
            case Amend() if target != "order":
                self.control = self._amend(command, target)
            case Amend() | commands.Cancel():
                self._find_order(command.id)
            case commands.GiveUp():
                self.control = self.window.show_panel("fills")
            case commands.TakeUp() | commands.Refuse():
                is_jnet = any(row.order.id == command.id for row in self.seat.blotter.jnet)
                self.control = self.window.show_panel("jnet" if is_jnet else "give_up")
            case commands.Controls() | commands.KillSwitch():
                self.control = self._fill_limits(command)
            case _ if type(command) in PAGES:
                self.control = work_form(self.window, command, target, field)
        if self._amending and not (isinstance(command, Amend) and target != "order"):
            self._stop_amending()
        self._draw()

    def clear(self) -> None:
        self.control = self.spot = None
        self._stop_amending()
        self._draw()

    def _stop_amending(self) -> None:
        if self._amending:
            self._amending.back_out()
            self._amending = None

    def _follow(self) -> None:
        if (
            self.control or self.spot
        ):  # Either may move, as a warning appears or the ladder scrolls.
            self._draw()

    def _draw(self) -> None:
        on_control, on_ladder = self._frames
        on_control.surround(self.control)
        view, cell = self.window.ladders.first.view, None
        if self.spot:
            side, price = self.spot
            row = view.places.row_of(None if price is None else units(price))
            cell = view.places.cell(OWN_LANES[side], row).united(view.places.cell("price", row))
        on_ladder.surround(view if cell and view.rect().contains(cell.center()) else None, cell)

    def _ticket(self) -> Ticket:
        ticket = self.window.show_panel("ticket")
        assert isinstance(ticket, Ticket)
        return ticket

    def _fill_ticket(self, order: NewOrder | Hold, target: Target) -> QWidget:
        ticket, hold = self._ticket(), order if isinstance(order, Hold) else None
        if target in ("stop", "price", "condition", "account", "effect", "send"):
            self.spot = order.side, (hold and hold.trigger) or order.price
        match target:
            case "symbol":
                ticket.end_terms()
            case "stop" if hold:
                ticket.hold.kind.set_value(kind_of(hold))
                ticket.hold.trigger.set_number(hold.trigger)
                ticket.hold.trail.set_number(hold.trail)
                return ticket.hold.figure or ticket.hold.kind
            case "after" if hold:
                ticket.hold.kind.set_value(kind_of(hold))
                ticket.hold.link(hold.after or "", "")
                return ticket.hold.after
            case "side":
                ticket.sides.set_value(order.side)
                return ticket.sides
            case "price":
                ticket.type.set_value("market" if order.price is None else "limit")
                if order.price is None:
                    return ticket.type
            case "condition":
                ticket.condition.set_value(condition_of(order))
                if order.until:
                    ticket.until.setText(str(order.until))
                return ticket.condition
        return self._fill_shared(ticket, order, target)

    def _fill_jnet(self, order: JnetOrder | JnetCross, target: Target) -> QWidget:
        ticket = self.window.show_panel("jnet_ticket")
        assert isinstance(ticket, JnetTicket)
        match target:
            case "counterparty":
                ticket.counterparty.set_value(getattr(order, "counterparty", ""))
                return ticket.counterparty
            case "side" if isinstance(order, JnetOrder):
                ticket.sides.set_value(order.side)
                return ticket.sides
            case "price":
                ticket.at_settlement.setChecked(order.price is None)
            case "account" if isinstance(order, JnetCross):
                seller = order.sell_account or order.account
                ticket.sell_account.set_value(
                    seller, order.sell_customer if order.sell_account else order.customer
                )
        return self._fill_shared(ticket, order, target)

    def _fill_shared(
        self,
        ticket: Ticket | JnetTicket,
        order: NewOrder | Hold | JnetOrder | JnetCross,
        target: Target,
    ) -> QWidget:
        match target:
            case "symbol":
                self.seat.choose(order.symbol)
                ticket.symbol.setText(order.symbol)
                self.seat.recentre_asked.emit()
                return ticket.symbol
            case "qty":
                ticket.qty.setText(str(order.qty))
                return ticket.qty
            case "price":
                ticket.price.set_number(self.seat.priced(order.symbol, order.price))
                return ticket.price
            case "account":
                ticket.account.set_value(order.account, order.customer)
                return ticket.account
            case "effect":
                ticket.figures.effect.set_value(getattr(order, "effect", None) or "")
                return ticket.figures.effect
        return ticket.send_button

    def _find_order(self, id: str) -> None:
        if order := self.seat.blotter.open_order(id):
            self.seat.choose(order.symbol)
            row = self.seat.blotter.rows[id]
            self.spot = order.side, (row.status == "held" and row.trigger) or order.price
        self.control = self.window.show_panel("orders" if order else "jnet")

    def _amend(self, command: Amend, target: Target) -> QWidget:
        ticket = self._amending = self._ticket()
        match target:
            case "amend":
                ticket.amend(command.id)
                return ticket
            case "qty":
                ticket.qty.setText(str(command.qty))
                return ticket.qty
            case "price":
                ticket.price.set_number(command.price)
                return ticket.price
            case "stop":
                ticket.hold.trigger.set_number(command.trigger)
                return ticket.hold.trigger
        return ticket.send_button

    def _fill_limits(self, command: commands.Controls | commands.KillSwitch) -> QWidget:
        panel = self.window.show_panel("limits")
        assert isinstance(panel, LimitsPanel)
        if isinstance(command, commands.KillSwitch):
            return panel.switch if command.on else panel.release
        for name, edit in panel.edits.items():
            if (limit := getattr(command, name)) is not None:
                edit.setText(grouped(limit))
        return panel.set
