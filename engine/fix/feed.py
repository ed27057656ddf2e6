"""One session's market data: depth, phases and halts, and the list of contracts."""

from dataclasses import dataclass
from itertools import takewhile
from typing import Final

from engine.basics.clock import stamp
from engine.basics.prices import decimal, optional_decimal, units
from engine.basics.symbols import spelled
from engine.fix import dialect
from engine.fix.reports import business_reject, compact
from engine.fix.session import FixSession
from engine.fix.tags import Tag
from engine.fix.traffic import Route
from engine.fix.wire import FixFields, FixMessage, timestamp
from engine.host.connection import Connection
from engine.views.market_data import (
    AUCTION_MARKET,
    BestLevels,
    LastTrade,
    ListedContract,
    best_levels,
    listed_contracts,
)
from engine.views.quotes import quote, tape

QUESTIONS: Final = frozenset("Vex")
MOST_SUBSCRIBED: Final = 200  # books, and as many statuses
_IN_ONE_LIST: Final = 100  # contracts
_MOST_VALUED: Final = 500  # options
_ONCE, _SUBSCRIBE, _UNSUBSCRIBE = "0", "1", "2"
_BID, _OFFER, _TRADE = "0", "1", "2"
# SecurityTradingStatus
_PHASES: Final = {
    "halted": 2,
    "closing_auction": 5,
    "regular": 17,
    "closed": 18,
    "opening_auction": 21,
}
_NOT_LISTED: Final = 20
_KINDS: Final = {"future": "FUT", "option": "OPT"}


@dataclass
class _Book:
    symbol: str
    depth: int
    wanted: list[str]  # the types of entry
    route: Route
    told: BestLevels | None = None


@dataclass
class _Watched:
    symbol: str
    route: Route
    told: object  # what a new status must differ from


class Feed:
    def __init__(self, session: FixSession, connection: Connection) -> None:
        self._session, self._connection = session, connection
        self._books: dict[str, list[_Book]] = {}  # by the id of the request
        self._statuses: dict[str, _Watched] = {}

    @property
    def symbols(self) -> set[str]:
        return {book.symbol for books in self._books.values() for book in books}

    def clear(self) -> None:
        self._books, self._statuses = {}, {}

    def take(self, message: FixMessage) -> None:
        {"V": self._ask_depth, "e": self._ask_status, "x": self._ask_list}[message.kind](message)

    def tell_changes(self) -> None:
        for id, books in self._books.items():
            for book in books:
                self._tell_depth(id, book)
        for id, watched in self._statuses.items():
            self._tell_status(id, watched, "Y")

    # Depth.

    def _ask_depth(self, message: FixMessage) -> None:
        id, how = message[Tag.MDReqID], message[Tag.SubscriptionRequestType]
        if how == _UNSUBSCRIBE:
            if self._books.pop(id, None) is None:
                self._refuse_depth(message, None, f"unknown_order: Nothing is subscribed as {id}.")
            return
        for tag in (Tag.MarketDepth, Tag.MDEntryType, Tag.Symbol):
            if tag not in message:
                fault = dialect.Malformed(dialect.MISSING, tag, f"{dialect.named(tag)} is required")
                self._session.reject(message, fault)
                return
        depth, wanted = int(message[Tag.MarketDepth]), message.every(Tag.MDEntryType)
        symbols = dict.fromkeys(map(spelled, message.every(Tag.Symbol)))
        books = [_Book(symbol, depth, wanted, dialect.route_back(message)) for symbol in symbols]
        if refusal := self._depth_refusal(message, books):
            self._refuse_depth(message, *refusal)
            return
        if how == _SUBSCRIBE:
            self._books[id] = books
        for book in books:
            self._tell_depth(id, book)

    def _depth_refusal(self, message: FixMessage, books: list[_Book]) -> tuple[int, str] | None:
        """With its MDReqRejReason."""
        if message[Tag.MDReqID] in self._books:
            return 1, "duplicate_id: That MDReqID (262) is subscribed already."
        if len(books) + sum(map(len, self._books.values())) > MOST_SUBSCRIBED:
            return 2, f"invalid_value: A session can have {MOST_SUBSCRIBED} books at a time."
        if message.get(Tag.MDUpdateType, "0") != "0":
            return 6, "invalid_value: MDUpdateType (265) must be 0: each message has the whole."
        if message.get(Tag.AggregatedBook) == "N":
            return 7, "invalid_value: The book is given by price, not by order."
        if not {*books[0].wanted} <= {_BID, _OFFER, _TRADE}:
            return 8, "invalid_value: MDEntryType (269) must be 0 (bid), 1 (offer) or 2 (trade)."
        for book in books:
            if not self._connection.look(quote, book.symbol):
                return 0, f"unknown_symbol: {book.symbol} is not listed."
        return None

    def _refuse_depth(self, message: FixMessage, reason: int | None, text: str) -> None:
        asked = Tag.MDReqID, message[Tag.MDReqID]
        self._session.answer(message, "Y", [asked, (Tag.MDReqRejReason, reason), (Tag.Text, text)])

    def _tell_depth(self, id: str, book: _Book) -> None:
        levels = self._connection.look(best_levels, book.symbol, book.depth)
        bids, asks, last = levels or ((), (), None)
        now = BestLevels(
            bids if _BID in book.wanted else (),
            asks if _OFFER in book.wanted else (),
            last if _TRADE in book.wanted else None,
        )
        if now == book.told:
            return
        trades, book.told = self._trades(book, now.last), now
        entries: list[FixFields] = [
            (
                (Tag.MDEntryType, kind),
                (Tag.MDEntryPx, optional_decimal(level.price)),
                (Tag.MDEntrySize, level.qty),
                (Tag.NumberOfOrders, level.orders),
                (Tag.MDEntryPositionNo, place),
            )
            for kind, side in ((_BID, now.bids), (_OFFER, now.asks))
            for place, level in enumerate(side, start=1)
        ]
        for price, qty, moment, name in trades:
            day, time = timestamp(moment).split("-")
            trade = (Tag.MDEntryPx, decimal(price)), (Tag.MDEntrySize, qty)
            when = (Tag.MDEntryDate, day), (Tag.MDEntryTime, time)
            entries.append(((Tag.MDEntryType, _TRADE), *trade, *when, (Tag.QuoteEntryID, name)))
        head = (Tag.MDReqID, id), (Tag.Symbol, book.symbol), (Tag.NoMDEntries, len(entries))
        fields: FixFields = [*head, *(field for entry in entries for field in entry)]
        self._session.send("W", fields, route=book.route)

    def _trades(self, book: _Book, last: LastTrade | None) -> list[LastTrade]:
        """All since the last message, oldest first; with none, the last trade again."""
        if not last or not book.told or book.told.last == last:
            return [last] if last else []
        told = book.told.last.trade if book.told.last else None
        latest = [shown.trade for shown in self._connection.look(tape, book.symbol)]
        today = next((trade.trading_day for trade in latest if trade.trade == last.trade), None)
        new = takewhile(lambda t: t.trade != told and t.trading_day == today, latest)
        return [
            LastTrade(units(trade.price), trade.qty, trade.time, trade.trade)
            for trade in reversed(list(new))
            if trade.kind in AUCTION_MARKET
        ] or [last]

    # Phases and halts.

    def _ask_status(self, message: FixMessage) -> None:
        id, how = message[Tag.SecurityStatusReqID], message[Tag.SubscriptionRequestType]
        if how == _UNSUBSCRIBE:
            self._statuses.pop(id, None)
            return
        watched = _Watched(spelled(message[Tag.Symbol]), dialect.route_back(message), None)
        if how == _SUBSCRIBE:
            if id in self._statuses or len(self._statuses) == MOST_SUBSCRIBED:
                text = f"invalid_value: Subscribe to at most {MOST_SUBSCRIBED}, each by its own id."
                self._session.answer(message, "j", business_reject(message, 0, text))
                return
            self._statuses[id] = watched
        self._tell_status(id, watched, "N")

    def _status(self, symbol: str) -> FixFields:
        if not (seen := self._connection.look(quote, symbol)):
            text = f"unknown_symbol: {symbol} is not listed."
            return (Tag.Symbol, symbol), (Tag.SecurityTradingStatus, _NOT_LISTED), (Tag.Text, text)
        halt = seen.halt if seen.phase == "halted" else None
        until = f" (until {stamp(halt.until)} JST)" if halt and halt.until else ""
        return (
            (Tag.Symbol, symbol),
            (Tag.TradingSessionID, seen.session.name),
            (Tag.TradingSessionSubID, seen.phase),
            (Tag.SecurityTradingStatus, _PHASES[seen.phase]),
            (Tag.Text, halt and f"{halt.cause}: {halt.why}{until}"),
        )

    def _tell_status(self, id: str, watched: _Watched, unasked: str) -> None:
        """If it has changed, or the clock has jumped to the same phase of another session."""
        status, seen = self._status(watched.symbol), self._connection.look(quote, watched.symbol)
        if watched.told == (news := (status, seen and seen.session.accept)):
            return
        watched.told = news
        now = Tag.TransactTime, timestamp(self._connection.status.now)
        fields = [(Tag.SecurityStatusReqID, id), *status, (Tag.UnsolicitedIndicator, unasked), now]
        self._session.send("f", fields, route=watched.route)

    # The list of contracts.

    def _ask_list(self, message: FixMessage) -> None:
        found = self._listed(message)
        head = (
            (Tag.SecurityReqID, message[Tag.SecurityReqID]),
            (Tag.SecurityResponseID, self._session.next_out),
            (Tag.SecurityRequestResult, 1 if found is None else 0 if found else 2),
        )
        if not found:
            self._session.answer(message, "y", head)
            return
        for first in range(0, len(found), _IN_ONE_LIST):
            part = found[first : first + _IN_ONE_LIST]
            counts = (
                (Tag.TotNoRelatedSym, len(found)),
                (Tag.LastFragment, "Y" if part[-1] is found[-1] else "N"),
                (Tag.NoRelatedSym, len(part)),
            )
            entries = (_described(c, self._limits(c, len(found))) for c in part)
            self._session.answer(message, "y", [*head, *counts, *(f for e in entries for f in e)])

    def _limits(self, contract: ListedContract, listed: int) -> str:
        """An option's take a valuation, so a long list goes without them."""
        if contract.parts.right and listed > _MOST_VALUED:
            return ""
        seen = self._connection.look(quote, str(contract.parts))
        if not seen or not seen.limits:
            return ""
        return f"; limits: {decimal(seen.lower):f} to {decimal(seen.upper):f}"

    def _listed(self, message: FixMessage) -> list[ListedContract] | None:
        """None for a request that is not understood."""
        products, wanted = self._connection.rules.products, ""
        match message[Tag.SecurityListRequestType]:
            case "0" if Tag.Symbol in message:
                wanted = spelled(message[Tag.Symbol]) + "-"
                codes = [wanted.partition("-")[0]]
            case "1" if kind := message.get(Tag.SecurityType):
                codes = [code for code in products if _KINDS[products[code].kind] == kind]
            case "4":
                codes = list(products)
            case _:
                return None
        listed = (c for code in codes for c in self._connection.look(listed_contracts, code))
        return [c for c in listed if not wanted or f"{c.parts}-".startswith(wanted)]


def _described(contract: ListedContract, limits: str) -> FixFields:
    parts, product, month, last_day = contract
    expires = last_day < last_day.max
    ticks = ", ".join(
        f"{decimal(step):f}" + (f" up to {decimal(bound):f}" if bound else "")
        for step, bound in product.grid.tiers
    )
    return (
        (Tag.Symbol, str(parts)),
        (Tag.SecurityType, _KINDS[product.kind]),
        (Tag.MaturityMonthYear, compact(month)[:6] if expires else None),
        (Tag.MaturityDate, compact(last_day) if expires else None),
        (Tag.PutOrCall, parts.right and int(parts.right == "C")),
        (Tag.StrikePrice, parts.right and decimal(parts.strike)),
        (Tag.ContractMultiplier, product.unit.value),
        (Tag.SecurityDesc, product.name),
        (Tag.Text, f"tick: {ticks}{limits}"),  # FIX 4.4 has no fields for them.
    )
