"""An order sheet from a file or the clipboard: each row becomes a request or a fault."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from itertools import groupby, pairwise
from pathlib import Path
from typing import Final, NamedTuple

from engine.basics.clock import at
from engine.basics.errors import InputError, message, message_of
from engine.basics.progress import Progress, unwatched
from engine.basics.text import parse_date, parse_moment, parse_number, parse_when, plain
from engine.files.contract_names import ContractNames
from engine.files.tables import TITLE_ROWS, Row, Sheet, find_start, read_sheets
from engine.messages.commands import Cancel
from engine.rulebook.catalogue import Rulebook
from engine.rulebook.loading import load_rulebook
from engine.sheets import order_cells
from engine.sheets.columns import COLUMNS, NOTE, UNUSED, Heading, headings_of, known_in, meaning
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
_FEWEST_HEADINGS: Final = 3
_MOST_FAULTS: Final = 10  # that one message lists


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


class OrderSheet(NamedTuple):
    origin: object
    rows: list[OrderRow]
    notes: list[str]  # on what was left out
    headings: Sequence[Heading] = ()
    empty_cases: Sequence[str] = ()  # titles that have no row under them

    @property
    def is_test(self) -> bool:
        return bool(self.empty_cases) or any(row.case or "expect" in row.texts for row in self.rows)

    def whole(self) -> "OrderSheet":
        """Where nobody can be asked, one bad row refuses the sheet."""
        if faults := [row.fault for row in self.rows if row.fault]:
            first, others = faults[0], [message_of(fault) for fault in faults[1:_MOST_FAULTS]]
            if (more := len(faults) - _MOST_FAULTS) > 0:
                others.append(message("and {count:,} more bad rows", count=more))
            cause = first.cause
            for other in others:
                cause = message("{cause}\n{other}", cause=cause, other=other)
            raise InputError(cause, first.file, first.line, first.field)
        return self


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


_USUAL: Final = Reading()


def read_order_file(path: Path, reading: Reading = _USUAL) -> OrderSheet:
    return order_sheet(read_sheets(path), path, reading)


def has_orders(sheets: list[Sheet], origin: object) -> bool:
    """Surely enough to tell it from a JPX file, which has products and months too."""

    def is_header(cells: list[str]) -> bool:
        return known_in(cells, {}) >= _FEWEST_HEADINGS and any(
            meaning(cell, {}) in ("side", "action") for cell in cells
        )

    return find_start(sheets, is_header, origin) is not None


def order_sheet(
    sheets: list[Sheet], origin: object, reading: Reading = _USUAL, progress: Progress = unwatched
) -> OrderSheet:
    """Raises InputError only if there is no table of orders, or a column cannot be used."""
    titles, header, body = _table(sheets, reading.meanings, origin)
    headings = headings_of(header, body, reading.meanings, origin)
    columns = [heading.meaning for heading in headings]
    home = next(sheet for sheet in sheets if any(row is header for row in sheet.rows))
    reader = _Reader(columns, reading, origin, home.delimiter)
    above = message("stands above the header")
    rows = [_bad(row, above, origin) for row in titles if _resembles_order(row)]
    for row in body:
        progress(row.line / body[-1].line)
        # Lists that were joined repeat their header.
        if row.cells != header.cells and (read := reader.read(row, row is body[-1])):
            rows.append(read)
    rows += _elsewhere([sheet for sheet in sheets if sheet is not home], columns, origin)
    if not rows:
        raise InputError(message("has a header but no orders"), origin, header.line)
    if unused := [c[:40] for c, name in zip(header.cells, columns, strict=True) if name == UNUSED]:
        note = message("these columns are not used: {names}", names=", ".join(unused[:20]))
        reader.notes.insert(0, note)
    hidden = (sheet.name for sheet in sheets if sheet.hidden)
    notes = [message("the hidden sheet {sheet} is left out", sheet=name) for name in hidden]
    for _, case in groupby(rows, lambda row: row.case):
        if last := loose_end(list(case)):
            notes.append(message("row {line} ends its case, and expects nothing", line=last.line))
    filled = {row.case for row in rows}
    empty = [title for title in dict.fromkeys(reader.titles) if title not in filled]
    return OrderSheet(origin, rows, [*notes, *reader.notes], headings, empty)


def loose_end(case: Sequence[OrderRow]) -> OrderRow | None:
    """The last row, if it comes after every expectation and does more than tidy up."""
    for row in reversed(case):
        if "expect" in row.texts:
            return None
        if not isinstance(row.request, Cancel):
            return row if any("expect" in other.texts for other in case) else None
    return None


def _table(
    sheets: list[Sheet], meanings: Mapping[str, str], origin: object
) -> tuple[list[Row], Row, list[Row]]:
    """The titles, the header and the rest."""
    found = find_start(sheets, lambda cells: known_in(cells, meanings) >= _FEWEST_HEADINGS, origin)
    if found:
        titles, (header, *body) = found
        if body and known_in(body[0].cells, meanings) > known_in(header.cells, meanings):
            return titles, body[0], body[1:]  # The upper row only groups the headings.
        return titles, header, body
    for sheet in sheets:  # Headings that are all the user's own stand just above the first order.
        top = enumerate(sheet.rows[: TITLE_ROWS + 2])
        first = next((place for place, row in top if _resembles_order(row)), 0)
        if first and sum(map(bool, sheet.rows[first - 1].cells)) > _FEWEST_HEADINGS:
            return sheet.rows[: first - 1], sheet.rows[first - 1], sheet.rows[first:]
    needed = "symbol, side, qty, price"
    cause = message("has no header row; it needs the columns {needed}", needed=needed)
    raise InputError(cause, origin)


def _resembles_order(row: Row) -> bool:
    cells = [cell for cell in row.cells if cell]
    return len(cells) >= 4 and any(map(is_side, cells))


def _elsewhere(others: list[Sheet], columns: list[str], origin: object) -> Iterator[OrderRow]:
    """Orders on a sheet with no header. A sheet of lists to choose from has no quantities."""
    for sheet in others:
        cause = message(
            "is on the sheet {sheet}, which has no header; move it under the other orders, or "
            "hide that sheet",
            sheet=sheet.name,
        )
        for row in sheet.rows:
            texts = dict(zip(columns, row.cells, strict=False))
            in_place = is_side(texts.get("side", "")) and _number(texts.get("qty", "")) is not None
            figures = sum(_number(cell) is not None for cell in row.cells if cell)
            is_change = texts.get("id") and order_cells.is_action(texts.get("action", ""))
            if in_place or is_change or (figures > 1 and _resembles_order(row)):
                yield _bad(row, cause, origin)


def _bad(row: Row, cause: str, origin: object) -> OrderRow:
    return OrderRow(row.line, {}, fault=InputError(cause, origin, row.line))


def _number(text: str) -> object:
    with suppress(ValueError):
        return parse_number(text.removesuffix("枚"))
    return None


class _Reader:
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
            return _number(texts["qty"]) == self._lots or _is_labelled_total(row)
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
            if _number(pushed) is not None or pushed.lower() == "market":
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
