"""Host a class, and Join a class."""

import asyncio
from typing import Final

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QLineEdit, QSpinBox, QWidget

from engine.basics.errors import InputError
from engine.classroom.link import USUAL_PORT, Address, Lost, parse_address
from engine.classroom.roster import Roster
from engine.classroom.seating import SEEDS
from engine.classroom.wire import LONGEST_NAME, MOST_SEATS
from engine.host.ports import LOOPBACK, listening
from terminal.common.forms import form_layout
from terminal.look.words import say_fault, tr
from terminal.panels.classroom.hosting import EVERYWHERE, ClassHosting
from terminal.panels.classroom.joining import Joining
from terminal.panels.classroom.strip import Membership, strip_of
from terminal.widgets.basics import STRETCH, button, check_box, column, label, row, set_text
from terminal.widgets.dialogs import tell
from terminal.workspace import Workspace

_USUAL_SEATS: Final = 12


class _Dialog(QDialog):
    def __init__(self, window: Workspace, heading: str) -> None:
        super().__init__(window)
        self.terminal = window.terminal
        self.problem = label(wrap=True)
        self.setWindowTitle(heading)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)

    def lay_out(self, fields: list[tuple[str, QWidget]], note: str, verb: str) -> None:
        self.go = button(verb, self.act, "accent")
        self.go.setDefault(True)
        self.problem.setMinimumHeight(3 * self.fontMetrics().height())
        buttons = row(STRETCH, button(tr("Cancel"), self.reject), self.go)
        parts = form_layout(*fields), label(note, "dim", wrap=True), self.problem, buttons
        self.setLayout(column(*parts, margin=12))
        self.setMinimumWidth(32 * self.fontMetrics().height())
        self.open()

    def act(self) -> None:
        raise NotImplementedError


class HostDialog(_Dialog):
    def __init__(self, window: Workspace, hosting: ClassHosting) -> None:
        super().__init__(window, tr("Host a class"))
        self._hosting = hosting
        goes_on = bool(Roster(window.host.recording).members)
        desks = len(window.seat.rules.desks) - 1
        self.keep = check_box(
            tr("Keep the market on the screen, with its {desks} other desks", desks=desks), goes_on
        )
        self.seats = QSpinBox(minimum=3, maximum=MOST_SEATS, value=_USUAL_SEATS)
        self.seats.setDisabled(goes_on)
        self.keep.toggled.connect(self.seats.setDisabled)
        self.network = check_box(tr("Let other computers on this network join"))
        self.port = QSpinBox(minimum=0, maximum=65535, value=USUAL_PORT)
        fields: list[tuple[str, QWidget]] = [
            (tr("Desks for trainees"), self.seats),
            ("", self.keep),
            (tr("Port"), self.port),
            ("", self.network),
        ]
        note = tr(
            "Nothing is encrypted, so host only on a network that you trust. Until you allow "
            "other computers, only terminals on this one can join. A new market starts paused."
        )
        self.lay_out(fields, note, tr("Open the class"))
        self.keep.toggled.connect(self._warn_of_seed)

    def _warn_of_seed(self, keep: bool) -> None:
        setup = self.terminal.host.setup
        text = tr(
            "This market's seed is small enough for a trainee to find, and with it the prices to "
            "come. A new market's is not."
        )
        is_small = setup and setup.crowd != "off" and abs(setup.seed) < SEEDS >> 20
        set_text(self.problem, text if keep and is_small else "", "warning")

    def act(self) -> None:
        listen = EVERYWHERE if self.network.isChecked() else LOOPBACK
        try:
            port = listening(listen, self.port.value())
        except InputError as error:
            set_text(self.problem, say_fault(error), "bad")
            return
        hosting = self._hosting
        if not self.keep.isChecked():
            hosting.new_market(self.seats.value())
        hosting.open(port)
        self.accept()
        strip_of(self.terminal.windows[0]).show_board()


class JoinDialog(_Dialog):
    def __init__(self, window: Workspace, joining: Joining) -> None:
        super().__init__(window, tr("Join a class"))
        self._joining = joining
        settings = window.settings
        self.address = QLineEdit(settings.class_address, placeholderText="192.168.1.20:7470")
        self.code = QLineEdit()
        self.name = QLineEdit(settings.trainee, maxLength=LONGEST_NAME)
        self.desk = QLineEdit(
            placeholderText=tr("Empty, or a desk that a team shares, such as BRAVO")
        )
        self._task: asyncio.Task[None] | None = None
        self.rejected.connect(lambda: self._task and self._task.cancel())
        fields: list[tuple[str, QWidget]] = [
            (tr("Address"), self.address),
            (tr("Class code"), self.code),
            (tr("Your name"), self.name),
            (tr("Desk"), self.desk),
        ]
        note = tr(
            "The instructor's screen shows the address and the code. Nothing is encrypted, so "
            "join only on a network that you trust."
        )
        self.lay_out(fields, note, tr("Join"))
        (self.code if settings.class_address else self.address).setFocus()

    def act(self) -> None:
        if empty := [f for f in (self.address, self.code, self.name) if not f.text().strip()]:
            set_text(self.problem, tr("Give the address, the code and your name."), "bad")
            empty[0].setFocus()
        elif self.go.isEnabled():
            self.go.setEnabled(False)
            set_text(self.problem, tr("Joining…"), "dim")
            self._task = self.terminal.spawn(self._join())

    async def _join(self) -> None:
        joining, settings = self._joining, self.terminal.settings
        try:
            address, name = parse_address(self.address.text()), self.name.text().strip()
            await self._be_let_in(address, name)
        except InputError as error:
            set_text(self.problem, say_fault(error), "bad")
            self.go.setEnabled(True)
        else:
            settings.class_address, settings.trainee = str(address), name
            self.accept()
            joining.go_in()

    async def _be_let_in(self, address: Address, name: str) -> None:
        """Until the instructor has answered, or the user cancels."""
        code, desk = self.code.text(), self.desk.text()
        while True:
            try:
                return await self._joining.join(address, code, name, desk)
            except Lost as lost:
                if not lost.awaits_leave:
                    raise
                set_text(self.problem, say_fault(lost), "warning")
            await asyncio.sleep(1)


def _is_in_class(window: Workspace, membership: Membership) -> bool:
    if membership.hosting.classroom:
        strip_of(window).show_board()
    elif membership.joining.client:
        tell(window, tr("Class"), tr("Leave the class that you are in first."))
    else:
        return False
    return True


def ask_to_host(window: Workspace, membership: Membership) -> HostDialog | None:
    return None if _is_in_class(window, membership) else HostDialog(window, membership.hosting)


def ask_to_join(window: Workspace, membership: Membership) -> JoinDialog | None:
    return None if _is_in_class(window, membership) else JoinDialog(window, membership.joining)
