"""The exchange as a Python program uses it."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import datetime
from decimal import Decimal
from typing import Final, TypeVar, get_args

from engine.basics.errors import InputError, alternatives, message, message_of
from engine.basics.terms import SIGN, AccountKind, TimeInForce
from engine.basics.text import parse_moment, parse_number
from engine.exchange.opening import Setup, open_market, parse_volatility
from engine.exchange.routing import carry_out
from engine.messages.commands import Cancel, Command, NewOrder
from engine.messages.events import Event, Rejected
from engine.messages.fields import as_text, from_values
from engine.rulebook.catalogue import Rulebook
from engine.rulebook.loading import load_rulebook
from engine.state.handlers import HANDLERS
from engine.state.market import Market
from engine.views.forecast import preview
from engine.views.records import SHOWS, Record, show

_CONDITIONS: Final = (None, *get_args(TimeInForce))
_ACCOUNTS: Final = get_args(AccountKind)

T = TypeVar("T")
N = TypeVar("N", Decimal, float)


class Exchange:
    """It takes whatever a scenario would. What it cannot read raises `InputError`."""

    def __init__(self, start: Setup | Market, rules: Rulebook | None = None) -> None:
        if not isinstance(start, Market):
            start = open_market(_read_setup(start), rules or load_rulebook())
        self.market = start

    @property
    def now(self) -> datetime:
        return self.market.now

    def submit(self, command: Command) -> list[Event]:
        """Carries out a command whole, or rejects it and changes nothing."""
        market = self.market
        return carry_out(market, command if is_plain(market, command) else read(command), [])

    def preview(self, command: Command) -> Rejected | None:
        """The rejection that an order, an amendment or a give-up would get now."""
        return preview(self.market, read(command)) if type(command) in HANDLERS else None

    def show(self, name: str, /, **fields: object) -> list[Record]:
        """The records of a `show` step, such as `show("book", symbol="NK225F-202703")`."""
        if str(name) not in SHOWS:
            hint = alternatives(str(name), SHOWS)
            raise InputError(message("there is no such view{hint}", hint=hint), field=str(name))
        return show(self.market, name, from_values(SHOWS[name].request, fields))


def read(command: Command) -> Command:
    if type(command) not in HANDLERS:
        raise InputError(message("{given} is not a command", given=repr(command)[:60]))
    return from_values(type(command), command._asdict())


def is_plain(market: Market, command: Command) -> bool:
    """True of the usual orders and cancellations, which `read` would leave as they are.

    Reading one takes longer than carrying it out.
    """
    try:
        if type(command) is NewOrder:
            (
                by,
                id,
                symbol,
                side,
                qty,
                price,
                tif,
                until,
                account,
                customer,
                fast,
                to,
                effect,
                closes,
            ) = command
            return (
                type(id) is str
                and type(qty) is int
                and type(price) is Decimal
                and until is None
                and customer is None
                and to is None
                and effect is closes is None
                and fast is False
                and by in market.firms
                and symbol in market.contracts
                and side in SIGN
                and tif in _CONDITIONS
                and account in _ACCOUNTS
            )
        return type(command) is Cancel and type(command.id) is str and command.by in market.firms
    except TypeError:  # a list, or the like, in a name's place
        return False


def _read_setup(setup: Setup) -> Setup:
    if not isinstance(setup, Setup):
        raise InputError(message("cannot be read from {given}", given=repr(setup)[:60]))
    start = setup.start
    return replace(
        setup,
        start=start if isinstance(start, datetime) else _read(parse_moment, start, "start"),
        index=_read_table(Decimal, parse_number, setup.index, "index"),
        reference=_read_table(Decimal, parse_number, setup.reference, "reference"),
        volatility=_read_table(float, parse_volatility, setup.volatility, "volatility"),
    )


def _read_table(
    kind: type[N], parse: Callable[[str], N], given: object, field: str
) -> dict[str, N]:
    """A number of the right type is taken as it is, unless it is negative or not finite."""
    if not isinstance(given, Mapping):
        cause = message("cannot be read from {given}", given=repr(given)[:60])
        raise InputError(cause, field=field)
    return {
        str(name): value
        if isinstance(value, kind) and Decimal(value).is_finite() and value >= 0
        else _read(parse, value, f"{field}.{name}")
        for name, value in given.items()
    }


def _read(parse: Callable[[str], T], value: object, field: str) -> T:
    try:
        return parse(as_text(value))
    except ValueError as error:
        raise InputError(message_of(error), field=field) from None
