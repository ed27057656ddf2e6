"""Explains the selected event, or else what the chosen contract is doing now."""

from typing import Final

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QResizeEvent

from engine.basics.terms import Mark
from engine.basics.why import Why
from engine.messages.events import (
    Auctioned,
    Cancelled,
    Event,
    GiveUpChanged,
    Halted,
    MarginCalled,
    Mismatched,
    PhaseChanged,
    Rejected,
    Traded,
    parties,
)
from engine.views.explain import explain, headline
from engine.views.limits import DESK_CONTROL
from engine.views.margin import BROKERS_SOURCES
from engine.views.outlook import Itayose, auction_steps, outlook
from engine.views.quotes import Quote
from terminal.client.seat import Seat
from terminal.common.panel import Panel
from terminal.common.tones import MARK_TONES
from terminal.look.citations import cite
from terminal.look.words import later, say, title, tr
from terminal.panels.why.auction import AuctionTable, Curves, Scale
from terminal.panels.why.margin import MarginSteps, customer_of
from terminal.panels.why.ruler import Ruler
from terminal.widgets.basics import STRETCH, button, column, label, row, scrolling, set_text

_LEAST_LINES: Final = 35  # that an auction needs; a taller panel shows more of it
_CRAMPED_LINES: Final = 28  # Below this the table keeps three prices, to leave the curves room.
_RULER_LINES: Final = 12  # with the longer reason that comes with it
_HISTORY_LINES: Final = 30
_MARK_MEANINGS: Final[dict[Mark, str]] = {
    "rule": later("Stated in OSE's rules."),
    "published": later("From JPX's public notices; the rules leave it to OSE."),
    "assumed": later("Kitahama's own choice, not OSE's rule."),
}


class WhyPanel(Panel):
    def __init__(self, seat: Seat) -> None:
        super().__init__(seat)
        self.pinned: Event | None = None
        self._picked = False  # by the user, who has done nothing since
        self.heading, self.text = label(role="heading", wrap=True), label(wrap=True)
        self.text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.mark, self.rule, self.meaning = (
            label(role="badge"),
            label(wrap=True),
            label(tone="dim", wrap=True),
        )
        self.when, self.back = label(tone="dim"), button(tr("Show now"), self._unpin)
        self.steps, self.history = label(wrap=True), label(tone="dim", wrap=True)
        self.allowed = label(tone="warning", wrap=True)
        self.curves, self.table, self.ruler = Curves(), AuctionTable(), Ruler()
        self.margin = MarginSteps(seat)
        self.heading.setMinimumWidth(1)
        top = row(self.heading, self.when, self.back)
        top.setStretch(0, 1)
        top.setAlignment(self.back, Qt.AlignmentFlag.AlignTop)  # It stays as the heading wraps.
        source = row(self.mark, self.rule)
        source.setStretch(1, 1)
        source.setAlignment(self.mark, Qt.AlignmentFlag.AlignTop)
        figures = column(
            self.ruler, self.allowed, self.steps, self.table, self.curves, self.history, spacing=4
        )
        figures.addWidget(self.margin)
        area = scrolling(
            column(top, self.text, source, self.meaning, figures, STRETCH, margin=6, spacing=4)
        )
        area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._area = area
        self.veil = label(
            tr("Answer the drill's question first. Why then explains."), "dim", wrap=True
        )
        self.veil.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.veil.setMargin(8)
        self.veil.hide()
        self.setLayout(column(area, self.veil))
        seat.briefed.connect(self.refresh)
        seat.selected.connect(self.pin)
        seat.bridge.heard.connect(self._notice)
        for signal in (seat.symbol_changed, seat.desk_changed, seat.bridge.loaded):
            signal.connect(self._unpin)

    def pin(self, event: Event | None) -> None:
        self.pinned, self._picked = event, event is not None
        self.refresh()

    def _unpin(self) -> None:
        self.pin(None)

    def _notice(self, event: Event) -> None:
        """Turns to what the user would ask about next."""
        contract = self.seat.contract
        is_own = self.seat.desk in parties(event)
        if self._picked and isinstance(event, Traded):
            return
        self._picked &= not is_own
        if isinstance(event, Halted | PhaseChanged):
            about = (
                event.product == contract.product.code
                or getattr(event, "symbol", None) == contract.symbol
            )
            if about and (isinstance(event, Halted) or event.phase.endswith("auction")):
                self.pinned = None
        elif isinstance(event, Auctioned) and event.symbol == contract.symbol:
            self.pinned = event
        elif is_own and not (isinstance(self.pinned, Auctioned) and self.pinned.time == event.time):
            surprising = isinstance(event, Cancelled) and event.reason != "user"
            surprising |= isinstance(event, MarginCalled)
            if surprising or isinstance(event, Rejected | Traded | Mismatched | GiveUpChanged):
                self.pinned = event

    def refresh(self) -> None:
        self._area.setVisible(not self.seat.quizzed)
        self.veil.setVisible(self.seat.quizzed)
        event = self.pinned
        self.shows_orders = bool(event) or self.seat.contract.phase != "regular"
        self.margin.show_account(customer_of(self.seat, event))
        self.back.setVisible(event is not None)
        self.when.setText(f"{event.time:%H:%M:%S}" if event else "")
        if event is None:
            self._show_now(self.seat.contract)
            return
        self.allowed.hide()
        self._show_history(event)
        why, heading = explain(event), headline(event, self.seat.desk)
        tone = "bad" if isinstance(event, Rejected) else ""
        plain = self.margin.customer or tr("Notice")
        set_text(self.heading, plain if heading == why else say(heading), tone)
        self._show_reason(why)
        auction = self._auction_of(event)
        self._show_auction(auction.symbol if auction else "", auction and auction.itayose)

    def minimumSizeHint(self) -> QSize:
        return QSize(18, 6) * self.font().pixelSize()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_auction()

    def _fit_auction(self) -> None:
        least = _LEAST_LINES + (0 if self.ruler.isHidden() else _RULER_LINES)
        lines = self.height() // self.font().pixelSize()
        spare = -2 if lines < _CRAMPED_LINES else min(max(-1, (lines - least) // 5), 5)
        self.table.enlarge(spare)
        self.curves.enlarge(3 * max(spare, -1))
        self.curves.setMaximumHeight((7 if spare == -2 else lines) * self.font().pixelSize())

    def _auction_of(self, event: Event) -> Auctioned | None:
        if isinstance(event, Traded) and event.kind == "auction":
            return self.seat.blotter.auctions.get((event.time, event.symbol))
        return event if isinstance(event, Auctioned) else None

    def _show_now(self, contract: Quote) -> None:
        if not (ahead := self.seat.look(outlook, contract.symbol)):
            return
        why, auction, trades, allowed = ahead
        heading = tr("{product}: {phase}", product=contract.symbol, phase=title(contract.phase))
        self.allowed.setText(say(allowed) if allowed else "")
        self.allowed.setVisible(bool(allowed))
        if auction:
            price, qty = contract.show(auction.price), f"{auction.qty:,}"
            heading = (
                tr("An auction now would trade {qty} lots at {price}", qty=qty, price=price)
                if trades
                else tr("An auction now would not trade: {price} is out of range", price=price)
            )
        set_text(self.heading, heading, "warning" if contract.phase == "halted" else "")
        self._show_reason(why)
        self._show_auction(contract.symbol, auction)
        self.history.setText(tr("Select any order, fill or message, and it is explained here."))
        self.history.setVisible(not auction)

    def _show_reason(self, why: Why) -> None:
        self.text.setText(say(why))
        set_text(self.mark, title(why.mark), MARK_TONES[why.mark])
        self.rule.setText(cite(why.rule))
        self.ruler.show_figures(why.figures)
        self.meaning.setText(tr(_MARK_MEANINGS[why.mark]))
        self.mark.setVisible(bool(why.rule))
        self.meaning.setVisible(bool(why.rule) and why.mark != "rule")
        if why.rule == DESK_CONTROL.cite:
            set_text(self.mark, tr("Desk control"), "accent")
            self.rule.clear()
            self.meaning.setText(tr("The desk's own setting, not OSE's rule."))
        elif why.rule in BROKERS_SOURCES and why.mark == "published":
            self.meaning.setText(tr("From JSCC's or a broker's public pages, not OSE's rule."))

    def _show_auction(self, symbol: str, auction: Itayose | None) -> None:
        product = self.seat.product_of(symbol)
        for widget in (self.steps, self.curves, self.table):
            widget.setVisible(bool(product and auction))
        if product and auction:
            self._fit_auction()
            scale = Scale(product, product.grid_of(spread="/" in symbol))
            steps = auction_steps(product, auction)
            self.steps.setText("\n".join(f"({n})  {say(step)}" for n, step in enumerate(steps, 1)))
            self.curves.show_auction(scale, auction)
            self.table.show_auction(scale, auction)

    def _show_history(self, event: Event) -> None:
        changes = (
            self.seat.blotter.give_up_histories.get(event.id, [])
            if isinstance(event, GiveUpChanged)
            else []
        )
        lines = [f"{change.time:%m-%d %H:%M:%S}  {title(change.status)}" for change in changes]
        if isinstance(event, Rejected):
            lines = [tr("Reason code: {code}", code=event.reason)]
        desk = self.seat.desk
        order = self.seat.blotter.order_of(event)
        if order and len(order.history) > 1:
            first, *rest = order.history
            steps = [first, *rest[-_HISTORY_LINES:]]
            told = [f"{step.time:%H:%M:%S}  {say(headline(step, desk))}" for step in steps]
            if len(rest) > _HISTORY_LINES:
                told.insert(1, tr("… {count:,} more", count=len(rest) - _HISTORY_LINES))
            lines += [tr("History of {id}", id=order.order.id), *told]
        self.history.setText("\n".join(lines))
        self.history.setVisible(bool(lines))
