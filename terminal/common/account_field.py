"""Whose order it is: the desk's own, or a customer's."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit, QWidget

from engine.basics.terms import AccountKind
from terminal.look.words import tr
from terminal.widgets.basics import row
from terminal.widgets.inputs import Choice


class AccountField(QWidget):
    """Typing a reference makes it a customer's, and the own account has none."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.kind = Choice(("own", "customer"))
        self.reference = QLineEdit(placeholderText=tr("Ref."), maxLength=40)
        self.reference.setMinimumWidth(1)
        self.kind.currentIndexChanged.connect(self._kind_changed)
        self.reference.textChanged.connect(self._reference_changed)
        self.setLayout(row(self.kind, self.reference, spacing=2))

    def set_value(self, kind: AccountKind, customer: str | None) -> None:
        self.kind.set_value(kind)
        self.reference.setText(customer or "" if kind == "customer" else "")

    def value(self) -> tuple[AccountKind, str | None]:
        if self.kind.value() == "own":
            return "own", None
        return "customer", self.reference.text().strip() or None

    def _kind_changed(self) -> None:
        if self.kind.value() == "own":
            self.reference.clear()
        self.changed.emit()

    def _reference_changed(self, text: str) -> None:
        if text:
            self.kind.set_value("customer")
        self.changed.emit()
