"""The font at start. Only a system with fonts of its own for menus, as Windows has, can fail it."""

from PySide6.QtWidgets import QMenu, QMessageBox, QTableView

from terminal.look.settings import Settings
from terminal.look.theme import apply_theme


def test_menus_tables_and_message_boxes_start_at_the_saved_zoom(qapp):
    qapp.setStyleSheet("")
    apply_theme(Settings(zoom=150))
    widgets = [QMenu(), QTableView(), QMessageBox()]
    for widget in widgets:
        widget.ensurePolished()
    sizes = [widget.font().pixelSize() for widget in widgets]
    apply_theme(Settings())
    assert sizes == [18, 18, 18]
