"""A state machine for where give-up, transfer, exercise, a split, a cancelled trade and position
limits meet, in a few contracts and accounts. At length: `python -m tests.meetings SEEDS STEPS`."""

import sys
from collections import Counter, defaultdict
from datetime import timedelta
from decimal import Decimal
from random import Random

from engine.basics.prices import decimal
from engine.basics.symbols import parse_symbol
from engine.basics.terms import SIGN, account_name
from engine.clearing.positions import accounts
from engine.messages import commands as c
from engine.messages import events as e
from engine.recording.packing import pack_state, unpack_state
from engine.simulation.simulation import Simulation
from tests import machine
from tests.invariants import Lots
from tests.kit import setup

# Each starts a few days before its first contracts expire.
STAGES = (
    ("2026-12-25 09:00", ("JGBLFE-202701-P-133", "JGBLFE-202702-C-131", "JGBLF-202703")),
    ("2027-01-04 09:00", ("EQOP-202701-C-3000", "EQOP-202702-C-3000", "EQOP-202702-P-3200")),
    ("2026-12-21 09:00", ("GOLDF-202612", "GOLDF-202702", "GOLDF-202612/202702", "GOLDSF-SPOT")),
)
DESKS = machine.DESKS[:3]
ACCOUNTS = (("own", None), ("customer", "C-1"))
WEIGHTS = {
    "trade": 8, "order": 5, "jnet": 3, "amend": 1, "give_up": 6, "take_up": 5, "withdraw": 1,
    "transfer": 5, "exercise": 3, "abandon": 1, "bust": 4, "transfer_in": 1, "designate": 2,
    "correction": 2, "approve": 2, "restrict": 1, "split": 0.3, "clock": 1.5,
}  # fmt: skip


class Schemer:
    """Each method makes the commands of one move, aimed at what has happened lately."""

    def __init__(self, random, market, symbols):
        self.random, self.market, self.symbols, self.made = random, market, symbols, 0
        self.board = market.boards[symbols[0].partition("-")[0]]

    def commands(self):
        is_open = self.board.phase == "regular"
        weights = WEIGHTS if is_open else WEIGHTS | {"trade": 0, "order": 0, "clock": 6}
        (name,) = self.random.choices(list(weights), list(weights.values()))
        return list(getattr(self, name)())

    def _id(self):
        self.made += 1
        return f"id{self.made}"

    def _other(self, by):
        return self.random.choice([desk for desk in DESKS if desk != by])

    def _lately(self, things):
        things = list(things)[-6:]
        return [self.random.choice(things)] if things else []

    def _terms(self):
        """A contract, a side, a quantity and a price; none if nothing is listed."""
        market, random = self.market, self.random
        with market.looking():
            listed = [market.find(s) for s in (*self.symbols, *market.positions)]
        for contract in self._lately(filter(None, listed)):
            price = decimal(contract.grid.nearest(contract.mark))
            yield contract.symbol, random.choice(list(SIGN)), random.randint(1, 6), price

    def _account(self):
        return dict(zip(("account", "customer"), self.random.choice(ACCOUNTS), strict=True))

    def _holders(self, of_options=False):
        nets = holdings(self.market).items()
        held = [
            (s, a) for (s, a), net in nets if (net > 0 and _is_option(s) if of_options else net)
        ]
        for symbol, (by, name) in self.random.sample(held, min(1, len(held))):
            kind, _, customer = name.partition(":")
            qty = self.random.choice((None, None, 1, 3))
            yield by, symbol, {"qty": qty, "account": kind, "customer": customer or None}

    def _sides(self, kind=None):
        for trade in self._lately(t for t in self.market.trades.values() if kind in (None, t.kind)):
            side = self.random.choice(list(SIGN))
            yield trade.party(side)[0], trade.trade, side

    def _pending(self, things):
        return self._lately(thing for thing in things.values() if thing.status == "pending")

    def trade(self):
        for symbol, _, qty, price in self._terms():
            for side in SIGN:
                by = self.random.choice(DESKS)
                yield c.NewOrder(by, self._id(), symbol, side, qty, price, **self._account())

    def order(self):
        for terms in self._terms():
            by, to = self.random.sample(DESKS, 2)
            to = self.random.choice((None, to))
            yield c.NewOrder(by, self._id(), *terms, "GTC", give_up_to=to, **self._account())

    def jnet(self):
        for waiting in self._lately(self.market.jnet_orders.values()):
            order = waiting.order
            side = "buy" if order.side == "sell" else "sell"
            terms = order.symbol, side, order.remaining, decimal(waiting.price)
            yield c.JnetOrder(waiting.counterparty, self._id(), *terms, order.by)
        for terms in self._terms():
            by, to = self.random.sample(DESKS, 2)
            yield c.JnetOrder(by, self._id(), *terms, to, **self._account())

    def amend(self):
        for order in self._lately(self.market.orders.values()):
            yield c.Amend(order.by, order.id, qty=self.random.randint(1, 12))

    def give_up(self):
        for by, trade, side in self._sides():
            to, qty = self._other(by), self.random.choice((None, 1, 2))
            yield c.GiveUp(by, self._id(), trade, side, to, "C-1", qty)

    def take_up(self):
        return (c.TakeUp(sent.to, sent.id) for sent in self._pending(self.market.give_ups))

    def withdraw(self):
        return (c.Withdraw(sent.by, sent.id) for sent in self._pending(self.market.give_ups))

    def transfer(self):
        for by, symbol, rest in self._holders():
            yield c.Transfer(by, self._id(), symbol, self._other(by), **rest)

    def exercise(self):
        return (c.Exercise(by, symbol, **rest) for by, symbol, rest in self._holders(True))

    def abandon(self):
        return (c.Abandon(by, symbol, **rest) for by, symbol, rest in self._holders(True))

    def bust(self):
        return (c.Bust(trade) for _, trade, _ in self._sides())

    def transfer_in(self):
        for symbol, _, qty, _ in self._terms():
            yield c.TransferIn(symbol, qty, *self.random.sample(DESKS, 2))

    def designate(self):
        return (c.Designate(*side, **self._account()) for side in self._sides("transfer"))

    def correction(self):
        for terms in self._terms():
            yield c.ApplyForCorrection(self.random.choice(DESKS), self._id(), *terms, "C-1")

    def approve(self):
        return (c.Approve(asked.id) for asked in self._pending(self.market.applications))

    def restrict(self):
        product = self.random.choice(self.symbols).partition("-")[0]
        limit = self.random.choice(("position_limit", "position_limit", "total_limit"))
        yield c.Restrict(product, **{limit: self.random.choice((None, 6, 12))})

    def split(self):
        if self.symbols[0].startswith("EQOP"):
            yield c.Split("AOZORI", 2)

    def clock(self):
        now, board = self.market.now, self.board
        if board.phase == "regular":
            yield c.Clock(board.session.close + timedelta(minutes=self.random.choice((1, 70))))
        else:
            yield c.Clock(max(board.session.open, now + timedelta(minutes=5)))


class Story:
    """Tells each account's lots from the events alone, with cancelled trades never made and
    given-up lots never the giver's. What was transferred, exercised or assigned must be there."""

    def __init__(self):
        self.lines = defaultdict(list)  # by symbol, participant and account: [trade, lots]
        self.makers = {}  # by trade and side

    def hear(self, entry):
        for event in entry.events:
            match event:
                case e.Traded() if event.kind != "spread":
                    for side, sign in SIGN.items():
                        key = self.makers[event.trade, side] = event.symbol, *event.party(side)[:2]
                        self.lines[key].append([event.trade, sign * event.qty])
                case e.Busted():
                    for lines in self.lines.values():
                        lines[:] = [line for line in lines if line[0] != event.trade]
                case e.GiveUpChanged(status="taken_up"):
                    to = event.symbol, event.to, account_name("customer", event.customer)
                    self._move(event.trade, event.side, event.qty, to)
                case e.Notice(topic="designated"):
                    by, trade, side, kind, customer = entry.command
                    to = event.subject, by, account_name(kind, customer)
                    self._move(trade, side, int(event.why.figures["qty"]), to)
                    self.makers[trade, side] = to
                case e.Transferred():
                    lots = SIGN[event.side] * event.qty
                    self.lines[event.symbol, event.by, event.account].append([None, -lots])
                    self.lines[event.symbol, event.to, event.account].append([event.id, lots])
                case e.Exercised(outcome="exercised" | "assigned"):
                    lots = event.qty if event.outcome == "assigned" else -event.qty
                    self.lines[event.symbol, event.participant, event.account].append([None, lots])
                case e.Notice(topic="split") if isinstance(entry.command, c.Clock):
                    self._split()

    def _move(self, trade, side, qty, to):
        lots, lines = SIGN[side] * qty, self.lines[self.makers[trade, side]]
        for line in reversed(lines):
            if line[0] == trade and line[1] * lots > 0:
                taken = min(line[1], lots, key=abs)
                line[1], lots = line[1] - taken, lots - taken
        assert not lots, f"more of {trade} was moved than there is"
        self.lines[to].append([trade, SIGN[side] * qty])

    def _split(self):
        before = {key: self.lines.pop(key) for key in list(self.lines) if "EQOP" in key[0]}
        for (symbol, *account), lines in before.items():
            series, _, strike = symbol.rpartition("-")
            halved = f"{series}-{(int(strike) + 1) // 2}"
            self.lines[halved, *account].append(["split", 2 * sum(lots for _, lots in lines)])

    def check(self, market):
        for (symbol, by, name), lines in self.lines.items():
            net = 0
            for trade, lots in lines:
                assert trade or (net * lots < 0 and abs(lots) <= abs(net)), (symbol, by, name)
                net += lots
            contract = market.contracts.get(symbol)
            if contract and contract.series.last_day > contract.board.cleared:
                assert market.positions[symbol][by][name].net == net, (symbol, by, name)


def _is_option(symbol):
    return bool(parse_symbol(symbol).right)


def holdings(market):
    return {(s, a): p.net for s in market.positions for a, p in accounts(market, s)}


def check_limits(market, before, command, events):
    """No position grows past a limit, but by what nobody can refuse."""
    forced = any(isinstance(event, e.Exercised | e.Notice) for event in events)
    if isinstance(command, c.Bust) or (isinstance(command, c.Clock) and forced):
        return
    now, totals, grown = holdings(market), Counter(), set()
    for (symbol, account), net in now.items():
        if contract := market.contracts.get(symbol):
            was, most = before.get((symbol, account), 0), contract.board.restrictions.position_limit
            totals[contract.board, account] += abs(net)
            if net * (net - was) > 0:
                grown.add((contract.board, account))
                assert not most or abs(net) <= most, (symbol, account, was, net)
    for board, account in grown:
        most = board.restrictions.total_limit
        assert not most or totals[board, account] <= most, (board.product.code, account)


def run(seed, steps):
    """Returns how often each command was carried out, and each reason was given for refusing."""
    random, (start, symbols) = Random(seed), STAGES[seed % len(STAGES)]
    sim = Simulation.set_up(setup(start, reference={}, index={"AOZORI": Decimal(3100)}))
    schemer, lots, story, seen = Schemer(random, sim.market, symbols), Lots(), Story(), Counter()

    def count(entry):
        refusal = next((event for event in entry.events if isinstance(event, e.Rejected)), None)
        seen[c.COMMAND_NAMES[type(entry.command)], refusal.reason if refusal else "done"] += 1

    sim.listeners += [lots.hear, story.hear, count]
    sim.begin()
    for by in DESKS:
        sim.submit(c.MemberLink(by, "Foreign Clearing"))
    for step in range(steps):
        if step % 100 == 0:
            resumed = Simulation(unpack_state(pack_state(sim.state)), sim.market.rules)
        for command in schemer.commands():
            before, heard = holdings(sim.market), []
            sim.listeners.append(heard.append)
            try:
                machine.play(sim, resumed, command, random)
                lots.check(sim.market)
                story.check(sim.market)
                events = [event for entry in heard for event in entry.events]
                check_limits(sim.market, before, command, events)
            except Exception as error:
                error.add_note(f"Seed {seed}, step {step}, at {sim.now}: {command}")
                raise
            sim.listeners.remove(heard.append)
    return seen


if __name__ == "__main__":
    seeds, steps = map(int, sys.argv[1:3])
    total = sum((run(seed, steps) for seed in range(seeds)), Counter())
    print(", ".join(f"{name} {how} {times}" for (name, how), times in sorted(total.items())))
