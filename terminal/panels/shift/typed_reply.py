"""The form in which a read-back, a report or a handover is typed."""

from collections.abc import Callable
from typing import Any, Final

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QLineEdit, QWidget

from engine.messages.commands import Say
from engine.training.shifts.typed import typed_contract, typed_lots, typed_price, typed_side
from terminal.client.seat import Seat
from terminal.look.words import later, say_fault, tr
from terminal.widgets.basics import label

# Each reply's fields in order, with their labels and what an empty one suggests.
_FIELDS: Final = {
    "read_back": (
        ("side", later("Side"), later("buy or sell")),
        ("qty", later("Lots"), ""),
        ("symbol", later("Contract"), later("mini March")),
        ("price", later("Price"), later("or market")),
        ("trigger", later("Trigger"), ""),
    ),
    "report": (
        ("qty", later("Lots filled"), ""),
        ("price", later("Average"), later("if any filled")),
        ("working", later("Lots working"), ""),
    ),
    "tell": (("working", later("Lots working"), ""),),
}
_MOST_FIELDS: Final = 5


class TypedReply(QWidget):
    """Enter goes to the next field that is needed, and sends from the last."""

    typed = Signal(object)  # a Say

    def __init__(self, seat: Seat) -> None:
        super().__init__()
        self.seat = seat
        self.edits: dict[str, QLineEdit] = {}  # those in use
        self._say: Say | None = None
        self._rows = [(label(tone="dim"), QLineEdit()) for _ in range(_MOST_FIELDS)]
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(3)
        for place, (name, edit) in enumerate(self._rows):
            name.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
            edit.setMaxLength(60)
            edit.setMinimumWidth(1)
            edit.returnPressed.connect(self._send)
            line, cell, span = ((0, 0, 1), (0, 2, 1), (1, 0, 3), (2, 0, 1), (2, 2, 1))[place]
            grid.addWidget(name, line, cell)
            grid.addWidget(edit, line, cell + 1, 1, span)
        self.hide()

    def ask(self, say: Say, is_stop: bool) -> None:
        """What was typed for the same reply is kept, so that Fills can be looked at meanwhile."""
        fields = [field for field in _FIELDS[say.say] if is_stop or field[0] != "trigger"]
        for place, (name, edit) in enumerate(self._rows):
            name.setVisible(place < len(fields))
            edit.setVisible(place < len(fields))
            if say != self._say:
                edit.clear()
        self._say, self.edits = say, {}
        for (field, text, hint), (name, edit) in zip(fields, self._rows, strict=False):
            name.setText(tr(text))
            edit.setAccessibleName(tr(text))
            edit.setPlaceholderText(hint and tr(hint))
            self.edits[field] = edit
        self.show()
        self._rows[0][1].setFocus()

    def _send(self) -> None:
        if not (say := self._say):
            return
        readers: dict[str, Callable[[str], object]] = {
            "side": typed_side,
            "symbol": lambda text: typed_contract(text, self.seat.now.date()),
            **dict.fromkeys(("qty", "working"), typed_lots),
            **dict.fromkeys(("price", "trigger"), typed_price),
        }
        figures: dict[str, Any] = {}
        for field, edit in self.edits.items():
            is_unfilled = (say.say, field, figures.get("qty")) == ("report", "price", 0)
            if not edit.text().strip():
                if is_unfilled:
                    continue
                edit.setFocus()
                return
            try:
                figures[field] = readers[field](edit.text())
            except ValueError as error:
                self.seat.notify(f"{edit.accessibleName()}: {say_fault(error)}", "warning")
                edit.setFocus()
                edit.selectAll()
                return
        self._say = None
        self.typed.emit(say._replace(**figures))
