"""Position transfers between participants (Outline V) and from abroad (BR 33-2 to 33-6)."""

from engine.basics.prices import decimal
from engine.basics.terms import SIGN, GiveUpStatus, Side, account_name
from engine.basics.why import Cited, Refusal, assumed, because, rule
from engine.broker import desk_limits
from engine.clearing import exposure, give_up, moves, positions, reports
from engine.clearing.final_prices import check_not_final, is_settled
from engine.clearing.positions import Account
from engine.market.trades import execute_by_rule
from engine.messages.commands import (
    Designate,
    MemberLink,
    Refuse,
    TakeUp,
    Transfer,
    TransferIn,
    Withdraw,
)
from engine.messages.events import TransferOffered, Transferred
from engine.state.contract import Contract
from engine.state.handlers import handles
from engine.state.lookups import (
    check_id_is_new,
    check_known,
    desk_of,
    known_contract,
    sender,
    whole_lots,
)
from engine.state.market import Market


def _source(contract: Contract) -> Cited:
    return contract.product.outline(rule("Outline V"), assumed("Outline V"))


def _transferable(market: Market, symbol: str) -> Contract:
    contract = known_contract(market, symbol)
    if contract.legs:
        why = because("A spread's positions are in its legs. Transfer those.", assumed("Outline V"))
        raise Refusal("not_eligible", why)
    if contract.symbol not in market.contracts or is_settled(market, contract):
        why = because(
            "Trading in {symbol} has ended, and a position cannot be transferred after its last "
            "trading day (the rule for index futures, and assumed for others).",
            _source(contract),
            symbol=contract.symbol,
        )
        raise Refusal("deadline_passed", why)
    return contract


@handles(Transfer)
def transfer(market: Market, command: Transfer) -> None:
    """Assumed: where the receiver has agreed beforehand, the position moves at once."""
    by, id, to = command.by, command.id, command.to
    sender(market, by)
    desk_of(market, to)
    check_id_is_new(market, id)
    contract = _transferable(market, command.symbol)
    if to == by:
        why = because(
            "{by} cannot transfer to itself. Name another participant.", _source(contract), by=by
        )
        raise Refusal("not_designated", why)
    symbol, account = contract.symbol, account_name(command.account, command.customer)
    net = positions.net_of(market, symbol, (by, account))
    qty = abs(net) if command.qty is None else whole_lots(market, command.qty)
    why = because(
        "Nothing moves until {to} takes this transfer up. {by} may withdraw it meanwhile.",
        assumed("Outline V"),
        to=to,
        by=by,
    )
    side: Side = "buy" if net > 0 else "sell"
    offer = TransferOffered(market.now, id, "pending", by, to, account, symbol, side, qty, why)
    if command.agreed:
        _move(market, contract, offer, by)
        return
    _check_held(market, contract, offer)
    market.owners[id], market.transfer_offers[id] = by, offer
    market.events.append(offer)


def take_up(market: Market, command: TakeUp) -> None:
    """At the price of the day of the take-up, and only if the lots are still there."""
    offer = _answered(market, command)
    _move(market, _transferable(market, offer.symbol), offer, command.by)
    del market.transfer_offers[offer.id]


def end_offer(market: Market, command: Refuse | Withdraw) -> None:
    offer = _answered(market, command)
    del market.transfer_offers[offer.id]
    why = because(
        "{desk} ended this transfer. The {qty} lots stay with {by}.",
        assumed("Outline V"),
        desk=command.by,
        qty=offer.qty,
        by=offer.by,
    )
    status: GiveUpStatus = "refused" if isinstance(command, Refuse) else "withdrawn"
    market.events.append(offer._replace(time=market.now, status=status, why=why))


def _answered(market: Market, command: TakeUp | Refuse | Withdraw) -> TransferOffered:
    sender(market, command.by)
    offer = market.transfer_offers[command.id]
    if command.by != (offer.by if isinstance(command, Withdraw) else offer.to):
        why = because(
            "Only the receiver of a transfer can take it up or refuse it, and only its sender can "
            "withdraw it.",
            assumed("Outline V"),
        )
        raise Refusal("not_designated", why)
    return offer


def _check_held(market: Market, contract: Contract, offer: TransferOffered) -> None:
    by, account, symbol, qty = offer.by, offer.account, offer.symbol, offer.qty
    held = max(0, SIGN[offer.side] * positions.net_of(market, symbol, (by, account)))
    if not 0 < qty <= held:
        why = because(
            "The account {account} of {by} holds {held} lots of {symbol}. Only those can be "
            "transferred.",
            _source(contract),
            account=account,
            by=by,
            held=held,
            symbol=symbol,
        )
        raise Refusal("no_position", why._replace(holder=by))
    _check_not_given_up(market, symbol, (by, account), offer.side, qty)


def _move(market: Market, contract: Contract, offer: TransferOffered, asker: str) -> None:
    _, id, _, by, to, account, symbol, side, qty, _ = offer
    _check_held(market, contract, offer)
    receiver = to, market.spelled_account(to, account)
    check_known(market, *receiver)
    exposure.check_move(market, contract, (by, account), receiver, SIGN[side] * qty)
    desk_limits.check_move(market, contract, by, to, SIGN[side] * qty, asker)
    price = 0 if contract.parts.right else contract.previous_settlement
    market.owners[id], market.transfer_days[id] = by, contract.board.trading_day
    positions.close_out(market, symbol, (by, account), SIGN[side] * qty, price)
    positions.book(market, symbol, *receiver, id, SIGN[side] * qty, price)
    figures = {"qty": qty, "symbol": symbol, "by": by, "to": to}
    if contract.parts.right:
        why = because(
            "{qty} lots of {symbol} moved from {by} to {to}. No premium changes hands.",
            assumed("Outline V"),
            **figures,
        )
    else:
        why = because(
            "{qty} lots of {symbol} moved from {by} to {to} at {price}, the settlement price of "
            "the trading day before (the rule for index futures, and assumed for others). Every "
            "move from that price now falls to {to}.",
            _source(contract),
            price=contract.show(price),
            **figures,
        )
    market.events.append(
        Transferred(market.now, id, by, to, account, symbol, side, qty, decimal(price), why)
    )


def _check_not_given_up(
    market: Market, symbol: str, account: Account, side: Side, qty: int
) -> None:
    """The same lots cannot go to two firms."""
    pending = sum(
        state.qty
        for state, trade in give_up.pending_in(market, symbol)
        if state.side == side and moves.maker(trade, side) == account
    )
    if qty > (free := max(0, abs(positions.net_of(market, symbol, account)) - pending)):
        why = because(
            "Give-ups of {pending} lots of {symbol} are pending from this account, which leaves "
            "{free} to transfer. Withdraw them, or wait for the answer.",
            assumed("BR 42(3), Outline V"),
            pending=pending,
            symbol=symbol,
            free=free,
        )
        raise Refusal("no_position", why)


@handles(MemberLink)
def link(market: Market, command: MemberLink) -> None:
    desk_of(market, command.by).member_link = command.member
    why = because(
        "{by} has notified a member-link agreement with {member}, and can now receive positions "
        "from an affiliated exchange.",
        rule("BR 33-3"),
        by=command.by,
        member=command.member,
    )
    market.notify("member_link", None, why, command.by)


@handles(TransferIn)
def transfer_in(market: Market, command: TransferIn) -> None:
    """BR 33-4. Both sides count as customers' until they are designated: BR 33-6(2)."""
    contract = _transferable(market, command.symbol)
    for by in (command.buyer, command.seller):
        if not desk_of(market, by).member_link:
            why = because(
                "{by} has notified no member-link agreement, so no position can come to it.",
                rule("BR 33-3, 33-4(2)"),
                by=by,
            )
            raise Refusal("not_eligible", why)
    qty = whole_lots(market, command.qty)
    buyer, seller = (command.buyer, "customer"), (command.seller, "customer")
    exposure.check_move(market, contract, seller, buyer, qty)
    desk_limits.check_trade(market, contract, command.buyer, command.seller, qty, None)
    price = contract.previous_settlement
    execute_by_rule(market, contract, "transfer", buyer, seller, price, qty, "transfer")


@handles(Designate)
def designate(market: Market, command: Designate) -> None:
    by, id, side = command.by, command.trade, command.side
    sender(market, by)
    trade = market.trades.get(id)
    if trade is None or trade.kind != "transfer" or trade.party(side)[0] != by:
        why = because(
            "{by} is not on the {side} side of a transfer {trade} from an affiliated exchange.",
            rule("BR 33-6(1)"),
            by=by,
            side=side,
            trade=id,
        )
        raise Refusal("unknown_trade", why)
    check_not_final(market, trade)
    deadline = give_up.give_up_deadline(market, trade)
    if market.now >= deadline or give_up.live_give_ups(market, id, side):
        why = because(
            "The account of {trade} can be named until {deadline}, and only while none of it is "
            "given up.",
            assumed("BR 33-6(1)"),
            trade=id,
            deadline=deadline,
        )
        raise Refusal("deadline_passed", why)
    account = account_name(command.account, command.customer)
    moves.check(market, trade, side, trade.qty, (by, account))
    moves.move(market, trade, side, trade.qty, (by, account))
    for holder, sign in ((moves.maker(trade, side), -1), ((by, account), 1)):
        reports.correct(
            market, trade.symbol, holder, sign * SIGN[side] * trade.qty, trade.trading_day
        )
    market.trades[id] = (
        trade._replace(buy_account=account)
        if side == "buy"
        else trade._replace(sell_account=account)
    )
    why = because(
        "The {qty} lots of {trade} are for the account {account} of {by}.",
        rule("BR 33-6(1)"),
        qty=trade.qty,
        trade=id,
        account=account,
        by=by,
    )
    market.notify("designated", trade.symbol, why, by)
    give_up.end_stranded(market, trade.symbol)
