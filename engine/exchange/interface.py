"""The exchange as a Python program uses it."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import datetime
from decimal import Decimal
from typing import Any, Final, TypeVar, get_args

from engine.basics.errors import InputError, alternatives, message, message_of
from engine.basics.terms import SIGN, AccountKind, TimeInForce
from engine.basics.text import parse_moment, parse_number
from engine.exchange.opening import Setup, open_market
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
        if name not in SHOWS:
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
            by, id, symbol, side, qty, price, tif, until, account, customer, fast, to = command
            return (
                type(id) is str
                and type(qty) is int
                and type(price) is Decimal
                and until is None
                and customer is None
                and to is None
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
    def prices(field: str, given: Mapping[str, Any]) -> dict[str, Decimal]:
        return {
            name: price if isinstance(price, Decimal) else _read(parse_number, price, field)
            for name, price in given.items()
        }

    start = setup.start
    return replace(
        setup,
        start=start if isinstance(start, datetime) else _read(parse_moment, start, "start"),
        index=prices("index", setup.index),
        reference=prices("reference", setup.reference),
    )


def _read(parse: Callable[[str], T], value: object, field: str) -> T:
    try:
        return parse(as_text(value))
    except ValueError as error:
        raise InputError(message_of(error), field=field) from None
