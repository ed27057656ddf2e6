"""Dialogs that leave the clock running: each is opened, never `exec`ed, and calls back."""

import os
import re
from collections.abc import Callable
from pathlib import Path
from types import SimpleNamespace
from typing import Final

from PySide6.QtCore import QEvent, QObject, QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QApplication,
    QDialog,
    QFileDialog,
    QGroupBox,
    QLineEdit,
    QMenu,
    QMessageBox,
    QWidget,
)

from engine.basics.errors import InputError
from terminal.look.words import say_fault, tr
from terminal.widgets.basics import STRETCH, button, column, label, row, set_text

_LAST: Final = SimpleNamespace(folder="")  # in which a file was chosen


def _open(dialog: QDialog) -> None:
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.open()


def tell(parent: QWidget, heading: str, text: str) -> QMessageBox:
    box = QMessageBox(QMessageBox.Icon.NoIcon, heading, text, QMessageBox.StandardButton.Ok, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    _open(box)
    return box


def confirm(parent: QWidget, verb: str, text: str, then: Callable[[], object]) -> QMessageBox:
    """Enter says no."""
    box = QMessageBox(
        QMessageBox.Icon.NoIcon, verb, text, QMessageBox.StandardButton.NoButton, parent
    )
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.addButton(verb, QMessageBox.ButtonRole.AcceptRole).clicked.connect(lambda: then())
    box.setDefaultButton(box.addButton(tr("Cancel"), QMessageBox.ButtonRole.RejectRole))
    _open(box)
    return box


def attempt(parent: QWidget, act: Callable[[], object]) -> bool:
    """Does something with a file, and tells the user what was wrong with it."""
    try:
        act()
    except InputError as error:
        tell(parent, tr("That file cannot be used"), say_fault(error))
        return False
    return True


def choose_file(
    parent: QWidget,
    heading: str,
    filters: list[str],
    then: Callable[[Path], object],
    save_as: str = "",
    folder: Path | None = None,
) -> QFileDialog:
    """Asks for a file to read, or with `save_as` as its proposed name, for one to write.

    Filters are like `CSV (*.csv)`. An InputError from `then` is shown to the user.
    """
    dialog = QFileDialog(parent, heading, str(folder or _LAST.folder))
    dialog.setLabelText(QFileDialog.DialogLabel.LookIn, tr("Look in:"))  # Qt's Japanese lacks both.
    dialog.setLabelText(QFileDialog.DialogLabel.FileType, tr("Files of type:"))
    if not folder:
        dialog.fileSelected.connect(lambda name: setattr(_LAST, "folder", Path(name).parent))
    dialog.setNameFilters(filters)
    if save_as:
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(Path(save_as).suffix)
        dialog.selectFile(Path(save_as).stem)
        dialog.filterSelected.connect(lambda name: dialog.setDefaultSuffix(_suffixes(name)[0]))
    else:
        dialog.setFileMode(QFileDialog.FileMode.ExistingFile)

    def take(name: str) -> None:
        path = Path(name)
        # Qt adds no suffix to a name with a dot, such as 2026.12.21, and so has not asked.
        if save_as and path.suffix.lower() not in _suffixes(" ".join(filters)):
            path = Path(f"{name}.{dialog.defaultSuffix()}")
            if os.path.lexists(path):
                text = tr("{name} already exists. Do you want to replace it?", name=path.name)
                confirm(parent, tr("Replace"), text, lambda: attempt(parent, lambda: then(path)))
                return
        attempt(parent, lambda: then(path))

    dialog.fileSelected.connect(take)
    _open(dialog)
    return dialog


def _suffixes(filters: str) -> list[str]:
    return re.findall(r"\*(\.\w+)", filters)


def ask_text(
    parent: QWidget, heading: str, prompt: str, then: Callable[[str], object], text: str = ""
) -> QDialog:
    """If `then` raises ValueError, its message is shown and the dialog stays."""
    dialog, edit, problem = QDialog(parent), QLineEdit(text), label(wrap=True)

    def accept() -> None:
        try:
            then(edit.text())
        except ValueError as error:
            set_text(problem, say_fault(error), "bad")
        else:
            dialog.accept()

    edit.returnPressed.connect(accept)
    edit.selectAll()
    buttons = row(STRETCH, button(tr("Cancel"), dialog.reject), button(tr("OK"), accept, "accent"))
    dialog.setLayout(column(label(prompt, wrap=True), edit, problem, buttons, margin=12))
    dialog.setWindowTitle(heading)
    dialog.setMinimumWidth(30 * dialog.fontMetrics().height())
    _open(dialog)
    return dialog


class _Tool(QDialog):
    def event(self, event: QEvent) -> bool:
        """Qt does not make a window taller for text that wraps."""
        if event.type() == QEvent.Type.LayoutRequest:
            self.resize(self.width(), max(self.height(), self.heightForWidth(self.width())))
        return super().event(event)


def show_tool(
    parent: QWidget, heading: str, content: QWidget, size: QSize | None = None
) -> QDialog:
    """A small window beside the terminal, which can be worked meanwhile."""
    dialog = _Tool(parent)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setWindowTitle(heading)
    dialog.setLayout(column(content))
    if isinstance(content, QGroupBox):  # The window is its frame, and has its title.
        content.setTitle("")
        content.setProperty("role", "bare")
    dialog.resize(size or dialog.sizeHint().expandedTo(QSize(28 * dialog.font().pixelSize(), 0)))
    # Left to Qt, one that grows as it opens lands in the screen's corner, without its title bar.
    dialog.move(parent.window().geometry().center() - dialog.rect().center())
    dialog.show()
    return dialog


class _Urgent(QObject):
    def __init__(self, action: QAction, owner: QWidget) -> None:
        super().__init__(action)
        self._action, self._owner = action, owner
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._follow)

    def _follow(self) -> None:
        if not (focused := QApplication.focusWidget()):
            return
        top = root = focused.window()
        while parent := root.parentWidget():
            root = parent
        # A menu would list the action, and takes the keys only while it is open.
        if root is self._owner and top is not root and not isinstance(top, QMenu):
            top.addAction(self._action)


def urgent(action: QAction, owner: QWidget) -> None:
    """Has an action's keys work in every dialog and further window that `owner` opens, too."""
    _Urgent(action, owner)
