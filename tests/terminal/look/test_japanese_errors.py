"""Bad input is explained in Japanese, with what the user wrote left as it is."""

from pathlib import Path

import pytest
from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import QMessageBox

from engine.basics.errors import InputError
from engine.files.jpx import read_market_file
from engine.rulebook.loading import load_rulebook
from terminal.look.words import say_fault, use_language
from terminal.panels.testing.preview import OrderPreview
from tests.kit import NK

SETTLEMENT_PRICES = Path(__file__).parents[2] / "engine/files/samples/rb20261218.csv"


@pytest.fixture(autouse=True)
def japanese(qapp):
    if not QFontDatabase.families(QFontDatabase.WritingSystem.Japanese):
        pytest.skip("no Japanese font is installed")
    use_language("ja")
    yield
    use_language("en")


@pytest.fixture
def opened(launch, until, tmp_path):
    """`opened(name, text, kind)` opens such a file, and gives the dialog that answers."""

    def open_file(name, text, kind):
        window = launch(lang="ja")
        (tmp_path / name).write_text(text, "utf-8")
        window.open_file(tmp_path / name)
        until(lambda: window.findChild(kind))
        return window.findChild(kind)

    return open_file


def test_a_bad_row_of_an_order_file(opened):
    preview = opened("orders.csv", f'銘柄,売買,数量,値段\n{NK},買,1,"135,07"\n', OrderPreview)
    assert preview.remark.text() == (
        "2 行目：値段：'135,07' は数値ではありません。小数点にはピリオドを使ってください。"
        "または market と入力してください"
    )


def test_a_bad_expectation(opened):
    preview = opened("t.csv", f"銘柄,売買,数量,値段,期待結果\n{NK},買,1,65000,OK", OrderPreview)
    assert preview.remark.text().startswith("2 行目：期待結果：'OK'")
    assert "受付／注文中" in preview.remark.text()


def test_a_bad_file(opened, tmp_path):
    box = opened("bad.yaml", "start: 2026-12-21 09:00\nstep: []\n", QMessageBox)
    assert box.text() == (
        f"{tmp_path / 'bad.yaml'} の 2 行目：step："
        "この項目は存在しません。steps の誤りではありませんか？"
    )


def test_a_fault_that_passes_through_pydantic(tmp_path):
    path = tmp_path / "rules.toml"
    path.write_text('[products.NK225F]\nunderlying = "NOWHERE"\n')
    with pytest.raises(InputError) as raised:
        load_rulebook(path)
    assert say_fault(raised.value) == (
        f"{path}：products.NK225F.underlying：原資産 NOWHERE は存在しません"
    )


def test_the_words_of_the_operating_system(tmp_path):
    with pytest.raises(InputError) as raised:
        load_rulebook(tmp_path / "gone.toml")
    assert say_fault(raised.value).endswith("読み込めません：ファイルまたはフォルダがありません")


def test_the_note_on_a_skipped_row():
    notes = map(say_fault, read_market_file(SETTLEMENT_PRICES, load_rulebook()).notes)
    assert any("をスキップしました。Kitahama が JPX ファイルから" in note for note in notes)
