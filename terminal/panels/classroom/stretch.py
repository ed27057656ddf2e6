"""Training > Save part of the session as a lesson."""

from datetime import datetime, time, timedelta
from pathlib import Path
from typing import Literal

from PySide6.QtWidgets import QLineEdit, QWidget

from engine.basics.clock import DAY, at, in_jst
from engine.basics.text import parse_when
from engine.training.stretch import Stretch, save_stretch
from terminal.common.forms import form_layout
from terminal.look.home import data_folder
from terminal.look.words import say, say_fault, tr
from terminal.panels.replay.rewind import Rewind
from terminal.widgets.basics import STRETCH, button, column, label, row, set_text
from terminal.widgets.dialogs import choose_file, show_tool
from terminal.workspace import Workspace


def moment_of(text: str, now: datetime, is_live: bool) -> datetime:
    """A time that has not come today is yesterday's. Raises ValueError."""
    if isinstance(when := parse_when(text), time):
        when = at(now.date(), when)
        when -= DAY * (is_live and when > now + timedelta(seconds=1))
    return in_jst(when)


def ask_stretch(window: Workspace, rewind: Rewind) -> None:
    if not (recording := rewind.flushed()):
        return
    seat, content, problem = window.seat, QWidget(), label(wrap=True)
    now, desk, symbol, is_live = seat.now, seat.desk, seat.symbol, seat.bridge.live
    first = max(now - timedelta(minutes=2), recording.store.start.time)
    edits = [QLineEdit(f"{moment:%H:%M:%S}") for moment in (first, now)]

    def save(form: Literal["demo", "drill"]) -> None:
        try:
            begins, ends = (moment_of(edit.text(), now, is_live) for edit in edits)
            (folder := data_folder() / f"{form}s").mkdir(parents=True, exist_ok=True)
        except (ValueError, OSError) as error:
            set_text(problem, say_fault(error), "bad")
            return
        stretch = Stretch(begins, ends + timedelta(seconds=0.999), desk, symbol)

        def write(path: Path) -> None:
            if recording := rewind.flushed():
                saved = tr("Saved {name}. It is listed with the other lessons.", name=path.name)
                window.in_background(
                    tr("Playing the lesson to check it…"),
                    lambda _: save_stretch(recording, stretch, path, form, say),
                    lambda _: window.notify(saved, "good"),
                )

        dialog.close()
        choose_file(
            window, tr("Lesson"), [tr("Lesson") + " (*.yaml)"], write, f"{form}.yaml", folder
        )

    note = tr(
        "What {desk} saw in {symbol}, with no names. A demo plays it again, and a drill asks for "
        "the desk's own orders. The file's name is the lesson's title.",
        desk=desk,
        symbol=symbol,
    )
    form = form_layout((tr("Begins at"), edits[0]), (tr("Ends at"), edits[1]))
    buttons = row(
        STRETCH,
        button(tr("Save as a drill…"), lambda: save("drill")),
        button(tr("Save as a demo…"), lambda: save("demo"), "accent"),
    )
    content.setLayout(column(label(note, "dim", wrap=True), form, problem, buttons, margin=12))
    dialog = show_tool(window, tr("Save part of the session as a lesson"), content)
    rewind.recording.replaced.connect(dialog.close)
