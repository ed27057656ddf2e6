"""Finding a contract, and reading its sheet."""

import pytest

from tests.terminal.hands import type_into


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
