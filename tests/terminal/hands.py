"""A user's hands: the mouse and the keyboard on real widgets."""

from decimal import Decimal

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton

from engine.prices import units

LEFT = Qt.MouseButton.LeftButton


def click(widget):
    assert widget.isVisible() and widget.isEnabled()
    QTest.mouseClick(widget, LEFT)


def click_named(parent, text):
    (found,) = [
        b for b in parent.findChildren(QAbstractButton) if b.text() == text and b.isVisible()
    ]
    if found.inherits("QCheckBox"):
        QTest.keyClick(found, Qt.Key.Key_Space)
    else:
        click(found)


def type_into(edit, text):
    edit.setFocus()
    edit.selectAll()
    if text.isascii():
        QTest.keyClicks(edit, text)
    else:  # as an input method does
        edit.insert(text)


def pick(choice, value):
    QTest.keyClick(choice, Qt.Key.Key_Home)
    for _ in range(choice.findData(value)):
        QTest.keyClick(choice, Qt.Key.Key_Down)
    assert choice.value() == value


def spot(view, lane, price):
    return view.point_of(lane, None if price is None else units(Decimal(price)))


def click_ladder(view, lane, price):
    QTest.mouseClick(view, LEFT, pos=spot(view, lane, price))


def click_row(table, row, column=0):
    QTest.mouseClick(
        table.viewport(), LEFT, pos=table.visualRect(table.rows.index(row, column)).center()
    )


def cells(table, *titles):
    """The text of some columns, row by row."""
    columns = [next(c for c in table.rows.columns if c.title == title) for title in titles]
    return [tuple(column.shown(row) for column in columns) for row in table.rows.rows()]
