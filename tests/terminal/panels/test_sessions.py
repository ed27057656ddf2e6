"""Saved sessions, rewind, recorded tests and the stepper, in the real window."""

import os
import shutil
from contextlib import closing
from decimal import Decimal
from threading import Event as Flag

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QComboBox, QDialog, QFileDialog, QLineEdit, QMessageBox

from engine.market import orders as order_rules
from engine.messages.commands import Wait
from engine.recording import Recording, restore
from engine.recording.lock import Lock
from engine.simulation.simulation import Simulation
from terminal.cli import main
from terminal.panels.replay import budget
from terminal.panels.replay.files import SessionFiles
from terminal.panels.replay.rewind_bar import RewindBar
from terminal.panels.testing import record_test
from terminal.widgets.work import Work
from tests.kit import NK, order, setup
from tests.terminal.hands import answer_to, click_named

SCENARIO = f"""start: 2026-12-21 09:00
reference: {{{NK}: 65000}}
steps:
- {{do: order, by: BRAVO, id: s1, symbol: {NK}, side: sell, qty: 3, price: 65010}}
- {{expect: accepted, id: s1}}
- {{do: order, by: ALPHA, id: b1, symbol: {NK}, side: buy, qty: 2, price: 65010}}
- {{expect: trade, qty: 3}}
- {{do: wait, seconds: 86400}}
- {{expect: cancelled, id: s1, qty: 1, reason: expired}}
"""


def choose(window, text):
    next(action for action in window.findChildren(QAction) if action.text() == text).trigger()


def offers(window):
    return [level.qty for level in window.host.simulation.market.contracts[NK].book.asks.outward()]


def messages(window):
    return [box.text() for box in window.findChildren(QMessageBox) if box.isVisible()]


def recording(window):
    return window.terminal.features.autosave


@pytest.fixture
def idle(window, until):
    return lambda: until(lambda: not window.host.busy)


@pytest.fixture
def swept(window):
    """Offers of 1, 2 and 3 lots, and a minute later ALPHA's bid that takes 5 of them."""
    for n in (1, 2, 3):
        window.seat.send(order("BRAVO", f"s{n}", "sell", n, 65000 + 10 * n))
    window.seat.send(Wait(Decimal(60)))
    window.sweep = answer_to(window.seat, order("ALPHA", "b", "buy", 5, 65030))
    window.rewinder = window.findChild(RewindBar)
    return window


def test_the_first_market_is_recorded_whole_and_passes_as_a_test(launch, until, tmp_path):
    window = launch()
    until(lambda: window.host.simulation.state.crowd.watched)
    window.seat.send(order("ALPHA", "b1", "buy", 2, None))
    choose(window, "Record the session as a test…")
    dialog = window.findChild(QFileDialog)
    dialog.fileSelected.emit(str(tmp_path / "test.yaml"))
    dialog.close()
    until(lambda: "which passes" in window.notice.text())
    assert "buy: b1" in (tmp_path / "test.yaml").read_text()
    assert main(["run", str(tmp_path / "test.yaml")]) == 0


def test_a_stretch_is_chosen_among_the_bookmarks(swept, idle, tmp_path):
    timeline = recording(swept).session.timeline
    swept.rewinder.set_bookmark(timeline.place_after(4), "offers are in")
    record_test._ask_stretch(swept, swept.terminal.features.rewind)
    dialog = swept.findChildren(QDialog)[-1]
    dialog.findChild(QComboBox).setCurrentIndex(1)
    click_named(dialog, "Record…")
    swept.findChild(QFileDialog).fileSelected.emit(str(tmp_path / "test.yaml"))
    idle()
    assert (tmp_path / "test.yaml").read_text().count("expect:") == 4


def test_picking_a_message_and_stepping_through_a_sweep(swept, until):
    swept.seat.selected.emit(swept.sweep[0])
    choose(swept, "Rewind to the selected message")
    until(lambda: swept.session_bar.badge.text() == "PAST, NOT LIVE")
    assert swept.rewinder.isVisible()
    seen = [(offers(swept), len(swept.seat.blotter.fills))]
    for text in ("Next event", "Next event", "Previous event"):
        choose(swept, text)
        seen.append((offers(swept), len(swept.seat.blotter.fills)))
    assert seen == [([1, 2, 3], 0), ([2, 3], 1), ([3], 2), ([2, 3], 1)]
    assert answer_to(swept.seat, order("ALPHA", "late", "buy", 1, 65030)) == []
    click_named(swept.rewinder, "Back to live")
    assert (swept.bridge.live, offers(swept), len(swept.seat.blotter.fills)) == (True, [1], 3)
    assert not swept.rewinder.isVisible()


def test_dragging_the_timeline_and_playing_back(swept, until, qtbot):
    click_named(swept.session_bar, "« Rewind")
    track = swept.rewinder.track
    until(track.isVisible)
    qtbot.mouseClick(track, Qt.MouseButton.LeftButton, pos=QPoint(track.width() * 2 // 5, 5))
    until(lambda: offers(swept) == [1] and not swept.seat.blotter.fills)  # only s1 so far
    swept.host.set_clock(speed=600)
    click_named(swept.rewinder, "Play")
    until(lambda: swept.host.paused)
    assert (swept.bridge.live, len(swept.seat.blotter.fills)) == (False, 3)
    choose(swept, "Rewind, or back to live")
    assert (swept.bridge.live, swept.host.speed) == (True, 1)


def test_a_session_opens_at_the_desk_that_did_its_work(window, idle):
    window.seat.send(order("CHARLIE", "c1", "buy", 1, 64000))
    path = recording(window).session.store.path
    window.terminal.new_market()
    window.open_file(path)
    idle()
    assert window.seat.desk == "CHARLIE"


def test_a_branch_is_live_and_the_original_is_kept(swept, idle):
    original = recording(swept).session.store.path
    swept.rewinder.rewind.go(lambda session: session.timeline.place_after(4))
    click_named(swept.rewinder, "Branch from here")
    idle()
    swept.seat.send(order("ALPHA", "b", "buy", 1, 65010))
    assert (offers(swept), swept.rewinder.isVisible()) == ([2, 3], False)
    assert original in budget.recordings()
    swept.open_file(original)
    idle()
    assert (offers(swept), len(swept.seat.blotter.fills)) == ([1], 3)


def test_save_as_goes_on_in_that_file_with_its_bookmarks(swept, idle, tmp_path):
    path, files = tmp_path / "授業 1.kitahama", swept.findChild(SessionFiles)
    swept.rewinder.set_bookmark(recording(swept).session.timeline.place_after(3), "two & more")
    files.save_as(path)
    idle()
    swept.seat.send(order("BRAVO", "s4", "sell", 4, 65040))
    swept.terminal.new_market()
    files.recent.aboutToShow.emit()
    files.recent.actions()[0].trigger()
    idle()
    assert (offers(swept), swept.host.paused) == ([1, 4], True)
    menu = swept.rewinder.bookmarks.menu()
    menu.aboutToShow.emit()
    menu.actions()[-1].trigger()
    assert (offers(swept), swept.rewinder.caption.text()[-10:]) == ([1, 2], "two & more")


def test_a_bad_file_leaves_the_market_as_it_was(swept, idle, tmp_path):
    (tmp_path / "bad.kitahama").write_text("hello" * 99)
    swept.open_file(tmp_path / "bad.kitahama")
    idle()
    assert "not a Kitahama session" in messages(swept)[0]
    assert offers(swept) == [1]


@pytest.fixture
def crashed(tmp_path, monkeypatch):
    """A recording as a kill leaves it, with one trade and 2 lots still offered."""
    monkeypatch.setenv("KITAHAMA_HOME", str(tmp_path / "home"))
    session = Recording.start(tmp_path / "live.kitahama", Simulation.set_up(setup()), setup(), True)
    session.simulation.submit(order("BRAVO", "s1", "sell", 3, 65010))
    session.simulation.submit(order("ALPHA", "b1", "buy", 1, 65010))
    path = budget.recordings_folder() / "old.kitahama"
    path.parent.mkdir(parents=True)
    for ending in ("", "-wal"):
        shutil.copy(f"{session.store.path}{ending}", f"{path}{ending}")
    session.close()
    return path


def test_after_a_crash_the_session_can_be_continued(crashed, launch, until):
    window = launch()
    click_named(window.findChild(QMessageBox), "Continue")
    until(lambda: recording(window).session.store.path == crashed)
    assert (offers(window), len(window.seat.blotter.fills)) == ([2], 1)


def test_a_damaged_log_opens_as_a_copy_and_says_what_is_lost(crashed, launch, until):
    with closing(Lock(crashed)) as lock:
        lock.acknowledge(99)
    window = launch(file=crashed)
    until(lambda: messages(window))
    assert "latest commands are lost" in messages(window)[0]
    assert recording(window).session.store.path != crashed
    assert offers(window) == [2]


def test_the_offer_is_made_once_and_the_session_kept(crashed, launch):
    click_named(launch().findChild(QMessageBox), "Start afresh")
    assert not messages(launch())
    assert list(restore(crashed).market.orders) == ["s1"]


def test_a_crashed_session_that_this_version_would_not_repeat(crashed, launch, until, monkeypatch):
    monkeypatch.setattr(order_rules, "match", lambda *arguments: [])
    window = launch(file=crashed)
    until(lambda: messages(window))
    assert "another version" in messages(window)[0]
    monkeypatch.undo()
    assert restore(crashed).market.trade_count == 1


def test_a_full_disk_pauses_says_so_and_save_as_rescues_everything(window, idle, tmp_path):
    files = window.findChild(SessionFiles)
    recording(window).session.store._database.execute("PRAGMA max_page_count = 1")
    window.host.set_clock(paused=False)
    for n in range(60):
        window.seat.send(order("ALPHA", f"b{n}", "buy", 1, 65000))
    assert (window.host.paused, files.status.text().strip()) == (True, "NOT SAVED")
    assert ["disk is full" in text for text in messages(window)] == [True]
    files.save_as(tmp_path / "rescued.kitahama")
    idle()
    assert "rescued" in files.status.text()
    window.terminal.new_market()
    assert len(restore(tmp_path / "rescued.kitahama").market.orders) == 60


def test_leaving_an_unsaved_market_asks_until_a_copy_has_it(window, idle, tmp_path):
    recording(window).session.store._database.execute("PRAGMA max_page_count = 1")
    for n in range(60):
        window.seat.send(order("ALPHA", f"b{n}", "buy", 1, 65000))
    choose(window, "Quit")
    assert "NOT SAVED" in messages(window)[-1] and window.isVisible()
    window.findChild(SessionFiles).save_copy(tmp_path / "copy.kitahama")
    idle()
    assert not window.terminal.cost_of_leaving()
    assert len(restore(tmp_path / "copy.kitahama").market.orders) == 60


@pytest.mark.parametrize(
    ("item", "suffix"),
    [
        ("Save the session as…", ".kitahama"),
        ("Save a copy to send or keep…", ".kitahama"),
        ("Export the evidence…", ".html"),
    ],
)
def test_a_name_with_a_dot_replaces_no_file_unasked(window, idle, tmp_path, item, suffix):
    (old := tmp_path / f"2026.12.21{suffix}").write_text("old")
    choose(window, item)
    dialog = window.findChild(QFileDialog)
    dialog.findChild(QLineEdit, "fileNameEdit").setText(str(tmp_path / "2026.12.21"))
    dialog.accept()
    assert (messages(window)[0].split()[0], old.read_text()) == (old.name, "old")
    click_named(window.findChild(QMessageBox), "Replace")
    idle()
    assert old.stat().st_size > 1000


def test_a_session_copied_without_its_log_says_so_and_is_left_alone(crashed, launch, until):
    crashed.with_name(f"{crashed.name}-wal").unlink()
    before, window = crashed.read_bytes(), launch(file=crashed)
    until(lambda: messages(window))
    assert "may be missing" in messages(window)[0] and crashed.read_bytes() == before


def test_with_no_data_folder_the_terminal_still_works(launch, tmp_path):
    (tmp_path / "home").mkdir()
    (tmp_path / "home" / "recordings").write_text("in the way")
    window = launch()
    assert window.findChild(SessionFiles).status.text().strip() == "NOT SAVED"
    choose(window, "Rewind, or back to live")
    assert not window.bridge.live


def test_the_budget_removes_only_old_automatic_recordings(tmp_path, monkeypatch):
    monkeypatch.setenv("KITAHAMA_HOME", str(tmp_path))
    sessions = {}
    for age, name in enumerate(("newest", "second", "third", "old", "saved", "open")):
        path = budget.recordings_folder() / f"{name}.kitahama"
        sessions[name] = Recording.start(path, Simulation.set_up(setup()), setup(), name != "saved")
        if name != "open":
            sessions[name].close()
        os.utime(path, (1000 - age, 1000 - age))
    monkeypatch.setattr(budget, "BUDGET", 3.5 * budget.recordings()[0].stat().st_size)
    budget.prune()
    assert [p.stem for p in budget.recordings()] == ["newest", "second", "third", "saved", "open"]
    sessions["open"].close()


def test_long_work_shows_progress_and_can_be_cancelled(window, until):
    results, never = [], Flag()

    def work(progress):
        while not never.wait(0.01):
            progress(0.5)

    window.host.set_clock(paused=False)
    window.in_background("Working…", work, results.append)
    dialog = window.findChild(Work)
    assert dialog.isVisible() and window.host.busy
    click_named(dialog, "Cancel")
    until(lambda: "Cancelled" in window.notice.text())
    assert (results, window.host.busy) == ([], False)


def test_a_scenarios_expectations_turn_green_or_red(window, idle, until, tmp_path):
    (tmp_path / "test.yaml").write_text(SCENARIO)
    window.open_file(tmp_path / "test.yaml")
    idle()
    panel = window.docks.all["scenario"].panel

    def tones():
        return [panel.table.rows.columns[-1].tone(line) for line in panel.table.rows.rows()][1::2]

    click_named(panel, "Step")
    assert (offers(window), tones()) == ([3], ["dim", "dim", "dim"])
    click_named(panel, "Run")
    until(lambda: not panel.stepping.running)
    assert tones() == ["good", "bad", "dim"]
    assert panel.detail.toPlainText().splitlines()[:2] == [
        "Wanted: trade qty=3",
        "Happened: trade qty=2",
    ]
    click_named(panel, "Run")
    until(lambda: not panel.stepping.running)
    assert (tones(), panel.score.text().strip()) == (["good", "bad", "good"], "2 met, 1 failed")
    click_named(panel, "Restart")
    idle()
    assert (offers(window), tones()) == ([], ["dim", "dim", "dim"])
    assert panel.isVisible()
    window.terminal.new_market()
    assert not panel.isVisible()


def test_closing_an_unfinished_scenario_ends_it(window, idle, until, tmp_path):
    (tmp_path / "test.yaml").write_text(f"crowd: quiet\n{SCENARIO}")
    window.open_file(tmp_path / "test.yaml")
    idle()
    assert window.host.programmes
    window.docks.all["scenario"].close()
    window.seat.choose("NK225F-202712")
    until(lambda: window.ladders.first.view.book.bids)


def test_a_test_recorded_with_the_crowd_on_is_green_in_the_stepper(window, idle, until, tmp_path):
    window.host.start(setup(crowd="volatile", seed=3))
    best = window.host.simulation.market.contracts[NK].book.bids.best.price // 10_000
    window.seat.send(order("ALPHA", "b1", "buy", 1, best))
    window.seat.send(Wait(Decimal(90)))
    record_test.record(window, window.terminal.features.rewind, tmp_path / "test.yaml")
    idle()
    window.open_file(tmp_path / "test.yaml")
    idle()
    panel = window.docks.all["scenario"].panel
    click_named(panel, "Run")
    until(lambda: not panel.stepping.running)
    assert panel.score.text().strip() == "2 met, 0 failed"
