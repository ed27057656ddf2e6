"""An order sheet from a file or the clipboard: its table, and what was left out."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from pathlib import Path
from typing import Final, NamedTuple

from engine.basics.errors import InputError, message, message_of
from engine.basics.progress import Progress, unwatched
from engine.files.tables import TITLE_ROWS, Row, Sheet, find_start, read_sheets
from engine.messages.commands import Cancel
from engine.sheets import order_cells
from engine.sheets.columns import UNUSED, Heading, headings_of, known_in, meaning
from engine.sheets.order_cells import is_side
from engine.sheets.rows import OrderRow, Reading, RowReader, number_of

_FEWEST_HEADINGS: Final = 3
_MOST_FAULTS: Final = 10  # that one message lists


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
    reader = RowReader(columns, reading, origin, home.delimiter)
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
            in_place = (
                is_side(texts.get("side", "")) and number_of(texts.get("qty", "")) is not None
            )
            figures = sum(number_of(cell) is not None for cell in row.cells if cell)
            is_change = texts.get("id") and order_cells.is_action(texts.get("action", ""))
            if in_place or is_change or (figures > 1 and _resembles_order(row)):
                yield _bad(row, cause, origin)


def _bad(row: Row, cause: str, origin: object) -> OrderRow:
    return OrderRow(row.line, {}, fault=InputError(cause, origin, row.line))
