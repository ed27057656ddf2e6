"""The terminal in Japanese: nothing that it shows is left in English."""

import re
from decimal import Decimal
from html import unescape

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QFontDatabase, QPainter
from PySide6.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QComboBox,
    QDialog,
    QFileDialog,
    QMessageBox,
    QTabBar,
    QTableView,
    QWidget,
)

import resources
from engine.exchange.builtin import built_in_setup
from engine.messages.commands import Amend, Approach, NewOrder, Provoke, Wait
from engine.simulation.crowd.state import MAKERS, NOISE, TREND
from terminal.look.words import language, use_language
from terminal.panels.training.guide import Guide
from terminal.widgets.pages import Pages
from terminal.workspace.menus import MENUS
from tests.terminal.hands import cells

PROPERTIES = ("text", "title", "windowTitle", "toolTip", "placeholderText", "plainText")
# Names, keys and file types, which a Japanese terminal writes in Latin letters too.
LATIN = """Kitahama English Language Excel mini kg settlement Table
Ctrl Shift Alt Enter Esc Del Delete Space Page Up Down Left Right Home PgUp PgDown
OK ID IV JPX JSCC OSE DCB SCB NET GFD GTD GTC FAK FOK VWAP SQ CSV OVER UNDER JST RFQ TOML FIX
IFD OCO"""
RAW_CITATION = re.compile(r"(?:SCB|J-NET) \d(?:\(|\]|$)")


@pytest.fixture(autouse=True)
def back_to_english(qapp):
    yield
    use_language("en")


@pytest.fixture
def japanese_font(qapp):
    if not QFontDatabase.families(QFontDatabase.WritingSystem.Japanese):
        pytest.skip("no Japanese font is installed")


class Reader:
    """Gathers every text that is on show: of widgets, of their items, and painted ones."""

    def __init__(self, monkeypatch):
        self.texts = set()
        draw = QPainter.drawText

        def draw_and_note(painter, *arguments):
            self.texts.update(text for text in arguments if isinstance(text, str))
            return draw(painter, *arguments)

        monkeypatch.setattr(QPainter, "drawText", draw_and_note)

    def read(self, top):
        QApplication.processEvents()
        top.grab()
        self.texts.update(action.text() for action in top.findChildren(QAction))
        for widget in (top, *top.findChildren(QWidget)):
            self.texts.update(widget.property(name) for name in PROPERTIES)
            if isinstance(widget, QTabBar):
                self.texts.update(map(widget.tabText, range(widget.count())))
            elif isinstance(widget, QAbstractItemView | QComboBox) and widget.model():
                self._read_items(widget)

    def _read_items(self, view):
        model = view.model()
        columns = range(model.columnCount() if isinstance(view, QTableView) else 1)
        for column in columns:
            self.texts.add(model.headerData(column, Qt.Orientation.Horizontal))
            self.texts.update(
                model.index(row, column).data() for row in range(min(model.rowCount(), 40))
            )

    def english(self, rules):
        """Each text that has English words in it, with those words."""
        names = [*MAKERS, *NOISE, TREND, *rules.desks, *rules.products, *rules.underlyings]
        names += [
            named.name_ja for named in (*rules.products.values(), *rules.underlyings.values())
        ]
        samples = built_in_setup(rules, None, 0).accounts  # Each is named in both languages.
        names += [f"{sample.customer} {sample.name}" for sample in samples]
        allowed = set(words_of(" ".join([LATIN, *names])))
        texts = (text for text in self.texts if isinstance(text, str))
        return {
            text: left
            for text in texts
            if (left := set(words_of(text)) - allowed | set(RAW_CITATION.findall(text)))
        }


def words_of(text):
    """Without markup, ids, reason codes, file patterns and paths."""
    bare = re.sub(r"<[^>]*>|ID [a-z]+|理由コード.*|\*\.\w+|.*\.kitahama$", " ", text)
    return re.findall("[A-Za-z]{2,}", unescape(bare))


@pytest.fixture
def reader(japanese_font, monkeypatch):
    return Reader(monkeypatch)


@pytest.fixture
def busy(japanese_font, launch, until):
    """A Japanese window with orders, fills, a rejection, a halt, a J-NET order and a give-up."""
    window = launch(lang="ja")
    host, seat, contract = window.host, window.seat, window.seat.contract
    host.set_clock(paused=True)
    bid = Decimal(contract.show(contract.mark).replace(",", "")) - 100
    for price, tif in ((None, "FAK"), (bid, "GFD"), (bid + 1, "GFD")):
        seat.send(NewOrder(seat.desk, seat.new_id(), seat.symbol, "buy", 2, price, tif))
    seat.send(Approach("BRAVO", seat.desk, "jnet", seat.symbol))
    seat.send(Approach("CHARLIE", seat.desk, "give_up", seat.symbol))
    seat.send(Provoke("dcb", seat.symbol, "up", Decimal(0)))
    seat.send(Wait(Decimal(4)))
    until(lambda: seat.blotter.fills and seat.contract.halt)
    return window


def test_the_reader_finds_english_in_a_widget_and_in_a_painting(reader, window):
    reader.read(window)
    assert {"File", "BUY", "Lots"} <= set().union(
        *reader.english(window.host.simulation.market.rules).values()
    )


def test_no_panel_shows_english(reader, busy):
    for name in busy.docks.all:
        reader.read(busy.show_panel(name))
    for event in busy.seat.blotter.messages:
        busy.seat.selected.emit(event)
        reader.read(busy.show_panel("why"))
    reader.read(busy)
    assert reader.english(busy.host.simulation.market.rules) == {}


def test_no_window_that_a_menu_opens_shows_english(reader, busy):
    bar, opened = busy.menuBar(), 0
    busy.settings.trainee = "北浜"
    QApplication.clipboard().setText(f"symbol,side,qty,price\n{busy.seat.symbol},buy,1,65005\n")
    menus = [busy.menus[menu.name] for menu in MENUS if menu.name != "view"]
    # Backwards, so that New market comes last and the pages have rows to show.
    for action in [action for menu in menus for action in menu.actions()][::-1]:
        if action.menu() or action.shortcut() == "Ctrl+Q" or not action.isEnabled():
            continue
        if action.text() == "適合性テストを実行…":  # It shows a sheet's own ids and reason codes.
            continue
        action.trigger()
        for other in [w for w in busy.findChildren(QWidget) if w.isWindow() and w.isVisible()]:
            opened += 1
            read_window(reader, other)
    reader.read(bar)
    assert opened > 10
    assert reader.english(busy.host.simulation.market.rules) == {}


def read_window(reader, window):
    if isinstance(window, QFileDialog):  # The rest of it is Qt's, and the user's files.
        reader.texts.update((window.windowTitle(), *window.nameFilters()))
    elif isinstance(window, Pages):
        for page in range(window.list.count()):
            reader.read(window.open(page))
        reader.read(window)
    elif window.windowTitle() == "Kitahama について":  # Licences are quoted as they are written.
        reader.texts.add(window.windowTitle())
    # The glossary is in both languages, and most of the manual in English.
    elif not (window.inherits("HelpWindow") or window.inherits("ManualWindow")):
        reader.read(window)
    window.reject() if isinstance(window, QDialog) else window.close()


def test_a_drill_and_its_model_answers_show_no_english(reader, launch):
    window = launch(lang="ja", file=sorted((resources.FOLDER / "drills").glob("*.yaml"))[0])
    window.settings.trainee = "北浜"
    panel = window.show_panel("drill")
    for _ in panel.trainer.attempt.drill.tasks:
        for act in (panel.trainer.go_on, panel.trainer.take_hint, panel.trainer.show_answer):
            act()
            reader.read(panel)
    assert reader.english(window.host.simulation.market.rules) == {}


def test_changing_the_language_keeps_the_market(japanese_font, window, until):
    terminal, seat, simulation = window.terminal, window.seat, window.host.simulation
    seat.send(NewOrder(seat.desk, "b1", seat.symbol, "buy", 3, Decimal(65000)))
    now = simulation.now
    for wanted, heading in (("ja", "ファイル(&F)"), ("en", "&File")):
        terminal.change_language(wanted)
        until(lambda: True)
        (rebuilt,) = terminal.windows
        assert rebuilt.menus["file"].title() == heading
        assert terminal.settings.language == wanted
        assert rebuilt.host.simulation is simulation and simulation.now == now
        assert cells(rebuilt.show_panel("orders").table, "Id", "Open") == [("b1", "3")]


def test_changing_the_language_keeps_both_tickets(japanese_font, window):
    ticket, jnet = window.show_panel("ticket"), window.show_panel("jnet_ticket")
    ticket.sides.set_value("sell")
    ticket.condition.set_value("GTD")
    ticket.until.setText("2026-12-25")
    ticket.account.kind.set_value("customer")
    ticket.account.reference.setText("C7")
    ticket.give_up_to.set_value("CHARLIE")
    ticket.low_latency.setChecked(True)
    jnet.counterparty.set_value("DELTA")
    jnet.qty.setText("40")
    jnet.price.setText("65,000.5")
    typed = [ticket.command("x"), jnet.command("x")]
    window.terminal.change_language("ja")
    docks = window.terminal.windows[0].docks.all
    assert [docks[name].panel.command("x") for name in ("ticket", "jnet_ticket")] == typed


def test_an_amendment_does_not_become_a_new_order_in_another_language(japanese_font, window):
    window.seat.send(NewOrder("ALPHA", "b1", window.seat.symbol, "buy", 3, Decimal(64000)))
    ticket = window.show_panel("ticket")
    ticket.amend("b1")
    ticket.price.setText("64,100")
    window.terminal.change_language("ja")
    ticket = window.terminal.windows[0].show_panel("ticket")
    assert ticket.command("x") == Amend("ALPHA", "b1", Decimal(64100))


def test_a_trainee_with_no_name_is_the_same_in_either_language(japanese_font, window):
    terminal, trainer = window.terminal, window.terminal.features.trainer
    window.open_file(next((resources.FOLDER / "drills").glob("01-*")))
    trainer.go_on()
    trainer.hand_in()
    trainer.leave()
    terminal.change_language("ja")
    course = terminal.windows[0].findChild(Guide).show_course(0)
    assert cells(course.table, "Tries")[0] == ("1",)


def test_without_a_japanese_font_the_terminal_says_so_and_stays_in_english(launch, monkeypatch):
    families = QFontDatabase.families
    monkeypatch.setattr(QFontDatabase, "families", lambda *system: [] if system else families())
    window = launch(lang="ja")
    assert "No Japanese font" in window.findChild(QMessageBox).text()
    assert language() == "en" and window.menus["file"].title() == "&File"
