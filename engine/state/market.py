"""The whole market's state, and the look-ups that every rule needs."""

from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date, datetime, time
from heapq import heappush
from typing import Annotated, Final, NamedTuple

from pydantic import AliasChoices, Field

from engine.basics.clock import DAY, at
from engine.basics.option_model import Option
from engine.basics.prices import SCALE, Money, Price
from engine.basics.symbols import Symbol, parse_symbol
from engine.basics.text import name_key
from engine.basics.why import Why
from engine.matching.book import Order
from engine.messages.events import Event, Notice, Traded, TransferOffered
from engine.rulebook.catalogue import Rulebook
from engine.rulebook.series import Series
from engine.state.accounts import Booking, CustomerAccount, WorkingOrder
from engine.state.board import Board, BoardState, UnderlyingState, stored
from engine.state.conduct import ConductState
from engine.state.contract import Contract, ContractState
from engine.state.held import HeldOrders, HeldOrdersState
from engine.state.jnet_book import JnetBook
from engine.state.ledger import (
    ApplicationState,
    DayFigures,
    Delivery,
    Firm,
    GiveUpState,
    Position,
    SettlementLine,
    WaitingJnetOrder,
)

_YEAR_SECONDS: Final = 365 * 24 * 3600
_EXPIRY_TIME: Final = time(23, 59)
# Version 1 of a session has the deliveries under another name.
_ONCE_CONSIGNMENTS: Final = Field(validation_alias=AliasChoices("deliveries", "consignments"))


class Due(NamedTuple):
    time: datetime
    action: str
    subject: str


@dataclass(eq=False, slots=True)
class MarketState:
    now: datetime
    underlyings: dict[str, UnderlyingState]
    firms: dict[str, Firm]
    boards: dict[str, BoardState]
    contracts: dict[str, ContractState] = field(default_factory=dict)  # those touched so far
    expired: dict[str, ContractState] = field(default_factory=dict)  # those that desks traded
    orders: dict[str, Order] = field(default_factory=dict)  # resting, in time priority
    jnet_orders: dict[str, WaitingJnetOrder] = field(default_factory=dict)
    give_ups: dict[str, GiveUpState] = field(default_factory=dict)
    owners: dict[str, str] = field(default_factory=dict)  # of every id that a desk has used
    trades: dict[str, Traded] = field(default_factory=dict)  # those with a desk on a side
    trade_count: int = 0
    # By symbol, participant and account.
    positions: dict[str, dict[str, dict[str, Position]]] = field(default_factory=dict)
    agenda: list[Due] = field(default_factory=list)  # a heap
    busted: dict[str, Traded] = field(default_factory=dict)  # no longer in `trades`
    applications: dict[str, ApplicationState] = field(default_factory=dict)
    transfer_days: dict[str, date] = field(default_factory=dict)  # by the transfer's id
    final_prices: dict[str, Price] = field(default_factory=dict)  # the supervisor's: NK225-202612
    deliveries: Annotated[list[Delivery], _ONCE_CONSIGNMENTS] = field(default_factory=list)
    statements: dict[date, list[SettlementLine]] = field(default_factory=dict)  # the desks'
    days: dict[date, dict[str, DayFigures]] = field(default_factory=dict)  # recent, by symbol
    transfer_offers: dict[str, TransferOffered] = field(default_factory=dict)  # unanswered
    held: HeldOrdersState = field(default_factory=HeldOrdersState)
    filled: list[str] = field(default_factory=list)  # the desks' orders that are wholly filled
    # By desk, and by the `name_key` of the customer's reference.
    accounts: dict[str, dict[str, CustomerAccount]] = field(default_factory=dict)
    working: dict[str, WorkingOrder] = field(default_factory=dict)  # the accounts', by id
    close_outs: list[tuple[str, str]] = field(default_factory=list)  # desk and customer
    close_out_ids: list[str] = field(default_factory=list)  # of the orders that they have sent
    fixed_margins: dict[str, tuple[Money, Money]] = field(default_factory=dict)  # long and short
    raised_volatilities: dict[str, float] = field(default_factory=dict)  # for the margin
    conduct: ConductState = field(default_factory=ConductState)


class Market(MarketState):
    held: HeldOrders
    boards: dict[str, Board]  # type: ignore[assignment]
    contracts: dict[str, Contract]  # type: ignore[assignment]
    expired: dict[str, Contract]  # type: ignore[assignment]
    jnet_orders: JnetBook

    def __init__(self, state: MarketState, rules: Rulebook) -> None:
        super().__init__(*stored(state, MarketState))
        self.rules = rules
        self.jnet_orders = JnetBook(state.jnet_orders)
        self.general = rules.general
        self.calendar = rules.calendar
        self.largest_order = rules.general.largest_order.value
        self.events: list[Event] = []  # of the running command; append after changing the state
        self.watched = False  # for conduct, which a simulation does
        # By the crowd's lights, where there is one.
        self.fair_price: Callable[[Contract], Price | None] = lambda contract: None
        self.held = HeldOrders(state.held)
        # Whether the broker has anything to follow up.
        has_lots = any(a.books for desk in self.accounts.values() for a in desk.values())
        self.brokered = bool(
            has_lots or self.working or self.held.orders or self.held.ties or self.held.to_cancel
        )
        self.bookings: deque[Booking] = deque()  # empty between commands
        self.rebooked: list[CustomerAccount] = []  # whose lots those have changed; empty too
        self.boards = {}
        for code, board in state.boards.items():
            product = rules.products[code]
            self.boards[code] = Board(board, product, self.underlyings[product.underlying])
        self._families: dict[str, list[Board]] = {}
        for _, member in sorted(self.boards.items()):
            self._families.setdefault(member.product.underlying, []).append(member)
        self.contracts = {}
        self._on_board: dict[str, dict[str, Contract]] = {code: {} for code in self.boards}
        self._ranked: dict[str, list[Contract]] = {}  # kept until a contract comes or goes
        for contract in sorted(state.contracts.values(), key=lambda c: bool(c.parts.far)):
            self.add(contract)
        self.expired = {
            symbol: Contract(contract, self.boards[contract.parts.product], ())
            for symbol, contract in state.expired.items()
        }
        for order in self.orders.values():
            self.contracts[order.symbol].book.sides[order.side].add(order)

    def schedule(self, moment: datetime, action: str, subject: str = "") -> None:
        heappush(self.agenda, Due(moment, action, subject))

    def next_business(self, time_of_day: time) -> datetime:
        """The next such time on a business day."""
        today = self.now.date()
        day = today if at(today, time_of_day) > self.now else today + DAY
        return at(self.calendar.following(day), time_of_day)

    def notify(self, topic: str, subject: str | None, why: Why, by: str | None = None) -> None:
        self.events.append(Notice(self.now, topic, subject, by, why))

    def spelling(self, by: str, customer: str) -> str:
        """A reference as the desk's account has it, or as it is if there is no such account."""
        account = self.accounts.get(by, {}).get(name_key(customer))
        return account.customer if account else customer

    def spelled_account(self, by: str, name: str) -> str:
        """The same for a name under which positions are kept."""
        kind, colon, customer = name.partition(":")
        return kind + colon + self.spelling(by, customer)

    def account_behind(self, by: str, name: str) -> CustomerAccount | None:
        """For the name under which positions are kept, such as `customer:C-1`."""
        if by not in self.accounts:
            return None
        customer = name.partition(":")[2]
        account = self.accounts[by].get(name_key(customer))
        return account if account and account.customer == customer else None

    def add(self, state: ContractState) -> Contract:
        parts = state.parts
        months = (parts.series, parts.far) if parts.far else ()
        legs = tuple(self.contracts[f"{parts.product}-{month}"] for month in months)
        contract = Contract(state, self.boards[parts.product], legs)
        self.contracts[contract.symbol] = self._on_board[parts.product][contract.symbol] = contract
        self.rank_again(contract.board)
        return contract

    def drop(self, contract: Contract) -> None:
        del self.contracts[contract.symbol], self._on_board[contract.product.code][contract.symbol]
        self.rank_again(contract.board)

    def rank_again(self, board: Board) -> None:
        self._ranked.pop(board.product.code, None)

    def forget_after(self, count: int) -> None:
        """Drops the contracts that `find` has made since there were so many."""
        while len(self.contracts) > count:
            self.drop(next(reversed(self.contracts.values())))

    @contextmanager
    def looking(self) -> Iterator[None]:
        """Looking changes nothing: a contract that is only looked at is not kept."""
        opened = len(self.contracts)
        try:
            yield
        finally:
            self.forget_after(opened)

    def on_board(self, board: Board) -> list[Contract]:
        """The contracts touched so far, which include every future, in the order of auctions."""
        code = board.product.code
        if code not in self._ranked:
            self._ranked[code] = sorted(self._on_board[code].values(), key=lambda c: c.rank)
        return self._ranked[code].copy()

    def refresh(self, board: Board) -> None:
        for contract in self._on_board[board.product.code].values():
            contract.refresh()

    def futures(self, board: Board) -> list[Contract]:
        """A futures product's regular months, nearest first."""
        return [self.contracts[f"{board.product.code}-{s.name}"] for s in board.regular_series]

    def family(self, underlying: str) -> list[Board]:
        """BR 33(1), (3) and (4): the products that a static circuit breaker halts together."""
        return self._families.get(underlying, [])

    def main_symbol(self, board: Board) -> str | None:
        """Where a future mostly trades: the lead contract, or the same month of a mini."""
        product = board.product
        lead = self.boards[product.follows or product.code].lead or ""
        months = (name for name in board.series if lead.endswith(name))
        month = next(months, None) or next(iter(board.series), None)
        return f"{product.code}-{month}" if month and product.kind == "future" else None

    def large_future(self, underlying: str) -> Board | None:
        large = (
            b
            for b in self.family(underlying)
            if b.product.kind == "future" and not b.product.follows
        )
        return max(large, key=lambda board: board.product.unit.value, default=None)

    def future_under(self, board: Board, series: Series) -> Contract:
        """The future on which an option is written: the first to end no sooner than it."""
        futures = self.futures(self.boards[board.product.follows or board.product.code])
        return next((f for f in futures if f.series.month >= series.month), futures[-1])

    def find(self, symbol: str) -> Contract | None:
        """A listed contract. An option or a spread gets its book when a command first names it,
        so whatever is not a command asks within `looking`."""
        if contract := self.contracts.get(symbol):
            return contract
        parts = parse_symbol(symbol)
        board = self.boards.get(parts.product) if parts else None
        if not parts or not board or not (series := board.series.get(parts.series)):
            return None
        if contract := self.contracts.get(str(parts)):
            return contract
        reference = self._first_reference(board, series, parts)
        return None if reference is None else self.add(ContractState(parts, series, reference))

    def known(self, symbol: str) -> Contract | None:
        """A listed contract, or an expired one in which a desk has traded."""
        return self.find(symbol) or self.expired.get(str(parse_symbol(symbol)))

    def _first_reference(self, board: Board, series: Series, parts: Symbol) -> Price | None:
        product = board.product
        if parts.far:
            far = board.series.get(parts.far)
            if not product.spread or not far or far <= series or far.flexible or series.flexible:
                return None
            near_leg, far_leg = (self.contracts[f"{product.code}-{s.name}"] for s in (series, far))
            return near_leg.spread_of(near_leg.reference, far_leg.reference)
        strikes = board.strikes.get(series.name)
        if not parts.right or not strikes or not strikes.holds(product, parts.strike):
            return None
        return board.references.get(str(parts)) or self.theoretical_reference(parts, series)

    def theoretical_reference(self, parts: Symbol, series: Series) -> Price:
        option, volatility = self.model_at_start(parts, series)
        grid = self.boards[parts.product].product.grid
        return max(grid.smallest, grid.nearest(round(option.value(volatility) * SCALE)))

    def model_at_start(self, parts: Symbol, series: Series) -> tuple[Option, float]:
        """As the trading day began."""
        board = self.boards[parts.product]
        forward = board.forwards.get(series.name, board.previous_close)
        return self.model(parts, series, forward, at(board.trading_day, time.min))

    def model(
        self, parts: Symbol, series: Series, forward: Price, moment: datetime
    ) -> tuple[Option, float]:
        """An option in the pricing model, and its volatility."""
        board = self.boards[parts.product]
        seconds = max(3600.0, (at(series.last_day, _EXPIRY_TIME) - moment).total_seconds())
        interest = float(self.general.interest_percent.value) / 100
        option = Option(
            parts.right or "C",
            parts.strike / SCALE,
            forward / SCALE,
            seconds / _YEAR_SECONDS,
            interest,
        )
        skew = self.rules.underlyings[board.product.underlying].skew
        given = board.volatilities.get(str(parts))
        return option, given or option.skewed(board.underlying.volatility, skew)
