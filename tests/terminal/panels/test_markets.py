"""Finding a contract, and reading its sheet."""

from datetime import datetime

import pytest

from engine.basics.clock import JST
from tests.kit import order
from tests.terminal.hands import answer_to, cells, type_into


@pytest.mark.parametrize(
    ("typed", "found", "remark"),
    [
        ("nk225f-202703", ["NK225F"], "Enter opens NK225F-202703."),
        ("NK225E-202701-C-", ["NK225E"], ""),
        ("options spread", [], "Nothing matches the filter."),
        ("mini-topix spread", ["TOPIXMF"], ""),
    ],
)
def test_the_search_takes_symbols_and_words(window, typed, found, remark):
    panel = window.show_panel("products")
    type_into(panel.search, typed)
    shown = [item.text(0).split()[0] for _, item in panel._products if not item.isHidden()]
    assert (shown, panel.remark.text()) == (found, remark)


def test_a_spreads_sheet_has_none_of_the_outrights_limits(window):
    window.seat.choose("NK225F-202703/202706")
    text = " ".join(window.show_panel("sheet").page.toPlainText().split())
    assert "Spread tick 1 " in text and "Price limit No Rule BR 26(11)" in text
    assert "Tick 10" not in text and "J-NET" not in text


def test_a_product_that_has_ended_says_so_wherever_it_is_met(launch):
    window = launch(start=datetime(2026, 12, 24, 9, tzinfo=JST))
    window.host.set_clock(paused=True)
    panel = window.show_panel("products")
    type_into(panel.search, "GOLDSF")
    (item,) = [item for _, item in panel._products if not item.isHidden()]
    assert item.text(0).endswith("ended on 2026-12-22")
    panel.search.returnPressed.emit()
    assert "no contract to open" in window.notice.text()
    phases = dict(cells(window.show_panel("board").table, "Product", "Phase"))
    assert (phases["GOLDSF"].strip(), phases["GOLDF"].strip()) == ("Ended for good", "Regular")
    (refused,) = answer_to(window.seat, order("ALPHA", "g", "buy", 1, 26000, "GOLDSF-SPOT"))
    assert str(refused.why) == "GOLDSF has ended. Its last trading day was 2026-12-22."
