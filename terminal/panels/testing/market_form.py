"""File > New market: a market to order. It remembers the last answers."""

from collections.abc import Callable
from datetime import time
from pathlib import Path
from typing import Final, TypeVar, cast, get_args

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QFormLayout, QLineEdit, QPlainTextEdit

from engine.basics.errors import InputError, message_of
from engine.basics.terms import Mood
from engine.basics.text import parse_date, parse_time
from engine.files.new_market import (
    START_PHASES,
    MarketRequest,
    NewMarket,
    StartPhase,
    read_references,
    start_of,
)
from engine.messages.fields import parse_seed
from terminal.look.words import later, say_fault, title, tr
from terminal.panels.testing.market_file import tell_start
from terminal.widgets.basics import STRETCH, button, check_box, column, label, row, set_text
from terminal.widgets.dialogs import choose_file
from terminal.widgets.inputs import Choice
from terminal.workspace import Workspace

T = TypeVar("T")
_WHEN: Final = {
    "usual": later("Just before the opening auction"),
    "before_open": later("Before the open"),
    "regular": later("In the regular session"),
    "before_close": later("Before the close"),
    "night": later("In the night session"),
    "expiry_day": later("On the next last trading day"),
    "time": later("At a time of day"),
}


class MarketForm(QDialog):
    def __init__(self, window: Workspace) -> None:
        super().__init__(window)
        self.main = window
        self.day = QLineEdit(placeholderText=tr("Today, or the day after the JPX file's"))
        self.when = Choice(_WHEN, lambda name: tr(_WHEN[name]))
        self.time = QLineEdit(placeholderText="09:00")
        self.crowd = Choice(
            get_args(Mood), lambda mood: tr("None: empty books") if mood == "off" else title(mood)
        )
        self.seed = QLineEdit(placeholderText=tr("Any. One seed always gives one market"))
        self.file = QLineEdit(placeholderText=tr("None"), clearButtonEnabled=True)
        self.reference = QPlainTextEdit(
            placeholderText=tr("One on each line, such as NK225F-202703 65000")
        )
        self.reference.setTabChangesFocus(True)
        self.reference.setFixedHeight(4 * self.fontMetrics().height())
        self.paused = check_box(tr("Start with the clock paused"))
        self.preview, self.problem = label(tone="dim"), label(wrap=True)
        self.start = button(tr("Start the market"), self._start, "accent")
        self.start.setDefault(True)
        form = QFormLayout()
        form.addRow(tr("Date"), self.day)
        form.addRow(tr("Time"), row(self.when, self.time))
        form.addRow("", self.preview)
        form.addRow(tr("Crowd"), self.crowd)
        form.addRow(tr("Seed"), self.seed)
        form.addRow(tr("Reference prices"), self.reference)
        form.addRow(tr("JPX file"), row(self.file, button(tr("Choose…"), self._ask_file)))
        form.addRow("", self.paused)
        reset = button(tr("Defaults"), lambda: self._fill({}))
        buttons = row(reset, STRETCH, button(tr("Cancel"), self.reject), self.start)
        hint = label(tr("The present market stays under Open recent."), "dim")
        self.setLayout(column(form, self.problem, hint, buttons, margin=12, spacing=8))
        self.setWindowTitle(tr("New market"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(38 * self.font().pixelSize())
        for edit in (self.day, self.time, self.file):
            edit.textChanged.connect(self._refresh)
        for choice in (self.when, self.crowd):
            choice.currentIndexChanged.connect(self._refresh)
        self._fill(window.settings.new_market)

    def _edits(self) -> dict[str, QLineEdit]:
        return {"day": self.day, "time": self.time, "seed": self.seed, "file": self.file}

    def _fill(self, answers: dict[str, str]) -> None:
        for name, edit in self._edits().items():
            edit.setText(answers.get(name, ""))
        self.when.set_value(answers.get("when", "usual"))
        self.crowd.set_value(answers.get("crowd", "normal"))
        self.reference.setPlainText(answers.get("reference", ""))
        self.paused.setChecked(bool(answers.get("paused")))
        self._refresh()

    def _answers(self) -> dict[str, str]:
        return {name: edit.text() for name, edit in self._edits().items()} | {
            "when": self.when.value(),
            "crowd": self.crowd.value(),
            "reference": self.reference.toPlainText()[:20_000],
            "paused": "yes" if self.paused.isChecked() else "",
        }

    def _refresh(self) -> None:
        """Says which moment the answers come to."""
        self.time.setVisible(self.when.value() == "time")
        self.seed.setEnabled(self.crowd.value() != "off")
        self.problem.clear()
        terminal, text = self.main.terminal, ""
        try:
            day = _read(self.day, parse_date, tr("Date"))
            if day or not self.file.text().strip():
                latest = terminal.rules.calendar.preceding(terminal.today())
                start = start_of(day or latest, self._when(), terminal.rules)
                text = tr("Starts at {time} JST.", time=f"{start:%Y-%m-%d %H:%M:%S}")
                if not terminal.rules.calendar.is_open(start.date()):
                    text += " " + tr("That is not a business day.")
        except InputError:
            pass  # It is said when the user asks to start.
        self.preview.setText(text)

    def _when(self) -> time | StartPhase | None:
        if (when := self.when.value()) != "time":
            return when if when in START_PHASES else None
        return _read(self.time, parse_time, tr("Time")) or parse_time(self.time.placeholderText())

    def _request(self) -> MarketRequest:
        seed = _read(self.seed, parse_seed, tr("Seed")) if self.seed.isEnabled() else None
        return MarketRequest(
            _read(self.day, parse_date, tr("Date")),
            self._when(),
            cast(Mood, self.crowd.value()),
            self.main.terminal.seed_or_any(seed),
            read_references(self.reference.toPlainText(), self.main.terminal.rules),
            _read(self.file, lambda name: Path(name.strip().strip('"')), ""),
        )

    def _ask_file(self) -> None:
        filters = [tr("JPX file") + " (*.csv *.txt *.xlsx)", tr("All files") + " (*)"]
        choose_file(self, tr("JPX file"), filters, lambda path: self.file.setText(str(path)))

    def _start(self) -> None:
        terminal = self.main.terminal

        def begin(made: NewMarket) -> None:
            try:
                terminal.start_market(made, self.paused.isChecked())
            except InputError as error:
                set_text(self.problem, say_fault(error), "bad")
                return
            terminal.settings.new_market = self._answers()
            self.accept()
            tell_start(self.main, made)

        try:
            request = self._request()
        except InputError as error:
            set_text(self.problem, say_fault(error), "bad")
            return
        self.main.in_background(
            tr("Setting the market up…"),
            lambda progress: terminal.plan(request, progress),
            lambda made: terminal.before_leaving(self, lambda: begin(made)),
        )


def _read(edit: QLineEdit, parse: Callable[[str], T], name: str) -> T | None:
    try:
        return parse(edit.text()) if edit.text().strip() else None
    except ValueError as error:
        raise InputError(message_of(error), field=name) from None
