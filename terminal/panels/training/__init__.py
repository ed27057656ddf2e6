"""Drills, guided demos and the help."""

from PySide6.QtWidgets import QWidget

from terminal.look.words import tr
from terminal.panels.training.demo_bar import DemoBar
from terminal.panels.training.guide import Guide
from terminal.panels.training.trainer import Trainer
from terminal.workspace import Workspace


def install(window: Workspace, trainer: Trainer) -> None:
    def drill_panel() -> QWidget:
        from terminal.panels.training.drill_panel import DrillPanel  # late, for a quick start

        return DrillPanel(window.seat, trainer)

    window.add_panel("drill", tr("Drill"), drill_panel, beside="chart", shown=False)
    guide = Guide(window, trainer, window.add_bar("demo", DemoBar(trainer)))
    window.openers.insert(0, trainer.open)
    window.offer("course", lambda: guide.show_course(0))
    window.offer("demos", lambda: guide.show_course(1))
    window.offer("results", lambda: guide.show_course(2))
    window.offer("weak_points", lambda: guide.show_course(3))
    guide.add_lesson_actions()
    window.offer("glossary", guide.show_help)
