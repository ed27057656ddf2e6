"""A scenario's `show` steps as a view, for a script that runs as a seat."""

from datetime import date, datetime
from decimal import Decimal
from typing import Annotated, Any, Final, TypeAlias

from pydantic import PlainSerializer, PlainValidator

from engine.basics.why import assumed, because
from engine.messages.events import Rejected
from engine.messages.fields import from_text
from engine.views.records import SHOWS, Record, records_of, show
from engine.views.sight import SUPERVISOR, Sight, view

# An expectation compares by value, so what JSON would turn into text travels with its type.
_READERS: Final[dict[str, Any]] = {
    "Decimal": Decimal,
    "date": date.fromisoformat,
    "datetime": datetime.fromisoformat,
}


def _written(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return [_written(part) for part in value]
    return {type(value).__name__: str(value)} if isinstance(value, Decimal | date) else value


def _read(value: Any) -> Any:
    if isinstance(value, dict):
        ((kind, text),) = value.items()
        return _READERS[kind](text)
    return [_read(part) for part in value] if isinstance(value, list) else value


_Value: TypeAlias = Annotated[Any, PlainValidator(_read), PlainSerializer(_written)]


@view
def shown(
    sight: Sight, name: str = "book", fields: tuple[tuple[str, str], ...] = (("symbol", "-"),)
) -> tuple[dict[str, _Value], ...]:
    """`fields` are the step's, as text."""
    market, desk = sight.market, sight.desk
    request: Any = from_text(SHOWS[name].request, dict(fields))
    if desk == SUPERVISOR:
        return tuple(show(market, name, request))
    if getattr(request, "by", desk) != desk:
        why = because("{desk} may see only its own business.", assumed(), desk=desk)
        refused = Rejected(market.now, None, None, None, "show", "not_permitted", why)
        return tuple(records_of([refused]))
    others = set(market.rules.desks) - {desk}
    records: list[Record] = show(market, name, request)
    return tuple(record for record in records if record.get("participant") not in others)
