"""The conformance sheet, in English and Japanese. Every expected result is taken from the rules.

It is played on resources/testing/conformance.yaml. The Japanese is model-written.
"""

import csv
import io

import resources

FOLDER = resources.FOLDER / "testing"
NK, MINI = "NK225F-202703", "NK225MF-202703"
HEADINGS = {
    "case": "テストケース",
    "action": "区分",
    "time": "日時",
    "by": "参加者",
    "id": "注文番号",
    "symbol": "銘柄",
    "side": "売買",
    "qty": "数量",
    "price": "価格",
    "tif": "執行条件",
    "until": "有効期限",
    "customer": "顧客",
    "give_up_to": "ギブアップ先",
    "expect": "期待結果",
}
WORDS = {
    "new": "新規",
    "amend": "訂正",
    "cancel": "取消",
    "check": "確認",
    "buy": "買",
    "sell": "売",
    "market": "成行",
    "accepted": "受付",
    "resting": "注文中",
    "filled": "約定",
    "cancelled": "取消済",
    "rejected": "拒否",
    "at": "@",
}
REFUSED = "rejected condition_not_allowed"
# What becomes of an order that finds nothing to trade with: Outline I.5(2).
CONDITIONS = [
    # price, condition: before an auction, in the regular session
    ("limit", "GFD", "resting", "resting"),
    ("limit", "GTD", "resting", "resting"),
    ("limit", "GTC", "resting", "resting"),
    ("limit", "FAK", "resting", "cancelled fak"),
    ("limit", "FOK", REFUSED, "cancelled fok"),
    ("market", "FAK", "resting", "cancelled fak"),
    ("market", "FOK", REFUSED, "cancelled fok"),
    ("market", "GFD", REFUSED, REFUSED),
    ("market", "GTD", REFUSED, REFUSED),
    ("market", "GTC", REFUSED, REFUSED),
]


class Sheet:
    def __init__(self):
        self.rows, self._opening = [], {}

    def case(self, english, japanese, time=None):
        moment = time if not time or " " in time else f"2026-12-21 {time}"
        self._opening = {"case": (english, japanese), "time": moment}

    def row(self, action, id, expect, **cells):
        self.rows.append(self._opening | {"action": action, "id": id, "expect": expect} | cells)
        self._opening = {}

    def buy(self, id, qty, price, expect, **cells):
        usual = {"by": "ALPHA", "symbol": NK, "side": "buy", "qty": qty, "price": price}
        self.row("new", id, expect, **usual | cells)

    def sell(self, id, qty, price, expect="resting", **cells):
        self.buy(id, qty, price, expect, **{"by": "BRAVO", "side": "sell"} | cells)

    def conditions(self, name, kind, symbol=MINI, price=64000):
        """`kind` is auction, regular, or the reason for which every order is refused."""
        for form, tif, in_auction, in_regular in CONDITIONS:
            expect = {"auction": in_auction, "regular": in_regular}.get(kind, f"rejected {kind}")
            terms = {"symbol": symbol, "tif": tif, "until": "2026-12-25" if tif == "GTD" else None}
            self.buy(f"{name}-{form}-{tif}", 1, price if form == "limit" else form, expect, **terms)

    def checks(self, name, *expected):
        """Of the limit orders GFD, GTD, GTC and FAK, and the market order FAK."""
        ids = ("limit-GFD", "limit-GTD", "limit-GTC", "limit-FAK", "market-FAK")
        for id, expect in zip(ids, expected, strict=True):
            self.row("check", f"{name}-{id}", expect)


def the_opening(s):
    s.case("Each condition while the market is closed", "取引時間外の各執行条件")
    s.conditions("closed", "market_closed")
    s.case("Each condition before the opening auction", "プレ・オープニングの各執行条件", "08:10")
    s.conditions("open", "auction")
    s.case("Crossed orders wait for the auction", "交差した注文は板寄せまで待つ")
    s.sell("a1", 5, 65000)
    s.buy("a2", 3, 65020, "resting")
    s.row("amend", "a2", "resting 2", qty=2)
    s.case("The non-cancel minute", "ノンキャンセル・ピリオド", "08:44:10")
    s.row("amend", "a2", "rejected non_cancel_period", qty=1)
    s.row("cancel", "a2", "rejected non_cancel_period")
    s.buy("a3", 1, "market", "resting")
    # Sellers are left over at every price that trades three lots, so the lowest is taken.
    s.case("The opening auction trades at one price", "寄付きの板寄せは単一の値段で約定", "08:45")
    s.row("check", "a2", "filled 2 at 65000")
    s.row("check", "a3", "filled 1 at 65000")
    s.row("check", "a1", "filled 3 at 65000, resting 2")
    s.row("cancel", "a1", "cancelled user")
    s.case("FAK orders lapse after the opening auction", "FAK 注文は寄付きの板寄せ後に失効")
    s.checks("open", "resting", "resting", "resting", "cancelled fak", "cancelled fak")


def the_regular_session(s):
    s.case("Each condition in the regular session", "ザラバの各執行条件", "09:00")
    s.conditions("day", "regular")
    s.case("A limit order trades at the resting price", "指値注文は板にある注文の値段で約定")
    s.sell("b1", 3, 65010)
    s.buy("b2", 5, 65030, "filled 3 at 65010, resting 2")
    s.row("cancel", "b2", "cancelled user")
    s.case("A FAK fills what it can", "FAK は約定できる数量だけ約定")
    s.sell("c1", 3, 65010)
    s.buy("c2", 5, 65010, "filled 3 at 65010, cancelled fak", tif="FAK")
    s.case("A FOK fills whole or not at all", "FOK は全数量が約定しなければ失効")
    s.sell("d1", 3, 65010)
    s.buy("d2", 4, 65010, "filled 0, cancelled fok", tif="FOK")
    s.buy("d3", 3, 65010, "filled 3 at 65010", tif="FOK")
    s.case("A market order sweeps several prices", "成行注文は複数の値段で約定")
    s.sell("e1", 2, 65010)
    s.sell("e2", 2, 65030)
    s.buy("e3", 3, "market", "filled")
    s.row("check", "e1", "filled 2 at 65010")
    s.buy("e4", 1, "market", "filled 1 at 65030", tif="FOK")
    s.case("Fewer lots keep priority; more lose it", "数量の減少は優先順位を保ち、増加は失う")
    s.sell("f1", 3, 65020)
    s.sell("f2", 3, 65020)
    s.row("amend", "f1", "resting 2", qty=2)
    s.buy("f3", 1, 65020, "filled")
    s.row("check", "f1", "filled 1 at 65020, resting 1")
    s.row("amend", "f1", "resting 4", qty=4)
    s.buy("f4", 3, 65020, "filled")
    s.row("check", "f2", "filled")
    s.row("cancel", "f1", "filled 1 at 65020, cancelled user")
    s.case("A new price trades as a new order would", "値段の訂正は新規注文と同様に約定")
    s.sell("g1", 1, 65010)
    s.buy("g2", 1, 64990, "resting")
    s.row("amend", "g2", "filled 1 at 65010", price=65010)


def the_refusals(s):
    s.case("Refused: identity", "拒否: 銘柄・参加者・注文番号")
    s.buy("h1", 1, 65000, "rejected unknown_symbol", symbol="NK225F-202704")
    s.buy("h2", 1, 65000, "rejected unknown_participant", by="NOBODY")
    s.buy("g2", 1, 65000, "rejected duplicate_id")
    s.row("cancel", "h3", "rejected unknown_order", by="ALPHA")
    s.row("cancel", "day-limit-GFD", "rejected unknown_order", by="BRAVO")
    s.row("cancel", "g2", "rejected order_not_open")
    s.buy("h4", 1, 65000, "rejected not_designated", give_up_to="ALPHA")
    s.buy("h5", 1, 65000, "rejected line_down", by="DELTA")
    s.case("Refused: the contract's terms", "拒否: 銘柄の制度")
    s.buy("i1", 1, 65000, "rejected jnet_only", symbol="NK225F-F20270215")
    s.buy("i2", 1, "market", REFUSED, symbol="NKYDF-202612")
    s.case("Refused: the last day", "拒否: 有効期限")
    s.buy("j1", 1, 64000, "rejected invalid_expiry", tif="GTD")
    s.buy("j2", 1, 64000, "rejected invalid_expiry", tif="GTD", until="2026-12-18")
    s.buy("j3", 1, 64000, "rejected invalid_expiry", tif="GTD", until="2027-09-03")  # 256 days
    s.buy("j4", 1, 64000, "rejected invalid_expiry", tif="GFD", until="2026-12-25")
    s.case("Refused: the quantity", "拒否: 数量")
    s.buy("k1", 0, 64000, "rejected invalid_qty")
    s.buy("k2", 1.5, 64000, "rejected invalid_qty")
    s.buy("k3", 1_000_000, 64000, "rejected invalid_qty")
    # The limits are 8% of 65,000 either way, and include their ends.
    s.case("Refused: the price", "拒否: 呼値の単位と制限値幅")
    s.buy("l1", 1, 64005, "rejected off_tick")
    s.buy("l2", 1, 59790, "rejected outside_price_limit")
    s.buy("l3", 1, 59800, "resting")
    s.sell("l4", 1, 70210, "rejected outside_price_limit")
    s.row("amend", "l3", "rejected off_tick", price=59805)
    s.row("cancel", "l3", "cancelled user")
    s.case("Refused: a desk's own controls", "拒否: デスク自身のリスク管理")
    s.sell("m1", 100, 66000, "rejected max_order_qty")
    s.sell("m2", 61, 66000, "rejected desk_limit")
    s.buy("m3", 1, 64000, "rejected kill_switch", by="CHARLIE")
    s.case("Refused: the exchange's measures", "拒否: 取引所の規制措置")
    s.buy("n1", 1, 35500, "rejected own_account_banned", symbol="JN400F-202703")
    s.buy("n2", 1, 35500, "resting", symbol="JN400F-202703", customer="C-001")
    s.buy("n3", 11, 740, "rejected position_limit", symbol="MOTF-202703")
    s.buy("n4", 11, 19900, "rejected volume_limit", symbol="GOLDF-202710")
    s.case("Each condition under a suspension", "取引停止中の各執行条件")
    s.conditions("stop", "suspended", "BANKF-202703", 590)


def the_halt(s):
    # The range is 0.8% about the last price of 65,010, so it ends at 65,530.
    s.case(
        "A fill beyond the DCB range halts", "即時約定可能値幅を超える約定は DCB で中断", "10:00"
    )
    s.sell("o1", 1, 65540)
    s.buy("o2", 1, 65540, "filled 0, cancelled fak", tif="FAK")
    s.row("cancel", "o1", "cancelled user")
    s.case("Each condition during a halt", "DCB による中断中の各執行条件")
    s.conditions("halt", "auction", NK)
    s.case("FAK orders lapse when trading resumes", "FAK 注文は取引再開時に失効", "10:00:30")
    s.checks("halt", "resting", "resting", "resting", "cancelled fak", "cancelled fak")


def the_close_and_the_night(s):
    lapsed = ("cancelled expired", "resting", "resting", "cancelled fak", "cancelled fak")
    s.case("Each condition before the closing auction", "プレ・クロージングの各執行条件", "15:41")
    s.conditions("close", "auction")
    s.sell("p1", 2, 65050)
    s.buy("p2", 2, 65050, "resting")
    s.buy("p3", 1, 0, "rejected market_closed", symbol=f"{NK}/202706")
    s.case("The close ends GFD and FAK orders", "大引けで GFD と FAK は失効", "15:45")
    s.row("check", "p2", "filled 2 at 65050")
    s.checks("close", *lapsed)
    s.case("Nothing is taken between sessions", "立会の合間は訂正も取消も不可", "16:00")
    s.row("amend", "close-limit-GTC", "rejected market_closed", qty=2)
    s.row("cancel", "close-limit-GTC", "rejected market_closed")
    s.case("Each condition before the night opens", "夜間のプレ・オープニングの各執行条件", "16:50")
    s.conditions("eve", "auction")
    s.case("Each condition in the night session", "夜間のザラバの各執行条件", "17:15")
    s.conditions("night", "regular")
    s.case(
        "Each condition before the night closes",
        "夜間のプレ・クロージングの各執行条件",
        "2026-12-22 05:56",
    )
    s.conditions("dawn", "auction")
    s.case(
        "The night's non-cancel minute",
        "夜間の引けのノンキャンセル・ピリオド",
        "2026-12-22 05:59:10",
    )
    s.row("cancel", "dawn-limit-GFD", "rejected non_cancel_period")
    s.case(
        "The night's close ends GFD and FAK orders",
        "夜間の引けで GFD と FAK は失効",
        "2026-12-22 06:00",
    )
    s.checks("dawn", *lapsed)
    s.case(
        "A GTD order ends with its last day",
        "GTD 注文は有効期限の日中立会で失効",
        "2026-12-25 15:44",
    )
    s.row("check", "open-limit-GTD", "resting")
    s.row("check", "open-limit-GTD", "cancelled expired", time="2026-12-25 15:45")
    s.row("check", "open-limit-GTC", "resting")


def cell(row, name, japanese):
    value = row.get(name)
    if name == "case" and value:
        return value[japanese]
    if japanese and name in ("action", "side", "price", "expect") and isinstance(value, str):
        return " ".join(WORDS.get(word, word) for word in value.split()).replace(", ", "、")
    return value


def table(sheet, japanese):
    rows = [[cell(row, name, japanese) for name in HEADINGS] for row in sheet.rows]
    return [list(HEADINGS.values() if japanese else HEADINGS), *rows]


def text(language):
    sheet, written = Sheet(), io.StringIO()
    for part in (the_opening, the_regular_session, the_refusals, the_halt, the_close_and_the_night):
        part(sheet)
    csv.writer(written, lineterminator="\n").writerows(table(sheet, language == "ja"))
    return written.getvalue()


def write():
    for language in ("en", "ja"):  # Japanese Excel needs the byte-order mark.
        (FOLDER / f"conformance-{language}.csv").write_text(
            text(language), "utf-8-sig", newline="\n"
        )
