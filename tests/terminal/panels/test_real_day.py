from PySide6.QtWidgets import QMessageBox

from terminal.panels.testing.day_form import DayForm
from tests.bars import invented, labo, moment
from tests.terminal.panels.test_importing import saved, shown  # noqa: F401

# ruff: noqa: F811
BARS = [
    *invented(("2026-12-18 15:35", 65100), ("2026-12-18 15:40", 65005)),
    *invented(("2026-12-18 17:00", 64900), ("2026-12-18 17:05", 64950)),
    *invented(("2026-12-21 08:45", 64500), ("2026-12-21 08:55", 64600)),
]


def test_a_presenter_picks_a_day_of_a_file_of_bars(window, shown, until, tmp_path):
    before = window.host.simulation
    window.open_file(saved(tmp_path / "backwards.csv", labo(BARS[::-1])))
    told = shown(QMessageBox)
    assert "is out of order" in told.text()
    told.close()
    window.open_file(saved(tmp_path / "bars.csv", labo(BARS)))
    form = shown(DayForm)
    assert [(str(row.day), row.close // 10_000) for row in form.days] == [
        ("2026-12-18", 65005),
        ("2026-12-21", 64600),
    ]
    form.when.set_value("time")
    form.time.setText("25:00")
    form.start.click()
    assert "is not a time of day" in form.problem.text() and window.host.simulation is before
    form.time.setText("17:02")
    form.start.click()
    until(lambda: window.seat.symbol == "NK225MF-202703")
    assert window.host.setup.start == moment("2026-12-18 17:02")  # Monday's night
    assert window.seat.contract.reference == 650_050_000
