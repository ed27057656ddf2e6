"""The two layouts in which JPX publishes a day's prices, read into one kind of quotation."""

import re
import tomllib
from collections.abc import Callable
from datetime import date
from decimal import Decimal
from functools import cache, partial
from pathlib import Path
from typing import Final, NamedTuple

import resources
from engine.basics.errors import InputError, about, clipped, message, message_of
from engine.basics.terms import Right
from engine.basics.text import parse_date, parse_number, plain
from engine.basics.why import Why, phrase
from engine.files.tables import Row, Sheet, find_start, heading
from engine.messages.fields import parse_whole

# The settlement price file's columns, by their English and Japanese headings.
_HEADINGS: Final[dict[str, tuple[str, ...]]] = {
    message("issue code"): ("issuecode", "銘柄コード"),
    message("issue name"): ("issuename", "銘柄名称"),
    message("contract month"): ("contractmonth", "限月"),
    message("strike price"): ("strikeprice", "権利行使価格"),
    message("settlement price"): ("settlementprice", "清算価格", "清算値段"),
    message("underlying price"): ("underlyingprice", "原資産価格"),
    message("volatility"): ("volatility", "ボラティリティ"),
}
_OPTIONAL: Final = ("underlying price", "volatility")
# The codes of these products begin with 1; another code may end in the same digits by chance.
_ISSUE_CODE: Final = re.compile(r"1\w{6}(\w\w)(?:\.0+)?", re.ASCII)
_ISSUE_NAME: Final = re.compile(r"(FUT|CAL|PUT)_.+?_(\d{6})(?:_.*)?", re.ASCII)
_RIGHTS: Final[dict[str, Right]] = {"CAL": "C", "PUT": "P"}
_DECIMAL_COMMA: Final = re.compile(r"\d+,(\d{1,2}|\d{4,})|(0|\d{4,}),\d+", re.ASCII)

# The theoretical price file has no header. Its columns, counted from 0:
_PRODUCT, _MONTH, _STRIKE, _INDEX, _BASE_VOLATILITY = 0, 2, 3, 15, 16
_PRICE_AND_VOLATILITY: Final[dict[Right, tuple[int, int]]] = {"P": (8, 9), "C": (13, 14)}


class Quotation(NamedTuple):
    product: str
    month: str  # yyyymm, or yyyymmdd
    last_day: date | None
    right: Right | None
    strike: Decimal
    price: Decimal
    close: Decimal | None  # of the underlying
    volatility: Decimal | None  # 0.3 is 30%
    base_volatility: Decimal | None = None  # given with theoretical prices only
    theoretical: bool = False


class Unusable(Exception):
    """A row that is skipped. Rows with the same `why` are counted together."""

    def __init__(self, why: Why, example: str) -> None:
        self.why, self.example = why, example


class JpxLayout(NamedTuple):
    rows: list[Row]
    read: Callable[[list[str]], list[Quotation]]  # Raises Unusable.


def recognise(sheets: list[Sheet], path: Path) -> JpxLayout:
    if found := find_start(sheets, _is_settlement_header, path):
        header, *rows = found[1]
        width = max(place for place, cell in enumerate(header.cells, 1) if cell)
        layout = JpxLayout(rows, partial(_settlement, _places(header, path), width))
    elif found := find_start(sheets, _is_theoretical_row, path):
        above, rows = found
        # Above the first whole row there may be a title, a header, or a damaged row.
        damaged = [row for row in above if sum(cell[:1].isdigit() for cell in row.cells) > 5]
        layout = JpxLayout(damaged + rows, _theoretical)
    else:
        cause = message(
            "is neither JPX's settlement price file (rbYYYYMMDD.csv, with its header) nor its "
            "option theoretical price file (oseYYYYMMDDtp.csv, with 17 columns)"
        )
        raise InputError(cause, path)
    _check_decimal_points(layout.rows, path)
    return layout


def _check_decimal_points(rows: list[Row], path: Path) -> None:
    """With decimal commas, 98,775 would be read a thousand times too large."""
    for row in rows:
        for cell in row.cells:
            if "," in cell and _DECIMAL_COMMA.fullmatch(cell):
                cause = message(
                    "{cell} has a decimal comma; save the file with decimal points", cell=cell
                )
                raise InputError(cause, path, row.line)


@cache
def product_codes() -> dict[str, dict[str, str]]:
    return tomllib.loads((resources.FOLDER / "jpx-codes.toml").read_text("utf-8"))


def _is_settlement_header(cells: list[str]) -> bool:
    names = set(map(heading, cells))
    return all(names.intersection(_HEADINGS[name]) for name in ("issue code", "issue name"))


def _places(header: Row, path: Path) -> dict[str, int]:
    places: dict[str, int] = {}
    for name, spellings in _HEADINGS.items():
        found = [place for place, cell in enumerate(header.cells) if heading(cell) in spellings]
        if len(found) > 1:
            raise InputError(message("has two columns"), path, header.line, name)
        if found:
            places[name] = found[0]
        elif name not in _OPTIONAL:
            raise InputError(message("this column is required"), path, header.line, name)
    return places


def _settlement(places: dict[str, int], width: int, cells: list[str]) -> list[Quotation]:
    if len(cells) < width or any(cells[width:]):
        raise _misshapen(cells)
    row = {name: plain(cells[place]).upper() for name, place in places.items()}
    code, name = _ISSUE_CODE.fullmatch(row["issue code"]), _ISSUE_NAME.fullmatch(row["issue name"])
    right = _RIGHTS.get(name[1]) if name else None
    product = product_codes()["option" if right else "future"].get(code[1]) if code else None
    if not name or not product:
        raise unknown_product(row["issue name"] or row["issue code"])
    try:
        percent = _optional(row.get("volatility", ""))
        quotation = Quotation(
            product,
            str(parse_whole(row["contract month"])),
            parse_date(f"20{name[2]}"),
            right,
            parse_number(row["strike price"]) if right else Decimal(),
            parse_number(row["settlement price"]),
            _optional(row.get("underlying price", "")),
            percent and percent / 100,
        )
    except ValueError as error:
        raise unreadable(about(clipped(row["issue name"]), message_of(error))) from None
    return [quotation]


def _is_theoretical_row(cells: list[str]) -> bool:
    return (
        len(cells) > _BASE_VOLATILITY
        and plain(cells[_PRODUCT])[:1].isalpha()
        and bool(re.fullmatch(r"20\d{4}(\d\d)?(\.0+)?", plain(cells[_MONTH]).replace(",", "")))
    )


def _theoretical(cells: list[str]) -> list[Quotation]:
    if len(cells) <= _BASE_VOLATILITY:
        raise _misshapen(cells)
    product = plain(cells[_PRODUCT]).upper()
    if product not in product_codes()["option"].values():
        raise unknown_product(product)
    try:
        month, strike = str(parse_whole(cells[_MONTH])), parse_number(cells[_STRIKE])
        close, base = _optional(cells[_INDEX]), _optional(cells[_BASE_VOLATILITY])
        return [
            Quotation(
                *(product, month, None, right, strike, parse_number(cells[price])),
                *(close, _optional(cells[volatility]), base),
                theoretical=True,
            )
            for right, (price, volatility) in _PRICE_AND_VOLATILITY.items()
        ]
    except ValueError as error:
        raise unreadable(about(product, message_of(error))) from None


def _optional(text: str) -> Decimal | None:
    return None if text in ("", "-") else parse_number(text)


def _misshapen(cells: list[str]) -> Unusable:
    return Unusable(phrase("Too few or too many columns"), ",".join(cells))


def unknown_product(example: str) -> Unusable:
    return Unusable(phrase("Not a product that Kitahama reads from JPX files"), example)


def unreadable(example: str) -> Unusable:
    return Unusable(phrase("A figure is missing or impossible"), example)
