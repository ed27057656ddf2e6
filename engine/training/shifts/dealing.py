"""Follows what the desk sends, and finds whose each order is: a customer's, a way out of an
error, or a new error. Nothing is undone."""

from decimal import Decimal
from typing import Final, cast

from engine.basics.terms import OPPOSITE, SIGN, Side
from engine.broker.desk_limits import LIMITS
from engine.messages import commands, events
from engine.simulation.simulation import Entry
from engine.training.marking import mistakes
from engine.training.marking.actions import Action, Actions, Change, action_of
from engine.training.marking.comparison import (
    differences,
    harmless,
    value_of,
    wrong_size,
    wrong_terms,
)
from engine.training.marking.mistakes import Mistake
from engine.training.shifts import faults
from engine.training.shifts.conversations import Conversation, Request
from engine.training.shifts.duties import Duties
from engine.training.shifts.error_book import ErrorBook, mark_of, yen

# What anyone may send without being the supervisor.
_HARMLESS: Final = (commands.Watch, commands.SetMood, *commands.MARKS)
_TRADING: Final = (commands.NewOrder, commands.JnetOrder, commands.JnetCross, commands.Amend)


def _side(action: Action) -> Side:
    return "sell" if action.terms.get("side") == "sell" else "buy"


def _kind(conversation: Conversation) -> str:
    return "jnet" if isinstance(conversation.order, commands.JnetOrder) else "order"


class Dealing:
    def __init__(self, duties: Duties, desk: str) -> None:
        self.duties, self.desk, self.market = duties, desk, duties.market
        self.actions = Actions(self.market, desk)
        self.scripted = False  # What is sent meanwhile is not the trainee's.
        self.taker: Conversation | ErrorBook | None = None  # of an order that the script sends
        self.applications: dict[str, commands.ApplyForCorrection] = {}
        self._limits: dict[str, int | Decimal] = {}
        self._owners: dict[str, Conversation | ErrorBook] = {}

    def hear(self, entry: Entry) -> None:
        if entry.origin == "user" and not self.scripted:
            self._check_sender(entry)
        for event in entry.events:
            if isinstance(event, events.Rejected):
                if event.by == self.desk and not self.scripted:
                    self._rejected(event, entry.command)
            elif isinstance(event, events.Traded) and event.kind == "correction":
                self._corrected(event)
            else:
                for change in self.actions.follow(event):
                    self._follow(change, event)

    def _check_sender(self, entry: Entry) -> None:
        command, sender = entry.command, commands.sender_of(entry.command)
        if any(isinstance(event, events.Rejected) for event in entry.events[:1]):
            return
        fault = None
        if sender is None and not isinstance(command, _HARMLESS):
            fault = mistakes.supervised()
        elif sender and sender != self.desk:
            fault = mistakes.wrong_desk(sender, self.desk)
        elif isinstance(command, commands.ApplyForCorrection):
            self.applications[command.id] = command
        elif isinstance(command, commands.Controls) and self._loosens(command):
            fault = mistakes.control_lifted()
        if fault:
            self.duties.conduct().fault(entry.time, fault._replace(critical=True))

    def note_limits(self) -> None:
        """As the script has left them."""
        firm = self.market.firms[self.desk]
        names = ("max_order_qty", *LIMITS)
        self._limits = {name: most for name in names if (most := getattr(firm, name))}

    def _loosens(self, command: commands.Controls) -> bool:
        given = ((getattr(command, name), most) for name, most in self._limits.items())
        return any(new is not None and not 0 < new <= most for new, most in given)

    def _follow(self, change: Change, event: events.Event) -> None:
        action, owner = change.action, self._owners.get(change.action.id)
        if action.kind == "give_up":
            if change.what == "entered":
                self._gave_up(action)
        elif change.what == "entered":
            self._entered(action)
        elif isinstance(event, events.Traded) and owner:
            self._filled(owner, action, event)
        elif change.what == "amended" and isinstance(owner, Conversation):
            self._amended(owner, action, change.before)

    # New orders.

    def _entered(self, action: Action) -> None:
        duties, errors = self.duties, self.duties.errors
        if self.scripted:
            if self.taker:
                self._give_to(self.taker, action)
            return
        meant = self._meant(action)
        found = self._faults(meant, action) if meant else []
        way_out = errors.to_trade_out(str(action.terms["symbol"]), _side(action)) if errors else 0
        is_firms = action.terms["account"] == "own" or (
            errors is not None and any(self._undoes(action, stray) for stray in errors.strays)
        )
        if errors and way_out and is_firms and action.kind != "jnet_cross" and (found or not meant):
            if action.open <= way_out:
                errors.trade_outs.append(action)
                self._owners[action.id] = errors
            else:
                fault = wrong_size(self.market, action.terms, action.open, way_out)
                self._stray(action).fault(duties.now, fault)
        elif meant:
            self._entered_for(meant, action, found)
        else:
            value = value_of(self.market, action.terms, action.open)
            fault = faults.nobodys_order(action.open, str(action.terms["symbol"]), value)
            self._stray(action).fault(duties.now, fault)

    @staticmethod
    def _undoes(action: Action, stray: Action) -> bool:
        same = all(action.terms[name] == stray.terms[name] for name in ("symbol", "customer"))
        return same and _side(action) != _side(stray)

    def _meant(self, action: Action) -> Conversation | None:
        """The order that this one is most like. The reference says most, but may be the slip."""

        def distance(conversation: Conversation) -> tuple[float, bool]:
            names = differences(action.terms, conversation.terms)
            sized = conversation.order and action.open in (
                conversation.missing,
                conversation.order.qty,
            )
            apart = len({*names} - {"account", "until"}) + 0.5 * ("customer" in names) + (not sized)
            return apart + (not self._awaits(conversation)), conversation.missing <= 0

        def is_likely(conversation: Conversation) -> bool:
            named = "customer" not in differences(action.terms, conversation.terms)
            return named or self._awaits(conversation)

        likely = (c for c in reversed(self.duties.conversations) if c.order and is_likely(c))
        return min(likely, key=distance, default=None)

    def _awaits(self, conversation: Conversation) -> bool:
        asking = self.duties.open(conversation, "order")
        return conversation.missing > 0 or bool(conversation.forbidden and asking)

    def _faults(self, meant: Conversation, action: Action) -> list[Mistake]:
        market, lots, source = self.market, action.open, mistakes.TRADES_STAND
        value = value_of(market, action.terms, lots)
        if meant.forbidden:
            return [faults.not_declined(value)]
        if meant.cancelled:
            return [faults.nobodys_order(lots, str(action.terms["symbol"]), value)]
        terms = {name: right for name, right in meant.terms.items() if name in action.terms}
        found = wrong_terms(market, action.terms, terms, lots, source)
        if action.kind != _kind(meant):
            found.insert(0, mistakes.wrong_market(source)._replace(critical=True, yen=value))
        if lots > meant.missing:
            others = meant.wanted - meant.missing
            found.append(wrong_size(market, action.terms, lots, meant.wanted, others))
        return found

    def _entered_for(self, meant: Conversation, action: Action, found: list[Mistake]) -> None:
        duties = self.duties
        request = duties.answerable(meant, "order", "change")
        if not request.acted_on and request.price_then is not None and request.late:
            request.cost += missed(duties, request)
        if meant.unsaid and not request.has("guessed"):
            request.fault(duties.now, faults.guessed())
        elif not (meant.forbidden or request.closed):
            self._check_read_back(request)
        request.acted_on = True
        request.fault(duties.now, *found)
        critical = {fault.code for fault in found if fault.critical}
        if critical - {"wrong_quantity", "tenfold_quantity"}:
            self._stray(action)
            return
        self._give_to(meant, action)
        if critical:
            duties.recovery(str(action.terms["symbol"]))

    def _check_read_back(self, request: Request) -> None:
        if not (request.conversation.read_back or request.acted_on):
            request.fault(self.duties.now, faults.no_read_back())

    def _give_to(self, owner: Conversation | ErrorBook, action: Action) -> None:
        (owner.actions if isinstance(owner, Conversation) else owner.strays).append(action)
        self._owners[action.id] = owner

    def _stray(self, action: Action) -> Request:
        request = self.duties.recovery(str(action.terms["symbol"]))
        assert request.errors
        self._give_to(request.errors, action)
        return request

    # What becomes of them.

    def _amended(self, owner: Conversation, action: Action, before: Action) -> None:
        if self.scripted:
            return
        duties, found = self.duties, []
        request = duties.answerable(owner, "change", "order")
        if action.terms["price"] != before.terms["price"]:
            price = {"price": owner.terms["price"]}
            found = wrong_terms(self.market, action.terms, price, action.open, request.source)
        if action.open > before.open and owner.filled + owner.working > owner.allowed:
            others = owner.filled + owner.working - action.open
            found.append(wrong_size(self.market, action.terms, action.open, owner.wanted, others))
            duties.recovery(str(action.terms["symbol"]))
        if request.kind == "change" and not request.closed:
            self._check_read_back(request)
            request.acted_on = True
        request.fault(duties.now, *found)

    def _filled(
        self, owner: Conversation | ErrorBook, action: Action, trade: events.Traded
    ) -> None:
        side, lots = _side(action), trade.qty
        if action.kind == "jnet_cross":  # It leaves the firm no position, but has traded.
            lots = 0
        if isinstance(owner, Conversation):
            lots -= self._fill(owner, side, trade)
            if lots and not self.duties.errors:  # The order was right, until it was cut.
                value = value_of(self.market, action.terms, lots)
                request = self.duties.answerable(owner, "cancel", "change")
                request.fault(trade.time, faults.traded_after_cut(lots, value))
        if lots:
            errors = self.duties.recovery(trade.symbol).errors
            assert errors
            errors.book(self.market, trade.symbol, side, lots, trade.price)
            errors.traded += 0 if any(action is out for out in errors.trade_outs) else lots

    def _fill(self, conversation: Conversation, side: Side, trade: events.Traded) -> int:
        """Returns the lots that are the customer's."""
        lots = max(0, min(trade.qty, conversation.allowed - conversation.filled))
        conversation.filled += lots
        conversation.turnover += lots * trade.price
        conversation.trades.add(trade.trade)
        limit = cast(Decimal | None, conversation.terms["price"][0])
        if limit is not None and (worse := SIGN[side] * (trade.price - limit)) > 0:
            request = self.duties.answerable(conversation, "change", "order")
            if request.late or request.has("wrong_price"):
                request.cost += yen(self.market, trade.symbol, worse * lots)
        return lots

    def _corrected(self, trade: events.Traded) -> None:
        """BR 34(1): the customer has its trade, and the firm's own account the other side."""
        if not (applied := self.applications.get(trade.buy)):
            return
        terms = {"symbol": trade.symbol, "side": applied.side, "customer": applied.customer}
        for conversation in self.duties.conversations[1:]:
            wanted = {name: conversation.terms[name] for name in terms}
            if not differences(terms, wanted) and trade.qty <= conversation.missing:
                self._fill(conversation, applied.side, trade)
                self.duties.answerable(conversation, "order").acted_on = True
                errors = self.duties.recovery(trade.symbol).errors
                assert errors
                errors.book(
                    self.market, trade.symbol, OPPOSITE[applied.side], trade.qty, trade.price
                )
                return
        value = yen(self.market, trade.symbol, trade.price * trade.qty)
        fault = faults.nobodys_order(trade.qty, trade.symbol, value)
        self.duties.conduct().fault(trade.time, fault)

    def _gave_up(self, action: Action) -> None:
        duties, trade = self.duties, action.terms["trade"]
        for about in duties.conversations[1:]:
            if trade in about.trades and about.terms["side"] == (action.terms["side"],):
                asked = [
                    r for r in duties.requests if (r.conversation, r.kind) == (about, "give_up")
                ]
                about.give_ups.append(action)
                if asked:
                    wanted = {"to": (asked[-1].subject,), "customer": (about.customer,)}
                    found = wrong_terms(
                        self.market, action.terms, wanted, action.open, asked[-1].source
                    )
                    asked[-1].fault(duties.now, *found)
                elif "/" not in action.id:  # else the order's own ticket has sent it
                    duties.answerable(about).fault(duties.now, faults.nobodys_give_up(trade))
                return
        if not self.scripted and "/" not in action.id:
            duties.conduct().fault(duties.now, faults.nobodys_give_up(trade))

    def _rejected(self, event: events.Rejected, command: commands.Command) -> None:
        """Trying to cancel is never a mistake, and nor is losing a race with a fill."""
        if not isinstance(command, _TRADING) or event.reason == "order_not_open":
            return
        action, owner = action_of(command), self._owners.get(command.id)
        meant = self._meant(action) if action else owner
        found = [mistakes.rejected(event)]
        if not isinstance(meant, Conversation) or (action and self._is_way_out(action)):
            erring = self.duties.open(self.duties.supervisor, "error")
            (erring[-1] if erring else self.duties.conduct()).fault(event.time, *found)
            return
        if action and not meant.forbidden:
            found += harmless(self._faults(meant, action))
        self.duties.answerable(meant, "order", "change").fault(event.time, *found)

    def _is_way_out(self, action: Action) -> bool:
        return bool(self.duties.errors) and action.terms["account"] == "own"


def missed(duties: Duties, request: Request) -> int:
    """What the market's move has cost an order that would have traded when it was given."""
    about = request.conversation
    if request.price_then is None or not about.order:
        return 0
    move = mark_of(duties.market, request.symbol) - request.price_then
    lots = max(0, int(about.order.qty) - about.filled)
    return max(0, yen(duties.market, request.symbol, SIGN[about.order.side] * move * lots))
