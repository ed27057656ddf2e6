"""The rows of an order sheet: each becomes a request or a fault."""

import re
from collections.abc import Mapping
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from itertools import pairwise
from typing import Final, NamedTuple

from engine.basics.clock import at
from engine.basics.errors import InputError, message, message_of
from engine.basics.text import parse_date, parse_moment, parse_number, parse_when, plain
from engine.files.contract_names import ContractNames
from engine.files.tables import Row
from engine.rulebook.catalogue import Rulebook
from engine.rulebook.loading import load_rulebook
from engine.sheets import order_cells
from engine.sheets.columns import COLUMNS, NOTE, UNUSED
from engine.sheets.expectations import State, parse_state
from engine.sheets.order_cells import Entered, RowRequest, is_blank, is_side
from engine.state.market import Market

_CELL_ERROR: Final = re.compile(r"#(N/A|REF!|VALUE!|DIV/0!|NAME\?|NUM!|NULL!|SPILL!|#{2,})")
_TOTAL: Final = re.compile(r"((grand |sub-? ?)?totals?|sum|[売買]?(総?合|[小総])? ?計) ?:?")
_DITTO: Final = ("〃", "同上", "ditto")
_PROSE: Final = ("case", "expect")  # which may run over several lines
_LONGEST_PROSE: Final = 500
# A time of day this little before the one above it is more likely a slip than the next day's.
_SLIP: Final = timedelta(hours=6)


class OrderRow(NamedTuple):
    line: int
    texts: dict[str, str]  # as they were typed, by column
    request: RowRequest | None = None
    time: datetime | time | None = None  # to which the clock advances first
    fault: InputError | None = None  # in place of the request
    case: str = ""  # the title of the one that it belongs to
    expect: State | None = None
    note: str = ""
    doubt: str | None = None  # why the user may not mean it to be sent as it was read
    terms: Mapping[str, object] = {}  # that it names, of the earlier order that it is about


class Reading(NamedTuple):
    """What a sheet does not say itself."""

    rules: Rulebook | None = None
    desk: str | None = None  # without a column for it; by default the first
    id_prefix: str = "R"  # A made-up id is this and the row's number.
    meanings: Mapping[str, str] = {}  # that the user has given to headings, by `Heading.key`

    @classmethod
    def for_market(cls, market: Market) -> "Reading":
        """Its made-up ids are new, though the same sheet was played there before."""
        return cls(market.rules, id_prefix=f"R{len(market.owners)}-" if market.owners else "R")


def number_of(text: str) -> object:
    with suppress(ValueError):
        return parse_number(text.removesuffix("枚"))
    return None


class RowReader:
    """Reads rows from the top down, since each may lean on those above it."""

    def __init__(
        self, columns: list[str], reading: Reading, origin: object, delimiter: str
    ) -> None:
        rules = reading.rules or load_rulebook()
        self.columns, self.origin, self.delimiter = columns, origin, delimiter
        self.may_split = delimiter == ","
        self.titles: list[str] = []  # of every case
        self.desk = None if "by" in columns else reading.desk or rules.desks[0]
        self.id_prefix, self.names = reading.id_prefix, ContractNames(rules)
        self.notes: list[str] = []
        self._case = ""
        self._above: dict[str, str] = {}
        self._latest: datetime | time | None = None
        self._entered: dict[str, Entered] = {}
        self._senders: dict[str, str] = {}  # by id, those of bad rows too
        self._lots = 0

    def read(self, row: Row, is_last: bool) -> OrderRow | None:
        """None for a row that asks for nothing, such as a case's title on a line of its own."""
        cells = list(zip(self.columns, row.cells, strict=False))
        texts = {
            name: self._above.get(name, "") if cell in _DITTO else cell
            for name, cell in cells
            if name in COLUMNS
        }
        self._above = texts = {name: text for name, text in texts.items() if not is_blank(text)}
        if self._is_total(row, texts, is_last):
            self.notes.append(message("row {line} holds totals, and is left out", line=row.line))
            return None
        self._case = _prose(texts.get("case", self._case))
        self.titles += [self._case] * ("case" in texts)
        note = _prose(" ".join(cell for name, cell in cells if name == NOTE))
        if "id" in texts and "by" in texts:
            self._senders.setdefault(texts["id"], texts["by"])
        read = OrderRow(row.line, texts, case=self._case, note=note)
        try:
            self._check_cells(row)
            if texts.keys() <= {"case"}:
                return None
            doubt = self._doubt(row)
            request, when = self._request(texts, row.line), self._time(texts)
            doubt = doubt or _point_in_price(texts.get("price", ""), row.line)
            read = read._replace(request=request, time=when, expect=_expected(texts), doubt=doubt)
            is_tested = not isinstance(request, Entered) and {"case", "expect"} & {*self.columns}
            return read._replace(terms=self._terms(texts)) if is_tested else read
        except InputError as error:
            return read._replace(fault=InputError(error.cause, self.origin, row.line, error.field))

    def _is_total(self, row: Row, texts: dict[str, str], is_last: bool) -> bool:
        """One that expects a result is a test's, and so is a case's title with no figure."""
        if is_side(texts.get("side", "")) or order_cells.is_action(texts.get("action", "")):
            return False
        if "expect" in texts or texts.keys() == {"case"}:
            return False
        if is_last and texts.keys() == {"qty"}:
            return number_of(texts["qty"]) == self._lots or _is_labelled_total(row)
        return _is_labelled_total(row)

    def _request(self, texts: dict[str, str], line: int) -> RowRequest:
        given, action = dict(texts), order_cells.action_of(texts)
        entered = None if action == "new" else self._entered.get(texts.get("id", ""))
        sender = None if action == "new" else self._senders.get(texts.get("id", ""))
        if desk := entered.by if entered else sender or self.desk:
            given.setdefault("by", desk)
        if action in ("new", "amend") and (symbol := self.names.symbol(texts)):
            given["symbol"] = symbol
        if action != "new":
            return order_cells.change(action, given, entered)
        order = order_cells.new_order({"id": f"{self.id_prefix}{line}"} | given)
        self._entered.setdefault(order.id, order)
        self._lots += int(order.qty)
        return order

    def _terms(self, texts: dict[str, str]) -> dict[str, object]:
        named = {"symbol": symbol} if (symbol := self.names.symbol(texts)) else {}
        return order_cells.terms_named(order_cells.action_of(texts), texts | named)

    def _check_cells(self, row: Row) -> None:
        columns = self.columns
        for place, cell in enumerate(row.cells):
            name = columns[place] if place < len(columns) else ""
            if cell and not name:
                cause = message(
                    "{cell!r} is in column {column}, which has no heading; "
                    "in CSV, a number with a comma needs quotation marks",
                    cell=cell[:40],
                    column=place + 1,
                )
                raise InputError(cause)
            if name in COLUMNS and _CELL_ERROR.fullmatch(cell):
                cause = message("holds the spreadsheet's error {cell}", cell=cell)
                raise InputError(cause, field=name)
            if ("\n" in cell and name in COLUMNS and name not in _PROSE) or self._holds_a_row(cell):
                cause = message("runs over several lines; check its quotation marks")
                raise InputError(cause, field=name)
            if name == "expect" and self.may_split and _goes_on(row.cells[place : place + 2]):
                cause = message("goes on in the next column; in CSV, a comma needs quotation marks")
                raise InputError(cause, field=name)
        if len(row.cells) > len(columns) and any(map(_is_split, pairwise(row.cells))):
            cause = message(
                "has more cells than the header; a number with a comma needs quotation marks"
            )
            raise InputError(cause)

    def _holds_a_row(self, cell: str) -> bool:
        """Two stray quotation marks in a text file swallow the rows between them."""
        if not self.delimiter or 2 * cell.count(self.delimiter) < len(self.columns):
            return False
        parts = cell.replace("\n", self.delimiter).split(self.delimiter)
        return any(is_side(part) or order_cells.is_action(part) for part in parts)

    def _doubt(self, row: Row) -> str | None:
        """`1,250` without quotation marks is two cells, and pushes the rest to the right."""
        if row.hidden:
            return message("row {line} is hidden in the workbook", line=row.line)
        doubt = None
        for place, pair in enumerate(pairwise(row.cells[: len(self.columns) * self.may_split])):
            name, beside = self.columns[place : place + 2]
            if name not in ("qty", "price") or not _is_split(pair):
                continue
            cause = message(
                "{number} in row {line} could be one number; in CSV, that needs quotation marks",
                number=",".join(pair),
                line=row.line,
            )
            if beside == NOTE:
                raise InputError(cause, field=name)
            # 5,250 is usually five lots at 250, unless the price has landed in the next column.
            pushed = "".join(row.cells[place + 2 : place + 3]) if beside == "price" else pair[1]
            if number_of(pushed) is not None or pushed.lower() == "market":
                landing = self.columns[place + 1 + (beside == "price") :][:1]
                doubt = cause if landing in ([NOTE], [UNUSED], ["customer"], ["id"]) else doubt
        return doubt

    def _time(self, texts: dict[str, str]) -> datetime | time | None:
        if (when := _when(texts.get("date"), texts.get("time"))) is None:
            return None
        latest, text = self._latest, texts.get("time") or texts["date"]
        if isinstance(when, datetime):
            if isinstance(latest, datetime) and when < latest:
                cause = message("{text} is before the row above; sort by time", text=text)
                raise InputError(cause, field="time")
        elif latest is not None:
            before = latest.time() if isinstance(latest, datetime) else latest
            if timedelta() < at(date.max, before) - at(date.max, when) < _SLIP:
                cause = message(
                    "{text} is before the row above; sort by time, or write the date too", text=text
                )
                raise InputError(cause, field="time")
        self._latest = when
        return when


def _is_labelled_total(row: Row) -> bool:
    return any(_TOTAL.fullmatch(plain(cell).lower()) for cell in row.cells if cell)


def _is_split(pair: tuple[str, str]) -> bool:
    return bool(
        re.fullmatch(r"-?[1-9]\d{0,2}", pair[0]) and re.fullmatch(r"\d{3}(\.\d+)?", pair[1])
    )


def _goes_on(cells: list[str]) -> bool:
    """`filled 3, cancelled` without quotation marks would expect only the fill."""
    with suppress(ValueError):
        return len(cells) > 1 and all(cells) and bool(parse_state(", ".join(cells)))
    return False


def _point_in_price(text: str, line: int) -> str | None:
    """`2.000` is a valid price for an option, at a thousandth of what may be meant."""
    if not re.fullmatch(r"[1-9]\.000", plain(text)):
        return None
    return message("the point in {text}, in row {line}, could mark thousands", text=text, line=line)


def _prose(text: str) -> str:
    return " ".join(text.split())[:_LONGEST_PROSE]


def _expected(texts: dict[str, str]) -> State | None:
    try:
        return parse_state(_prose(texts["expect"])) if "expect" in texts else None
    except ValueError as error:
        raise InputError(message_of(error), field="expect") from None


def _when(day: str | None, clock: str | None) -> datetime | time | None:
    """A day alone is refused: it would be midnight, in the night session."""
    field = "time" if clock else "date"
    if not (text := clock or day):
        return None
    try:
        when = parse_when(text) if clock else parse_moment(text)
    except ValueError as error:
        cause = message_of(error)
        with suppress(ValueError):
            cause = message(
                "{day} has no time of day; add one, such as 09:00", day=parse_date(text)
            )
        raise InputError(cause, field=field) from None
    if not (day and clock):
        return when
    try:
        moment = parse_moment(f"{parse_date(day)} {when:%H:%M:%S.%f}")
    except ValueError as error:
        raise InputError(message_of(error), field="date") from None
    if isinstance(when, datetime) and when != moment:
        raise InputError(message("{one} and {other} disagree", one=day, other=clock), field="date")
    return moment
