"""Keeps one window in step with the lesson: its desk, its contract, its panels and its keys."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtWidgets import QToolBar, QWidget

from terminal.look.words import say, tr
from terminal.panels.back_office import BackOffice
from terminal.panels.jnet.ticket import JnetTicket
from terminal.panels.training.cues import ShowMeStep
from terminal.panels.training.prose import worded
from terminal.panels.training.trainer import Trainer
from terminal.widgets.dialogs import tell
from terminal.widgets.intent import repeatable
from terminal.widgets.pages import Pages
from terminal.workspace import Workspace

if TYPE_CHECKING:
    from engine.training.drills.attempt import Attempt
    from terminal.panels.training.demonstration import Demonstration
    from terminal.panels.training.help_window import HelpWindow


class Guide(QObject):
    def __init__(self, window: Workspace, trainer: Trainer, demo_bar: QToolBar) -> None:
        super().__init__(window)
        self.window, self.trainer, self.demo_bar = window, trainer, demo_bar
        self.course: Pages | None = None
        self.help: HelpWindow | None = None
        self.demonstration: Demonstration | None = None
        self._in_drill = False
        self._start_shift: Callable[[], None] | None = None
        demo_bar.hide()
        trainer.changed.connect(self._adapt)
        trainer.staged.connect(self._stage)
        trainer.troubled.connect(self._tell)
        trainer.course_asked.connect(self._propose_next)
        QTimer.singleShot(0, self, self._adapt)  # once the window has its remembered layout

    def add_lesson_actions(self) -> None:
        offer, trainer = self.window.offer, self.trainer
        # Page Down and Page Up are what a presenter's remote control sends.
        self._of_demos = [
            offer("next_scene", trainer.go_on),
            offer("previous_scene", trainer.go_back),
        ]
        self._go_on = offer("go_on", self._on_key)
        for action in self._of_demos:  # Quick presses each turn a scene, and a held key only one.
            repeatable(action).setAutoRepeat(False)
        self._of_drills = [
            self._go_on,
            offer("retry", trainer.go_back),
            offer("hint", trainer.take_hint),
        ]

    def lend_key(self, start: Callable[[], None] | None) -> None:
        """F12 starts a shift while its briefing is shown, as it starts a drill."""
        self._start_shift = start
        self._go_on.setText(tr("Start the shift") if start else tr("Go on with the drill"))
        self._go_on.setEnabled(bool(start or self.trainer.attempt))

    def _on_key(self) -> None:
        (self._start_shift or self.trainer.go_on)()

    def show_course(self, page: int) -> QWidget:
        from terminal.panels.training.course import course_window

        self.course = self.course or course_window(self.window, self.trainer)
        return self.course.open(page)

    def show_help(self) -> "HelpWindow":
        from terminal.panels.training.help_window import HelpWindow

        self.help = self.help or HelpWindow(self.window)
        self.help.open()
        return self.help

    @property
    def _leads(self) -> bool:
        """A second window stays on the desk and the contract that its user chose."""
        return self.window.terminal.windows[:1] == [self.window]

    def _adapt(self) -> None:
        window, showing, in_drill = self.window, self.trainer.showing, bool(self.trainer.attempt)
        for action in self._of_demos:
            action.setEnabled(bool(showing))
        for action in self._of_drills:
            action.setEnabled(in_drill)
        self.lend_key(self._start_shift)
        self.demo_bar.setVisible(bool(showing))
        window.hint.setVisible(window.settings.hint and not (showing or in_drill))
        if self._leads:
            window.light_up(showing.scene.light if showing and showing.scene else None)
        docks = window.docks.all
        if in_drill and self._leads:
            window.show_panel("drill")
            if not self._in_drill:
                self._share_left_column(3, 7)
        elif not in_drill and not docks["drill"].isHidden():
            docks["drill"].hide()
            docks["chart"].raise_()
            self._share_left_column(4, 3)
        self._in_drill = in_drill
        window.seat.brief = _brief(self.trainer.attempt, self.trainer.cue)
        attempt = self.trainer.attempt
        window.seat.quizzed = bool(
            attempt and attempt.status == "working" and attempt.task.question
        )
        window.seat.briefed.emit()
        self._demonstrate()
        if office := window.findChild(BackOffice):  # It covers the drill's panel.
            office.addActions(self._of_drills)

    def _demonstrate(self) -> None:
        attempt, cue = self.trainer.attempt, self.trainer.cue
        if attempt and attempt.next_shown and cue and self._leads:
            from terminal.panels.training.demonstration import Demonstration

            self.demonstration = self.demonstration or Demonstration(self.window)
            self.demonstration.show(attempt.next_shown, cue.target, cue.field)
        elif self.demonstration:
            self.demonstration.clear()

    def _share_left_column(self, market: int, below: int) -> None:
        docks = self.window.docks.all
        pair = [docks["market"], docks["drill" if self.trainer.attempt else "chart"]]
        unit = self.window.ladders.height() // (market + below)
        self.window.resizeDocks(pair, [market * unit, below * unit], Qt.Orientation.Vertical)

    def _stage(self) -> None:
        attempt, showing = self.trainer.attempt, self.trainer.showing
        if self.course:
            self.course.hide()
        if attempt and self._leads:
            task = attempt.task if attempt.place >= 0 else attempt.drill
            self._sit(attempt.drill.desk, task.contract)
            if attempt.place < 0:  # The tasks speak of it, whichever tab was left in front.
                self.window.show_panel("orders")
            if self.window.seat.quizzed and (office := self.window.findChild(BackOffice)):
                office.hide()  # The answer is given in the panel under it.
            self.window.notify("")  # What was played to set the task up is no news.
            self._demonstrate()
        elif showing and self._leads:
            scene = showing.scene or showing.demo
            if not showing.scene:  # It would lie over the narration.
                self.window.console.hide()
            self.window.ladders.ignore_resting_pointer()
            self._sit(scene.desk, scene.contract)
            self.window.seat.selected.emit(showing.explained)
            if showing.scene and (order := showing.scene.ticket):
                ticket = self.window.show_panel("jnet_ticket")
                assert isinstance(ticket, JnetTicket)
                ticket.fill_in(order)
                self.window.docks.resize()
            elif not showing.scene or showing.scene.light != "jnet":
                self.window.docks.all["ticket"].raise_()
                self.window.docks.all["why"].raise_()
                self.window.light_up(showing.scene.light if showing.scene else None)

    def _sit(self, desk: str, contract: str) -> None:
        self.window.seat.sit_at(desk)
        self.window.seat.choose(contract)
        self.window.seat.symbol_changed.emit()  # The tickets start from this market's price.
        self.window.seat.recentre_asked.emit()

    def _propose_next(self) -> None:
        if self._leads:
            self.show_course(0)

    def _tell(self, text: str) -> None:
        if self._leads:
            tell(self.window, tr("Training"), text)


def _brief(attempt: "Attempt | None", cue: ShowMeStep | None) -> tuple[str, str]:
    if not attempt:
        return "", ""
    match attempt.status:
        case "working":
            return worded(attempt.task.say), "accent"
        case "wrong":
            return " ".join([tr("Not right."), *(say(one.why) for one in attempt.faults)]), "bad"
        case "right":
            return tr("Right."), "good"
        case "showing" if cue:
            return f"{worded(attempt.task.say)}\n▶ {cue.text} {tr('F12 goes on.')}", "warning"
        case "shown":
            return f"{worded(attempt.task.lesson)} {tr('F12 goes on.')}", "accent"
    return "", ""
