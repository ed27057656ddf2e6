"""What the headings of an order sheet mean."""

import re
from collections.abc import Mapping
from typing import Final, NamedTuple
from zlib import crc32

from engine.basics.errors import InputError, alternatives, message, suggestion
from engine.files.tables import Row, heading
from engine.sheets.order_cells import is_side

NOTE: Final = "note"  # the user's own remarks, of which a sheet may have several columns
UNUSED: Final = "unused"  # a column that is known, and means nothing to the exchange

# Each column, with its other names as `heading` spells them.
_ALIASES: Final = {
    "case": "testcase casename テストケース ケース テスト項目 試験項目",
    "action": "区分 操作 処理区分",
    "date": "orderdate 日付 注文日 発注日",
    "time": "datetime ordertime 時刻 時間 日時 発注時刻 注文時刻 発注日時 注文日時",
    "by": "participant desk firm 参加者 取引参加者 参加者コード 発注者 デスク",
    "id": "orderid orderref orderno ordernumber clordid 注文id 注文番号 注文no",
    "symbol": "contract instrument 銘柄 銘柄コード シンボル",
    "contract_name": "銘柄名 銘柄名称",
    "product": "商品 商品名 商品コード",
    "month": "contractmonth lasttradingdayorcontractmonth 限月",
    "right": "callput putcall cp pc プットコール コールプット",
    "strike": "strikeprice 権利行使価格 行使価格",
    "side": "buysell bs 売買 売買区分 売買別 売買の別 売り買い",
    "type": "ordertype 注文種別 注文種類 成行指値 指値成行",
    "qty": "quantity lots orderqty 数量 枚数 注文数量 発注数量 注文枚数",
    "price": "limitprice lmtprice 価格 値段 指値 注文価格 注文値段 注文単価",
    "tif": "timeinforce condition 条件 執行条件 執行数量条件 有効期間条件",
    "until": "期限 有効期限 有効期日",
    "account": "口座 口座区分 勘定 自己委託 自己委託区分 自己委託の別",
    "customer": "顧客 顧客コード 顧客番号 顧客名",
    "effect": "openclose positioneffect 新規返済 新規決済 新規返済区分",
    "closes": "返済する建玉 返済建玉",
    "trigger": "stopprice stoppx triggerprice 逆指値 逆指値価格 逆指値値段 トリガー値段",
    "trail": "trailing トレール幅",
    "after": "parent parentid 親注文",
    "other": "oco 対の注文",
    "low_latency": "高速取引 高速取引行為",
    "give_up_to": "ギブアップ先",
    "expect": "expected expectedresult 期待結果 期待値 想定結果",
}
COLUMNS: Final = tuple(_ALIASES)
MEANINGS: Final = (UNUSED, NOTE, *COLUMNS)
_NEEDED: Final = (("symbol", "contract_name", "product"), ("side",), ("qty",), ("price", "type"))
_UNUSED: Final = (
    "no row 番号 項番 連番 通番 "
    "actual actualresult verdict passfail 実施結果 判定 合否 "
    "sectype exchange currency multiplier 市場 取引所"
)
_HEADINGS: Final = {
    alias: name for name, others in _ALIASES.items() for alias in (heading(name), *others.split())
}
_REMARKS: Final = re.compile(r"(notes?|memo|comments?|remarks?|備考|メモ|コメント)\d*|#.*")
# Only what leaves the figures as they are: 価格(千円) stays unknown.
_UNIT: Final = re.compile(
    r"(?<=.)([(\[](枚|円|lots?|jpy|yen|¥|jst|必須|任意|optional)[)\]]|[*※:])$"
)
_MOST_NAMED: Final = 50


class Heading(NamedTuple):
    text: str
    key: str  # under which a meaning for it is given, and remembered
    example: str  # the first value under it
    meaning: str  # empty if it has none


class UnsettledColumns(InputError):
    """The user can settle it by giving the `headings` other meanings."""

    headings: list[Heading]


def meaning(cell: str, meanings: Mapping[str, str]) -> str | None:
    """Empty for an empty heading. `meanings` are the user's own, which come first."""
    key = heading(cell)
    bare = _UNIT.sub("", key)
    if meanings.get(key) in MEANINGS:
        return meanings[key]
    if not key or bare in _HEADINGS:
        return _HEADINGS.get(bare, "")
    return NOTE if _REMARKS.fullmatch(bare) else UNUSED if bare in _UNUSED.split() else None


def known_in(cells: list[str], meanings: Mapping[str, str]) -> int:
    return len({meaning(cell, meanings) for cell in cells if cell}.intersection(COLUMNS))


def headings_of(
    header: Row, body: list[Row], meanings: Mapping[str, str], origin: object
) -> list[Heading]:
    """An unknown one is never ignored unasked: it may be `tif`."""
    headings = [_heading(header, body, place, meanings) for place in range(len(header.cells))]
    columns = [one.meaning for one in headings]
    if "action" in columns and "side" not in columns:
        place = columns.index("action")
        if is_side(headings[place].example):  # as in a broker's basket
            headings[place], columns[place] = headings[place]._replace(meaning="side"), "side"
    if fault := _unknown(headings) or _misfit(columns):
        error = UnsettledColumns(fault[0], origin, header.line, fault[1])
        error.headings = headings
        raise error
    return headings


def _heading(header: Row, body: list[Row], place: int, meanings: Mapping[str, str]) -> Heading:
    """Another meaning for a heading that is known holds only in sheets with just this header."""
    text = header.cells[place]
    example = next((row.cells[place] for row in body if any(row.cells[place : place + 1])), "")
    is_own = meaning(text, {}) is None and header.cells.count(text) == 1
    layout = crc32("\t".join(header.cells).encode(errors="replace"))
    key = heading(text) if is_own else f"{layout:x}/{place + 1}"
    found = meanings[key] if meanings.get(key) in MEANINGS else meaning(text, meanings)
    return Heading(text[:100], key, example[:40], found or "")


def _misfit(columns: list[str]) -> tuple[str, str | None] | None:
    """The cause, and the field."""
    for name in COLUMNS:
        if columns.count(name) > 1:
            return message("has two columns"), name
    if "action" not in columns:  # A list of cancellations needs none of these.
        for needed in _NEEDED:
            if not any(name in columns for name in needed):
                return message("this column is required"), needed[0]
    return None


def _unknown(headings: list[Heading]) -> tuple[str, str | None] | None:
    names = [one.text for one in headings if heading(one.text) and not one.meaning]
    if not names:
        return None
    if len(names) == 1:
        cause = message(
            "there is no such column{hint} (a column named note is ignored)",
            hint=alternatives(heading(names[0]), COLUMNS),
        )
        return cause, names[0][:40]
    cause = message(
        "has {count:,} unknown columns; rename them, or put # before a heading to ignore it",
        count=len(names),
    )
    for name in names[:_MOST_NAMED]:
        hint = suggestion(heading(name), COLUMNS)
        cause = message("{cause}\n  {name!r}{hint}", cause=cause, name=name[:40], hint=hint)
    return cause, None
