"""A form's fields taken together: their contents, their changes and the order of Tab."""

from collections.abc import Callable, Iterator
from itertools import pairwise
from typing import Generic, NamedTuple, TypeVar

from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QApplication,
    QComboBox,
    QLineEdit,
    QWidget,
)

from terminal.widgets.intent import forward_keys

V = TypeVar("V")


class Contents(NamedTuple):
    """Plain values, which fit any form that is built in the same way."""

    checked: list[bool]
    chosen: list[object]
    typed: list[str]


class Remembered(Generic[V]):
    """A field whose value belongs to a context, as a size does to its product."""

    def __init__(
        self, read: Callable[[], V], write: Callable[[V], object], blank: V, context: str
    ) -> None:
        self._read, self._write, self._blank, self._context = read, write, blank, context
        self.kept: dict[str, V] = {}  # of the other contexts

    def turn_to(self, context: str, carry: bool = False) -> None:
        """`carry` takes the value along, as it was meant for the new context all the time."""
        if carry:
            self._context = context
        elif context != self._context:
            self.kept[self._context], self._context = self._read(), context
            self._write(self.kept.pop(context, self._blank))

    def forget(self) -> None:
        self.kept = {}
        self._write(self._blank)


def _boxes(form: QWidget) -> list[QAbstractButton]:
    return [box for box in form.findChildren(QAbstractButton) if box.isCheckable()]


def contents_of(form: QWidget) -> Contents:
    return Contents(
        [box.isChecked() for box in _boxes(form)],
        [choice.currentData() for choice in form.findChildren(QComboBox)],
        [edit.text() for edit in form.findChildren(QLineEdit)],
    )


def fill_in(form: QWidget, contents: Contents) -> None:
    """Choices go first, as making one may reset other fields."""
    for box, checked in zip(_boxes(form), contents.checked, strict=True):
        box.setChecked(checked)
    for choice, value in zip(form.findChildren(QComboBox), contents.chosen, strict=True):
        choice.setCurrentIndex(max(0, choice.findData(value)))
    for edit, text in zip(form.findChildren(QLineEdit), contents.typed, strict=True):
        edit.setText(text)


def on_change(form: QWidget, changed: Callable[[], None]) -> None:
    for box in _boxes(form):
        box.toggled.connect(changed)
    for choice in form.findChildren(QComboBox):
        choice.currentIndexChanged.connect(changed)
    for edit in form.findChildren(QLineEdit):
        edit.textChanged.connect(changed)


def give_keys(widget: QWidget) -> None:
    """The focus alone would leave them with a floating panel, or keep them from one."""
    if isinstance(popup := QApplication.activePopupWidget(), QAbstractItemView):
        popup.hide()  # A field's list of completions would keep them for that field.
    if QApplication.activeWindow() is not widget.window():
        widget.activateWindow()
    if popup or QApplication.activeWindow() is not widget.window():
        forward_keys(widget.window())
    widget.setFocus()


def type_over(edit: QLineEdit) -> None:
    """Gives a field the focus, so that what is typed next replaces its text."""
    give_keys(edit)
    edit.selectAll()


def tab_through(*fields: QWidget) -> None:
    """A field that is a row of controls is gone through from left to right."""
    for first, second in pairwise(control for field in fields for control in _controls(field)):
        QWidget.setTabOrder(first, second)


def _controls(field: QWidget) -> Iterator[QWidget]:
    if isinstance(field, QAbstractButton | QComboBox | QLineEdit):
        yield field
    else:
        yield from (child for child in field.children() if isinstance(child, QWidget))
