"""A seeded state machine over every command. At length: `python -m tests.machine SEEDS STEPS`.

Fields are made up from their names and types, so a new command is covered once it is listed.
"""

import hashlib
import sys
from collections import Counter, deque
from contextlib import suppress
from datetime import date, datetime, timedelta
from decimal import Decimal
from random import Random

from engine.basics.errors import InputError
from engine.basics.prices import decimal
from engine.basics.symbols import Symbol
from engine.messages.codec import adapter
from engine.messages.commands import COMMAND_NAMES, COMMANDS
from engine.messages.events import Rejected
from engine.messages.fields import as_text, fields_of, from_text, to_text
from engine.recording.packing import pack_state, unpack_state
from engine.simulation.simulation import Simulation, SimulationState
from engine.state.handlers import HANDLERS
from engine.views.explain import explain, headline
from engine.views.records import SHOWS
from engine.views.sight import SUPERVISOR, Sight
from tests.invariants import Lots, check_market, check_times
from tests.kit import only, setup
from tests.views import questions, untouched_option

# Each is a day or two before some of these expire.
STARTS = ("2026-12-09 08:40", "2026-12-22 14:30", "2027-01-07 10:50", "2027-02-25 16:50")
PRODUCTS = (
    "NK225F", "NK225MF", "NK225E", "NK225MWE", "TOPIXMF", "JGBLF", "JGBLMF", "JGBLFE", "TOA3MF",
    "GOLDF", "GOLDSF", "GOLDE", "RSS3F", "NKVIF", "EQOP",
)  # fmt: skip
DESKS = ("ALPHA", "BRAVO", "CHARLIE", "DELTA")
NAMING_A_DESK = (
    "by",
    "to",
    "participant",
    "counterparty",
    "give_up_to",
    "buyer",
    "seller",
    "through",
)
NONSENSE = ("0", "-1", "0.00001", "1.5", "999999999999", "X", "NK225F-209913", "2001-01-01")
# How much likelier than the rest. What stops trading is rare, so that most of it goes on.
WEIGHTS = {
    "order": 30, "amend": 4, "cancel": 2, "jnet": 3, "jnet_cross": 2, "give_up": 4, "take_up": 2,
    "clock": 2, "wait": 3, "resume": 2, "suspend": 0.3, "line": 0.4, "delay_acks": 0.3,
    "restrict": 0.4, "mood": 0.3, "cancel_all": 0.3, "controls": 0.5, "cancel_session": 0.3,
    "kill_switch": 0.2, "hold": 8, "oco": 3,
}  # fmt: skip


class Inventor:
    """Makes commands that are mostly sensible, by borrowing from what is open in the market."""

    def __init__(self, random):
        self.random, self.made = random, 0
        self.products = random.sample(PRODUCTS, 4)

    def command(self, market):
        names = list(COMMANDS)
        while True:
            (name,) = self.random.choices(names, [WEIGHTS.get(name, 1) for name in names])
            try:
                with market.looking():
                    return from_text(COMMANDS[name], self._fields(market, name))
            except InputError:
                continue

    def _fields(self, market, name):
        random, fields = self.random, fields_of(COMMANDS[name])
        known = self._borrowed(market, name, fields) if random.random() < 0.85 else {}
        contract = market.known(known.get("symbol", "")) or self._contract(market)
        given = {}
        for field in fields.values():
            if random.random() < 0.015:
                given[field.name] = random.choice(NONSENSE)
            elif field.name in known:
                given[field.name] = as_text(known[field.name])
            elif field.required or random.random() < (0.5 if len(fields) < 6 else 0.15):
                given[field.name] = as_text(self._value(market, contract, field))
        return given

    def _borrowed(self, market, name, fields):
        def any_of(things):
            return self.random.choice(list(things)[-12:]) if things else None

        desks = [order for order in market.orders.values() if order.by in DESKS]
        held = [one.terms for one in market.held.orders.values()]
        if name == "hold":
            return self._waiting(market, any_of(desks + held))
        if name == "oco" and (one := any_of(held)):
            other = any_of([order for order in desks + held if order.by == one.by])
            return {"by": one.by, "id": one.id, "other": other.id}
        desks += held[-3:]
        if name in ("amend", "cancel", "publish_error") and (order := any_of(desks)):
            return {"by": order.by, "id": order.id, "order": order.id, "symbol": order.symbol}
        if name == "add_session":  # It must fit between two others.
            times = {"accept": "06:10", "open": "06:20", "end": "07:00", "close": "07:10"}
            return {"day": market.now.date() + timedelta(days=1), **times}
        if name in ("approve", "decline"):
            return {"id": any_of(market.applications) or "none"}
        if "trade" in fields and (trade := any_of(market.trades.values())):
            side = self.random.choice(("buy", "sell"))
            by = trade.party(side)[0]
            return {"trade": trade.trade, "side": side, "by": by, "participant": by}
        if name in ("take_up", "refuse", "withdraw", "enter_answer") and market.give_ups:
            sent = any_of(market.give_ups.values())
            by = sent.by if name == "withdraw" else sent.to
            return {"id": sent.id, "by": by, "participant": by}
        if name == "jnet" and self.random.random() < 0.5 and market.jnet_orders:
            order, price = (sent := any_of(market.jnet_orders.values())).order, decimal(sent.price)
            side = "buy" if order.side == "sell" else "sell"
            terms = {"symbol": order.symbol, "side": side, "qty": order.remaining, "price": price}
            return {"by": sent.counterparty, "counterparty": order.by, **terms}
        if name in ("exercise", "abandon", "transfer", "tender") and market.positions:
            symbol = self.random.choice(list(market.positions))
            return {"symbol": symbol, "by": any_of(market.positions[symbol]) or "ALPHA"}
        return {}

    def _waiting(self, market, other):
        """The terms of a held order, in a contract that has orders."""
        terms = dict.fromkeys(("trigger", "trail", "at", "after", "until"), "null")
        if other:
            contract = market.contracts[other.symbol]
            near = contract.grid.move(contract.mark, self.random.randint(-2, 2))
            kinds = {"trigger": decimal(near), "trail": decimal(contract.grid.step(1))}
            kinds |= {"at": "close", "after": other.id}
            terms |= {"by": other.by, "symbol": other.symbol}
            terms |= dict(self.random.sample(list(kinds.items()), self.random.choice((1, 1, 2))))
        return terms

    def _contract(self, market):
        random = self.random
        listed = [code for code in self.products if market.boards[code].series]  # One may end.
        board = market.boards[random.choice(listed)]
        code, months = board.product.code, list(board.series)
        month, symbol = random.choice(months[:1] + months[:2]), None
        if month in board.strikes and (strikes := board.strikes[month].all(board.product)):
            strike = strikes[len(strikes) // 2]
            symbol = str(Symbol(code, month, None, random.choice("CP"), strike))
        elif random.random() < 0.15:
            symbol = f"{code}-{'/'.join(months[:2])}"
        elif board.lead and random.random() < 0.3:
            symbol = board.lead
        return market.find(symbol or f"{code}-{month}") or random.choice(
            market.on_board(board) or list(market.contracts.values())
        )

    def _value(self, market, contract, field):
        random, name, product = self.random, field.name, contract.product
        if field.choices:
            return random.choice(field.choices)
        if field.word and random.random() < 0.1:
            return field.word
        if datetime in field.types:
            ahead = random.choice((random.randint(1, 90), random.randint(1, 900)))
            near = (contract.board.session.next_change(market.now), market.now + ahead * _MINUTE)
            return random.choice(near) - random.choice((0, 0, 0.5)) * _MINUTE
        if name in NAMING_A_DESK:
            return random.choice(DESKS)
        if name == "id":
            self.made += 1
            return f"id{self.made}"
        if name == "price":
            near = contract.grid.move(contract.mark, round(random.gauss(0, 3) ** 3 / 8))
            limits = contract.limits or (near,)
            return decimal(random.choice(limits) if random.random() < 0.04 else near)
        named = {
            "symbol": contract.symbol,
            "product": product.code,
            "underlying": product.underlying,
            "series": contract.series.name,
            "month": contract.series.name,
            "value": round(
                decimal(contract.board.underlying.value) * random.randint(98, 102) / 100, 2
            ),
            "strike": decimal(contract.parts.strike) + random.choice((0, 5000, 10000)),
            "seconds": random.choice((0, 1, 15, 30)),
            "limit_percent": random.randint(1, 100),
            "issued": date(2025, 3, 20),
            "matures": date(2035, 3, 20),
        }
        if name in named:
            return named[name]
        if date in field.types:
            return market.now.date() + timedelta(days=random.choice((0, 1, 2, 9)))
        if bool in field.types:
            return random.random() < 0.4
        if field.types & {int, Decimal}:
            return random.choice((1, 1, 2, 3, 5, 10, 20))
        return random.choice(("C-1", "C-2"))


_MINUTE = timedelta(minutes=1)


def digest(sim):
    """A hash of the whole state."""
    state = adapter(SimulationState).dump_json(sim.state, warnings=False)
    return hashlib.sha256(state).hexdigest()


def look_at_everything(sim, command):
    """Every view, about what the command names, and about an option that nothing has touched."""
    for view, arguments in questions(sim.market, command):
        for desk in (getattr(command, "by", "ALPHA"), SUPERVISOR):
            view(Sight(sim.market, desk, sim), *arguments)
    about = {
        "by": "ALPHA",
        "symbol": untouched_option(sim.market),
        "product": "EQOP",
        "coupon": "1",
    }
    about |= {"issued": "2025-03-20", "matures": "2035-03-20"}
    for given in (about, about | to_text(command)):
        for name, view in SHOWS.items():
            asked = {field: given[field] for field in view.request._fields if field in given}
            with suppress(InputError):
                sim.exchange.show(name, **asked)


def check_crowd_is_never_refused(entry):
    assert entry.origin != "crowd" or not only(Rejected, entry.events), entry


def run(seed, steps):
    """Returns how often each command was carried out without a rejection."""
    random = Random(seed)
    inventor, lots, done, recent = Inventor(random), Lots(), Counter(), deque(maxlen=8)
    sim = Simulation.set_up(setup(STARTS[seed % len(STARTS)], reference={}, seed=seed))
    sim.listeners += [lots.hear, check_crowd_is_never_refused]
    sim.begin()
    for step in range(steps):
        if step % 150 == 0:  # A copy that has been saved and resumed must go on alike.
            resumed = Simulation(unpack_state(pack_state(sim.state)), sim.market.rules)
        command = inventor.command(sim.market)
        recent.append(f"{sim.now} {COMMAND_NAMES[type(command)]} {to_text(command)}")
        try:
            done[COMMAND_NAMES[type(command)]] += play(sim, resumed, command, random)
            lots.check(sim.market)
        except Exception as error:
            error.add_note(f"Seed {seed}, step {step}, after:\n" + "\n".join(recent))
            raise
    return done


def play(sim, resumed, command, random):
    before = digest(sim) if random.random() < 0.1 else None
    foreseen = sim.exchange.preview(command)
    if before:
        look_at_everything(sim, command)
        assert digest(sim) == before, "looking changed the state"
    since, events = sim.now, sim.submit(command)
    check_times(sim.market, since, events)
    assert resumed.submit(command) == events
    check_market(sim.market)
    for event in events:
        assert str(headline(event)) and str(explain(event))
    rejected = len(events) == 1 and isinstance(events[0], Rejected)
    if foreseen and events:  # There are none yet on a slow line.
        assert events == [foreseen]
    if rejected and before and sim.now == events[0].time and not hasattr(command, "seconds"):
        assert type(command) not in HANDLERS or digest(sim) == before, "a rejection changed it"
    return not rejected


if __name__ == "__main__":
    seeds, steps = map(int, sys.argv[1:3])
    total = Counter()
    for seed in range(seeds):
        total.update(run(seed, steps))
    print(", ".join(f"{name} {total[name]}" for name in COMMANDS))
