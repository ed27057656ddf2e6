"""After the trade: a desk's back office, and the supervisor's pages that go with it."""

from functools import partial

from PySide6.QtWidgets import QWidget

from terminal.client.seat import Seat
from terminal.look.words import tr
from terminal.panels.back_office import business, console, statements
from terminal.widgets.basics import set_text
from terminal.widgets.pages import Pages
from terminal.workspace import Workspace


class BackOffice(Pages):
    def __init__(self, parent: QWidget, seat: Seat) -> None:
        super().__init__(parent, "")
        self._seat = seat
        pages = {
            tr("Day statement"): statements.day,
            tr("Cash"): statements.cash,
            tr("Expiry and exercise"): business.expiry,
            tr("Deliveries"): business.deliveries,
            tr("Applications"): business.applications,
            tr("Transfers"): business.transfers,
            tr("Customers' positions"): statements.customers,
            tr("Reportable positions"): statements.reportable,
            tr("Market report"): statements.market,
            tr("Rankings"): statements.rankings,
        }
        for heading, make in pages.items():
            self.add_page(heading, partial(make, seat))
        seat.desk_changed.connect(self._entitle)
        seat.briefed.connect(self._brief)
        self._entitle()
        self._brief()

    def open(self, page: int | None = None) -> QWidget:
        is_first = not self.stack.count()
        shown = super().open(page)
        if is_first:  # The reports have more columns than a console's forms.
            free = self.screen().availableGeometry()
            self.resize(min(108 * self.font().pixelSize(), free.width() - 20), self.height())
            self.move(free.center() - self.rect().center())
        return shown

    def _brief(self) -> None:
        set_text(self.note, *self._seat.brief)
        self.note.setVisible(bool(self.note.text()))

    def _entitle(self) -> None:
        self.setWindowTitle(tr("Back office: {desk}", desk=self._seat.desk))


def office_of(window: Workspace) -> BackOffice:
    return window.findChild(BackOffice) or BackOffice(window, window.seat)


def install(window: Workspace) -> None:
    window.offer("back_office", lambda: office_of(window).open())
    pages = {
        tr("Cancel trades"): console.trades,
        tr("Applications"): console.applications,
        tr("Restrictions"): console.restrictions,
        tr("Hours and sessions"): console.hours,
        tr("Expiry and shares"): console.expiry_and_shares,
        tr("Enter for a desk"): console.for_a_desk,
    }
    for heading, make in pages.items():
        window.console.add_page(heading, partial(make, window.seat))
