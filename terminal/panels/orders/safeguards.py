"""Two small windows against a slip: the exchange's desk controls, and the terminal's question."""

from PySide6.QtWidgets import QDialog, QWidget

from engine.messages.commands import Controls
from engine.messages.fields import as_text
from engine.views.desk import controls
from engine.views.limits import LIMITS
from terminal.client.seat import Seat
from terminal.common.forms import CommandForm, close_with_desk, form_layout
from terminal.look.settings import MOST_MILLIONS, MOST_PRICES, Settings
from terminal.look.words import tr
from terminal.widgets.basics import STRETCH, button, column, label, row, set_text
from terminal.widgets.dialogs import show_tool
from terminal.widgets.fields import type_over
from terminal.widgets.inputs import NumberEdit


class ControlsForm(CommandForm):
    """Sends only what the user has changed. The rest follows the desk's controls."""

    def __init__(self, seat: Seat, standing: Controls) -> None:
        note = tr("An order at the maximum size or above is refused. 0 means no maximum.")
        self._standing = _as_texts(standing)
        super().__init__(
            seat, Controls, seat.desk, tr("Set"), note, dict.fromkeys(LIMITS, ""), self._standing
        )
        seat.bridge.frame.connect(self._follow)

    def given(self) -> dict[str, str]:
        shown = super().given()
        return {name: text for name, text in shown.items() if text != self._standing[name]}

    def _follow(self) -> None:
        seen = self.seat.look(controls)
        if seen and (standing := _as_texts(seen)) != self._standing:
            for name in standing.keys() - self.given().keys():
                self.set(name, standing[name])
            self._standing = standing


def _as_texts(standing: Controls) -> dict[str, str]:
    """The desk's own limits have a panel."""
    fields = standing._asdict().items()
    return {name: as_text(value) for name, value in fields if name not in ("by", *LIMITS)}


def show_controls(parent: QWidget, seat: Seat) -> None:
    def show(standing: Controls | None) -> None:
        if standing:
            form = ControlsForm(seat, standing)
            close_with_desk(show_tool(parent, tr("Desk controls"), form), seat)

    seat.ask(controls).then(show)


class Thresholds(QWidget):
    def __init__(self, settings: Settings) -> None:
        super().__init__()
        self.settings = settings
        self.millions = NumberEdit(f"{settings.large_millions:,}")
        self.prices = NumberEdit(str(settings.sweep_prices))
        self.problem = label(wrap=True)
        note = tr(
            "An order that reaches either figure is asked about once more before it is sent. "
            "0 never asks. An option is valued at its strike."
        )
        fields = form_layout(
            (tr("Notional value, ¥ million"), self.millions),
            (tr("Prices traded at once"), self.prices),
        )
        for edit in (self.millions, self.prices):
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
        self.settings.large_millions, self.settings.sweep_prices = figures
        self.window().close()


def show_thresholds(parent: QWidget, settings: Settings) -> QDialog:
    form = Thresholds(settings)
    tool = show_tool(parent, tr("When to ask once more"), form)
    type_over(form.millions)
    return tool
