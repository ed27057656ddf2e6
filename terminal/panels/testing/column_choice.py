"""Asks what a sheet's headings mean."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QGridLayout

from engine.sheets.columns import MEANINGS, NOTE, UNUSED, Heading
from terminal.look.words import field_title, tr
from terminal.widgets.basics import STRETCH, button, column, label, row, scrolling
from terminal.widgets.inputs import Choice
from terminal.workspace import Workspace


def _meaning_text(name: str) -> str:
    special = {
        "": tr("Choose…"),
        UNUSED: tr("Ignore this column"),
        NOTE: tr("Note"),
        "case": tr("Test case"),
        "action": tr("Request"),
        "expect": tr("Expected"),
        "type": tr("Market or limit"),
        "date": tr("Date"),
        "tif": tr("Condition"),
    }
    return special.get(name) or field_title(name)


class ColumnChoice(QDialog):
    """Nothing is ignored by default: an unknown column may be what makes an order a FOK."""

    def __init__(
        self,
        window: Workspace,
        name: str,
        headings: Sequence[Heading],
        problem: str,
        then: Callable[[dict[str, str]], object],
    ) -> None:
        super().__init__(window)
        self._headings = [one for one in headings if one.text]
        self.choices = {one.key: Choice(("", *MEANINGS), _meaning_text) for one in self._headings}
        self.go_on = button(tr("Show the orders"), self.accept, "accent")
        grid = QGridLayout()
        grid.setHorizontalSpacing(18)
        for place, text in enumerate((tr("Heading"), tr("Example"), tr("Meaning"))):
            grid.addWidget(label(text, "dim"), 0, place)
        for line, (text, key, example, meaning) in enumerate(self._headings, 1):
            choice = self.choices[key]
            choice.set_value(meaning)
            choice.currentIndexChanged.connect(self._check)
            for place, widget in enumerate((label(text[:40]), label(example, "dim"), choice)):
                grid.addWidget(widget, line, place)
        grid.setRowStretch(len(self.choices) + 1, 1)
        hint = tr("Say what each of these columns holds. Your choice is remembered.")
        texts = label(hint, wrap=True), label(problem, "bad", wrap=True)
        buttons = row(STRETCH, button(tr("Cancel"), self.reject), self.go_on)
        self.setLayout(column(*texts, scrolling(grid), buttons, margin=12))
        self.accepted.connect(lambda: then(self._changed()))
        self.setWindowTitle(tr("Columns in {file}", file=name))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        unit = window.font().pixelSize()
        self.resize(46 * unit, min(11 + 3 * len(self.choices), 40) * unit)
        self._check()

    def _changed(self) -> dict[str, str]:
        chosen = ((one, self.choices[one.key].value()) for one in self._headings)
        return {one.key: meaning for one, meaning in chosen if meaning != one.meaning}

    def _check(self) -> None:
        self.go_on.setEnabled(all(choice.value() for choice in self.choices.values()))
