"""Asks what a sheet's unknown headings mean."""

from collections.abc import Callable, Mapping

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QGridLayout

from engine.files.tables import heading
from engine.sheets.columns import COLUMNS, NOTE, UNUSED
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
        examples: Mapping[str, str],
        then: Callable[[dict[str, str]], object],
    ) -> None:
        super().__init__(window)
        self.choices = {
            heading(h): Choice(("", UNUSED, NOTE, *COLUMNS), _meaning_text) for h in examples
        }
        self.go_on = button(tr("Show the orders"), self.accept, "accent")
        grid = QGridLayout()
        grid.setHorizontalSpacing(18)
        for place, text in enumerate((tr("Heading"), tr("Example"), tr("Meaning"))):
            grid.addWidget(label(text, "dim"), 0, place)
        for line, (text, example) in enumerate(examples.items(), 1):
            choice = self.choices[heading(text)]
            choice.set_value(window.settings.columns.get(heading(text), ""))
            choice.currentIndexChanged.connect(self._check)
            for place, widget in enumerate((label(text[:40]), label(example, "dim"), choice)):
                grid.addWidget(widget, line, place)
        grid.setRowStretch(len(examples) + 1, 1)
        hint = tr("Say what each of these columns holds. Your choice is remembered.")
        buttons = row(STRETCH, button(tr("Cancel"), self.reject), self.go_on)
        self.setLayout(column(label(hint, wrap=True), scrolling(grid), buttons, margin=12))
        self.accepted.connect(lambda: then({key: c.value() for key, c in self.choices.items()}))
        self.setWindowTitle(tr("Unknown columns in {file}", file=name))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        unit = window.font().pixelSize()
        self.resize(46 * unit, min(11 + 3 * len(examples), 40) * unit)
        self._check()

    def _check(self) -> None:
        self.go_on.setEnabled(all(choice.value() for choice in self.choices.values()))
