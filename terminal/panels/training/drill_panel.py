"""The drill's panel: one task at a time."""

from functools import partial

from PySide6.QtGui import QTextCursor
from PySide6.QtWidgets import QGridLayout, QLineEdit, QPushButton

from engine.training.drills.attempt import Attempt
from engine.training.lessons import Question
from terminal.client.seat import Seat
from terminal.common.panel import Panel
from terminal.look.words import countdown, say, tr
from terminal.panels.training.certificate import ask_record
from terminal.panels.training.drill_page import briefing_page, result_page, task_page, worst_first
from terminal.panels.training.prose import Prose, minutes_text, paragraph, toned, worded
from terminal.panels.training.reports import ask_export
from terminal.panels.training.trainer import Trainer
from terminal.widgets.basics import STRETCH, button, column, label, one_line, row, set_text


class DrillPanel(Panel):
    def __init__(self, seat: Seat, trainer: Trainer) -> None:
        super().__init__(seat)
        self.trainer = trainer
        self.heading, self.timer, self.page = one_line(tone="dim"), label(), Prose(self._write)
        self.entry = QLineEdit(placeholderText=tr("Your answer"), maxLength=60)
        self.choices: list[QPushButton] = []
        self._asked: Question | None = None
        self._choice_grid = QGridLayout()
        self._choice_grid.setSpacing(3)
        self.hint = button(tr("Hint"), trainer.take_hint, tip=tr("Costs 1 point of 10"))
        self.retry = button(tr("Retry"), trainer.go_back, tip=tr("Back to the task's start"))
        self.show_answer = button(tr("Show me"), trainer.show_answer, tip=tr("Earns no points"))
        # Apart from the main button, so that a double click on Next task hands nothing in.
        self.hand_in = button(tr("Hand in"), trainer.hand_in, tip=tr("Mark it as it stands"))
        self.export = button(tr("Export…"), self._export)
        self.certificate = button(tr("Record…"), self._certify)
        self.practise = button(tr("Practise the weakest"), trainer.practise)
        self.briefing = button(tr("Briefing"), self.refresh, tip=tr("Read it again, at no cost"))
        self.briefing.setCheckable(True)
        self._told: object = None  # the task and status for which the page was last written
        self.again = button(tr("Try again"), trainer.start_again)
        self.leave = button(tr("Leave"), self._leave, tip=tr("To a new built-in market"))
        self.main = button("", self._go_on, "accent")
        self.entry.returnPressed.connect(self._go_on)
        top = row(self.heading, self.timer, self.briefing)
        top.setStretch(0, 1)
        # Those that go with a mistake come last, so that no button moves under the pointer.
        helps = (self.leave, self.hint, self.show_answer, self.retry, self.hand_in)
        buttons = row(*helps, self.again, STRETCH, self.main, spacing=3)
        after = row(self.export, self.certificate, self.practise, STRETCH, spacing=3)
        self.setLayout(
            column(
                top, self.page, self._choice_grid, self.entry, after, buttons, margin=4, spacing=4
            )
        )
        trainer.changed.connect(self.refresh)

    def _leave(self) -> None:
        self.trainer.terminal.before_leaving(self, self.trainer.leave)

    def refresh(self) -> None:
        attempt, focused = self.trainer.attempt, self.window().focusWidget()
        status = attempt.status if attempt else None
        working = status == "working"
        helped = bool(attempt and not attempt.is_exam and status in ("working", "wrong"))
        self._ask(attempt.task.question if attempt and working else None)
        self.leave.setVisible(bool(attempt))
        self.hint.setVisible(helped)
        self.hint.setEnabled(bool(attempt and attempt.has_hint))
        self.retry.setVisible(helped and working and not self._asked)
        self.show_answer.setVisible(helped)
        self.export.setVisible(status == "finished")
        result, weak = self.trainer.result, [s for s in self.trainer.standings if s.is_weak]
        self.again.setVisible(bool(result and not result.critical))
        self.certificate.setVisible(bool(result and result.certifiable))
        self.practise.setVisible(bool(result and weak))
        self.briefing.setVisible(status not in (None, "briefing", "finished"))
        if self._told != (told := (attempt, attempt and attempt.place, status)):
            self._told = told
            self.briefing.setChecked(False)
        self.hand_in.setVisible(working and not self._asked)
        self.main.setVisible(bool(attempt) and self.hand_in.isHidden() and not self.choices)
        self.heading.setText(self._heading(attempt) if attempt else "")
        set_text(self.timer, *self._time_left(attempt) if attempt and working else ("",))
        if attempt:
            self.main.setText(self._next_step(attempt))
        if focused and self.isAncestorOf(focused) and focused.isHidden() and not self._asked:
            (self.page if self.main.isHidden() else self.main).setFocus()  # and never Leave
        if self.page.refresh() and attempt and (not working or attempt.hints):
            self._scroll(attempt)

    def _scroll(self, attempt: Attempt) -> None:
        """To what is new. Feedback comes last, and the first of several faults must be seen."""
        moves, page = QTextCursor.MoveOperation, self.page
        at_top = attempt.status in ("briefing", "finished") or self.briefing.isChecked()
        page.moveCursor(moves.Start if at_top else moves.End)
        if not at_top and attempt.status in ("wrong", "told") and not attempt.hints:
            first = page.document().find(say(worst_first(attempt.faults)[0].why))
            first.movePosition(moves.StartOfBlock)
            page.setTextCursor(first)

    def _write(self) -> str:
        trainer = self.trainer
        if not (attempt := trainer.attempt):
            return paragraph(toned(tr("Choose a drill from the Training menu."), "dim"))
        if trainer.result:
            return result_page(trainer.result, trainer.standings)
        briefing = briefing_page(attempt, trainer.trainee, trainer.is_rerun)
        if attempt.place < 0:
            return briefing
        task = task_page(attempt, trainer.cue.text if trainer.cue else "")
        return f"{briefing}<hr>{task}" if self.briefing.isChecked() else task

    @staticmethod
    def _heading(attempt: Attempt) -> str:
        name = worded(attempt.drill.title)
        if attempt.status in ("briefing", "finished"):
            return name
        return f"{attempt.place + 1}/{len(attempt.drill.tasks)}  {name}"

    @staticmethod
    def _time_left(attempt: Attempt) -> tuple[str, str]:
        if deadline := attempt.task.deadline:
            return tr("{time} left", time=countdown(attempt.clock, deadline)), "warning"
        if minutes := attempt.drill.minutes:
            left = 60 * minutes - attempt.seconds
            return tr("{time} left", time=minutes_text(left)), "bad" if left < 60 else "warning"
        return "", ""

    def _next_step(self, attempt: Attempt) -> str:
        match attempt.status:
            case "briefing":
                return tr("Start")
            case "working":
                return tr("Answer")
            case "wrong" if not attempt.is_exam:
                return tr("Retry")
            case "showing":
                return tr("Do it") if self.trainer.at_last_cue else tr("Next step")
            case "finished" if attempt.has_critical:
                return tr("Again, with fresh figures")
            case "finished":
                return tr("Next lesson")
        return tr("Next task") if attempt.place + 1 < len(attempt.drill.tasks) else tr("Finish")

    def _ask(self, question: Question | None) -> None:
        self.entry.setVisible(bool(question and not question.choices))
        if question is self._asked:
            return
        self._asked = question
        for old in self.choices:
            old.hide()
            old.deleteLater()
        self.choices = [
            button(worded(choice), partial(self.trainer.answer, str(place)))
            for place, choice in enumerate(question.choices if question else [], start=1)
        ]
        for place, choice in enumerate(self.choices):
            self._choice_grid.addWidget(choice, place, 0)
            choice.show()
        self.entry.clear()
        if question:
            (self.choices[0] if self.choices else self.entry).setFocus()

    def _go_on(self) -> None:
        if self._asked:
            try:
                self.trainer.answer(self.entry.text())
            except ValueError:
                self.seat.notify(
                    tr("Type a number alone, a date as year-month-day, or a time as hour:minute."),
                    "warning",
                )
            else:
                self.seat.notify("")
        else:
            self.trainer.go_on()

    def _certify(self) -> None:
        if result := self.trainer.result:
            trainer = self.trainer
            ask_record(self, result, trainer.name_trainee, self.report_export, trainer.trainee)

    def _export(self) -> None:
        if self.trainer.result:
            ask_export(self, [self.trainer.result], self.report_export)
