"""Japanese as a desk would say it."""

import pytest

from terminal.look.words import kana_order, tr, use_language
from terminal.panels.markets.watch_list import spoken_name
from terminal.panels.training.help_window import HelpWindow
from terminal.widgets.table_model import Column, TableModel
from tests.terminal.hands import cells


@pytest.fixture
def japanese(launch):
    if not use_language("ja"):
        pytest.skip("no Japanese font is installed")
    window = launch(lang="ja")
    window.host.set_clock(paused=True)
    yield window
    use_language("en")


def test_kana_are_ordered_as_in_a_dictionary():
    words = [
        "きぢか",
        "ぎぶあっぷ",
        "きゃく",
        "こうい",
        "こーる",
        "さーきっと",
        "さしね",
        "ざらば",
        "しっこう",
    ]
    assert sorted(words[4:] + words[:4], key=kana_order) == words


def test_the_market_list_names_its_products(japanese):
    rows = cells(japanese.show_panel("market").table, "Contract", "Code")
    assert ("日経225 27/03", "NK225F-202703") in [(a, b.strip()) for a, b in rows]
    names = {
        "NK225MF-202703": "日経225mini 27/03",
        "NK225F-202703/202706": "日経225 27/03–27/06",
        "NK225E-202703-C-65000": "日経225オプション 27/03 C 65000",
        "GOLDSF-SPOT": "金限日",
    }
    for symbol, name in names.items():
        japanese.seat.choose(symbol)
        assert spoken_name(japanese.seat.contract) == name
    assert tr("Chg") == "前日比"
    assert {tr("Leave"), tr("Finish")}.isdisjoint({"終了", "完了"})


def test_the_help_in_japanese(japanese):
    help = HelpWindow(japanese)
    terms = [article.title.ja for article in help.found if article.reading]
    assert help.found[0].title.ja == "はじめに"
    assert terms[:6] == ["歩み値", "維持証拠金", "板", "委託", "委託手数料", "板寄せ"]
    assert terms[-1] == "ロールオーバー"
    for query in ("drag", "ドラッグ"):
        help.query.setText(query)
        assert help.found[0].title.ja == "板とマウス操作"
    for query in ("第24条第3項", "BR 24(3)"):
        help.query.setText(query)
        assert "業務規程第24条第3項" in help.page.toPlainText()


def test_a_column_grows_for_its_widest_text_and_not_its_longest(qapp):
    model = TableModel([Column("Name", str)], id, log=False)
    for name in ("日経225mini 27/03", "日経225マイクロ 27/03"):
        model.text(name, 0)
    assert model.longest == ["日経225マイクロ 27/03"]
