"""Fields for numbers and choices."""

from collections.abc import Callable, Iterable
from decimal import Decimal

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QButtonGroup, QComboBox, QLineEdit, QPushButton, QWidget

from engine.basics.text import parse_number
from terminal.look.words import title
from terminal.widgets.basics import row
from terminal.widgets.composing import composing
from terminal.widgets.intent import ENTER, stepped, typed_whole


class WholeEdit(QLineEdit):
    """A figure or a reference, which is typed whole: 5 after 2 must not make 25 or 52.

    After a click, an Enter or a change that was not typed, the next key replaces the text. The
    arrow keys still place the caret.
    """

    def __init__(self, text: str = "") -> None:
        super().__init__(text)
        typed_whole(self)

    def setText(self, text: str | None) -> None:
        is_new = text != self.text() or self.hasSelectedText()
        super().setText(text)
        if is_new and self.hasFocus():
            self.selectAll()

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if event.reason() != Qt.FocusReason.PopupFocusReason:  # such as its own completions
            self.selectAll()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.selectAll()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        """A hurried click slips, and would select a part."""

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.selectAll()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (*ENTER, Qt.Key.Key_Escape):
            self.selectAll()
        super().keyPressEvent(event)


class NumberEdit(WholeEdit):
    """Takes any text, so that the exchange can refuse it. The arrow keys and the wheel step it."""

    def __init__(
        self, text: str = "", step: Callable[[Decimal | None, int], Decimal] | None = None
    ) -> None:
        super().__init__(text)
        self._step = step or (
            lambda lots, steps: max(Decimal(1), (lots or Decimal(0)) // 1 + steps)
        )
        self.setAlignment(Qt.AlignmentFlag.AlignRight)
        self.setMaxLength(30)
        stepped(self)

    def number(self) -> Decimal | None:
        """None too while an input method shows more than the field holds."""
        try:
            return None if composing(self) else parse_number(self.text())
        except ValueError:
            return None

    def lots(self) -> int | Decimal | None:
        number = self.number()
        return int(number) if number is not None and number == int(number) else number

    def set_number(self, number: Decimal | None) -> None:
        self.setText("" if number is None else f"{number:,f}")

    def follow(self, number: Decimal | None) -> None:
        """A change that is not the user's: it signals nothing, and typing will replace it."""
        if number != self.number():
            blocked = self.blockSignals(True)
            self.set_number(number)
            self.blockSignals(blocked)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        keys = {
            Qt.Key.Key_Up: 1,
            Qt.Key.Key_Down: -1,
            Qt.Key.Key_PageUp: 10,
            Qt.Key.Key_PageDown: -10,
        }
        if steps := keys.get(Qt.Key(event.key())):
            self.set_number(self._step(self.number(), steps))
            self.textEdited.emit(self.text())
        else:
            super().keyPressEvent(event)


class Choice(QComboBox):
    """Holds the engine's values, and shows them in the user's language."""

    def __init__(self, values: Iterable[str] = (), text: Callable[[str], str] = title) -> None:
        super().__init__()
        self._text = text
        self.set_values(values)

    def set_values(self, values: Iterable[str]) -> None:
        wanted, chosen = [(self._text(value), value) for value in values], self.value()
        if wanted != [(self.itemText(n), self.itemData(n)) for n in range(self.count())]:
            blocked = self.blockSignals(True)
            self.clear()
            for text, value in wanted:
                self.addItem(text, value)
            self.set_value(chosen)
            self.blockSignals(blocked)

    def value(self) -> str:
        return str(self.currentData() or "")

    def set_value(self, value: str) -> None:
        if (place := self.findData(value)) >= 0:
            self.setCurrentIndex(place)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Text that picks nothing was meant for another field, and the form should know."""
        super().keyPressEvent(event)
        typed, shown = event.text().casefold(), self.currentText().casefold()
        if typed.isalnum() and typed not in (shown[:1] if typed.isdigit() else shown):
            event.ignore()


class Toggle(QWidget):
    """A row of buttons of which one is down."""

    changed = Signal()
    chosen = Signal()  # by the user, even if it was down already

    def __init__(self, texts: dict[str, str], toned: bool = False) -> None:
        super().__init__()
        self.buttons = {
            value: QPushButton(text, autoDefault=False) for value, text in texts.items()
        }
        self._group = QButtonGroup(self)
        for value, made in self.buttons.items():
            self._group.addButton(made)
            made.setCheckable(True)
            made.setMinimumWidth(1)
            made.setProperty("compact", True)
            if toned:
                made.setProperty("tone", value)
        self.setLayout(row(*self.buttons.values(), spacing=2))
        self._group.buttonToggled.connect(self._toggled)
        self._group.buttonClicked.connect(self.chosen)
        self.set_value(next(iter(texts)))

    def _toggled(self, _: QPushButton, down: bool) -> None:
        """Tab stops at the button that is down, and the arrow keys move from it."""
        if down:
            for made in self.buttons.values():
                policy = Qt.FocusPolicy
                made.setFocusPolicy(policy.StrongFocus if made.isChecked() else policy.ClickFocus)
            self.changed.emit()
            if not self._is_being_set:  # The arrow keys click nothing.
                self.chosen.emit()

    def value(self) -> str:
        return next(value for value, made in self.buttons.items() if made.isChecked())

    def set_value(self, value: str) -> None:
        self._is_being_set = True
        self.buttons[value].setChecked(True)
        self._is_being_set = False
