"""A list of orders from a file or the clipboard: each row becomes a command or a fault."""

import re
from collections.abc import Mapping
from datetime import date, datetime, time, timedelta
from pathlib import Path
from typing import Final, NamedTuple

from engine.basics.clock import at
from engine.basics.errors import InputError, alternatives, message, message_of
from engine.basics.text import parse_when, plain
from engine.files.tables import Row, Sheet, find_start, heading, read_sheets
from engine.messages.commands import NewOrder
from engine.messages.fields import fields_of, from_text
from engine.recording.store import Progress, unwatched

_FIELDS: Final = fields_of(NewOrder)
_COLUMNS: Final = (*_FIELDS, "time")
# Other names for each column, as `heading` spells them.
_ALIASES: Final = {
    "by": "participant desk 参加者 取引参加者 参加者コード 発注者 デスク",
    "id": "orderid 注文id 注文番号",
    "symbol": "contract 銘柄 銘柄コード 銘柄名 シンボル",
    "side": "buysell 売買 売買区分 売買別 売買の別 売り買い",
    "qty": "quantity lots 数量 枚数 注文数量",
    "price": "limitprice 価格 値段 指値 注文価格 注文値段",
    "tif": "timeinforce condition 条件 執行条件 執行数量条件 有効期間条件",
    "until": "期限 有効期限 有効期日",
    "account": "口座 口座区分 勘定 自己委託 自己委託区分 自己委託の別",
    "customer": "顧客 顧客コード 顧客番号 顧客名",
    "low_latency": "高速取引 高速取引行為",
    "give_up_to": "ギブアップ先",
    "time": "datetime 時刻 時間 日時 発注時刻 注文時刻 発注日時",
}
_HEADINGS: Final = {heading(name): name for name in _COLUMNS} | {
    alias: name for name, aliases in _ALIASES.items() for alias in aliases.split()
}
_REMARKS: Final = re.compile(r"(notes?|memo|comments?|remarks?|備考|メモ|コメント)\d*|#.*")
_WORDS: Final = {
    "side": dict.fromkeys(("buy", "b", "買", "買い", "買付", "買付け"), "buy")
    | dict.fromkeys(("sell", "s", "売", "売り", "売付", "売付け"), "sell"),
    "price": dict.fromkeys(("mkt", "成行", "成行き", "成り行き"), "market"),
    "account": {"自己": "own", "委託": "customer", "顧客": "customer"},
    "low_latency": {"はい": "true", "いいえ": "false", "y": "true", "n": "false"},
}
_UNITS: Final = {"qty": re.compile(r" ?(枚|lots?)$"), "price": re.compile(r"^[¥\\] ?| ?円$")}
_CODES: Final = ("by", "symbol", "give_up_to")
_CELL_ERROR: Final = re.compile(r"#(N/A|REF!|VALUE!|DIV/0!|NAME\?|NUM!|NULL!|SPILL!|#{2,})")
# A time of day this little before the one above it is more likely a slip than the next day's.
_SLIP: Final = timedelta(hours=6)


class OrderRow(NamedTuple):
    line: int
    texts: dict[str, str]  # as they were typed, by column
    order: NewOrder | None = None
    time: datetime | time | None = None  # to which the clock advances first
    fault: InputError | None = None  # in place of the order


def read_order_file(path: Path) -> list[OrderRow]:
    return order_rows(read_sheets(path), path)


def has_orders(sheets: list[Sheet], origin: object) -> bool:
    return find_start(sheets, _is_header, origin) is not None


def order_rows(
    sheets: list[Sheet],
    origin: object,
    defaults: Mapping[str, str] | None = None,
    progress: Progress = unwatched,
) -> list[OrderRow]:
    """Raises InputError only if there is no table of orders at all.

    `defaults` stand in for absent columns; in them, `{line}` is the row's number.
    """
    defaults = defaults or {}
    found = find_start(sheets, _is_header, origin)
    if found is None:
        needed = ", ".join(_required(defaults))
        cause = message("has no header row; it needs the columns {needed}", needed=needed)
        raise InputError(cause, origin)
    titles, (header, *body) = found
    columns = _columns(header, defaults, origin)
    absent = {name: text for name, text in defaults.items() if name not in columns}
    rows = [
        OrderRow(
            row.line, {}, fault=InputError(message("stands above the header"), origin, row.line)
        )
        for row in titles
        if _resembles_order(row)
    ]
    latest: datetime | time | None = None
    for row in body:
        progress(row.line / body[-1].line)
        if row.cells != header.cells:  # Lists that were joined repeat their header.
            texts = {name: text.format(line=row.line) for name, text in absent.items()}
            texts |= {name: cell for name, cell in zip(columns, row.cells, strict=False) if name}
            try:
                _check_cells(row, columns)
                rows.append(OrderRow(row.line, texts, _order(texts), _time(texts, latest)))
                latest = rows[-1].time or latest
            except InputError as error:
                fault = InputError(error.cause, origin, row.line, error.field)
                rows.append(OrderRow(row.line, texts, fault=fault))
    if not rows:
        raise InputError(message("has a header but no orders"), origin, header.line)
    return rows


def _is_header(cells: list[str]) -> bool:
    return len({_HEADINGS.get(heading(cell)) for cell in cells} - {None}) >= 3


def _resembles_order(row: Row) -> bool:
    cells = [plain(cell).lower() for cell in row.cells if cell]
    return len(cells) >= 4 and any(cell in _WORDS["side"] for cell in cells)


def _required(defaults: Mapping[str, str]) -> list[str]:
    return [name for name, field in _FIELDS.items() if field.required and name not in defaults]


def _columns(header: Row, defaults: Mapping[str, str], origin: object) -> list[str | None]:
    """Each column's field: None for remarks, and empty where the header is."""
    columns: list[str | None] = []
    for cell in header.cells:
        key = heading(cell)
        name = _HEADINGS.get(key, "" if not key else None)
        if name is None and not _REMARKS.fullmatch(key):
            hint = alternatives(key, _COLUMNS)
            cause = message(
                "there is no such column{hint} (a column named note is ignored)", hint=hint
            )
            raise InputError(cause, origin, header.line, cell[:40])
        if name and name in columns:
            raise InputError(message("has two columns"), origin, header.line, name)
        columns.append(name)
    for name in _required(defaults):
        if name not in columns:
            raise InputError(message("this column is required"), origin, header.line, name)
    return columns


def _check_cells(row: Row, columns: list[str | None]) -> None:
    for place, cell in enumerate(row.cells):
        name = columns[place] if place < len(columns) else ""
        if cell and name == "":
            cause = message(
                "{cell!r} is in column {column}, which has no heading; "
                "in CSV, a number with a comma needs quotation marks",
                cell=cell[:40],
                column=place + 1,
            )
            raise InputError(cause)
        if name and _CELL_ERROR.fullmatch(cell):
            raise InputError(message("holds the spreadsheet's error {cell}", cell=cell), field=name)
        if name and "\n" in cell:
            cause = message("runs over several lines; check its quotation marks")
            raise InputError(cause, field=name)
    if len(row.cells) > len(columns) and _has_split_number(row):
        cause = message(
            "has more cells than the header; a number with a comma needs quotation marks"
        )
        raise InputError(cause)


def _has_split_number(row: Row) -> bool:
    """`65,010` without quotation marks is two cells, and pushes the rest to the right."""
    return bool(re.search(r"(^|\0)-?\d{1,3}\0\d{3}(\.\d+)?(\0|$)", "\0".join(row.cells)))


def _order(texts: dict[str, str]) -> NewOrder:
    given = {name: _spelled(name, text) for name, text in texts.items() if name != "time"}
    if re.fullmatch(r"[1-9]\d{0,2}\.\d{3}", given.get("qty", "")):
        cause = message(
            "{text} could be a decimal or thousands; write it without the point", text=given["qty"]
        )
        raise InputError(cause, field="qty")
    if [name for name in _required({}) if not given.get(name)] == ["price"]:
        raise InputError(message("is empty; write a price, or market"), field="price")
    if given.get("customer") and not given.get("account"):
        given["account"] = "customer"
    return from_text(NewOrder, given)


def _spelled(name: str, text: str) -> str:
    """A cell as a scenario file would have it."""
    if name in _CODES:
        return plain(text).upper()
    if name in _WORDS or name in _UNITS:
        word = plain(text).lower()
        bare = _UNITS[name].sub("", word) if name in _UNITS else text
        return _WORDS.get(name, {}).get(word, bare)
    return text


def _time(texts: dict[str, str], latest: datetime | time | None) -> datetime | time | None:
    if not (text := texts.get("time")):
        return None
    try:
        when = parse_when(text)
    except ValueError as error:
        raise InputError(message_of(error), field="time") from None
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
    return when
