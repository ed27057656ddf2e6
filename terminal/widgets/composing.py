"""Text that an input method shows in a field, but has not yet put into it."""

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QInputMethodEvent
from PySide6.QtWidgets import QApplication, QLineEdit, QWidget
from shiboken6 import isValid


def composing(field: QWidget | None) -> str:
    return str((field and field.property("composing")) or "")


def commit_typing(field: QWidget | None) -> None:
    """Makes the field hold what it shows."""
    if composing(field):
        QApplication.inputMethod().commit()
    if field and (text := composing(field)):  # Not every input method does as it is asked.
        QApplication.inputMethod().reset()
        if composing(field) or not field.property("committed"):
            event = QInputMethodEvent()
            event.setCommitString(text)
            QApplication.sendEvent(field, event)
        field.setProperty("composing", "")


class CompositionWatch(QObject):
    """Notes it for the field that has the focus, since Qt cannot be asked."""

    def follow_focus(self, old: QWidget | None, new: QWidget | None) -> None:
        if isinstance(old, QLineEdit) and isValid(old):
            commit_typing(old)
            old.removeEventFilter(self)
        if isinstance(new, QLineEdit):
            new.installEventFilter(self)

    def eventFilter(self, field: QObject, event: QEvent) -> bool:
        if isinstance(event, QInputMethodEvent):
            field.setProperty("composing", event.preeditString())
            field.setProperty("committed", bool(event.commitString()))
        return False
