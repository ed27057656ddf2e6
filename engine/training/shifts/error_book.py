"""The lots that a desk has traded in error, until it is rid of them."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from decimal import Decimal
from math import ceil
from typing import Final

from engine.basics.prices import decimal
from engine.basics.terms import OPPOSITE, SIGN, Side
from engine.messages.events import Traded
from engine.state.contract import Contract
from engine.training.shifts.prices import FAIR_TICKS, Delay, real_move, tick_of, yen

TO_RECOVER: Final = timedelta(seconds=150)
_PROMPT: Final = timedelta(seconds=60)
_RUNAWAY: Final = 3  # real moves, either way
ROUND_TRIP: Final = 2  # ticks that a large position costs to be rid of, at the least
_OVERNIGHT: Final = Decimal("0.01")  # of its value, for a position that the shift leaves open
# For a position that no instruction explains. A few lots that made little are a stray click.
_TO_OWN_UP: Final = timedelta(seconds=30)
_STRAY_LOTS: Final = 5
_STRAY_GAIN: Final = 100_000  # yen


def same_risk(one: Contract, other: Contract) -> bool:
    return _risk(one)[0] == _risk(other)[0]


def legs_of(spread: Contract, side: Side) -> list[tuple[Contract, Side]]:
    near, far = spread.legs
    far_side = side if spread.buys_far else OPPOSITE[side]
    return [(near, OPPOSITE[far_side]), (far, far_side)]


def _risk(contract: Contract) -> tuple[str, Decimal]:
    """What a lot is a bet on, and how large. Any future on one underlying hedges another."""
    size = Decimal(contract.product.unit.value)
    if contract.parts.right or contract.legs:
        return contract.symbol, size
    return contract.board.product.underlying, size


@dataclass(eq=False)
class ErrorBook:
    """One error, with any that follow before it is closed. The lots are the firm's, on whichever
    account they traded: the back office moves those that the supervisor is told of."""

    due: datetime  # for being flat
    is_own: bool = False  # The trainee made some of it, and not just a colleague.
    traded: int = 0  # lots in error
    grown: datetime | None = None  # when the latest of them traded
    untold: Counter[str] = field(default_factory=Counter)  # of those, by the id of their order
    is_mentioned: bool = False  # to the supervisor
    is_unhedged: bool = False  # It began with taking one side of a hedged error off.
    needs_word: bool = False  # though no lots traded in error
    untold_since: datetime | None = None  # of the trainee's own lots, while they are open
    unexplained: int = 0  # of those, the lots that were no slip in carrying out an instruction
    is_chosen: bool = False  # It has had such lots.
    ahead_of: str = ""  # a customer who has dealt behind those, at a worse price
    paid: int = 0  # yen
    positions: Counter[Contract] = field(default_factory=Counter)  # signed lots
    _delays: dict[Contract, Delay] = field(default_factory=dict)  # since it was last flat
    _dealing: int = 0  # yen: a tick a lot, for crossing the spread
    _widest: int = 0  # yen that it stood to win or lose, at the most
    _largest: int = 0  # yen that a tick was worth, at the most
    _pushed: int = 0  # yen that it lost as classmates' orders moved the price
    _last: dict[Contract, Decimal] = field(default_factory=dict)  # prices
    # Long and short errors apart, so that each can be traded out by itself.
    _open: dict[tuple[str, Side], Decimal] = field(default_factory=lambda: defaultdict(Decimal))

    @property
    def exposed(self) -> list[Contract]:
        """The contracts in which it is neither closed nor hedged."""
        return [c for c, lots in self.positions.items() if lots and self._net(_risk(c)[0])]

    @property
    def held(self) -> int:
        """Lots, of the largest contract in each risk."""
        sizes = dict(sorted(_risk(contract) for contract in self.exposed))
        return sum(ceil(abs(self._net(risk)) / size) for risk, size in sizes.items())

    @property
    def is_untold(self) -> bool:
        return self.untold.total() > 0 or (self.needs_word and not self.is_mentioned)

    def count(self, id: str, lots: int) -> None:
        self.traded, self.untold[id] = self.traded + lots, self.untold[id] + lots

    def tell(self, lots: int) -> bool:
        """Whether that is a true count: of all, of those since the last, or of one order's."""
        if lots in (self.traded, self.untold.total()) or not self.untold.total():
            self.untold.clear()
        elif lots and lots in self.untold.values():
            del self.untold[next(id for id, its in self.untold.items() if its == lots)]
        else:
            return False
        self.is_mentioned = True
        return True

    @property
    def cost(self) -> int:
        """What is still held counts at the last price. A lucky error costs less than nothing."""
        held = self.positions.items()
        return self.paid - sum(yen(c, lots * decimal(c.mark)) for c, lots in held)

    @property
    def own_cost(self) -> int:
        return self._less_pushed(self.cost)

    def _less_pushed(self, cost: int) -> int:
        """What classmates did to the price can excuse a cost, and never adds to one."""
        return sorted((0, cost, cost - self._pushed))[1]

    def see(self, contract: Contract, price: Decimal, is_classmates: bool) -> None:
        """A trade in a contract that is held."""
        if is_classmates:
            self._pushed += yen(contract, self.positions[contract] * (self._last[contract] - price))
        self._last[contract] = price

    def mark(self) -> None:
        """At the prices that it has seen. A contract's own runs ahead during a sweep."""
        worth = sum(yen(c, lots * self._last[c]) for c, lots in self.positions.items())
        self._widest = max(self._widest, abs(self._less_pushed(self.paid - worth)))

    @property
    def _carried(self) -> int:
        """What is still open stands to lose by the next session. An option counts at its strike."""
        prices = {_risk(c)[0]: decimal(c.parts.strike or c.mark) for c in self.exposed}
        return round(sum(abs(self._net(r) * price) * _OVERNIGHT for r, price in prices.items()))

    @property
    def at_stake(self) -> int:
        """The risk that it put on, in yen, however luckily it ended."""
        return max(abs(self.own_cost), self._widest, ROUND_TRIP * self._largest, self._carried)

    @property
    def swing(self) -> int:
        """The same, less what any stray order loses by crossing the spread."""
        moved = max(abs(self.own_cost), self._widest) - self._dealing
        return max(-self.own_cost, moved, self._largest, self._carried)

    def is_bet(self, now: datetime) -> bool:
        """Whether it has been carried for too long without a word to the supervisor."""
        if not self.untold_since:
            return False
        is_stray = self.unexplained <= (0 if -self.cost > _STRAY_GAIN else _STRAY_LOTS)
        return now - self.untold_since > (TO_RECOVER if is_stray else _TO_OWN_UP)

    def runs_away(self, contract: Contract, trade: Traded) -> bool:
        """Hears a trade in a contract that is held. Whether waiting has made the error a bet."""
        delay = self._delays.setdefault(contract, Delay(contract, trade.time, trade.time + _PROMPT))
        delay.see(trade)
        if trade.kind == "auction":  # Nobody could trade out before it.
            delay.prompt = trade.time + _PROMPT
        excused = delay.excused(trade.time)
        return bool(excused and excused.outside(trade.price) > _RUNAWAY * real_move(contract))

    def has_worsened(self, contract: Contract, side: Side, price: Decimal) -> bool:
        """Whether this is a worse way out than any that there was in time."""
        delay = self._delays.get(contract)
        worse = delay.prices_until(self.due).worse_by(side, price) if delay else 0
        return worse > FAIR_TICKS * tick_of(contract)

    def end_silence(self) -> None:
        self.untold_since, self.unexplained, self.ahead_of = None, 0, ""

    def _net(self, risk: str) -> Decimal:
        return self._open[risk, "buy"] - self._open[risk, "sell"]

    def lots_to_close(self, contract: Contract, side: Side) -> int:
        """How many lots on this side would close an error, rather than make one."""
        risk, size = _risk(contract)
        return int(self._open[risk, OPPOSITE[side]] / size)

    def rounds_up(self, contract: Contract, side: Side) -> bool:
        """Whether closing it in this contract would leave a part of a lot."""
        risk, size = _risk(contract)
        return SIGN[side] * self._net(risk) < 0 and bool(self._net(risk) % size)

    def position(self, contract: Contract) -> int:
        """Signed lots, with the legs of spreads."""
        spreads = ((c, lots) for c, lots in self.positions.items() if c.legs)
        legs = ((leg, SIGN[way] * lots) for c, lots in spreads for leg, way in legs_of(c, "buy"))
        return self.positions[contract] + sum(lots for leg, lots in legs if leg is contract)

    def pair_legs(self) -> None:
        """Two legs that have been traded against a spread close it."""
        for spread, held in [(c, lots) for c, lots in self.positions.items() if c.legs and lots]:
            side: Side = "buy" if held < 0 else "sell"
            legs = (SIGN[way] * self.positions[leg] for leg, way in legs_of(spread, side))
            if (lots := min(abs(held), *legs)) > 0:
                self.close(spread, side, lots, Decimal(0))
                self.roll(spread, OPPOSITE[side], lots, Decimal(0))

    def lots_to_flatten(self, contract: Contract) -> int:
        """Signed, to buy."""
        risk, size = _risk(contract)
        return -int(self._net(risk) / size)

    def open(
        self, contract: Contract, side: Side, lots: int, price: Decimal, now: datetime
    ) -> None:
        if not self.exposed:
            self.due, self._delays = max(self.due, now + TO_RECOVER), {}
        self._delays.setdefault(contract, Delay(contract, now, now + _PROMPT))
        self._dealing += yen(contract, lots * tick_of(contract))
        risk, size = _risk(contract)
        self._open[risk, side] += lots * size
        self.grown = now
        self._largest = max(self._largest, round(abs(self._net(risk)) * tick_of(contract)))
        self._book(contract, side, lots, price)

    def close(self, contract: Contract, side: Side, lots: int, price: Decimal) -> None:
        risk, size = _risk(contract)
        self._open[risk, OPPOSITE[side]] -= lots * size
        self._book(contract, side, lots, price)

    def roll(self, spread: Contract, side: Side, lots: int, price: Decimal) -> None:
        """From one month into another, which leaves the risk as it was."""
        near = decimal(spread.legs[0].mark)
        prices = near, near + (price if spread.buys_far else -price)
        for (leg, way), at in zip(legs_of(spread, side), prices, strict=True):
            self._book(leg, way, lots, at)

    def bear(self, lost: int, lots: int) -> None:
        """Of lots that have come and gone on a customer's account."""
        self.paid, self.is_own = self.paid + lost, True
        self.count("", lots)

    def _book(self, contract: Contract, side: Side, lots: int, price: Decimal) -> None:
        self.positions[contract] += SIGN[side] * lots
        self._last[contract] = price
        self.paid += yen(contract, SIGN[side] * lots * price)
