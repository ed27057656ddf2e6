"""Every event in words: a headline for the list of messages, and why it happened."""

from collections.abc import Sequence
from decimal import Decimal

from engine.basics.prices import places
from engine.basics.terms import Side
from engine.basics.why import NamedIds, Why, assumed, because, phrase, published, rule
from engine.messages import events
from engine.messages.commands import Amend, Cancel, Hold, JnetCross, JnetOrder, NewOrder
from engine.messages.events import Event


def _price(price: Decimal | None) -> Decimal | str:
    return "market" if price is None else price


def headline(event: Event, desk: str = "") -> Why:
    """A trade is told from the side of `desk`, if that has one."""
    match event:
        case events.Accepted(_, order):
            return phrase(
                "{id} accepted: {side} {qty} {symbol} at {price}",
                id=NamedIds(order.id),
                side=order.side,
                qty=order.qty,
                symbol=order.symbol,
                price=_price(order.price),
            )
        case events.JnetAccepted(_, named, price):
            return phrase(
                "J-NET {id}: {by} would {side} {qty} {symbol} at {price} with {other}",
                id=NamedIds(named.id),
                by=named.by,
                side=named.side,
                qty=named.qty,
                symbol=named.symbol,
                price=price,
                other=named.counterparty,
            )
        case events.CrossAccepted(_, cross, price):
            return phrase(
                "J-NET cross {id} accepted: {qty} {symbol} at {price}",
                id=NamedIds(cross.id),
                qty=cross.qty,
                symbol=cross.symbol,
                price=price,
            )
        case events.Rejected():
            return _refusal(event)
        case events.Held():
            return _holding(event)
        case events.Notice(topic="alert"):
            return phrase("Conduct alert on {by}: {kind}", by=event.by, kind=event.subject)
        case events.Released():
            return phrase("{id} released to the exchange", id=NamedIds(event.id))
        case events.Tied():
            return phrase("{ids} tied: one cancels the other", ids=NamedIds(event.id, event.other))
        case events.Amended() if event.trigger is not None:
            return phrase(
                "{id} amended to {qty} at {price}, stop at {trigger}",
                id=NamedIds(event.id),
                qty=event.qty,
                price=_price(event.price),
                trigger=event.trigger,
            )
        case events.Amended():
            return phrase(
                "{id} amended to {qty} at {price}",
                id=NamedIds(event.id),
                qty=event.qty,
                price=_price(event.price),
            )
        case events.Cancelled():
            return phrase(
                "{id} cancelled, {qty} lots: {reason}",
                id=NamedIds(event.id),
                qty=event.qty,
                reason=event.reason,
            )
        case events.Traded() if desk and (event.buyer == desk) != (event.seller == desk):
            figures = {"qty": event.qty, "symbol": event.symbol, "price": event.price}
            if event.buyer == desk:
                return phrase(
                    "{trade}: bought {qty} {symbol} at {price}", trade=event.trade, **figures
                )
            return phrase("{trade}: sold {qty} {symbol} at {price}", trade=event.trade, **figures)
        case events.Traded():
            return phrase(
                "{trade}: {qty} {symbol} traded at {price}",
                trade=event.trade,
                qty=event.qty,
                symbol=event.symbol,
                price=event.price,
            )
        case events.Auctioned(executed=True):
            return phrase(
                "Auction in {symbol}: {qty} at {price}",
                symbol=event.symbol,
                qty=event.qty,
                price=event.price,
            )
        case events.Auctioned():
            return phrase(
                "Auction in {symbol}: no trade at {price}", symbol=event.symbol, price=event.price
            )
        case events.Halted():
            return phrase(
                "{name} halted: {cause}", name=event.symbol or event.product, cause=event.cause
            )
        case events.Resumed():
            return phrase("{name} resumed", name=event.symbol or event.product)
        case events.PhaseChanged():
            return phrase("{product}: {phase}", product=event.product, phase=event.phase)
        case events.Mismatched():
            return phrase(
                "J-NET {id} and {other} differ in {field}",
                id=NamedIds(event.id),
                other=NamedIds(event.other),
                field=event.field,
            )
        case events.GiveUpChanged():
            return phrase(
                "Give-up {id}, {qty} lots from {by} to {to}: {status}",
                id=NamedIds(event.id),
                qty=event.qty,
                by=event.by,
                to=event.to,
                status=event.status,
            )
        case events.QuotesRequested():
            return phrase("Quotes requested for {qty} {symbol}", qty=event.qty, symbol=event.symbol)
    return _after_the_trade(event) or event.why


def _holding(event: events.Held) -> Why:
    order = event.order
    figures = {
        "id": NamedIds(order.id),
        "side": order.side,
        "qty": order.qty,
        "symbol": order.symbol,
    }
    figures |= {"price": _price(order.price)}
    if event.trigger is not None:
        return phrase(
            "{id} held: {side} {qty} {symbol} at {price}, stop at {trigger}",
            trigger=event.trigger,
            **figures,
        )
    if order.at:
        return phrase("{id} held for the close: {side} {qty} {symbol} at {price}", **figures)
    return phrase("{id} held for another order: {side} {qty} {symbol} at {price}", **figures)


def _refusal(event: events.Rejected) -> Why:
    """Says what was refused: an order is still there after a refused cancellation."""
    figures = {"id": NamedIds(event.id), "reason": event.reason}
    match sent := event.sent:
        case NewOrder() | Hold():
            return phrase(
                "{id} rejected, {side} {qty} {symbol} at {price}: {reason}",
                side=sent.side,
                qty=sent.qty,
                symbol=sent.symbol,
                price=_price(sent.price),
                **figures,
            )
        case JnetOrder() | JnetCross():
            return phrase(
                "J-NET {id} rejected, {side} {qty} {symbol} at {price}: {reason}",
                side=sent.side if isinstance(sent, JnetOrder) else "cross",
                qty=sent.qty,
                symbol=sent.symbol,
                price="settlement" if sent.price is None else sent.price,
                **figures,
            )
        case Cancel():
            return phrase("Cancellation of {id} refused: {reason}", **figures)
        case Amend(price=None, qty=None):
            return phrase("Amendment of {id} refused: {reason}", **figures)
        case Amend(price=None):
            return phrase(
                "Amendment of {id} to {qty} lots refused: {reason}", qty=sent.qty, **figures
            )
        case Amend(qty=None):
            return phrase(
                "Amendment of {id} to the price {price} refused: {reason}",
                price=sent.price,
                **figures,
            )
        case Amend():
            return phrase(
                "Amendment of {id} to {qty} at {price} refused: {reason}",
                qty=sent.qty,
                price=sent.price,
                **figures,
            )
    if event.id is None:
        return phrase("Rejected, {command}: {reason}", command=event.command, reason=event.reason)
    return phrase("Rejected, {command} {id}: {reason}", command=event.command, **figures)


def fills_in_words(side: Side, trades: Sequence[events.Traded]) -> Why:
    """The total of one side's trades in one contract."""
    prices, qty = {trade.price for trade in trades}, sum(trade.qty for trade in trades)
    figures = {"qty": qty, "symbol": trades[0].symbol}
    low, high = min(prices), max(prices)
    if low == high:
        if side == "buy":
            return phrase("Bought {qty} {symbol} at {price}", price=low, **figures)
        return phrase("Sold {qty} {symbol} at {price}", price=low, **figures)
    average = sum(trade.price * trade.qty for trade in trades) / Decimal(qty)
    figures |= {"price": round(average, max(map(places, prices)) + 2), "low": low, "high": high}
    if side == "buy":
        return phrase(
            "Bought {qty} {symbol} at an average of {price}, from {low} up to {high}", **figures
        )
    return phrase(
        "Sold {qty} {symbol} at an average of {price}, from {high} down to {low}", **figures
    )


def _after_the_trade(event: Event) -> Why | None:
    match event:
        case events.Busted():
            return phrase(
                "{trade} cancelled by the exchange: {qty} {symbol} at {price}",
                trade=event.trade,
                qty=event.qty,
                symbol=event.symbol,
                price=event.price,
            )
        case events.DailySettled():
            return phrase(
                "Daily settlement of {symbol}: {amount} yen",
                symbol=event.symbol,
                amount=event.amount,
            )
        case events.FinalSettled():
            return phrase(
                "Final settlement of {symbol}: {amount} yen",
                symbol=event.symbol,
                amount=event.amount,
            )
        case events.Exercised():
            return phrase(
                "{qty} {symbol}: {outcome}",
                qty=event.qty,
                symbol=event.symbol,
                outcome=event.outcome,
            )
        case events.DeliveryStated():
            return phrase(
                "Delivery of {qty} {symbol} on {day}: {status}",
                qty=event.qty,
                symbol=event.symbol,
                day=event.day,
                status=event.status,
            )
        case events.Transferred():
            return phrase(
                "{qty} {symbol} transferred from {by} to {to}",
                qty=event.qty,
                symbol=event.symbol,
                by=event.by,
                to=event.to,
            )
        case events.TransferOffered():
            return phrase(
                "Transfer {id} of {qty} {symbol} from {by} to {to}: {status}",
                id=NamedIds(event.id),
                qty=event.qty,
                symbol=event.symbol,
                by=event.by,
                to=event.to,
                status=event.status,
            )
        case events.MarginCalled():
            return phrase(
                "Margin call on {customer} for {amount} yen: {status}",
                customer=event.customer,
                amount=event.amount,
                status=event.status,
            )
        case events.ApplicationChanged():
            return phrase(
                "Application {id} of {by}: {status}",
                id=NamedIds(event.id),
                by=event.by,
                status=event.status,
            )
    return None


def explain(event: Event) -> Why:
    match event:
        case events.Accepted():
            return because(
                "{id} passed every check. It ranks by its price, and among orders at that price "
                "by the time of its arrival, {time}.",
                rule("BR 23(2), 26"),
                id=NamedIds(event.order.id),
                time=event.time,
            )
        case events.Amended():
            return event.why or _amendment(event)
        case events.Cancelled():
            return event.why or _cancellation(event)
        case events.Traded():
            return _trade(event)
        case events.Resumed():
            return because(
                "The halt of {name} is over ({cause}). In the regular session, trading resumes "
                "with an auction of the orders that have gathered.",
                rule("BR 24(4)"),
                name=event.symbol or event.product,
                cause=event.cause,
            )
        case events.PhaseChanged():
            return because(
                "By its timetable, the phase of {product} from {time} is: {phase}.",
                rule("BR 18(1), 26(3)"),
                product=event.product,
                time=event.time,
                phase=event.phase,
            )
        case events.QuotesRequested():
            return because(
                "A participant has asked the market to quote {qty} lots of {symbol}. A request "
                "binds nobody.",
                rule("BR 27(1)"),
                qty=event.qty,
                symbol=event.symbol,
            )
    return event.why


def _amendment(event: events.Amended) -> Why:
    if event.priority_kept:
        return because(
            "The price is the same and the quantity, now {qty}, is no larger, so the order keeps "
            "its place in the queue.",
            published("BR 23(2)"),
            qty=event.qty,
        )
    return because(
        "A new price or a larger quantity counts as a new order: these {qty} lots went to the "
        "back of the queue at {price}.",
        assumed("BR 23(2)"),
        qty=event.qty,
        price=_price(event.price),
    )


def _cancellation(event: events.Cancelled) -> Why:
    figures = {"qty": event.qty, "by": event.by}
    match event.reason:
        case "fak":
            return because(
                "A FAK order fills what it can at once and never rests. {qty} lots found nothing "
                "within its price and the DCB range, and lapsed.",
                rule("Outline I.5(2)"),
                **figures,
            )
        case "self_trade":
            return because(
                "A newer order of {by} would have traded with these {qty} lots. Self-trade "
                "prevention is on, and cancels the older order.",
                published("BR 26(13)"),
                **figures,
            )
        case "user" if event.qty == 1:
            return because("{by} cancelled the 1 lot that was left.", rule("BR 26"), **figures)
        case "user":
            return because(
                "{by} cancelled the {qty} lots that were left.", rule("BR 26"), **figures
            )
    return because(
        "The exchange cancelled these {qty} lots of {by}.", assumed("BR 26(13)"), **figures
    )


def _trade(event: events.Traded) -> Why:
    figures = {"qty": event.qty, "price": event.price}
    match event.kind:
        case "continuous":
            return because(
                "An incoming {side} order met the best resting order, and {qty} lots traded at "
                "the resting order's price of {price}. The best price goes first, then the oldest "
                "order.",
                rule("BR 23(2), 24(2)"),
                side=event.aggressor,
                **figures,
            )
        case "auction":
            return because(
                "Every trade of an auction is at its one price, {price}. This trade of {qty} lots "
                "was paired in order of priority, market orders first.",
                rule("BR 24(3)"),
                **figures,
            )
        case "jnet":
            return because(
                "Both sides agreed {qty} lots at {price} on J-NET. That makes positions, but "
                "touches neither the book, the last price nor the circuit breakers.",
                rule("J-NET 3"),
                **figures,
            )
        case "spread":
            return because(
                "{qty} spreads traded at {price}, the bought month's price less the sold month's. "
                "The positions come from the two leg trades that follow.",
                assumed("BR 17(3), 24(7)"),
                **figures,
            )
        case "leg":
            return because(
                "A leg of the spread {spread}: {qty} lots at {price}. The near month takes its "
                "last or reference price, and the far month the difference.",
                assumed("BR 24(7)"),
                spread=event.spread,
                **figures,
            )
        case "exercise":
            return because(
                "The exercise of an option made {qty} lots of the future at the strike of {price}.",
                rule("BR 34-2"),
                **figures,
            )
        case "special":
            return because(
                "The exchange approved a special transaction of {qty} lots at {price} outside the "
                "auction.",
                rule("BR 58-3"),
                **figures,
            )
        case "transfer":
            return because(
                "{qty} lots came from an affiliated exchange at {price}, the previous settlement "
                "price (an assumed price). They count as a customer's until the desk says "
                "otherwise.",
                rule("BR 33-4, 33-6"),
                **figures,
            )
    return because(
        "The exchange approved {qty} lots at {price} outside the auction, to correct an error.",
        rule("BR 34"),
        **figures,
    )
