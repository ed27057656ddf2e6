"""Whose order it is: the desk's own, or a customer's."""

from typing import Final

from PySide6.QtCore import QModelIndex, QStringListModel, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QAbstractItemView, QCompleter, QWidget

from engine.basics.terms import AccountKind
from engine.basics.text import name_key
from engine.views.accounts import KnownCustomer, customers
from terminal.client.seat import Seat
from terminal.look.words import tr
from terminal.widgets.basics import row
from terminal.widgets.inputs import Choice, WholeEdit

_LIST_WIDTH: Final = 19  # characters


class ReferenceEdit(WholeEdit):
    """Lists the customers whose reference or name has what is typed. Down lists them all."""

    def __init__(self) -> None:
        super().__init__()
        self.setPlaceholderText(tr("Ref."))
        self.setMaxLength(40)
        self.known: tuple[KnownCustomer, ...] = ()
        self._offered: list[KnownCustomer] = []
        self._model = QStringListModel(self)
        self._completer = completer = QCompleter(self._model, self)
        completer.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        completer.setWidget(self)
        completer.activated[QModelIndex].connect(self._pick)  # type: ignore[index]
        completer.highlighted[QModelIndex].connect(self._pick)  # type: ignore[index]
        self.setMinimumWidth(1)
        self.textEdited.connect(self.offer)

    @property
    def customer(self) -> KnownCustomer | None:
        return next((known for known in self.known if known.is_named(self.text())), None)

    @property
    def popup(self) -> QAbstractItemView:
        popup = self._completer.popup()
        assert popup
        return popup

    @property
    def is_unfinished(self) -> bool:
        """Whether it is no account's reference, but a part of one or of its name."""
        return bool(self.text().strip() and not self.customer and self._matching(self.text()))

    def _matching(self, typed: str) -> list[KnownCustomer]:
        key = name_key(typed)
        return [one for one in self.known if any(key in name_key(part) for part in one)]

    def offer(self, typed: str = "") -> None:
        """Enter takes the only one that is left. Of several, none is taken unseen."""
        self._offered = self._matching(typed)
        if not self._offered or (typed and self.customer):
            self.popup.hide()
            return
        self._completer.blockSignals(True)
        self._model.setStringList([f"{one.customer}  {one.name}" for one in self._offered])
        box = self.rect()
        box.setLeft(box.right() - _LIST_WIDTH * self.font().pixelSize())
        self._completer.complete(box)
        is_sure = len(self._offered) == 1 and typed
        self.popup.setCurrentIndex(self.popup.model().index(0 if is_sure else -1, 0))
        self._completer.blockSignals(False)

    def _pick(self, index: QModelIndex) -> None:
        if index.isValid():
            self.setText(self._offered[index.row()].customer)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Down:
            self.offer()
        else:
            super().keyPressEvent(event)


class AccountField(QWidget):
    """Typing a reference makes it a customer's, and the own account has none."""

    changed = Signal()

    def __init__(self, seat: Seat) -> None:
        super().__init__()
        self._seat = seat
        self.kind, self.reference = Choice(("own", "customer")), ReferenceEdit()
        self.kind.currentIndexChanged.connect(self._kind_changed)
        self.reference.textChanged.connect(self._reference_changed)
        self.setLayout(row(self.kind, self.reference, spacing=2))
        seat.bridge.frame.connect(self._list_customers)
        self._list_customers()

    def set_value(self, kind: AccountKind, customer: str | None) -> None:
        self.kind.set_value(kind)
        self.reference.setText(customer or "" if kind == "customer" else "")

    def value(self) -> tuple[AccountKind, str | None]:
        """An account's reference is in the account's own spelling."""
        if self.kind.value() == "own":
            return "own", None
        known = self.reference.customer
        return "customer", known.customer if known else self.reference.text().strip() or None

    @property
    def doubt(self) -> str:
        """Empty too at a desk that keeps no accounts, where any reference is as good as another."""
        reference = self.reference
        if self.value()[0] == "own" or reference.customer or not reference.known:
            return ""
        if not (typed := reference.text().strip()):
            return tr("Type a few letters of the customer, or press ↓ for the list.")
        return tr("“{customer}” has no account here, so no margin is checked.", customer=typed)

    def _list_customers(self) -> None:
        if (known := self._seat.look(customers)) != self.reference.known:
            before, self.reference.known = self.reference.customer, known
            if self.reference.customer != before:
                self.changed.emit()

    def _kind_changed(self) -> None:
        if self.kind.value() == "own":
            self.reference.clear()
        self.changed.emit()

    def _reference_changed(self, text: str) -> None:
        if text:
            self.kind.set_value("customer")
        self.changed.emit()
