"""Limits on positions and volume (BR 47, 54, 54-2), by whatever road the lots come."""

from collections import Counter
from collections.abc import Iterator
from itertools import chain

from engine.basics.terms import SIGN
from engine.basics.why import Refusal, Source, Why, because, rule
from engine.clearing import positions
from engine.clearing.open_lots import notices, on_side, outrights
from engine.clearing.positions import Account
from engine.matching.book import Order
from engine.state.board import Board
from engine.state.contract import Contract
from engine.state.market import Market


def power(board: Board) -> Source:
    """BR 54-2 covers the products that BR 58-3 does: commodity futures and their options."""
    return rule("BR 47, 54-2(1)" if board.product.special_transactions.value else "BR 47")


def binds(board: Board, contract: Contract, account: Account) -> bool:
    """BR 54-2(1), (2): a limit may be for one series, or for one kind of account."""
    measures = board.restrictions
    names = contract.parts.series, contract.parts.far
    return measures.series in (None, *names) and measures.account in (None, _kind(account))


def _kind(account: Account) -> str:
    return account[1].partition(":")[0]


def open_orders(market: Market, board: Board) -> Iterator[Order]:
    """The desks' orders in a product: those in the books, oldest first, then those on J-NET."""
    prefix = f"{board.product.code}-"
    for order in chain(market.orders.values(), (w.order for w in market.jnet_orders.values())):
        is_listed = order.symbol.startswith(prefix) and order.symbol in market.contracts
        if is_listed and not market.firms[order.by].crowd:
            yield order


class Exposure:
    """An account's positions in one product, and the lots that are on their way to it."""

    def __init__(self, market: Market, board: Board, account: Account) -> None:
        self.market, self.board, self.account = market, board, account
        self.coming: Counter[tuple[Contract, int]] = Counter()  # by contract and sign
        self.ordered = 0  # the lots of its orders, within the limit on volume

    def add_order(self, contract: Contract, lots: int) -> None:
        for outright, signed in outrights(contract, lots):
            self.coming[outright, 1 if signed > 0 else -1] += abs(signed)
        self.ordered += self._volume_of(contract, lots)

    def add_notices(self) -> None:
        for account, future, sign, lots in notices(self.market, self.board, self.account[0]):
            if account == self.account[1]:
                self.coming[future, sign] += lots

    def _reach(self, contract: Contract, sign: int) -> int:
        """The lots held on one side, once all that is coming on that side has come."""
        net = positions.net_of(self.market, contract.symbol, self.account)
        return sign * net + self.coming[contract, sign]

    def _volume_of(self, contract: Contract, lots: int) -> int:
        legs = outrights(contract, lots)
        return sum(abs(signed) for leg, signed in legs if binds(self.board, leg, self.account))

    def check_order(self, contract: Contract, lots: int) -> None:
        self.check_position(contract, lots)
        self.check_volume(self._volume_of(contract, lots))

    def check_position(self, contract: Contract, lots: int) -> None:
        """Only the side to which the lots lead is tested, so an excess can always be cut back."""
        changes = dict(outrights(contract, lots))
        for outright, signed in changes.items():
            sign = 1 if signed > 0 else -1
            after = self._reach(outright, sign) + abs(signed)
            why = self._over_own_limit(outright, sign, abs(signed))
            if not why and after > 0 and binds(self.board, outright, self.account):
                why = self._over_side(outright, sign, after) or self._over_total(changes)
            if why:
                raise Refusal("position_limit", why._replace(holder=self.account[0]))

    def _over_side(self, contract: Contract, sign: int, after: int) -> Why | None:
        most = self.board.restrictions.most_lots(sign)
        if not most or after <= most:
            return None
        return because(
            "With its open orders on this side, this would take the account {account} of {by} to "
            "{net} lots of {symbol}. The exchange has limited each account to {most} lots on that "
            "side of each contract (an assumed measure).",
            power(self.board),
            account=self.account[1],
            by=self.account[0],
            net=sign * after,
            symbol=contract.symbol,
            most=most,
        )

    def _over_total(self, changes: dict[Contract, int]) -> Why | None:
        """Each contract counts on the side on which it could come to hold more."""
        if not (most := self.board.restrictions.total_limit):
            return None
        total = sum(
            max(self._reach(contract, s) + s * changes.get(contract, 0) for s in SIGN.values())
            for contract in self.market.on_board(self.board)
            if binds(self.board, contract, self.account)
        )
        if total <= most:
            return None
        return because(
            "With its open orders, this would take the account {account} of {by} to {total} lots "
            "in {product}, long and short together. The exchange has limited each account to "
            "{most} lots in all (an assumed measure).",
            rule("BR 54-2(1)(3)"),
            account=self.account[1],
            by=self.account[0],
            total=total,
            product=self.board.product.code,
            most=most,
        )

    def _over_own_limit(self, option: Contract, sign: int, qty: int) -> Why | None:
        """BR 54(1): calls over all strikes, puts likewise, and both where they lean one way."""
        limit, right = option.product.own_position_limit, option.parts.right
        if not limit or self.account[1] != "own" or not right:
            return None
        options = self.market.on_board(self.board)
        same = qty + sum(self._reach(o, sign) for o in options if o.parts.right == right)
        other = sum(self._reach(o, -sign) for o in options if o.parts.right != right)
        if same <= 0 or (after := same + max(0, other)) <= limit.value:
            return None
        return because(
            "With its open orders in every strike, this would take the own account of {by} to "
            "{lots} lots in {product}, counting long calls with short puts and the reverse. The "
            "upper limit is {most} lots (an assumed figure).",
            rule("BR 54(1), (3)"),
            by=self.account[0],
            lots=after,
            product=option.product.code,
            most=limit.value,
        )

    def check_volume(self, qty: int) -> None:
        most = self.board.restrictions.volume_limit
        if most and qty and (after := self._traded() + self.ordered + qty) > most:
            why = because(
                "With its open orders, this would take the account {account} of {by} to {lots} "
                "lots bought and sold in {product}. The exchange has limited each account to "
                "{most} lots a trading day (an assumed measure).",
                rule("BR 54-2(1)(2)"),
                account=self.account[1],
                by=self.account[0],
                lots=after,
                product=self.board.product.code,
                most=most,
            )
            raise Refusal("volume_limit", why._replace(holder=self.account[0]))

    def _traded(self) -> int:
        market, board = self.market, self.board
        within = {c.symbol for c in market.on_board(board) if binds(board, c, self.account)}
        return sum(
            trade.qty
            for trade in market.trades.values()
            if trade.trading_day == board.trading_day
            and trade.symbol in within
            and trade.kind not in ("spread", "transfer", "exercise")
            for side in SIGN
            if trade.party(side)[:2] == self.account
        )


def exposure_of(
    market: Market, board: Board, account: Account, replacing: Order | None = None
) -> Exposure:
    """With all the account's open orders and notices, but for one that is being amended."""
    exposure = Exposure(market, board, account)
    exposure.add_notices()
    for contract in market.on_board(board):
        if contract.book or market.jnet_orders:
            for side, sign in SIGN.items():
                if lots := on_side(market, contract, side, *account, replacing):
                    exposure.add_order(contract, sign * lots)
    return exposure


def check_change(market: Market, contract: Contract, account: Account, lots: int) -> None:
    """For signed lots that come without an order. An expired contract has no limits left."""
    if contract.board.restricted and contract.symbol in market.contracts:
        exposure_of(market, contract.board, account).check_position(contract, lots)


def check_move(
    market: Market, contract: Contract, giver: Account, receiver: Account, lots: int
) -> None:
    """Giving a purchase away is as good as a sale, so both accounts are tested."""
    if giver != receiver:
        check_change(market, contract, receiver, lots)
        check_change(market, contract, giver, -lots)
