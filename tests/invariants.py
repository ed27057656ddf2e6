"""What must be true of the market after any command."""

from collections import Counter

from engine.messages.events import Accepted, Amended, Cancelled, Traded


def check_times(market, since, events):
    """Nothing is stamped in the past, nor waits to be."""
    times = [since, *(event.time for event in events), market.now]
    assert times == sorted(times), "an event is stamped out of order"
    assert all(due.time >= market.now for due in market.agenda), "something is due in the past"


def check_sessions(market):
    for order in market.orders.values():
        board = market.contracts[order.symbol].board
        if order.tif == "GFD" and board.phase == "closed":
            waits_for = board.session.name, board.session.accept.date()
            assert waits_for[0] != "night" and waits_for[1] == market.now.date(), order
    for board in market.boards.values():
        if board.phase == "regular" and board.jnet_resumes and market.now < board.jnet_resumes:
            assert board.scb, f"{board.product.code} is open inside a static circuit breaker"


def check_market(market):
    check_sessions(market)
    check_nothing_is_invented(market)
    resting = {}
    for contract in market.contracts.values():
        if contract.book:
            check_book(contract)
            resting |= {order.id: order for order in contract.book.orders()}
    assert resting == market.orders
    check_held(market)
    for symbol, firms in market.positions.items():
        held = [position for accounts in firms.values() for position in accounts.values()]
        assert sum(position.net for position in held) == 0, symbol
    assert sum(firm.cash for firm in market.firms.values()) == 0


def check_held(market):
    """No held order waits for what has happened, or can no longer happen."""
    working = market.orders.keys() | market.held.orders.keys()
    assert market.held.ties.keys() <= working and not market.held.due
    for id, held in market.held.orders.items():
        contract = market.contracts[held.terms.symbol]
        assert id not in market.orders
        assert held.waits_for != "parent" or held.terms.after in working
        assert held.waits_for != "market" or contract.phase == "closed"


def check_nothing_is_invented(market):
    """Positions that sum to zero can still be made of nothing, a long one with a short one.

    So each desk's account is told again from its bookings. Whatever left it otherwise than by a
    trade must have been there, and only trades that stand may have brought anything.
    """
    for symbol, firms in market.positions.items():
        for by in firms.keys() & market.rules.desks:
            for name, position in firms[by].items():
                net, where = 0, f"{by} {name} {symbol}"
                for trade, lots in zip(position.trades, position.lots, strict=True):
                    assert trade or (net * lots < 0 and abs(lots) <= abs(net)), f"invented: {where}"
                    assert trade not in market.busted, f"{trade} was cancelled: {where}"
                    net += lots
                assert net == position.net, f"taken out twice: {where}"
    for kept in market.days.values():
        for symbol, figures in kept.items():
            nets = [net for held in figures.accounts.values() for net in held.values()]
            assert sum(nets) == sum(figures.nets.values()) == 0, symbol
            assert not nets or figures.open_interest == sum(net for net in nets if net > 0), symbol


def check_book(contract):
    book = contract.book
    for side in book.sides.values():
        assert side.best is next(side.outward(), None)
        for level in side.outward():
            assert 0 < level.qty == sum(order.remaining for order in level.orders)
            assert contract.lower <= level.price <= contract.upper, contract.symbol
            assert contract.grid.holds(level.price)
    if contract.phase == "regular":
        bid, ask = book.quotes()
        assert bid is None or ask is None or bid < ask, f"{contract.symbol} is crossed"
        assert all(order.tif in ("GFD", "GTD", "GTC") for order in book.orders()), contract.symbol


class Lots:
    """Counts each order's lots from the events alone."""

    def __init__(self):
        self.open = Counter()

    def hear(self, entry):
        for event in entry.events:
            match event:
                case Accepted():
                    self.open[event.order.id] = event.order.qty
                case Amended() if event.id in self.open:
                    self.open[event.id] = event.qty
                case Cancelled() if event.id in self.open:
                    assert self.open.pop(event.id) == event.qty
                case Traded(kind="continuous" | "auction" | "spread") if event.buy != event.sell:
                    self.open.subtract({event.buy: event.qty, event.sell: event.qty})

    def check(self, market):
        self.open = Counter({id: lots for id, lots in self.open.items() if lots})
        assert dict(self.open) == {id: order.remaining for id, order in market.orders.items()}
