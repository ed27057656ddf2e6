"""The panel in which a scenario's expectations turn green or red."""

from pathlib import Path
from typing import Final

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QPlainTextEdit

from engine.basics.progress import Progress
from engine.messages.commands import COMMAND_NAMES, Watch
from engine.messages.fields import as_text, to_text
from engine.scenario.matching import describe_expectation, describe_record
from engine.scenario.programme import StepRow
from engine.scenario.reading import Do, Expect, Scenario, Show, Step, read_scenario
from terminal.common.panel import Panel
from terminal.look.words import say_fault, tr
from terminal.panels.testing.stepping import Stepping
from terminal.widgets.basics import button, column, label, one_line, row, set_text
from terminal.widgets.intent import repeatable
from terminal.widgets.table import Table
from terminal.widgets.table_model import Column
from terminal.workspace import Workspace

_SUFFIXES: Final = (".yaml", ".yml", ".json")
_MOST_RECORDS: Final = 30


def install(window: Workspace, stepping: Stepping) -> None:
    dock = window.add_panel(
        "scenario", tr("Scenario"), lambda: Stepper(window, stepping), "why", shown=False
    )

    def hide_if_empty() -> None:
        if not stepping.programme:
            dock.hide()

    stepping.ended.connect(dock.hide)
    dock.closed.connect(stepping.close)
    QTimer.singleShot(0, dock, hide_if_empty)  # once the window has its remembered layout
    repeatable(window.offer("next_step", stepping.step))
    window.openers.append(lambda path: open_scenario(window, stepping, path))


def open_scenario(window: Workspace, stepping: Stepping, path: Path) -> bool:
    from engine.training.reading import read_lesson

    if path.suffix.lower() not in _SUFFIXES or read_lesson(path):
        return False

    def then(scenario: Scenario) -> None:
        stepping.open(scenario)
        stepping.rewind.recording.remember(path)
        window.seat.choose(next(filter(None, map(_symbol, scenario.steps)), ""))
        window.show_panel("scenario")
        window.notify(
            "; ".join(map(say_fault, scenario.notes)) or tr("Ctrl+J plays the next step.")
        )

    def work(progress: Progress) -> Scenario:
        scenario = read_scenario(path)
        progress(1)
        return scenario

    window.in_background(tr("Opening {name}…", name=path.name), work, then)
    return True


def _symbol(step: Step) -> str | None:
    subject = (
        step.command if isinstance(step, Do) else step.request if isinstance(step, Show) else None
    )
    return None if isinstance(subject, Watch) else getattr(subject, "symbol", None)


def _in_full(step: Step) -> str:
    if isinstance(step, Expect):
        return describe_expectation(step)
    if isinstance(step, Do):
        return describe_record({"event": COMMAND_NAMES[type(step.command)]} | to_text(step.command))
    return describe_record({"event": f"show {step.view}"} | to_text(step.request))


def _in_short(step: Step) -> str:
    """In the file's own words, which are not translated."""
    if isinstance(step, Expect):
        name, fields = "    " + "no " * (not step.present) + step.event, dict(step.fields)
    elif isinstance(step, Do):
        name, fields = COMMAND_NAMES[type(step.command)], {**to_text(step.command)}
    else:
        name, fields = f"show {step.view}", {**to_text(step.request)}
    if len(fields) > 2:
        fields.pop("symbol", None)
    return f"{name}  {' '.join(map(as_text, fields.values()))}"


def _tone(line: StepRow) -> str | None:
    if not line.played:
        return "dim"
    return "bad" if line.failure else "good" if isinstance(line.step, Expect) else None


def _verdict(line: StepRow) -> str:
    return {"bad": "✗", "good": "✓", None: "·", "dim": ""}[_tone(line)]


class Stepper(Panel):
    def __init__(self, window: Workspace, stepping: Stepping) -> None:
        super().__init__(window.seat)
        self.main, self.stepping = window, stepping
        self._followed: StepRow | None = None
        columns: list[Column[StepRow]] = [
            Column("Line", lambda line: line.step.line, 4, True, lambda _: "dim"),
            Column("Met", _verdict, 2, tone=_tone),
            Column("Step", lambda line: _in_short(line.step), 30, tone=_tone),
        ]
        empty = tr("Open a scenario file to step through it here.")
        self.table = Table(columns, self._rows, empty)
        self.table.picked.connect(self._describe)
        self.heading, self.score = label(role="heading", wrap=True), one_line()
        self.detail = QPlainTextEdit(readOnly=True)
        self.step = repeatable(button(tr("Step"), self.stepping.step, "accent", "Ctrl+J"))
        self.run = button(tr("Run"), self.stepping.run_or_stop, tip=tr("Stops at a failure"))
        self.again = button(tr("Restart"), self._restart, tip=tr("Reads the file again"))
        controls = row(self.step, self.run, self.again, self.score)
        controls.setStretchFactor(self.score, 1)
        layout = column(self.heading, controls, self.table, self.detail, margin=4)
        layout.setStretchFactor(self.table, 3)
        layout.setStretchFactor(self.detail, 1)
        self.setLayout(layout)

    def _rows(self) -> list[StepRow]:
        return self.stepping.programme.rows if self.stepping.programme else []

    @property
    def _played(self) -> int:
        return self.stepping.programme.progress[0] if self.stepping.programme else 0

    def refresh(self) -> None:
        stepping, programme = self.stepping, self.stepping.programme
        scenario, player = (programme.scenario, programme.player) if programme else (None, None)
        self.heading.setText(scenario.title if scenario else "")
        self.step.setEnabled(stepping.can_go_on and not stepping.running)
        self.run.setEnabled(stepping.can_go_on)
        self.run.setText(tr("Stop") if stepping.running else tr("Run"))
        self.again.setEnabled(scenario is not None)
        met, failed = (player.met, len(player.failures)) if player else (0, 0)
        passed = player and self._played == len(self._rows()) and not failed
        text = tr("{met} met, {failed} failed", met=met, failed=failed) if player else ""
        set_text(self.score, f" {text}", "bad" if failed else "good" if passed else "dim")
        self.table.refresh()
        latest = self._rows()[self._played - 1] if self._played else None
        if latest is not self._followed:
            self._follow(latest)

    def _follow(self, line: StepRow | None) -> None:
        self._followed = line
        self.detail.clear()
        if line:
            self.table.clearSelection()  # A selected row would lose its green or red.
            ahead = min(self._played + 1, self.table.rows.rowCount() - 1)
            self.table.scrollTo(self.table.rows.index(ahead, 0))
            self._describe(line)
            self.seat.choose(_symbol(line.step) or self.seat.symbol)

    def _describe(self, line: StepRow) -> None:
        records, text = line.records, _in_full(line.step)
        if failure := line.failure:
            event, named = failure.expect.event, ("event", *failure.expect.fields)
            alike = [{k: r.get(k) for k in named} for r in failure.happened if r["event"] == event]
            records = alike + [r for r in failure.happened if r["event"] != event]
            text = tr("Wanted: {what}", what=text)
        lines = [text]
        if records is not None:
            shown = [describe_record(record) for record in records[:_MOST_RECORDS]]
            lines += [tr("Happened: {what}", what=what) for what in shown or [tr("nothing")]]
            if len(records) > _MOST_RECORDS:
                lines.append(tr("and {count} more", count=len(records) - _MOST_RECORDS))
        self.detail.setPlainText("\n".join(lines))

    def _restart(self) -> None:
        if self.stepping.programme:
            self.main.open_file(self.stepping.programme.scenario.path)
