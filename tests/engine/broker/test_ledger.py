"""Every road to a position, against a naive sum over the events alone."""

from collections import Counter
from datetime import time
from decimal import Decimal

from hypothesis import HealthCheck, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, invariant, precondition, rule

from engine.basics.prices import decimal
from engine.basics.symbols import Symbol, parse_symbol
from engine.basics.terms import OPPOSITE, SIGN
from engine.clearing.positions import net_of
from engine.exchange.interface import Exchange
from engine.messages import commands, events
from engine.messages.codec import adapter
from engine.state.market import Market, MarketState
from tests.kit import exchange

FUTURE, FAR, BOND = "NK225MF-202612", "NK225MF-202703", "JGBLF-202703"
SPREAD = f"{FUTURE}/202703"
ACCOUNTS = [("ALPHA", "C-1"), ("ALPHA", "C-2"), ("BRAVO", "C-1")]
CASH, COMMISSION = 10**11, 7

holders = st.sampled_from(ACCOUNTS)
contracts = st.integers(0, 5)
sides = st.sampled_from(["buy", "sell"])
lots = st.integers(1, 4)
ticks = st.integers(-2, 2)
effects = st.sampled_from([None, "open", "open", "close", "named"])
recent = st.integers(1, 4)


class Ledger(RuleBasedStateMachine):
    """The December contracts expire on the third day."""

    def __init__(self):
        super().__init__()
        self.exchange = exchange("2026-12-09 09:10", reference={})
        self.market, self.sent = self.exchange.market, 0
        # By account: the cash of all its trades, its net lots, and what it has deposited or paid.
        self.flows, self.nets, self.paid = Counter(), Counter(), Counter()
        self.trades, self.taken_up = {}, {}
        self.symbols = [FUTURE, FAR, SPREAD, *map(self.option, ("NK225E", "JGBLFE", "EQOP"))]
        for by, customer in ACCOUNTS:
            self.do(commands.OpenAccount(by, customer, CASH, commission=COMMISSION))
            self.paid[by, f"customer:{customer}"] = CASH

    def option(self, product):
        board = self.market.boards[product]
        month, strikes = next(iter(board.strikes.items()))
        listed = strikes.all(board.product)
        return str(Symbol(product, month, None, "C", listed[len(listed) // 2 - 1]))

    def do(self, command):
        happened = self.exchange.submit(command)
        for event in happened:
            self.count(event)
        return not any(isinstance(event, events.Rejected) for event in happened)

    def id(self):
        self.sent += 1
        return f"id{self.sent}"

    def priced(self, number, away):
        contract = self.market.find(self.symbols[number]) or self.market.find(FAR)
        return contract.symbol, decimal(contract.grid.move(contract.reference, away))

    def latest(self, things, back):
        return list(things)[-back:][0]

    # The naive books.

    def move(self, account, symbol, signed, price, charged=0):
        unit = self.market.rules.products[symbol.partition("-")[0]].unit.value
        self.nets[account, symbol] += signed
        self.flows[account] -= signed * price * unit
        self.paid[account] -= charged * COMMISSION

    def book(self, trade, side, account, qty):
        charged = qty if trade.kind != "exercise" else 0
        self.move(account, trade.symbol, SIGN[side] * qty, trade.price, charged)

    def count(self, event):
        match event:
            case events.Traded() if event.kind != "spread":
                self.trades[event.trade] = event
                for side in SIGN:
                    self.book(event, side, event.party(side)[:2], event.qty)
            case events.GiveUpChanged(status="taken_up"):
                self.taken_up[event.id] = event
                self.give(event, 1)
            case events.GiveUpChanged(status="withdrawn") if event.id in self.taken_up:
                self.give(self.taken_up.pop(event.id), -1)
            case events.Busted() if trade := self.trades.pop(event.trade, None):
                for side in SIGN:
                    self.book(trade, side, trade.party(side)[:2], -trade.qty)
            case events.Transferred():
                for by, sign in ((event.by, -1), (event.to, 1)):
                    signed = sign * SIGN[event.side] * event.qty
                    self.move((by, event.account), event.symbol, signed, event.price)
            case events.Exercised():
                self.end_option(event)
            case events.FinalSettled(symbol=symbol) if not parse_symbol(symbol).right:
                for account, net in [(a, n) for (a, s), n in self.nets.items() if s == symbol]:
                    self.move(account, symbol, -net, event.price)
            case events.Notice(topic="split") if "has split" in str(event.why):
                self.split(int(event.why.figures["ratio"]))

    def give(self, event, sign):
        trade = self.trades[event.trade]
        self.book(trade, event.side, trade.party(event.side)[:2], -sign * event.qty)
        self.book(trade, event.side, (event.to, f"customer:{event.customer}"), sign * event.qty)

    def end_option(self, event):
        account, option = (event.participant, event.account), self.market.known(event.symbol)
        worth = 0
        if option.product.final.by == "cash" and event.outcome in ("exercised", "assigned"):
            worth = decimal(option.final_price - option.parts.strike)
        sign = 1 if self.nets[account, event.symbol] > 0 else -1
        self.move(account, event.symbol, -sign * event.qty, worth)

    def split(self, ratio):
        old = self.symbols[5]
        strike = decimal(parse_symbol(old).strike) / ratio + Decimal("0.5")
        new = self.symbols[5] = f"{old.rpartition('-')[0]}-{int(strike)}"
        for account, symbol in [key for key in self.nets if key[1] == old]:
            self.nets[account, new] = self.nets.pop((account, symbol)) * ratio

    # The roads.

    @initialize(held=st.lists(st.tuples(holders, contracts, sides, lots), min_size=4, max_size=8))
    def begin_with_lots(self, held):
        for holder, number, side, qty in held:
            self.order(holder, number, side, qty, 0, "open", filled=qty)

    @rule(
        holder=holders, number=contracts, side=sides, qty=lots, away=ticks, effect=effects,
        filled=st.integers(0, 4),
    )  # fmt: skip
    def order(self, holder, number, side, qty, away, effect, filled):
        (by, customer), (symbol, price), closes = holder, self.priced(number, away), None
        if effect == "named" and (held := self.exchange.show("lots", by=by, customer=customer)):
            lot = held[qty % len(held)]
            closes, side, qty = lot["trade"], OPPOSITE[lot["side"]], min(qty, lot["qty"])
            symbol, price = lot["symbol"], lot["mark"]
        terms = {"account": "customer", "customer": f" {customer.lower()}", "closes": closes}
        terms["effect"] = None if effect == "named" else effect
        self.do(commands.NewOrder(by, self.id(), symbol, side, qty, price, "GTC", **terms))
        if filled:
            other = OPPOSITE[side]
            self.do(commands.NewOrder("CHARLIE", self.id(), symbol, other, filled, price, "FAK"))

    @precondition(lambda self: self.market.orders)
    @rule(back=recent, qty=st.integers(0, 4))
    def amend_or_cancel(self, back, qty):
        order = self.latest(self.market.orders.values(), back)
        terms = order.by, order.id
        self.do(commands.Amend(*terms, qty=qty) if qty else commands.Cancel(*terms))

    @rule(number=contracts, qty=lots, away=ticks)
    def cross(self, number, qty, away):
        symbol, price = self.priced(number, away)
        whose = {"sell_account": "customer", "sell_customer": "c-2"}
        self.do(
            commands.JnetCross("ALPHA", self.id(), symbol, qty, price, "customer", "c-1", **whose)
        )

    @precondition(lambda self: self.trades)
    @rule(back=recent, side=sides, qty=lots)
    def give_up(self, back, side, qty):
        trade, id = self.latest(self.trades.values(), back), self.id()
        by = trade.party(side)[0]
        to = "BRAVO" if by == "ALPHA" else "ALPHA"
        self.do(commands.GiveUp(by, id, trade.trade, side, to, "ｃ－１", min(qty, trade.qty)))
        self.do(commands.TakeUp(to, id))

    @precondition(lambda self: self.trades)
    @rule(back=st.integers(1, 8))
    def bust(self, back):
        self.do(commands.Bust(self.latest(self.trades, back)))

    @rule(holder=holders, number=contracts, side=sides, qty=lots, away=ticks)
    def correct(self, holder, number, side, qty, away):
        (by, customer), (symbol, price), id = holder, self.priced(number, away), self.id()
        self.do(commands.ApplyForCorrection(by, id, symbol, side, qty, price, customer.lower()))
        self.do(commands.Approve(id))

    @rule(by=st.sampled_from(["ALPHA", "BRAVO"]), number=contracts, qty=st.sampled_from([1, None]))
    def transfer(self, by, number, qty):
        to, symbol = "BRAVO" if by == "ALPHA" else "ALPHA", self.symbols[number]
        self.do(commands.Transfer(by, self.id(), symbol, to, qty, "customer", "c-1"))

    @rule(holder=holders, amount=st.integers(-1000, 1000))
    def deposit(self, holder, amount):
        if self.do(commands.Deposit(*holder, amount)):
            self.paid[holder[0], f"customer:{holder[1]}"] += amount

    @rule(splits=st.booleans(), percent=st.integers(98, 103))
    def exercise_and_go_to_the_next_day(self, splits, percent):
        for by, customer in [*ACCOUNTS, ("CHARLIE", None)]:
            kind = "customer" if customer else "own"
            self.do(commands.Exercise(by, self.symbols[4], 1, kind, customer))
        if splits and self.market.find(self.symbols[5]):
            self.do(commands.Split("AOZORI", 2))
        self.do(commands.SetIndex("NK225", Decimal(650 * percent)))
        self.do(commands.Clock(time(9, 5)))
        self.do(commands.Clock(time(9, 10)))

    @rule()
    def save_and_resume(self):
        stored = adapter(MarketState).dump_json(self.market)
        self.market = Market(adapter(MarketState).validate_json(stored), self.market.rules)
        self.exchange = Exchange(self.market)

    @invariant()
    def books_agree(self):
        for by, customer in ACCOUNTS:
            account, asked = (by, f"customer:{customer}"), {"by": by, "customer": customer}
            held, worth = Counter(), 0
            for lot in self.exchange.show("lots", **asked):
                assert lot["qty"] > 0 and lot["trade"]
                held[lot["symbol"]] += SIGN[lot["side"]] * lot["qty"]
            for symbol in {*held, *self.market.positions}:
                net, contract = self.nets[account, symbol], self.market.known(symbol)
                assert held[symbol] == net_of(self.market, symbol, account) == net, symbol
                if net and not contract.parts.right:
                    worth += net * decimal(contract.valued_at) * contract.product.unit.value
            (shown,) = self.exchange.show("account", **asked)
            assert shown["received"] == self.paid[account] + self.flows[account] + worth
            assert self.exchange.show("account_statement", **asked)[-1]["balance"] == shown["cash"]

    @invariant()
    def working_orders_agree(self):
        resting = {id: o.remaining for id, o in self.market.orders.items() if o.account != "own"}
        assert {id: order.qty for id, order in self.market.working.items()} == resting
        accounts = [a for desk in self.market.accounts.values() for a in desk.values()]
        totals = [t for account in accounts for t in account.ordered.values()]
        assert sum(t.opening + t.closing + t.either for t in totals) == sum(resting.values())

    @invariant()
    def nothing_outlives_its_contract(self):
        for by, customer in ACCOUNTS:
            for lot in self.exchange.show("lots", by=by, customer=customer):
                assert self.market.known(lot["symbol"]).final_price is None


TestLedger = Ledger.TestCase
TestLedger.settings = settings(
    max_examples=6,
    stateful_step_count=40,
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
