"""The window that sets when the terminal asks once more."""

from PySide6.QtWidgets import QDialog, QWidget

from terminal.common.forms import form_layout
from terminal.look.settings import MOST_MILLIONS, MOST_PERCENT, MOST_PRICES, Settings
from terminal.look.words import tr
from terminal.widgets.basics import STRETCH, button, column, label, row, set_text
from terminal.widgets.dialogs import show_tool
from terminal.widgets.fields import type_over
from terminal.widgets.inputs import NumberEdit


class Thresholds(QWidget):
    def __init__(self, settings: Settings) -> None:
        super().__init__()
        self.settings = settings
        self.millions = NumberEdit(f"{settings.large_millions:,}")
        self.prices = NumberEdit(str(settings.sweep_prices))
        self.percent = NumberEdit(f"{settings.far_percent:g}")
        self.problem = label(wrap=True)
        note = tr(
            "An order that reaches one of these figures is asked about once more before it is "
            "sent. 0 never asks. An option is valued at its strike."
        )
        fields = form_layout(
            (tr("Notional value, ¥ million"), self.millions),
            (tr("Prices traded at once"), self.prices),
            (tr("Distance from the market, %"), self.percent),
        )
        for edit in (self.millions, self.prices, self.percent):
            edit.returnPressed.connect(self._set)
        cancel = button(tr("Cancel"), lambda: self.window().close())
        buttons = row(STRETCH, cancel, button(tr("OK"), self._set, "accent"))
        self.setLayout(
            column(label(note, "dim", wrap=True), fields, self.problem, buttons, margin=12)
        )

    def _set(self) -> None:
        figures = []
        for edit, most in ((self.millions, MOST_MILLIONS), (self.prices, MOST_PRICES)):
            if not isinstance(figure := edit.lots(), int) or not 0 <= figure <= most:
                set_text(
                    self.problem, tr("Give a whole number from 0 to {most:,}.", most=most), "bad"
                )
                type_over(edit)
                return
            figures.append(figure)
        if (percent := self.percent.number()) is None or not 0 <= percent <= MOST_PERCENT:
            set_text(self.problem, tr("Give a number from 0 to {most}.", most=MOST_PERCENT), "bad")
            type_over(self.percent)
            return
        self.settings.far_percent = float(percent)
        self.settings.large_millions, self.settings.sweep_prices = figures
        self.window().close()


def show_thresholds(parent: QWidget, settings: Settings) -> QDialog:
    form = Thresholds(settings)
    tool = show_tool(parent, tr("Confirm large or distant orders"), form)
    type_over(form.millions)
    return tool
