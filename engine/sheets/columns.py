"""What the headings of an order sheet mean."""

import re
from collections.abc import Mapping
from typing import Final

from engine.basics.errors import InputError, alternatives, message, suggestion
from engine.files.tables import Row, heading

NOTE: Final = "note"  # the user's own remarks, of which a sheet may have several columns
UNUSED: Final = "unused"  # a column that is known, and means nothing to the exchange

# Each column, with its other names as `heading` spells them.
_ALIASES: Final = {
    "case": "testcase casename テストケース ケース テスト項目 試験項目",
    "action": "区分 操作 処理区分",
    "date": "orderdate 日付 注文日 発注日",
    "time": "datetime ordertime 時刻 時間 日時 発注時刻 注文時刻 発注日時 注文日時",
    "by": "participant desk firm 参加者 取引参加者 参加者コード 発注者 デスク",
    "id": "orderid orderno ordernumber clordid 注文id 注文番号 注文no",
    "symbol": "contract instrument 銘柄 銘柄コード 銘柄名 シンボル",
    "product": "商品 商品名 商品コード",
    "month": "contractmonth 限月",
    "right": "callput putcall cp pc プットコール コールプット",
    "strike": "strikeprice 権利行使価格 行使価格",
    "side": "buysell bs 売買 売買区分 売買別 売買の別 売り買い",
    "type": "ordertype 注文種別 注文種類 成行指値 指値成行",
    "qty": "quantity lots orderqty 数量 枚数 注文数量",
    "price": "limitprice 価格 値段 指値 注文価格 注文値段",
    "tif": "timeinforce condition 条件 執行条件 執行数量条件 有効期間条件",
    "until": "期限 有効期限 有効期日",
    "account": "口座 口座区分 勘定 自己委託 自己委託区分 自己委託の別",
    "customer": "顧客 顧客コード 顧客番号 顧客名",
    "low_latency": "高速取引 高速取引行為",
    "give_up_to": "ギブアップ先",
    "expect": "expected expectedresult 期待結果 期待値 想定結果",
}
COLUMNS: Final = tuple(_ALIASES)
_UNUSED: Final = (
    "no row 番号 項番 連番 通番 openclose 新規返済 新規決済 "
    "actual actualresult verdict passfail 実施結果 判定 合否"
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


class UnknownColumns(InputError):
    """`examples` has each unknown heading, with the first value under it."""

    examples: dict[str, str]


def meaning(cell: str, meanings: Mapping[str, str]) -> str | None:
    """Empty for an empty heading. `meanings` are the user's own, by `heading`."""
    key = heading(cell)
    bare = _UNIT.sub("", key)
    if not key or bare in _HEADINGS:
        return _HEADINGS.get(bare, "")
    if _REMARKS.fullmatch(bare):
        return NOTE
    if bare in _UNUSED.split():
        return UNUSED
    return meanings[key] if meanings.get(key) in (*COLUMNS, NOTE, UNUSED) else None


def known_in(cells: list[str], meanings: Mapping[str, str]) -> int:
    return len({meaning(cell, meanings) for cell in cells if cell}.intersection(COLUMNS))


def columns_of(
    header: Row, body: list[Row], meanings: Mapping[str, str], origin: object
) -> list[str]:
    """The meaning of each column. An unknown one is never ignored unasked: it may be `tif`."""
    found = [meaning(cell, meanings) for cell in header.cells]
    if unknown := [place for place, name in enumerate(found) if name is None]:
        raise _unknown(header, body, unknown, origin)
    columns = [name or "" for name in found]
    for name in COLUMNS:
        if columns.count(name) > 1:
            raise InputError(message("has two columns"), origin, header.line, name)
    if "action" not in columns:  # A list of cancellations needs none of these.
        for needed in (("symbol", "product"), ("side",), ("qty",), ("price", "type")):
            if not any(name in columns for name in needed):
                raise InputError(message("this column is required"), origin, header.line, needed[0])
    return columns


def _unknown(header: Row, body: list[Row], places: list[int], origin: object) -> UnknownColumns:
    examples = {
        header.cells[place][:100]: next(
            (row.cells[place][:40] for row in body if any(row.cells[place : place + 1])), ""
        )
        for place in places[:_MOST_NAMED]
    }
    if len(places) == 1:
        (name,) = examples
        cause = message(
            "there is no such column{hint} (a column named note is ignored)",
            hint=alternatives(heading(name), COLUMNS),
        )
        error = UnknownColumns(cause, origin, header.line, name[:40])
    else:
        cause = message(
            "has {count:,} unknown columns; rename them, or put # before a heading to ignore it",
            count=len(places),
        )
        for name in examples:
            hint = suggestion(heading(name), COLUMNS)
            cause = message("{cause}\n  {name!r}{hint}", cause=cause, name=name[:40], hint=hint)
        error = UnknownColumns(cause, origin, header.line)
    error.examples = examples
    return error
