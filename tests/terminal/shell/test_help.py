"""The manual in the window, and the box that finds commands and pages."""

import pytest
from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QAction
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QPushButton

from terminal.manual import pages
from terminal.manual.window import ManualWindow
from terminal.panels.testing.market_form import MarketForm
from terminal.shell.finder import Finder
from terminal.shell.help import Help, open_manual, page_for
from tests.kit import order


def exists(target):
    name, _, anchor = target.partition("#")
    headings = (section.heading for section in pages.sections_of(pages.folder() / name))
    return name != pages.CONTENTS and anchor in ("", *map(pages.anchor_of, headings))


def test_every_panel_and_dialog_leads_to_a_page_of_its_subject(window, until):
    parts = [window.ladders.first.view, *map(window.show_panel, window.docks.all)]
    parts += [window.console.open(page) for page in range(window.console.list.count())]
    assert [part for part in parts if not exists(page_for(part))] == []
    window.console.hide()
    (form := MarketForm(window)).open()
    until(form.isActiveWindow)
    QTest.keyClick(form.focusWidget(), Qt.Key.Key_F1)
    assert (
        form.findChild(ManualWindow).view.page.name
        == page_for(form).partition("#")[0].split("/")[-1]
    )
    form.close()
    window.activateWindow()
    until(window.isActiveWindow)
    window.show_panel("limits")
    assert window.findChild(Help).explain().view.page.name == "limits.md"


@pytest.mark.parametrize("language", ["en", "ja"])
def test_the_contents_lead_to_every_page(language):
    english = {page for page in pages.folder().rglob("*.md") if not page.match("*.ja.md")}
    assert set(pages.listed(language)) == {pages.in_language(page, language) for page in english}


def test_a_newcomer_takes_a_way_in_reads_with_pictures_and_searches(window):
    next(b for b in window.hint.findChildren(QPushButton) if b.text() == "Trainee").click()
    manual = window.findChild(ManualWindow)
    assert manual.view.page.name == "trainee.md" and window.hint.isHidden()
    pictures = [
        style.toImageFormat() for _, style in manual.view._pieces() if style.isImageFormat()
    ]
    assert pictures and all(100 < p.width() < manual.view.viewport().width() for p in pictures)
    manual.view.anchorClicked.emit(QUrl("tester.md"))
    assert manual.view.page.name == "tester.md"
    manual.back.click()
    assert manual.view.page.name == "trainee.md"
    manual.query.setText("ＫＩＬＬ switch")
    assert "kill switch" in manual.view.toPlainText().lower() and manual.view.extraSelections()
    manual.query.setText("no such zebra")
    assert manual.found == [] and open_manual(window) is manual


def test_no_two_commands_have_the_same_key(window):
    keys = [key.toString() for action in window.findChildren(QAction) for key in action.shortcuts()]
    assert len(keys) > 20 and [key for key in keys if keys.count(key) > 1] == []


def test_the_finder_runs_a_command_shows_a_panel_and_opens_a_page(window):
    def find(text):
        (finder := Finder(window)).open()
        QTest.keyClicks(finder.query, text)
        QTest.keyClick(finder.query, Qt.Key.Key_Return)
        return finder

    idle = find("")
    assert idle.isVisible()
    idle.close()
    window.seat.send(order("ALPHA", "a", "buy", 1, 64000))
    asked = find("cancel all my")
    assert window.seat.working_orders()
    QTest.keyClick(asked.query, Qt.Key.Key_Return)
    assert not window.seat.working_orders()
    find("theme light")
    assert window.settings.theme == "light"
    find("theme dark")
    for _ in range(2):
        find("panels products")
        assert window.docks.all["products"].panel.isVisible()
    find("pytest fixture")
    assert window.findChild(ManualWindow).view.page.name == "python.md"
