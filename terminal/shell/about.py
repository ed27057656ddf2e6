"""Help > About: the version, and the licences of what the program is made of."""

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QApplication, QDialog, QLabel, QListWidget, QPlainTextEdit, QWidget

from terminal import __version__
from terminal.look.words import tr
from terminal.widgets.basics import column, label, row
from terminal.widgets.dialogs import show_tool


def show_about(parent: QWidget) -> QDialog:
    from terminal.shell.licences import parts  # Reading packages' metadata is slow to import.

    unit, found = parent.font().pixelSize(), parts()
    icon, names, terms = QLabel(), QListWidget(), QPlainTextEdit(readOnly=True)
    icon.setPixmap(QApplication.windowIcon().pixmap(5 * unit))
    names.addItems([part.name for part in found])
    names.setFixedWidth(18 * unit)
    names.currentRowChanged.connect(lambda place: terms.setPlainText(found[place].terms))
    what = tr(
        "Kitahama is an independent emulator of the Osaka Exchange, for training and testing. It "
        "has no tie to JPX, and nothing in it is a real price."
    )
    made_of = tr(
        "It is built with the software below. Qt is used under the GNU LGPL, version 3. Choose a "
        "name to read its licence."
    )
    words = column(label(f"Kitahama {__version__}", role="heading"), label(what, wrap=True))
    top = row(icon, words, spacing=12)
    top.setStretch(1, 1)
    page = QWidget()
    page.setLayout(column(top, label(made_of, "dim", wrap=True), row(names, terms), margin=12))
    size = QSize(min(76 * unit, parent.width()), min(42 * unit, parent.height()))
    dialog = show_tool(parent, tr("About Kitahama"), page, size)
    names.setCurrentRow(0)  # Any sooner, the rows would be laid out without their style.
    return dialog
