"""The workbook from which a tester starts a sheet. The Japanese is model-written."""

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from tests.generate.conformance import FOLDER, HEADINGS, WORDS, Sheet, table

ROWS = 300  # that are formatted and offer lists
WIDTHS = {"case": 36, "time": 18, "symbol": 24, "until": 12, "give_up_to": 14, "expect": 34}
CHOICES = {
    "action": "new amend cancel check",
    "by": "ALPHA BRAVO CHARLIE DELTA",
    "side": "buy sell",
    "tif": "GFD GTD GTC FAK FOK",
    "expect": "accepted resting filled cancelled rejected",
}
GUIDE = {
    "case": (
        "A title. An empty cell goes on with the case above.",
        "題名。空欄は上のケースの続きです。",
    ),
    "action": (
        "new (or empty), amend, cancel, or check, which only looks at the order.",
        "新規（空欄も可）、訂正、取消、または確認（何も送らず、注文の状態だけを見ます）。",
    ),
    "time": (
        "Optional. The clock advances to it first: 09:05, or 2026-12-21 09:05.",
        "任意。先に時計をこの時刻まで進めます。例: 09:05、2026-12-21 09:05",
    ),
    "by": (
        "The desk. An amendment or a cancellation takes that of its order.",
        "デスク。訂正と取消では、空欄なら元の注文のデスクになります。",
    ),
    "id": (
        "The order's own, which later rows name. Made up if empty.",
        "後の行から注文を指すための番号。空欄なら自動で付けます。",
    ),
    "symbol": (
        "NK225F-202703, or Nikkei 225 mini 2027/03. Change the examples to a listed month.",
        "NK225F-202703 や 日経225mini 2027/03。例の限月は、取引中の限月に直してください。",
    ),
    "side": ("buy or sell.", "買 または 売。"),
    "qty": (
        "Lots. In an amendment, the new remaining lots.",
        "枚数。訂正では、訂正後の残数量です。",
    ),
    "price": ("A price, or market.", "値段、または 成行。"),
    "tif": (
        "GFD, GTD, GTC, FAK or FOK. If empty GFD, and FAK for a market order.",
        "GFD、GTD、GTC、FAK、FOK。空欄なら GFD、成行では FAK です。",
    ),
    "until": ("The last day of a GTD order.", "GTD 注文の最終日。"),
    "customer": (
        "A customer's reference. Without it the order is the firm's own.",
        "顧客コード。空欄なら自己の注文です。",
    ),
    "give_up_to": ("The firm to which fills are given up.", "約定をギブアップする先の参加者。"),
    "expect": (
        "The order's state after the row: accepted; resting; filled; filled 3; filled 3 at 65010; "
        "cancelled; rejected; rejected off_tick.",
        "その行の後の注文の状態: 受付／注文中／約定／約定 3／約定 3 @ 65010／"
        "取消済／拒否／拒否 off_tick",
    ),
}


def examples():
    s = Sheet()
    s.case("A FAK fills what it can", "FAK は約定できる数量だけ約定")
    s.sell("s1", 3, 65010)
    s.buy("b1", 5, 65010, "filled 3 at 65010", tif="FAK")
    s.case("A price off the tick is refused", "呼値の単位に合わない値段は拒否")
    s.buy("b2", 1, 65005, "rejected off_tick")
    s.case("Amend and cancel", "訂正と取消")
    s.buy("b3", 4, 64900, "resting", tif="GTC", customer="00123")
    s.row("amend", "b3", "resting", qty=2)
    s.row("cancel", "b3", "cancelled")
    return s


def workbook(language):
    japanese, book = language == "ja", Workbook()
    book.properties.creator = "Kitahama"
    sheet, guide = book.active, book.create_sheet("書き方" if japanese else "Guide")
    sheet.title, sheet.freeze_panes = "テスト" if japanese else "Tests", "B2"
    for row in table(examples(), japanese):
        sheet.append(row)
    for number, name in enumerate(HEADINGS, 1):
        letter = get_column_letter(number)
        sheet.column_dimensions[letter].width = WIDTHS.get(name, 10)
        head = sheet[f"{letter}1"]
        head.font, head.fill = Font(name="Calibri", bold=True), PatternFill("solid", "DDE5F2")
        if name in ("id", "customer"):  # As text, 00123 keeps its zeros.
            for line in range(2, ROWS):
                sheet.cell(line, number).number_format = "@"
        if name in CHOICES:  # A list offers, and does not insist.
            words = [WORDS.get(word, word) if japanese else word for word in CHOICES[name].split()]
            offer = DataValidation("list", f'"{",".join(words)}"', allow_blank=True)
            offer.add(f"{letter}2:{letter}{ROWS}")
            sheet.add_data_validation(offer)
        guide.append([head.value, GUIDE[name][japanese]])
        guide.cell(number, 1).font = Font(name="Calibri", bold=True)
        guide.cell(number, 2).alignment = Alignment(wrap_text=True)
    guide.column_dimensions["A"].width, guide.column_dimensions["B"].width = 16, 120
    return book


def cells(book):
    return [[row for row in sheet.values if any(row)] for sheet in book]


def write():
    """A workbook's bytes differ each time, so one that is current is left alone."""
    from openpyxl import load_workbook

    for language in ("en", "ja"):
        path, book = FOLDER / f"template-{language}.xlsx", workbook(language)
        if not path.exists() or cells(load_workbook(path)) != cells(book):
            book.save(path)
