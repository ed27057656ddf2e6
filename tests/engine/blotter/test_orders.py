"""The orders' states, held against the exchange's own book and its list of trades."""

from decimal import Decimal
from itertools import count

from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, precondition, rule

from engine.basics.prices import optional_decimal
from engine.blotter.books import Books
from engine.blotter.orders import OrderStates
from engine.messages import commands
from engine.sheets.expectations import parse_state, state_of
from engine.views.privacy import PrivacyFilter
from tests.kit import NK, order, simulation

FAR = "NK225F-202706"
SPREAD = f"{NK}/202706"
DESKS = ("ALPHA", "BRAVO")
desks, sides = st.sampled_from(DESKS), st.sampled_from(["buy", "sell"])
lots, ticks, picks = st.integers(1, 5), st.integers(-2, 2), st.integers(0, 50)


class Dealing(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.simulation = simulation(reference={NK: 65000, FAR: 65000})
        self.market, self.ids = self.simulation.market, (f"o{n}" for n in count())
        self.books = Books(OrderStates())
        self.seen = {desk: (PrivacyFilter(desk), OrderStates()) for desk in DESKS}

    def send(self, command):
        events = self.simulation.submit(command)
        self.books.hear_all(events)
        for privacy, states in self.seen.values():
            states.hear_all(privacy.sift(events))

    def open_order(self, pick):
        found = [*self.market.orders.values(), *(o.order for o in self.market.jnet_orders.values())]
        return found[pick % len(found)]

    @rule(by=desks, side=sides, qty=lots, tick=ticks, tif=st.sampled_from(["GFD", "FAK", "FOK"]))
    def outright(self, by, side, qty, tick, tif):
        self.send(order(by, next(self.ids), side, qty, 65000 + 10 * tick, tif=tif))

    @rule(by=desks, side=sides, qty=lots, tick=ticks)
    def spread(self, by, side, qty, tick):
        self.send(order(by, next(self.ids), side, qty, 10 * tick, SPREAD))

    @rule(by=desks, side=sides, qty=st.integers(1, 2))
    def jnet(self, by, side, qty):
        other = DESKS[by == "ALPHA"]
        self.send(commands.JnetOrder(by, next(self.ids), NK, side, qty, Decimal(65000), other))

    @rule(by=desks, qty=lots)
    def cross(self, by, qty):
        id = next(self.ids)
        self.send(commands.JnetCross(by, id, NK, qty, Decimal(65005), sell_account="customer"))

    @precondition(lambda self: self.market.orders)
    @rule(pick=picks, qty=lots, tick=st.none() | ticks)
    def amend(self, pick, qty, tick):
        old = self.open_order(pick)
        price = None if tick is None else Decimal(65000 * (old.symbol == NK) + 10 * tick)
        self.send(commands.Amend(old.by, old.id, price, qty))

    @precondition(lambda self: self.market.orders or self.market.jnet_orders)
    @rule(pick=picks, by=desks)
    def cancel(self, pick, by):
        self.send(commands.Cancel(by, self.open_order(pick).id))

    @precondition(lambda self: self.market.trades)
    @rule(pick=picks)
    def bust(self, pick):
        self.send(commands.Bust(list(self.market.trades)[pick % len(self.market.trades)]))

    @rule(hours=st.sampled_from([1, 7]))
    def wait(self, hours):
        self.send(commands.Wait(Decimal(3600 * hours)))

    @invariant()
    def what_is_open_is_in_the_book(self):
        waiting = {id: sent.order for id, sent in self.market.jnet_orders.items()}
        states = self.books.orders.by_id
        assert {id: s.remaining for id, s in states.items() if s.remaining} == {
            id: o.remaining for id, o in (self.market.orders | waiting).items()
        }
        for id, resting in self.market.orders.items():
            assert states[id].price == optional_decimal(resting.price)

    @invariant()
    def what_is_filled_is_the_trades_that_stand(self):
        for id, state in self.books.orders.by_id.items():
            trades = [
                t for t in self.market.trades.values() if id in (t.buy, t.sell) and t.kind != "leg"
            ]
            assert state.filled == sum(t.qty for t in trades)
            assert state.value == sum(t.qty * t.price for t in trades)
            assert state.cancelled >= state.busted

    @invariant()
    def a_desk_sees_the_same_of_its_own_orders(self):
        for id, whole in self.books.orders.by_id.items():
            own = self.seen[whole.order.by][1].by_id[id]
            for name in ("status", "filled", "remaining", "average", "price"):
                assert getattr(own, name) == getattr(whole, name)

    @invariant()
    def the_depth_is_the_books(self):
        for side in ("buy", "sell"):
            depth = {}
            for o in self.market.orders.values():
                if (o.symbol, o.side) == (NK, side):
                    price = optional_decimal(o.price)
                    depth[price] = depth.get(price, 0) + o.remaining
            assert dict(self.books.levels(NK, side, 100)) == depth


TestDealing = Dealing.TestCase
TestDealing.settings = settings(
    max_examples=25, stateful_step_count=40, derandomize=True, deadline=None, database=None
)


def test_a_sheets_check_does_not_count_a_cancelled_trade():
    market, states, bid = simulation(), OrderStates(), order("ALPHA", "a", "buy", 5, 65000)
    states.hear_all(market.submit(order("BRAVO", "b", "sell", 5, 65000)) + market.submit(bid))
    assert parse_state("filled 5 at 65000").allows(state_of(bid, [], states))
    states.hear_all(market.submit(commands.Bust("T1")))
    for untrue in ("filled 5 at 65000", "filled", "partly filled", "resting"):
        assert not parse_state(untrue).allows(state_of(bid, [], states))
    assert parse_state("cancelled").allows(state_of(bid, [], states))
