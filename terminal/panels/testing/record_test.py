"""Exports the session, or a stretch of it, as a scenario."""

from pathlib import Path

from PySide6.QtWidgets import QComboBox, QFormLayout, QWidget

from engine.basics.progress import Progress
from engine.recording import Place
from terminal.look.words import tr
from terminal.panels.replay.rewind import Rewind, place_text
from terminal.widgets.basics import STRETCH, button, column, label, row, set_text
from terminal.widgets.dialogs import choose_file, show_tool, tell
from terminal.workspace import Workspace


def install(window: Workspace, rewind: Rewind) -> None:
    window.offer("record_test", lambda: _ask_path(window, rewind))
    window.offer("record_part", lambda: _ask_stretch(window, rewind))


def record(
    window: Workspace, rewind: Rewind, path: Path, stretch: tuple[Place, Place] | None = None
) -> None:
    from engine.scenario.recorder import Recorded, record_scenario

    def then(recorded: Recorded) -> None:
        count = recorded.expectations
        text = tr("Saved {name}, which passes with {count} expectations.", name=path, count=count)
        if recorded.needs_crowd:
            text += " " + tr("It needs the crowd, which a later release may play differently.")
        window.notify(text, "warning" if recorded.needs_crowd else "good")
        if recorded.failures:
            caution = tr(
                "Checks that failed in this session: {count:,}. The test expects what really "
                "happened, so it passes there too. Each is marked in the file by “# Failed”.",
                count=recorded.failures,
            )
            tell(window, tr("Record a test"), f"{text}\n\n{caution}")

    if session := rewind.flushed():
        store, remarks = session.store, window.terminal.remarks()

        def work(progress: Progress) -> Recorded:
            return record_scenario(store, path, path.stem, stretch, progress, remarks)

        window.in_background(tr("Playing the test to check that it passes…"), work, then)


def _ask_path(
    window: Workspace, rewind: Rewind, stretch: tuple[Place, Place] | None = None
) -> None:
    filters = [tr("Scenarios") + " (*.yaml)"]
    choose_file(
        window,
        tr("Record a test"),
        filters,
        lambda path: record(window, rewind, path, stretch),
        "test.yaml",
    )


def _ask_stretch(window: Workspace, rewind: Rewind) -> None:
    if not (session := rewind.flushed()):
        return
    store = session.store
    named = [(store.start, tr("The start")), *store.bookmarks()]
    if rewind.place:
        named.append((rewind.place, tr("The moment shown")))
    named = [*sorted(named), (store.end, tr("The end"))]
    start, end, problem = QComboBox(), QComboBox(), label()
    for box in (start, end):
        box.addItems([f"{place_text(place)}  {name[:60]}" for place, name in named])
    end.setCurrentIndex(len(named) - 1)

    def go_on() -> None:
        stretch = named[start.currentIndex()][0], named[end.currentIndex()][0]
        if stretch[0] >= stretch[1]:
            set_text(problem, tr("The stretch must end after it begins."), "bad")
            return
        dialog.close()
        _ask_path(window, rewind, stretch)

    form, content = QFormLayout(), QWidget()
    form.addRow(tr("Begins at"), start)
    form.addRow(tr("Ends at"), end)
    hint = tr(
        "Bookmarks and the moment shown by Rewind can be chosen. Earlier commands are kept to "
        "bring the market about, and only the stretch gets expectations."
    )
    buttons = row(problem, STRETCH, button(tr("Record…"), go_on, "accent"))
    content.setLayout(column(label(hint, "dim", wrap=True), form, buttons, margin=12, spacing=10))
    content.setMinimumWidth(28 * content.fontMetrics().height())
    dialog = show_tool(window, tr("Record part of the session as a test"), content)
    rewind.recording.replaced.connect(dialog.close)
