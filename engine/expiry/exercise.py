"""Exercise, abandonment, assignment and lapse of options: BR 34-2, 37 to 39 and 56."""

from engine.basics.prices import Price
from engine.basics.terms import Outcome, account_name
from engine.basics.why import Refusal, Why, assumed, because, rule
from engine.broker import desk_limits
from engine.clearing import delivery, exposure, give_up, positions
from engine.clearing.final_prices import final_day, is_settled
from engine.clearing.open_lots import futures_sign
from engine.clearing.positions import Account
from engine.market import restrictions, services
from engine.market.trades import execute_by_rule
from engine.messages.commands import Abandon, Exercise
from engine.messages.events import Exercised
from engine.state.contract import Contract
from engine.state.handlers import handles
from engine.state.ledger import Delivery, Position
from engine.state.lookups import known_contract, sender, whole_lots
from engine.state.market import Market


@handles(Exercise)
def notify(market: Market, command: Exercise) -> None:
    option, position, lots = _check(market, command)
    if option.product.final.by == "futures" and lots > position.exercising:
        future = market.future_under(option.board, option.series)
        account = command.by, account_name(command.account, command.customer)
        more = futures_sign(option) * (lots - position.exercising)
        exposure.check_change(market, future, account, more)
        desk_limits.check_arriving(market, future, command.by, more, command.by)
    position.exercising = lots
    position.abandoning = min(position.abandoning, position.net - lots)
    why = because(
        "{by} has given notice to exercise {lots} lots of {symbol}. It takes effect at the next "
        "close of the day session (an assumed time).",
        option.product.final,
        by=command.by,
        lots=lots,
        symbol=option.symbol,
    )
    market.notify("exercise", option.symbol, why, command.by)


@handles(Abandon)
def abandon(market: Market, command: Abandon) -> None:
    option, position, lots = _check(market, command)
    position.abandoning = lots
    position.exercising = min(position.exercising, position.net - lots)
    why = because(
        "{by} abandons {lots} lots of {symbol}. They will lapse even if they are in the money.",
        assumed("BR 39"),
        by=command.by,
        lots=lots,
        symbol=option.symbol,
    )
    market.notify("abandon", option.symbol, why, command.by)


def _check(market: Market, command: Exercise | Abandon) -> tuple[Contract, Position, int]:
    option = known_contract(market, command.symbol)
    sender(market, command.by)
    if not option.parts.right:
        why = because("{symbol} is not an option.", rule("BR 37"), symbol=option.symbol)
        raise Refusal("not_exercisable", why)
    _check_day(market, option, exercising=isinstance(command, Exercise))
    if isinstance(command, Exercise) and (option.suspension or option.board.suspension):
        why = because(
            "Trading in {symbol} is suspended, and so are notices of exercise.",
            assumed("BR 38"),
            symbol=option.symbol,
        )
        raise Refusal("suspended", why)
    if isinstance(command, Exercise):
        services.check_running(option, "exercise")
    account = command.by, account_name(command.account, command.customer)
    held = positions.net_of(market, option.symbol, account)
    lots = held if command.qty is None else int(command.qty and whole_lots(market, command.qty))
    if held <= 0 or lots > held:
        why = because(
            "The account {account} is long {held} lots of {symbol}. Only those can be exercised "
            "or abandoned.",
            rule("BR 37"),
            account=account[1],
            held=max(0, held),
            symbol=option.symbol,
        )
        raise Refusal("no_position", why)
    return option, positions.position_of(market, option.symbol, *account), lots


def _check_day(market: Market, option: Contract, exercising: bool) -> None:
    day = final_day(market, option)
    if is_settled(market, option):
        why = because("{symbol} expired on {day}.", rule("BR 39"), symbol=option.symbol, day=day)
        raise Refusal("deadline_passed", why)
    any_day = exercising and option.product.final.by == "futures"
    if option.board.trading_day < day and not any_day:
        why = because(
            "This notice for {symbol} can be given only on the trading day of {day}. Until "
            "trading ends, the option can be sold.",
            rule("BR 37(1)") if exercising else assumed("BR 39"),
            symbol=option.symbol,
            day=day,
        )
        raise Refusal("not_exercisable", why)
    if option.board.cleared >= option.board.trading_day:
        why = because(
            "A notice is carried out on its own day, and today's exercises were booked at the "
            "close (an assumed time). Give it again once the next trading day has begun.",
            rule("BR 34-2"),
        )
        raise Refusal("deadline_passed", why)


def intrinsic(option: Contract, price: Price) -> Price:
    gap = price - option.parts.strike
    return max(0, gap if option.parts.right == "C" else -gap)


def early(market: Market, option: Contract) -> None:
    """BR 37(2): the notices for an option that can be exercised on any day."""
    exercised = {}
    for account, position in positions.accounts(market, option.symbol):
        if (lots := min(position.exercising, position.net)) > 0:
            exercised[account] = lots
        position.exercising = 0
    if exercised:
        _carry_out(market, option, exercised, 0)


def at_expiry(market: Market, option: Contract, price: Price) -> dict[Account, int]:
    """Ends every position. Returns the lots exercised, and as negatives those assigned."""
    worth, in_cash = intrinsic(option, price), option.product.final.by == "cash"
    held = positions.accounts(market, option.symbol)
    exercised = {}
    for account, position in held:
        # Out of the money, only a notice exercises an option, and only if it delivers something.
        lots = (
            position.net - position.abandoning if worth else 0 if in_cash else position.exercising
        )
        if (lots := min(lots, position.net)) > 0:
            exercised[account] = lots
        position.exercising = position.abandoning = 0
    done = _carry_out(market, option, exercised, worth if in_cash else 0)
    for account, position in held:
        if left := position.net:
            positions.close_out(market, option.symbol, account, left, 0)
            why = because(
                "{symbol} expired with a final price of {price}. This position of {lots} lots "
                "was neither exercised nor assigned, and has ended without payment.",
                rule("BR 39"),
                symbol=option.symbol,
                price=option.show(price),
                lots=abs(left),
            )
            _tell(
                market,
                option,
                account,
                "abandoned" if worth and left > 0 else "lapsed",
                abs(left),
                why,
            )
    return done


def assign(lots: int, shorts: dict[Account, int]) -> dict[Account, int]:
    """Assumed: in proportion, with the odd lots going to the largest remainders."""
    total = sum(shorts.values())
    shares = {account: lots * short // total for account, short in shorts.items()}
    by_remainder = sorted(shorts, key=lambda account: -(lots * shorts[account] % total))
    for account in by_remainder[: lots - sum(shares.values())]:
        shares[account] += 1
    return {account: share for account, share in shares.items() if share}


def _carry_out(
    market: Market, option: Contract, exercised: dict[Account, int], worth: Price
) -> dict[Account, int]:
    symbol, total = option.symbol, sum(exercised.values())
    shorts = {a: -p.net for a, p in positions.accounts(market, symbol) if p.net < 0}
    assigned = assign(total, shorts)
    for account, lots in exercised.items():
        positions.close_out(market, symbol, account, lots, worth)
        why = because(
            "{lots} lots of {symbol} were exercised. At expiry an option in the money needs no "
            "notice (an assumed practice).",
            rule("BR 37"),
            lots=lots,
            symbol=symbol,
        )
        _tell(market, option, account, "exercised", lots, why)
    for account, lots in assigned.items():
        positions.close_out(market, symbol, account, -lots, worth)
        why = because(
            "Holders exercised {total} lots of {symbol}, and {lots} fall to the account "
            "{account}, in proportion to its short position (an assumed method). A customer must "
            "be told promptly.",
            rule("BR 56"),
            total=total,
            symbol=symbol,
            lots=lots,
            account=account[1],
        )
        _tell(market, option, account, "assigned", lots, why)
    buyers, sellers = (exercised, assigned) if option.parts.right == "C" else (assigned, exercised)
    for buyer, seller, lots in positions.pair_off(buyers, sellers):
        _trade_underlying(market, option, buyer, seller, lots)
    give_up.end_stranded(market, symbol)
    restrictions.cancel_excess(market, option.board)
    if option.product.final.by == "futures":
        restrictions.cancel_excess(market, market.future_under(option.board, option.series).board)
    return exercised | {account: -lots for account, lots in assigned.items()}


def _trade_underlying(
    market: Market, option: Contract, buyer: Account, seller: Account, lots: int
) -> None:
    board, strike = option.board, option.parts.strike
    if option.product.final.by == "futures":
        future = market.future_under(board, option.series)
        execute_by_rule(market, future, option.symbol, buyer, seller, strike, lots, "exercise")
    elif option.product.final.by == "shares":
        day = market.calendar.shift(board.trading_day, market.general.share_settlement_days.value)
        delivery.add_delivery(market, Delivery(option.symbol, seller, buyer, lots, strike, day))


def _tell(
    market: Market, option: Contract, account: Account, outcome: Outcome, lots: int, why: Why
) -> None:
    market.events.append(Exercised(market.now, *account, option.symbol, outcome, lots, why))
